# An illustrative general cargo ship of ice class IA. Its figures are invented, and no society has approved them.
#   icerules check examples/baltic-ship.yaml --rules fsicr
name: Illustrative IA general cargo ship
contract_date: "2024-05-15"
baltic_class: IA

length_pp: 128
rule_length: 126.5
breadth: 20.4
draught: 7.4
lower_ice_draught: 4.9
forward_ice_draught: 4.0
displacement: 15200
service_speed: 14.5
bulb: true

engine_output: 5400
installed_power: 6600
propellers: 1
propeller_type: controllable
propeller_diameter: 4.6
propeller_top_height: 4.8
propeller_draught: 5.8
propeller_clearance: 1.0
azimuth_propulsion: false
rudder_steering: true
hydraulic_steering: true

waterlines:
  - { id: UIWL, draught: 7.4, bow_length: 28, parallel_length: 72, bow_waterline_area: 385, waterline_angle: 26, buttock_angle: 55 }
  - { id: LIWL, draught: 4.9, bow_length: 32, parallel_length: 58, bow_waterline_area: 420, waterline_angle: 22, buttock_angle: 48 }

ice_belts:
  - { id: bow-belt, region: bow, plating_above: 0.7, plating_below: 1.2, framing_above: 1.4, framing_below: 1.9 }
  - { id: midbody-belt, region: midbody, plating_above: 0.7, plating_below: 0.9, framing_above: 1.2, framing_below: 1.5 }
  - { id: stern-belt, region: stern, plating_above: 0.7, plating_below: 0.9, framing_above: 1.2, framing_below: 1.2 }

# What a member has unless it says otherwise.
defaults:
  plates: { yield_stress: 355 }
  frames: { yield_stress: 355 }

plates:
  - { id: P-stem, region: stem, vertical_support_spacing: 0.6, thickness: 22, bracket_spacing: 0.4, bracket_thickness: 12 }
  - { id: P-bow, region: bow, framing_angle: transverse, spacing: 0.35, thickness: 18 }
  - { id: P-mid, region: midbody, framing_angle: longitudinal, spacing: 0.4, thickness: 18.5 }
  - { id: P-stern, region: stern, framing_angle: transverse, spacing: 0.35, yield_stress: 235, thickness: 14.5 }
  - { id: P-rudder, region: rudder, framing_angle: transverse, spacing: 0.45, thickness: 16 }

# A frame takes its region, spacing, direction and plate from the plate that it names.
frames:
  - { id: F-bow, attached_plate: P-bow, span: 2.4, end_condition: continuous, profile: T 220x10+80x12 }
  - { id: F-mid, attached_plate: P-mid, span: 2.1, end_brackets: true, profile: L 200x11+60x12, tripping_support_spacing: 1.05 }
  - { id: F-stern, attached_plate: P-stern, span: 2.6, end_condition: continuous, yield_stress: 235, profile: L 170x9+75x12 }
  - { id: F-rudder, attached_plate: P-rudder, span: 1.2, end_condition: both fixed, profile: FB 150x12 }

# The depth of their slots follows from the frames that cross them.
primary_members:
  - { id: S-bow, role: stringer, attached_plate: P-bow, spacing: 2.4, span: 2.1, yield_stress: 355, profile: T 640x12+120x12 }
  - { id: W-mid, role: web frame, attached_plate: P-mid, web_frame_spacing: 2.1, span: 4.2, yield_stress: 355,
      profile: T 650x11+150x15 }

propulsion_lines:
  - { id: main, ducted: false, drive: diesel, position: centre, blades: 4, expanded_area_ratio: 0.6, hub_diameter: 1.3,
      pitch: 4.4, nominal_speed: 120 rpm, nominal_thrust: 480,
      root_chord: 0.95, root_thickness: 0.215, root_radius: 0.92, chord_07: 1.55, leading_chord_08: 0.6, trailing_chord_08: 0.9,
      yield_stress: 250, tensile_strength: 650, fatigue_strength: 110, blade_fe_stress: 285,
      torsional_resonance: false, direct_two_stroke: false, engine_side_inertia: 14000, total_inertia: 26000,
      shaft_design_torque: 850, shaft_design_thrust: 2500,
      boss_yield_stress: 640, boss_extreme_stress: 310, boss_failure_stress: 590, boss_fatigue_strength: 105, boss_fatigue_stress: 58,
      mechanism_yield_stress: 550, mechanism_extreme_stress: 190, mechanism_failure_stress: 505, mechanism_fatigue_strength: 170,
      mechanism_fatigue_stress: 62,
      shaft_yield_stress: 400, shaft_extreme_stress: 130, shaft_failure_stress: 365, shaft_fatigue_strength: 120, shaft_fatigue_stress: 48 }

machinery_parts:
  - { id: blades, exposed_to: sea water, material: bronze, elongation: 18 }
  - { id: propeller-shaft, exposed_to: sea temperature, material: steel, impact_energy: 32, impact_test_temperature: -10 }

air_starting: true
reversing_engine: false
consecutive_starts: 8
air_charging_time: 0.8
ice_box_count: 1
ice_box_volume: 10
inlet_pipe_area: 0.1
inlet_open_area: 0.48

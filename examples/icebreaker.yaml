# An invented PC4 escort icebreaker that complies with Bureau Veritas NR527. Every figure is illustrative.
#   icerules check examples/icebreaker.yaml --rules bv
#
# It shows the icebreaker's area factors, girder stresses, least power and fast rudder relief, a wedge bow,
# shallow water, the notation COLD DI, and operation beyond 80° of latitude.
name: PC4 icebreaker
contract_date: "2026-05-15"
polar_class: PC4
icebreaker: true
ship_type: other

# Particulars at the upper ice waterline, in m, m² and t.
length: 98
waterline_length: 101.5
rule_length: 97.6
fp_offset: 0.3
breadth: 22
draught: 7.5
lower_ice_draught: 6.4
displacement: 10800
waterplane_area: 1820
service_speed: 16 # kn

shallow_water: true
fore_draught: 7.5
shallow_water_speed: 6

bow_form: icebreaking
stem_angle: 21
stem_waterline_angle: 38
bow_waterline_angle: 29
bow_length: 24
bow_exponent: 1
stem_foot: 19.5
bow_boundary: 24
bow_intermediate_boundary: 38
stern_boundary: 25
parallel_side_aft_end: 18

# One station at the middle of each quarter of the bow.
stations:
  - { id: bow-1, x_from_stem: 3, waterline_angle: 36, normal_frame_angle: 58 }
  - { id: bow-2, x_from_stem: 9, waterline_angle: 30, normal_frame_angle: 53 }
  - { id: bow-3, x_from_stem: 15, waterline_angle: 23, normal_frame_angle: 45 }
  - { id: bow-4, x_from_stem: 21, waterline_angle: 14, normal_frame_angle: 33 }

# What a member has unless it says otherwise.
defaults:
  plates: { framing_angle: transverse, grade: AH36, material_class: I, protected: true, corrosion_addition: 2 }
  frames: { fixed_ends: 2, end_brackets: false, grade: AH36, material_class: I, corrosion_addition: 1 }

plates:
  - { id: stem-plate, area: B, spacing: 0.35, span: 1.6, thickness: 29, grade: EH36, material_class: II, exposure: weather,
      corrosion_addition: 2.5, on_stem: true, stem_support_spacing: 0.55, stem_support_thickness: 17 }
  - { id: bow-icebelt-plate, area: B, spacing: 0.4, span: 1.8, thickness: 24.5, grade: DH36, material_class: II,
      exposure: weather, corrosion_addition: 2.5 }
  - { id: shoulder-icebelt-plate, area: BIi, spacing: 0.4, span: 2, thickness: 22.5, grade: DH36, material_class: II,
      exposure: weather, corrosion_addition: 2.5 }
  - { id: shoulder-lower-plate, area: BIl, spacing: 0.4, span: 2, thickness: 19.5, exposure: submerged }
  - { id: shoulder-bottom-plate, area: BIb, framing_angle: longitudinal, spacing: 0.5, span: 2, thickness: 24.5,
      exposure: submerged }
  - { id: mid-icebelt-plate, area: Mi, spacing: 0.4, span: 2, thickness: 18, grade: DH36, exposure: weather }
  - { id: mid-bilge-plate, area: Ml, framing_angle: longitudinal, spacing: 0.5, span: 2, thickness: 23, exposure: submerged }
  - { id: mid-bottom-plate, area: Mb, framing_angle: longitudinal, spacing: 0.6, span: 2, thickness: 21, exposure: submerged }
  - { id: stern-icebelt-plate, area: Si, spacing: 0.4, span: 2, thickness: 21.5, grade: DH36, exposure: weather }
  - { id: stern-lower-plate, area: Sl, spacing: 0.4, span: 2, thickness: 16.5, exposure: submerged }
  - { id: stern-bottom-plate, area: Sb, framing_angle: longitudinal, spacing: 0.5, span: 2, thickness: 20.5,
      exposure: submerged }

# A frame takes its area, spacing, direction, coating and plate from the plate that it names.
frames:
  - { id: bow-icebelt-frame, attached_plate: bow-icebelt-plate, span: 1.8, profile: T 360x14+80x14, exposure: inboard }
  - { id: shoulder-icebelt-frame, attached_plate: shoulder-icebelt-plate, span: 2, profile: T 320x15+80x15, exposure: inboard }
  - { id: shoulder-lower-frame, attached_plate: shoulder-lower-plate, span: 2, profile: T 300x13+80x13, exposure: submerged }
  - { id: shoulder-bottom-long, attached_plate: shoulder-bottom-plate, span: 2, web_frame_spacing: 2, profile: FB 240x19,
      exposure: submerged }
  - { id: mid-icebelt-frame, attached_plate: mid-icebelt-plate, span: 2, profile: T 280x12+60x14, exposure: inboard }
  - { id: mid-bilge-long, attached_plate: mid-bilge-plate, span: 2, web_frame_spacing: 2, profile: T 300x13+80x13,
      exposure: submerged }
  - { id: mid-bottom-long, attached_plate: mid-bottom-plate, span: 2, web_frame_spacing: 2, profile: FB 200x16,
      exposure: submerged }
  - { id: stern-icebelt-frame, attached_plate: stern-icebelt-plate, span: 2, profile: T 300x15+80x15, exposure: inboard }
  - { id: stern-lower-frame, attached_plate: stern-lower-plate, span: 2, profile: FB 240x19, exposure: submerged }
  - { id: stern-bottom-long, attached_plate: stern-bottom-plate, span: 2, web_frame_spacing: 2, profile: FB 200x16,
      exposure: submerged }

# Their stresses are calculated, each as a single beam.
primary_members:
  - { id: bilge-web-frame, role: web frame, attached_plate: mid-bilge-plate, spacing: 2, web_frame_spacing: 2, span: 3,
      grillage: false, profile: T 900x23+150x24, fixed_ends: 2, end_brackets: false, grade: AH36, material_class: I, exposure: submerged, corrosion_addition: 1 }
  - { id: mid-stringer, role: stringer, attached_plate: mid-icebelt-plate, spacing: 2, web_frame_spacing: 2, span: 2,
      grillage: false, profile: T 900x23+150x24, grade: AH36, material_class: I, exposure: inboard, corrosion_addition: 1 }

# Hull girder: moduli in m³, moments in kN·m (sagging is negative) and shear forces in kN.
sections:
  - { id: aft-quarter, x_from_aft: 24.5, yield_stress: 355, tensile_strength: 490, deck_modulus: 1.25, bottom_modulus: 1.6,
      still_water_moment: -110000, still_water_shear_positive: 9000, still_water_shear_negative: -9000,
      shear_flow: 0.00008, shear_thickness: 14, critical_plate_stress: 260, critical_stiffener_stress: 290, critical_shear_stress: 160 }
  - { id: midship, x_from_aft: 49, yield_stress: 355, tensile_strength: 490, deck_modulus: 2.1, bottom_modulus: 2.6,
      still_water_moment: -170000, still_water_shear_positive: 7000, still_water_shear_negative: -7000,
      shear_flow: 0.00008, shear_thickness: 13, critical_plate_stress: 260, critical_stiffener_stress: 290, critical_shear_stress: 160 }
  - { id: forward-shoulder, x_from_aft: 83, yield_stress: 355, tensile_strength: 490, deck_modulus: 1.05, bottom_modulus: 1.3,
      still_water_moment: -60000, still_water_shear_positive: 8000, still_water_shear_negative: -8000,
      shear_flow: 0.00009, shear_thickness: 19, critical_plate_stress: 260, critical_stiffener_stress: 290, critical_shear_stress: 160 }

# Propulsion: two shafts with fixed-pitch propellers, driven by electric motors.
engine_output: 13000 # kW
installed_power: 16500
controllable_pitch: false
side_propellers: true
side_propeller_strengthening: 2
propeller_top_height: 4.9
propeller_draught: 6.6
rolling_bearings: true
bearing_life: 50000 # h
thrust_bearing_safety_factor: 1.15
tunnel_thrusters: ice-certified

# Steering, in kN·m, bar and deg/s.
rudder_plate_thickness: 25 # mm
hydraulic_steering: true
open_water_rudder_torque: 280
actuator_holding_torque: 950
actuator_working_pressure: 190
actuator_design_pressure: 260
relief_turning_speed: 9
fast_relief_turning_speed: 22
safety_valve_pressure: 210
fast_relief_pressure: 232

reversing_engine: false
consecutive_starts: 8
air_charging_time: 0.75 # h
emergency_starts: 4
emergency_hand_starting: true

ice_box_count: 2
ice_box_volume: 25 # m³
inlet_pipe_area: 0.2 # m²
inlet_open_area: 1.15
inlet_opening_size: 25 # mm
discharge_pipe_area: 0.16
recirculation_pipe_area: 0.18

machinery_parts:
  - { id: propeller-blades, exposed_to: sea water, material: steel, elongation: 18, impact_energy: 27, impact_test_temperature: -10 }
  - { id: blade-bolts, exposed_to: sea water, material: austenitic steel, elongation: 20 }
  - { id: towing-winch-drum, exposed_to: cold air, material: steel, impact_energy: 27, impact_test_temperature: -60 }

equipment:
  - { id: towing-winch, x_from_aft: 18, height_above_waterline: 4 }
  - { id: main-generators, x_from_aft: 52, height_above_waterline: 1 }

# The outcome of the operational assessment.
ice_accretion: true
snow_accumulation: true
ice_ingestion: true
freezing_temperatures: true
lowest_mdlt: -33 # °C
polar_service_temperature: -45
high_latitude: true
highest_latitude: 84
extended_darkness: true
extended_daylight: true
abandonment: [water, ice, land]
rescue_days: 10
icebreaker_escort: false

cold_notation: COLD
cold_di_notation: true
cold_hull_temperature: -32
cold_equipment_temperature: -45

exposed_deck_area: 1750
exposed_deck_height: 13
lateral_area: 1050
lateral_area_height: 14
icing_allowance: 80 # t
damage_stability_method: deterministic

persons_on_board: 50
personal_survival_kits: 60
group_survival_capacity: 60
ration_days: 12
lifeboat_type: totally enclosed

fuel_capacity: 2200 # m³
polar_voyage_days: 60
sewage_treatment_plant: true
oil_tanks:
  - { id: sludge-tank, contents: sludge, capacity: 40, shell_distance: 1 }
  - { id: bilge-water-tank, contents: oily bilge water, capacity: 45, shell_distance: 0.9 }

# Only ClassNK's rules before July 2017 ask for these.
ride_up_gm: 0.2
ride_up_freeboard: 0.9
pollutant_separation: 0.9

obligations:
  ice_knife: met
  steering_regained: met
  ice_damage_criteria: met
  gnss_compass: met
  astern_sound_signal: met

# A PC5 research and supply ship that complies with Bureau Veritas NR527:
#   icerules check examples/research-ship.yaml --rules bv
#
# Its scale is that published for S.A. Agulhas II: 134.2 m overall, 21.7 m beam, 7.65 m draught and 13,687 t.
# The angles, the scantlings and every other figure are illustrative, and do not describe that ship.
name: PC5 research ship
project: Polar research vessel
document_number: PRV-110-004
revision: B
prepared_by: Hull design
checked_by: Plan approval
contract_date: "2026-03-01"
polar_class: PC5
icebreaker: false
polar_category: A
solas_ship: true
ship_type: other

# Particulars at the upper ice waterline, in m, m² and t.
length: 121.8
waterline_length: 126
rule_length: 121.3
fp_offset: 0.4
breadth: 21.7
draught: 7.65
lower_ice_draught: 6.2
displacement: 13687
waterplane_area: 2250
service_speed: 14 # kn
water: sea
shallow_water: false
icebreaking_astern: false

bow_form: icebreaking
bulb: false
stem_angle: 24
stem_waterline_angle: 37
bow_waterline_angle: 30
bow_length: 28
bow_exponent: 0.6
stem_foot: 17.2
bow_boundary: 28
bow_intermediate_boundary: 46
stern_boundary: 24

# One station at the middle of each quarter of the bow.
stations:
  - { id: bow-1, x_from_stem: 3.5, waterline_angle: 34, normal_frame_angle: 52 }
  - { id: bow-2, x_from_stem: 10.5, waterline_angle: 28, normal_frame_angle: 47 }
  - { id: bow-3, x_from_stem: 17.5, waterline_angle: 21, normal_frame_angle: 39 }
  - { id: bow-4, x_from_stem: 24.5, waterline_angle: 13, normal_frame_angle: 28 }

# What a member has unless it says otherwise.
defaults:
  plates: { framing_angle: transverse, material_class: I, protected: true, corrosion_addition: 2 }
  frames: { fixed_ends: 2, end_brackets: false, grade: AH36, material_class: I, corrosion_addition: 1 }

plates:
  - { id: stem-plate, area: B, spacing: 0.35, span: 1.8, thickness: 26, grade: EH36, material_class: II, exposure: weather,
      corrosion_addition: 2.5, on_stem: true, stem_support_spacing: 0.55, stem_support_thickness: 15 }
  - { id: bow-icebelt-plate, area: B, spacing: 0.4, span: 2, thickness: 22.5, grade: DH36, material_class: II,
      exposure: weather, corrosion_addition: 2.5 }
  - { id: bow-lower-plate, area: B, spacing: 0.45, span: 1.8, thickness: 23.5, grade: AH36, material_class: II,
      exposure: submerged, corrosion_addition: 2.5 }
  - { id: shoulder-icebelt-plate, area: BIi, spacing: 0.4, span: 2, thickness: 20, grade: DH36, material_class: II,
      exposure: weather, corrosion_addition: 2.5 }
  - { id: shoulder-lower-plate, area: BIl, spacing: 0.4, span: 2.4, thickness: 16.5, grade: AH36, exposure: submerged }
  - { id: shoulder-bottom-plate, area: BIb, framing_angle: longitudinal, spacing: 0.6, span: 2.4, thickness: 22.5, grade: AH36,
      exposure: submerged }
  - { id: mid-icebelt-plate, area: Mi, spacing: 0.4, span: 2.2, thickness: 16, grade: DH36, exposure: weather }
  - { id: hold-icebelt-plate, area: Mi, spacing: 0.4, span: 2.6, thickness: 16, grade: DH36, exposure: weather }
  - { id: mid-bilge-plate, area: Ml, framing_angle: longitudinal, spacing: 0.6, span: 2.4, thickness: 21, grade: AH36,
      exposure: submerged }
  - { id: stern-icebelt-plate, area: Si, spacing: 0.4, span: 2, thickness: 16, grade: DH36, exposure: weather }
  - { id: stern-lower-plate, area: Sl, spacing: 0.4, span: 2.4, thickness: 12, grade: AH36, exposure: submerged }
  - { id: stern-bottom-plate, area: Sb, framing_angle: longitudinal, spacing: 0.6, span: 2.4, thickness: 15.5, grade: AH36,
      exposure: submerged }

# A frame takes its area, spacing, direction, coating and plate from the plate that it names.
frames:
  - { id: bow-icebelt-frame, attached_plate: bow-icebelt-plate, span: 2, profile: T 320x14+80x14, exposure: inboard }
  - { id: bow-lower-frame, attached_plate: bow-lower-plate, span: 1.8, profile: T 320x14+80x14, exposure: submerged }
  - { id: shoulder-icebelt-frame, attached_plate: shoulder-icebelt-plate, span: 2, profile: T 300x12+80x16, exposure: inboard }
  - { id: shoulder-lower-frame, attached_plate: shoulder-lower-plate, span: 2.4, profile: T 280x11+60x15, exposure: submerged }
  - { id: shoulder-bottom-long, attached_plate: shoulder-bottom-plate, span: 2.4, web_frame_spacing: 2.4, profile: FB 230x19,
      exposure: submerged }
  - { id: mid-icebelt-frame, attached_plate: mid-icebelt-plate, span: 2.2, profile: T 260x11+60x13, exposure: inboard }
  - { id: hold-icebelt-frame, attached_plate: hold-icebelt-plate, span: 2.6, profile: T 280x11+60x15, exposure: inboard }
  - { id: mid-bilge-long, attached_plate: mid-bilge-plate, span: 2.4, web_frame_spacing: 2.4, profile: T 260x11+60x13,
      exposure: submerged }
  - { id: stern-icebelt-frame, attached_plate: stern-icebelt-plate, span: 2, profile: T 240x10+80x12, exposure: inboard }
  - { id: stern-lower-frame, attached_plate: stern-lower-plate, span: 2.4, profile: FB 200x15, exposure: submerged }
  - { id: stern-bottom-long, attached_plate: stern-bottom-plate, span: 2.4, web_frame_spacing: 2.4, profile: FB 170x16,
      exposure: submerged }

# The stresses come from the designer's own direct calculation, in N/mm².
primary_members:
  - { id: mid-web-frame, role: web frame, attached_plate: mid-icebelt-plate, spacing: 2.4, span: 4.4, grillage: true,
      analysis: finite element, profile: T 650x18+150x20, shear_stress: 165, von_mises_stress: 310, grade: DH36,
      material_class: I, exposure: inboard, corrosion_addition: 1 }
  - { id: bow-stringer, role: stringer, attached_plate: bow-icebelt-plate, spacing: 2, span: 2.4, grillage: true,
      analysis: finite element, profile: T 750x22+150x22, shear_stress: 180, von_mises_stress: 335, grade: DH36,
      material_class: I, exposure: inboard, corrosion_addition: 1 }

exposed_parts:
  - { id: ice-knife, category: appendage, thickness: 40, grade: EH36, material_class: II, exposure: submerged }

# Hull girder: moduli in m³, moments in kN·m (sagging is negative) and shear forces in kN.
sections:
  - { id: aft-quarter, x_from_aft: 30.5, yield_stress: 235, tensile_strength: 400, deck_modulus: 1.5, bottom_modulus: 1.9,
      still_water_moment: -150000, still_water_shear_positive: 11000, still_water_shear_negative: -11000,
      shear_flow: 0.000075, shear_thickness: 13.5, critical_plate_stress: 190, critical_stiffener_stress: 215, critical_shear_stress: 120 }
  - { id: midship, x_from_aft: 60.9, yield_stress: 235, tensile_strength: 400, deck_modulus: 2.5, bottom_modulus: 3.1,
      still_water_moment: -240000, still_water_shear_positive: 9000, still_water_shear_negative: -9000,
      shear_flow: 0.000075, shear_thickness: 12.5, critical_plate_stress: 190, critical_stiffener_stress: 215, critical_shear_stress: 120 }
  - { id: forward-hold, x_from_aft: 85, yield_stress: 235, tensile_strength: 400, deck_modulus: 2.3, bottom_modulus: 2.8,
      still_water_moment: -190000, still_water_shear_positive: 12000, still_water_shear_negative: -12000,
      shear_flow: 0.000075, shear_thickness: 14, critical_plate_stress: 190, critical_stiffener_stress: 215, critical_shear_stress: 120 }
  - { id: forward-shoulder, x_from_aft: 103.5, yield_stress: 235, tensile_strength: 400, deck_modulus: 1.2, bottom_modulus: 1.5,
      still_water_moment: -80000, still_water_shear_positive: 9000, still_water_shear_negative: -9000,
      shear_flow: 0.000085, shear_thickness: 17, critical_plate_stress: 190, critical_stiffener_stress: 215, critical_shear_stress: 120 }

# Propulsion: two shafts with controllable-pitch propellers, driven by electric motors.
engine_output: 9000 # kW
installed_power: 12000
azimuth_propulsion: false
controllable_pitch: true
side_propellers: true
side_propeller_strengthening: 2
propeller_top_height: 4.7
propeller_draught: 6.4
rolling_bearings: false
thrust_bearing_safety_factor: 1.2
tunnel_thrusters: grids

# Steering, in kN·m, bar and deg/s.
rudder_steering: true
rudder_plate_thickness: 20 # mm
hydraulic_steering: true
open_water_rudder_torque: 210
actuator_holding_torque: 700
actuator_working_pressure: 180
actuator_design_pressure: 240
relief_turning_speed: 8

air_starting: true
reversing_engine: false
consecutive_starts: 8
air_charging_time: 0.8 # h
emergency_starts: 4
emergency_reserve_starts: 4

ice_box_count: 2
ice_box_volume: 18 # m³
inlet_pipe_area: 0.16 # m²
inlet_open_area: 0.9
inlet_opening_size: 22 # mm
discharge_pipe_area: 0.126
recirculation_pipe_area: 0.14

machinery_parts:
  - { id: propeller-blades, exposed_to: sea water, material: steel, elongation: 19, impact_energy: 27, impact_test_temperature: -10 }
  - { id: propeller-hubs, exposed_to: sea water, material: bronze, elongation: 17 }
  - { id: sea-valves, exposed_to: sea temperature, material: steel, impact_energy: 27, impact_test_temperature: -20 }
  - { id: windlass-shaft, exposed_to: cold air, material: steel, impact_energy: 27, impact_test_temperature: -50 }

# Supports, with the impact accelerations that they are designed for, in m/s².
equipment:
  - { id: propulsion-motors, x_from_aft: 26, height_above_waterline: -4,
      rated_longitudinal_acceleration: 1, rated_vertical_acceleration: 0.8, rated_transverse_acceleration: 0.8 }
  - { id: emergency-generator, x_from_aft: 58, height_above_waterline: 14,
      rated_longitudinal_acceleration: 1.5, rated_vertical_acceleration: 0.5, rated_transverse_acceleration: 0.5 }
  - { id: windlass, x_from_aft: 116, height_above_waterline: 8,
      rated_longitudinal_acceleration: 1.2, rated_vertical_acceleration: 3, rated_transverse_acceleration: 2.5 }

# The outcome of the operational assessment decides which Polar Code obligations apply to the ship.
ice_accretion: true
snow_accumulation: true
ice_ingestion: true
freezing_temperatures: true
lowest_mdlt: -24 # °C
polar_service_temperature: -35
high_latitude: true
highest_latitude: 78
extended_darkness: true
extended_daylight: true
abandonment: [water, ice]
rescue_days: 7
icebreaker_escort: false

cold_notation: COLD
cold_di_notation: false
cold_hull_temperature: -22
cold_equipment_temperature: -35

exposed_deck_area: 2100
exposed_deck_height: 15
lateral_area: 1500
lateral_area_height: 14.5
icing_allowance: 95 # t
damage_stability_method: probabilistic
ice_damage_survival_factor: 1

persons_on_board: 144
personal_survival_kits: 165
group_survival_capacity: 168
ration_days: 8
lifeboat_type: totally enclosed

fuel_capacity: 3000 # m³
polar_voyage_days: 75
sewage_treatment_plant: true
oil_tanks:
  - { id: sludge-tank, contents: sludge, capacity: 35, shell_distance: 0.9 }
  - { id: bilge-water-tank, contents: oily bilge water, capacity: 22, shell_distance: 0 }
  - { id: station-diesel-tank, contents: cargo oil, capacity: 500, shell_distance: 1 }

# Only ClassNK's rules before July 2017 ask for these.
ride_up_gm: 0.2
ride_up_freeboard: 1.5
pollutant_separation: 0.9

# Mark each manual check "met" or "not met" by its name. The rest stay open, and the verdict line counts them.
obligations:
  ice_waterlines_stated: met
  ice_knife: met
  rudder_stops: met
  operational_assessment: met
  stability_with_icing: met
  insulated_suits: met
  lifeboat_searchlights: met
  echo_sounders: met
  bridge_wings: met
  non_magnetic_heading: met
  ice_searchlights: met
  gmdss_area_a4: met

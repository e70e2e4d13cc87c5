# An invented PC6 expedition passenger ship with a bulb, which complies with Bureau Veritas NR527.
# Every figure is illustrative.
#   icerules check examples/pc6-bulb.yaml --rules bv
#
# It shows the loads on a bulb, oblique framing, azimuth propulsion with no rudder, a summer profile that needs
# no COLD notation, small fuel tanks, and sewage kept on board.
name: PC6 expedition ship with a bulb
contract_date: "2026-02-10"
polar_class: PC6
polar_category: B
ship_type: passenger ship

# Particulars at the upper ice waterline, in m, m² and t.
length: 104
waterline_length: 107.5
breadth: 18
draught: 5.1
lower_ice_draught: 4.6
displacement: 6400
waterplane_area: 1520
service_speed: 15 # kn

bow_form: icebreaking
bulb: true
stem_angle: 42
stem_waterline_angle: 23
bow_waterline_angle: 20
bow_length: 30
bow_exponent: 0.8

# One station at the middle of each quarter of the bow.
stations:
  - { id: bow-1, x_from_stem: 3, waterline_angle: 22, normal_frame_angle: 24 }
  - { id: bow-2, x_from_stem: 9, waterline_angle: 20, normal_frame_angle: 22 }
  - { id: bow-3, x_from_stem: 15, waterline_angle: 16, normal_frame_angle: 18 }
  - { id: bow-4, x_from_stem: 21, waterline_angle: 11, normal_frame_angle: 13 }

plates:
  - { id: bulb-plate, area: B, on_bulb: true, framing_angle: transverse, spacing: 0.35, span: 1.5, thickness: 17,
      yield_stress: 355, grade: AH36, material_class: II, exposure: submerged, protected: true }
  - { id: stem-plate, area: B, on_bulb: false, framing_angle: transverse, spacing: 0.35, span: 1.8, thickness: 21,
      yield_stress: 355, grade: AH36, material_class: II, exposure: weather, protected: true,
      on_stem: true, stem_support_spacing: 0.55, stem_support_thickness: 13 }
  - { id: bow-icebelt-plate, area: B, on_bulb: false, framing_angle: 50, spacing: 0.35, span: 1.6, thickness: 18,
      yield_stress: 355, grade: AH36, material_class: II, exposure: weather, protected: true }
  - { id: shoulder-icebelt-plate, area: BIi, framing_angle: transverse, spacing: 0.35, span: 2, thickness: 16.5,
      yield_stress: 355, grade: AH36, material_class: II, exposure: weather, protected: true }
  - { id: shoulder-lower-plate, area: BIl, framing_angle: transverse, spacing: 0.35, span: 2, thickness: 13,
      yield_stress: 355, grade: AH36, material_class: I, exposure: submerged, protected: true }
  - { id: shoulder-bottom-plate, area: BIb, framing_angle: longitudinal, spacing: 0.6, span: 2.1, thickness: 18.5,
      yield_stress: 355, grade: AH36, material_class: I, exposure: submerged, protected: true }
  - { id: mid-icebelt-plate, area: Mi, framing_angle: longitudinal, spacing: 0.35, span: 2.1, thickness: 15,
      yield_stress: 355, grade: AH36, material_class: I, exposure: weather, protected: true }
  - { id: mid-bilge-plate, area: Ml, framing_angle: transverse, spacing: 0.7, span: 2.1, thickness: 14,
      yield_stress: 355, grade: AH36, material_class: I, exposure: submerged, protected: true }
  - { id: stern-icebelt-plate, area: Si, framing_angle: transverse, spacing: 0.35, span: 2.4, thickness: 12.5,
      yield_stress: 355, grade: AH36, material_class: I, exposure: weather, protected: true }
  - { id: stern-lower-plate, area: Sl, framing_angle: transverse, spacing: 0.35, span: 2.4, thickness: 11,
      yield_stress: 355, grade: AH36, material_class: I, exposure: submerged, protected: true }

frames:
  - { id: bulb-frame, area: B, on_bulb: true, framing_angle: transverse, spacing: 0.35, span: 1.5,
      profile: flat, web_height: 240, web_thickness: 21, plate_thickness: 17,
      fixed_ends: 2, end_brackets: false, yield_stress: 355, grade: AH36, material_class: I, exposure: submerged,
      protected: true }
  - { id: bow-icebelt-frame, area: B, on_bulb: false, framing_angle: 50, spacing: 0.35, span: 1.6, web_frame_spacing: 1.6,
      profile: tee, web_height: 280, web_thickness: 11, flange_width: 60, flange_thickness: 11, plate_thickness: 18,
      fixed_ends: 2, end_brackets: false, yield_stress: 355, grade: AH36, material_class: I, exposure: inboard,
      protected: true }
  - { id: shoulder-icebelt-frame, area: BIi, framing_angle: transverse, spacing: 0.35, span: 2,
      profile: tee, web_height: 280, web_thickness: 11, flange_width: 60, flange_thickness: 13, plate_thickness: 16.5,
      fixed_ends: 2, end_brackets: false, yield_stress: 355, grade: AH36, material_class: I, exposure: inboard,
      protected: true }
  - { id: shoulder-lower-frame, area: BIl, framing_angle: transverse, spacing: 0.35, span: 2,
      profile: flat, web_height: 200, web_thickness: 16, plate_thickness: 13,
      fixed_ends: 2, end_brackets: false, yield_stress: 355, grade: AH36, material_class: I, exposure: submerged,
      protected: true }
  - { id: shoulder-bottom-long, area: BIb, framing_angle: longitudinal, spacing: 0.6, span: 2.1, web_frame_spacing: 2.1,
      profile: flat, web_height: 180, web_thickness: 15, plate_thickness: 18.5,
      fixed_ends: 2, end_brackets: false, yield_stress: 355, grade: AH36, material_class: I, exposure: submerged,
      protected: true }
  - { id: mid-icebelt-long, area: Mi, framing_angle: longitudinal, spacing: 0.35, span: 2.1, web_frame_spacing: 2.1,
      profile: tee, web_height: 240, web_thickness: 10, flange_width: 60, flange_thickness: 10, plate_thickness: 15,
      fixed_ends: 2, end_brackets: false, yield_stress: 355, grade: AH36, material_class: I, exposure: inboard,
      protected: true }
  - { id: mid-bilge-frame, area: Ml, framing_angle: transverse, spacing: 0.7, span: 2.1,
      profile: flat, web_height: 200, web_thickness: 15, plate_thickness: 14,
      fixed_ends: 2, end_brackets: false, yield_stress: 355, grade: AH36, material_class: I, exposure: submerged,
      protected: true }
  - { id: stern-icebelt-frame, area: Si, framing_angle: transverse, spacing: 0.35, span: 2.4,
      profile: flat, web_height: 200, web_thickness: 17, plate_thickness: 12.5,
      fixed_ends: 2, end_brackets: false, yield_stress: 355, grade: AH36, material_class: I, exposure: inboard,
      protected: true }
  - { id: stern-lower-frame, area: Sl, framing_angle: transverse, spacing: 0.35, span: 2.4,
      profile: flat, web_height: 180, web_thickness: 15, plate_thickness: 11,
      fixed_ends: 2, end_brackets: false, yield_stress: 355, grade: AH36, material_class: I, exposure: submerged,
      protected: true }

# Hull girder: moduli in m³, moments in kN·m (sagging is negative) and shear forces in kN.
sections:
  - { id: midship, x_from_aft: 52, yield_stress: 235, tensile_strength: 400, deck_modulus: 1.25, bottom_modulus: 1.5,
      still_water_moment: -120000, still_water_shear_positive: 6000, still_water_shear_negative: -6000,
      shear_flow: 0.00008, shear_thickness: 9 }
  - { id: forward-shoulder, x_from_aft: 86, yield_stress: 235, tensile_strength: 400, deck_modulus: 0.6, bottom_modulus: 0.8,
      still_water_moment: -50000, still_water_shear_positive: 5500, still_water_shear_negative: -5500,
      shear_flow: 0.00009, shear_thickness: 11 }

# Propulsion: two azimuth thrusters with pulling propellers.
azimuth_propulsion: true
rudder_steering: false
pulling_propeller: true
engine_output: 4400 # kW
controllable_pitch: false
propeller_top_height: 3.4
propeller_draught: 4.7
rolling_bearings: true
bearing_life: 48000 # h
thrust_bearing_safety_factor: 1.1
tunnel_thrusters: other protection

air_starting: false
emergency_starts: 4
emergency_reserve_starts: 4

ice_box_count: 1
inlet_pipe_area: 0.07 # m²
inlet_open_area: 0.4
inlet_opening_size: 22 # mm
discharge_pipe_area: 0.05
recirculation_pipe_area: 0.06

machinery_parts:
  - { id: propeller-blades, exposed_to: sea water, material: bronze, elongation: 18 }
  - { id: sea-valves, exposed_to: sea temperature, material: other ductile, impact_energy: 24, impact_test_temperature: -10 }

equipment:
  - { id: azimuth-thrusters, x_from_aft: 2, height_above_waterline: 1 }
  - { id: main-generators, x_from_aft: 30, height_above_waterline: -2 }

# The outcome of the operational assessment.
ice_accretion: false
snow_accumulation: true
ice_ingestion: true
freezing_temperatures: true
lowest_mdlt: -7 # °C
high_latitude: false
highest_latitude: 70
extended_darkness: false
extended_daylight: true
daylight_only: false
abandonment: [water, land]
rescue_days: 5
icebreaker_escort: true

cold_notation: none
damage_stability_method: probabilistic
ice_damage_survival_factor: 1

persons_on_board: 290
thermal_protection_count: 310
personal_survival_kits: 330
group_survival_capacity: 325
ration_days: 6
lifeboat_type: partially enclosed

fuel_capacity: 480 # m³
largest_fuel_tank: 90
protected_fuel_tanks: true
sewage_treatment_plant: false
sewage_holding_days: 12
polar_voyage_days: 10
oil_tanks:
  - { id: sludge-tank, contents: sludge, capacity: 12, shell_distance: 0 }

obligations:
  bow_limits_on_certificate: met
  azimuth_propulsors: met
  stop_light: met

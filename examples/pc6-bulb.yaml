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

# What a member has unless it says otherwise.
defaults:
  plates: { framing_angle: transverse, grade: AH36, material_class: I, protected: true }
  frames: { fixed_ends: 2, end_brackets: false, grade: AH36, material_class: I }

plates:
  - { id: bulb-plate, area: B, on_bulb: true, spacing: 0.35, span: 1.5, thickness: 17, material_class: II, exposure: submerged }
  - { id: stem-plate, area: B, on_bulb: false, spacing: 0.35, span: 1.8, thickness: 21, material_class: II, exposure: weather,
      on_stem: true, stem_support_spacing: 0.55, stem_support_thickness: 13 }
  - { id: bow-icebelt-plate, area: B, on_bulb: false, framing_angle: 50, spacing: 0.35, span: 1.6, thickness: 18,
      material_class: II, exposure: weather }
  - { id: shoulder-icebelt-plate, area: BIi, spacing: 0.35, span: 2, thickness: 16.5, material_class: II, exposure: weather }
  - { id: shoulder-lower-plate, area: BIl, spacing: 0.35, span: 2, thickness: 13, exposure: submerged }
  - { id: shoulder-bottom-plate, area: BIb, framing_angle: longitudinal, spacing: 0.6, span: 2.1, thickness: 18.5,
      exposure: submerged }
  - { id: mid-icebelt-plate, area: Mi, framing_angle: longitudinal, spacing: 0.35, span: 2.1, thickness: 15, exposure: weather }
  - { id: mid-bilge-plate, area: Ml, spacing: 0.7, span: 2.1, thickness: 14, exposure: submerged }
  - { id: stern-icebelt-plate, area: Si, spacing: 0.35, span: 2.4, thickness: 12.5, exposure: weather }
  - { id: stern-lower-plate, area: Sl, spacing: 0.35, span: 2.4, thickness: 11, exposure: submerged }

# A frame takes its area, spacing, direction, coating and plate from the plate that it names.
frames:
  - { id: bulb-frame, attached_plate: bulb-plate, on_bulb: true, span: 1.5, profile: FB 240x21, exposure: submerged }
  - { id: bow-icebelt-frame, attached_plate: bow-icebelt-plate, on_bulb: false, span: 1.6, web_frame_spacing: 1.6,
      profile: T 280x11+60x11, exposure: inboard }
  - { id: shoulder-icebelt-frame, attached_plate: shoulder-icebelt-plate, span: 2, profile: T 280x11+60x13, exposure: inboard }
  - { id: shoulder-lower-frame, attached_plate: shoulder-lower-plate, span: 2, profile: FB 200x16, exposure: submerged }
  - { id: shoulder-bottom-long, attached_plate: shoulder-bottom-plate, span: 2.1, web_frame_spacing: 2.1, profile: FB 180x15,
      exposure: submerged }
  - { id: mid-icebelt-long, attached_plate: mid-icebelt-plate, span: 2.1, web_frame_spacing: 2.1, profile: T 240x10+60x10,
      exposure: inboard }
  - { id: mid-bilge-frame, attached_plate: mid-bilge-plate, span: 2.1, profile: FB 200x15, exposure: submerged }
  - { id: stern-icebelt-frame, attached_plate: stern-icebelt-plate, span: 2.4, profile: FB 200x17, exposure: inboard }
  - { id: stern-lower-frame, attached_plate: stern-lower-plate, span: 2.4, profile: FB 180x15, exposure: submerged }

# Their stresses are calculated, each as a single beam.
primary_members:
  - { id: mid-web-frame, role: web frame, attached_plate: mid-icebelt-plate, spacing: 2.1, web_frame_spacing: 2.1, span: 3,
      grillage: false, profile: T 700x18+150x20, grade: AH36, material_class: I, exposure: inboard }
  - { id: stern-stringer, role: stringer, attached_plate: stern-icebelt-plate, spacing: 2.4, web_frame_spacing: 2.1, span: 2.1,
      grillage: false, profile: T 600x16+120x18, grade: AH36, material_class: I, exposure: inboard }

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

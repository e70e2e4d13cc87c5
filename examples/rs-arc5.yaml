# An invented Arc5 cargo ship with a bulbous bow.
#   icerules check examples/rs-arc5.yaml --rules rs
# The verdict is "incomplete": the Register's plating and framing formulas are not included.
name: Arc5 cargo ship with a bulb
contract_date: "2020-03-01"
rs_class: Arc5
length: 150
fp_offset: 0
displacement: 21000
bow_form: vertical
bulb: true
recommended_hull_form: false
stringer_spacing: 2.4
bulb_platform_spacing: 1.6

# At the design ice waterline, 0.025 L apart from the forward perpendicular.
stations:
  - { id: S1, x_from_stem: 0, waterline_angle: 36, frame_angle: 2 }
  - { id: S2, x_from_stem: 3.75, waterline_angle: 32, frame_angle: 2 }
  - { id: S3, x_from_stem: 7.5, waterline_angle: 28, frame_angle: 3 }
  - { id: S4, x_from_stem: 11.25, waterline_angle: 24, frame_angle: 4 }
  - { id: S5, x_from_stem: 15, waterline_angle: 20, frame_angle: 5 }

# At the ballast waterline, which cuts the bulb.
bulb_sections:
  - { id: B1, x_from_stem: 0, waterline_angle: 42 }
  - { id: B2, x_from_stem: 3.75, waterline_angle: 30 }

# These take the place of texts that are not included. The figures are invented: take yours from Part II.
stem_material_factor: 0.72
stem_class_factor: 1.0
stem_displacement_term: 600
stem_ice_pressure: 7000
stem_load_height: 1.2

stem_area: 480
stem_modulus: 7600
bow_shell_thickness: 34

plates:
  - { id: bow-belt, on_bulb: false, thickness: 34, tabulated_wear: 0.4, coating_class: I }
  - { id: bulb, on_bulb: true, thickness: 36, tabulated_wear: 0.4, coating_class: II }

# Invented ships and members that worked examples start from. An example names one or more under "from", and gives
# only what differs. Many expected values depend on each figure here, so add a ship rather than change one.
format: 1
example_ships:
  icebreaking-bow:
    polar_class: PC5
    displacement: 13687
    length: 120
    bow_form: icebreaking
    stem_angle: 24
    stations:
      - { id: S1, x_from_stem: 3, waterline_angle: 34, normal_frame_angle: 52 }
      - { id: S2, x_from_stem: 9, waterline_angle: 29, normal_frame_angle: 44 }
      - { id: S3, x_from_stem: 15, waterline_angle: 23, normal_frame_angle: 35 }
      - { id: S4, x_from_stem: 21, waterline_angle: 15, normal_frame_angle: 24 }
  finer-bow:
    polar_class: PC5
    displacement: 12000
    length: 120
    bow_form: icebreaking
    stem_angle: 25
    stations:
      - { id: S1, x_from_stem: 3, waterline_angle: 30, normal_frame_angle: 45 }
      - { id: S2, x_from_stem: 9, waterline_angle: 26, normal_frame_angle: 42 }
      - { id: S3, x_from_stem: 15, waterline_angle: 22, normal_frame_angle: 38 }
      - { id: S4, x_from_stem: 21, waterline_angle: 16, normal_frame_angle: 30 }
  vertical-bow:
    polar_class: PC6
    displacement: 5300
    length: 85
    bow_form: vertical
    stem_angle: 85
    stations:
      - { id: S1, x_from_stem: 2, waterline_angle: 24, normal_frame_angle: 8 }
      - { id: S2, x_from_stem: 6, waterline_angle: 21, normal_frame_angle: 5 }
      - { id: S3, x_from_stem: 10, waterline_angle: 17, normal_frame_angle: 3 }
      - { id: S4, x_from_stem: 14, waterline_angle: 12, normal_frame_angle: 0 }
  arc5-bow:
    rs_class: Arc5
    recommended_hull_form: true
    length: 100
    stations:
      - { id: S1, x_from_stem: 0, waterline_angle: 30, frame_angle: 50 }
      - { id: S2, x_from_stem: 10, waterline_angle: 25, frame_angle: 30 }
      - { id: S3, x_from_stem: 20, waterline_angle: 18, frame_angle: 10 }
      - { id: S4, x_from_stem: 30, waterline_angle: 12, frame_angle: 6, rs_region: A1 }

  ramming-hull:
    { polar_class: PC3, displacement: 13687, length: 120, breadth: 21.7, waterplane_area: 2200, stem_angle: 24 }
  spoon-bow-hull:
    { polar_class: PC5, displacement: 12000, length: 120, breadth: 20, waterplane_area: 2000, bow_form: icebreaking,
      stem_angle: 25, bow_length: 24, bow_exponent: 0.5 }
  shallow-water-hull:
    { polar_class: PC5, displacement: 13687, shallow_water: true, shallow_water_speed: 12, length: 120, breadth: 21.7,
      fore_draught: 7.65, waterplane_area: 2200 }
  hull-with-boundaries:
    { polar_class: PC5, length: 120, draught: 7.65, lower_ice_draught: 6, bow_boundary: 26,
      bow_intermediate_boundary: 45, stern_boundary: 22 }

  midbody-panel:
    { polar_class: PC5, displacement: 13687, area: Mi, spacing: 0.4, span: 2, framing_angle: 90, yield_stress: 355 }
  coated-panel:
    { polar_class: PC5, displacement: 13687, area: Mi, spacing: 0.4, span: 2, framing_angle: 90, yield_stress: 355,
      protected: true }
  baltic-panel:
    { baltic_class: IA, displacement: 12000, engine_output: 6000, region: midbody, framing_angle: 90, spacing: 0.4,
      yield_stress: 355 }
  tee-frame:
    { profile: tee, web_height: 350, web_thickness: 16, flange_width: 100, flange_thickness: 18, plate_thickness: 25,
      fixed_ends: 2, end_brackets: false }
  midship-section:
    { x_from_aft: 60, still_water_moment: -150000, deck_modulus: 3.2, bottom_modulus: 3.8, yield_stress: 355,
      tensile_strength: 490 }

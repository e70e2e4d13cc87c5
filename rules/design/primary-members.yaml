# Web frames and stringers: how `icerules size` sizes them, and the panels that a first design gets.
# This file comes after members.yaml, so they see the new plates and the new depth of the frames.
format: 1
sizing:
  primary_member:
    inputs: [profile, overall_depth, web_height, web_thickness, flange_width, flange_thickness]
    clears: [flange_offset, welded, analysis]
    tries_catalogue: true
    keep_if_least: true
    settle:
      within: panel
      alike: [role]
      holds: [beam_shear_force, beam_combined_shear_force, beam_moment]
      # This web is deeper than any frame that can pass through it.
      start: { profile: tee, web_height: 2100, web_thickness: 40, flange_width: 100, flange_thickness: 40 }
      unless_given: [shear_stress, von_mises_stress]
    ranges:
      - inputs:
          profile: [tee]
          web_height:
            - { from: 200, to: 1200, step: 50 }
            - { from: 1300, to: 2000, step: 100 }
            - { from: 2200, to: 3000, step: 200 }
          web_thickness:
            - { from: 8, to: 20, step: 1 }
            - { from: 22, to: 32, step: 2 }
            - [35, 38, 42, 45, 48, 55, 60, 70, 80]
          flange_width: [50, 75, 100, 125, 150, 175, 200, 250, 300, 350, 400, 500, 600]
          flange_thickness: [8, 10, 12, 15, 18, 20, 25, 30, 35, 40, 48, 60, 70, 80, 100]
        when: >-
          24 <= web_height / web_thickness <= 55
          and 4.5 * web_thickness <= flange_width <= min(16 * web_thickness, 0.6 * web_height)
          and web_thickness <= flange_thickness <= 2 * web_thickness
    minimise:
      title: Cross-sectional area
      unit: mm²
      formula: 'web_height * web_thickness + (profile == "flat" ? 0 : flange_width * flange_thickness)'
    report:
      title: Steel mass
      unit: kg/m²
      formula: >-
        7.85 * (web_height * web_thickness + (profile == "flat" ? 0 : flange_width * flange_thickness)) / 1000
        / (given(panel) ? member_layout("spacing")
        : role == "web frame" and given(web_frame_spacing) ? web_frame_spacing : spacing)
    checks:
      [web_thickness, web_slenderness, stiffened_web_thickness, flange_width, flange_outstand, direct_shear_stress,
       frame_shear_area, stringer_shear_area, web_frame_shear_area, stringer_modulus, web_frame_modulus, frame_modulus,
       direct_von_mises_stress]
    needed_by: [direct_shear_stress, frame_shear_area]
    choose:
      input: grade
      order: [A, B, D, E, F, AH, DH, EH, FH]
      checks: [steel_grade, steel_grade_both_tables]

grids:
  kind: panel
  areas: [B, BIi, aft BIi, Mi, Si]
  carries: frame
  inputs: { ends: fixed }
  shares: [framing_angle, spacing]
  members:
    kind: primary_member
    named_by: panel
    position: position_in_panel
    shares: [yield_stress, grade, material_class, protected, corrosion_addition]
    inputs: { profile: tee, web_height: 600, web_thickness: 16, flange_width: 150, flange_thickness: 20 }
    # The same grid suits transverse and longitudinal framing, so a sweep can compare the two.
    rows:
      web: { inputs: { role: web frame }, bays: 4, pitch: web_frame_spacing, fills: length }
      stringer: { inputs: { role: stringer }, bays: 2, pitch: span, fills: height }

# What `icerules size` varies, what it must satisfy, and what it minimises. A rulebook that lacks one of these
# checks is sized on the others. Kinds are sized in the order written, so frames see the new plates.
format: 1
sizing:
  plate:
    inputs: [thickness]
    ranges:
      - inputs: { thickness: { from: 2, to: 250, step: 0.5 } }
    minimise: { formula: thickness }
    report: { title: Steel mass, unit: kg/m², formula: 7.85 * thickness }
    checks: [shell_thickness]
    needed_by: [shell_thickness]
    choose: &least_grade
      input: grade
      order: [A, B, D, E, F, AH, DH, EH, FH]
      checks: [steel_grade, steel_grade_both_tables]

  frame:
    inputs: [profile, overall_depth, web_height, web_thickness, flange_width, flange_thickness]
    clears: [welded]
    catalogue: true
    keep_if_least: true
    ranges:
      - inputs:
          profile: [flat]
          web_height: &heights
            - { from: 60, to: 300, step: 20 }
            - { from: 325, to: 500, step: 25 }
            - { from: 550, to: 1000, step: 50 }
            - { from: 1100, to: 2000, step: 100 }
          web_thickness: &thicknesses
            - { from: 8, to: 16, step: 1 }
            - { from: 18, to: 32, step: 2 }
            - [35, 38, 42, 45, 48, 55, 60, 70, 80, 90, 100]
        when: 4 <= web_height / web_thickness <= 20
      - inputs:
          profile: [tee]
          web_height: *heights
          web_thickness: *thicknesses
          flange_width: [50, 60, 75, 90, 100, 125, 150, 175, 200, 250, 300, 350, 400, 500, 600]
          flange_thickness: [8, 10, 12, 15, 18, 20, 25, 30, 35, 40, 45, 48, 60, 70, 80, 100]
        when: >-
          12 <= web_height / web_thickness <= 55
          and 4.5 * web_thickness <= flange_width <= min(10 * web_thickness, 0.6 * web_height)
          and web_thickness <= flange_thickness <= 2 * web_thickness
    series:
      bulb-flats:
        when: profile == "bulb" and given(overall_depth)
        input: profile
        sizes:
          [HP 160x7, HP 160x8, HP 160x9, HP 160x11.5, HP 180x8, HP 180x9, HP 180x10, HP 180x11.5, HP 200x8.5,
           HP 200x9, HP 200x10, HP 200x11, HP 200x12, HP 220x9, HP 220x10, HP 220x11, HP 220x12, HP 240x9.5,
           HP 240x10, HP 240x11, HP 240x12, HP 260x10, HP 260x11, HP 260x12, HP 280x10.5, HP 280x11, HP 280x12,
           HP 280x13, HP 300x11, HP 300x12, HP 300x13, HP 320x11.5, HP 320x12, HP 320x13, HP 320x14, HP 340x12,
           HP 340x13, HP 340x14, HP 340x15, HP 370x12.5, HP 370x13, HP 370x14, HP 370x15, HP 370x16, HP 400x13,
           HP 400x14, HP 400x15, HP 400x16, HP 430x14, HP 430x15, HP 430x17, HP 430x20]
    minimise:
      title: Cross-sectional area
      unit: mm²
      cases:
        - when: profile == "flat" and given(flange_width) and flange_width > 0
          fail: a flat bar has no flange
        - { when: profile == "flat", formula: web_height * web_thickness }
        - formula: web_height * web_thickness + flange_width * flange_thickness
    report:
      title: Steel mass
      unit: kg/m²
      formula: '7.85 * (web_height * web_thickness + (profile == "flat" ? 0 : flange_width * flange_thickness)) / (1000 * spacing)'
    # When no size fits, the check that stops the last ones is named. The slowest to work out comes last.
    checks:
      [frame_shear_area, web_thickness, web_slenderness, stiffened_web_thickness, flange_width, flange_outstand, frame_modulus]
    needed_by: [frame_shear_area, frame_modulus]
    choose: *least_grade

links:
  - for: [frame, primary_member]
    input: plate_thickness
    from: plate
    takes: thickness
    named_by: attached_plate
    match:
      - [hull_area, spacing, framing_angle, plate_thickness]
      - [hull_area, plate_thickness]
      - [hull_area, spacing, framing_angle]

notes:
  - These sizes meet the ice rules alone. The general hull rules, which are not included, may ask for more.

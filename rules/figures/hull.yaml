# The pictures of the calculation report. A picture is drawn only where the results hold its values.
format: 1
profiles:
  # Outlines are x y pairs on a sheet 1000 wide and 250 high, with the bow on the right. They are not to scale.
  - title: Hull areas
    for: [plate, frame, primary_member]
    value: hull_area
    outline: [20, 30, 780, 30, 800, 14, 990, 14, 950, 70, 860, 190, 790, 236, 150, 236, 90, 190, 20, 130]
    waterlines: { UIWL: 80, LIWL: 120 }
    regions:
      - { name: B, title: Bow, outline: [760, 54, 961.4, 54, 950, 70, 860, 190, 790, 236, 760, 236], label: [840, 100] }
      - { name: BIi, title: Bow intermediate icebelt, outline: [525, 62, 760, 62, 760, 138, 525, 138] }
      - { name: BIl, title: Bow intermediate lower, outline: [525, 138, 760, 138, 760, 190, 525, 190] }
      - { name: BIb, title: Bow intermediate bottom, outline: [525, 190, 760, 190, 760, 236, 525, 236] }
      - { name: Mi, title: Midbody icebelt, outline: [290, 62, 525, 62, 525, 138, 290, 138] }
      - { name: Ml, title: Midbody lower, outline: [290, 138, 525, 138, 525, 190, 290, 190] }
      - { name: Mb, title: Midbody bottom, outline: [290, 190, 525, 190, 525, 236, 290, 236] }
      - { name: Si, title: Stern icebelt, outline: [20, 62, 290, 62, 290, 138, 29.3, 138, 20, 130], label: [165, 100] }
      - { name: Sl, title: Stern lower, outline: [29.3, 138, 290, 138, 290, 190, 90, 190], label: [185, 164] }
      - { name: Sb, title: Stern bottom, outline: [90, 190, 290, 190, 290, 236, 150, 236], label: [210, 213] }

  - title: Hull regions
    for: [plate, frame, primary_member]
    value: hull_area
    outline: [20, 30, 780, 30, 800, 14, 990, 14, 960, 98, 932, 176, 910, 236, 210, 236, 150, 176, 20, 130]
    waterlines: { UIWL: 114, LIWL: 158 }
    regions:
      - { name: upper bow, outline: [690, 50, 867, 50, 850, 98, 690, 98] }
      - { name: stem, outline: [867, 50, 977, 50, 932, 176, 822, 176], label: [892, 136] }
      - { name: bow, outline: [640, 98, 850, 98, 822, 176, 640, 176] }
      - { name: forefoot, outline: [740, 176, 932, 176, 910, 236, 740, 236] }
      - { name: midbody, outline: [330, 98, 640, 98, 640, 176, 330, 176] }
      - { name: stern, outline: [20, 98, 330, 98, 330, 176, 150, 176, 20, 130], label: [215, 137] }
      - { name: rudder, outline: [20, 144, 120, 179, 120, 240, 28, 240], label: [72, 206] }

charts:
  - title: Bow loads by station
    for: station
    along: x_from_stem
    panels: [[station_force], [station_line_load], [station_pressure]]

  - title: Shape factors by station
    for: station
    along: x_from_stem
    panels: [[shape_factor_v], [shape_factor_u]]

  - title: Ice shear force and bending moment along the hull
    for: section
    along: x_from_aft
    curve_to: [length, rule_length]
    panels: [[ice_shear_positive, ice_shear_negative], [ice_bending_moment]]

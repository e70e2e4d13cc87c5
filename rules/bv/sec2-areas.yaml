format: 1
applies: { polar_rules_apply: true }
topic: hull/areas
clauses:
  - id: hull-areas
    clause: "Sec 2, 1.1.1"
    title: Hull areas
    text: >-
      The hull has a bow, a bow intermediate, a midbody and a stern region. All but the bow are split into an icebelt,
      a lower and a bottom area. A member either names its area or gives its position.
    for: [plate, frame, primary_member]
    values:
      h_i:
        for: ship
        title: Height of the bow area above the upper ice waterline, at its aft end
        symbol: h_i
        unit: m
        internal: true
        formula: icebelt_heights(polar_class)
      hull_region:
        title: Region along the hull
        internal: true
        cases:
          - when: not (bow_boundary <= bow_intermediate_boundary <= length - stern_boundary)
            refer: The regions overlap. Check bow_boundary, bow_intermediate_boundary and stern_boundary.
          - { when: length - x_from_aft <= bow_boundary, formula: '"B"' }
          - { when: length - x_from_aft <= bow_intermediate_boundary, formula: '"BI"' }
          - { when: x_from_aft <= stern_boundary, formula: '"S"' }
          - formula: 'runs_astern and x_from_aft <= aft_intermediate_end ? "BI" : "M"'
      above_hull_areas:
        title: Lies above the ice-strengthened areas
        internal: true
        where:
          z: height_above_base - draught
          h_stem: { symbol: h_stem, unit: m, not_held: "NR527 Sec 2, Fig 1", stand_in: bow_top_height }
          h_belt: { symbol: h_belt, unit: m, not_held: "NR527 Sec 2, Fig 1", stand_in: icebelt_top_height }
        cases:
          - { when: z <= h_i, formula: "false" }
          - when: hull_region != "B"
            formula: z > h_belt
          - when: x_from_aft >= length
            formula: z > h_stem
          - formula: z > interpolate(length - x_from_aft, 0, h_stem, bow_boundary, h_i)
      in_icebelt:
        title: Lies no lower than the foot of the icebelt
        internal: true
        where:
          d: { symbol: d, unit: m, not_held: "NR527 Sec 2, Fig 1", stand_in: icebelt_depth }
        cases:
          - { when: lower_ice_draught > draught, refer: The lower ice waterline lies above the upper. Check lower_ice_draught and draught. }
          - formula: height_above_base >= lower_ice_draught or height_above_base >= lower_ice_draught - d
      located_area:
        title: Hull area where the member lies
        internal: true
        cases:
          - { when: given(area) or not given(x_from_aft), formula: area }
          - { when: above_hull_areas and given(adjacent_area), formula: adjacent_area }
          - { when: above_hull_areas, not_applicable: The member lies above the ice-strengthened areas. }
          - { when: hull_region == "B", formula: '"B"' }
          - when: in_icebelt
            formula: 'hull_region == "BI" ? "BIi" : hull_region == "M" ? "Mi" : "Si"'
          - when: on_flat_of_bottom
            formula: 'hull_region == "BI" ? "BIb" : hull_region == "M" ? "Mb" : "Sb"'
          - formula: 'hull_region == "BI" ? "BIl" : hull_region == "M" ? "Ml" : "Sl"'
    checks:
      hull_area_extents:
        for: ship
        title: Extent of the hull areas
        manual: The areas and boundaries in the ship file follow Fig 1, 1.1.3, 1.1.5 and 1.1.6.
      ice_rule_length:
        for: ship
        title: Rule length against the length of the waterline
        unit: m
        when: given(waterline_length)
        otherwise: No waterline_length is given.
        actual: length
        at_least: 0.96 * waterline_length
        reason: The symbols of Sec 2 make L_ui at least 96% of the upper ice waterline's extreme length. Raise length.
      area_position:
        title: Named area against the position
        when: >-
          given(area) and given(x_from_aft) and not given(adjacent_area) and not leads_astern
          and given(bow_boundary) and given(bow_intermediate_boundary) and given(stern_boundary)
        otherwise: The member does not give both one area and a position between known boundaries.
        actual: area
        required: hull_region
        holds: >-
          hull_region == (area == "B" ? "B" : one_of(area, "BIi", "BIl", "BIb") ? "BI" : one_of(area, "Mi", "Ml", "Mb") ? "M" : "S")
        unmet: refer-to-society
        reason: x_from_aft puts the member in another region than its area, which was used. Mend one, or give adjacent_area.
    examples:
      - for: plate
        from: hull-with-boundaries
        given: { x_from_aft: 110, height_above_base: 2 }
        expect: { hull_area: B }
        source: The text
      - for: plate
        from: hull-with-boundaries
        given: { x_from_aft: 80, height_above_base: 8.6 }
        expect: { hull_area: BIi }
        source: The text
      - for: plate
        from: hull-with-boundaries
        given: { x_from_aft: 60, height_above_base: 4.5, icebelt_depth: 1.5 }
        expect: { hull_area: Mi }
        source: The text
      - for: plate
        from: hull-with-boundaries
        given: { x_from_aft: 10, height_above_base: 4.4, icebelt_depth: 1.5, shell_inclination: 7 }
        expect: { hull_area: Sl }
        source: The text
      - for: plate
        from: hull-with-boundaries
        given: { x_from_aft: 80, height_above_base: 0, icebelt_depth: 1.5, shell_inclination: 3 }
        expect: { hull_area: BIb }
        source: The text
      - for: plate
        from: hull-with-boundaries
        given: { x_from_aft: 60, height_above_base: 3 }
        expect: { hull_area: not-held }
        source: The text
      - for: plate
        from: hull-with-boundaries
        given: { x_from_aft: 107, height_above_base: 9.1, bow_top_height: 2 }
        expect: { hull_area: B }
        source: The text
      - for: plate
        from: hull-with-boundaries
        given: { x_from_aft: 107, height_above_base: 9.2, bow_top_height: 2 }
        expect: { hull_area: not-applicable }
        source: The text
      - for: plate
        from: hull-with-boundaries
        given: { x_from_aft: 60, height_above_base: 9, icebelt_top_height: 1.5 }
        expect: { above_hull_areas: false, hull_area: Mi }
        source: The text
      - for: plate
        from: hull-with-boundaries
        given: { x_from_aft: 60, height_above_base: 9.5, icebelt_top_height: 1.5, adjacent_area: Mi }
        expect: { above_hull_areas: true, located_area: Mi }
        source: The text
      - for: plate
        from: hull-with-boundaries
        given: { x_from_aft: 121, height_above_base: 9.7, bow_top_height: 2 }
        expect: { above_hull_areas: true }
        source: The text
      - for: plate
        given: { length: 120, bow_boundary: 26, bow_intermediate_boundary: 45, stern_boundary: 22, x_from_aft: 110, area: Mi }
        checks: { area_position: refer-to-society }
        source: The text
      - for: plate
        given: { length: 120, bow_boundary: 26, bow_intermediate_boundary: 45, stern_boundary: 22, x_from_aft: 80, area: BIl }
        checks: { area_position: pass }
        source: The text
      - for: plate
        given: { draught: 6, lower_ice_draught: 7.65, height_above_base: 5 }
        expect: { in_icebelt: refer-to-society }
        source: The draughts are swapped
      - { for: ship, given: { length: 120, waterline_length: 125 }, checks: { ice_rule_length: pass }, source: The symbols of Sec 2 }
      - { for: ship, given: { length: 119, waterline_length: 125 }, checks: { ice_rule_length: fail }, source: The symbols of Sec 2 }

  - id: hull-ice-waterlines
    clause: "Sec 2, 1.1.2"
    title: Ice waterlines
    text: The upper and lower ice waterlines are those of Sec 1, 1.3.
    treatment: definition

  - id: bow-boundary
    clause: "Sec 2, 1.1.3"
    title: Aft boundary of the bow region
    text: The bow region ends aft of the foot of the stem line, and within 0.45 L_ui of the fore end.
    checks:
      bow_boundary_forward_limit:
        title: Bow region reaches the foot of the stem line
        unit: m
        when: given(bow_boundary)
        otherwise: No bow_boundary is given, so it is confirmed with the extent of the hull areas.
        actual: bow_boundary
        at_least: stem_foot
      bow_boundary_aft_limit:
        title: Bow region ends within 0.45 L_ui
        unit: m
        when: given(bow_boundary)
        otherwise: No bow_boundary is given, so it is confirmed with the extent of the hull areas.
        actual: bow_boundary
        at_most: 0.45 * length
    examples:
      - given: { length: 120, bow_boundary: 54, stem_foot: 17 }
        checks: { bow_boundary_forward_limit: pass, bow_boundary_aft_limit: pass }
        source: The text
      - given: { length: 120, bow_boundary: 55, stem_foot: 56 }
        checks: { bow_boundary_forward_limit: fail, bow_boundary_aft_limit: fail }
        source: The text

  - id: bottom-boundary
    clause: "Sec 2, 1.1.4"
    title: Boundary of the bottom areas
    text: The bottom ends where the shell slopes at 7° to the horizontal, in whichever direction.
    for: [plate, frame, primary_member]
    values:
      on_flat_of_bottom: { title: Lies in a bottom area, internal: true, formula: shell_inclination < 7 }
    examples:
      - for: plate
        given: { shell_inclination: 6.9 }
        expect: { on_flat_of_bottom: true }
        source: The text

  - id: icebreaker-stern-boundary
    clause: "Sec 2, 1.1.6"
    title: Stern region of an icebreaker
    text: An icebreaker's stern region starts 0.04 L_ui or more ahead of the aft end of the parallel side.
    applies: { icebreaker: true }
    checks:
      stern_boundary_limit:
        title: Forward boundary of the stern region
        unit: m
        when: given(stern_boundary)
        otherwise: No stern_boundary is given, so it is confirmed with the extent of the hull areas.
        actual: stern_boundary
        at_least: parallel_side_aft_end + 0.04 * length
    examples:
      - given: { icebreaker: true, length: 120, parallel_side_aft_end: 16, stern_boundary: 20.8 }
        checks: { stern_boundary_limit: pass }
        source: The text
      - given: { icebreaker: true, length: 120, parallel_side_aft_end: 16, stern_boundary: 20.7 }
        checks: { stern_boundary_limit: fail }
        source: The text

  - id: bow-angle-guidance
    clause: "Sec 2, 1.2.1"
    title: Guidance on the bow angles
    text: Tab 2 advises the greatest stem angle and bow waterline angle for each class.
    checks:
      stem_angle_guidance:
        title: Stem angle (guidance)
        unit: deg
        actual: stem_angle
        at_most: bow_angles("stem", polar_class)
        unmet: manual
        reason: The stem is steeper than Tab 2 advises. This is guidance, not a requirement.
      waterline_angle_guidance:
        title: Waterline angle at the bow (guidance)
        unit: deg
        when: given(bow_waterline_angle)
        otherwise: This is guidance, and no bow_waterline_angle is given.
        actual: bow_waterline_angle
        at_most: bow_angles("waterline", polar_class)
        unmet: manual
        reason: The bow is fuller than Tab 2 advises. This is guidance, not a requirement.
    examples:
      - given: { polar_class: PC4, stem_angle: 30, bow_waterline_angle: 31 }
        checks: { stem_angle_guidance: pass, waterline_angle_guidance: manual }
        source: The text
      - given: { polar_class: PC2, stem_angle: 26, bow_waterline_angle: 30 }
        checks: { stem_angle_guidance: manual, waterline_angle_guidance: pass }
        source: The text

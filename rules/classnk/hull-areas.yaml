format: 1
topic: hull/areas
applies: { polar_class_ship: true }
clauses:
  - id: hull-areas
    clause: "Annex 1, 1.2.3"
    title: Hull areas
    text: >-
      Along the ship lie the bow, bow intermediate, midbody and stern areas. The last three divide into a bottom,
      where the shell slopes less than 7°, a lower area up to 1.5 m below the LIWL, and the icebelt. A member gives
      its area, or its position.
    for: [plate, frame, primary_member]
    values:
      area_length: { for: ship, title: Length for the hull areas, symbol: L_UIWL, unit: m, internal: true, formula: waterline_length }
      works_astern:
        for: ship
        title: Works astern in ice
        internal: true
        cases:
          - { when: double_ended, formula: "true" }
          - when: given(stern_stations) and not given(icebreaking_astern)
            formula: "true"
            assume: The ship lists stern_stations, so it is taken to work astern in ice.
          - formula: icebreaking_astern
      belt_height:
        for: ship
        title: Top of the icebelt above the upper ice waterline
        symbol: x
        unit: m
        internal: true
        formula: 'one_of(polar_class, "PC1", "PC2", "PC3", "PC4") ? 1.5 : 1.0'
      above_ice_belt:
        title: The member lies above the strengthened areas
        internal: true
        where:
          d: { symbol: d, unit: m, title: Distance aft of the stem, formula: "max(length - x_from_aft, 0)" }
          top:
            title: Top of the area above the upper ice waterline
            unit: m
            cases:
              - { when: d < bow_area_end, formula: "interpolate(d, 0, 2.0, bow_area_end, belt_height)" }
              - formula: belt_height
        formula: not given(area) and given(x_from_aft) and height_above_base > draught + top
      in_icebelt:
        { title: Lies no lower than the foot of the icebelt, internal: true, formula: height_above_base >= lower_ice_draught - 1.5 }
      own_area:
        title: Hull area where the member lies
        internal: true
        where:
          d: { symbol: d, unit: m, title: Distance aft of the stem, formula: length - x_from_aft }
          icebelt: in_icebelt
          bottom: shell_inclination < 7
          clear_of_stern:
            cases:
              - when: x_from_aft < stern_area_end
                refer: the bow intermediate and stern areas overlap here. Give one as the area, and the other as adjacent_area
              - formula: true
        cases:
          - { when: given(area) or not given(x_from_aft), formula: area }
          - { when: above_ice_belt, not_applicable: the member lies above the ice-strengthened areas }
          - { when: d <= bow_area_end, formula: '"B"' }
          - { when: d <= bow_intermediate_end and clear_of_stern, formula: 'icebelt ? "BIi" : (bottom ? "BIb" : "BIl")' }
          - when: works_astern
            refer: the Society sets the aft hull areas of a ship that works astern in ice. Give the member's agreed area
          - { when: x_from_aft <= stern_area_end, formula: 'icebelt ? "Si" : (bottom ? "Sb" : "Sl")' }
          - formula: 'icebelt ? "Mi" : (bottom ? "Mb" : "Ml")'
    checks:
      astern_areas:
        for: ship
        title: Aft hull areas for working astern
        applies: { works_astern: true }
        manual: The aft members have the hull areas that the Society has agreed for working astern in ice.
    errata:
      - printed: the icebelt ends 1.5 m or 1.0 m above the LIWL
        used: above the UIWL
        why: Items (2) to (4) measure the top of the same areas from the UIWL.
        affects: [belt_height]
    examples:
      - given: &ship
          { polar_class: PC5, length: 120, draught: 8, lower_ice_draught: 6, bow_boundary: 26,
            bow_intermediate_boundary: 45, stern_boundary: 22, x_from_aft: 107, height_above_base: 9.5 }
        for: plate
        expect: { own_area: B, belt_height: 1.0 }
        source: halfway along the bow its top is 8 + 1.5 m
      - { for: plate, given: { <<: *ship, height_above_base: 9.6 }, expect: { own_area: not-applicable } }
      - { for: plate, given: { <<: *ship, x_from_aft: 80, height_above_base: 4.5 }, expect: { own_area: BIi } }
      - { for: plate, given: { <<: *ship, x_from_aft: 80, height_above_base: 4.4, shell_inclination: 80 }, expect: { own_area: BIl } }
      - { for: plate, given: { <<: *ship, x_from_aft: 80, height_above_base: 0, shell_inclination: 0 }, expect: { own_area: BIb } }
      - for: plate
        given: { <<: *ship, stern_boundary: 78, x_from_aft: 76, height_above_base: 7 }
        expect: { own_area: refer-to-society }
      - { for: frame, given: { <<: *ship, x_from_aft: 60, height_above_base: 9.1 }, expect: { own_area: not-applicable } }
      - { for: frame, given: { <<: *ship, x_from_aft: 60, height_above_base: 9.4, polar_class: PC4 }, expect: { own_area: Mi } }
      - { for: plate, given: { <<: *ship, x_from_aft: 60, height_above_base: 0.2, shell_inclination: 7 }, expect: { own_area: Ml } }
      - { for: plate, given: { <<: *ship, x_from_aft: 60, height_above_base: 0.1, shell_inclination: 6 }, expect: { own_area: Mb } }
      - { for: plate, given: { <<: *ship, x_from_aft: 10, height_above_base: 7 }, expect: { own_area: Si } }
      - { for: plate, given: { <<: *ship, x_from_aft: 10, height_above_base: 3, shell_inclination: 30 }, expect: { own_area: Sl } }
      - { for: plate, given: { <<: *ship, x_from_aft: 20, height_above_base: 0, shell_inclination: 0 }, expect: { own_area: Sb } }
      - for: plate
        given: { <<: *ship, x_from_aft: 10, height_above_base: 7, icebreaking_astern: true }
        until: "2017-1"
        expect: { own_area: refer-to-society }
      - for: plate
        given: { <<: *ship, x_from_aft: 10, height_above_base: 7, icebreaking_astern: true }
        since: "2017-1"
        expect: { own_area: not-held }

  - id: bow-area
    clause: "Annex 1, 1.2.3(1)"
    title: Bow area
    text: >-
      The bow ends where the waterline angle falls to 10°. It need not reach beyond 0.45 of the length, but always
      takes in the point where the line of the stem meets the baseline. Its top is 2.0 m over the UIWL right forward,
      and slopes down to meet the top of the icebelt.
    values:
      bow_area_end:
        title: Aft boundary of the bow area, from the stem
        unit: m
        internal: true
        cases:
          - { when: given(ten_degree_point), formula: least_bow_area_end }
          - formula: bow_boundary
      least_bow_area_end:
        title: Bow boundary by the definition
        unit: m
        internal: true
        where:
          limit: { title: Greatest length that the bow needs, unit: m, formula: fp_offset + 0.45 * area_length }
        cases:
          - { when: given(ten_degree_point), formula: "max(stem_foot, min(ten_degree_point, limit))" }
          - formula: stem_foot
            assume: With no ten_degree_point, bow_boundary is taken to reach as far aft as the waterline angle asks.
    checks:
      bow_extent:
        title: Length of the bow area
        unit: m
        when: given(bow_boundary)
        otherwise: the ship declares no bow boundary
        actual: bow_boundary
        at_least: least_bow_area_end
    examples:
      - { given: { ten_degree_point: 30, stem_foot: 17, length: 120, waterline_length: 124, fp_offset: 0.5 }, expect: { bow_area_end: 30 } }
      - { given: { ten_degree_point: 12, stem_foot: 17, length: 120, waterline_length: 124, fp_offset: 0.5 }, expect: { bow_area_end: 17 } }
      - given: { ten_degree_point: 60, stem_foot: 17, waterline_length: 124, fp_offset: 0.5 }
        until: "2020-2"
        expect: { bow_area_end: 56.3 }
      - { given: { ten_degree_point: 60, stem_foot: 17, length: 120 }, since: "2020-2", expect: { bow_area_end: 54 } }
      - { given: { bow_boundary: 15, stem_foot: 17 }, checks: { bow_extent: fail } }

  - id: bow-intermediate-area
    clause: "Annex 1, 1.2.3(2)"
    title: Bow intermediate area
    text: It runs from the bow to 0.04 of the length aft of where the waterline angle reaches 0°.
    values:
      bow_intermediate_end:
        title: Aft boundary of the bow intermediate area, from the stem
        unit: m
        internal: true
        cases:
          - { when: given(zero_degree_point), formula: zero_degree_point + 0.04 * area_length }
          - formula: bow_intermediate_boundary
            assume: With no zero_degree_point, bow_intermediate_boundary is taken to meet the definition.
    checks:
      bow_intermediate_extent:
        title: Length of the bow intermediate area
        unit: m
        when: given(bow_intermediate_boundary) and given(zero_degree_point)
        otherwise: there is no declared boundary to compare with the point of 0°
        actual: bow_intermediate_boundary
        at_least: bow_intermediate_end
    examples:
      - { given: { zero_degree_point: 40, waterline_length: 124 }, until: "2020-2", expect: { bow_intermediate_end: 44.96 } }
      - given: { zero_degree_point: 40, length: 120, bow_intermediate_boundary: 44 }
        since: "2020-2"
        expect: { bow_intermediate_end: 44.8 }
        checks: { bow_intermediate_extent: fail }

  - id: stern-area
    clause: "Annex 1, 1.2.3(3)"
    title: Stern area
    text: >-
      It covers 70% of the way from the aft perpendicular to the greatest breadth at the UIWL, and never less than 0.15
      of the length.
    values:
      stern_area_end:
        title: Forward boundary of the stern area, from the aft end
        unit: m
        internal: true
        cases:
          - { when: given(greatest_breadth_point), formula: least_stern_area_end }
          - formula: stern_boundary
      least_stern_area_end:
        title: Stern boundary by the definition
        unit: m
        internal: true
        where:
          general:
            unit: m
            cases:
              - { when: given(greatest_breadth_point), formula: "max(0.7 * greatest_breadth_point, 0.15 * area_length)" }
              - formula: 0.15 * area_length
                assume: With no greatest_breadth_point, stern_boundary is taken to cover 70% of the way to it.
        formula: general
    checks:
      stern_extent:
        title: Length of the stern area
        unit: m
        when: given(stern_boundary)
        otherwise: the ship declares no stern boundary
        actual: stern_boundary
        at_least: least_stern_area_end
    examples:
      - { given: { greatest_breadth_point: 40, length: 120, waterline_length: 124 }, expect: { stern_area_end: 28 } }
      - { given: { greatest_breadth_point: 20, waterline_length: 124 }, until: "2020-2", expect: { stern_area_end: 18.6 } }
      - { given: { greatest_breadth_point: 20, length: 120 }, since: "2020-2", expect: { stern_area_end: 18 } }
      - { given: { stern_boundary: 17, length: 120, waterline_length: 124 }, checks: { stern_extent: fail } }
      - given: { icebreaker: true, greatest_breadth_point: 30, parallel_side_aft_end: 30, waterline_length: 124, rule_length: 122 }
        since: "2017-1"
        until: "2020-2"
        expect: { stern_area_end: 34.88 }
      - given: { icebreaker: true, greatest_breadth_point: 30, parallel_side_aft_end: 30, length: 120 }
        since: "2020-2"
        expect: { stern_area_end: 34.8 }

  - id: terms
    clause: "Annex 1, 1.2.4"
    title: Waterline angle
    text: The waterline angle lies between the ship's fore-and-aft line and the tangent to the side at the waterline.
    treatment: definition

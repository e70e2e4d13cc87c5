format: 1
applies: { polar_rules_apply: true }
topic: hull/girder
clauses:
  - id: ramming-scenario
    clause: "Sec 2, 5.1.1"
    title: Application of the longitudinal strength rules
    text: The hull girder is designed for ramming with the bow, unless the stem angle is 80° or more.
    values:
      ramming_applies: { title: Ramming is a design scenario, internal: true, formula: stem_angle < 80 }
    examples:
      - given: { stem_angle: 79.9 }
        expect: { ramming_applies: true }
        source: The text
      - given: { stem_angle: 80 }
        expect: { ramming_applies: false, vertical_ice_force: not-applicable }
        source: The text

  - id: girder-load-combination
    clause: "Sec 2, 5.1.2"
    title: Combination of loads
    text: Ice loads are added to still-water loads alone. Bending stress, shear stress and buckling are checked along the hull.
    treatment: definition

  - id: vertical-ice-force
    clause: "Sec 2, 5.2.1"
    title: Design vertical ice force at the bow
    text: The bow's exponent and length are given, or fitted through two points of its waterline.
    applies: { ramming_applies: true }
    values:
      bow_is_fitted:
        title: The bow's shape is fitted through two points
        internal: true
        cases:
          - when: not (given(bow_point_1_x) or given(bow_point_1_y) or given(bow_point_2_x) or given(bow_point_2_y))
            formula: "false"
          - when: given(bow_exponent)
            formula: "false"
            note: bow_exponent is given, so the two points on the bow are not used.
          - when: max(bow_point_1_x, bow_point_2_x) >= length or bow_point_1_x == bow_point_2_x
            refer: The two points on the bow must lie at different distances from the aft end, both aft of the stem.
          - when: 2 * max(bow_point_1_y, bow_point_2_y) > breadth
            refer: A point on the bow lies outside the ship's half breadth.
          - formula: "true"
      bow_shape_exponent:
        title: Bow shape exponent
        symbol: c_eb
        where:
          fit: ln(bow_point_2_y / bow_point_1_y) / ln((length - bow_point_2_x) / (length - bow_point_1_x))
        cases:
          - { when: not bow_is_fitted, formula: bow_exponent }
          - { when: 0 <= fit <= 1, formula: fit }
          - refer: The two points give a bow shape exponent outside 0 to 1, which no formula covers.
      bow_shape_length:
        title: Bow length
        symbol: L_B
        unit: m
        cases:
          - { when: bow_shape_exponent == 0, not_applicable: The force on a landing craft bow does not depend on its length. }
          - when: not bow_is_fitted and given(length) and bow_length >= length
            refer: The bow is no shorter than the ship. Check bow_length.
          - { when: not bow_is_fitted, formula: bow_length }
          - formula: (length - bow_point_2_x) * (2 * bow_point_2_y / breadth)^(-1 / bow_shape_exponent)
      C_11:
        title: Bow form coefficient
        symbol: C_11
        internal: true
        cases:
          - when: bow_shape_exponent == 1
            formula: (breadth / (2 * bow_shape_length))^0.9 / tan(stem_angle)^1.8
          - when: bow_shape_exponent == 0
            formula: breadth^0.9 / tan(stem_angle)^0.9
          - formula: >-
              (breadth / (bow_shape_length^bow_shape_exponent * (1 + bow_shape_exponent)))^0.9
              / tan(stem_angle)^(0.9 * (1 + bow_shape_exponent))
      vertical_ice_force:
        title: Design vertical ice force at the bow
        symbol: F_IB
        unit: kN
        where:
          D: { symbol: Δ_ui, unit: t, formula: "max(displacement, 10000)" }
          C_12: { symbol: C_12, unit: kN/m, formula: 10 * waterplane_area }
          F_IB1: { symbol: F_IB1, unit: kN, formula: 1.505 * C_11^0.15 * C_12^0.35 * sin(stem_angle)^0.2 * D^0.5 * C_L }
          F_IB2: { symbol: F_IB2, unit: kN, formula: 1200 * C_F }
        cases:
          - { when: not ramming_applies, not_applicable: Ramming is no design scenario for a stem angle of 80° or more. }
          - { when: stem_angle == 0, refer: The ramming force needs a stem angle above 0°. }
          - formula: min(F_IB1, F_IB2)
    examples:
      - from: ramming-hull
        given: { bow_exponent: 1, bow_length: 28 }
        expect: { vertical_ice_force: 22224.7 }
        source: Separate arithmetic
      - from: ramming-hull
        given: { displacement: 8000, bow_exponent: 0.6, bow_length: 28 }
        expect: { vertical_ice_force: 22435.5 }
        source: Separate arithmetic
      - from: ramming-hull
        given: { bow_exponent: 0 }
        expect: { vertical_ice_force: 25404 }
        source: Separate arithmetic
      - from: ramming-hull
        given: { polar_class: PC7, bow_exponent: 0, water: brackish }
        expect: { vertical_ice_force: 8028 }
        source: The text
      - from: ramming-hull
        given: { bow_point_1_x: 115, bow_point_1_y: 4, bow_point_2_x: 100, bow_point_2_y: 9 }
        expect: { bow_shape_exponent: 0.584963, bow_shape_length: 27.5309, vertical_ice_force: 25404 }
        source: Separate arithmetic
      - from: ramming-hull
        given: { bow_point_1_x: 115, bow_point_1_y: 1, bow_point_2_x: 100, bow_point_2_y: 9 }
        expect: { vertical_ice_force: refer-to-society }
        source: The text
      - given: { length: 120, bow_exponent: 0.5, bow_point_1_x: 110, bow_point_1_y: 5 }
        expect: { bow_shape_exponent: 0.5 }
        source: The text
      - given: { length: 120, stem_angle: 24, bow_exponent: 1, bow_length: 240 }
        expect: { bow_shape_length: refer-to-society }
        source: The bow is longer than the ship

  - id: ice-bending-moment
    clause: "Sec 2, 5.2.2"
    title: Design vertical ice bending moment
    text: The moment sags the hull. Its distribution is reversed for a double-ended ship.
    applies: { ramming_applies: true }
    for: section
    values:
      section_position:
        title: Position of the section along the length
        symbol: r
        internal: true
        cases:
          - { when: x_from_aft > length, refer: The section lies forward of the stem. Check x_from_aft. }
          - formula: x_from_aft / length
      C_H1:
        title: Distribution factor of the moment
        symbol: C_H1
        internal: true
        formula: "double_ended ? C_H1_either_end : moment_distribution(section_position)"
      C_H1_either_end:
        title: Distribution factor for ramming with either end
        symbol: C_H1
        internal: true
        formula: max(moment_distribution(section_position), moment_distribution(1 - section_position))
      ice_bending_moment:
        title: Design vertical ice bending moment
        symbol: M_I
        unit: kN·m
        formula: -0.1 * C_H1 * length * vertical_ice_force / sin(stem_angle)^0.2
    errata:
      - printed: the distribution is reversed for double-ended ships
        used: the greater of the plain and the reversed distribution
        why: Such a ship rams with either end, so the reversed curve adds to the cases and replaces none.
        affects: [C_H1_either_end]
    examples:
      - for: section
        from: ramming-hull
        given: { bow_exponent: 0, x_from_aft: 30 }
        expect: { ice_bending_moment: -182470 }
        source: Separate arithmetic
      - for: section
        from: ramming-hull
        given: { bow_exponent: 0, x_from_aft: 30, double_ended: true }
        expect: { ice_bending_moment: -313848 }
        source: Separate arithmetic
      - for: section
        from: ramming-hull
        given: { bow_exponent: 0, x_from_aft: 84, double_ended: true }
        expect: { ice_bending_moment: -364939 }
        source: Separate arithmetic
      - for: section
        from: ramming-hull
        given: { bow_exponent: 0, x_from_aft: 100 }
        expect: { ice_bending_moment: -228695 }
        source: Separate arithmetic
      - for: section
        from: ramming-hull
        given: { bow_exponent: 0, x_from_aft: 117 }
        expect: { ice_bending_moment: -54740.9 }
        source: Separate arithmetic

  - id: ice-shear-force
    clause: "Sec 2, 5.2.3"
    title: Design vertical ice shear force
    applies: { ramming_applies: true }
    for: section
    values:
      ice_shear_positive:
        title: Positive design ice shear force
        symbol: Q_I+
        unit: kN
        formula: shear_distribution(section_position, "positive") * vertical_ice_force
      ice_shear_negative:
        title: Negative design ice shear force
        symbol: Q_I−
        unit: kN
        formula: shear_distribution(section_position, "negative") * vertical_ice_force
    checks:
      double_ended_shear:
        for: ship
        title: Shear force of a double-ended ship
        when: double_ended
        otherwise: The ship is not double-ended.
        manual: Only the moment is reversed in the text. The Society agrees the shear force for ramming with the other end.
    examples:
      - for: section
        from: ramming-hull
        given: { bow_exponent: 0, x_from_aft: 12 }
        expect: { ice_shear_positive: 0, ice_shear_negative: -6351 }
        source: Separate arithmetic
      - for: section
        from: ramming-hull
        given: { bow_exponent: 0, x_from_aft: 84 }
        expect: { ice_shear_positive: 8468, ice_shear_negative: -6351 }
        source: Separate arithmetic
      - for: section
        from: ramming-hull
        given: { bow_exponent: 0, x_from_aft: 102 }
        expect: { ice_shear_positive: 21170, ice_shear_negative: 0 }
        source: Separate arithmetic
      - for: section
        from: ramming-hull
        given: { bow_exponent: 0, x_from_aft: 114 }
        expect: { ice_shear_positive: 25404 }
        source: Separate arithmetic
      - given: { polar_class: PC3, stem_angle: 24, double_ended: true }
        checks: { double_ended_shear: manual }
        source: The text

format: 1
topic: inputs
clauses:
  - id: hull-form-heights
    clause: Input check
    title: Heights of the polar areas on a hull form
    text: With a hull form, the heights that only NR527's Fig 1 gives are taken from ClassNK, as the boundaries are.
    derives:
      bow_top_height:
        from: measured_draught
        formula: "2.0"
        assume: &heights The heights of the hull areas are taken by ClassNK's definition, because NR527's Fig 1 is not included.
      icebelt_top_height: { from: measured_draught, formula: rulebook.h_i, assume: *heights }
      icebelt_depth: { from: measured_draught, formula: "1.5", assume: *heights }
    examples:
      - under: bv
        given: { measured_draught: 7.5, polar_class: PC4 }
        expect: { bow_top_height: 2, icebelt_top_height: 1.5, icebelt_depth: 1.5 }
        source: ClassNK Annex 1, 1.2.3

  - id: hull-form-position
    clause: Input check
    title: A member's position on the hull form
    text: A member lies on the shell, and a typed inclination is within 5° of the shell's, on the same side of 7°.
    for: [plate, frame, primary_member]
    checks:
      hull_member_position:
        title: Position against the hull form
        fields: [x_from_aft, height_above_base, measured_off_hull]
        holds: given(region) and region == "rudder"
        reason: The hull form has no shell there. Correct the position, which runs from the aft end of length, and the baseline.
      hull_shell_inclination:
        title: Inclination of the shell against the hull form
        fields: [shell_inclination, measured_shell_inclination]
        where:
          typed: min(shell_inclination, 180 - shell_inclination)
        holds: abs(typed - measured_shell_inclination) <= 5 and not (typed < 7 and measured_shell_inclination >= 8)
        reason: The hull form gives another figure. Leave the typed one out, or correct the position.
    examples:
      - for: plate
        given: { x_from_aft: 119, height_above_base: 1, measured_off_hull: true, shell_inclination: 5, measured_shell_inclination: 9 }
        checks: { hull_member_position: fail, hull_shell_inclination: fail }
      - for: plate
        given:
          { x_from_aft: 0, height_above_base: 3, measured_off_hull: true, region: rudder, shell_inclination: 95,
            measured_shell_inclination: 88 }
        checks: { hull_member_position: pass, hull_shell_inclination: pass }

  - id: hull-form-stem
    clause: Input check
    title: The stem and the blunt bow on the hull form
    text: >-
      A plate within 0.3 m of the stem is a stem plate. So, under NR527 Sec 2, 9.1.1, is one whose shell stands at 30°
      or more to the centreline in the entrance.
    for: plate
    values:
      on_measured_stem: { formula: measured_aft_of_stem <= 0.3 }
      in_blunt_bow: { formula: measured_shell_waterline_angle >= 30 and measured_aft_of_entrance < 0 and measured_shell_inclination >= 7 }
    checks:
      hull_blunt_bow:
        title: Blunt bow against the hull form
        fields: [on_stem, measured_shell_waterline_angle]
        holds: on_stem or not in_blunt_bow
        reason: The shell there stands at 30° or more to the centreline. Leave on_stem out, or correct the position.
    examples:
      - given: &blunt
          { height_above_base: 6, measured_aft_of_stem: 3, measured_shell_waterline_angle: 31, measured_aft_of_entrance: -29, measured_shell_inclination: 45 }
        expect: { on_stem: true }
      - { given: { <<: *blunt, on_stem: false }, checks: { hull_blunt_bow: fail } }
      - { given: { <<: *blunt, on_stem: false, measured_shell_waterline_angle: 29 }, checks: { hull_blunt_bow: pass } }
      - { given: { <<: *blunt, measured_shell_waterline_angle: 29 }, expect: { on_stem: false } }

  - id: hull-form-region
    clause: Input check
    title: The Baltic region on the hull form
    text: >-
      The regions of 4.1.1 follow the borders of the parallel side at the member's own height. Plates are strengthened
      within the belt of 4.3.1 and on the stem of 4.7, and frames as far as 4.4.1 asks.
    for: [plate, frame, primary_member]
    values:
      region_along_hull:
        cases:
          - { when: measured_aft_of_entrance <= rulebook.region_overlap, formula: '"bow"' }
          - { when: measured_aft_of_parallel_side <= rulebook.region_overlap, formula: '"midbody"' }
          - formula: '"stern"'
      over_upper_waterline: { unit: m, formula: height_above_base - ship.draught }
      under_lower_waterline: { unit: m, formula: lower_ice_draught - height_above_base }
      plate_region_on_hull:
        for: plate
        where:
          below:
            unit: m
            cases:
              - { when: region_along_hull == "bow", formula: rulebook.belt_below_bow }
              - { when: region_along_hull == "midbody", formula: rulebook.belt_below_midbody }
              - formula: rulebook.belt_below_stern
          upper_top: { unit: m, formula: "if_applicable(rulebook.upper_bow_belt_top, 0)" }
          # The flare angle ψ is the shell's inclination.
          is_stem: on_measured_stem or has_stem_supports or in_blunt_bow and measured_shell_inclination >= 75
        cases:
          - { when: is_stem and (over_upper_waterline <= 0.75 or over_upper_waterline <= upper_top), formula: '"stem"' }
          - when: over_upper_waterline > rulebook.belt_above
            formula: >-
              over_upper_waterline <= upper_top and from_stem <= rulebook.upper_bow_belt_length
              ? "upper bow" : "unstrengthened"
          - { when: under_lower_waterline <= below, formula: region_along_hull }
          - { when: baltic_class == "IA Super" and measured_aft_of_forefoot <= 5 * spacing, formula: '"forefoot"' }
          - formula: '"unstrengthened"'
      framing_region_on_hull:
        for: frame
        where:
          above: { unit: m, formula: 'region_along_hull == "bow" ? rulebook.framing_above_bow : rulebook.framing_above_aft' }
          below:
            unit: m
            cases:
              - { when: region_along_hull == "bow", formula: "if_applicable(rulebook.framing_below_bow, lower_ice_draught)" }
              - { when: region_along_hull == "midbody", formula: rulebook.framing_below_midbody }
              - formula: rulebook.framing_below_stern
          reach: { title: How far a transverse frame runs from its position, unit: m, formula: "given(span) and framing_angle > 0 ? span / 2 : 0" }
        formula: >-
          over_upper_waterline <= above + reach and under_lower_waterline <= below + reach ? region_along_hull : "unstrengthened"
    derives:
      region: { for: plate, from: measured_aft_of_entrance, formula: plate_region_on_hull }
    checks:
      hull_stem_region:
        for: plate
        title: Named region against the stem of the hull form
        fields: [region, measured_aft_of_stem]
        holds: region == "stem" or plate_region_on_hull != "stem"
        reason: The plate lies on the stem or a blunt bow. Leave region out, or correct the position.
    examples:
      - under: fsicr
        for: plate
        given: &baltic
          { baltic_class: IA, rule_length: 120, service_speed: 14, draught: 7.5, lower_ice_draught: 5, x_from_aft: 90,
            height_above_base: 6, measured_aft_of_stem: 30, measured_aft_of_entrance: 4.7, measured_aft_of_parallel_side: -60,
            measured_aft_of_forefoot: 2, measured_shell_waterline_angle: 0, measured_shell_inclination: 90, spacing: 0.4 }
        expect: { region: bow }
        source: 4.1.1 gives an overlap of 0.04 × 120 = 4.8 m
      - { under: fsicr, for: plate, given: { <<: *baltic, measured_aft_of_entrance: 4.9 }, expect: { region: midbody } }
      - under: fsicr
        for: plate
        given: { <<: *baltic, measured_aft_of_entrance: 70, measured_aft_of_parallel_side: 5, height_above_base: 4.3 }
        expect: { region: stern }
      - { under: fsicr, for: plate, given: { <<: *baltic, height_above_base: 4 }, expect: { region: unstrengthened } }
      - { under: fsicr, for: plate, given: { <<: *baltic, height_above_base: 1, baltic_class: IA Super }, expect: { region: forefoot } }
      - under: fsicr
        for: plate
        given: { <<: *baltic, height_above_base: 9, x_from_aft: 100, service_speed: 18 }
        expect: { region: upper bow }
      - under: fsicr
        for: plate
        given: { <<: *baltic, measured_aft_of_stem: 0.1, region: bow }
        checks: { hull_stem_region: fail }

  - id: hull-form-framing-region
    clause: Input check
    title: Framing on the hull form
    text: A stringer or web frame belongs to the Baltic region of the frames that it carries, whatever its own height.
    values:
      framing_region_on_hull: { for: primary_member, formula: region_along_hull }
    examples:
      - { under: fsicr, for: frame, given: { <<: *baltic, height_above_base: 3.5 }, expect: { region: bow } }
      - { under: fsicr, for: frame, given: { <<: *baltic, height_above_base: 3.3 }, expect: { region: unstrengthened } }
      - under: fsicr
        for: frame
        given: { <<: *baltic, height_above_base: 3.3, span: 2, framing_angle: 90 }
        expect: { region: bow }
      - { under: fsicr, for: frame, given: { <<: *baltic, height_above_base: 3.6, measured_aft_of_entrance: 9 }, expect: { region: unstrengthened } }
      - under: fsicr
        for: frame
        given: { <<: *baltic, height_above_base: 4.1, measured_aft_of_entrance: 70, measured_aft_of_parallel_side: 5 }
        expect: { region: stern }
      - { under: fsicr, for: primary_member, given: { <<: *baltic, height_above_base: 1 }, expect: { region: bow } }

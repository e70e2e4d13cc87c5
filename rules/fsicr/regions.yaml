format: 1
topic: hull/areas
clauses:
  - id: hull-regions
    clause: "4.1.1"
    title: Hull regions
    text: >-
      The bow region ends a little aft of where the flat of side begins, and the midbody as far aft of where it ends.
      The stern region is the rest. The boundaries follow the outline of the flat of side, so they shift with height.
    values:
      region_overlap:
        title: Distance of each region boundary aft of the border of the flat of side
        symbol: Δx
        unit: m
        formula: 'min(0.04 * rule_length, one_of(baltic_class, "IA Super", "IA") ? 6 : 5)'
      bow_region_end:
        title: Aft end of the bow region, from the stem at this waterline
        symbol: x_bow
        unit: m
        for: waterline
        formula: bow_length + region_overlap
      midbody_region_end:
        title: Aft end of the midbody region, from the stem at this waterline
        symbol: x_mid
        unit: m
        for: waterline
        formula: bow_length + parallel_length + region_overlap
      hull_area:
        title: Hull region
        for: [plate, frame, primary_member]
        cases:
          # Only the most loaded region is safe to infer: the polar Mi can lie in this bow, and Si in this midbody.
          - when: not given(region) and given(area) and one_of(area, "B", "BIi")
            formula: '"bow"'
            assume: A member in polar area B or BIi that has no region is in the bow region, and is no part of the stem (4.7).
          - formula: region
    examples:
      - for: waterline
        given: { baltic_class: IA, rule_length: 120, bow_length: 30, parallel_length: 60 }
        expect: { region_overlap: 4.8, bow_region_end: 34.8, midbody_region_end: 94.8 }
      - { given: { baltic_class: IA, rule_length: 200 }, expect: { region_overlap: 6 } }
      - { given: { baltic_class: IB, rule_length: 200 }, expect: { region_overlap: 5 } }
      - { for: plate, given: { area: BIi }, expect: { hull_area: bow } }
      - { for: plate, given: { area: BIi, region: midbody }, expect: { hull_area: midbody } }
      - { for: frame, given: { area: Mi }, expect: { hull_area: missing-input } }

  - id: ice-belt
    clause: "4.3.1"
    title: Vertical extent of the ice belt
    text: >-
      The belt reaches past both ice waterlines by Table 4-5. IA Super adds a forefoot, plated like the bow. From 18 kn,
      IA Super and IA add an upper bow belt 2 m high, plated like the midbody; it is advised for any ship with a high bow wave.
    values:
      belt_above:
        { title: Ice belt above the UIWL, symbol: z_U, unit: m, formula: 'belt_extents(ice_class, "bow", "above UIWL")' }
      belt_below_bow:
        { title: "Ice belt below the LIWL, bow", symbol: "z_L,bow", unit: m, formula: 'belt_extents(ice_class, "bow", "below LIWL")' }
      belt_below_midbody:
        title: Ice belt below the LIWL, midbody
        symbol: z_L,mid
        unit: m
        formula: belt_extents(ice_class, "midbody", "below LIWL")
      belt_below_stern:
        title: Ice belt below the LIWL, stern
        symbol: z_L,stern
        unit: m
        formula: belt_extents(ice_class, "stern", "below LIWL")
      has_upper_bow_belt:
        title: The ship needs an upper bow belt
        internal: true
        formula: one_of(baltic_class, "IA Super", "IA") and service_speed >= 18
      upper_bow_belt_top:
        title: Top of the upper bow ice belt above the UIWL
        symbol: z_UB
        unit: m
        cases:
          - { when: has_upper_bow_belt, formula: belt_above + 2 }
          - not_applicable: &no-upper-belt only IA Super and IA need an upper bow belt, and only from 18 kn
      upper_bow_belt_length:
        title: Reach of the upper bow ice belt aft of the forward perpendicular
        symbol: l_UB
        unit: m
        cases:
          - { when: has_upper_bow_belt, formula: 0.2 * rule_length }
          - not_applicable: *no-upper-belt
      load_region:
        title: Region whose ice pressure applies
        for: plate
        internal: true
        cases:
          - { when: hull_area == "unstrengthened", not_applicable: the plate is outside the ice-strengthened shell }
          - { when: hull_area == "forefoot" and baltic_class != "IA Super", not_applicable: only IA Super strengthens the forefoot }
          - { when: hull_area == "upper bow" and not has_upper_bow_belt, not_applicable: *no-upper-belt }
          - { when: 'one_of(hull_area, "bow", "stem", "forefoot")', formula: '"bow"' }
          - { when: 'one_of(hull_area, "midbody", "upper bow", "rudder")', formula: '"midbody"' }
          - formula: '"stern"'
    checks:
      belt_top:
        title: Ice belt above the UIWL
        for: ice_belt
        unit: m
        actual: plating_above
        at_least: belt_extents(ice_class, region, "above UIWL")
      belt_bottom:
        title: Ice belt below the LIWL
        for: ice_belt
        unit: m
        actual: plating_below
        at_least: belt_extents(ice_class, region, "below LIWL")
      strengthening_extents:
        title: Extents of the ice strengthening
        when: not (any_of(ice_belts, region == "bow") and any_of(ice_belts, region == "midbody") and any_of(ice_belts, region == "stern"))
        otherwise: all three regions are checked under ice_belts
        manual: Plating and framing reach as far as Tables 4-5 and 4-6 ask. List the regions under ice_belts to have this computed.
      forefoot:
        title: Forefoot
        applies: { baltic_class: IA Super }
        manual: Below the belt, bow-region plating runs from the stem until five main frame spaces aft of where the profile leaves the keel line.
      upper_bow_belt:
        title: Upper bow ice belt
        when: has_upper_bow_belt
        otherwise: *no-upper-belt
        manual: Midbody-strength plating covers the 2 m above the belt, from the stem until 0.2 L or more aft of the forward perpendicular.
      belt_openings:
        title: Sidescuttles and bulwarks
        manual: The belt has no sidescuttles. Where the weather deck dips under its top, the bulwark and freeing ports are as strong as the belt.
    examples:
      - given: { baltic_class: IA Super, service_speed: 18, rule_length: 150 }
        expect:
          { belt_above: 0.6, belt_below_bow: 1.2, belt_below_midbody: 1.2, belt_below_stern: 1.0, upper_bow_belt_top: 2.6,
            upper_bow_belt_length: 30 }
        checks: { forefoot: manual, upper_bow_belt: manual, strengthening_extents: manual }
      - given: { baltic_class: IA, service_speed: 17.9 }
        expect: { belt_above: 0.5, belt_below_bow: 0.9, belt_below_midbody: 0.75, belt_below_stern: 0.75, upper_bow_belt_top: not-applicable }
      - given: { baltic_class: IC, service_speed: 22 }
        expect: { belt_above: 0.4, belt_below_bow: 0.7, belt_below_midbody: 0.6, belt_below_stern: 0.6, upper_bow_belt_length: not-applicable }
      - for: ice_belt
        given: { baltic_class: IA, region: bow, plating_above: 0.5, plating_below: 0.8 }
        checks: { belt_top: pass, belt_bottom: fail }
      - { for: plate, given: { baltic_class: IA Super, region: forefoot }, expect: { load_region: bow } }
      - { for: plate, given: { baltic_class: IA, region: forefoot }, expect: { load_region: not-applicable } }
      - { for: plate, given: { baltic_class: IA, service_speed: 20, region: upper bow }, expect: { load_region: midbody } }
      - { for: plate, given: { baltic_class: IB, region: upper bow }, expect: { load_region: not-applicable } }
      - { for: plate, given: { region: rudder }, expect: { load_region: midbody } }
      - { for: plate, given: { region: unstrengthened }, expect: { load_region: not-applicable } }

  - id: framing-extent
    clause: "4.4.1"
    title: Vertical extent of the strengthened framing
    text: >-
      Framing is strengthened past both ice waterlines by Table 4-6, and to the top of any upper bow belt. It may stop at a
      deck or tank boundary that falls short by 250 mm or less.
    values:
      framing_above_bow:
        title: Strengthened framing above the UIWL, bow
        symbol: z_U,bow
        unit: m
        where:
          z_table: framing_extents(ice_class, "bow", "above UIWL")
        formula: "has_upper_bow_belt ? max(z_table, upper_bow_belt_top) : z_table"
      framing_above_aft:
        title: Strengthened framing above the UIWL, midbody and stern
        symbol: z_U
        unit: m
        formula: framing_extents(ice_class, "midbody", "above UIWL")
      framing_below_bow:
        title: Strengthened framing below the LIWL, bow
        symbol: z_L,bow
        unit: m
        cases:
          - when: baltic_class == "IA Super"
            not_applicable: IA Super bow framing is strengthened all the way to the tank top, or past the top of the floors
          - formula: framing_extents(ice_class, "bow", "below LIWL")
      framing_below_midbody:
        title: Strengthened framing below the LIWL, midbody
        symbol: z_L,mid
        unit: m
        formula: framing_extents(ice_class, "midbody", "below LIWL")
      framing_below_stern:
        title: Strengthened framing below the LIWL, stern
        symbol: z_L,stern
        unit: m
        formula: framing_extents(ice_class, "stern", "below LIWL")
      load_region:
        title: Region whose ice pressure applies
        for: [frame, primary_member]
        internal: true
        cases:
          - { when: hull_area == "unstrengthened", not_applicable: the member is outside the strengthened framing }
          - { when: hull_area == "bow", formula: '"bow"' }
          - { when: 'one_of(hull_area, "midbody", "rudder")', formula: '"midbody"' }
          - formula: '"stern"'
    checks:
      framing_top:
        title: Strengthened framing above the UIWL
        for: ice_belt
        unit: m
        where:
          z_U: 'region == "bow" ? framing_above_bow : framing_extents(ice_class, region, "above UIWL")'
        actual: framing_above
        at_least: "deck_at_top ? z_U - 0.25 : z_U"
      framing_bottom:
        title: Strengthened framing below the LIWL
        for: ice_belt
        unit: m
        when: baltic_class != "IA Super" or region != "bow"
        otherwise: the tank top sets this limit; see bow_framing_depth
        where:
          z_L: framing_extents(ice_class, region, "below LIWL")
        actual: framing_below
        at_least: "deck_at_bottom ? z_L - 0.25 : z_L"
      bow_framing_depth:
        title: Depth of the strengthened bow framing
        applies: { baltic_class: IA Super }
        manual: Bow framing is strengthened all the way to the tank top, or past the top of the floors.
    examples:
      - given: { baltic_class: IA Super, service_speed: 15 }
        expect:
          { framing_above_bow: 1.2, framing_above_aft: 1.2, framing_below_bow: not-applicable, framing_below_midbody: 2.0,
            framing_below_stern: 1.6 }
        checks: { bow_framing_depth: manual }
      - given: { baltic_class: IA, service_speed: 19 }
        expect: { framing_above_bow: 2.5, framing_above_aft: 1.0, framing_below_bow: 1.6, framing_below_midbody: 1.3, framing_below_stern: 1.0 }
      - for: ice_belt
        given: { baltic_class: IB, region: midbody, framing_above: 0.75, deck_at_top: true, framing_below: 1.2 }
        checks: { framing_top: pass, framing_bottom: fail }
      - for: ice_belt
        given: { baltic_class: IA Super, service_speed: 20, region: bow, framing_above: 2 }
        checks: { framing_top: fail, framing_bottom: not-applicable }
      - { for: frame, given: { region: rudder }, expect: { load_region: midbody } }

format: 1
applies: { polar_rules_apply: true }
topic: hull/loads
clauses:
  - id: peak-pressure
    clause: "Sec 2, 4.5.2"
    title: Pressure concentration
    text: Peak pressure factors allow for the higher pressure on small parts of the patch. A grillage takes none.
    values:
      C_PP_transverse:
        for: plate
        title: Peak pressure factor of transversely framed plating
        symbol: C_PP
        internal: true
        formula: peak_pressure_factors("transversely framed plating", spacing)
      C_PP_longitudinal:
        for: plate
        title: Peak pressure factor of longitudinally framed plating
        symbol: C_PP
        internal: true
        formula: peak_pressure_factors("longitudinally framed plating", spacing)
      C_PM:
        for: frame
        title: Peak pressure factor of a transverse or bottom frame
        symbol: C_p
        internal: true
        cases:
          - { when: bottom_frame, formula: 'peak_pressure_factors("bottom frame", spacing)' }
          - { when: load_distributing_stringers, formula: 'peak_pressure_factors("frame with stringers", spacing)' }
          - formula: peak_pressure_factors("frame without stringers", spacing)
      C_PS:
        for: [frame, primary_member]
        title: Peak pressure factor of a longitudinal, stringer or web frame
        symbol: C_PS
        internal: true
        formula: peak_pressure_factors_longitudinals(web_frame_spacing / patch_width)
    examples:
      - for: plate
        given: { spacing: 0.4 }
        expect: { C_PP_transverse: 1.4, C_PP_longitudinal: 1.72 }
        source: The text
      - for: plate
        given: { spacing: 0.8 }
        expect: { C_PP_transverse: 1.2, C_PP_longitudinal: 1.5 }
        source: The text
      - for: frame
        given:
          { polar_class: PC5, displacement: 13687, area: Mi, spacing: 0.4, load_distributing_stringers: true,
            web_frame_spacing: 1 }
        expect: { C_PM: 1.2, C_PS: 1.16537 }
        source: Separate arithmetic
      - for: frame
        given: { polar_class: PC5, displacement: 13687, area: Mi, spacing: 0.7, web_frame_spacing: 2 }
        expect: { C_PM: 1.2, C_PS: 1 }
        source: The text
      - for: frame
        given: { polar_class: PC5, displacement: 13687, area: BIb, spacing: 0.4 }
        expect: { C_PM: 1 }
        source: The text

  - id: area-factor
    clause: "Sec 2, 4.6.1"
    title: Hull area factor
    text: >-
      The factor scales the load to each area: Tab 11 for POLAR CLASS ships, Tab 12 for icebreakers. A member that
      crosses a boundary takes the larger factor.
    for: [plate, frame, primary_member]
    values:
      tabled_area_factor:
        title: Factor of the member's own area
        symbol: C_AF,table
        internal: true
        cases:
          - { when: icebreaker, formula: "icebreaker_area_factors(own_area, polar_class)" }
          - formula: area_factors(own_area, polar_class)
      own_area_factor:
        title: Factor of the member's own area, or 0 where it needs no strengthening
        symbol: C_AF,own
        internal: true
        formula: if_applicable(tabled_area_factor, 0) * azimuth_coefficient
      other_area_factor:
        title: Factor of the member's second area, or 0 where it needs no strengthening
        symbol: C_AF,other
        internal: true
        formula: with(own_area_factor, own_area, other_area)
      largest_area_factor:
        title: Largest factor among the member's areas
        symbol: C_AF,max
        internal: true
        cases:
          - { when: given(on_transom) and on_transom, formula: "max(own_area_factor, other_area_factor, transom_area_factor)" }
          - { when: given(adjacent_area), formula: "max(own_area_factor, other_area_factor)" }
          - formula: own_area_factor
      hull_area:
        title: Governing hull area
        formula: "given(adjacent_area) and other_area_factor > own_area_factor ? other_area : own_area"
      area_factor:
        title: Hull area factor
        symbol: C_AF
        cases:
          - { when: member_load == "shallow", formula: shallow_area_factor }
          - { when: largest_area_factor > 0, formula: largest_area_factor }
          - not_applicable: This hull area needs no ice strengthening in this class.
      strengthened:
        title: Needs ice strengthening
        internal: true
        formula: if_applicable(largest_area_factor > 0 or takes_shallow_load, false)
      crosses_patches:
        title: Lies under both the bow's patch and the other
        internal: true
        formula: given(adjacent_area) and own_area_takes_bow_load != other_area_takes_bow_load
      leaves_bulb:
        title: Runs from the bulb into an icebelt that takes the bow's load
        internal: true
        formula: given(adjacent_area) and (own_area == "BIi" or other_area == "BIi") and not crosses_patches and member_load == "bulb"
      # Where both further loads act, each has an area factor of 1.00, so the greater force is named.
      second_load:
        title: Second design load on the member
        internal: true
        cases:
          - when: takes_shallow_load and member_load != "shallow" and (not crosses_patches or shallow_force > nonbow_force)
            formula: '"shallow"'
            note: A bottom member in shallow water takes the higher requirement of two loads. The pressure and patch listed are the first load's.
          - when: crosses_patches
            formula: '"nonbow"'
            note: A member that crosses out of the bow's load takes the higher requirement of both patches, each with the larger area factor.
          - when: leaves_bulb
            formula: '"bow"'
            note: A member that crosses from the bulb into the icebelt takes the higher requirement of the bulb's load and the bow's.
          - formula: '"none"'
    examples:
      - for: plate
        given: { polar_class: PC5, area: Mi }
        expect: { area_factor: 0.5 }
        source: The text
      - for: plate
        given: { polar_class: PC5, icebreaker: true, area: Si }
        expect: { area_factor: 0.8 }
        source: The text
      - for: plate
        given: { polar_class: PC5, area: Mb }
        expect: { area_factor: not-applicable }
        source: The text
      - for: plate
        given: { polar_class: PC5, area: Mb, shallow_water: true }
        expect: { area_factor: 1.0 }
        source: The text
      - for: plate
        given: { polar_class: PC5, area: Mb, adjacent_area: Ml }
        expect: { area_factor: 0.3, hull_area: Ml }
        source: The text
      - for: plate
        given: { polar_class: PC5, area: BIi, adjacent_area: Mi }
        expect: { area_factor: 0.8, hull_area: BIi, second_load: none }
        source: The text
      - for: plate
        given: { polar_class: PC5, area: BIi, adjacent_area: B }
        expect: { area_factor: 1.0, hull_area: B, member_load: bow, second_load: nonbow }
        source: The text
      - for: plate
        given: { polar_class: PC6, bulb: true, on_bulb: true, area: B, adjacent_area: BIi }
        expect: { member_load: bulb, second_load: bow }
        source: 4.1.3 gives the bow's load to the bow intermediate icebelt of PC6

  - id: azimuth-stern-factors
    clause: "Sec 2, 4.6.2"
    title: Stern factors with azimuth propulsion
    applies: { azimuth_propulsion: true }
    see: [azimuth-loading]
    checks:
      azimuth_stern_factors:
        title: Stern factors with azimuth propulsion
        manual: The Society has agreed the factors of the stern icebelt and stern lower areas. The results use the increases of 9.2.5.

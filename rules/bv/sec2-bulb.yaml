format: 1
applies: { polar_rules_apply: true }
topic: hull/loads
clauses:
  - id: bulb-loads
    clause: "Sec 2, 4.1.7"
    title: Loads on a bulb
    text: >-
      POLAR CLASS 6 and 7 may have a bulb. Its force, line load and pressure are each the greater of the non-icebreaking
      value and the icebreaking value for c_i = 0.6 and c_ARi = 1.3.
    applies: { bulb: true }
    values:
      bulb_position_open:
        for: [plate, frame]
        title: May lie on the bulb
        internal: true
        formula: bulb and not given(on_bulb) and (own_area == "B" or other_area == "B")
      takes_bulb_load:
        for: [plate, frame, primary_member]
        title: Lies on the bulb
        internal: true
        cases:
          - { when: given(on_bulb), formula: on_bulb }
          - when: bulb_position_open
            formula: "false"
            assume: A bow member with no on_bulb is shown with the load of the bow proper. It passes only if it would pass on the bulb too.
          - formula: bulb and (own_area == "B" or other_area == "B") and on_bulb
      bulb_least_force:
        title: Icebreaking force for a shape coefficient of 0.6
        symbol: F_0.6
        unit: kN
        internal: true
        cases:
          - { when: not bulb, not_applicable: The ship has no bulb. }
          - { when: 'not one_of(polar_class, "PC6", "PC7")', refer: Loads on a bulb are given for POLAR CLASS 6 and 7 only. }
          - when: icebreaker
            formula: 12.02 * 0.6 * C_C * bow_displacement^0.64
            note: The text gives no load on an icebreaker's bulb. That of the same POLAR CLASS is shown, for the Society to confirm.
          - formula: 12.02 * 0.6 * C_C * bow_displacement^0.64
      bulb_force:
        title: Design ice force on the bulb
        symbol: F_Bulb
        unit: kN
        formula: max(bulb_least_force, max_of(stations, vertical_force))
      bulb_line_load:
        title: Line load on the bulb
        symbol: q_Bulb
        unit: kN/m
        formula: max(14.79 * C_D * bulb_least_force^0.61 / 1.3^0.35, max_of(stations, vertical_line_load))
      bulb_pressure:
        title: Pressure on the bulb
        symbol: p_Bulb
        unit: kN/m²
        formula: max(218.77 * bulb_least_force^0.22 * C_D^2 * 1.3^0.3, max_of(stations, vertical_pressure))
    checks:
      bulb_class:
        title: Class of a ship with a bulb
        holds: may_have_blunt_form
        unmet: refer-to-society
        reason: A bulb is for POLAR CLASS 6 and 7 only.
    examples:
      - for: plate
        from: icebreaking-bow
        given: { polar_class: PC6, bulb: true, area: B, on_bulb: true }
        expect:
          { bow_force: 5215.84, bulb_force: 13294.3, bulb_line_load: 4982.46, bulb_pressure: 2767.61,
            design_pressure: 2767.61, patch_height: 1.80027, patch_width: 2.66823 }
        source: Separate arithmetic
      - for: plate
        from: icebreaking-bow
        given: { polar_class: PC6, bulb: true, area: B, on_bulb: false }
        expect: { design_pressure: 3349.11 }
        source: Separate arithmetic
      - for: plate
        from: icebreaking-bow
        given: { polar_class: PC6, bulb: true, area: B }
        expect: { design_pressure: 3349.11 }
        source: Separate arithmetic
      - from: icebreaking-bow
        given: { polar_class: PC7, displacement: 200000, bulb: true }
        expect: { bulb_force: 35543.9, bulb_line_load: 8395.82, bulb_pressure: 4800.43 }
        checks: { bulb_class: pass }
        source: Separate arithmetic
      - from: icebreaking-bow
        given: { bulb: true }
        expect: { bulb_force: refer-to-society }
        checks: { bulb_class: refer-to-society }
        source: The text

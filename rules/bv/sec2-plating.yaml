format: 1
applies: { polar_rules_apply: true }
topic: hull/plating
for: plate
clauses:
  - id: shell-thickness
    clause: "Sec 2, 6.1.1"
    title: Shell plate thickness
    text: The plate is at least as thick as the net thickness for the ice load plus the corrosion and abrasion addition.
    see: [governing-cases]
    values:
      required_thickness:
        title: Required thickness
        symbol: t
        unit: mm
        formula: governing_net_thickness + shell_addition
      required_net_thickness:
        title: Required net thickness
        symbol: t_net
        cites: 'framing_angle >= 70 ? "transverse-plating" : framing_angle <= 20 ? "longitudinal-plating" : "oblique-plating"'
        unit: mm
        formula: worst(net_thickness_for_load)
    checks:
      shell_thickness:
        title: Shell plate thickness
        unit: mm
        when: strengthened and load_settled
        otherwise: This hull area needs no ice strengthening.
        actual: thickness
        at_least: required_thickness
    examples:
      - for: plate
        from: coated-panel
        given: { thickness: 20 }
        expect: { required_net_thickness: 13.189, required_thickness: 15.189 }
        checks: { shell_thickness: pass }
        source: Separate arithmetic
      - for: plate
        from: coated-panel
        given: { thickness: 15.1 }
        checks: { shell_thickness: fail }
        source: The text
      - for: plate
        from: coated-panel
        given: { area: Mb }
        expect: { required_thickness: not-applicable }
        checks: { shell_thickness: not-applicable }
        source: The text
      - for: plate
        from: [shallow-water-hull, coated-panel]
        given: { area: Mb, thickness: 14 }
        expect: { required_thickness: 14.0253 }
        checks: { shell_thickness: fail }
        source: Separate arithmetic
      - for: plate
        from: [shallow-water-hull, coated-panel]
        given: { area: BIb }
        expect: { required_thickness: 14.0253 }
        source: Separate arithmetic
      - for: plate
        from: [shallow-water-hull, coated-panel]
        given: { shallow_water_speed: 1, area: BIb }
        expect: { required_thickness: 13.0347 }
        source: Separate arithmetic
      - for: plate
        from: [icebreaking-bow, coated-panel]
        given: { area: BIi, adjacent_area: B }
        expect: { required_thickness: 21.8033 }
        source: Separate arithmetic
      - for: plate
        from: vertical-bow
        given:
          { area: B, spacing: 0.4, span: 2, framing_angle: 0, yield_stress: 355, protected: true, adjacent_area: BIl }
        expect: { required_thickness: 22.7599 }
        source: Separate arithmetic

  - id: transverse-plating
    clause: "Sec 2, 6.2.1"
    title: Transversely framed plating
    text: Framing at 70° or more to the waterline is transverse.
    values:
      transverse_net_thickness:
        title: Net thickness with transverse framing
        symbol: t_net,T
        unit: mm
        internal: true
        where:
          b: { title: "Patch height, capped by the span", symbol: b_T, unit: m, formula: "min(patch_height, span - spacing / 4)" }
        cases:
          - { when: span <= spacing / 4, refer: The span is no more than a quarter of the spacing. Check both. }
          - formula: 15.8 * spacing * sqrt(area_factor * C_PP_transverse * design_pressure / yield_stress) / (1 + spacing / (2 * b))
    examples:
      - for: plate
        from: coated-panel
        given: { framing_angle: 70 }
        expect: { required_net_thickness: 13.189 }
        source: Separate arithmetic
      - for: plate
        from: coated-panel
        given: { span: 0.6 }
        expect: { required_net_thickness: 12.2513 }
        source: Separate arithmetic
      - for: plate
        from: coated-panel
        given: { spacing: 0.8, span: 0.2 }
        expect: { required_net_thickness: refer-to-society }
        source: The text

  - id: longitudinal-plating
    clause: "Sec 2, 6.2.2"
    title: Longitudinally framed plating
    text: Framing at 20° or less to the waterline is longitudinal. The span is not reduced for brackets, but may end at a load-distributing stringer.
    values:
      longitudinal_net_thickness:
        title: Net thickness with longitudinal framing
        symbol: t_net,L
        unit: mm
        internal: true
        cases:
          - when: patch_height >= spacing
            formula: 15.8 * spacing * sqrt(area_factor * C_PP_longitudinal * design_pressure / yield_stress) / (1 + spacing / (2 * span))
          - formula: >-
              15.8 * spacing * sqrt(area_factor * C_PP_longitudinal * design_pressure / yield_stress)
              * sqrt(2 * patch_height / spacing - (patch_height / spacing)^2) / (1 + spacing / (2 * span))
    examples:
      - for: plate
        from: coated-panel
        given: { framing_angle: 20 }
        expect: { required_net_thickness: 17.283 }
        source: Separate arithmetic
      - for: plate
        from: coated-panel
        given: { spacing: 0.9, framing_angle: 0 }
        expect: { required_net_thickness: 31.4841 }
        source: Separate arithmetic

  - id: oblique-plating
    clause: "Sec 2, 6.2.3"
    title: Obliquely framed plating
    text: Between 20° and 70° the thickness is interpolated on the framing angle.
    values:
      net_thickness_for_load:
        title: Net thickness for one design load
        symbol: t_net,1
        unit: mm
        internal: true
        cases:
          - { when: framing_angle >= 70, formula: transverse_net_thickness }
          - { when: framing_angle <= 20, formula: longitudinal_net_thickness }
          - formula: interpolate(framing_angle, 20, longitudinal_net_thickness, 70, transverse_net_thickness)
    examples:
      - for: plate
        from: coated-panel
        given: { framing_angle: 35 }
        expect: { required_net_thickness: 16.0548 }
        source: Separate arithmetic

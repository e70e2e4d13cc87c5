format: 1
topic: hull/plating
applies: { polar_class_ship: true }
clauses:
  - id: plating
    clause: "Annex 1, 3.5.1"
    title: Shell plating
    text: >-
      The shell needs a net thickness for the ice load plus the addition for corrosion and abrasion. Between framing
      angles of 20° and 70° the net thickness is interpolated. The span l takes no credit for end brackets.
    for: plate
    values:
      required_thickness:
        title: Required thickness
        symbol: t
        unit: mm
        formula: required_net_thickness + shell_addition
      # Frames share these two, for the plate that they stand on.
      transverse_net_thickness:
        for: [plate, frame]
        title: Net thickness with transverse framing
        symbol: t_net
        unit: mm
        internal: true
        where:
          PPF_p: peak_pressure_factors("transversely framed plating", spacing)
          b: { title: Height of the patch on the plate, unit: m, formula: "min(patch_height, span - spacing / 4)" }
        cases:
          - when: span <= spacing / 4
            refer: the span is no more than a quarter of the spacing, which the formula does not cover
          - formula: 500 * spacing * sqrt(area_factor * PPF_p * (design_pressure / 1000) / shell_yield_stress) / (1 + spacing / (2 * b))
      longitudinal_net_thickness:
        for: [plate, frame]
        title: Net thickness with longitudinal framing
        symbol: t_net
        unit: mm
        internal: true
        where:
          PPF_p: peak_pressure_factors("longitudinally framed plating", spacing)
          t_full:
            title: Net thickness under a patch that covers the spacing
            unit: mm
            formula: 500 * spacing * sqrt(area_factor * PPF_p * (design_pressure / 1000) / shell_yield_stress) / (1 + spacing / (2 * span))
        cases:
          - { when: patch_height >= spacing, formula: t_full }
          - formula: t_full * narrow_patch_factor
      narrow_patch_factor:
        for: [plate, frame]
        title: Factor for a patch lower than the spacing
        internal: true
        formula: sqrt(2 * patch_height / spacing - (patch_height / spacing)^2)
      shell_net_thickness:
        for: [plate, frame]
        title: Net thickness for the framing angle
        symbol: t_net
        unit: mm
        internal: true
        cases:
          - { when: framing_angle >= 70, formula: transverse_net_thickness }
          - { when: framing_angle <= 20, formula: longitudinal_net_thickness }
          - formula: interpolate(framing_angle, 20, longitudinal_net_thickness, 70, transverse_net_thickness)
      shell_yield_stress: { title: Yield stress of the shell, symbol: σ_y, unit: N/mm², internal: true, formula: yield_stress }
      required_net_thickness:
        title: Required net thickness
        symbol: t_net
        unit: mm
        formula: worst(shell_net_thickness)
    checks:
      shell_thickness:
        title: Shell plate thickness
        unit: mm
        when: strengthened
        where:
          least:
            unit: mm
            cases:
              - when: not given(corrosion_addition) and thickness < required_net_thickness
                formula: required_net_thickness
                note: A plate below the net thickness fails whatever its corrosion addition. That addition is still to be added.
              - formula: required_thickness
        actual: thickness
        at_least: least
    errata:
      - printed: √(2b / (s − (b/s)²))
        used: √(2b/s − (b/s)²)
        why: The printed root turns imaginary and mixes units. BV NR527 Sec 2, 6.2.2 has the form used.
        affects: [narrow_patch_factor]
    examples:
      - from: midbody-panel
        given: { thickness: 17 }
        expect: { required_net_thickness: 13.1979, required_thickness: not-held }
        checks: { shell_thickness: not-held }
        source: separate arithmetic
      - { from: midbody-panel, given: { thickness: 13 }, checks: { shell_thickness: fail }, source: 13 is below the net 13.1979 }
      - from: midbody-panel
        given: { thickness: 17, corrosion_addition: 4 }
        expect: { required_thickness: 17.1979 }
        checks: { shell_thickness: fail }
      - { from: midbody-panel, given: { thickness: 17, corrosion_addition: 3 }, checks: { shell_thickness: pass } }
      - { from: midbody-panel, given: { span: 0.6, thickness: 17 }, expect: { required_net_thickness: 12.2603 } }
      - { from: midbody-panel, given: { framing_angle: 20, thickness: 17 }, expect: { required_net_thickness: 17.2956 } }
      - { from: midbody-panel, given: { spacing: 0.9, framing_angle: 0, thickness: 17 }, expect: { required_net_thickness: 31.5055 } }
      - { from: midbody-panel, given: { framing_angle: 35, thickness: 17 }, expect: { required_net_thickness: 16.0663 } }
      - { from: midbody-panel, given: { spacing: 2, span: 0.5, thickness: 17 }, expect: { required_net_thickness: refer-to-society } }
      - { from: midbody-panel, given: { area: Mb, thickness: 17 }, expect: { required_thickness: not-applicable }, checks: { shell_thickness: not-applicable } }
      - from: [icebreaking-bow, midbody-panel]
        given:
          { area: B, thickness: 17, adjacent_area: BIi, fp_offset: 0,
            stations: [ { id: S1, x_from_stem: 4, waterline_angle: 6, normal_frame_angle: 45 } ] }
        expect: { area_factor: 1, required_net_thickness: 18.6647 }
        source: separate arithmetic; the patch aft of this slender bow governs, at the bow's factor

format: 1
applies: { polar_rules_apply: true }
topic: hull/materials
clauses:
  - id: continuous-welds
    clause: "Sec 2, 2.2.1"
    title: Type of weld
    checks:
      continuous_welds:
        title: Double continuous welds
        manual: Every weld in an ice-strengthened area is double continuous.

  - id: weld-leg-length
    clause: "Sec 2, 2.2.2"
    title: Leg length of the fillet welds of frames
    text: >-
      The leg length formula of NR467 is used with its welding factor w_F raised to w_Fice. As we hold it, the clause
      points to 7.6.1 for A_L, which 7.6.2 defines.
    refers_to: NR467, Pt B, Ch 13, Sec 3, [3.2.6]
    for: frame
    values:
      R_1:
        title: Ratio of required to actual shear area
        symbol: R_1
        internal: true
        formula: max(required_shear_area / shear_area, 0.8)
      weld_multiplier_span:
        title: Multiplier on the welding factor, over 80% of the span
        symbol: R_span
        formula: 'weld_area_coefficients(touches_bottom ? "bottom" : "side", "span") * R_1'
      weld_multiplier_ends:
        title: Multiplier on the welding factor, at the ends
        symbol: R_ends
        formula: 'weld_area_coefficients(touches_bottom ? "bottom" : "side", "ends") * R_1'
      ice_weld_factor_span:
        title: Welding factor for ice, over 80% of the span
        symbol: w_Fice,span
        cases:
          - { when: given(weld_factor), formula: weld_multiplier_span * weld_factor }
          - not_applicable: No weld_factor is given from NR467, Pt B, Ch 13, Sec 3, Tab 1.
      ice_weld_factor_ends:
        title: Welding factor for ice, at the ends
        symbol: w_Fice,ends
        cases:
          - { when: given(weld_factor), formula: weld_multiplier_ends * weld_factor }
          - not_applicable: No weld_factor is given from NR467, Pt B, Ch 13, Sec 3, Tab 1.
    checks:
      weld_leg_length:
        for: ship
        title: Leg length of the frames' welds
        manual: The fillet welds of the frames have the leg length that NR467 gives for the welding factor w_Fice.
    examples:
      - for: frame
        from: [coated-panel, tee-frame]
        given: { weld_factor: 0.13 }
        expect:
          { weld_multiplier_span: 2, weld_multiplier_ends: 3.2, ice_weld_factor_span: 0.26, ice_weld_factor_ends: 0.416 }
        source: Separate arithmetic
      - for: frame
        from: [coated-panel, tee-frame]
        given: { area: BIb, web_height: 100, web_thickness: 12 }
        expect: { weld_multiplier_span: 2.56, weld_multiplier_ends: 3.6 }
        source: Separate arithmetic

  - id: shell-corrosion
    clause: "Sec 2, 3.1.1"
    title: Corrosion and abrasion addition of the shell
    text: The addition is the greater of those in Tab 7 and NR467. A qualified coating against rust and ice abrasion is advised.
    refers_to: NR467, Pt B, Ch 4, Sec 3, [1.2]
    values:
      tabled_addition:
        for: [plate, frame, primary_member]
        title: Addition of Tab 7
        symbol: t_c7
        unit: mm
        internal: true
        cases:
          - { when: not given(adjacent_area), formula: "corrosion_additions(own_area, protected, polar_class)" }
          - formula: max(corrosion_additions(own_area, protected, polar_class), corrosion_additions(other_area, protected, polar_class))
      shell_addition:
        for: plate
        title: Corrosion and abrasion addition
        symbol: t_c
        unit: mm
        cases:
          - { when: given(corrosion_addition), formula: "max(corrosion_addition, tabled_addition)" }
          - formula: tabled_addition
            assume: Tab 7 governs the shell's corrosion addition. Give corrosion_addition where NR467 asks for more.
      attached_plate_addition:
        for: [frame, primary_member]
        title: Corrosion and abrasion addition of the attached plate
        symbol: t_cp
        unit: mm
        internal: true
        cases:
          - { when: given(plate_corrosion_addition), formula: "max(plate_corrosion_addition, tabled_addition)" }
          - formula: tabled_addition
            assume: Tab 7 governs the attached plate's corrosion addition. Give plate_corrosion_addition where NR467 asks for more.
    checks:
      shell_protection:
        title: Protection of the shell
        when: (given(plates) and any_of(plates, protected)) or (given(frames) and any_of(frames, protected))
        otherwise: No member takes credit for a coating.
        manual: The shell's coating is qualified to a recognised standard that the Society accepts.
    examples:
      - for: plate
        given: { polar_class: PC3, area: BIi, protected: false }
        expect: { shell_addition: 7.0 }
        source: The text
      - for: plate
        given: { polar_class: PC5, area: Ml, protected: true, corrosion_addition: 2.5 }
        expect: { shell_addition: 2.5 }
        source: The text
      - for: plate
        given: { polar_class: PC5, area: Ml, adjacent_area: Mi, protected: false, corrosion_addition: 1 }
        expect: { shell_addition: 4.0 }
        source: The text
      - for: frame
        given: { polar_class: PC5, area: Ml, protected: true, plate_corrosion_addition: 3 }
        expect: { attached_plate_addition: 3 }
        source: The text
      - given: { polar_class: PC5, plates: [{ id: P1, protected: true }] }
        checks: { shell_protection: manual }
        source: The text

  - id: internal-corrosion
    clause: "Sec 2, 3.1.2"
    title: Corrosion addition of internal structure
    text: Webs, flanges and plating behind the strengthened shell take the addition of NR467, and at least 1.0 mm.
    refers_to: NR467, Pt B, Ch 4, Sec 3, [1.2]
    for: [frame, primary_member]
    values:
      internal_addition:
        title: Corrosion addition of web and flange
        symbol: t_c
        unit: mm
        internal: true
        cases:
          - { when: given(corrosion_addition), formula: "max(corrosion_addition, 1.0)" }
          - formula: "1.0"
            assume: Webs and flanges have a corrosion addition of 1.0 mm. Give corrosion_addition where NR467 asks for more.
    examples:
      - for: frame
        given: { corrosion_addition: 0.5 }
        expect: { internal_addition: 1.0 }
        source: The text
      - for: frame
        given: { corrosion_addition: 1.5 }
        expect: { internal_addition: 1.5 }
        source: The text

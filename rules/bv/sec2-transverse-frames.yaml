format: 1
applies: { polar_rules_apply: true }
topic: hull/frames
for: frame
clauses:
  - id: transverse-frames
    clause: "Sec 2, 7.5.1"
    title: Bottom frames and transverse side frames
    text: >-
      Shear and bending together stay below plastic collapse under a load at midspan. On the bottom the patch's height
      runs along the frame, so bottom frames use these formulas in any direction.
    values:
      bottom_frame:
        title: Is a bottom frame
        internal: true
        formula: member_load == "shallow" or (one_of(own_area, "BIb", "Mb", "Sb") and not partly_bottom)
      partly_bottom:
        title: Lies partly in the bottom and partly in the side
        internal: true
        formula: given(adjacent_area) and one_of(own_area, "BIb", "Mb", "Sb") != one_of(other_area, "BIb", "Mb", "Sb")
      member_suffices:
        title: The frame bears its load
        internal: true
        formula: shear_area >= required_shear_area and plastic_modulus >= required_plastic_modulus
      shear_area_for_load:
        title: Shear area required for one design load
        symbol: A_R,1
        unit: cm²
        internal: true
        cases:
          - { when: not partly_bottom, formula: shear_area_by_direction }
          - formula: max(shear_area_by_direction, with(A_t, bottom_frame, true))
            note: A frame that lies in both bottom and side takes the higher requirement of the two.
      modulus_for_load:
        title: Plastic modulus required for one design load
        symbol: w_p,1
        unit: cm³
        internal: true
        cases:
          - { when: not partly_bottom, formula: modulus_by_direction }
          - formula: max(modulus_by_direction, with(transverse_modulus, bottom_frame, true))
    examples:
      - for: frame
        from: [coated-panel, tee-frame]
        given: { area: BIb, framing_angle: 0 }
        expect: { bottom_frame: true, required_shear_area: 8.50102, required_plastic_modulus: 205.097 }
        source: Separate arithmetic
      - for: frame
        from: tee-frame
        given:
          { polar_class: PC5, displacement: 13687, area: BIl, spacing: 0.8, span: 0.8, framing_angle: 0,
            yield_stress: 355, protected: true, web_frame_spacing: 2, adjacent_area: BIb }
        expect: { required_shear_area: 26.7175, required_plastic_modulus: 187.233 }
        source: Separate arithmetic
      - for: frame
        from: [vertical-bow, tee-frame]
        given:
          { area: B, spacing: 0.8, span: 0.6, framing_angle: 0, yield_stress: 355, protected: true,
            web_frame_spacing: 2, adjacent_area: BIb }
        expect: { required_shear_area: 31.589, required_plastic_modulus: 144.728 }
        source: Separate arithmetic
      - for: frame
        from: [icebreaking-bow, tee-frame]
        given:
          { area: B, spacing: 0.8, span: 0.8, framing_angle: 0, yield_stress: 355, protected: true,
            web_frame_spacing: 2, adjacent_area: BIb }
        expect: { required_shear_area: 48.5772, required_plastic_modulus: 419.848 }
        source: Separate arithmetic
      - for: frame
        from: [coated-panel, tee-frame]
        expect: { member_suffices: true }
        source: Separate arithmetic gives 55 against 17 cm², and 1589 against 415 cm³

  - id: transverse-frame-shear
    clause: "Sec 2, 7.5.2"
    title: Shear area of bottom and transverse frames
    text: The check stands here for frames of every direction; 7.6.2 and 7.7.1 give the others' required areas.
    values:
      A_t:
        title: Shear area required of a transverse or bottom frame
        symbol: A_t
        unit: cm²
        internal: true
        formula: 8.67 * l_LP * spacing * area_factor * C_PM * design_pressure / yield_stress
      l_LP: { title: Loaded length of the span, symbol: ℓ_LP, unit: m, internal: true, formula: "min(span, patch_height)" }
      required_shear_area:
        title: Required net shear area
        symbol: A_R
        cites: &shear-clause >-
          bottom_frame or framing_angle >= 70 ? "transverse-frame-shear"
          : framing_angle <= 20 ? "longitudinal-frame-shear" : "oblique-frames"
        unit: cm²
        formula: worst(shear_area_for_load)
    checks:
      frame_shear_area:
        title: Shear area
        unit: cm²
        when: strengthened and load_settled
        otherwise: This hull area needs no ice strengthening.
        actual: shear_area
        at_least: required_shear_area
        cites: *shear-clause
    examples:
      - for: frame
        from: [coated-panel, tee-frame]
        expect: { required_shear_area: 17.002 }
        checks: { frame_shear_area: pass }
        source: Separate arithmetic
      - for: frame
        from: [coated-panel, tee-frame]
        given: { span: 0.6, load_distributing_stringers: true }
        expect: { required_shear_area: 13.1363 }
        source: Separate arithmetic
      - for: frame
        from: coated-panel
        given:
          { profile: flat, web_height: 100, web_thickness: 12, plate_thickness: 25, fixed_ends: 2, end_brackets: false }
        checks: { frame_shear_area: fail, frame_modulus: fail }
        source: The text
      - for: frame
        from: [coated-panel, tee-frame]
        given: { area: Mb }
        checks: { frame_shear_area: not-applicable, frame_modulus: not-applicable }
        source: The text
      - for: frame
        from: [shallow-water-hull, tee-frame]
        given: { area: Mb, spacing: 0.4, span: 2, framing_angle: 90, yield_stress: 355, protected: true }
        expect: { required_shear_area: 7.55356, required_plastic_modulus: 201.219 }
        source: Separate arithmetic
      - for: frame
        from: [shallow-water-hull, tee-frame]
        given: { area: Sb, spacing: 0.4, span: 2, framing_angle: 0, yield_stress: 355, protected: true }
        expect: { required_shear_area: 7.55356, required_plastic_modulus: 201.219 }
        source: Separate arithmetic
      - for: frame
        from: [icebreaking-bow, tee-frame]
        given:
          { area: B, spacing: 0.4, span: 2, framing_angle: 90, yield_stress: 355, protected: true, web_height: 450,
            web_thickness: 20, adjacent_area: BIi }
        expect: { required_shear_area: 34.0041, required_plastic_modulus: 840.543 }
        source: Separate arithmetic

  - id: transverse-frame-modulus
    clause: "Sec 2, 7.5.3"
    title: Plastic modulus of bottom and transverse frames
    text: >-
      j is 2 less the number of simple supports, which must lie outside the strengthened areas. The check stands here
      for frames of every direction; 7.6.3 and 7.7.1 give the others' required moduli.
    values:
      transverse_modulus:
        title: Plastic modulus required of a transverse or bottom frame
        symbol: w_p,T
        unit: cm³
        internal: true
        where:
          A_1: { symbol: A_1, formula: "max(A_1A, A_1B)" }
        cases:
          - { when: A_t > shear_area, fail: "The shear area is too small, so no modulus is enough." }
          - formula: >-
              l_LP * (1 - 0.5 * l_LP / span) * spacing
              * area_factor * C_PM * design_pressure * span * A_1 / (4 * yield_stress) * 10^3
      A_1A:
        title: Coefficient for a load at midspan
        symbol: A_1A
        internal: true
        formula: 1 / (1 + fixed_ends / 2 + k_w * fixed_ends / 2 * (sqrt(max(1 - A_t^2 / shear_area^2, 0)) - 1))
      A_1B:
        title: Coefficient for a load near a support
        symbol: A_1B
        internal: true
        formula: (1 - 1 / (2 * A_t / shear_area * (1 - 0.5 * l_LP / span))) / (0.275 + 1.44 * k_z^0.7)
      k_w: { title: Web factor, symbol: k_w, internal: true, formula: 1 / (1 + 2 * A_f / shear_area) }
      k_z:
        title: Share of flange and plate in the plastic modulus
        symbol: k_z
        internal: true
        cases:
          - { when: end_brackets, formula: "0" }
          - formula: (b_f * t_f^2 + 500 * spacing * t_p^2) / (4000 * plastic_modulus)
      required_plastic_modulus:
        title: Required net plastic section modulus
        symbol: w_p,R
        cites: &modulus-clause >-
          bottom_frame or framing_angle >= 70 ? "transverse-frame-modulus"
          : framing_angle <= 20 ? "longitudinal-frame-modulus" : "oblique-frames"
        unit: cm³
        formula: worst(modulus_for_load)
    checks:
      frame_modulus:
        title: Plastic section modulus
        unit: cm³
        when: strengthened and load_settled
        otherwise: This hull area needs no ice strengthening.
        actual: plastic_modulus
        at_least: required_plastic_modulus
        cites: *modulus-clause
    errata:
      - printed: k_z in A_1A
        used: k_w
        why: k_w is defined here and otherwise unused, and ClassNK has it. k_z would ask for up to about 11% less modulus.
        affects: [A_1A]
    examples:
      - for: frame
        from: [coated-panel, tee-frame]
        expect: { required_plastic_modulus: 414.943 }
        checks: { frame_modulus: pass }
        source: Separate arithmetic
      - for: frame
        from: [coated-panel, tee-frame]
        given: { fixed_ends: 1 }
        expect: { required_plastic_modulus: 550.442 }
        source: Separate arithmetic
      - for: frame
        from: [coated-panel, tee-frame]
        given: { span: 6, fixed_ends: 0 }
        expect: { A_1A: 1, required_plastic_modulus: 2778.36 }
        checks: { frame_modulus: fail }
        source: Separate arithmetic
      - for: frame
        from: [coated-panel, tee-frame]
        given: { web_height: 170, web_thickness: 11 }
        expect: { A_1B: 0.673662, required_plastic_modulus: 550.615 }
        source: Separate arithmetic
      - for: frame
        from: [coated-panel, tee-frame]
        given: { web_height: 170, web_thickness: 11, end_brackets: true }
        expect: { A_1B: 1.2374, required_plastic_modulus: 1011.38 }
        source: Separate arithmetic

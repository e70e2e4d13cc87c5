format: 1
applies: { polar_rules_apply: true }
topic: hull/frames
for: frame
clauses:
  - id: longitudinal-frames
    clause: "Sec 2, 7.6.1"
    title: Side longitudinals
    text: Shear and bending together stay below plastic collapse under a load at midspan.
    treatment: definition

  - id: longitudinal-frame-shear
    clause: "Sec 2, 7.6.2"
    title: Shear area of side longitudinals
    see: [transverse-frame-shear]
    values:
      A_L:
        title: Shear area required of a side longitudinal
        symbol: A_L
        unit: cm²
        internal: true
        formula: 8.67 * span * b_1 * area_factor * C_PS * design_pressure / yield_stress
      b_1:
        title: Height of the load on one longitudinal
        symbol: b_1
        unit: m
        internal: true
        cases:
          - when: patch_height / spacing <= 0.3
            formula: "0"
            note: The patch is no higher than 0.3 of the spacing, so the formula puts no load on this longitudinal. Confirm it with the Society.
          - when: patch_height / spacing < 2
            formula: (patch_height - 0.3 * spacing) * (1 - 0.25 * patch_height / spacing)
          - formula: spacing * (1 - 0.3 * spacing / patch_height)
    examples:
      - for: frame
        from: [coated-panel, tee-frame]
        given: { framing_angle: 0, web_frame_spacing: 2 }
        expect: { required_shear_area: 29.0675 }
        source: Separate arithmetic
      - for: frame
        from: [coated-panel, tee-frame]
        given: { spacing: 0.3, span: 1, framing_angle: 0, web_frame_spacing: 1 }
        expect: { required_shear_area: 13.7903 }
        source: Separate arithmetic
      - for: frame
        from: [coated-panel, tee-frame]
        given: { spacing: 2.5, framing_angle: 0, web_frame_spacing: 2 }
        expect: { required_shear_area: 0, required_plastic_modulus: 0 }
        source: The text

  - id: longitudinal-frame-modulus
    clause: "Sec 2, 7.6.3"
    title: Plastic modulus of side longitudinals
    see: [transverse-frame-modulus]
    values:
      longitudinal_modulus:
        title: Plastic modulus required of a side longitudinal
        symbol: w_p,L
        unit: cm³
        internal: true
        where:
          A_2: { symbol: A_2, formula: "1 / (2 + k_w * (sqrt(max(1 - A_L^2 / shear_area^2, 0)) - 1))" }
        cases:
          - { when: A_L > shear_area, fail: "The shear area is too small, so no modulus is enough." }
          - formula: span^2 * b_1 * area_factor * C_PS * design_pressure * A_2 / (8 * yield_stress) * 10^3
    errata:
      - printed: A_t in A_2
        used: A_L
        why: The clause points to 7.6.2 for it, and 7.6.2 defines A_L.
    examples:
      - for: frame
        from: [coated-panel, tee-frame]
        given: { framing_angle: 0, web_frame_spacing: 2 }
        expect: { required_plastic_modulus: 439.566 }
        checks: { frame_modulus: pass }
        source: Separate arithmetic
      - for: frame
        from: [coated-panel, tee-frame]
        given: { span: 6, framing_angle: 0, web_frame_spacing: 2 }
        checks: { frame_shear_area: fail, frame_modulus: fail }
        source: The text

  - id: oblique-frames
    clause: "Sec 2, 7.7.1"
    title: Oblique frames
    text: Between 20° and 70° the shear area and the modulus are interpolated on the framing angle.
    values:
      shear_area_by_direction:
        title: Shear area required in the frame's direction
        symbol: A_R,α
        unit: cm²
        internal: true
        cases:
          - { when: bottom_frame or framing_angle >= 70, formula: A_t }
          - { when: framing_angle <= 20, formula: A_L }
          - formula: interpolate(framing_angle, 20, A_L, 70, A_t)
      modulus_by_direction:
        title: Plastic modulus required in the frame's direction
        symbol: w_p,α
        unit: cm³
        internal: true
        cases:
          - { when: bottom_frame or framing_angle >= 70, formula: transverse_modulus }
          - { when: framing_angle <= 20, formula: longitudinal_modulus }
          - when: shear_area_by_direction <= shear_area < max(A_t, A_L)
            refer: The shear area suffices at this angle but not at 20° or 70°, so there is no modulus to interpolate. A larger web avoids this.
          - formula: interpolate(framing_angle, 20, longitudinal_modulus, 70, transverse_modulus)
    examples:
      - for: frame
        from: [coated-panel, tee-frame]
        given: { framing_angle: 35, web_frame_spacing: 2 }
        expect: { required_shear_area: 25.4478, required_plastic_modulus: 432.179 }
        source: Separate arithmetic
      - for: frame
        from: [coated-panel, tee-frame]
        given: { span: 6, framing_angle: 65, web_frame_spacing: 2 }
        expect: { required_plastic_modulus: refer-to-society }
        checks: { frame_shear_area: pass }
        source: The text

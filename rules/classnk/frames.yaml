format: 1
topic: hull/frames
include: [beam-model]
applies: { polar_class_ship: true }
clauses:
  - id: framing
    clause: "Annex 1, 3.5.2"
    title: Framing in general
    text: >-
      Frames carry the ice load on their net scantlings. The design span is the moulded length, less what the Society
      allows for brackets. An end is fixed if the frame runs through its support or is bracketed to it.
    for: frame
    # Not printed: the choice between the formulas of the next two clauses, and between the patches across a boundary.
    values:
      bottom_structure:
        for: [frame, primary_member]
        title: The member lies in the bottom
        internal: true
        formula: one_of(hull_area, "BIb", "Mb", "Sb")
      patch_shear_area:
        title: Shear area for the load patch
        symbol: A
        unit: cm²
        internal: true
        cases:
          - { when: bottom_structure or framing_angle >= 70, formula: A_t }
          - { when: framing_angle <= 20, formula: A_L }
          - refer: this edition has no rule for oblique frames
      patch_modulus:
        title: Plastic modulus for the load patch
        symbol: Z
        unit: cm³
        internal: true
        cases:
          - when: patch_shear_area > shear_area
            fail: the shear area is too small, so no section modulus is enough
          - { when: bottom_structure or framing_angle >= 70, formula: Z_pt }
          - { when: framing_angle <= 20, formula: Z_pL }
          - refer: this edition has no rule for oblique frames
      required_shear_area:
        title: Required net shear area
        symbol: A_req
        unit: cm²
        cites: &by-direction >-
          bottom_structure or framing_angle >= 70 ? "transverse-frames" : (framing_angle <= 20 ? "longitudinal-frames" : "framing")
        formula: worst(patch_shear_area)
      required_plastic_modulus:
        title: Required net plastic section modulus
        symbol: Z_req
        unit: cm³
        cites: *by-direction
        formula: worst(patch_modulus)
    checks:
      frame_shear_area:
        title: Frame shear area
        unit: cm²
        cites: *by-direction
        when: strengthened
        actual: shear_area
        at_least: required_shear_area
      frame_modulus:
        title: Frame plastic modulus
        unit: cm³
        cites: *by-direction
        when: strengthened
        where: &fixity
          Z_req:
            unit: cm³
            cases:
              # A longitudinal's formula has no j. Without fixity its result can fail the member, but not pass it.
              - when: given(fixed_ends) and fixed_ends == 0 and plastic_modulus >= required_plastic_modulus
                refer: the modulus is enough for fixed ends, but this member has none
              - formula: required_plastic_modulus
        actual: plastic_modulus
        at_least: Z_req
      frame_ends:
        for: ship
        title: Ends and crossings of frames
        manual: >-
          A frame that ends inside a strengthened area is fixed there. Crossings and end connections follow the other
          Parts, and brackets stay stable beyond yield. Any load-distributing stringers satisfy the Society.
    examples:
      - given: &frame
          { polar_class: PC5, displacement: 13687, area: Mi, spacing: 0.4, span: 2, yield_stress: 355, framing_angle: 90, profile: tee,
            web_height: 350, web_thickness: 16, flange_width: 100, flange_thickness: 18, corrosion_addition: 2, plate_thickness: 25,
            plate_corrosion_addition: 3, fixed_ends: 2, end_brackets: false, web_frame_spacing: 2 }
        expect: { required_shear_area: 16.9897, required_plastic_modulus: 415.846 }
        checks: { frame_shear_area: pass, frame_modulus: pass }
        source: separate arithmetic
      - { given: { <<: *frame, framing_angle: 20 }, expect: { required_shear_area: 29.0495, required_plastic_modulus: 443.073 } }
      - given: { <<: *frame, web_height: 100 }
        expect: { required_plastic_modulus: fail }
        checks: { frame_shear_area: fail, frame_modulus: fail }
      - { given: { <<: *frame, span: 8 }, checks: { frame_shear_area: pass, frame_modulus: fail } }
      - { given: { <<: *frame, area: BIb, framing_angle: 0 }, until: "2017-1", expect: { required_shear_area: 11.8928 } }
      - { given: { <<: *frame, area: BIb, framing_angle: 0 }, since: "2017-1", expect: { required_shear_area: 8.49485 } }
      - { given: { <<: *frame, area: BIb, adjacent_area: Ml }, expect: { required_shear_area: 11.8928 } }
      - { given: { <<: *frame, area: Mb }, checks: { frame_shear_area: not-applicable, frame_modulus: not-applicable } }
      - { given: { <<: *frame, framing_angle: 45 }, until: "2017-1", checks: { frame_shear_area: refer-to-society } }
      - given: { <<: *frame, framing_angle: 35 }
        since: "2017-1"
        expect: { required_shear_area: 25.4316, required_plastic_modulus: 434.905 }
      - given: { <<: *frame, area: Ml, adjacent_area: BIb, framing_angle: 0, spacing: 0.8, span: 1.2 }
        since: "2017-1"
        expect: { required_shear_area: 16.9897, required_plastic_modulus: 216.311 }
        source: separate arithmetic; the bottom's formulas govern, since the side's give only 12.9 cm²
      - given: { <<: *frame, area: Mb, adjacent_area: Ml, framing_angle: 0, spacing: 0.8, span: 1.2 }
        since: "2017-1"
        expect: { required_shear_area: 14.5626 }
        source: separate arithmetic; the same frame at the factor 0.30 for 0.35, though Mb alone needs no strengthening
      - { given: { <<: *frame, area: Mb, adjacent_area: Sb, polar_class: PC7 }, checks: { frame_shear_area: not-applicable } }
      - given: { <<: *frame, framing_angle: 0, fixed_ends: 0 }
        expect: { required_plastic_modulus: 443.073 }
        checks: { frame_modulus: refer-to-society }
      - { given: { <<: *frame, framing_angle: 0, fixed_ends: 0, span: 3.5 }, checks: { frame_shear_area: pass, frame_modulus: fail } }

  - id: transverse-frames
    clause: "Annex 1, 3.5.3"
    title: Transversely framed sides, and bottoms
    text: Shear and bending together stay below the load that makes the frame collapse plastically.
    for: [frame, primary_member]
    values:
      A_t:
        title: Shear area for a transverse frame
        symbol: A_t
        unit: cm²
        internal: true
        formula: 100^2 * 0.5 * LL * spacing * area_factor * PPF_t * (design_pressure / 1000) / (0.577 * yield_stress)
      Z_pt:
        title: Plastic modulus for a transverse frame
        symbol: Z_pt
        unit: cm³
        internal: true
        where:
          Y: 1 - 0.5 * (LL / span)
          a_1: min(A_t / shear_area, 1)
          k_w: 1 / (1 + 2 * A_fn / shear_area)
          b_eff: { title: Effective width of the plate, unit: mm, formula: 500 * spacing }
          z_p: { title: Own plastic moduli of flange and plate, unit: cm³, formula: (b_f * t_fn^2 / 4 + b_eff * t_pn^2 / 4) / 1000 }
          k_z: "end_brackets ? 0 : z_p / plastic_modulus"
          A_1a: { title: Load at mid-span, formula: 1 / (1 + fixed_ends / 2 + k_w * (fixed_ends / 2) * (sqrt(1 - a_1^2) - 1)) }
          A_1b: { title: Load near a support, formula: (1 - 1 / (2 * a_1 * Y)) / (0.275 + 1.44 * k_z^0.7) }
          A_1: max(A_1a, A_1b)
        cases:
          - when: fixed_ends == 0
            refer: the rule covers a frame with one simple support at most
          - when: A_t > shear_area
            refer: the shear area is too small for a transverse frame, so there is no modulus to interpolate from
          - formula: 100^3 * LL * Y * spacing * area_factor * PPF_t * (design_pressure / 1000) * span * A_1 / (4 * yield_stress)
      LL: { title: Loaded length of the span, symbol: LL, unit: m, internal: true, formula: "min(span, patch_height)" }
    errata:
      - printed: k_w·j / (2(√(1 − a_1²) − 1)) in A_1
        used: k_w·(j/2)·(√(1 − a_1²) − 1)
        why: The printed form has a pole. BV NR527 Sec 2, 7.5.3 has the form used.
        affects: [Z_pt]
      - printed: Y_s and PPF_t in Z_pt
        used: Y·s, and the same peak pressure factor as for the shear area
        why: The clause defines Y and s, but no Y_s.
        affects: [Z_pt]
    examples:
      - { for: frame, given: { <<: *frame, fixed_ends: 1 }, expect: { Z_pt: 551.206 }, source: separate arithmetic }
      - { for: frame, given: { <<: *frame, span: 0.5 }, expect: { A_t: 12.7649, Z_pt: 46.4847 } }
      - { for: frame, given: { <<: *frame, web_height: 150 }, expect: { Z_pt: 437.867 } }
      - { for: frame, given: { <<: *frame, web_height: 150, end_brackets: true }, expect: { Z_pt: 533.592 } }
      - { for: frame, given: { <<: *frame, fixed_ends: 0 }, expect: { Z_pt: refer-to-society } }

  - id: longitudinal-frames
    clause: "Annex 1, 3.5.4"
    title: Side longitudinals
    text: >-
      Shear and bending together stay below the load that makes the longitudinal collapse plastically. The span is its
      design span.
    for: [frame, primary_member]
    values:
      A_L:
        title: Shear area for a longitudinal
        symbol: A_L
        unit: cm²
        internal: true
        formula: 100^2 * (area_factor * PPF_s * design_pressure / 1000) * 0.5 * b_1 * span / (0.577 * yield_stress)
      Z_pL:
        title: Plastic modulus for a longitudinal
        symbol: Z_pL
        unit: cm³
        internal: true
        where:
          a_4: min(A_L / shear_area, 1)
          k_wl: 1 / (1 + 2 * A_fn / shear_area)
          A_4: 1 / (2 + k_wl * (sqrt(1 - a_4^2) - 1))
        cases:
          - when: A_L > shear_area
            refer: the shear area is too small for a longitudinal, so there is no modulus to interpolate from
          - formula: 100^3 * (area_factor * PPF_s * design_pressure / 1000) * b_1 * span^2 * A_4 / (8 * yield_stress)
      b_1:
        title: Loaded breadth
        symbol: b_1
        unit: m
        internal: true
        where:
          b_prime: { symbol: b′, formula: patch_height / spacing }
          k_o: 1 - 0.3 / b_prime
          b_2: { unit: m, formula: "b_prime < 2 ? patch_height * (1 - 0.25 * b_prime) : spacing" }
        cases:
          - when: b_prime <= 0.3
            refer: the patch is no higher than 0.3 of the spacing, where the formula gives no load
          - formula: k_o * b_2
    errata:
      - { printed: "φ_y in A_L", used: σ_y, why: The clause defines only σ_y., affects: [A_L] }
    examples:
      - for: frame
        given: { <<: *frame, spacing: 0.3, web_frame_spacing: 1 }
        expect: { A_L: 27.5615, Z_pL: 417.759 }
        source: separate arithmetic
      - { for: frame, given: { <<: *frame, spacing: 2.5 }, expect: { A_L: refer-to-society } }

  - id: primary-members
    clause: "Annex 1, 3.5.5"
    title: Web frames and load-carrying stringers
    text: >-
      The patch goes where the member is weakest in bending and shear together. A member outside a grillage follows the
      formulas for frames, with its own peak pressure factor. A grillage needs a suitable analysis.
    for: primary_member
    values:
      PPF_t: { title: Peak pressure factor of a web frame, symbol: PPF_s, internal: true, formula: PPF_s }
      needs_direct_calculation:
        { title: The member's stresses are to be calculated, internal: true, formula: grillage and strengthened }
      applied_pressure:
        title: Pressure to apply on the patch
        symbol: p
        unit: kN/m²
        internal: true
        formula: "area_factor * (grillage ? 1 : PPF_s) * design_pressure"
      # The beam model knows the net thicknesses by these names.
      t_w: { title: Net web thickness, symbol: t_wn, unit: mm, internal: true, formula: t_wn }
      t_f: { title: Net flange thickness, symbol: t_fn, unit: mm, internal: true, formula: t_fn }
      t_p: { title: Net thickness of the attached plate, symbol: t_pn, unit: mm, internal: true, formula: t_pn }
      patch_shear_area:
        title: Shear area for the load patch
        symbol: A
        unit: cm²
        internal: true
        cases:
          - &grillage { when: grillage, not_applicable: the member is part of a grillage }
          - { when: bottom_structure or role == "web frame", formula: A_t }
          - formula: A_L
      patch_modulus:
        title: Plastic modulus for the load patch
        symbol: Z
        unit: cm³
        internal: true
        cases:
          - *grillage
          - when: patch_shear_area > shear_area
            fail: the shear area is too small, so no section modulus is enough
          - { when: bottom_structure or role == "web frame", formula: Z_pt }
          - formula: Z_pL
      required_shear_area: { title: Required net shear area, symbol: A_req, unit: cm², formula: worst(patch_shear_area) }
      required_plastic_modulus: { title: Required net plastic section modulus, symbol: Z_req, unit: cm³, formula: worst(patch_modulus) }
    checks:
      frame_shear_area:
        title: Shear area
        unit: cm²
        when: not grillage and strengthened
        otherwise: the member is part of a grillage
        actual: shear_area
        at_least: required_shear_area
      frame_modulus:
        title: Plastic modulus
        unit: cm³
        when: not grillage and strengthened
        otherwise: the member is part of a grillage
        where: *fixity
        actual: plastic_modulus
        at_least: Z_req
      primary_structure:
        for: ship
        title: Web frames and stringers
        manual: Grillages are shown by analysis to carry the patch. Shear at lightening holes and cut-outs gets special care.
    examples:
      - given: &web
          { polar_class: PC5, displacement: 13687, area: Mi, role: web frame, grillage: false, spacing: 2, span: 3, yield_stress: 355,
            profile: tee, web_height: 700, web_thickness: 16, flange_width: 100, flange_thickness: 18, corrosion_addition: 2,
            plate_thickness: 25, plate_corrosion_addition: 3, fixed_ends: 2, end_brackets: false, web_frame_spacing: 2 }
        expect: { required_shear_area: 60.6775, required_plastic_modulus: 2530.23 }
        checks: { frame_shear_area: pass, frame_modulus: pass }
        source: separate arithmetic
      - given: { <<: *web, role: stringer, spacing: 1.5, span: 2 }
        expect: { required_shear_area: 17.4682, required_plastic_modulus: 253.448 }
      - { given: { <<: *web, grillage: true }, checks: { frame_shear_area: not-applicable, frame_modulus: not-applicable } }
      - given: { <<: *web, area: Ml, adjacent_area: Mi }
        expect: { required_shear_area: 60.6775, required_plastic_modulus: 2530.23 }

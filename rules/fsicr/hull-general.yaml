format: 1
topic: hull/frames
clauses:
  - id: hull-general
    clause: "4.1"
    title: Hull structural design in general
    text: >-
      A direct analysis may replace the formulas where the Administration or the society finds them unfit for the structure.
      It applies 1.8 p on the patch of 4.2, wherever the structure is weakest, and keeps the stresses under yield.
    for: primary_member
    values:
      analysed:
        title: A direct analysis replaces the formulas
        internal: true
        formula: given(direct_analysis_accepted) and direct_analysis_accepted
      direct_analysis_pressure:
        title: Pressure for a direct analysis
        symbol: p_d
        unit: kN/m²
        formula: 1.8 * design_pressure
    checks:
      analysis_stress:
        title: Von Mises stress in the direct analysis
        unit: N/mm²
        when: analysed
        otherwise: the member is checked by the formulas
        actual: von_mises_stress
        below: sigma_y
      analysis_shear:
        title: Shear stress in a beam analysis
        unit: N/mm²
        when: analysed and analysis == "beam"
        otherwise: no beam analysis replaces the formulas
        actual: shear_stress
        at_most: 0.9 * sigma_y / sqrt(3)
      analysis_load_positions:
        title: Load positions in the direct analysis
        for: ship
        when: any_of(primary_members, analysed)
        otherwise: no direct analysis replaces the formulas
        manual: >-
          The analysis uses 1.8 p, centred on the UIWL, at half the level ice thickness under the LIWL and at heights between,
          and at mid-span and other places along the hull. Where the layout does not fix l_a, several lengths are tried.
      open_water_scantlings:
        title: Scantlings without ice class
        for: ship
        manual: No scantling is less than the society asks of the same ship without ice strengthening.
    errata:
      - printed: a load centred 0.5 h_0 below the LIWL
        used: h_i, the level ice thickness
        why: Chapter 4 defines no h_0; see the same symbol in 4.8.
        affects: [analysis_load_positions]
    examples:
      - given: { direct_analysis_accepted: true, analysis: beam, yield_stress: 355, von_mises_stress: 354, shear_stress: 185 }
        checks: { analysis_stress: pass, analysis_shear: fail }
        source: 0.9 × 355 / √3 = 184.5
      - given: { direct_analysis_accepted: true, analysis: finite element, yield_stress: 355, von_mises_stress: 355 }
        checks: { analysis_stress: fail, analysis_shear: not-applicable }
      - given: { baltic_class: IA, displacement: 12000, engine_output: 6000, region: bow, role: stringer, span: 2.4 }
        expect: { direct_analysis_pressure: 2442.17 }
        checks: { analysis_stress: not-applicable }
      - { for: ship, given: { primary_members: [{ id: W1, direct_analysis_accepted: true }] }, checks: { analysis_load_positions: manual } }

  - id: span-and-spacing
    clause: "4.1, NB1"
    title: Span and spacing
    text: >-
      Spacing runs along the plate, square to the stiffener. Span runs along the flange or free edge, between the points where
      that meets the supports. On a curved member both are chords.
    values:
      total_span:
        title: Span from support to support
        symbol: l
        unit: m
        for: [frame, primary_member]
        internal: true
        cases:
          - when: between_supports > span
            formula: between_supports
            note: >-
              Brackets do not shorten a span (4.1, NB1). The web_frame_spacing, or the span of the attached plate, is longer
              than the member's own span, and is used in its place.
          - formula: span
      between_supports:
        title: Distance between the supports, as the rest of the structure gives it
        unit: m
        for: frame
        internal: true
        where:
          webs: { unit: m, formula: "given(web_frame_spacing) and not transverse ? web_frame_spacing : 0" }
          listed:
            unit: m
            cases:
              - { when: given(web_frame_spacing) or not given(attached_plate) or not given(primary_members) or transverse, formula: "0" }
              - formula: if_applicable(min_of(primary_members, web_frame_spacing, given(web_frame_spacing), attached_plate), 0)
          plate: { unit: m, formula: "given(attached_plate.span) ? attached_plate.span : 0" }
        formula: max(webs, listed, plate)
    examples:
      - { for: frame, given: { framing_angle: 0, span: 1.5, web_frame_spacing: 2.1 }, expect: { total_span: 2.1 } }
      - { for: frame, given: { framing_angle: 90, span: 1.5, web_frame_spacing: 2.1 }, expect: { total_span: 1.5 } }
      - { for: frame, given: { span: 2, attached_plate: P, plates: [{ id: P, span: 2.4 }] }, expect: { total_span: 2.4 } }
      - for: frame
        given:
          framing_angle: 0
          span: 2.1
          attached_plate: P
          plates: [{ id: P }, { id: Q }]
          primary_members:
            - { id: W, role: web frame, attached_plate: P, web_frame_spacing: 3.2 }
            - { id: X, role: web frame, attached_plate: Q, web_frame_spacing: 2.6 }
        expect: { total_span: 3.2 }
      - { for: primary_member, given: { role: stringer, span: 1.8, web_frame_spacing: 2.4 }, expect: { total_span: 2.4 } }
      - { for: primary_member, given: { role: web frame, span: 1.8, web_frame_spacing: 2.4 }, expect: { total_span: 1.8 } }

  - id: section-modulus
    clause: "4.1, NB2"
    title: Section modulus with the attached plate
    text: The attached plate counts over the effective breadth that the society's rules allow, and no more.
    refers_to: the classification society's rules for the effective breadth
    for: [frame, primary_member]
    values:
      b_e:
        title: Effective breadth of the attached plate
        symbol: b_e
        unit: m
        internal: true
        cases:
          - when: given(effective_breadth) and given(spacing) and effective_breadth > spacing
            formula: spacing
            note: The effective_breadth exceeds the spacing, so the spacing is used.
          - { when: given(effective_breadth), formula: effective_breadth }
          - when: given(web_frame_spacing) and not given(spacing)
            formula: min(web_frame_spacing, span / 6)
            assume: &breadth >-
              The attached plate is as broad as the spacing or a sixth of the span, whichever is less. The society's own
              rule is not held; give effective_breadth or fitted_modulus to follow it.
          - formula: min(spacing, span / 6)
            assume: *breadth
      t_f:
        { title: Flange thickness, symbol: t_f, unit: mm, internal: true, formula: 'profile == "flat" ? 0 : flange_thickness' }
      flange_area:
        title: Area of the free flange
        symbol: A_f
        unit: cm²
        internal: true
        cases:
          - { when: profile == "flat", formula: "0" }
          - when: flange_thickness == 0 or flange_width <= web_thickness
            fail: the profile has no flange that is wider than its web. Correct the flange, or give the profile as flat
          - formula: flange_width * flange_thickness / 100
      tilt_factor:
        title: Reduction for a web that is not square to the plate
        symbol: k_φ
        internal: true
        cases:
          - { when: web_angle == 90, formula: "1" }
          - formula: sin(web_angle)
            assume: >-
              The modulus and shear area of an inclined web are reduced by the sine of its angle. The society's own rule
              (4.1, NB3) is not held; give fitted_modulus and fitted_shear_area to follow it.
      section_modulus:
        title: Elastic section modulus as built
        symbol: Z_a
        unit: cm³
        where:
          a_p: { title: Plate area, unit: mm², formula: 1000 * b_e * plate_thickness }
          a_w: { title: Web area, unit: mm², formula: web_height * web_thickness }
          a_f: { title: Flange area, unit: mm², formula: 100 * flange_area }
          z_p: { title: Centre of the plate, unit: mm, formula: plate_thickness / 2 }
          z_w: { title: Centre of the web, unit: mm, formula: plate_thickness + web_height / 2 }
          z_f: { title: Centre of the flange, unit: mm, formula: plate_thickness + web_height + t_f / 2 }
          z_n: { title: Neutral axis, unit: mm, formula: (a_p * z_p + a_w * z_w + a_f * z_f) / (a_p + a_w + a_f) }
          I:
            title: Second moment of area
            unit: mm⁴
            formula: >-
              a_p * (plate_thickness^2 / 12 + (z_p - z_n)^2) + a_w * (web_height^2 / 12 + (z_w - z_n)^2)
              + a_f * (t_f^2 / 12 + (z_f - z_n)^2)
        cases:
          - { when: given(fitted_modulus), formula: fitted_modulus }
          - formula: tilt_factor * I / max(z_n, plate_thickness + web_height + t_f - z_n) / 1000
            assume: Section properties are those of the member as built, since the regulations deduct no corrosion from framing.
    examples:
      - for: frame
        given:
          { spacing: 0.4, span: 3, profile: tee, plate_thickness: 18, web_height: 250, web_thickness: 12, flange_width: 90,
            flange_thickness: 14 }
        expect: { section_modulus: 534.05 }
      - for: frame
        given: { spacing: 0.4, span: 1.8, profile: flat, plate_thickness: 18, web_height: 200, web_thickness: 16, web_angle: 60 }
        expect: { section_modulus: 178.329 }
      - for: primary_member
        given:
          { effective_breadth: 0.2, profile: tee, plate_thickness: 10, web_height: 500, web_thickness: 12, flange_width: 250,
            flange_thickness: 25 }
        expect: { section_modulus: 1757.37 }
        source: Separate arithmetic; the plate is the farther fibre
      - { for: primary_member, given: { web_frame_spacing: 0.9, span: 6 }, expect: { b_e: 0.9 } }
      - { for: frame, given: { fitted_modulus: 480 }, expect: { section_modulus: 480 } }
      - { for: frame, given: { effective_breadth: 0.6, spacing: 0.35 }, expect: { b_e: 0.35 } }

  - id: effective-section
    clause: "4.1, NB3"
    title: Effective cross-section
    text: Requirements apply to the effective section. The society's rules say how to treat a member that leans on the plating.
    for: primary_member
    values:
      shear_area:
        title: Effective shear area as built
        symbol: A_w
        unit: cm²
        cases:
          - { when: given(fitted_shear_area), formula: fitted_shear_area }
          - when: penetrating_frame_height >= web_height
            fail: the frames that pass through the web leave none of it
          - formula: tilt_factor * (web_height - penetrating_frame_height) * web_thickness / 100
    examples:
      - { given: { web_height: 700, web_thickness: 12, penetrating_frame_height: 200 }, expect: { shear_area: 60 } }
      - { given: { web_height: 200, web_thickness: 12, penetrating_frame_height: 200 }, expect: { shear_area: fail } }
      - { given: { fitted_shear_area: 75 }, expect: { shear_area: 75 } }

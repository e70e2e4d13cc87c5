# The polar rules ask for a direct calculation of web frames and stringers, but do not define its model. This one is
# the convention of icerules, and docs/web-frames.md describes it. A rulebook that includes this file gives, for each
# primary member: needs_direct_calculation, applied_pressure, patch_width, patch_height, and the net t_w, t_f, b_f and t_p.
format: 1
clauses:
  - id: beam-model-structure
    clause: Beam model, 1
    title: Structure of the beam model
    text: >-
      This is a convention of icerules, and no text of the society. A member runs from edge to edge of its panel. A
      member with no panel has one of its own: as long as its span, twice its spacing across, and with the ordinary
      frames crossing it.
    for: primary_member
    values:
      uses_beam_model:
        title: The beam model gives the stresses
        internal: true
        where:
          is_typed: given(shear_stress) or given(von_mises_stress) or given(analysis) and analysis == "non-linear"
          has_spacing: given(spacing) or given(web_frame_spacing) and role == "web frame"
        formula: not is_typed and (given(panel) or given(span) and has_spacing) and needs_direct_calculation
      panel_is_listed: { for: panel, title: The panel is listed, internal: true, formula: "true" }
      in_panel:
        title: The member lies in a panel
        internal: true
        cases:
          - { when: not given(panel), formula: "false" }
          - { when: "if_applicable(panel.panel_is_listed, false)", formula: "true" }
          - fail: None of the panels has the id that the member names.
      beam_spacing:
        title: Spacing of the members that run the same way
        symbol: S
        unit: m
        internal: true
        cases:
          - { when: in_panel, formula: member_layout("spacing") }
          - when: role == "web frame" and given(web_frame_spacing)
            formula: "given(spacing) ? max(spacing, web_frame_spacing) : web_frame_spacing"
          - formula: spacing
      beam_panel_length:
        title: Length of the panel
        symbol: L_p
        unit: m
        internal: true
        formula: 'in_panel ? panel.length : role == "stringer" ? span : 2 * beam_spacing'
      beam_panel_height:
        title: Height of the panel
        symbol: H_p
        unit: m
        internal: true
        formula: 'in_panel ? panel.height : role == "stringer" ? 2 * beam_spacing : span'
      beam_position:
        title: Position in the panel
        symbol: a
        unit: m
        internal: true
        cases:
          - when: >-
              in_panel and grillage and member_layout("longest_bay") >= (role == "stringer" ? panel.length : panel.height)
            formula: position_in_panel
            assume: >-
              No other web frame or stringer crosses the member, but it is taken as part of a grillage, with no peak
              pressure factor. If it is not, give "grillage: false" and web_frame_spacing.
          - { when: in_panel, formula: position_in_panel }
          - when: given(grillage) and grillage
            formula: beam_spacing
            assume: >-
              The member is part of a grillage but names no panel, so it is calculated alone. Give its panel to let the
              crossing members share the load.
          - formula: beam_spacing
      beam_framing_angle:
        title: Angle between the ordinary frames and the waterline
        symbol: Ω
        unit: deg
        internal: true
        cases:
          - { when: not in_panel, formula: 'role == "stringer" ? 90 : 0' }
          - { when: panel.framing_angle == 0 or panel.framing_angle == 90, formula: panel.framing_angle }
          - refer: >-
              The panel has oblique framing, and the beam model covers only a framing_angle of 0 or 90. Give
              shear_stress and von_mises_stress from your own model.
      beam_frame_spacing:
        title: Spacing of the ordinary frames, which counts only in a panel
        symbol: s_f
        unit: m
        internal: true
        formula: "in_panel ? panel.spacing : 0"
      start_is_fixed:
        title: The lower or aft end is fixed
        internal: true
        cases:
          - { when: given(start_support), formula: start_support == "fixed" }
          - { when: given(fixed_ends) and fixed_ends != 1, formula: fixed_ends == 2 }
          - { when: given(fixed_ends) and given(end_support), formula: end_support == "simple" }
          # A single member is symmetric, so either end will do. In a panel, the user must say which.
          - { when: given(fixed_ends), formula: not in_panel or start_support == "fixed" }
          - &as-the-panel { when: in_panel, formula: panel.ends == "fixed" }
          - &fixed
            formula: "true"
            assume: The ends of a web frame or stringer that names no panel are fixed. Give fixed_ends if they are not.
      end_is_fixed:
        title: The upper or forward end is fixed
        internal: true
        cases:
          - { when: given(end_support), formula: end_support == "fixed" }
          - { when: given(fixed_ends), formula: fixed_ends == 2 or fixed_ends == 1 and not start_is_fixed }
          - *as-the-panel
          - *fixed
    examples:
      - for: primary_member
        given: &single { polar_class: PC5, area: Mi, role: web frame, grillage: true, span: 4, spacing: 2, web_frame_spacing: 2.4 }
        expect:
          { uses_beam_model: true, beam_panel_length: 4.8, beam_panel_height: 4, beam_position: 2.4, beam_framing_angle: 0,
            start_is_fixed: true, end_is_fixed: true }
      - { for: primary_member, given: { <<: *single, shear_stress: 140 }, expect: { uses_beam_model: false } }
      - for: primary_member
        given: { <<: *single, role: stringer, grillage: false, fixed_ends: 1 }
        expect:
          { beam_panel_length: 4, beam_panel_height: 4, beam_position: 2, beam_framing_angle: 90, start_is_fixed: true,
            end_is_fixed: false }
      - for: primary_member
        given: &placed
          polar_class: PC5
          role: web frame
          panel: side
          position_in_panel: 2
          panels: [{ id: side, length: 7, height: 3, framing_angle: 0, spacing: 0.4, ends: simple }]
        expect: { beam_spacing: 3.5, beam_position: 2, beam_framing_angle: 0, start_is_fixed: false, end_is_fixed: false }
      - for: primary_member
        given: { <<: *placed, grillage: false }
        expect: { beam_position: 2 }
      - { for: primary_member, given: { <<: *placed, start_support: fixed }, expect: { start_is_fixed: true, end_is_fixed: false } }
      - { for: primary_member, given: { <<: *placed, fixed_ends: 2 }, expect: { start_is_fixed: true, end_is_fixed: true } }
      - { for: primary_member, given: { <<: *placed, fixed_ends: 1 }, expect: { start_is_fixed: missing-input } }
      - for: primary_member
        given: { <<: *placed, fixed_ends: 1, end_support: fixed }
        expect: { start_is_fixed: false, end_is_fixed: true }
      - { for: primary_member, given: { <<: *placed, panel: other }, expect: { in_panel: fail } }
      - for: primary_member
        given: { <<: *placed, panels: [{ id: side, framing_angle: 45 }] }
        expect: { beam_framing_angle: refer-to-society }

  - id: beam-model-section
    clause: Beam model, 2
    title: Cross-section in the beam model
    text: >-
      The thicknesses are net, and the web has its height as built. The whole web resists shear deformation, but the
      shear stress acts on the web without the cut-outs for frames.
    for: primary_member
    values:
      beam_breadth:
        title: Breadth of the attached plate
        symbol: b_e
        unit: m
        internal: true
        where:
          l: { title: Span, unit: m, formula: 'role == "stringer" ? beam_panel_length : beam_panel_height' }
        cases:
          - when: not given(effective_breadth)
            formula: min(beam_spacing, l / 6)
            assume: >-
              The attached plate of a web frame or stringer is as broad as the spacing or a sixth of the span, whichever
              is less. Give effective_breadth to use another breadth.
          - when: effective_breadth > beam_spacing
            formula: beam_spacing
            note: The effective_breadth exceeds the spacing, so the spacing is used.
          - formula: effective_breadth
      beam_web_area: { title: Net area of the whole web, symbol: A_w0, unit: cm², internal: true, formula: web_height * t_w / 100 }
      beam_shear_area:
        title: Net area of the web at a cut-out
        symbol: A_s
        unit: cm²
        internal: true
        cases:
          - when: penetrating_frame_height >= web_height
            fail: The frames that pass through the web are as deep as the web itself.
          - when: given(web_angle) and web_angle < 75
            refer: >-
              The web stands at less than 75° to the shell, and the beam model covers only upright webs. Give
              shear_stress and von_mises_stress from your own model.
          - formula: (web_height - penetrating_frame_height) * t_w / 100
      beam_neutral_axis:
        title: Neutral axis, from the outer face of the plate
        symbol: z_n
        unit: mm
        internal: true
        where: &parts
          A_p: { title: Area of the plate, unit: mm², formula: 1000 * beam_breadth * t_p }
          A_w: { title: Area of the web, unit: mm², formula: web_height * t_w }
          A_f: { title: Area of the flange, unit: mm², formula: b_f * t_f }
          z_w: { title: Centre of the web, unit: mm, formula: t_p + web_height / 2 }
          z_f: { title: Centre of the flange, unit: mm, formula: t_p + web_height + t_f / 2 }
        formula: (A_p * t_p / 2 + A_w * z_w + A_f * z_f) / (A_p + A_w + A_f)
      beam_inertia:
        title: Net moment of inertia
        symbol: I
        unit: cm⁴
        internal: true
        where: *parts
        formula: >-
          (A_p * (t_p^2 / 12 + (t_p / 2 - beam_neutral_axis)^2) + A_w * (web_height^2 / 12 + (z_w - beam_neutral_axis)^2)
          + A_f * (t_f^2 / 12 + (z_f - beam_neutral_axis)^2)) / 10000
      beam_modulus:
        title: Net section modulus at the farther fibre
        symbol: Z
        unit: cm³
        internal: true
        formula: 10 * beam_inertia / max(beam_neutral_axis, t_p + web_height + t_f - beam_neutral_axis)
    examples:
      - for: primary_member
        given: &stringer
          { polar_class: PC6, displacement: 13687, area: Mi, role: stringer, grillage: true, span: 3.2, spacing: 2.1,
            fixed_ends: 0, profile: tee, web_height: 750, web_thickness: 20, flange_width: 150, flange_thickness: 22,
            plate_thickness: 22, corrosion_addition: 1, plate_corrosion_addition: 2.5, protected: true,
            effective_breadth: 0.5, penetrating_frame_height: 220, yield_stress: 355 }
        expect: { beam_shear_area: 100.7, beam_neutral_axis: 301.057, beam_inertia: 234277, beam_modulus: 4786.60 }
        source: Separate arithmetic
      - { for: primary_member, given: { <<: *stringer, effective_breadth: null, span: 3 }, expect: { beam_breadth: 0.5 } }
      - { for: primary_member, given: { <<: *stringer, effective_breadth: 3 }, expect: { beam_breadth: 2.1 } }
      - { for: primary_member, given: { <<: *stringer, penetrating_frame_height: 750 }, expect: { beam_shear_area: fail } }
      - { for: primary_member, given: { <<: *stringer, web_angle: 60 }, expect: { beam_shear_area: refer-to-society } }

  - id: beam-model-stresses
    clause: Beam model, 3
    title: Forces and stresses of the beam model
    text: >-
      The patch is moved over the whole panel, under each of the member's load cases. Each stress is the greatest over
      all sections of the member and all places of the patch.
    for: primary_member
    values:
      case_shear_force:
        { title: Greatest shear force in one load case, symbol: V, unit: kN, internal: true, formula: beam_model("greatest_shear_force") }
      case_combined_shear_force:
        title: Shear force at the worst section in one load case
        symbol: V
        unit: kN
        internal: true
        formula: beam_model("combined_shear_force")
      case_moment:
        title: Bending moment at the worst section in one load case
        symbol: M
        unit: kN·m
        internal: true
        formula: beam_model("combined_moment")
      case_von_mises_stress:
        title: Greatest von Mises stress in one load case
        symbol: σ_vM
        unit: N/mm²
        internal: true
        formula: sqrt((1000 * case_moment / beam_modulus)^2 + 3 * (10 * case_combined_shear_force / beam_shear_area)^2)
      beam_shear_force:
        title: Greatest shear force
        symbol: V_max
        unit: kN
        cases:
          - &unused { when: not uses_beam_model, not_applicable: The beam model is not used for this member. }
          - formula: worst(case_shear_force)
            note: &model >-
              The stresses come from a flat beam model that is a convention of icerules, not of the society. It does
              not replace a three-dimensional model where the rules ask for one, and it does not check buckling.
      beam_combined_shear_force:
        title: Shear force where the von Mises stress is greatest
        symbol: V_c
        unit: kN
        cases: [*unused, { formula: "at_worst(case_von_mises_stress, case_combined_shear_force)", note: *model }]
      beam_moment:
        title: Bending moment where the von Mises stress is greatest
        symbol: M_c
        unit: kN·m
        cases: [*unused, { formula: "at_worst(case_von_mises_stress, case_moment)", note: *model }]
      nominal_shear_stress:
        title: Shear stress to check
        symbol: τ
        unit: N/mm²
        internal: true
        cases:
          - { when: uses_beam_model, formula: 10 * beam_shear_force / beam_shear_area }
          - formula: shear_stress
      nominal_von_mises_stress:
        title: Von Mises stress to check
        symbol: σ_vM
        unit: N/mm²
        internal: true
        where:
          sigma: { title: Bending stress, symbol: σ, unit: N/mm², formula: 1000 * beam_moment / beam_modulus }
          tau: { title: Shear stress at the same section, symbol: τ_c, unit: N/mm², formula: 10 * beam_combined_shear_force / beam_shear_area }
        cases:
          - { when: uses_beam_model, formula: sqrt(sigma^2 + 3 * tau^2) }
          - formula: von_mises_stress
    examples:
      - for: primary_member
        given: *stringer
        expect: { beam_shear_force: 1184.7, nominal_shear_stress: 117.65, nominal_von_mises_stress: 203.77 }
        tolerance: 0.002
        source: Separate arithmetic. The line load is 786.2 kN/m over 2.428 m, and lies against one support
      - for: primary_member
        given: { <<: *stringer, shear_stress: 140, von_mises_stress: 300 }
        expect: { beam_shear_force: not-applicable, beam_combined_shear_force: not-applicable, beam_moment: not-applicable, nominal_shear_stress: 140, nominal_von_mises_stress: 300 }

  - id: beam-model-statics
    clause: Beam model, 4
    title: The least forces that statics allows
    text: >-
      These bound the stresses that come from any other model. A single member carries what the ordinary frames bring
      to it. Even in a grillage, a member carries the strip of the patch that lies on it, one frame spacing wide, to the
      nearest two supports.
    for: primary_member
    values:
      # An input that is left out must weaken these bounds, and never switch them off.
      stands_alone:
        title: No other member shares the load, and its span and spacing are known
        internal: true
        formula: >-
          given(grillage) and not grillage and not given(panel) and given(span)
          and (given(spacing) or given(web_frame_spacing) and role == "web frame")
      least_pressure:
        title: Pressure on the patch, or a figure that is no greater
        unit: kN/m²
        internal: true
        cases:
          - { when: stands_alone or given(grillage) and given(web_frame_spacing), formula: applied_pressure }
          - formula: with(applied_pressure, grillage, true)
      patch_along:
        title: Size of the patch along the member
        unit: m
        internal: true
        formula: 'role == "stringer" ? patch_width : patch_height'
      least_frame_spacing:
        title: Spacing of the ordinary frames, or a figure that is no greater
        unit: m
        internal: true
        cases:
          - { when: in_panel and given(panel.spacing), formula: panel.spacing }
          - { when: given(attached_plate.spacing), formula: attached_plate.spacing }
          - { when: 'given(frames) and any_of(frames, given(spacing))', formula: "min_of(frames, spacing, given(spacing))" }
          - { when: 'given(plates) and any_of(plates, given(spacing))', formula: "min_of(plates, spacing, given(spacing))" }
          - formula: "0.25"
      unsupported_length:
        title: Longest distance between supports, or a figure that is no greater
        unit: m
        internal: true
        where:
          l: { unit: m, formula: "given(span) ? span : patch_along" }
        cases:
          - { when: in_panel and given(position_in_panel), formula: member_layout("longest_bay") }
          - { when: stands_alone, formula: span }
          - { when: role == "web frame", formula: "min(l, patch_along)" }
          - formula: "given(web_frame_spacing) ? min(l, web_frame_spacing) : given(span) ? min(span, patch_along) : least_frame_spacing"
      case_carried_load:
        title: Load that the member carries itself in one load case
        unit: kN
        internal: true
        where:
          across: { unit: m, formula: 'role == "stringer" ? patch_height : patch_width' }
          c: { title: Part of the patch between the neighbours, unit: m, formula: "min(across, 2 * beam_spacing)" }
          breadth: { unit: m, formula: "stands_alone ? c * (1 - c / (4 * beam_spacing)) : min(across, least_frame_spacing)" }
        formula: least_pressure * breadth * min(patch_along, unsupported_length)
      case_least_moment:
        title: Half of the free moment in one load case
        unit: kN·m
        internal: true
        formula: case_carried_load * (2 * unsupported_length - min(patch_along, unsupported_length)) / 16
      least_shear_stress:
        title: Half of the load, on the net web over the whole depth of the member
        unit: N/mm²
        internal: true
        formula: 1000 * worst(case_carried_load) / 2 / ((t_p + web_height + t_f) * t_w)
      least_bending_stress:
        title: The least moment, on the modulus that the broadest plate would give
        unit: N/mm²
        internal: true
        formula: 10^6 * worst(case_least_moment) / ((web_height * t_w / 3 + b_f * t_f) * (t_p + web_height + t_f))
    examples:
      - for: primary_member
        given: &typed { <<: *stringer, shear_stress: 140, von_mises_stress: 300 }
        expect: { least_frame_spacing: 0.25, least_shear_stress: 25.61 }
        tolerance: 0.002
        source: 1267.4 kN/m² × 0.25 m × 2.428 m / 2 on 790.5 × 19 mm
      - for: primary_member
        given: { <<: *typed, grillage: false, web_frame_spacing: 3.2 }
        expect: { least_shear_stress: 63.55, least_bending_stress: 75.89 }
        tolerance: 0.002
        source: The load is 1908.9 kN, and its free moment is 947.7 kN·m
      - for: primary_member
        given: { <<: *typed, role: web frame, plates: [{ id: P1, spacing: 0.35 }] }
        expect: { least_frame_spacing: 0.35, unsupported_length: 0.6745 }
        tolerance: 0.002
      - for: primary_member
        given: { <<: *typed, grillage: null }
        expect: { least_pressure: 1267.4, least_shear_stress: 25.61 }
        tolerance: 0.002
        source: The same strip as in a grillage
      - for: primary_member
        given: { <<: *typed, grillage: false, spacing: null }
        expect: { least_shear_stress: 25.61 }
        tolerance: 0.002
      - { for: primary_member, given: { frames: [{ id: F1, spacing: 0.3 }] }, expect: { least_frame_spacing: 0.3 } }
      - { for: primary_member, given: { attached_plate: P1, plates: [{ id: P1, spacing: 0.5 }] }, expect: { least_frame_spacing: 0.5 } }
      - { for: primary_member, given: *placed, expect: { least_frame_spacing: 0.4, unsupported_length: 3 } }

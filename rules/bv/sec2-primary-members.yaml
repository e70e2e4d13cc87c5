format: 1
applies: { polar_rules_apply: true }
topic: hull/frames
include: [beam-model]
clauses:
  - id: primary-member-load
    clause: "Sec 2, 7.8.1"
    title: Load on web frames and stringers
    checks:
      primary_member_load:
        title: Placing of the load patch
        manual: >-
          Web frames and load-carrying stringers are checked with the patch level, where they are weakest in bending
          and shear. Holes and cut-outs are allowed for in shear.

  - id: grillage-members
    clause: "Sec 2, 7.8.2"
    title: Members of a grillage
    text: A grillage is sized by direct calculation to 7.9.6, with no peak pressure factor.
    for: primary_member
    values:
      primary_peak_factor:
        title: Peak pressure factor
        symbol: C_p
        cases:
          - when: not given(grillage) and uses_beam_model
            formula: single_member_peak_factor
            assume: >-
              The member names no panel and does not say whether it is part of a grillage. It is taken to stand alone,
              which gives the higher load.
          - { when: grillage, formula: "1" }
          - formula: single_member_peak_factor
    examples:
      - for: primary_member
        given: { polar_class: PC5, displacement: 13687, area: Mi, role: stringer, span: 1, spacing: 2 }
        expect: { primary_peak_factor: 1.16537 }
        source: Separate arithmetic
      - for: primary_member
        given: { polar_class: PC5, displacement: 13687, area: Mi, grillage: true, web_frame_spacing: 1 }
        expect: { primary_peak_factor: 1 }
        source: The text

  - id: single-primary-members
    clause: "Sec 2, 7.8.3"
    title: Members outside a grillage
    text: Any other web frame or stringer takes the peak pressure factor of Tab 10.
    for: primary_member
    values:
      single_member_peak_factor:
        title: Peak pressure factor outside a grillage
        symbol: C_PS
        internal: true
        cases:
          - when: not given(web_frame_spacing) and given(role) and given(spacing) and given(span) and not given(panel)
            formula: 'with(C_PS, web_frame_spacing, role == "stringer" ? span : spacing)'
            assume: web_frame_spacing is not given, so it is taken as the spacing of a web frame, or the span of a stringer.
          - formula: C_PS
    examples:
      - for: primary_member
        given: { polar_class: PC5, displacement: 13687, area: Mi, grillage: false, role: stringer, span: 1, spacing: 2 }
        expect: { primary_peak_factor: 1.16537 }
        source: Separate arithmetic
      - for: primary_member
        given: { polar_class: PC5, displacement: 13687, area: Mi, grillage: false, web_frame_spacing: 1 }
        expect: { primary_peak_factor: 1.16537 }
        source: Separate arithmetic

  - id: primary-member-stability
    clause: "Sec 2, 7.8.4"
    title: Stability of web frames and stringers
    text: The checks of 7.4 bind web frames and load-carrying stringers too, and are made on them there.
    treatment: definition
    see: [web-slenderness, stiffened-webs, web-thickness, welded-flanges]

  - id: direct-calculation-scope
    clause: "Sec 2, 7.9.1"
    title: Scope of direct calculations
    text: A beam or finite element model cannot replace the formulas for shell plating and ordinary frames.
    treatment: definition

  - id: direct-calculation-loads
    clause: "Sec 2, 7.9.2"
    title: Loads in a direct calculation
    checks:
      direct_calculation_loads:
        title: Ice load acts alone
        when: given(primary_members)
        otherwise: No web frame or stringer is listed.
        manual: The direct calculation applies the design ice load with no other load.
    examples:
      - given: { polar_class: PC5, primary_members: [{ id: W1 }] }
        checks: { direct_calculation_loads: manual }
        source: The text

  - id: direct-calculation-patch
    clause: "Sec 2, 7.9.3"
    title: Load patch in a direct calculation
    text: The patch stays within the hull areas, and its pressure is scaled by the area factor.
    for: primary_member
    values:
      # Its stresses may come from the user, so it cannot be tried under both loads and must give on_bulb.
      bulb_position_open: { title: May lie on the bulb, internal: true, formula: "false" }
      applied_pressure:
        title: Pressure to apply on the patch
        symbol: p
        unit: kN/m²
        formula: area_factor * primary_peak_factor * design_pressure
      second_applied_pressure:
        title: Pressure to apply on the second patch
        symbol: p_2
        unit: kN/m²
        cases:
          - { when: second_load == "none", not_applicable: The member has one design load. }
          - formula: with(applied_pressure, member_load, second_load)
      second_patch_width:
        title: Width of the second patch
        symbol: w_2
        unit: m
        cases:
          - { when: second_load == "none", not_applicable: The member has one design load. }
          - formula: with(patch_width, member_load, second_load)
      second_patch_height:
        title: Height of the second patch
        symbol: b_2
        unit: m
        cases:
          - { when: second_load == "none", not_applicable: The member has one design load. }
          - formula: with(patch_height, member_load, second_load)
    examples:
      - for: primary_member
        given: { polar_class: PC5, displacement: 13687, area: Mi, grillage: false, web_frame_spacing: 1 }
        expect: { applied_pressure: 2176.47, second_applied_pressure: not-applicable }
        source: Separate arithmetic
      - for: primary_member
        from: shallow-water-hull
        given: { area: BIb, grillage: true }
        expect:
          { applied_pressure: 1307.34, second_applied_pressure: 2451.19, second_patch_width: 1.1356,
            second_patch_height: 0.315445 }
        source: Separate arithmetic
      - for: primary_member
        given: { polar_class: PC6, bulb: true, area: B }
        expect: { bulb_position_open: false, member_load: missing-input }
        source: The load depends on on_bulb

  - id: direct-calculation-model
    clause: "Sec 2, 7.9.4"
    title: Structural modelling
    refers_to: NR467, Pt B, Ch 8 and Ch 7, Sec 6, [5]
    checks:
      direct_calculation_model:
        title: Model of the direct calculation
        when: given(primary_members)
        otherwise: No web frame or stringer is listed.
        manual: The model is three-dimensional, of beams or a standard mesh to NR467, with net scantlings.
    examples:
      - given: { polar_class: PC5, primary_members: [{ id: W1 }] }
        checks: { direct_calculation_model: manual }
        source: The text

  - id: direct-calculation-boundaries
    clause: "Sec 2, 7.9.5"
    title: Boundary conditions
    checks:
      direct_calculation_boundaries:
        title: Boundary conditions of the direct calculation
        when: given(primary_members)
        otherwise: No web frame or stringer is listed.
        manual: >-
          The model's edges are held realistically. Typically its ends are symmetric, it is held vertically at the upper
          deck, and sideways at one deck or bulkhead on the far side from the patch.
    examples:
      - given: { polar_class: PC5, primary_members: [{ id: W1 }] }
        checks: { direct_calculation_boundaries: manual }
        source: The text

  - id: direct-calculation-criteria
    clause: "Sec 2, 7.9.6"
    title: Criteria for direct calculations
    text: The nominal stresses stay below Tab 18. Stresses from a finer mesh are averaged over one frame spacing square.
    refers_to: NR467, Pt B, Ch 9, Sec 1
    for: primary_member
    values:
      needs_direct_calculation: { title: The member's stresses are to be calculated, internal: true, formula: strengthened }
      analysis_model:
        title: Model whose limits apply
        internal: true
        cases:
          - { when: uses_beam_model or analysis == "beam", formula: '"beam"' }
          - { when: analysis == "finite element", formula: '"finite element"' }
          - refer: Tab 18 has no limits for a non-linear analysis.
    checks:
      direct_shear_stress:
        title: Shear stress in the web
        unit: N/mm²
        when: strengthened
        otherwise: This hull area needs no ice strengthening.
        actual: nominal_shear_stress
        below: direct_calculation_stresses(analysis_model, "shear", yield_stress)
      direct_von_mises_stress:
        title: Von Mises stress
        unit: N/mm²
        when: strengthened
        otherwise: This hull area needs no ice strengthening.
        actual: nominal_von_mises_stress
        below: direct_calculation_stresses(analysis_model, "von_mises", yield_stress)
      direct_calculation_buckling:
        for: ship
        title: Buckling of web frames and stringers
        when: given(primary_members)
        otherwise: No web frame or stringer is listed.
        manual: Webs and flanges in compression or shear meet the buckling criteria of NR467.
    examples:
      - for: primary_member
        given: { polar_class: PC5, area: Mi, yield_stress: 355, analysis: beam, shear_stress: 177.5, von_mises_stress: 354 }
        checks: { direct_shear_stress: fail, direct_von_mises_stress: pass }
        source: The text
      - for: primary_member
        given:
          { polar_class: PC5, area: Mi, yield_stress: 355, analysis: finite element, shear_stress: 202,
            von_mises_stress: 409 }
        checks: { direct_shear_stress: pass, direct_von_mises_stress: fail }
        source: The text
      - for: primary_member
        given:
          { polar_class: PC5, area: Mi, yield_stress: 355, analysis: non-linear, shear_stress: 100, von_mises_stress: 100 }
        checks: { direct_shear_stress: refer-to-society }
        source: The text
      - given: { polar_class: PC5, primary_members: [{ id: W1 }] }
        checks: { direct_calculation_buckling: manual }
        source: The text

  - id: plated-structures
    clause: "Sec 2, 8.1.1"
    title: Extent of plated structures
    text: Decks and bulkheads that meet the shell carry ice loads over a strip next to it.
    for: plated_structure
    values:
      plated_structure_extent:
        title: Inboard extent of the requirements
        symbol: e
        unit: mm
        formula: min(adjacent_web_height, 2.5 * framing_depth)
    examples:
      - for: plated_structure
        given: { adjacent_web_height: 900, framing_depth: 350 }
        expect: { plated_structure_extent: 875 }
        source: The text
      - for: plated_structure
        given: { adjacent_web_height: 800, framing_depth: 350 }
        expect: { plated_structure_extent: 800 }
        source: The text

  - id: plated-structure-fixity
    clause: "Sec 2, 8.1.2"
    title: Fixity given by plated structures
    checks:
      plated_structure_fixity:
        title: Fixity given by decks and bulkheads
        manual: Decks and bulkheads at the shell are stout enough to fix the ends of the frames as assumed.

  - id: plated-structure-stability
    clause: "Sec 2, 8.1.3"
    title: Stability of plated structures
    refers_to: NR615, Sec 5, [2.2]
    checks:
      plated_structure_stability:
        title: Buckling of decks and bulkheads
        manual: Decks and bulkheads at the shell pass the buckling check of NR615 under the design ice loads.

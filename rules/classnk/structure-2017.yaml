format: 1
base: false
topic: hull/frames
applies: { polar_class_ship: true }
clauses:
  - id: oblique-frames
    clause: "Annex 1, 3.4.2-9"
    title: Oblique frames
    text: Between framing angles of 20° and 70°, the requirement is interpolated from the longitudinal's to the transverse frame's.
    for: frame
    values:
      oblique_shear_area:
        title: Shear area for an oblique frame
        symbol: A_Ω
        unit: cm²
        internal: true
        formula: interpolate(framing_angle, 20, A_L, 70, A_t)
      oblique_modulus:
        title: Plastic modulus for an oblique frame
        symbol: Z_Ω
        unit: cm³
        internal: true
        formula: interpolate(framing_angle, 20, Z_pL, 70, Z_pt)
    examples:
      - from: [midbody-panel, tee-frame]
        given: { framing_angle: 60, corrosion_addition: 2, plate_corrosion_addition: 3, web_frame_spacing: 2 }
        expect: { oblique_shear_area: 19.4017, oblique_modulus: 421.292 }
        source: separate arithmetic

  - id: linear-analysis
    clause: "Annex 1, 3.4.12-5"
    title: Criteria for a linear direct calculation
    for: primary_member
    values:
      linear_grillage:
        title: The member is in a grillage that a linear model checks
        internal: true
        formula: grillage and (uses_beam_model or analysis != "non-linear")
    checks:
      direct_shear_stress:
        title: Nominal shear stress in the web
        unit: N/mm²
        when: linear_grillage and strengthened
        otherwise: the member is not in a grillage with a linear model
        actual: nominal_shear_stress
        below: yield_stress / sqrt(3)
      direct_von_mises_stress:
        title: Nominal von Mises stress in the flange
        unit: N/mm²
        when: linear_grillage and strengthened
        otherwise: the member is not in a grillage with a linear model
        actual: nominal_von_mises_stress
        below: 1.15 * yield_stress
      direct_buckling:
        for: ship
        title: Buckling in a linear model
        when: any_of(primary_members, linear_grillage)
        otherwise: no grillage with a linear model is listed
        manual: Webs and flanges in compression and shear meet buckling criteria that the Society accepts.
    examples:
      - for: primary_member
        given: &member { polar_class: PC5, area: Mi, grillage: true, analysis: beam, yield_stress: 355, shear_stress: 204, von_mises_stress: 408 }
        checks: { direct_shear_stress: pass, direct_von_mises_stress: pass }
        source: the limits are 204.96 and 408.25 N/mm²
      - for: primary_member
        given: { <<: *member, shear_stress: 205, von_mises_stress: 408.25 }
        checks: { direct_shear_stress: fail, direct_von_mises_stress: fail }
      - { for: primary_member, given: { <<: *member, analysis: non-linear }, checks: { direct_shear_stress: not-applicable } }
      - { for: ship, given: { primary_members: [{ id: W1, grillage: true, analysis: beam }] }, checks: { direct_buckling: manual } }

  - id: non-linear-analysis
    clause: "Annex 1, 3.4.12-6"
    title: Criteria for a non-linear direct calculation
    checks:
      non_linear_analysis:
        title: Non-linear analysis
        when: any_of(primary_members, grillage and not linear_grillage)
        otherwise: no grillage with a non-linear model is listed
        manual: >-
          The model captures buckling and plastic strain. It leaves a margin against fracture and serious loss of
          stiffness, permanent set is small, and the Society accepts the detailed criteria.
    examples:
      - { given: { primary_members: [{ id: W1, grillage: true, analysis: non-linear }] }, checks: { non_linear_analysis: manual } }

  - id: polar-rudders
    clause: "Annex 1, 3.4.13"
    title: Rudders
    topic: hull/outfit
    checks:
      rudder_ice_impact: { title: Ice impact on the rudder, manual: Rudder scantlings allow for blows from ice. }

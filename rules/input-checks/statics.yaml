format: 1
topic: inputs
clauses:
  - id: stresses
    clause: Input check
    title: Stresses and forces that statics forbids
    checks:
      stress_order:
        for: primary_member
        title: Von Mises stress against the shear stress
        fields: [von_mises_stress, shear_stress]
        holds: von_mises_stress >= 0.98 * sqrt(3) * shear_stress
        reason: Where the shear stress acts, the von Mises stress is at least √3 times as great.
      member_stressed:
        for: primary_member
        title: Stress of a member under ice load
        fields: [von_mises_stress]
        alongside: [shear_stress]
        holds: von_mises_stress >= 1 and (not given(shear_stress) or shear_stress >= 1)
        reason: &unstressed What bears an ice load is not free of stress. Give the result of the analysis, in N/mm².
      plastic_stress_possible:
        for: primary_member
        title: Stress from a non-linear analysis against the steel
        fields: [von_mises_stress, yield_stress, analysis]
        when: analysis == "non-linear"
        where:
          hardening: { title: More than any hull steel gains before it breaks, unit: N/mm², formula: "300" }
        holds: von_mises_stress <= yield_stress + hardening
        reason: The steel breaks before this stress. If the analysis is linear, say which kind it is.
      thruster_stressed:
        for: [thruster_impact, thruster_ridge]
        title: Stress of a thruster under ice load
        fields: [nominal_stress]
        holds: nominal_stress >= 1
        reason: *unstressed
      peak_stress_order:
        for: [thruster_impact, thruster_ridge]
        title: Peak stress against the nominal stress
        fields: [peak_stress, nominal_stress]
        holds: peak_stress >= nominal_stress
        reason: The stress at a concentration is never less than the nominal one.
      strength_order:
        for: section
        title: Tensile strength against the yield stress
        fields: [tensile_strength, yield_stress]
        holds: tensile_strength >= yield_stress
        reason: A steel yields before it breaks.
      least_shear_force:
        for: primary_member
        title: Shear force against the ice load
        unit: kN
        fields: [ice_shear_force]
        alongside: [web_frame_spacing]
        actual: ice_shear_force
        at_least: rulebook.web_frame_load / 2
        reason: One of a web frame's two ends takes at least half of its load.
    examples:
      - { given: { analysis: non-linear, yield_stress: 355, von_mises_stress: 900 }, checks: { plastic_stress_possible: fail } }
      - { given: { analysis: non-linear, yield_stress: 355, von_mises_stress: 420 }, checks: { plastic_stress_possible: pass } }
      - { given: { von_mises_stress: 200, shear_stress: 140 }, checks: { stress_order: fail, member_stressed: pass } }
      - { given: { von_mises_stress: 0, shear_stress: 0 }, checks: { stress_order: pass, member_stressed: fail } }
      - { given: { nominal_stress: 180, peak_stress: 100 }, checks: { peak_stress_order: fail, thruster_stressed: pass } }
      - { given: { yield_stress: 490, tensile_strength: 355 }, checks: { strength_order: fail } }
      - { given: { engine_output: 54000, installed_power: 6600 }, checks: { power_order: fail } }
      - under: fsicr
        given: &web
          { baltic_class: IA, displacement: 15200, engine_output: 5400, region: midbody, role: web frame,
            web_frame_spacing: 2.1, ice_shear_force: 280 }
        checks: { least_shear_force: fail }
        source: The load is 584 kN
      - { under: fsicr, given: { <<: *web, ice_shear_force: 300 }, checks: { least_shear_force: pass } }

  - id: section-properties
    clause: Input check
    title: A stated section property against the dimensions
    text: >-
      However broad the plate, the neutral axis lies no lower than in it. A twentieth more allows for fillets, and for a
      bulb that is given as an angle.
    for: [frame, primary_member]
    values:
      t_f: { unit: mm, formula: "given(flange_thickness) ? flange_thickness : 0" }
      t_p: { unit: mm, formula: "given(plate_thickness) or given(attached_plate.thickness) ? plate_thickness : 50" }
      depth: { title: Depth with plate and flange, unit: mm, formula: web_height + t_f + t_p }
    checks:
      modulus_possible:
        title: Stated modulus against the dimensions
        unit: cm³
        fields: [fitted_modulus, web_height, web_thickness]
        alongside: [flange_width, flange_thickness]
        where:
          A_f: { unit: mm², formula: 'given(profile) and profile != "flat" or given(flange_width) ? flange_width * flange_thickness : 0' }
          breadth: { title: Breadth of plate whose own bending counts, unit: mm, formula: "1000" }
          Z: { unit: mm³, formula: (web_height * web_thickness / 3 + A_f) * depth + breadth * t_p^3 / (12 * depth) }
        actual: fitted_modulus
        at_most: 1.05 * Z / 1000
        reason: No attached plate gives this profile such a modulus.
      shear_area_possible:
        title: Stated shear area against the dimensions
        unit: cm²
        fields: [fitted_shear_area, web_height, web_thickness]
        alongside: [penetrating_frame_height]
        actual: fitted_shear_area
        at_most: 1.05 * (depth - open_slot_depth) * web_thickness / 100
        reason: The web is smaller than this, over the whole depth of the member less its slots. If collar plates close the slots, give slots_closed.
      boundary_factor_possible:
        title: Boundary factor against the ends
        fields: [boundary_factor, fixed_ends]
        actual: boundary_factor
        # The moment in a beam with free ends is 12/8 of that in a continuous one.
        at_most: "fixed_ends == 0 ? 13.3 * 8 / 12 : fixed_ends == 1 ? 12 : 13.3"
        reason: Only a continuous beam has 13.3. An end that is free to turn lowers the factor.
      girder_modulus_possible:
        for: section
        title: Hull girder's modulus against the dimensions
        fields: [deck_modulus, breadth, draught]
        alongside: [bottom_modulus]
        where:
          t: { title: More than any hull's plating, unit: m, formula: "0.25" }
        holds: "max(deck_modulus, given(bottom_modulus) ? bottom_modulus : 0) <= breadth * draught * t"
        reason: No hull of this size has such a modulus. Look for a wrong unit.
      shear_flow_possible:
        for: section
        title: Shear flow against the dimensions
        fields: [shear_flow, draught]
        holds: shear_flow * 1000 * draught >= 0.02
        reason: Over the depth of the hull, so small a flow does not add up to the shear force.
    examples:
      - from: tee-frame
        given: { fitted_modulus: 1400, fitted_shear_area: 60 }
        checks: { modulus_possible: pass, shear_area_possible: pass }
        source: (350 × 16 / 3 + 1800) × 393 mm³ is 1441 cm³, and 393 × 16 mm² is 63 cm²
      - { from: tee-frame, given: { fitted_modulus: 1550, fitted_shear_area: 67 }, checks: { modulus_possible: fail, shear_area_possible: fail } }
      - for: primary_member
        given: &slotted { profile: T 480x11+150x15, plate_thickness: 18.5, penetrating_frame_height: 212, fitted_shear_area: 52.8 }
        checks: { shear_area_possible: fail }
        source: (513.5 − 212) × 11 mm² is 33 cm²
      - { for: primary_member, given: { <<: *slotted, slots_closed: true }, checks: { shear_area_possible: pass } }
      - { given: { fixed_ends: 0, boundary_factor: 13.3 }, checks: { boundary_factor_possible: fail } }
      - { given: { fixed_ends: 1, boundary_factor: 11 }, checks: { boundary_factor_possible: pass } }
      - given: { breadth: 21.7, draught: 7.65, deck_modulus: 250, shear_flow: 0.000001 }
        checks: { girder_modulus_possible: fail, shear_flow_possible: fail }
      - given: { breadth: 21.7, draught: 7.65, deck_modulus: 2.5, shear_flow: 0.000075 }
        checks: { girder_modulus_possible: pass, shear_flow_possible: pass }

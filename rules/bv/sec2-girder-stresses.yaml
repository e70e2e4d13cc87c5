format: 1
applies: { polar_rules_apply: true }
topic: hull/girder
for: section
clauses:
  - id: girder-normal-stress
    clause: "Sec 2, 5.3.1"
    title: Normal stress
    text: The still-water and ice moments together act on the net section moduli.
    refers_to: NR467, Pt B, Ch 6, Sec 1, [1.4]
    applies: { ramming_applies: true }
    values:
      total_bending_moment:
        title: Still-water and ice bending moment
        symbol: M
        unit: kN·m
        cases:
          - { when: still_water_moment > 0 and not always_hogging, refer: "A sagging moment is negative. Correct the sign of still_water_moment, or set always_hogging." }
          - when: still_water_moment > 0
            formula: still_water_moment + ice_bending_moment
            note: still_water_moment is positive, so it is a hogging moment and relieves the ice moment. A sagging moment is negative.
          - formula: still_water_moment + ice_bending_moment
      deck_stress:
        { title: Normal stress at the deck, symbol: σ_D, unit: N/mm², formula: total_bending_moment / deck_modulus * 10^-3 }
      bottom_stress:
        { title: Normal stress at the bottom, symbol: σ_B, unit: N/mm², formula: total_bending_moment / bottom_modulus * 10^-3 }
      point_stress:
        title: Normal stress at another point
        symbol: σ_A
        unit: N/mm²
        cases:
          - { when: given(point_modulus) or given(youngs_modulus), formula: total_bending_moment / point_modulus * 10^-3 }
          - not_applicable: No point_modulus is given.
    examples:
      - for: section
        from: [ramming-hull, midship-section]
        given: { bow_exponent: 0, point_modulus: 6 }
        expect: { total_bending_moment: -514939, deck_stress: -160.919, bottom_stress: -135.51, point_stress: -85.8232 }
        source: Separate arithmetic
      - for: section
        from: ramming-hull
        given: { bow_exponent: 0, x_from_aft: 60, still_water_moment: 100000, always_hogging: true }
        expect: { total_bending_moment: -264939 }
        source: Separate arithmetic
      - { for: section, given: { still_water_moment: 100000 }, expect: { total_bending_moment: missing-input } }
      - for: section
        given: { still_water_moment: 100000, always_hogging: false }
        expect: { total_bending_moment: refer-to-society }

  - id: girder-other-materials
    clause: "Sec 2, 5.3.2"
    title: Normal stress in other materials
    text: >-
      The stress of the equivalent steel section is scaled by the member's Young's modulus: 195,000 N/mm² for stainless
      steel and 70,000 N/mm² for aluminium alloy, against 206,000 N/mm² for other steel.
    refers_to: NR467, Pt B, Ch 6, Sec 1, [1.2.8]
    applies: { ramming_applies: true }
    values:
      other_material_stress:
        title: Normal stress in a member of another material
        symbol: σ_1
        unit: N/mm²
        cases:
          - { when: given(youngs_modulus), formula: youngs_modulus / 2.06e5 * point_stress }
          - not_applicable: The member is of ordinary steel.
    examples:
      - for: section
        from: [ramming-hull, midship-section]
        given: { bow_exponent: 0, point_modulus: 2, youngs_modulus: 70000 }
        expect: { other_material_stress: -87.4897 }
        source: Separate arithmetic

  - id: girder-normal-criteria
    clause: "Sec 2, 5.3.3"
    title: Allowable normal stress
    applies: { ramming_applies: true }
    values:
      yield_ratio:
        title: Ratio of yield stress to tensile strength
        symbol: ρ
        internal: true
        cases:
          - when: yield_stress > tensile_strength
            refer: The yield stress exceeds the tensile strength. Check whether they are swapped.
          - formula: yield_stress / tensile_strength
      allowable_normal_stress:
        title: Allowable normal stress
        symbol: σ_ALL
        unit: N/mm²
        formula: allowable_normal_stresses(yield_ratio, icebreaker, yield_stress, tensile_strength)
      greatest_normal_stress:
        title: Greatest normal stress
        symbol: σ
        unit: N/mm²
        where:
          at_point: "abs(given(youngs_modulus) ? other_material_stress : point_stress)"
        cases:
          - when: not (given(point_modulus) or given(youngs_modulus))
            formula: max(abs(deck_stress), abs(bottom_stress))
          - when: given(deck_modulus) or given(bottom_modulus)
            formula: max(abs(deck_stress), abs(bottom_stress), at_point)
          - formula: at_point
            note: A section with a point_modulus alone is checked at that point only, not at the deck or bottom.
    checks:
      normal_stress:
        { title: Hull girder normal stress, unit: N/mm², actual: greatest_normal_stress, at_most: allowable_normal_stress }
      deck_and_bottom_checked:
        for: ship
        title: Some section is checked at deck and bottom
        when: given(sections) and all_of(sections, given(point_modulus))
        otherwise: Not every section gives a point_modulus.
        holds: any_of(sections, known(deck_modulus, bottom_modulus))
    errata:
      - printed: σ ≤ σ_ALL, with a negative moment
        used: the magnitude of σ
        why: A sagging stress is negative, and would always pass.
        affects: [greatest_normal_stress]
    examples:
      - for: section
        from: [ramming-hull, midship-section]
        given: { bow_exponent: 0 }
        expect: { allowable_normal_stress: 295.75, greatest_normal_stress: 160.919 }
        checks: { normal_stress: pass }
        source: Separate arithmetic
      - for: section
        from: ramming-hull
        given:
          { bow_exponent: 0, x_from_aft: 60, still_water_moment: -150000, deck_modulus: 2, bottom_modulus: 3.8,
            yield_stress: 235, tensile_strength: 400, icebreaker: true }
        expect: { allowable_normal_stress: 152.75, greatest_normal_stress: 257.47 }
        checks: { normal_stress: fail }
        source: Separate arithmetic
      - for: section
        from: [ramming-hull, midship-section]
        given: { bow_exponent: 0, point_modulus: 0.3, youngs_modulus: 70000 }
        expect: { greatest_normal_stress: 583.265 }
        checks: { normal_stress: fail }
        source: Separate arithmetic
      - for: section
        given: { stem_angle: 85 }
        checks: { normal_stress: not-applicable }
        source: The text
      - for: section
        from: ramming-hull
        given: { bow_exponent: 0, x_from_aft: 60, still_water_moment: -150000, point_modulus: 2 }
        expect: { greatest_normal_stress: 257.47 }
        source: Separate arithmetic
      - for: section
        given: { yield_stress: 235, tensile_strength: 400, icebreaker: false }
        expect: { allowable_normal_stress: 204.45 }
        source: Separate arithmetic
      - for: section
        given: { yield_stress: 355, tensile_strength: 490, icebreaker: true }
        expect: { allowable_normal_stress: 219.7 }
        source: Separate arithmetic
      - for: ship
        given: { stem_angle: 24, sections: [{ id: X, point_modulus: 6 }] }
        checks: { deck_and_bottom_checked: missing-input }
        source: 5.3.1 names the deck and the bottom
      - for: ship
        given: { stem_angle: 24, sections: [{ id: X, point_modulus: 6, deck_modulus: 3.2, bottom_modulus: 3.8 }] }
        checks: { deck_and_bottom_checked: pass }
        source: 5.3.1 names the deck and the bottom

  - id: girder-shear-stress
    clause: "Sec 2, 5.4.1"
    title: Shear stress
    text: Each sign of the ice shear force is added to the still-water force of the same sign.
    refers_to: NR467, Pt B, Ch 6, Sec 1, [2.2.1]
    applies: { ramming_applies: true }
    values:
      greatest_shear_stress:
        title: Greatest shear stress
        symbol: τ
        unit: N/mm²
        where:
          Q:
            symbol: Q
            unit: kN
            formula: max(abs(still_water_shear_positive + ice_shear_positive), abs(still_water_shear_negative + ice_shear_negative))
        formula: Q * 10^3 / (shear_thickness / shear_flow)
    examples:
      - for: section
        from: [ramming-hull, midship-section]
        given:
          { bow_exponent: 0, still_water_shear_positive: 9000, still_water_shear_negative: -8000, shear_flow: 0.00005,
            shear_thickness: 18 }
        expect: { greatest_shear_stress: 57.5056 }
        source: Separate arithmetic
      - for: section
        from: [ramming-hull, midship-section]
        given:
          { bow_exponent: 0, x_from_aft: 110, still_water_shear_positive: 9000, still_water_shear_negative: -8000,
            shear_flow: 0.00005, shear_thickness: 18 }
        expect: { greatest_shear_stress: 95.5667 }
        source: Separate arithmetic

  - id: girder-shear-criteria
    clause: "Sec 2, 5.4.2"
    title: Allowable shear stress
    applies: { ramming_applies: true }
    values:
      allowable_shear_stress:
        title: Allowable shear stress
        symbol: τ_ALL
        unit: N/mm²
        formula: allowable_shear_stresses(yield_ratio, icebreaker, yield_stress, tensile_strength)
    checks:
      shear_stress:
        { title: Hull girder shear stress, unit: N/mm², actual: greatest_shear_stress, at_most: allowable_shear_stress }
    examples:
      - for: section
        from: [ramming-hull, midship-section]
        given:
          { bow_exponent: 0, still_water_shear_positive: 9000, still_water_shear_negative: -8000, shear_flow: 0.00005,
            shear_thickness: 18 }
        expect: { allowable_shear_stress: 169 }
        checks: { shear_stress: pass }
        source: Separate arithmetic
      - for: section
        from: [ramming-hull, midship-section]
        given:
          { bow_exponent: 0, yield_stress: 235, tensile_strength: 400, still_water_shear_positive: 9000,
            still_water_shear_negative: -8000, shear_flow: 0.00005, shear_thickness: 8, icebreaker: true }
        expect: { allowable_shear_stress: 86.95 }
        checks: { shear_stress: fail }
        source: Separate arithmetic
      - for: section
        given: { yield_stress: 235, tensile_strength: 400, icebreaker: false }
        expect: { allowable_shear_stress: 117.5 }
        source: Separate arithmetic
      - for: section
        given: { yield_stress: 355, tensile_strength: 490, icebreaker: true }
        expect: { allowable_shear_stress: 126.75 }
        source: Separate arithmetic

  - id: girder-buckling
    clause: "Sec 2, 5.5.1"
    title: Buckling
    text: Plates and stiffeners of the hull girder are checked for two ice load cases, with no lateral pressure.
    refers_to: NR467, Pt B, Ch 9, Sec 1
    applies: { ramming_applies: true }
    values:
      ihg1_moment:
        title: Bending moment of load case IHG1
        symbol: M_IHG1
        unit: kN·m
        formula: buckling_load_cases("vertical bending moment", "IHG1", still_water_moment, ice_bending_moment)
      ihg1_shear_positive:
        title: Positive shear force of load case IHG1
        symbol: Q_IHG1+
        unit: kN
        formula: buckling_load_cases("vertical shear force", "IHG1", still_water_shear_positive, ice_shear_positive)
      ihg1_shear_negative:
        title: Negative shear force of load case IHG1
        symbol: Q_IHG1−
        unit: kN
        formula: buckling_load_cases("vertical shear force", "IHG1", still_water_shear_negative, ice_shear_negative)
      ihg2_moment:
        title: Bending moment of load case IHG2
        symbol: M_IHG2
        unit: kN·m
        formula: buckling_load_cases("vertical bending moment", "IHG2", still_water_moment, ice_bending_moment)
      ihg2_shear_positive:
        title: Positive shear force of load case IHG2
        symbol: Q_IHG2+
        unit: kN
        formula: buckling_load_cases("vertical shear force", "IHG2", still_water_shear_positive, ice_shear_positive)
      ihg2_shear_negative:
        title: Negative shear force of load case IHG2
        symbol: Q_IHG2−
        unit: kN
        formula: buckling_load_cases("vertical shear force", "IHG2", still_water_shear_negative, ice_shear_negative)
    checks:
      girder_buckling:
        for: ship
        title: Buckling of the hull girder
        manual: Under load cases IHG1 and IHG2, no plate, stiffener or panel has a buckling utilisation above 1.0.
    examples:
      - for: section
        from: [ramming-hull, midship-section]
        given:
          { bow_exponent: 0, x_from_aft: 84, still_water_shear_positive: 9000, still_water_shear_negative: -8000,
            shear_flow: 0.00005, shear_thickness: 18 }
        expect:
          { ihg1_moment: -514939, ihg1_shear_positive: 8468, ihg1_shear_negative: -6351, ihg2_moment: -364939,
            ihg2_shear_positive: 17468, ihg2_shear_negative: -14351 }
        source: Separate arithmetic

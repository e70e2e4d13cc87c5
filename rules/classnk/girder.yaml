format: 1
topic: hull/girder
applies: { polar_class_ship: true }
clauses:
  - id: girder-general
    clause: "Annex 1, 3.6.1"
    title: Longitudinal strength in general
    text: Ice loads need only be combined with still-water loads. Bending, shear and buckling are checked along the ship.
    treatment: definition

  - id: ramming-force
    clause: "Annex 1, 3.6.2"
    title: Design vertical ice force at the bow
    values:
      vertical_ice_force:
        title: Design vertical ice force at the bow
        symbol: F_IB
        unit: kN
        where:
          B:
            title: Breadth
            unit: m
            cases:
              - { when: given(moulded_breadth), formula: moulded_breadth }
              - { formula: breadth, assume: The moulded breadth equals the breadth at the upper ice waterline. }
          C: 1 / (2 * (bow_length / B)^bow_exponent)
          K_f:
            title: Bow form factor
            cases:
              - { when: bow_exponent == 1 and stem_waterline_angle < 80, formula: (tan(stem_waterline_angle) / tan(stem_angle)^2)^0.9 }
              - formula: (2 * C * B^(1 - bow_exponent) / (1 + bow_exponent))^0.9 * tan(stem_angle)^(-0.9 * (1 + bow_exponent))
          K_h:
            title: Waterplane stiffness
            unit: kN/m
            formula: 10 * waterplane_area
            assume: The loading condition for the ramming force is that of the upper ice waterline. Repeat the check for others.
          K_I: { title: Indentation parameter, formula: 1000 * K_f / K_h }
          F_IB1:
            symbol: "F_IB,1"
            unit: kN
            formula: 1000 * 0.534 * K_I^0.15 * sin(stem_angle)^0.2 * sqrt(hull_displacement / 1000 * K_h / 1000) * CF_L
          F_IB2: { symbol: "F_IB,2", unit: kN, formula: 1000 * 1.20 * CF_F }
        cases:
          - when: stem_angle <= 0 or stem_angle >= 80
            refer: the ramming force is for a raked stem, between 0° and 80° from the horizontal
          - formula: min(F_IB1, F_IB2)
    examples:
      - given: &ship
          { polar_class: PC2, displacement: 13687, breadth: 21.7, waterplane_area: 2200, stem_angle: 24, bow_length: 28,
            bow_exponent: 0.6, length: 120, rule_length: 125 }
        expect: { vertical_ice_force: 34367.7 }
        source: separate arithmetic
      - { given: { <<: *ship, bow_exponent: 1, stem_waterline_angle: 34 }, expect: { vertical_ice_force: 31361.3 } }
      - { given: { <<: *ship, bow_exponent: 0, displacement: 8000 }, expect: { vertical_ice_force: 38397.9 } }
      - { given: { <<: *ship, polar_class: PC7 }, expect: { vertical_ice_force: 4872 } }
      - { given: { <<: *ship, moulded_breadth: 24 }, until: "2020-2", expect: { vertical_ice_force: 34838.3 } }
      - { given: { <<: *ship, moulded_breadth: 24 }, since: "2020-2", expect: { vertical_ice_force: 34367.7 } }
      - { given: { <<: *ship, stem_angle: 80 }, until: "2017-1", expect: { vertical_ice_force: refer-to-society } }
      - { given: { <<: *ship, stem_angle: 80 }, since: "2017-1", expect: { vertical_ice_force: not-applicable } }

  - id: ice-shear-force
    clause: "Annex 1, 3.6.3"
    title: Design vertical shear force
    text: The shear stress is found as in Part C, with the ice shear force in place of the wave's.
    for: section
    refers_to: ClassNK Rules Part C, 15.4.2-2
    values:
      shear_position: { title: Position along the length, symbol: x/L, internal: true, formula: x_from_aft / rule_length }
      ice_shear_positive:
        title: Positive ice shear force
        symbol: F_I+
        unit: kN
        where:
          C_f: interpolate(shear_position, 0, 0, 0.6, 0, 0.9, 1, 1, 1)
        formula: C_f * vertical_ice_force
      ice_shear_negative:
        title: Negative ice shear force
        symbol: F_I−
        unit: kN
        where:
          C_f: interpolate(shear_position, 0, 0, 0.2, -0.5, 0.6, -0.5, 0.8, 0, 1, 0)
        formula: C_f * vertical_ice_force
      applied_shear_stress:
        title: Applied shear stress
        symbol: τ_a
        unit: N/mm²
        where:
          F_pos: { symbol: F_S+, unit: kN, not_held: &part-c "ClassNK Rules Part C, Chapter 15", stand_in: still_water_shear_positive }
          F_neg: { symbol: F_S−, unit: kN, not_held: *part-c, stand_in: still_water_shear_negative }
          q_v: { unit: 1/mm, not_held: *part-c, stand_in: shear_flow }
          t: { unit: mm, not_held: *part-c, stand_in: shear_thickness }
        formula: 1000 * max(F_pos + ice_shear_positive, -(F_neg + ice_shear_negative)) * q_v / t
    examples:
      - given: &section { <<: *ship, polar_class: PC7, x_from_aft: 90 }
        until: "2020-2"
        expect: { ice_shear_positive: 1948.8, ice_shear_negative: -974.4, applied_shear_stress: not-held }
      - { given: *section, since: "2020-2", expect: { ice_shear_positive: 2436, ice_shear_negative: -609 } }
      - { given: { <<: *section, rule_length: 120, x_from_aft: 12 }, expect: { ice_shear_positive: 0, ice_shear_negative: -1218 } }
      - { given: { <<: *section, x_from_aft: 115 }, expect: { ice_shear_positive: 4872, ice_shear_negative: 0 } }
      - given:
          { <<: *section, x_from_aft: 60, still_water_shear_positive: 9000, still_water_shear_negative: -8000, shear_flow: 0.00005,
            shear_thickness: 18 }
        expect: { applied_shear_stress: 28.9889 }

  - id: ice-bending-moment
    clause: "Annex 1, 3.6.4"
    title: Design vertical ice bending moment
    text: The bending stress is found as in Part C, with the ice moment, which sags the ship, in place of the wave's.
    for: section
    refers_to: ClassNK Rules Part C, 15.4.2-1
    values:
      ice_bending_moment:
        title: Design ice bending moment
        symbol: M_I
        unit: kN·m
        where:
          L: { title: Length at the upper ice waterline, symbol: L′, unit: m, formula: length }
          position: { symbol: x/L, formula: x_from_aft / rule_length }
          C_m: interpolate(position, 0, 0, 0.5, 1, 0.7, 1, 0.95, 0.3, 1, 0)
        formula: 0.1 * C_m * L * sin(stem_angle)^(-0.2) * vertical_ice_force
      sagging_moment:
        title: Ice and still-water moments together
        symbol: M
        unit: kN·m
        internal: true
        where:
          M_S: { title: Still-water moment of the loading condition, unit: kN·m, not_held: *part-c, stand_in: still_water_moment }
        cases:
          - { when: M_S > 0 and not always_hogging, refer: "A sagging moment is negative. Correct the sign of still_water_moment, or set always_hogging." }
          - when: M_S > 0
            formula: ice_bending_moment
            note: The still-water moment is given as hogging, and takes nothing off the ice moment. Sagging is negative.
          - formula: ice_bending_moment - M_S
      deck_stress:
        title: Bending stress at the deck
        symbol: σ_a,deck
        unit: N/mm²
        internal: true
        where:
          Z_D: { unit: m³, not_held: *part-c, stand_in: deck_modulus }
        formula: sagging_moment / (1000 * Z_D)
      applied_normal_stress:
        title: Applied bending stress
        symbol: σ_a
        unit: N/mm²
        where:
          Z_B: { unit: m³, not_held: *part-c, stand_in: bottom_modulus }
        formula: max(deck_stress, sagging_moment / (1000 * Z_B))
    examples:
      - { given: *section, until: "2020-2", expect: { ice_bending_moment: 66069 }, source: separate arithmetic }
      - { given: *section, since: "2020-2", expect: { ice_bending_moment: 60190 } }
      - { given: { <<: *section, rule_length: 120, x_from_aft: 30 }, expect: { ice_bending_moment: 34994.2 } }
      - { given: { <<: *section, rule_length: 120, x_from_aft: 117 }, expect: { ice_bending_moment: 10498.3 } }
      - given: &midship { <<: *section, x_from_aft: 70, still_water_moment: -150000, deck_modulus: 1.2, bottom_modulus: 1 }
        expect: { deck_stress: 183.324, applied_normal_stress: 219.988 }
      - { given: { <<: *midship, still_water_moment: 50000, always_hogging: true }, expect: { applied_normal_stress: 69.9884 } }
      - { given: { <<: *midship, still_water_moment: 50000 }, expect: { applied_normal_stress: missing-input } }
      - given: { <<: *midship, still_water_moment: 50000, always_hogging: false }
        expect: { applied_normal_stress: refer-to-society }

  - id: girder-criteria
    clause: "Annex 1, 3.6.5"
    title: Longitudinal strength criteria
    text: Stresses stay within a share of the steel's strength, and within the critical buckling stresses of Part C.
    for: section
    refers_to: ClassNK Rules Part C, 15.4
    values:
      eta: { title: Share of the strength that may be used, symbol: η, internal: true, formula: "0.8" }
      allowable_normal_stress:
        title: Permissible bending stress
        symbol: σ_perm
        unit: N/mm²
        cases:
          - { when: yield_stress > tensile_strength, fail: the yield stress exceeds the tensile strength }
          - { when: yield_stress / tensile_strength <= 0.7, formula: eta * yield_stress }
          - formula: eta * 0.41 * (tensile_strength + yield_stress)
      allowable_shear_stress: { title: Permissible shear stress, symbol: τ_perm, unit: N/mm², formula: allowable_normal_stress / sqrt(3) }
    checks:
      normal_stress: { title: Hull girder bending stress, unit: N/mm², actual: applied_normal_stress, at_most: allowable_normal_stress }
      shear_stress: { title: Hull girder shear stress, unit: N/mm², actual: applied_shear_stress, at_most: allowable_shear_stress }
      plate_buckling:
        title: Buckling of deck plating and stiffener webs
        unit: N/mm²
        where:
          sigma_c: { symbol: σ_c, unit: N/mm², not_held: &buckling "ClassNK Rules Part C, 15.4", stand_in: critical_plate_stress }
        actual: deck_stress
        at_most: sigma_c
      stiffener_buckling:
        title: Buckling of deck stiffeners
        unit: N/mm²
        where:
          sigma_c: { symbol: σ_c, unit: N/mm², not_held: *buckling, stand_in: critical_stiffener_stress }
        actual: deck_stress
        at_most: sigma_c / 1.1
      shear_buckling:
        title: Buckling in shear
        unit: N/mm²
        where:
          tau_c: { symbol: τ_c, unit: N/mm², not_held: *buckling, stand_in: critical_shear_stress }
        actual: applied_shear_stress
        at_most: tau_c
    examples:
      - given: &steel { <<: *midship, yield_stress: 235, tensile_strength: 400 }
        expect: { allowable_normal_stress: 188, allowable_shear_stress: 108.542 }
        checks: { normal_stress: fail, shear_stress: not-held, plate_buckling: not-held }
      - given: &strong { <<: *midship, yield_stress: 355, tensile_strength: 490, critical_plate_stress: 190, critical_stiffener_stress: 190 }
        expect: { allowable_normal_stress: 277.16 }
        checks: { normal_stress: pass, plate_buckling: pass, stiffener_buckling: fail }
        source: the deck stress is 183.324 N/mm²
      - given:
          { <<: *strong, still_water_shear_positive: 9000, still_water_shear_negative: -8000, shear_flow: 0.00005, shear_thickness: 18,
            critical_shear_stress: 28 }
        checks: { shear_stress: pass, shear_buckling: fail }
      - { given: { <<: *steel, icebreaker: true }, until: "2017-1", expect: { allowable_normal_stress: 188 } }
      - { given: { <<: *steel, icebreaker: true }, since: "2017-1", expect: { allowable_normal_stress: 141 } }

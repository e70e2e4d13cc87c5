format: 1
topic: machinery/propulsion/propellers
for: propulsion_line
# Expected values are from separate arithmetic.
clauses:
  - id: propeller-blade
    clause: "6.6.2"
    title: Propeller blade
    treatment: definition

  - id: blade-stress
    clause: "6.6.2.1"
    title: Blade stresses
    text: >-
      Final approval rests on a finite element analysis. Inside half the radius, a root that satisfies the beam formula is
      acceptable even where that analysis shows more stress.
    values:
      blade_stress:
        title: Stress at the blade's root
        symbol: σ_st
        unit: N/mm²
        where:
          R: { title: Propeller radius, symbol: R, unit: m, formula: line_diameter / 2 }
          M_BL: { title: Bending moment of the blade, symbol: M_BL, unit: kN·m, formula: (0.75 - root_radius / R) * R * greater_blade_force }
        cases:
          - { when: root_radius / R >= 0.5, refer: formula 6.38 holds only for a root section inside half the radius }
          - formula: root_factor * M_BL / (100 * root_chord * root_thickness^2)
      root_factor:
        title: Actual stress over that of the beam equation
        symbol: C_1
        internal: true
        cases:
          - { when: given(root_stress_factor), formula: root_stress_factor }
          - { formula: "1.6", assume: "With no root_stress_factor, 1.6 is taken." }
    checks:
      blade_analysis:
        title: Finite element analysis of the blade
        manual: >-
          A finite element analysis covers every load case of Table 6-4 or 6-5, and outside the root area its von Mises stress
          meets 6.6.2.2. Give that stress as blade_fe_stress to have it checked.
    examples:
      - { from: open-propeller, expect: { blade_stress: 169.795 }, checks: { blade_analysis: manual } }
      - { from: ducted-propeller, given: { root_stress_factor: 1.4 }, expect: { blade_stress: 153.809 } }
      - { from: open-propeller, given: { root_radius: 1.15 }, expect: { blade_stress: refer-to-society } }

  - id: blade-criterion
    clause: "6.6.2.2"
    title: Acceptability criterion for the blade
    values:
      blade_reference_strength:
        title: Reference strength of the blade
        symbol: σ_ref2
        unit: N/mm²
        formula: min(0.7 * tensile_strength, 0.6 * yield_stress + 0.4 * tensile_strength)
    checks:
      blade_strength: { title: Safety factor of the blade's root, actual: blade_reference_strength / blade_stress, at_least: "1.3" }
      blade_fe_strength:
        title: "Safety factor of the blade, by finite elements"
        when: given(blade_fe_stress)
        otherwise: "no blade_fe_stress is given, so the manual item blade_analysis covers it"
        actual: blade_reference_strength / blade_fe_stress
        at_least: "1.3"
    examples:
      - from: open-propeller
        given: { blade_fe_stress: 316 }
        expect: { blade_reference_strength: 410 }
        checks: { blade_strength: pass, blade_fe_strength: fail }
      - from: open-propeller
        given: { root_thickness: 0.17, blade_fe_stress: 315 }
        checks: { blade_strength: fail, blade_fe_strength: pass }
      - { from: ducted-propeller, expect: { blade_reference_strength: 525 } }

  - id: blade-fatigue
    clause: "6.6.2.3"
    title: Fatigue design of the blade
    text: >-
      The ice loads of a lifetime become one equivalent stress at 10⁸ cycles, on an S-N curve of two slopes (4.5 and 10) or of
      one. A material with two slopes needs no calculation if its fatigue strength is high enough.
    values:
      two_slope_curve:
        title: The S-N curve has two slopes
        internal: true
        cases:
          - { when: given(sn_slope), formula: "false" }
          - { formula: "true", assume: "With no sn_slope, the S-N curve of two slopes is taken." }
      exempting_strength:
        title: Fatigue strength that exempts the blade (formula 6.40)
        symbol: σ_exp,min
        unit: N/mm²
        where:
          B_1: fatigue_exemption("B_1", ducted)
          B_2: fatigue_exemption("B_2", ducted)
          B_3: fatigue_exemption("B_3", ducted)
        cases:
          - { when: not two_slope_curve, not_applicable: only a curve of two slopes has an exemption }
          - formula: B_1 * blade_reference_strength^B_2 * log10(ice_load_cycles)^B_3
      fatigue_exempt:
        title: The blade needs no fatigue calculation
        formula: two_slope_curve and fatigue_strength >= exempting_strength
      stress_amplitude:
        title: Greatest amplitude of the ice stress
        symbol: σ_ice,max
        unit: N/mm²
        internal: true
        cases:
          - when: forward_principal_stress * backward_principal_stress >= 0
            refer: >-
              the two forces bend the blade opposite ways, so forward_principal_stress and backward_principal_stress have
              opposite signs. Give compression as negative
          - formula: 0.5 * abs(forward_principal_stress - backward_principal_stress)
      fatigue_factor:
        title: Equivalent stress over the greatest amplitude (formulas 6.42 and 6.44)
        symbol: ρ
        internal: true
        where:
          C_1: fatigue_regression("C_1", ducted)
          C_2: fatigue_regression("C_2", ducted)
          C_3: fatigue_regression("C_3", ducted)
          C_4: fatigue_regression("C_4", ducted)
          G: gamma_values(sn_slope / weibull_shape)
          N_R: { title: Reference number of cycles, symbol: N_R, formula: 10^8 }
        cases:
          - { when: not (5 * 10^6 <= ice_load_cycles <= 10^8), refer: the formulas for ρ hold only from 5 to 100 million ice loads }
          - when: two_slope_curve
            formula: C_1 * stress_amplitude^C_2 * characteristic_fatigue_strength^C_3 * log10(ice_load_cycles)^C_4
          - formula: (G * ice_load_cycles / N_R)^(1 / sn_slope) * ln(ice_load_cycles)^(-1 / weibull_shape)
      equivalent_fatigue_stress:
        title: Equivalent fatigue stress
        symbol: σ_fat
        unit: N/mm²
        cases:
          - { when: fatigue_exempt, not_applicable: the blade's fatigue strength exempts it (formula 6.40) }
          - formula: fatigue_factor * stress_amplitude
      characteristic_fatigue_strength:
        title: Characteristic fatigue strength
        symbol: σ_fl
        unit: N/mm²
        formula: gamma_e * gamma_v * gamma_m * fatigue_strength
      gamma_e:
        title: Reduction for scatter and size
        internal: true
        symbol: γ_ε
        cases:
          - { when: given(scatter_and_size_factor), formula: scatter_and_size_factor }
          - { formula: "0.67", assume: "With no scatter_and_size_factor, 0.67 is taken." }
      gamma_v:
        title: Reduction for variable amplitude
        internal: true
        symbol: γ_v
        cases:
          - { when: given(variable_amplitude_factor), formula: variable_amplitude_factor }
          - { formula: "0.75", assume: "With no variable_amplitude_factor, 0.75 is taken." }
      gamma_m:
        title: Reduction for mean stress
        internal: true
        symbol: γ_m
        cases:
          - { when: given(mean_stress_factor), formula: mean_stress_factor }
          - { formula: "0.75", assume: "With no mean_stress_factor, 0.75 is taken." }
    errata:
      - printed: log N_ice, with no base
        used: the base 10
        why: The regulations write ln where they mean it, and with the base 10 formula 6.42 comes close to formula 6.44 at the slope 4.5.
        affects: [exempting_strength, fatigue_factor]
    examples:
      - from: open-propeller
        given: { fatigue_strength: 110 }
        expect: { exempting_strength: 86.1577, fatigue_exempt: true, equivalent_fatigue_stress: not-applicable }
      - from: open-propeller
        given: &swinging { fatigue_strength: 80, forward_principal_stress: 190, backward_principal_stress: -130 }
        expect: { characteristic_fatigue_strength: 30.15, equivalent_fatigue_stress: 10.5684 }
      - from: ducted-propeller
        given: { <<: *swinging, scatter_and_size_factor: 0.7, variable_amplitude_factor: 0.8, mean_stress_factor: 0.9 }
        expect: { exempting_strength: 157.896, equivalent_fatigue_stress: 15.2251 }
      - from: open-propeller
        given: { <<: *swinging, sn_slope: 8 }
        expect: { exempting_strength: not-applicable, equivalent_fatigue_stress: 24.4887 }
      - { from: ducted-propeller, given: { <<: *swinging, sn_slope: 10 }, expect: { equivalent_fatigue_stress: 36.1804 } }
      - { from: open-propeller, given: { <<: *swinging, sn_slope: 10 }, expect: { equivalent_fatigue_stress: refer-to-society } }
      - { from: open-propeller, given: { <<: *swinging, backward_principal_stress: 130 }, expect: { equivalent_fatigue_stress: refer-to-society } }
      - { from: open-propeller, given: { <<: *swinging, baltic_class: IC }, expect: { fatigue_factor: refer-to-society } }

  - id: blade-fatigue-criterion
    clause: "6.6.2.4"
    title: Acceptability criterion for fatigue
    text: The criterion holds at every place on the blade.
    checks:
      blade_fatigue:
        title: Safety factor of the blade against fatigue
        when: not fatigue_exempt
        otherwise: the blade's fatigue strength exempts it (formula 6.40)
        actual: characteristic_fatigue_strength / equivalent_fatigue_stress
        at_least: "1.5"
    examples:
      - { from: open-propeller, given: { <<: *swinging, fatigue_strength: 40 }, checks: { blade_fatigue: fail } }
      - { from: open-propeller, given: { <<: *swinging, fatigue_strength: 70, sn_slope: 6 }, checks: { blade_fatigue: pass } }
      - { from: open-propeller, given: { fatigue_strength: 110 }, checks: { blade_fatigue: not-applicable } }
      - { from: open-propeller, checks: { blade_fatigue: missing-input } }

format: 1
topic: machinery/propulsion/propellers
for: propulsion_line
# Expected values are from separate arithmetic.
clauses:
  - id: resonant-torque
    clause: "6.5.3.4"
    title: Design torque of a line with resonance
    text: A torsional vibration analysis gives the design torque, in the time domain or in the frequency domain.
    values:
      resonant_torque:
        title: Peak torque from the analysis
        symbol: Q_peak
        unit: kN·m
        internal: true
        cases:
          - { when: not given(first_order_response) and not given(second_order_response), formula: time_domain_torque }
          - { when: not given(simulated_torque), formula: frequency_domain_torque }
          - formula: max(time_domain_torque, frequency_domain_torque)
            assume: Results of both kinds of torsional analysis are given, and the greater is taken. Either alone would do.
    checks:
      torsional_analysis:
        title: Scope of the torsional analysis
        when: torsional_resonance
        otherwise: the line has no first blade order resonance
        manual: >-
          The analysis covers all four excitation cases over the operating range: at MCR, at MCR in bollard condition and at
          each resonant speed, up to 105% of the MCR speed where a resonance lies just above it. A diesel with no elastic
          coupling is taken at its worst phase to the ice, with its firing pulses. If the engine stalls, the greatest torque on
          the way down counts.
    examples:
      - from: open-propeller
        given: { torsional_resonance: true }
        expect: { peak_torque: missing-input }
        checks: { torsional_analysis: manual }
      - from: open-propeller
        given:
          { torsional_resonance: true, nominal_torque: 430, simulated_torque: 2000, first_order_response: 300, second_order_response: 40,
            vibratory_torque: 50, excitation_case: 1, engine_side_inertia: 14000, total_inertia: 26000 }
        expect: { peak_torque: 2430 }

  - id: time-domain
    clause: "6.5.3.4.1"
    title: Torsional response in the time domain
    text: >-
      Each blade strikes with a half sine of torque, and the impacts add up. The sequence lasts N_Q revolutions; it rises
      linearly during the first, and falls during the last.
    values:
      time_domain_torque:
        title: Peak torque (formula 6.32)
        symbol: Q_peak
        unit: kN·m
        internal: true
        formula: "simulation_has_mean_torque ? simulated_torque : engine_torque + simulated_torque"
      milling_revolutions: { title: Revolutions of a milling sequence, symbol: N_Q, formula: 2 * line_ice_thickness }
      blade_impact_torque:
        title: Torque of one blade's impact (formulas 6.29 and 6.30)
        symbol: Q
        unit: kN·m
        internal: true
        where:
          C_q: { title: Magnification factor, symbol: C_q, formula: impact_magnifications(excitation_case) }
          alpha_i: { title: Duration of an impact, symbol: α_i, unit: deg, formula: "impact_durations(excitation_case, blades)" }
        cases:
          - { when: rotation_angle <= alpha_i, formula: C_q * ice_torque * sin(rotation_angle * (180 / alpha_i)) }
          - formula: "0"
      milling_torque:
        title: Ice torque excitation in the time domain
        symbol: Q_ice
        unit: kN·m
        internal: true
        where:
          step:
            title: Rotation from one impact to the next
            symbol: Δφ
            unit: deg
            formula: 'excitation_case == "case 3" ? 360 / (2 * blades) : 360 / blades'
          latest: { title: Rotation since the latest impact, symbol: φ_0, unit: deg, formula: rotation_angle - step * floor(rotation_angle / step) }
          turns: { title: Revolutions since the first impact, symbol: N, formula: rotation_angle / 360 }
          ramp: { title: Ramp, symbol: k_r, formula: "max(min(turns, 1, milling_revolutions - turns), 0)" }
        # No impact lasts three steps, so three terms hold all that overlap.
        formula: >-
          ramp * (with(blade_impact_torque, rotation_angle, latest)
          + (rotation_angle >= step ? with(blade_impact_torque, rotation_angle, latest + step) : 0)
          + (rotation_angle >= 2 * step ? with(blade_impact_torque, rotation_angle, latest + 2 * step) : 0))
    errata:
      - printed: linear ramps in the text, while Figure 6-4 draws ramps like a quarter of a sine and leaves out an unfinished last impact
        used: as printed in the text, with every impact that begins within the sequence
        why: The figure is an illustration. The two agree between the ramps, and within them differ by up to a fifth of the full torque.
        affects: [milling_torque]
    examples:
      - from: open-propeller
        given: { torsional_resonance: true, nominal_torque: 430, simulated_torque: 700 }
        expect: { peak_torque: 1130, milling_revolutions: 3 }
      - from: open-propeller
        given: { torsional_resonance: true, simulated_torque: 1100, simulation_has_mean_torque: true }
        expect: { peak_torque: 1100 }
      - { from: open-propeller, given: { excitation_case: 1, rotation_angle: 45 }, expect: { milling_torque: 54.0267 } }
      - { from: open-propeller, given: { excitation_case: 2, rotation_angle: 470 }, expect: { milling_torque: 575.31 } }
      - { from: open-propeller, given: { excitation_case: 2, rotation_angle: 425, blades: 6 }, expect: { milling_torque: 775.113 } }
      - { from: ducted-propeller, given: { excitation_case: 3, rotation_angle: 1000 }, expect: { milling_torque: 55.3985 } }
      - { from: open-propeller, given: { excitation_case: 4, rotation_angle: 510 }, expect: { milling_torque: 0 } }
      - { from: open-propeller, given: { excitation_case: 1, rotation_angle: 1120 }, expect: { milling_torque: 0 } }
      - { from: open-propeller, given: { excitation_case: 1, rotation_angle: 45, blades: 7 }, expect: { milling_torque: refer-to-society } }

  - id: frequency-domain
    clause: "6.5.3.4.2"
    title: Torsional response in the frequency domain
    text: The excitation is a mean torque, with harmonics at blade order and at twice that.
    values:
      frequency_domain_torque:
        title: Peak torque (formula 6.34)
        symbol: Q_peak
        unit: kN·m
        internal: true
        where:
          Q_n:
            title: Ice torque at the speed considered
            symbol: Q_max,n
            unit: kN·m
            cases:
              - { when: given(response_speed), formula: "with(ice_torque, torque_speed, response_speed)" }
              - { formula: ice_torque, assume: "With no response_speed, the ice torque is that at MCR in bollard condition." }
        formula: >-
          engine_torque + vibratory_torque + Q_n * harmonic_factors(blades, excitation_case, "C_q0") * engine_side_inertia / total_inertia
          + first_order_response + second_order_response
      harmonic_torque:
        title: Ice torque excitation in the frequency domain (formula 6.33)
        symbol: Q_F
        unit: kN·m
        internal: true
        where:
          C_q0: harmonic_factors(blades, excitation_case, "C_q0")
          C_q1: harmonic_factors(blades, excitation_case, "C_q1")
          C_q2: harmonic_factors(blades, excitation_case, "C_q2")
          E_0: harmonic_factors(blades, excitation_case, "E_0")
          alpha_1: { symbol: α_1, unit: deg, formula: 'harmonic_factors(blades, excitation_case, "alpha_1")' }
          alpha_2: { symbol: α_2, unit: deg, formula: 'harmonic_factors(blades, excitation_case, "alpha_2")' }
        formula: >-
          ice_torque * (C_q0 + C_q1 * sin(blades * E_0 * rotation_angle + alpha_1)
          + C_q2 * sin(2 * blades * E_0 * rotation_angle + alpha_2))
    examples:
      - from: open-propeller
        given: &responses
          { torsional_resonance: true, nominal_torque: 430, first_order_response: 300, second_order_response: 40, vibratory_torque: 50,
            excitation_case: 2, engine_side_inertia: 14000, total_inertia: 26000 }
        expect: { peak_torque: 1110.91 }
      - { from: open-propeller, given: { <<: *responses, response_speed: 1.2 }, expect: { peak_torque: 1086.72 } }
      - from: ducted-propeller
        given: { excitation_case: 3, rotation_angle: 13 }
        expect: { harmonic_torque: 111.942 }

  - id: torsional-guidance
    clause: "6.5.3.4.3"
    title: Guidance for the torsional analysis
    text: >-
      The usual damped model of lumped masses will do. It takes the ice, the other excitations and the mean torques, at varied
      phase between ice and engine.
    treatment: definition
    see: [resonant-torque]

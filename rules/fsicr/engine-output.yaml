format: 1
topic: machinery/engine-output
clauses:
  - id: output-definition
    clause: "3.1"
    title: Definition of engine output
    text: >-
      P is the most that the machinery can keep delivering to the propellers, shaft motors and other added sources
      included. Where a device or a regulation limits the output, the limited figure counts.
    treatment: definition

  - id: required-output
    clause: "3.2"
    title: Required engine output
    text: The output meets the formula at both ice waterlines, and is never under 2,800 kW for IA Super or 1,000 kW otherwise.
    values:
      required_engine_output:
        title: Required engine output
        symbol: P_req
        unit: kW
        where:
          P_floor: { title: Least output of the class, symbol: P_floor, unit: kW, formula: 'baltic_class == "IA Super" ? 2800 : 1000' }
        cases:
          - { when: under_1985_output, formula: output_1985 }
          - when: count_of(waterlines) == 1
            formula: max(max_of(waterlines, waterline_output), P_floor)
            note: Only one waterline is given. The greater of the outputs at the UIWL and the LIWL governs (3.2.2).
          - formula: max(max_of(waterlines, waterline_output), P_floor)
    checks:
      engine_output: { title: Engine output, unit: kW, when: output_settled, actual: engine_output, at_least: required_engine_output }
    examples:
      - given:
          { baltic_class: IA Super, length_pp: 150, breadth: 25, propellers: 1, propeller_type: controllable, propeller_diameter: 5,
            engine_output: 7800,
            waterlines: [{ id: UIWL, draught: 9, bow_length: 45, parallel_length: 70, bow_waterline_area: 500,
                           waterline_angle: 24, stem_angle: 90, buttock_angle: 30 }] }
        expect: { required_engine_output: 7840 }
        checks: { engine_output: fail }
        tolerance: 0.001
        source: Table I-1
      - given:
          { baltic_class: IA, length_pp: 150, breadth: 25, propellers: 1, propeller_type: controllable, propeller_diameter: 5,
            engine_output: 5000,
            waterlines: [{ id: UIWL, draught: 9, parallel_length: 70, bow_waterline_area: 500, waterline_angle: 24, buttock_angle: 30 }] }
        expect: { required_engine_output: 4941 }
        checks: { engine_output: pass }
        tolerance: 0.001
        source: Table I-1
      - given:
          { baltic_class: IA, length_pp: 150, breadth: 25, propellers: 1, propeller_type: controllable, propeller_diameter: 5,
            waterlines: [{ id: UIWL, draught: 9, parallel_length: 70, bow_waterline_area: 500, waterline_angle: 36, buttock_angle: 30 }] }
        expect: { required_engine_output: 5343 }
        tolerance: 0.001
        source: Table I-1
      - given:
          { baltic_class: IA, length_pp: 150, breadth: 25, propellers: 1, propeller_type: controllable, propeller_diameter: 5,
            waterlines: [{ id: UIWL, draught: 9, parallel_length: 70, bow_waterline_area: 500, waterline_angle: 24, buttock_angle: 30 },
                         { id: LIWL, draught: 6, parallel_length: 60, bow_waterline_area: 450, waterline_angle: 22, buttock_angle: 70 }] }
        expect: { required_engine_output: 5844.99 }
        source: Separate arithmetic; the lower waterline governs
      - given:
          { baltic_class: IC, propellers: 1, propeller_type: controllable, propeller_diameter: 3,
            waterlines: [{ id: UIWL, approved_channel_resistance: 60 }] }
        expect: { required_engine_output: 1000 }
      - given:
          { baltic_class: IA Super, propellers: 1, propeller_type: controllable, propeller_diameter: 3,
            waterlines: [{ id: UIWL, approved_channel_resistance: 200 }] }
        expect: { required_engine_output: 2800 }

  - id: output-symbols
    clause: "3.2.1"
    title: Definitions
    text: L is measured between perpendiculars, and B is the greatest breadth; both belong to the UIWL.
    for: waterline
    values:
      phi_1:
        title: Rake of the stem
        symbol: φ_1
        unit: deg
        internal: true
        cases:
          - { when: bulb, formula: "90" }
          - formula: stem_angle
      psi:
        title: Flare angle at B/4
        symbol: ψ
        unit: deg
        internal: true
        cases:
          - { when: buttock_angle == 90, formula: "90" }
          - formula: atan(tan(buttock_angle) / sin(waterline_angle))
    examples:
      - { given: { bulb: true, stem_angle: 40, buttock_angle: 90 }, expect: { phi_1: 90, psi: 90 } }
      - { given: { buttock_angle: 45, waterline_angle: 30 }, expect: { psi: 63.4349 } }

  - id: new-ships
    clause: "3.2.2"
    title: New ships
    text: The output follows from the resistance in a brash ice channel, worked out at the UIWL and at the LIWL.
    for: waterline
    values:
      waterline_output:
        title: Engine output required at this waterline (formula 3.1)
        symbol: P_min
        unit: kW
        formula: K_e * channel_resistance^(3 / 2) / propeller_diameter
      channel_resistance:
        title: Resistance in the brash ice channel
        symbol: R_CH
        unit: kN
        cases:
          - when: baltic_class == "ID"
            refer: these regulations have no class ID
          - when: given(approved_channel_resistance)
            formula: approved_channel_resistance
            assume: The given channel resistance has been approved for this ship (3.2.5).
          - { when: existing_ship and hull_form_unknown, formula: R_CH_existing / 1000 }
          - formula: R_CH / 1000
      K_e:
        title: Propulsion factor
        symbol: K_e
        for: ship
        internal: true
        cases:
          - when: given(approved_propulsion_factor)
            formula: approved_propulsion_factor
            assume: The given K_e has been approved for this ship (3.2.5).
          - when: propellers > 3
            refer: Table 3-1 stops at three propellers. Give an approved_propulsion_factor (3.2.5)
          - { when: controllable_propeller or electric_or_hydraulic_drive, formula: 'propulsion_factors(propellers, "CP or electric or hydraulic")' }
          - formula: propulsion_factors(propellers, "FP")
      controllable_propeller:
        title: The propeller has controllable pitch
        for: ship
        internal: true
        formula: propeller_type == "controllable"
      R_CH:
        title: Channel resistance (formula 3.2)
        symbol: R_CH
        unit: N
        internal: true
        where:
          C_mu: { symbol: C_μ, formula: "max(0.15 * cos(buttock_angle) + sin(psi) * sin(waterline_angle), 0.45)" }
          C_psi: { symbol: C_ψ, formula: "psi <= 45 ? 0 : 0.047 * psi - 2.115" }
          C_3: "845"
          C_4: "42"
          C_5: "825"
        formula: >-
          C_1 + C_2 + C_3 * C_mu * (H_F + H_M)^2 * (breadth + C_psi * H_F) + C_4 * parallel_length * H_F^2
          + C_5 * slenderness_term * bow_waterline_area / length_pp
      H_M: { title: Brash ice in mid channel, symbol: H_M, unit: m, for: ship, internal: true, formula: brash_ice(ice_class) }
      H_F:
        { title: Brash ice pushed aside by the bow, symbol: H_F, unit: m, for: ship, internal: true, formula: 0.26 + (H_M * breadth)^0.5 }
      slenderness_term:
        title: The term (LT/B²)³, kept between 5 and 20
        symbol: λ
        internal: true
        formula: min(max((length_pp * draught / breadth^2)^3, 5), 20)
      C_1:
        title: First resistance of the consolidated layer
        symbol: C_1
        unit: N
        internal: true
        where:
          f_1: layer_coefficients("f_1")
          f_2: layer_coefficients("f_2")
          f_3: layer_coefficients("f_3")
          f_4: layer_coefficients("f_4")
        cases:
          - when: baltic_class == "IA Super"
            formula: >-
              f_1 * breadth * parallel_length / (2 * draught / breadth + 1)
              + (1 + 0.021 * phi_1) * (f_2 * breadth + f_3 * bow_length + f_4 * breadth * bow_length)
          - formula: "0"
      C_2:
        title: Second resistance of the consolidated layer
        symbol: C_2
        unit: N
        internal: true
        where:
          g_1: layer_coefficients("g_1")
          g_2: layer_coefficients("g_2")
          g_3: layer_coefficients("g_3")
        cases:
          - when: baltic_class == "IA Super"
            formula: (1 + 0.063 * phi_1) * (g_1 + g_2 * breadth) + g_3 * (1 + 1.2 * draught / breadth) * breadth^2 / sqrt(length_pp)
          - formula: "0"
      both_waterlines_listed:
        title: The waterlines include the UIWL and the LIWL
        for: ship
        internal: true
        where:
          deepest: max_of(waterlines, draught)
          shallowest: min_of(waterlines, draught)
          # Two different draughts are taken to be the two ice waterlines, unless the ship's own draughts say otherwise.
          upper_covered: deepest > shallowest and not given(draught) or deepest >= draught - 0.01
          lower_covered: deepest > shallowest and not given(lower_ice_draught) or shallowest <= lower_ice_draught + 0.01
        formula: upper_covered and lower_covered
    checks:
      both_waterlines:
        title: Output worked out at both ice waterlines
        for: ship
        when: not under_1985_output
        otherwise: the output of Annex II does not depend on the waterline
        holds: both_waterlines_listed
        unmet: refer-to-society
        reason: The waterlines do not reach from lower_ice_draught to draught. List the UIWL and the LIWL under waterlines.
    examples:
      - given:
          { baltic_class: IB, length_pp: 150, breadth: 25, propellers: 2, propeller_type: fixed, propeller_diameter: 4,
            draught: 12, parallel_length: 70, bow_waterline_area: 500, waterline_angle: 20, buttock_angle: 15 }
        expect: { channel_resistance: 411.77, waterline_output: 3342.27, slenderness_term: 20 }
        source: Separate arithmetic; C_μ at its floor, and ψ under 45°
      - given:
          { baltic_class: IC, length_pp: 150, breadth: 25, draught: 5, parallel_length: 70, bow_waterline_area: 500,
            waterline_angle: 30, buttock_angle: 90 }
        expect: { channel_resistance: 383.313, slenderness_term: 5 }
      - given:
          { baltic_class: IA Super, length_pp: 150, breadth: 25, draught: 9, bow_length: 45, parallel_length: 70,
            bow_waterline_area: 500, waterline_angle: 24, stem_angle: 30, buttock_angle: 30 }
        expect: { channel_resistance: 654.551 }
      - { given: { propellers: 3, propeller_type: fixed, electric_or_hydraulic_drive: true }, expect: { K_e: 1.18 } }
      - { given: { propellers: 1, propeller_type: fixed }, expect: { K_e: 2.26 } }
      - { given: { propellers: 4, propeller_type: fixed }, expect: { K_e: refer-to-society } }
      - { given: { approved_propulsion_factor: 1.3 }, expect: { K_e: 1.3 } }
      - { given: { waterlines: [{ id: U, draught: 9 }, { id: L, draught: 6 }] }, checks: { both_waterlines: pass } }
      - { given: { waterlines: [{ id: U, draught: 9 }] }, checks: { both_waterlines: missing-input } }
      - given: { ship.draught: 9, lower_ice_draught: 6, waterlines: [{ id: U, draught: 9 }] }
        checks: { both_waterlines: refer-to-society }

  - id: other-output-methods
    clause: "3.2.5"
    title: Other methods of finding K_e or R_CH
    text: >-
      Model tests or finer calculation may replace either figure, by an approval that poor service can undo. The aim is
      5 kn in brash ice of thickness H_M, under a consolidated layer of 0.1 m for IA Super.
    checks:
      output_approval:
        title: Approval of K_e or R_CH
        when: given(approved_propulsion_factor) or given(waterlines) and any_of(waterlines, given(approved_channel_resistance))
        otherwise: the regulations' own K_e and R_CH are used
        manual: The given K_e or R_CH is approved for this ship, on the basis of 5 kn in the channel of its class.
    examples:
      - { given: { approved_propulsion_factor: 1.3 }, checks: { output_approval: manual } }
      - { given: { baltic_class: IA }, checks: { output_approval: not-applicable } }

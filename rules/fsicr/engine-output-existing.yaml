format: 1
topic: machinery/engine-output
clauses:
  - id: existing-ib-ic
    clause: "3.2.3"
    title: Existing ships of class IB or IC
    text: A ship built to the 1985 rules keeps its class with the output of those rules, which Annex II repeats.
    binds: all-ships
    see: [output-1985]
    values:
      existing_ship:
        title: Begun before 1 September 2003
        internal: true
        cases:
          - { when: 'not given(keel_date) or days_between(keel_date, "2003-09-01") <= 0', formula: "false" }
          - when: given(contract_date) and days_between("2003-09-01", contract_date) >= 0
            refer: keel_date makes this an existing ship, but contract_date is from September 2003 or later. Check both dates
          - formula: "true"
            note: >-
              The ship was begun before September 2003. Chapter 2 and the engine output apply to it, but its hull and
              machinery fall under earlier rules, which are not held (1.6, 1.7).
      begun_before_2003:
        title: "Begun before 1 September 2003, asking for the keel date where the contract is as old"
        internal: true
        formula: existing_ship or given(contract_date) and contract_date < "2003-09-01" and keel_date < "2003-09-01"
      under_1985_output:
        title: The output of Annex II applies
        internal: true
        cases:
          - { when: 'not existing_ship or not one_of(baltic_class, "IB", "IC")', formula: "false" }
          - when: days_between(keel_date, "1986-11-01") > 0
            formula: "true"
            assume: The owner has asked for the engine output of the 1985 rules in place of that of the 1971 rules (1.7).
          - formula: "true"
    checks:
      existing_output:
        title: Engine output of a ship built to the 1985 rules
        unit: kW
        when: one_of(baltic_class, "IB", "IC") and begun_before_2003 and keel_date >= "1986-11-01"
        otherwise: the ship is no ship of class IB or IC under the 1985 rules
        actual: engine_output
        at_least: output_1985
        reason: The ship needs this output to keep its class, unless its owner asks for that of the 2008 regulations (1.6).
    examples:
      - given: &older
          { baltic_class: IB, keel_date: "1995-01-01", displacement: 9000, breadth: 19, propeller_type: fixed, stem_angle: 60, engine_output: 2511 }
        checks: { existing_output: fail }
      - { given: { <<: *older, engine_output: 2512 }, checks: { existing_output: pass } }
      - { given: { <<: *older, keel_date: "1986-10-31" }, checks: { existing_output: not-applicable } }
      - { given: { <<: *older, keel_date: null, contract_date: "1994-01-01" }, checks: { existing_output: missing-input } }
      - { given: { baltic_class: IB, keel_date: "2003-08-31" }, expect: { under_1985_output: true } }
      - { given: { baltic_class: IC, keel_date: "1980-01-01" }, expect: { under_1985_output: true } }
      - { given: { baltic_class: IB, keel_date: "2003-09-01" }, expect: { under_1985_output: false } }
      - { given: { baltic_class: IA, keel_date: "1999-01-01" }, expect: { existing_ship: true, under_1985_output: false } }

  - id: existing-ia
    clause: "3.2.4"
    title: Existing ships of class IA Super or IA
    text: >-
      From 1 January of the twentieth year after its delivery, a ship begun before September 2003 meets 3.2.2 or drops to the
      best class that its output allows. Where its bow form is hard to establish, the resistance may come from L, B and T alone.
    for: waterline
    values:
      R_CH_existing:
        title: Channel resistance without the bow form (formula 3.3)
        symbol: R_CH
        unit: N
        internal: true
        where:
          C_3: "460"
          C_4: "18.7"
          C_5: "825"
        formula: >-
          C_1_existing + C_2_existing + C_3 * (H_F + H_M)^2 * (breadth + 0.658 * H_F) + C_4 * length_pp * H_F^2
          + C_5 * slenderness_term * breadth / 4
      C_1_existing:
        title: First resistance of the consolidated layer
        symbol: C_1
        unit: N
        internal: true
        where:
          f_1: existing_layer_coefficients("f_1")
          f_2: existing_layer_coefficients("f_2")
          f_3: existing_layer_coefficients("f_3")
          f_4: existing_layer_coefficients("f_4")
        cases:
          - when: baltic_class == "IA Super"
            formula: >-
              f_1 * breadth * length_pp / (2 * draught / breadth + 1)
              + (bulb ? 2.89 : 1.84) * (f_2 * breadth + f_3 * length_pp + f_4 * breadth * length_pp)
          - formula: "0"
      C_2_existing:
        title: Second resistance of the consolidated layer
        symbol: C_2
        unit: N
        internal: true
        where:
          g_1: existing_layer_coefficients("g_1")
          g_2: existing_layer_coefficients("g_2")
          g_3: existing_layer_coefficients("g_3")
        cases:
          - when: baltic_class == "IA Super"
            formula: "(bulb ? 6.67 : 3.52) * (g_1 + g_2 * breadth) + g_3 * (1 + 1.2 * draught / breadth) * breadth^2 / sqrt(length_pp)"
          - formula: "0"
    examples:
      - given: { baltic_class: IA, keel_date: "1998-05-01", hull_form_unknown: true, length_pp: 150, breadth: 25, draught: 9 }
        expect: { channel_resistance: 642.619 }
      - given: { baltic_class: IA Super, keel_date: "1998-05-01", hull_form_unknown: true, length_pp: 150, breadth: 25, draught: 9 }
        expect: { channel_resistance: 757.589 }
      - given:
          { baltic_class: IA Super, keel_date: "1998-05-01", hull_form_unknown: true, bulb: true, length_pp: 150, breadth: 25, draught: 9 }
        expect: { channel_resistance: 800.299 }
      - given: { baltic_class: IA, hull_form_unknown: true, length_pp: 150, breadth: 25, draught: 9 }
        expect: { channel_resistance: missing-input }
        source: 3.2.4 is closed to new ships

  - id: twenty-years
    clause: "1.6, 1.7"
    title: The twenty-year limit for classes IA Super and IA
    text: A ship of these classes begun before September 2003 has the output of 3.2.2 or 3.2.4 from 1 January, twenty years after the year of its delivery.
    binds: all-ships
    see: [existing-ia]
    values:
      output_deadline_year:
        title: Year from whose first day the newer engine output binds
        cases:
          - when: not begun_before_2003 or not one_of(baltic_class, "IA Super", "IA")
            not_applicable: the ship is no existing ship of class IA Super or IA
          - formula: year_of(delivery_date) + 20
      output_deadline_passed:
        title: The twenty years have run out
        internal: true
        formula: year_of(assessment_date) >= output_deadline_year
      output_settled:
        title: The held formulas decide the engine output
        internal: true
        cases:
          - when: if_applicable(output_deadline_passed, true) or engine_output >= required_engine_output
            formula: "true"
          - not_held: the engine output of the 1985 or 1971 rules, which holds until the twenty years run out
      waterlines_decide_output:
        title: The listed waterlines decide whether the output is enough
        internal: true
        cases:
          - { when: engine_output < required_engine_output or both_waterlines_listed, formula: "true" }
          - refer: 3.2.2 asks for the output at the UIWL and at the LIWL. List both under waterlines
    checks:
      twenty_year_output:
        title: Engine output after twenty years
        unit: kW
        when: "output_deadline_passed ? waterlines_decide_output : false"
        otherwise: the twenty years have not run out on the day of assessment
        actual: engine_output
        at_least: required_engine_output
        reason: The ship keeps only the highest class for which its output is enough (3.2.4).
    errata:
      - printed: sections 3.2.2 and 3.2.4 of the 2017 regulations
        used: those sections of the 2021 regulations
        why: The 2017 text is not held, and 3.2.4 of 2021 sets the same limit.
        affects: [twenty_year_output]
    examples:
      - given: &old
          { baltic_class: IA, keel_date: "2003-03-01", delivery_date: "2004-11-30", assessment_date: "2024-01-01", engine_output: 900,
            propellers: 1, propeller_type: controllable, propeller_diameter: 3, waterlines: [{ id: UIWL, approved_channel_resistance: 60 }] }
        expect: { output_deadline_year: 2024 }
        checks: { twenty_year_output: fail, engine_output: fail }
      - { given: { <<: *old, assessment_date: "2023-12-31" }, checks: { twenty_year_output: not-applicable, engine_output: not-held } }
      - { given: { <<: *old, assessment_date: "2023-12-31", engine_output: 1000 }, checks: { engine_output: pass } }
      - given:
          { <<: *old, engine_output: 1000, ship.draught: 7, lower_ice_draught: 5,
            waterlines: [{ id: UIWL, draught: 7, approved_channel_resistance: 60 }] }
        checks: { twenty_year_output: refer-to-society }
      - given:
          { <<: *old, engine_output: 1000,
            waterlines: [{ id: UIWL, draught: 7, approved_channel_resistance: 60 }, { id: LIWL, draught: 5, approved_channel_resistance: 60 }] }
        checks: { twenty_year_output: pass }
      - { given: { <<: *old, keel_date: null, contract_date: "2002-01-01" }, checks: { twenty_year_output: missing-input } }
      - { given: { <<: *old, delivery_date: null }, checks: { twenty_year_output: missing-input, engine_output: missing-input } }
      - { given: { <<: *old, keel_date: "2003-09-01", engine_output: 90000 }, checks: { twenty_year_output: not-applicable } }
      - { given: { <<: *old, keel_date: "2003-09-01" }, checks: { twenty_year_output: not-applicable, engine_output: fail } }

  - id: output-1985
    clause: Annex II
    title: Engine output of IB and IC ships begun before 1 September 2003
    values:
      output_1985:
        title: Engine output of the 1985 rules
        symbol: P
        unit: kW
        internal: true
        where:
          D: { title: Displacement, symbol: Δ, unit: t, formula: "min(displacement, 80000)" }
          f_1: "controllable_propeller ? 0.9 : 1.0"
          f_2: "bulb ? 1.1 : min(stem_angle / 200 + 0.675, 1.1)"
          f_3: max(1.2 * breadth / D^(1 / 3), 1.0)
          f_4: output_1985_factors("f_4", baltic_class, D)
          P_0: output_1985_factors("P_0", baltic_class, D)
        formula: max(max(f_1 * f_2, 0.85) * f_3 * (f_4 * D + P_0), 740)
    examples:
      - given: { baltic_class: IB, keel_date: "1995-01-01", displacement: 9000, breadth: 19, propeller_type: fixed, stem_angle: 60 }
        expect: { required_engine_output: 2511.46 }
      - given: { baltic_class: IC, displacement: 20000, breadth: 21, propeller_type: controllable, stem_angle: 30 }
        expect: { output_1985: 3060 }
      - given: { baltic_class: IB, displacement: 110000, breadth: 42, propeller_type: controllable, bulb: true }
        expect: { output_1985: 15598 }
      - given: { baltic_class: IC, displacement: 45000, breadth: 30, propeller_type: fixed, stem_angle: 90 }
        expect: { output_1985: 7848.98 }
      - given: { baltic_class: IC, keel_date: "1995-01-01", displacement: 2000, breadth: 11, propeller_type: fixed, stem_angle: 60 }
        expect: { required_engine_output: 740 }

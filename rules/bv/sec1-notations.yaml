format: 1
topic: general
clauses:
  - id: engine-output-scope
    clause: "Sec 1, 1.6.1"
    title: Scope of the minimum engine output
    text: Only icebreakers have a minimum engine output.
    topic: machinery/engine-output
    treatment: definition
    see: [icebreaker-output]

  - id: icebreaker-output
    clause: "Sec 1, 1.6.2"
    title: Minimum engine output of an icebreaker
    text: >-
      The greatest continuous output at the propeller reaches the figure in Tab 1. The Society may accept less where
      model tests or full-scale measurements set the power.
    topic: machinery/engine-output
    applies: { icebreaker: true }
    values:
      required_engine_output:
        title: Minimum engine output
        symbol: P_min
        unit: kW
        cases:
          - { when: not icebreaker, not_applicable: only icebreakers have a minimum engine output }
          - formula: icebreaker_outputs(assigned_class)
    checks:
      engine_output:
        title: Engine output
        unit: kW
        where:
          P_min:
            unit: kW
            cases:
              - when: output_from_tests and engine_output < required_engine_output
                refer: the output is below Tab 1, which the Society may accept on the strength of the tests
              - formula: required_engine_output
        when: one_of(assigned_class, "PC1", "PC2", "PC3", "PC4")
        otherwise: icebreakers 5 to 7 have no minimum engine output
        actual: engine_output
        at_least: P_min
    examples:
      - given: { polar_class: PC1, icebreaker: true, engine_output: 44000 }
        expect: { required_engine_output: 44000 }
        checks: { engine_output: pass }
        source: Tab 1
      - given: { polar_class: PC2, icebreaker: true, engine_output: 21000 }
        expect: { required_engine_output: 22000 }
        checks: { engine_output: fail }
      - given: { polar_class: PC3, icebreaker: true, engine_output: 10000, output_from_tests: true }
        expect: { required_engine_output: 11000 }
        checks: { engine_output: refer-to-society }
      - { given: { polar_class: PC3, machinery_polar_class: PC4, icebreaker: true }, expect: { required_engine_output: 6000 } }
      - given: { polar_class: PC5, icebreaker: true }
        expect: { required_engine_output: not-applicable }
        checks: { engine_output: not-applicable }
      - { given: { polar_class: PC1 }, expect: { required_engine_output: not-applicable }, checks: { engine_output: not-applicable } }

  - id: polar-class-scope
    clause: "Sec 1, 2.1.1"
    title: Scope of POLAR CLASS
    text: >-
      Hull form and power let the ship keep moving on its own in the ice of Tab 2, or else the certificate says that it
      cannot. A POLAR CLASS ship avoids ramming.
    applies: { polar_rules_apply: true }
    values:
      operating_season: { title: Season of operation, formula: 'class_descriptions(assigned_class, "operations")' }
      design_ice: { title: Ice that the class is meant for, formula: 'class_descriptions(assigned_class, "ice")' }
      typical_ice_from: { title: "Typical ice thickness, from", unit: m, formula: 'class_descriptions(assigned_class, "thickness_from")' }
      typical_ice_to: { title: "Typical ice thickness, up to", unit: m, formula: 'class_descriptions(assigned_class, "thickness_to")' }
    checks:
      independent_operation:
        title: Independent operation in ice
        applies: { icebreaker: false }
        manual: The ship can keep a steady speed unaided in the ice of its class, or its certificate states its limits.
    examples:
      - given: { polar_class: PC5 }
        expect:
          operating_season: year-round
          design_ice: medium first-year ice, perhaps with some old ice
          typical_ice_from: 1.0
          typical_ice_to: 1.5
        checks: { independent_operation: manual }
        source: Tab 2
      - given: { polar_class: PC7, icebreaker: true }
        expect: { operating_season: summer and autumn, typical_ice_from: 0.5, typical_ice_to: 0.7 }
        checks: { independent_operation: not-applicable }

  - id: icebreaker-scope
    clause: "Sec 1, 3.1.1"
    title: Scope of the icebreaker notations
    text: >-
      An icebreaker sails unassisted in continuous ice up to that of Tab 2. Icebreakers 1 to 4 may ram without limit.
      Icebreakers 5 to 7 ram only as an exception, and stop if the first attempt does not break the ice.
    applies: { polar_rules_apply: true }
    values:
      ramming:
        title: Ramming
        cases:
          - { when: not icebreaker, formula: '"to be avoided"' }
          - { when: 'one_of(assigned_class, "PC1", "PC2", "PC3", "PC4")', formula: '"unlimited"' }
          - formula: '"exceptional, one attempt"'
    examples:
      - { given: { polar_class: PC1 }, expect: { ramming: to be avoided } }
      - { given: { polar_class: PC4, icebreaker: true }, expect: { ramming: unlimited } }
      - { given: { polar_class: PC5, icebreaker: true }, expect: { ramming: "exceptional, one attempt" } }

  - id: categories
    clause: "Sec 1, 4.1.1"
    title: The three POLAR CAT features
    text: >-
      Category A is for medium first-year ice or worse, and category B for lighter ice down to thin first-year ice; both
      may meet old ice. Category C is for open water and ice lighter still.
    treatment: definition

  - id: category-from-class
    clause: "Sec 1, 4.1.2"
    title: POLAR CAT that follows from the class
    text: Tab 3 allows one category for each ice class or icebreaker notation.
    applies: { polar_code_applies: true }
    values:
      polar_cat:
        title: POLAR CAT
        cases:
          - { when: polar_rules_apply, formula: polar_categories(assigned_class) }
          - formula: '"C"'
    checks:
      category_suits_class:
        title: Declared category
        when: given(polar_category)
        otherwise: no category is declared, so it follows from the class
        actual: polar_category
        required: polar_cat
        holds: polar_category == polar_cat
        reason: Tab 3 does not allow this category with the ship's class.
    examples:
      - { given: { polar_class: PC5 }, expect: { polar_cat: A }, checks: { category_suits_class: not-applicable }, source: Tab 3 }
      - { given: { polar_class: PC6, polar_category: B }, expect: { polar_cat: B }, checks: { category_suits_class: pass } }
      - { given: { polar_class: PC5, polar_category: B }, checks: { category_suits_class: fail } }
      - given: { polar_class: PC5, machinery_polar_class: PC7, polar_category: A }
        expect: { polar_cat: B }
        checks: { category_suits_class: fail }
      - { given: { polar_category: C }, expect: { polar_cat: C }, checks: { category_suits_class: pass } }
      - { given: { polar_category: C, icebreaker: true }, expect: { polar_cat: missing-input } }
      - { given: { polar_category: A }, expect: { polar_cat: missing-input } }

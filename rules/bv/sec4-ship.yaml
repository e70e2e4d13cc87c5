format: 1
topic: polar-code/structure
applies: { polar_code_applies: true }
clauses:
  - id: pwom-on-board
    clause: "Sec 4, 3.1.1"
    title: Polar Water Operational Manual (PWOM)
    reference: Polar Code I-A, 2.3.1
    topic: polar-code/manual
    checks:
      pwom_on_board: { title: PWOM on board, manual: The ship carries a PWOM that tells owner and crew what it can and cannot do. }
    examples:
      - { given: { polar_category: C }, checks: { pwom_on_board: manual } }

  - id: pwom-content
    clause: "Sec 4, 3.1.2"
    title: Content of the PWOM
    reference: Polar Code I-A, 2.3.2 and 2.3.3
    topic: polar-code/manual
    see: [pwom-outline]
    checks:
      pwom_ice_method: { title: PWOM method for ice limits, manual: The PWOM says how the ship's capabilities and limits in ice were found. }
      pwom_normal_procedures:
        title: PWOM procedures for normal operation
        manual: >-
          The PWOM has or cites risk-based procedures for planning voyages within the ship's limits, getting forecasts,
          coping with poor charts and data, working the equipment, and keeping it going in cold, icing and sea ice.
      pwom_incident_procedures:
        title: PWOM procedures for incidents
        manual: The PWOM says how to reach salvage, rescue and spill response services.
      pwom_entrapment_procedures:
        title: PWOM procedures for entrapment
        applies: { ice_classed: true }
        manual: The PWOM says how to sustain the people and the ship through a long besetment.
      pwom_limit_procedures:
        title: PWOM procedures beyond the limits
        manual: The PWOM says what to do in ice or cold worse than the ship is designed for.
      pwom_ice_procedures:
        title: PWOM procedures in ice
        manual: The PWOM says how to watch over safety in ice, with separate limits for sailing alone and under escort where they differ.
    examples:
      - given: { polar_class: PC5 }
        checks:
          { pwom_ice_method: manual, pwom_normal_procedures: manual, pwom_incident_procedures: manual,
            pwom_entrapment_procedures: manual, pwom_limit_procedures: manual, pwom_ice_procedures: manual }
      - { given: { polar_category: C, other_ice_class: false }, checks: { pwom_entrapment_procedures: not-applicable } }

  - id: cold-structure-materials
    clause: "Sec 4, 3.2.1"
    title: Materials of exposed structures
    reference: Polar Code I-A, 3.3.1
    refers_to: NR467, Pt F, Ch 8, Sec 4
    checks:
      cold_structure_materials:
        title: Exposed steel for the cold
        applies: { in_low_air_temperature: true }
        manual: Members exposed to weather or sea, and those attached to such shell, meet the COLD rules of NR467.
      higher_of_two_grades:
        title: The higher of two steel grades
        applies: { polar_rules_apply: true, cold_notation: { not: [none] } }
        manual: Where Sec 2 and the COLD rules ask for different grades, the higher one is fitted.
    examples:
      - given: { polar_class: PC5, lowest_mdlt: -20, cold_notation: COLD }
        checks: { cold_structure_materials: manual, higher_of_two_grades: manual }
      - given: { polar_category: C, lowest_mdlt: -5 }
        checks: { cold_structure_materials: not-applicable, higher_of_two_grades: not-applicable }

  - id: category-hull
    clause: "Sec 4, 3.2.2"
    title: Hull scantlings
    text: >-
      Category A meets Sec 2 for class 5 or better, and category B for class 7 or better. Category C meets its own ice
      class, if it has one; a ship that needs no ice strengthening is category C.
    reference: Polar Code I-A, 3.3.2
    values:
      lowest_class_for_category:
        title: Lowest class that the category allows
        where:
          category: "given(polar_category) ? polar_category : polar_cat"
        cases:
          - { when: category == "A", formula: '"PC5"' }
          - { when: category == "B", formula: '"PC7"' }
          - not_applicable: category C needs no polar class
    checks:
      hull_class_for_category:
        title: Hull class for the category
        actual: polar_class
        required: lowest_class_for_category
        applies: { polar_rules_apply: true }
        holds: class_descriptions(lowest_class_for_category, "number") >= class_descriptions(polar_class, "number")
        reason: The hull's class is too low for the category.
      hull_meets_other_class:
        title: Hull of a category C ship
        applies: { polar_rules_apply: false, ice_classed: true }
        manual: The hull scantlings meet the ship's own ice class.
    examples:
      - given: { polar_class: PC5 }
        expect: { lowest_class_for_category: PC5 }
        checks: { hull_class_for_category: pass, hull_meets_other_class: not-applicable }
      - { given: { polar_class: PC6 }, expect: { lowest_class_for_category: PC7 }, checks: { hull_class_for_category: pass } }
      - { given: { polar_class: PC6, polar_category: A }, checks: { hull_class_for_category: fail } }
      - given: { polar_category: C, baltic_class: IA }
        expect: { lowest_class_for_category: not-applicable }
        checks: { hull_class_for_category: not-applicable, hull_meets_other_class: manual }

  - id: hatches-and-doors
    clause: "Sec 4, 3.4.1"
    title: Ice around hatches and doors
    text: The notation COLD DI satisfies this clause.
    reference: Polar Code I-A, 5.3.1
    applies: { ice_accretion: true, cold_di_notation: false }
    checks:
      hatch_de_icing: { title: Hatches and doors kept clear, manual: Ice and snow can be kept or cleared away from hatches and doors. }
    examples:
      - { given: { ice_accretion: true }, checks: { hatch_de_icing: manual } }
      - { given: { ice_accretion: true, cold_di_notation: true }, checks: { hatch_de_icing: not-applicable } }
      - { given: { polar_class: PC5 }, checks: { hatch_de_icing: missing-input } }

  - id: cold-closing-appliances
    clause: "Sec 4, 3.4.2"
    title: Closing appliances in low air temperature
    reference: Polar Code I-A, 5.3.2
    refers_to: NR467, Pt F, Ch 8, Sec 4
    applies: { in_low_air_temperature: true }
    checks:
      cold_closing_appliances:
        { title: Closing appliances for the cold, manual: Watertight and weathertight doors and closures meet the COLD rules of NR467. }
    examples:
      - { given: { lowest_mdlt: -20 }, checks: { cold_closing_appliances: manual } }
      - { given: { lowest_mdlt: -5 }, checks: { cold_closing_appliances: not-applicable } }

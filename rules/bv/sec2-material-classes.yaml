format: 1
applies: { polar_rules_apply: true }
topic: hull/materials
clauses:
  - id: material-classes
    clause: "Sec 2, 2.1.2"
    title: Material classes
    text: >-
      A member takes the higher of its class in Tab 4 and its class in NR467, whatever the ship's length.
      The ship file gives that class, and it is checked against Tab 4. As we hold it, that table's first row names the
      bow intermediate icebelt but abbreviates it BI; the words are followed.
    refers_to: NR467, Pt B, Ch 4, Sec 1, Tab 3
    values:
      least_material_class:
        title: Material class of Tab 4
        internal: true
        for: plate
        cases:
          - when: one_of(own_area, "B", "BIi") or one_of(other_area, "B", "BIi")
            formula: material_classes("shell plating in B or BIi")
          - { when: given(on_stem) and on_stem, formula: material_classes("appendage") }
          - formula: material_classes("secondary or primary member")
      applied_class:
        title: Material class
        internal: true
        for: plate
        cases:
          - when: material_class == "I" and (given(area) or given(x_from_aft)) and if_applicable(least_material_class != "I", false)
            formula: material_class
            note: The grade is that of material class I as given, but Tab 4 asks for class II here, which may need a higher grade.
          - formula: material_class
      part_material_class:
        title: Material class of Tab 4
        internal: true
        for: exposed_part
        cases:
          - { when: category == "appendage", formula: material_classes("appendage") }
          - { when: category == "equipment", formula: equipment_material_class }
          - { when: category == "open structure", formula: material_classes("open structure") }
          - when: category == "special" and length - x_from_aft <= 0.2 * length
            formula: material_classes("special member forward")
          - formula: material_classes("secondary or primary member")
    checks:
      material_class:
        for: plate
        title: Material class
        actual: material_class
        required: least_material_class
        holds: material_class == "III" or least_material_class == "I" or material_class == least_material_class
        reason: Tab 4 puts this plate in a higher material class. Raise material_class, which may raise the required grade.
      part_material_class:
        for: exposed_part
        title: Material class
        actual: material_class
        required: part_material_class
        holds: material_class == "III" or part_material_class == "I" or material_class == part_material_class
        reason: This part belongs in a higher material class. Raise material_class, which may raise the required grade.
    examples:
      - for: plate
        given: { polar_class: PC5, area: BIi, yield_stress: 355, material_class: I }
        checks: { material_class: fail }
        source: The text
      - for: plate
        given: { polar_class: PC5, area: BIi, yield_stress: 355, material_class: II }
        checks: { material_class: pass }
        source: The text
      - for: plate
        given: { polar_class: PC5, area: Mi, yield_stress: 355, material_class: I }
        checks: { material_class: pass }
        source: The text
      - for: exposed_part
        given: { category: special, length: 120, x_from_aft: 96, material_class: I }
        checks: { part_material_class: fail }
        source: The text
      - for: exposed_part
        given: { category: special, length: 120, x_from_aft: 95, material_class: I }
        checks: { part_material_class: pass }
        source: The text
      - for: exposed_part
        given: { category: appendage, material_class: I }
        checks: { part_material_class: fail }
        source: The text
      - for: plate
        given: { polar_class: PC5, area: Mi, on_stem: true }
        expect: { least_material_class: II }
        source: The text
      - for: plate
        given: { polar_class: PC5, area: BIi, material_class: I }
        expect: { applied_class: I }
        source: The text
      - for: exposed_part
        given: { category: open structure }
        expect: { part_material_class: I }
        source: The text

  - id: castings
    clause: "Sec 2, 2.1.5"
    title: Castings
    checks:
      castings:
        title: Castings
        manual: The properties specified for each casting suit the outside temperature that it will meet.

  - id: other-steels
    clause: "Sec 2, 2.1.6"
    title: Other steels
    text: Other steels in the cold need a mean of 20 J from three transverse Charpy tests, 10 °C below the lowest outside temperature.
    applies: { has_other_steels: true }
    values:
      has_other_steels:
        title: Other steels are exposed to the cold
        internal: true
        formula: (given(other_steel_impact_energy) or given(other_steel_test_temperature)) and not given(other_steels) or other_steels
    checks:
      other_steel_toughness:
        { title: Charpy energy of other steels, unit: J, actual: other_steel_impact_energy, at_least: "20" }
      other_steel_test_temperature:
        title: Charpy test temperature of other steels
        unit: °C
        actual: other_steel_test_temperature
        required: lowest_external_temperature - 10
        holds: other_steel_test_temperature <= lowest_external_temperature - 10
    examples:
      - given:
          { other_steels: true, other_steel_impact_energy: 20, other_steel_test_temperature: -39,
            lowest_external_temperature: -30 }
        checks: { other_steel_toughness: pass, other_steel_test_temperature: fail }
        source: The text
      - given:
          { other_steels: true, other_steel_impact_energy: 19, other_steel_test_temperature: -40,
            lowest_external_temperature: -30 }
        checks: { other_steel_toughness: fail, other_steel_test_temperature: pass }
        source: The text
      - { given: { other_steel_impact_energy: 19 }, checks: { other_steel_toughness: fail }, source: The text }

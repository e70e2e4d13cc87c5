format: 1
topic: hull/materials
applies: { polar_class_ship: true }
clauses:
  - id: material-classes
    clause: "Annex 1, 2.1.2"
    title: Material classes and grades
    text: >-
      A member's material class follows from Tables 2.1.2-1 and 2.1.2-5. The Society chooses the grade from 50 mm or
      390 N/mm² upwards. Clad steel is graded on the thickness of its base metal. A plate gives its class, or its
      structural category and position.
    for: plate
    refers_to: ClassNK Rules Part C, 1.1.12
    values:
      material_length: { for: ship, title: Length in Table 2.1.2-5, symbol: L, unit: m, internal: true, formula: rule_length }
      midship_extent:
        title: Midship part of the rule length that reaches the plate
        internal: true
        formula: abs(2 * x_from_aft / rule_length - 1)
      least_class_number:
        title: Least material class, as a number
        internal: true
        where:
          special: one_of(structural_category, "C1", "C2", "C3", "C4", "C5", "C6", "C7", "C8", "C9")
          general:
            title: Class by Table 2.1.2-1
            cases:
              - when: not given(structural_category)
                formula: "1"
                assume: With no structural_category, a plate's material_class is taken to meet Table 2.1.2-1.
              - { when: structural_category == "C4" and in_cargo_region, formula: "3" }
              - when: structural_category == "C6" and rule_length >= 150
                formula: material_classes("C7", midship_extent)
                note: Category C6 is for ships under 150 m, so this bilge strake is classed as C7.
              - formula: material_classes(structural_category, midship_extent)
          bow_shell:
            title: Class by Table 2.1.2-5 for the hull area
            cases:
              - when: if_applicable(one_of(own_area, "B", "BIi"), false) or given(adjacent_area) and one_of(adjacent_area, "B", "BIi")
                formula: polar_material_classes("shell in B or BIi")
              - formula: "1"
          exposed:
            title: Class by Table 2.1.2-5 for the position
            cases:
              - { when: not given(structural_category), formula: "1" }
              - when: special and x_from_aft >= 0.8 * material_length
                formula: polar_material_classes("special within the forward 0.2 of the length")
              - when: not special and abs(2 * x_from_aft / material_length - 1) > 0.4
                formula: polar_material_classes("secondary or primary outside the midship 0.4 of the length")
              - formula: "1"
        formula: max(general, bow_shell, exposed)
      least_material_class:
        title: Least material class
        formula: 'least_class_number == 3 ? "III" : (least_class_number == 2 ? "II" : "I")'
      member_class:
        title: Material class for the choice of grade
        internal: true
        formula: "given(material_class) or not given(structural_category) ? material_class : least_material_class"
      least_grade:
        title: Least grade for the structural category
        internal: true
        cases:
          - { when: not given(structural_category), formula: 'steel_type == "HT" ? "AH" : "A"' }
          - { when: 'one_of(structural_category, "C8", "C9")', formula: 'steel_type == "HT" ? "DH" : "D"' }
          - when: one_of(structural_category, "C1", "C2", "C6", "C7") and rule_length > 250 and midship_extent <= 0.4
            formula: long_ship_grades(structural_category, steel_type)
          - formula: 'steel_type == "HT" ? "AH" : "A"'
    checks:
      material_class:
        title: Material class
        actual: member_class
        required: least_material_class
        holds: '(member_class == "III" ? 3 : (member_class == "II" ? 2 : 1)) >= least_class_number'
      other_material_classes:
        for: ship
        title: Classes and grades of members that are not listed
        manual: >-
          Stem, stern frame and appendages struck by ice are class II. Inboard members within 600 mm of exposed plating,
          and holds open in cold weather, are class I. A design temperature also brings in Part C, 1.1.12, which never
          lowers a grade.
      single_deck_grades:
        for: ship
        title: Least grades by Table 2.1.2-2
        manual: >-
          Above 150 m with one strength deck, use B/AH or better for the longitudinal members of and above that deck
          within 0.4L amidships, and for a single side in the cargo region.
      bulk_carrier_grades:
        for: ship
        title: Least grades by Table 2.1.2-4
        manual: >-
          On BC-A and BC-B ships, use D/DH or better for the lower brackets of side frames, and for side strakes within
          0.125 of the frame span from the hopper or inner bottom.
    examples:
      - { given: { area: BIi, material_class: I }, expect: { least_material_class: II }, checks: { material_class: fail } }
      - { given: { area: Mi, material_class: I }, expect: { least_material_class: I }, checks: { material_class: pass } }
      - given: { area: Mb, structural_category: B1, x_from_aft: 70, rule_length: 100, length: 100 }
        expect: { member_class: II }
      - given: { area: Mb, structural_category: B1, x_from_aft: 71, rule_length: 100, length: 100 }
        expect: { member_class: I }
      - given: { area: Ml, structural_category: C7, x_from_aft: 130, rule_length: 260, length: 260, yield_stress: 355 }
        expect: { member_class: III, least_grade: DH }
      - given: { area: Mi, structural_category: C4, in_cargo_region: true, x_from_aft: 10, rule_length: 100, length: 100 }
        expect: { member_class: III }
      - given: { area: Mi, structural_category: C9, x_from_aft: 10, rule_length: 100, length: 100, yield_stress: 235 }
        expect: { member_class: I, least_grade: D }
      - given: { area: BIl, structural_category: C7, x_from_aft: 81, rule_length: 100, length: 103 }
        until: "2020-2"
        expect: { member_class: II }
      - given: { area: BIl, structural_category: C7, x_from_aft: 81, rule_length: 100, length: 103 }
        since: "2020-2"
        expect: { member_class: I }
      - given: { area: Ml, structural_category: C6, x_from_aft: 75, rule_length: 149, length: 149, yield_stress: 235 }
        expect: { member_class: II, least_grade: A }
      - { given: { area: Ml, structural_category: C6, x_from_aft: 75, rule_length: 150, length: 150 }, expect: { member_class: III } }

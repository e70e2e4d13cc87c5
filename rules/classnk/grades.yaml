format: 1
topic: hull/materials
applies: { polar_class_ship: true }
clauses:
  - id: steel-grades
    clause: "Annex 1, 2.1.3"
    title: Steel grade
    text: >-
      Table 2.1.3-1 grades plating and framing more than 0.3 m below the LIWL, and Table 2.1.3-2 the exposed plating
      above that level. The thickness is as built.
    for: [plate, frame, primary_member, exposed_part]
    values:
      steel_type: { title: Mild or high tensile steel, internal: true, formula: 'yield_stress > 235 ? "HT" : "MS"' }
      table_grade:
        title: Grade by thickness and material class
        internal: true
        cases:
          - when: graded_thickness > 50
            refer: the grade tables end at 50 mm, and the Society chooses the grade (Annex 1, 2.1.2-4)
          - { when: exposure == "submerged", formula: "submerged_grades(graded_thickness, member_class, steel_type)" }
          - { when: exposure == "weather", formula: "weather_grades(graded_thickness, member_class, polar_class, steel_type)" }
          - formula: inboard_grades(graded_thickness, polar_class, steel_type)
    checks:
      steel_grade:
        title: Steel grade
        actual: grade
        required: required_grade
        where:
          tough_enough:
            cases:
              - when: graded_thickness >= 50 or yield_stress >= 390
                refer: the Society chooses the grade from 50 mm or 390 N/mm² upwards (Annex 1, 2.1.2-4)
              - formula: grade_ranks(grade) >= grade_ranks(required_grade)
        holds: tough_enough and (steel_type == "MS" or one_of(grade, "AH", "DH", "EH", "FH"))
        reason: the grade must be as tough as the one required, and high tensile where the yield stress is above 235 N/mm²
    errata:
      - printed: the Society chooses the grade from 50 mm or 390 N/mm², yet the tables cover 50 mm
        used: the table's grade is shown, and the check is referred to the Society
        why: Annex 1, 2.1.2-4 is explicit, and the table is still the best guide to its answer.
        affects: [steel_grade]
    examples:
      - for: plate
        given: { polar_class: PC4, thickness: 28, yield_stress: 355, material_class: II, exposure: weather, grade: DH }
        expect: { table_grade: EH }
        checks: { steel_grade: fail }
      - for: plate
        given: { polar_class: PC7, thickness: 25, yield_stress: 235, material_class: III, exposure: weather, grade: E }
        expect: { table_grade: D }
        checks: { steel_grade: pass }
      - for: plate
        given: { polar_class: PC7, thickness: 25, yield_stress: 355, material_class: I, exposure: submerged, grade: E }
        checks: { steel_grade: fail }
        source: a mild steel cannot yield at 355 N/mm²
      - for: plate
        given: { polar_class: PC2, thickness: 36, yield_stress: 235, material_class: III, exposure: weather, grade: F }
        checks: { steel_grade: fail }
      - for: plate
        given: { polar_class: PC4, thickness: 50, yield_stress: 355, material_class: II, exposure: submerged, grade: EH }
        expect: { table_grade: EH }
        checks: { steel_grade: refer-to-society }
      - for: plate
        given: { polar_class: PC4, thickness: 20, yield_stress: 390, material_class: II, exposure: submerged, grade: EH }
        checks: { steel_grade: refer-to-society }
      - { for: plate, given: { thickness: 51 }, expect: { table_grade: refer-to-society } }
      - for: frame
        given: &inboard { polar_class: PC5, profile: flat, web_thickness: 18, yield_stress: 235, material_class: I, exposure: inboard }
        until: "2017-1"
        expect: { table_grade: B }
      - { for: frame, given: *inboard, since: "2017-1", expect: { table_grade: A } }

  - id: plate-grades
    clause: "Annex 1, 2.1.3 (plates)"
    title: Grade of a shell plate
    for: plate
    values:
      graded_thickness: { title: Thickness that decides the grade, symbol: t, unit: mm, internal: true, formula: thickness }
      required_grade:
        title: Required steel grade
        cases:
          - { when: grade_ranks(table_grade) < grade_ranks(least_grade), formula: least_grade }
          - formula: table_grade
    examples:
      - given: &thin { thickness: 15, yield_stress: 235, material_class: I, exposure: submerged }
        until: "2017-1"
        expect: { required_grade: A }
      - { given: *thin, since: "2017-1", expect: { required_grade: B } }
      - { given: { <<: *thin, yield_stress: 315 }, expect: { required_grade: AH } }
      - { given: { <<: *thin, structural_category: C1, rule_length: 260, x_from_aft: 130 }, expect: { required_grade: E } }

  - id: frame-grades
    clause: "Annex 1, 2.1.3 (frames)"
    title: Grade of a frame, web frame or stringer
    for: [frame, primary_member]
    values:
      member_class: { title: Material class for the choice of grade, internal: true, formula: material_class }
      graded_thickness:
        title: Thickness that decides the grade
        symbol: t
        unit: mm
        internal: true
        cases:
          - when: profile == "bulb" and given(overall_depth)
            formula: web_thickness
            assume: A bulb flat is graded by its nominal thickness. The flange of its equivalent angle is no thickness as built.
          - formula: 'profile == "flat" ? web_thickness : max(web_thickness, flange_thickness)'
      required_grade: { title: Required steel grade, formula: table_grade }
    examples:
      - { for: frame, given: { profile: HP 280x12 }, expect: { graded_thickness: 12 } }
      - for: frame
        given: { profile: tee, web_thickness: 14, flange_thickness: 22, yield_stress: 235, material_class: II, exposure: submerged }
        expect: { required_grade: B }

  - id: part-grades
    clause: "Annex 1, 2.1.3 (other parts)"
    title: Grade of an appendage or other exposed part
    for: exposed_part
    values:
      member_class:
        title: Material class for the choice of grade
        internal: true
        where:
          raised: category == "appendage" or category == "special" and x_from_aft >= 0.8 * material_length
          general:
            title: Class by Table 2.1.2-1
            cases:
              - { when: 'not one_of(category, "primary", "special")', formula: "0" }
              - when: category == "primary" and not given(x_from_aft)
                formula: "0"
                assume: With no x_from_aft, a primary part's material_class is taken to meet Table 2.1.2-1.
              - formula: 'material_classes(category == "primary" ? "B1" : "C1", abs(2 * x_from_aft / rule_length - 1))'
        cases:
          - when: category == "equipment"
            not_applicable: the clause grades hull structure and appendages, not equipment
          - { when: given(material_class) and material_class == "III", formula: material_class }
          - { when: general == 3, formula: '"III"', note: Table 2.1.2-1 sets class III for a special part within 0.4L amidships. }
          - { when: general == 2, formula: '"II"', note: Table 2.1.2-1 sets class II at this position. }
          - { when: raised and (not given(material_class) or material_class == "I"), formula: '"II"', note: Table 2.1.2-5 sets class II. }
          - formula: material_class
      graded_thickness: { title: Thickness that decides the grade, symbol: t, unit: mm, internal: true, formula: thickness }
      required_grade: { title: Required steel grade, formula: table_grade }
    examples:
      - given: &part { category: appendage, thickness: 30, yield_stress: 355, exposure: submerged }
        expect: { required_grade: DH }
      - { given: { <<: *part, category: secondary, material_class: I }, expect: { required_grade: AH } }
      - { given: &placed { <<: *part, category: special, material_class: I, rule_length: 100, length: 100, x_from_aft: 70 }, expect: { member_class: III } }
      - { given: { <<: *placed, x_from_aft: 25 }, expect: { member_class: II } }
      - { given: { <<: *placed, x_from_aft: 19 }, expect: { member_class: I } }
      - { given: { <<: *placed, x_from_aft: 25, material_class: III }, expect: { member_class: III } }
      - { given: { <<: *placed, category: primary }, expect: { member_class: II } }
      - { given: { <<: *placed, category: primary, x_from_aft: 71 }, expect: { member_class: I } }
      - { given: { <<: *part, category: primary, material_class: I }, expect: { member_class: I } }
      - { given: { <<: *part, category: equipment }, expect: { required_grade: not-applicable } }

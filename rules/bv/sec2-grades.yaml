format: 1
applies: { polar_rules_apply: true }
topic: hull/materials
clauses:
  - id: steel-grades
    clause: "Sec 2, 2.1.1"
    title: Steel grades
    text: >-
      The grade follows from the thickness as built, the polar class, the material class and the exposure. It binds
      outside the ice-strengthened areas too.
    for: [plate, frame, primary_member, exposed_part]
    values:
      applied_class:
        { for: [frame, primary_member, exposed_part], title: Material class, internal: true, formula: material_class }
      narrow_waterline_strake:
        { for: [frame, primary_member, exposed_part], title: Is the narrow waterline strake, internal: true, formula: "false" }
      built_thickness:
        for: [frame, primary_member]
        title: Thickest part as built
        symbol: t
        unit: mm
        internal: true
        cases:
          - when: profile == "bulb" and given(overall_depth)
            formula: web_thickness
            assume: A bulb flat is graded by its nominal thickness. The flange of its equivalent angle is no thickness as built.
          - formula: 'profile == "flat" ? web_thickness : max(web_thickness, flange_thickness)'
      steel_kind:
        title: Normal or higher strength steel
        internal: true
        formula: 'yield_stress > 235 ? "HSS" : "NSS"'
      required_grade:
        title: Required steel grade
        cases:
          - { when: exposure == "weather", formula: weather_grade }
          - { when: exposure == "inboard", formula: inboard_grade }
          - formula: general_grade
      inboard_grade: { title: Grade of inboard framing, internal: true, formula: general_grade }
    checks:
      shell_exposure:
        for: plate
        title: Exposure of a shell plate
        when: given(exposure) and exposure == "inboard"
        otherwise: The plate is not said to be inboard.
        holds: exposure != "inboard"
        unmet: refer-to-society
        reason: A shell plate is never inboard. Give weather or submerged as its exposure.
      steel_grade:
        title: Steel grade
        actual: grade
        required: required_grade
        holds: >-
          grade_toughness(grade) >= grade_toughness(required_grade)
          and (steel_kind == "NSS" or one_of(grade, "AH", "DH", "EH", "FH"))
        reason: The grade must be at least as tough as required, and an H grade where the yield stress exceeds 235 N/mm².
      steel_grade_both_tables:
        title: Grade of thick exposed steel against Tab 5
        # Class III in normal strength steel is left out up to 100 mm: Tab 3 is the stricter, or permits no grade.
        when: >-
          exposure == "weather"
          and not (material_class == "III" and steel_kind == "NSS" and not one_of(polar_class, "PC6", "PC7") and built_thickness <= 100)
          and (built_thickness > 100 or grade_toughness(general_grade) > grade_toughness(weather_grade))
        otherwise: Tab 5 asks no more than the required grade.
        actual: grade
        required: general_grade
        holds: grade_toughness(grade) >= grade_toughness(general_grade)
        unmet: refer-to-society
        reason: Tab 5 is stricter than Tab 3 here. 2.1.4 names Tab 3 alone but 2.1.1 names both, so fit this grade or ask the Society.
    errata:
      - printed: no table is named for inboard framing above the submerged zone
        used: Tab 5
        why: Tab 3 covers exposed plating and outboard framing only, which leaves Tab 5.
        affects: [inboard_grade]
    examples:
      - for: frame
        given: { polar_class: PC6, yield_stress: 355, profile: HP 280x12, material_class: II, exposure: inboard }
        expect: { built_thickness: 12, required_grade: AH }
        source: Tab 5, at the 12 mm of the web
      - for: plate
        given:
          { polar_class: PC5, area: Mi, yield_stress: 355, thickness: 28, material_class: II, exposure: weather, grade: EH }
        expect: { required_grade: EH }
        checks: { steel_grade: pass }
        source: The text
      - for: plate
        given:
          { polar_class: PC5, area: Mi, yield_stress: 355, thickness: 28, material_class: II, exposure: weather, grade: DH }
        checks: { steel_grade: fail }
        source: The text
      - for: plate
        given:
          { polar_class: PC5, area: Mi, yield_stress: 355, thickness: 28, material_class: II, exposure: weather, grade: F }
        checks: { steel_grade: fail }
        source: The text
      - for: plate
        given:
          { polar_class: PC5, area: Mi, yield_stress: 235, thickness: 12, material_class: I, exposure: weather, grade: AH }
        expect: { required_grade: B }
        checks: { steel_grade: pass }
        source: The text
      - for: frame
        given:
          { polar_class: PC5, area: Mi, yield_stress: 355, profile: tee, web_thickness: 20, flange_thickness: 26,
            material_class: II, exposure: inboard, grade: AH }
        expect: { required_grade: DH }
        checks: { steel_grade: fail }
        source: The text
      - for: plate
        given:
          { polar_class: PC6, area: Mi, yield_stress: 355, thickness: 45, material_class: II, exposure: weather, grade: DH }
        expect: { required_grade: DH }
        checks: { steel_grade: pass, steel_grade_both_tables: refer-to-society }
        source: The text
      - for: plate
        given: { polar_class: PC5, area: Mb, yield_stress: 235, thickness: 28, material_class: III, exposure: submerged }
        expect: { required_grade: D }
        checks: { steel_grade: missing-input }
        source: Tab 5, in an area that needs no strengthening
      - for: plate
        given: { polar_class: PC1, yield_stress: 235, thickness: 49, material_class: III, exposure: weather, grade: F }
        checks: { steel_grade: fail, steel_grade_both_tables: not-applicable }
        source: Tab 3
      - { for: plate, given: { exposure: inboard }, checks: { shell_exposure: refer-to-society }, source: The text }

  - id: submerged-grades
    clause: "Sec 2, 2.1.3"
    title: Grades of submerged steel
    text: More than 0.3 m below the lower ice waterline, plating and its framing follow Tab 5 in every polar class.
    for: [plate, frame, primary_member, exposed_part]
    values:
      built_thickness:
        { for: [plate, exposed_part], title: Thickness as built, symbol: t, unit: mm, internal: true, formula: thickness }
      general_grade:
        title: Grade of Tab 5
        internal: true
        cases:
          - { when: built_thickness > 100, refer: Tab 5 ends at a thickness of 100 mm. }
          - formula: general_grades(built_thickness, applied_class, steel_kind)
    checks:
      submerged_position:
        for: [plate, frame, primary_member]
        title: Height of a submerged member
        unit: m
        when: given(height_above_base) and given(lower_ice_draught) and exposure == "submerged"
        otherwise: The member is not submerged, or its height or the lower ice draught is not given.
        actual: height_above_base
        required: lower_ice_draught - 0.3
        holds: height_above_base <= lower_ice_draught - 0.3
        unmet: refer-to-society
        reason: The member is not 0.3 m below the lower ice waterline, taken as level. Check its exposure, since Tab 3 asks for more.
    examples:
      - for: plate
        given: { polar_class: PC5, area: Mi, yield_stress: 235, thickness: 25, material_class: II, exposure: submerged }
        expect: { required_grade: B }
        source: The text
      - for: plate
        given: { polar_class: PC5, area: Mi, yield_stress: 355, thickness: 61, material_class: II, exposure: submerged }
        expect: { required_grade: FH }
        source: The text
      - for: plate
        given: { polar_class: PC5, area: Mi, yield_stress: 355, thickness: 101, material_class: I, exposure: submerged }
        expect: { required_grade: refer-to-society }
        source: The text
      - for: plate
        given: { exposure: submerged, lower_ice_draught: 6, height_above_base: 5.7 }
        checks: { submerged_position: pass }
        source: The text
      - for: frame
        given: { exposure: submerged, lower_ice_draught: 6, height_above_base: 5.8 }
        checks: { submerged_position: refer-to-society }
        source: The text

  - id: weather-grades
    clause: "Sec 2, 2.1.4"
    title: Grades of steel exposed to the weather
    text: Above that level, exposed plating follows Tab 3. Exposed equipment, machinery and their foundations count as class II.
    for: [plate, frame, primary_member, exposed_part]
    values:
      equipment_material_class:
        for: exposed_part
        title: Material class of exposed equipment
        internal: true
        formula: '"II"'
      narrow_waterline_strake:
        for: plate
        title: Is the narrow waterline strake
        internal: true
        where:
          foot: { title: Lower edge of the strake, symbol: z_0, unit: m, formula: lower_ice_draught - 0.3 }
        cases:
          - { when: not (given(waterline_strake_width) and waterline_strake_width <= 1.8), formula: "false" }
          - when: given(area) and not one_of(area, "B", "BIi", "Mi", "Si")
            formula: "false"
            note: &elsewhere A plate gives a waterline_strake_width but lies outside that strake, so Tab 3, note 1 does not apply to it.
          - when: not given(height_above_base) and count_of(plates, given(waterline_strake_width)) <= 1
            formula: "true"
            assume: The plate with a waterline_strake_width starts 0.3 m below the lower ice waterline.
          # Several plates are one strake only if each lies within it.
          - { when: foot <= height_above_base <= foot + waterline_strake_width, formula: "true" }
          - { formula: "false", note: *elsewhere }
      weather_grade:
        title: Grade of Tab 3
        internal: true
        cases:
          - when: >-
              narrow_waterline_strake and material_class == "II" and 25 < built_thickness <= 30
              and not one_of(polar_class, "PC6", "PC7")
            formula: 'steel_kind == "HSS" ? "DH" : "D"'
            note: Tab 3, note 1 allows this grade for one narrow side strake only.
          - formula: weather_grades(built_thickness, applied_class, polar_class, steel_kind)
    examples:
      - for: plate
        given:
          { polar_class: PC5, area: Mi, yield_stress: 355, thickness: 28, material_class: II, exposure: weather,
            waterline_strake_width: 1.8 }
        expect: { required_grade: DH }
        source: The text
      - for: plate
        given: &strake
          { polar_class: PC5, area: Mi, yield_stress: 355, thickness: 28, material_class: II, exposure: weather,
            waterline_strake_width: 1.8, lower_ice_draught: 6.2, height_above_base: 7.7 }
        expect: { required_grade: DH }
        source: The text
      - { for: plate, given: { <<: *strake, area: Ml, height_above_base: null }, expect: { required_grade: EH }, source: The text }
      - { for: plate, given: { <<: *strake, height_above_base: 7.8 }, expect: { required_grade: EH }, source: The text }
      - for: plate
        given:
          { polar_class: PC5, area: Mi, yield_stress: 355, thickness: 28, material_class: II, exposure: weather,
            waterline_strake_width: 1.9 }
        expect: { required_grade: EH }
        source: The text
      - for: plate
        given: { polar_class: PC7, area: Mi, yield_stress: 355, thickness: 22, material_class: III, exposure: weather }
        expect: { required_grade: EH }
        source: The text
      - for: plate
        given:
          { polar_class: PC3, area: Mi, yield_stress: 235, thickness: 36, material_class: III, exposure: weather, grade: F }
        checks: { steel_grade: fail }
        source: The text
      - for: exposed_part
        given:
          { polar_class: PC5, category: equipment, yield_stress: 235, thickness: 12, material_class: II, exposure: weather,
            grade: B }
        expect: { required_grade: D }
        checks: { steel_grade: fail, part_material_class: pass }
        source: The text

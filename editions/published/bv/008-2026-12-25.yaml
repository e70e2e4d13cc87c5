# A publication or correction of bv. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-25"
reason: A bulb flat is graded by its nominal thickness, and no longer by the flange of its equivalent angle, which is no thickness as built.
base:
  - delete: steel-grades
    at: values/built_thickness/formula
    old: 'profile == "flat" ? web_thickness : max(web_thickness, flange_thickness)'

  - add: steel-grades
    at: values/built_thickness/cases
    new:
      - when: profile == "bulb" and given(overall_depth)
        formula: web_thickness
        assume: A bulb flat is graded by its nominal thickness. The flange of its equivalent angle is no thickness as built.
      - formula: 'profile == "flat" ? web_thickness : max(web_thickness, flange_thickness)'
examples:
  "steel-grades": [{"for":"frame","given":{"polar_class":"PC6","yield_stress":355,"profile":"HP 280x12","material_class":"II","exposure":"inboard"},"expect":{"built_thickness":12,"required_grade":"AH"},"source":"Tab 5, at the 12 mm of the web"},{"for":"plate","given":{"polar_class":"PC5","area":"Mi","yield_stress":355,"thickness":28,"material_class":"II","exposure":"weather","grade":"EH"},"expect":{"required_grade":"EH"},"checks":{"steel_grade":"pass"},"source":"The text"},{"for":"plate","given":{"polar_class":"PC5","area":"Mi","yield_stress":355,"thickness":28,"material_class":"II","exposure":"weather","grade":"DH"},"checks":{"steel_grade":"fail"},"source":"The text"},{"for":"plate","given":{"polar_class":"PC5","area":"Mi","yield_stress":355,"thickness":28,"material_class":"II","exposure":"weather","grade":"F"},"checks":{"steel_grade":"fail"},"source":"The text"},{"for":"plate","given":{"polar_class":"PC5","area":"Mi","yield_stress":235,"thickness":12,"material_class":"I","exposure":"weather","grade":"AH"},"expect":{"required_grade":"B"},"checks":{"steel_grade":"pass"},"source":"The text"},{"for":"frame","given":{"polar_class":"PC5","area":"Mi","yield_stress":355,"profile":"tee","web_thickness":20,"flange_thickness":26,"material_class":"II","exposure":"inboard","grade":"AH"},"expect":{"required_grade":"DH"},"checks":{"steel_grade":"fail"},"source":"The text"},{"for":"plate","given":{"polar_class":"PC6","area":"Mi","yield_stress":355,"thickness":45,"material_class":"II","exposure":"weather","grade":"DH"},"expect":{"required_grade":"DH"},"checks":{"steel_grade":"pass","steel_grade_both_tables":"refer-to-society"},"source":"The text"},{"for":"plate","given":{"polar_class":"PC5","area":"Mb","yield_stress":235,"thickness":28,"material_class":"III","exposure":"submerged"},"expect":{"required_grade":"D"},"checks":{"steel_grade":"missing-input"},"source":"Tab 5, in an area that needs no strengthening"},{"for":"plate","given":{"polar_class":"PC1","yield_stress":235,"thickness":49,"material_class":"III","exposure":"weather","grade":"F"},"checks":{"steel_grade":"fail","steel_grade_both_tables":"not-applicable"},"source":"Tab 3"},{"for":"plate","given":{"exposure":"inboard"},"checks":{"shell_exposure":"refer-to-society"},"source":"The text"}]

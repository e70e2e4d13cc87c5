# A publication or correction of classnk. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-25"
reason: A bulb flat is graded by its nominal thickness, and no longer by the flange of its equivalent angle, which is no thickness as built.
base:
  - delete: frame-grades
    at: values/graded_thickness/formula
    old: 'profile == "flat" ? web_thickness : max(web_thickness, flange_thickness)'

  - add: frame-grades
    at: values/graded_thickness/cases
    new:
      - when: profile == "bulb" and given(overall_depth)
        formula: web_thickness
        assume: A bulb flat is graded by its nominal thickness. The flange of its equivalent angle is no thickness as built.
      - formula: 'profile == "flat" ? web_thickness : max(web_thickness, flange_thickness)'
examples:
  "frame-grades": [{"for":"frame","given":{"profile":"HP 280x12"},"expect":{"graded_thickness":12}},{"for":"frame","given":{"profile":"tee","web_thickness":14,"flange_thickness":22,"yield_stress":235,"material_class":"II","exposure":"submerged"},"expect":{"required_grade":"B"}}]

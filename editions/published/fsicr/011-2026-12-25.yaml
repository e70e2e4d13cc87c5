# A publication or correction of fsicr. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-25"
reason: A stem plate whose vertical supports are not described takes the load length that gives the highest pressure.
base:
  - delete: shell-load-length
    at: values/patch_width/formula
    old: 'hull_area == "stem" ? vertical_support_spacing : shell_load_length'

  - add: shell-load-length
    at: values/patch_width/cases
    new:
      - when: hull_area != "stem"
        formula: shell_load_length
      - when: given(vertical_support_spacing)
        formula: vertical_support_spacing
      - formula: "0.6"
        assume: A stem plate with no vertical_support_spacing takes a load length of 0.6 m, which gives the highest pressure.
examples:
  "shell-load-length": [{"for":"plate","given":{"region":"stem","spacing":0.5},"expect":{"patch_width":0.6,"c_a":1}},{"for":"plate","given":{"region":"bow","framing_angle":0,"spacing":0.5},"expect":{"patch_width":0.85}},{"for":"plate","given":{"region":"bow","framing_angle":45,"spacing":0.5},"expect":{"patch_width":"refer-to-society"}}]

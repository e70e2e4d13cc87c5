# A publication or correction of fsicr. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-21"
reason: "4.7: where the waterlines show a blunt bow, a bow plate no longer passes unless the blunt part is listed as stem."
base:
  - amend: plate-thickness
    at: checks/shell_thickness/when
    old: hull_area != "unstrengthened"
    new: hull_area != "unstrengthened" and bluntness_settled

  - add: stem
    at: values/blunt_bow
    new:
      title: The bow is blunt at a quarter of the breadth
      for: ship
      internal: true
      formula: given(waterlines) and any_of(waterlines, given(waterline_angle) and given(buttock_angle) and waterline_angle >= 30 and psi >= 75)

  - add: stem
    at: values/bluntness_settled
    new:
      title: The plate cannot pass for want of knowing that the bow is blunt there
      internal: true
      cases:
        - when: hull_area != "bow" or given(on_stem) or not blunt_bow
          formula: "true"
        - when: any_of(plates, hull_area == "stem") or thickness < required_thickness
          formula: "true"
          assume: The bow is blunt at B/4. A plate in the region "bow" lies where α < 30° or ψ < 75°.
        - refer: the bow is blunt at B/4 (4.7), and no plate is in the region "stem". Put the blunt part there, and give on_stem as false for the rest
examples:
  "stem": [{"given":{"baltic_class":"IA","displacement":12000,"engine_output":6000,"region":"stem","spacing":0.5,"vertical_support_spacing":0.8,"yield_stress":355,"thickness":24,"bracket_spacing":0.6,"bracket_thickness":11},"expect":{"required_thickness":22.5007},"checks":{"stem_bracket_spacing":"pass","stem_bracket_thickness":"fail"}},{"from":"baltic-panel","given":{"region":"bow","thickness":40,"waterlines":[{"id":"UIWL","waterline_angle":32,"buttock_angle":65}]},"checks":{"shell_thickness":"refer-to-society"}},{"from":"baltic-panel","given":{"region":"bow","thickness":40,"waterlines":[{"id":"UIWL","waterline_angle":32,"buttock_angle":60}]},"checks":{"shell_thickness":"pass"}},{"from":"baltic-panel","given":{"region":"bow","thickness":8,"waterlines":[{"id":"UIWL","waterline_angle":32,"buttock_angle":65}]},"checks":{"shell_thickness":"fail"}},{"given":{"baltic_class":"IB"},"expect":{"stem_reinforcement_top":0.75}},{"given":{"baltic_class":"IA","service_speed":21},"expect":{"stem_reinforcement_top":2.5}}]

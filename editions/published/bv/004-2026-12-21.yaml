# A publication or correction of bv. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-21"
reason: A ship that runs astern now has an aft bow intermediate region (Sec 2, 1.1.5) for members that give only their position. They were taken as midbody.
base:
  - amend: hull-areas
    at: values/hull_region/cases/otherwise/formula
    old: '"M"'
    new: 'runs_astern and x_from_aft <= aft_intermediate_end ? "BI" : "M"'

  - add: astern-operation
    at: values/aft_intermediate_end
    new:
      for: ship
      title: Forward boundary of the aft bow intermediate region, from the aft end
      unit: m
      internal: true
      cases:
        - when: given(aft_intermediate_boundary)
          formula: min(aft_intermediate_boundary, length / 2)
        - when: double_ended
          formula: min(bow_intermediate_boundary, length / 2)
          assume: With no aft_intermediate_boundary, the bow intermediate region reaches as far from the aft end as from the stem.
        - formula: min(stern_boundary + bow_intermediate_boundary - bow_boundary, length / 2)
          assume: With no aft_intermediate_boundary, the aft bow intermediate region is as long as the forward one.
examples:
  "astern-operation": [{"for":"plate","from":"hull-with-boundaries","given":{"double_ended":true,"x_from_aft":44,"height_above_base":7},"expect":{"own_area":"BIi"},"source":"The forward region ends 45 m from the stem"},{"for":"plate","from":"hull-with-boundaries","given":{"icebreaking_astern":true,"x_from_aft":42,"height_above_base":7},"expect":{"aft_intermediate_end":41,"own_area":"Mi"},"source":"22 + 45 - 26"},{"for":"plate","from":"hull-with-boundaries","given":{"icebreaking_astern":true,"aft_intermediate_boundary":43,"x_from_aft":42,"height_above_base":7},"expect":{"own_area":"BIi"},"source":"The text"},{"for":"plate","given":{"polar_class":"PC5","displacement":13687,"length":120,"icebreaking_astern":true,"area":"Si","stern_stations":[{"id":"A1","x_from_aft":2,"waterline_angle":40,"normal_frame_angle":60},{"id":"A2","x_from_aft":6,"waterline_angle":32,"normal_frame_angle":50},{"id":"A3","x_from_aft":10,"waterline_angle":24,"normal_frame_angle":40},{"id":"A4","x_from_aft":14,"waterline_angle":15,"normal_frame_angle":30}]},"expect":{"hull_area":"B","area_factor":1,"astern_force":7251.91,"astern_line_load":2283.08,"astern_pressure":4644.2,"design_pressure":4644.2,"patch_height":0.491598,"patch_width":3.17637},"source":"Separate arithmetic"},{"for":"plate","given":{"polar_class":"PC5","displacement":13687,"icebreaking_astern":true,"area":"Si"},"expect":{"design_pressure":"refer-to-society"},"source":"The text"},{"for":"plate","given":{"polar_class":"PC5","length":120,"icebreaking_astern":true,"area":"Mi","adjacent_area":"Si"},"expect":{"other_area":"B"},"source":"The text"},{"for":"plate","given":{"polar_class":"PC5","length":120,"icebreaking_astern":true,"area":"BIi","x_from_aft":25},"expect":{"leads_astern":true},"source":"The text"},{"for":"plate","given":{"polar_class":"PC5","length":120,"icebreaking_astern":true,"area":"BIi"},"expect":{"leads_astern":false},"source":"The text"},{"for":"plate","given":{"polar_class":"PC6","bulb":true,"area":"Mb","on_bulb":true},"checks":{"shell_thickness":"refer-to-society"},"source":"A bulb is no part of the midbody"},{"for":"plate","given":{"polar_class":"PC6","area":"Mi","on_bulb":true},"expect":{"area_factor":"refer-to-society"},"source":"The ship has no bulb"},{"for":"plate","given":{"polar_class":"PC5","area":"Si","stern_stations":[{"id":"A1","x_from_aft":2,"waterline_angle":40,"normal_frame_angle":60}]},"expect":{"area_factor":1},"source":"Stern stations imply running astern"}]

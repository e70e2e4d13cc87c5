# A publication or correction of bv. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-25"
reason: An angle or tee that is larger than any rolled section is checked as a welded one, however it is written.
base:
  - amend: welded-flanges
    at: values/welded_flange/cases/otherwise/formula
    old: welded
    new: welded or too_large_to_roll
examples:
  "welded-flanges": [{"for":"frame","from":["coated-panel","tee-frame"],"given":{"flange_width":75},"checks":{"flange_width":"pass","flange_outstand":"pass"},"source":"The text"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"flange_width":74},"checks":{"flange_width":"fail"},"source":"The text"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"flange_width":280},"expect":{"b_f_out":140},"checks":{"flange_outstand":"fail"},"source":"The text"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"profile":"angle","flange_width":150},"expect":{"b_f_out":142.5},"checks":{"flange_outstand":"fail"},"source":"The text"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"profile":"bulb","flange_width":55},"checks":{"flange_width":"not-applicable"},"source":"The text"},{"for":"primary_member","given":{"polar_class":"PC5","displacement":13687,"area":"Mi","yield_stress":355,"profile":"angle","web_height":1200,"web_thickness":20,"flange_width":250,"flange_thickness":20,"web_stiffener_spacing":0.4,"penetrating_frame_height":350},"expect":{"b_f_out":240.5},"checks":{"flange_outstand":"fail"},"source":"The text"},{"for":"primary_member","given":{"polar_class":"PC5","displacement":13687,"area":"Mi","yield_stress":355,"profile":"L 900x350x24/24","web_stiffener_spacing":0.4},"expect":{"welded_flange":true},"checks":{"flange_outstand":"fail"},"source":"The text. No mill rolls this angle, and (350 - 11.5) / 23 = 14.7 is more than 155 / sqrt(355) = 8.23."},{"for":"frame","given":{"polar_class":"PC5","area":"Mi","profile":"flat"},"expect":{"welded_flange":false},"checks":{"flange_width":"not-applicable"},"source":"The text"}]

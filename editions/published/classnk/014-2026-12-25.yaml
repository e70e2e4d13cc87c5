# A publication or correction of classnk. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-25"
reason: The least stresses of the beam model now apply where a member's span or spacing is left out, and a member that nothing crosses lists that it is taken as part of a grillage.
base:
  - add: beam-model-structure
    at: values/beam_position/cases
    before: in_panel
    new:
      when: 'in_panel and grillage and member_layout("longest_bay") >= (role == "stringer" ? panel.length : panel.height)'
      formula: position_in_panel
      assume: 'No other web frame or stringer crosses the member, but it is taken as part of a grillage, with no peak pressure factor. If it is not, give "grillage: false" and web_frame_spacing.'

  - amend: beam-model-statics
    at: values/stands_alone/title
    old: No other member shares the load
    new: No other member shares the load, and its span and spacing are known

  - amend: beam-model-statics
    at: values/stands_alone/formula
    old: given(grillage) and not grillage and not given(panel)
    new: given(grillage) and not grillage and not given(panel) and given(span) and (given(spacing) or given(web_frame_spacing) and role == "web frame")

  - amend: beam-model-statics
    at: values/least_frame_spacing/cases/(in_panel)/when
    old: in_panel
    new: in_panel and given(panel.spacing)

  - amend: beam-model-statics
    at: values/unsupported_length/cases/(in_panel)/when
    old: in_panel
    new: in_panel and given(position_in_panel)

  - amend: beam-model-statics
    at: values/case_carried_load/formula
    old: applied_pressure * breadth * min(patch_along, unsupported_length)
    new: least_pressure * breadth * min(patch_along, unsupported_length)

  - add: beam-model-statics
    at: values/least_pressure
    new:
      title: Pressure on the patch, or a figure that is no greater
      unit: kN/m²
      internal: true
      cases:
        - when: stands_alone or given(grillage) and given(web_frame_spacing)
          formula: applied_pressure
        - formula: with(applied_pressure, grillage, true)
examples:
  "beam-model-statics": [{"for":"primary_member","given":{"polar_class":"PC6","displacement":13687,"area":"Mi","role":"stringer","grillage":true,"span":3.2,"spacing":2.1,"fixed_ends":0,"profile":"tee","web_height":750,"web_thickness":20,"flange_width":150,"flange_thickness":22,"plate_thickness":22,"corrosion_addition":1,"plate_corrosion_addition":2.5,"protected":true,"effective_breadth":0.5,"penetrating_frame_height":220,"yield_stress":355,"shear_stress":140,"von_mises_stress":300},"expect":{"least_frame_spacing":0.25,"least_shear_stress":25.61},"tolerance":0.002,"source":"1267.4 kN/m² × 0.25 m × 2.428 m / 2 on 790.5 × 19 mm"},{"for":"primary_member","given":{"polar_class":"PC6","displacement":13687,"area":"Mi","role":"stringer","grillage":false,"span":3.2,"spacing":2.1,"fixed_ends":0,"profile":"tee","web_height":750,"web_thickness":20,"flange_width":150,"flange_thickness":22,"plate_thickness":22,"corrosion_addition":1,"plate_corrosion_addition":2.5,"protected":true,"effective_breadth":0.5,"penetrating_frame_height":220,"yield_stress":355,"shear_stress":140,"von_mises_stress":300,"web_frame_spacing":3.2},"expect":{"least_shear_stress":63.55,"least_bending_stress":75.89},"tolerance":0.002,"source":"The load is 1908.9 kN, and its free moment is 947.7 kN·m"},{"for":"primary_member","given":{"polar_class":"PC6","displacement":13687,"area":"Mi","role":"web frame","grillage":true,"span":3.2,"spacing":2.1,"fixed_ends":0,"profile":"tee","web_height":750,"web_thickness":20,"flange_width":150,"flange_thickness":22,"plate_thickness":22,"corrosion_addition":1,"plate_corrosion_addition":2.5,"protected":true,"effective_breadth":0.5,"penetrating_frame_height":220,"yield_stress":355,"shear_stress":140,"von_mises_stress":300,"plates":[{"id":"P1","spacing":0.35}]},"expect":{"least_frame_spacing":0.35,"unsupported_length":0.6745},"tolerance":0.002},{"for":"primary_member","given":{"polar_class":"PC6","displacement":13687,"area":"Mi","role":"stringer","grillage":null,"span":3.2,"spacing":2.1,"fixed_ends":0,"profile":"tee","web_height":750,"web_thickness":20,"flange_width":150,"flange_thickness":22,"plate_thickness":22,"corrosion_addition":1,"plate_corrosion_addition":2.5,"protected":true,"effective_breadth":0.5,"penetrating_frame_height":220,"yield_stress":355,"shear_stress":140,"von_mises_stress":300},"expect":{"least_pressure":1267.4,"least_shear_stress":25.61},"tolerance":0.002,"source":"The same strip as in a grillage"},{"for":"primary_member","given":{"polar_class":"PC6","displacement":13687,"area":"Mi","role":"stringer","grillage":false,"span":3.2,"spacing":null,"fixed_ends":0,"profile":"tee","web_height":750,"web_thickness":20,"flange_width":150,"flange_thickness":22,"plate_thickness":22,"corrosion_addition":1,"plate_corrosion_addition":2.5,"protected":true,"effective_breadth":0.5,"penetrating_frame_height":220,"yield_stress":355,"shear_stress":140,"von_mises_stress":300},"expect":{"least_shear_stress":25.61},"tolerance":0.002},{"for":"primary_member","given":{"frames":[{"id":"F1","spacing":0.3}]},"expect":{"least_frame_spacing":0.3}},{"for":"primary_member","given":{"attached_plate":"P1","plates":[{"id":"P1","spacing":0.5}]},"expect":{"least_frame_spacing":0.5}},{"for":"primary_member","given":{"polar_class":"PC5","role":"web frame","panel":"side","position_in_panel":2,"panels":[{"id":"side","length":7,"height":3,"framing_angle":0,"spacing":0.4,"ends":"simple"}]},"expect":{"least_frame_spacing":0.4,"unsupported_length":3}}]

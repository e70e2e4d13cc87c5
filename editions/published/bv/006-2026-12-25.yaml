# A publication or correction of bv. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-25"
reason: The load cases of a member are declared once, by name, and each requirement takes the worst of them. No number changes.
base:
  - delete: astern-operation
    at: values/own_area/cases/(going_ahead)
    old:
      when: going_ahead
      formula: ahead_area

  - delete: astern-operation
    at: values/other_area/cases/(going_ahead)
    old:
      when: going_ahead
      formula: 'one_of(adjacent_area, "B", "BIi", "BIl", "BIb") ? ahead_area : adjacent_area'

  - amend: shell-thickness
    at: values/required_net_thickness/formula
    old: worst_load_thickness
    new: worst(net_thickness_for_load)

  - amend: transverse-frame-shear
    at: values/required_shear_area/formula
    old: worst_load_shear_area
    new: worst(shear_area_for_load)

  - amend: transverse-frame-modulus
    at: values/required_plastic_modulus/formula
    old: worst_load_modulus
    new: worst(modulus_for_load)

  - delete: governing-cases
    at: values/worst_load_thickness/cases
    old:
      - when: second_load == "none" and not has_ahead_case
        formula: net_thickness_for_load
      - formula: 'max(net_thickness_for_load, crosses_patches ? with(net_thickness_for_load, member_load, "nonbow") : 0, leaves_bulb ? with(net_thickness_for_load, member_load, "bow") : 0, takes_shallow_load ? with(net_thickness_for_load, member_load, "shallow") : 0, has_ahead_case ? if_applicable(with(net_thickness_for_load, going_ahead, true), 0) : 0)'

  - add: governing-cases
    at: values/worst_load_thickness/formula
    new: required_net_thickness

  - delete: governing-cases
    at: values/worst_load_shear_area/cases
    old:
      - when: second_load == "none" and not has_ahead_case
        formula: shear_area_for_load
      - formula: 'max(shear_area_for_load, crosses_patches ? with(shear_area_for_load, member_load, "nonbow") : 0, leaves_bulb ? with(shear_area_for_load, member_load, "bow") : 0, takes_shallow_load ? with(shear_area_for_load, member_load, "shallow") : 0, has_ahead_case ? if_applicable(with(shear_area_for_load, going_ahead, true), 0) : 0)'

  - add: governing-cases
    at: values/worst_load_shear_area/formula
    new: required_shear_area

  - delete: governing-cases
    at: values/worst_load_modulus/cases
    old:
      - when: second_load == "none" and not has_ahead_case
        formula: modulus_for_load
      - formula: 'max(modulus_for_load, crosses_patches ? with(modulus_for_load, member_load, "nonbow") : 0, leaves_bulb ? with(modulus_for_load, member_load, "bow") : 0, takes_shallow_load ? with(modulus_for_load, member_load, "shallow") : 0, has_ahead_case ? if_applicable(with(modulus_for_load, going_ahead, true), 0) : 0)'

  - add: governing-cases
    at: values/worst_load_modulus/formula
    new: required_plastic_modulus

  - amend: governing-cases
    at: values/has_ahead_case/cases/(leads_astern and (own_area != ahead_area or other_area != with(other_area, going_ahead, true)))/when
    old: leads_astern and (own_area != ahead_area or other_area != with(other_area, going_ahead, true))
    new: leads_astern and (own_area != ahead_area or other_area != ahead_other_area)

  - amend: governing-cases
    at: values/going_ahead/title
    old: The case of going ahead is being worked out
    new: Going ahead

  - delete: governing-cases
    at: values/going_ahead/internal
    old: true

  - delete: governing-cases
    at: values/going_ahead/formula
    old: "false"

  - add: governing-cases
    at: values/going_ahead/load_case
    new:
      when: has_ahead_case
      overrides:
        own_area: ahead_area
        other_area: ahead_other_area

  - add: governing-cases
    at: values/nonbow_case
    new:
      for: [plate, frame, primary_member]
      title: The patch outside the bow, across the boundary
      load_case:
        when: crosses_patches
        overrides:
          member_load: '"nonbow"'
      note: A member that crosses out of the bow's load takes the higher requirement of both patches, each with the larger area factor.

  - add: governing-cases
    at: values/icebelt_case
    new:
      for: [plate, frame, primary_member]
      title: The bow's patch, in the icebelt beside the bulb
      load_case:
        when: leaves_bulb
        overrides:
          member_load: '"bow"'
      note: A member that crosses from the bulb into the icebelt takes the higher requirement of the bulb's load and the bow's.

  - add: governing-cases
    at: values/shallow_case
    new:
      for: [plate, frame, primary_member]
      title: The shallow-water load
      load_case:
        when: takes_shallow_load and member_load != "shallow"
        overrides:
          member_load: '"shallow"'
      note: A bottom member in shallow water takes the higher requirement of two loads. The pressure and patch listed are the first load's.

  - add: governing-cases
    at: values/ahead_other_area
    new:
      for: [plate, frame, primary_member]
      title: Second hull area of an aft member when the ship goes ahead
      internal: true
      cases:
        - when: given(adjacent_area) and not one_of(adjacent_area, "B", "BIi", "BIl", "BIb")
          formula: adjacent_area
        - formula: ahead_area
examples:
  "governing-cases": [{"for":"plate","given":{"polar_class":"PC1","icebreaker":true,"azimuth_propulsion":true,"icebreaking_astern":true,"displacement":13687,"length":120,"stern_boundary":24,"area":"Si","framing_angle":90,"spacing":0.4,"span":2,"yield_stress":355,"stern_stations":[{"id":"A1","x_from_aft":3,"waterline_angle":20,"normal_frame_angle":70},{"id":"A2","x_from_aft":9,"waterline_angle":18,"normal_frame_angle":68},{"id":"A3","x_from_aft":15,"waterline_angle":16,"normal_frame_angle":65},{"id":"A4","x_from_aft":21,"waterline_angle":13,"normal_frame_angle":60}]},"expect":{"required_net_thickness":39.0103,"worst_load_thickness":39.0103}},{"for":"plate","given":{"polar_class":"PC1","icebreaker":true,"azimuth_propulsion":true,"icebreaking_astern":true,"displacement":13687,"length":120,"stern_boundary":24,"area":"Si","framing_angle":90,"spacing":0.4,"span":2,"yield_stress":355,"stern_stations":[{"id":"A1","x_from_aft":3,"waterline_angle":20,"normal_frame_angle":70},{"id":"A2","x_from_aft":9,"waterline_angle":18,"normal_frame_angle":68},{"id":"A3","x_from_aft":15,"waterline_angle":16,"normal_frame_angle":65},{"id":"A4","x_from_aft":21,"waterline_angle":13,"normal_frame_angle":60}],"adjacent_area":"Sl"},"expect":{"ahead_other_area":"Sl"}},{"for":"plate","from":"icebreaking-bow","given":{"polar_class":"PC6","bulb":true,"on_bulb":true,"area":"B","adjacent_area":"BIi","framing_angle":90,"spacing":0.4,"span":0.4,"yield_stress":355},"expect":{"required_net_thickness":13.7811}},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"area":"BIb","framing_angle":0},"expect":{"worst_load_shear_area":8.50102,"worst_load_modulus":205.097}},{"for":"plate","given":{"polar_class":"PC1","icebreaker":true,"azimuth_propulsion":true,"icebreaking_astern":true,"displacement":13687,"length":120,"stern_boundary":24,"area":"Si","framing_angle":90,"spacing":0.4,"span":2,"yield_stress":355,"stern_stations":[{"id":"A1","x_from_aft":3,"waterline_angle":20,"normal_frame_angle":70},{"id":"A2","x_from_aft":9,"waterline_angle":18,"normal_frame_angle":68},{"id":"A3","x_from_aft":15,"waterline_angle":16,"normal_frame_angle":65},{"id":"A4","x_from_aft":21,"waterline_angle":13,"normal_frame_angle":60}],"adjacent_area":"BIi","x_from_aft":23},"expect":{"required_net_thickness":39.0103}},{"for":"plate","given":{"polar_class":"PC1","icebreaker":true,"azimuth_propulsion":true,"icebreaking_astern":true,"displacement":13687,"length":120,"stern_boundary":24,"area":"BIi","framing_angle":90,"spacing":0.4,"span":2,"yield_stress":355,"stern_stations":[{"id":"A1","x_from_aft":3,"waterline_angle":20,"normal_frame_angle":70},{"id":"A2","x_from_aft":9,"waterline_angle":18,"normal_frame_angle":68},{"id":"A3","x_from_aft":15,"waterline_angle":16,"normal_frame_angle":65},{"id":"A4","x_from_aft":21,"waterline_angle":13,"normal_frame_angle":60}],"x_from_aft":20},"expect":{"required_net_thickness":39.0103}},{"for":"plate","given":{"polar_class":"PC1","icebreaker":true,"azimuth_propulsion":true,"icebreaking_astern":true,"displacement":13687,"length":120,"stern_boundary":24,"area":"BIl","framing_angle":90,"spacing":0.4,"span":2,"yield_stress":355,"stern_stations":[{"id":"A1","x_from_aft":3,"waterline_angle":20,"normal_frame_angle":70},{"id":"A2","x_from_aft":9,"waterline_angle":18,"normal_frame_angle":68},{"id":"A3","x_from_aft":15,"waterline_angle":16,"normal_frame_angle":65},{"id":"A4","x_from_aft":21,"waterline_angle":13,"normal_frame_angle":60}],"x_from_aft":30},"expect":{"ahead_area":"Ml"}},{"for":"plate","given":{"polar_class":"PC1","icebreaker":true,"azimuth_propulsion":true,"icebreaking_astern":true,"displacement":13687,"length":120,"stern_boundary":24,"area":"BIb","framing_angle":90,"spacing":0.4,"span":2,"yield_stress":355,"stern_stations":[{"id":"A1","x_from_aft":3,"waterline_angle":20,"normal_frame_angle":70},{"id":"A2","x_from_aft":9,"waterline_angle":18,"normal_frame_angle":68},{"id":"A3","x_from_aft":15,"waterline_angle":16,"normal_frame_angle":65},{"id":"A4","x_from_aft":21,"waterline_angle":13,"normal_frame_angle":60}],"x_from_aft":20},"expect":{"ahead_area":"Sb"}},{"for":"primary_member","given":{"polar_class":"PC1","icebreaker":true,"azimuth_propulsion":true,"icebreaking_astern":true,"displacement":13687,"length":120,"stern_boundary":24,"area":"Si","framing_angle":null,"spacing":0.4,"span":2,"yield_stress":355,"stern_stations":[{"id":"A1","x_from_aft":3,"waterline_angle":20,"normal_frame_angle":70},{"id":"A2","x_from_aft":9,"waterline_angle":18,"normal_frame_angle":68},{"id":"A3","x_from_aft":15,"waterline_angle":16,"normal_frame_angle":65},{"id":"A4","x_from_aft":21,"waterline_angle":13,"normal_frame_angle":60}],"grillage":true},"expect":{"ahead_applied_pressure":14705.3,"ahead_patch_width":3.0803,"ahead_patch_height":0.855639}}]

# A publication or correction of bv. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-21"
reason: Sec 2, 9.1.1 now binds a plate where the stations show a blunt bow. Tab 3, note 1 is granted only within the one waterline strake. A ship that runs astern keeps its load case for going ahead, and its midbody no longer sets the rudder's thickness. 6.1.1, 7.5.2 and 7.5.3 lead with their printed formulas, with the choice of load case apart.
base:
  - add: astern-operation
    at: values/own_area/cases
    before: one_of(located_area, "Si", "Sl", "Sb") and runs_astern
    new:
      when: going_ahead
      formula: ahead_area

  - add: astern-operation
    at: values/other_area/cases
    before: one_of(adjacent_area, "Si", "Sl", "Sb") and runs_astern
    new:
      when: going_ahead
      formula: 'one_of(adjacent_area, "B", "BIi", "BIl", "BIb") ? ahead_area : adjacent_area'

  - delete: weather-grades
    at: values/narrow_waterline_strake/formula
    old: given(waterline_strake_width) and waterline_strake_width <= 1.8

  - add: weather-grades
    at: values/narrow_waterline_strake/where
    new:
      foot:
        title: Lower edge of the strake
        symbol: z_0
        unit: m
        formula: lower_ice_draught - 0.3

  - add: weather-grades
    at: values/narrow_waterline_strake/cases
    new:
      - when: not (given(waterline_strake_width) and waterline_strake_width <= 1.8)
        formula: "false"
      - when: given(area) and not one_of(area, "B", "BIi", "Mi", "Si")
        formula: "false"
        note: A plate gives a waterline_strake_width but lies outside that strake, so Tab 3, note 1 does not apply to it.
      - when: not given(height_above_base) and count_of(plates, given(waterline_strake_width)) <= 1
        formula: "true"
        assume: The plate with a waterline_strake_width starts 0.3 m below the lower ice waterline.
      - when: foot <= height_above_base <= foot + waterline_strake_width
        formula: "true"
      - formula: "false"
        note: A plate gives a waterline_strake_width but lies outside that strake, so Tab 3, note 1 does not apply to it.

  - delete: shell-thickness
    at: values/required_net_thickness/cases
    old:
      - when: second_load == "none"
        formula: net_thickness_for_load
      - formula: 'max(net_thickness_for_load, crosses_patches ? with(net_thickness_for_load, member_load, "nonbow") : 0, takes_shallow_load ? with(net_thickness_for_load, member_load, "shallow") : 0)'

  - add: shell-thickness
    at: values/required_net_thickness/formula
    new: worst_load_thickness

  - delete: shell-thickness
    at: values/required_thickness/cases
    old:
      - when: given(on_stem) and on_stem
        formula: stem_net_thickness + shell_addition
      - formula: required_net_thickness + shell_addition

  - add: shell-thickness
    at: values/required_thickness/formula
    new: governing_net_thickness + shell_addition

  - add: shell-thickness
    at: see
    new: [governing-cases]

  - amend: rudder-scantlings
    at: values/in_stern_region/formula
    old: strengthened and (one_of(located_area, "Si", "Sl", "Sb") or leads_astern or (given(adjacent_area) and one_of(adjacent_area, "Si", "Sl", "Sb")))
    new: strengthened and (one_of(located_area, "Si", "Sl", "Sb") or stern_as_bow or (given(adjacent_area) and one_of(adjacent_area, "Si", "Sl", "Sb")))

  - add: rudder-scantlings
    at: values/in_stern_region/where
    new:
      stern_as_bow: leads_astern and (located_area == "B" or one_of(located_area, "BIi", "BIl", "BIb") and not (given(stern_boundary) and x_from_aft > stern_boundary))

  - add: stem
    at: values/stem_plate
    new:
      title: Is part of a plate stem or a blunt bow
      internal: true
      cases:
        - when: given(on_stem) and on_stem
          formula: "true"
        - when: not (given(stations) and (given(area) or given(x_from_aft)))
          formula: "false"
        - when: not if_applicable(beside_stations and blunt_bow_length > 0, false)
          formula: "false"
        - when: given(x_from_aft) and length - x_from_aft <= blunt_bow_length
          formula: "true"
          note: The stations give a waterline angle of 30° or more at this plate, so it is part of a blunt bow.
        - when: not given(x_from_aft) and not given(on_stem)
          formula: "false"
          assume: The bow is blunt near the stem. A bow plate with no x_from_aft or on_stem lies aft of that part.
        - formula: "false"

  - add: stem
    at: values/beside_stations
    new:
      title: Lies in the part of the bow that the stations describe
      internal: true
      where:
        finer_below: given(on_stem) and given(height_above_base) and height_above_base < lower_ice_draught
      formula: (located_area == "B" or given(adjacent_area) and adjacent_area == "B") and not (given(on_bulb) and on_bulb) and not finer_below

  - add: stem
    at: values/last_blunt_station
    new:
      for: ship
      title: Aftmost station with a waterline angle of 30° or more, from the stem
      symbol: x_1
      unit: m
      internal: true
      formula: if_applicable(max_of(stations, x_from_stem, waterline_angle >= 30), 0)

  - add: stem
    at: values/blunt_bow_length
    new:
      for: ship
      title: Length of the blunt bow, from the stem
      symbol: l_blunt
      unit: m
      internal: true
      where:
        alpha_1:
          symbol: α_1
          unit: deg
          cases:
            - when: any_of(stations, waterline_angle >= 30)
              formula: at_max(stations, x_from_stem, waterline_angle, waterline_angle >= 30)
            - when: given(stem_waterline_angle)
              formula: stem_waterline_angle
            - formula: "0"
        x_2:
          unit: m
          formula: min_of(stations, x_from_stem, x_from_stem > last_blunt_station)
        alpha_2:
          symbol: α_2
          unit: deg
          formula: at_min(stations, x_from_stem, waterline_angle, x_from_stem > last_blunt_station)
      cases:
        - when: alpha_1 < 30
          formula: "0"
        - formula: if_applicable(interpolate(30, alpha_2, x_2, alpha_1, last_blunt_station), length / 2)

  - amend: stem
    at: checks/stem_support_spacing/when
    old: given(on_stem) and on_stem
    new: stem_plate

  - amend: stem
    at: checks/stem_support_thickness/when
    old: given(on_stem) and on_stem
    new: stem_plate

  - delete: transverse-frame-shear
    at: values/required_shear_area/cases
    old:
      - when: second_load == "none"
        formula: shear_area_for_load
      - formula: 'max(shear_area_for_load, crosses_patches ? with(shear_area_for_load, member_load, "nonbow") : 0, takes_shallow_load ? with(shear_area_for_load, member_load, "shallow") : 0)'

  - add: transverse-frame-shear
    at: values/required_shear_area/formula
    new: worst_load_shear_area

  - delete: transverse-frame-modulus
    at: values/required_plastic_modulus/cases
    old:
      - when: second_load == "none"
        formula: modulus_for_load
      - formula: 'max(modulus_for_load, crosses_patches ? with(modulus_for_load, member_load, "nonbow") : 0, takes_shallow_load ? with(modulus_for_load, member_load, "shallow") : 0)'

  - add: transverse-frame-modulus
    at: values/required_plastic_modulus/formula
    new: worst_load_modulus

  - add: governing-cases
    new:
      clause: "Sec 2, 4.6.1 (governing cases)"
      title: Which case governs a member
      text: "A member is worked out under each load that can reach it, and takes the highest requirement: its own patch, the patch across a boundary (4.6.1), the shallow-water load (4.4.2), and aft, on a ship that runs astern (1.1.5), the load that it meets going ahead. A stem plate then follows 9.1.1."
      see: [shell-thickness, transverse-frame-shear, transverse-frame-modulus]
      for: frame
      values:
        governing_net_thickness:
          for: plate
          title: Net thickness, as shell or as stem
          symbol: t_net
          unit: mm
          internal: true
          cases:
            - when: stem_plate
              formula: stem_net_thickness
            - formula: required_net_thickness
        worst_load_thickness:
          for: plate
          title: Net thickness under the worst load
          symbol: t_net,max
          unit: mm
          internal: true
          cases:
            - when: second_load == "none" and not has_ahead_case
              formula: net_thickness_for_load
            - formula: 'max(net_thickness_for_load, crosses_patches ? with(net_thickness_for_load, member_load, "nonbow") : 0, takes_shallow_load ? with(net_thickness_for_load, member_load, "shallow") : 0, has_ahead_case ? if_applicable(with(net_thickness_for_load, going_ahead, true), 0) : 0)'
        worst_load_shear_area:
          title: Shear area under the worst load
          symbol: A_R,max
          unit: cm²
          internal: true
          cases:
            - when: second_load == "none" and not has_ahead_case
              formula: shear_area_for_load
            - formula: 'max(shear_area_for_load, crosses_patches ? with(shear_area_for_load, member_load, "nonbow") : 0, takes_shallow_load ? with(shear_area_for_load, member_load, "shallow") : 0, has_ahead_case ? if_applicable(with(shear_area_for_load, going_ahead, true), 0) : 0)'
        worst_load_modulus:
          title: Plastic modulus under the worst load
          symbol: w_p,max
          unit: cm³
          internal: true
          cases:
            - when: second_load == "none" and not has_ahead_case
              formula: modulus_for_load
            - formula: 'max(modulus_for_load, crosses_patches ? with(modulus_for_load, member_load, "nonbow") : 0, takes_shallow_load ? with(modulus_for_load, member_load, "shallow") : 0, has_ahead_case ? if_applicable(with(modulus_for_load, going_ahead, true), 0) : 0)'
        has_ahead_case:
          for: [plate, frame, primary_member]
          title: Lies in another area when the ship goes ahead
          internal: true
          cases:
            - when: leads_astern and (own_area != ahead_area or other_area != with(other_area, going_ahead, true))
              formula: "true"
              note: A ship that runs astern goes ahead too, so an aft member takes the higher requirement. The pressure and patch listed are for astern.
            - formula: "false"
        going_ahead:
          for: [plate, frame, primary_member]
          title: The case of going ahead is being worked out
          internal: true
          formula: "false"
        ahead_area:
          for: [plate, frame, primary_member]
          title: Hull area of an aft member when the ship goes ahead
          internal: true
          where:
            in_stern: not given(stern_boundary) or not given(x_from_aft) or x_from_aft <= stern_boundary
          cases:
            - when: one_of(located_area, "B", "BIi")
              formula: 'in_stern ? "Si" : "Mi"'
            - when: located_area == "BIl"
              formula: 'in_stern ? "Sl" : "Ml"'
            - when: located_area == "BIb"
              formula: 'in_stern ? "Sb" : "Mb"'
            - formula: located_area
        ahead_applied_pressure:
          for: primary_member
          title: Pressure to apply on the patch for going ahead
          symbol: p_ahead
          unit: kN/m²
          cases:
            - when: not has_ahead_case
              not_applicable: The member has no other load going ahead.
            - formula: with(applied_pressure, going_ahead, true)
        ahead_patch_width:
          for: primary_member
          title: Width of the patch for going ahead
          symbol: w_ahead
          unit: m
          cases:
            - when: not has_ahead_case
              not_applicable: The member has no other load going ahead.
            - formula: with(patch_width, going_ahead, true)
        ahead_patch_height:
          for: primary_member
          title: Height of the patch for going ahead
          symbol: b_ahead
          unit: m
          cases:
            - when: not has_ahead_case
              not_applicable: The member has no other load going ahead.
            - formula: with(patch_height, going_ahead, true)
      examples:
        - for: plate
          given:
            polar_class: PC1
            icebreaker: true
            azimuth_propulsion: true
            icebreaking_astern: true
            displacement: 13687
            length: 120
            stern_boundary: 24
            area: Si
            framing_angle: 90
            spacing: 0.4
            span: 2
            yield_stress: 355
            stern_stations:
              - id: A1
                x_from_aft: 3
                waterline_angle: 20
                normal_frame_angle: 70
              - id: A2
                x_from_aft: 9
                waterline_angle: 18
                normal_frame_angle: 68
              - id: A3
                x_from_aft: 15
                waterline_angle: 16
                normal_frame_angle: 65
              - id: A4
                x_from_aft: 21
                waterline_angle: 13
                normal_frame_angle: 60
          expect: {required_net_thickness: 39.0103}
        - for: plate
          given:
            polar_class: PC1
            icebreaker: true
            azimuth_propulsion: true
            icebreaking_astern: true
            displacement: 13687
            length: 120
            stern_boundary: 24
            area: Si
            framing_angle: 90
            spacing: 0.4
            span: 2
            yield_stress: 355
            stern_stations:
              - id: A1
                x_from_aft: 3
                waterline_angle: 20
                normal_frame_angle: 70
              - id: A2
                x_from_aft: 9
                waterline_angle: 18
                normal_frame_angle: 68
              - id: A3
                x_from_aft: 15
                waterline_angle: 16
                normal_frame_angle: 65
              - id: A4
                x_from_aft: 21
                waterline_angle: 13
                normal_frame_angle: 60
            adjacent_area: BIi
            x_from_aft: 23
          expect: {required_net_thickness: 39.0103}
        - for: plate
          given:
            polar_class: PC1
            icebreaker: true
            azimuth_propulsion: true
            icebreaking_astern: true
            displacement: 13687
            length: 120
            stern_boundary: 24
            area: BIi
            framing_angle: 90
            spacing: 0.4
            span: 2
            yield_stress: 355
            stern_stations:
              - id: A1
                x_from_aft: 3
                waterline_angle: 20
                normal_frame_angle: 70
              - id: A2
                x_from_aft: 9
                waterline_angle: 18
                normal_frame_angle: 68
              - id: A3
                x_from_aft: 15
                waterline_angle: 16
                normal_frame_angle: 65
              - id: A4
                x_from_aft: 21
                waterline_angle: 13
                normal_frame_angle: 60
            x_from_aft: 20
          expect: {required_net_thickness: 39.0103}
        - for: plate
          given:
            polar_class: PC1
            icebreaker: true
            azimuth_propulsion: true
            icebreaking_astern: true
            displacement: 13687
            length: 120
            stern_boundary: 24
            area: BIl
            framing_angle: 90
            spacing: 0.4
            span: 2
            yield_stress: 355
            stern_stations:
              - id: A1
                x_from_aft: 3
                waterline_angle: 20
                normal_frame_angle: 70
              - id: A2
                x_from_aft: 9
                waterline_angle: 18
                normal_frame_angle: 68
              - id: A3
                x_from_aft: 15
                waterline_angle: 16
                normal_frame_angle: 65
              - id: A4
                x_from_aft: 21
                waterline_angle: 13
                normal_frame_angle: 60
            x_from_aft: 30
          expect: {ahead_area: Ml}
        - for: plate
          given:
            polar_class: PC1
            icebreaker: true
            azimuth_propulsion: true
            icebreaking_astern: true
            displacement: 13687
            length: 120
            stern_boundary: 24
            area: BIb
            framing_angle: 90
            spacing: 0.4
            span: 2
            yield_stress: 355
            stern_stations:
              - id: A1
                x_from_aft: 3
                waterline_angle: 20
                normal_frame_angle: 70
              - id: A2
                x_from_aft: 9
                waterline_angle: 18
                normal_frame_angle: 68
              - id: A3
                x_from_aft: 15
                waterline_angle: 16
                normal_frame_angle: 65
              - id: A4
                x_from_aft: 21
                waterline_angle: 13
                normal_frame_angle: 60
            x_from_aft: 20
          expect: {ahead_area: Sb}
        - for: primary_member
          given:
            polar_class: PC1
            icebreaker: true
            azimuth_propulsion: true
            icebreaking_astern: true
            displacement: 13687
            length: 120
            stern_boundary: 24
            area: Si
            framing_angle: null
            spacing: 0.4
            span: 2
            yield_stress: 355
            stern_stations:
              - id: A1
                x_from_aft: 3
                waterline_angle: 20
                normal_frame_angle: 70
              - id: A2
                x_from_aft: 9
                waterline_angle: 18
                normal_frame_angle: 68
              - id: A3
                x_from_aft: 15
                waterline_angle: 16
                normal_frame_angle: 65
              - id: A4
                x_from_aft: 21
                waterline_angle: 13
                normal_frame_angle: 60
            grillage: true
          expect: {ahead_applied_pressure: 14705.3, ahead_patch_width: 3.0803, ahead_patch_height: 0.855639}
      topic: hull/loads
      applies: {polar_rules_apply: true}
examples:
  "hull-areas": [{"for":"plate","from":"hull-with-boundaries","given":{"x_from_aft":110,"height_above_base":2},"expect":{"hull_area":"B"},"source":"The text"},{"for":"plate","from":"hull-with-boundaries","given":{"x_from_aft":80,"height_above_base":8.6},"expect":{"hull_area":"BIi"},"source":"The text"},{"for":"plate","from":"hull-with-boundaries","given":{"x_from_aft":60,"height_above_base":4.5,"icebelt_depth":1.5},"expect":{"hull_area":"Mi"},"source":"The text"},{"for":"plate","from":"hull-with-boundaries","given":{"x_from_aft":10,"height_above_base":4.4,"icebelt_depth":1.5,"shell_inclination":7},"expect":{"hull_area":"Sl"},"source":"The text"},{"for":"plate","from":"hull-with-boundaries","given":{"x_from_aft":80,"height_above_base":0,"icebelt_depth":1.5,"shell_inclination":3},"expect":{"hull_area":"BIb"},"source":"The text"},{"for":"plate","from":"hull-with-boundaries","given":{"x_from_aft":60,"height_above_base":3},"expect":{"hull_area":"not-held"},"source":"The text"},{"for":"plate","from":"hull-with-boundaries","given":{"x_from_aft":107,"height_above_base":9.1,"bow_top_height":2},"expect":{"hull_area":"B"},"source":"The text"},{"for":"plate","from":"hull-with-boundaries","given":{"x_from_aft":107,"height_above_base":9.2,"bow_top_height":2},"expect":{"hull_area":"not-applicable"},"source":"The text"},{"for":"plate","from":"hull-with-boundaries","given":{"x_from_aft":60,"height_above_base":9,"icebelt_top_height":1.5},"expect":{"above_hull_areas":false,"hull_area":"Mi"},"source":"The text"},{"for":"plate","from":"hull-with-boundaries","given":{"x_from_aft":60,"height_above_base":9.5,"icebelt_top_height":1.5,"adjacent_area":"Mi"},"expect":{"above_hull_areas":true,"located_area":"Mi"},"source":"The text"},{"for":"plate","from":"hull-with-boundaries","given":{"x_from_aft":121,"height_above_base":9.7,"bow_top_height":2},"expect":{"above_hull_areas":true},"source":"The text"},{"for":"plate","given":{"length":120,"bow_boundary":26,"bow_intermediate_boundary":45,"stern_boundary":22,"x_from_aft":110,"area":"Mi"},"checks":{"area_position":"refer-to-society"},"source":"The text"},{"for":"plate","given":{"length":120,"bow_boundary":26,"bow_intermediate_boundary":45,"stern_boundary":22,"x_from_aft":80,"area":"BIl"},"checks":{"area_position":"pass"},"source":"The text"},{"for":"plate","given":{"draught":6,"lower_ice_draught":7.65,"height_above_base":5},"expect":{"in_icebelt":"refer-to-society"},"source":"The draughts are swapped"},{"for":"ship","given":{"length":120,"waterline_length":125},"checks":{"ice_rule_length":"pass"},"source":"The symbols of Sec 2"},{"for":"ship","given":{"length":119,"waterline_length":125},"checks":{"ice_rule_length":"fail"},"source":"The symbols of Sec 2"}]
  "icebreaking-bow": [{"from":"icebreaking-bow","checks":{"icebreaking_bow_angles":"pass"},"source":"The text"},{"from":"icebreaking-bow","given":{"stem_angle":80},"expect":{"bow_force":"refer-to-society"},"checks":{"icebreaking_bow_angles":"refer-to-society"},"source":"The text"},{"from":"vertical-bow","given":{"bow_form":"icebreaking","stem_angle":40},"expect":{"bow_force":"refer-to-society"},"checks":{"icebreaking_bow_angles":"refer-to-society"},"source":"The text"}]
  "vertical-bow": [{"from":"vertical-bow","expect":{"bow_force":6008.19,"bow_line_load":4183.7,"bow_pressure":1773.98},"checks":{"vertical_bow_angles":"pass"},"source":"Separate arithmetic"},{"from":"vertical-bow","given":{"polar_class":"PC5"},"expect":{"bow_force":"refer-to-society"},"checks":{"vertical_bow_angles":"refer-to-society"},"source":"The text"},{"from":"icebreaking-bow","given":{"polar_class":"PC6","bow_form":"vertical"},"expect":{"bow_force":"refer-to-society"},"checks":{"vertical_bow_angles":"refer-to-society"},"source":"The text"}]
  "other-bow-forms": [{"from":"icebreaking-bow","given":{"bow_form":"other"},"expect":{"bow_force":"refer-to-society"},"checks":{"bow_form_covered":"refer-to-society"},"source":"The text"},{"given":{"polar_class":"PC5","bow_form":"icebreaking","stem_angle":24,"stations":[{"id":"S1","x_from_stem":3,"waterline_angle":34,"normal_frame_angle":52}]},"expect":{"bow_load_defined":true},"source":"The text"},{"for":"plate","from":["icebreaking-bow","coated-panel"],"given":{"polar_class":"PC6","bulb":true,"area":"B","thickness":20},"expect":{"required_thickness":18.8214,"load_settled":"missing-input"},"checks":{"shell_thickness":"missing-input"},"source":"Separate arithmetic gives 18.82 mm on the bow and 20.79 mm on the bulb"},{"for":"plate","from":["icebreaking-bow","coated-panel"],"given":{"polar_class":"PC6","bulb":true,"area":"B","thickness":21},"checks":{"shell_thickness":"pass"},"source":"Enough for both"},{"for":"plate","from":["icebreaking-bow","coated-panel"],"given":{"polar_class":"PC6","bulb":true,"area":"B","thickness":18},"checks":{"shell_thickness":"fail"},"source":"Enough for neither"},{"for":"plate","from":["icebreaking-bow","coated-panel"],"given":{"polar_class":"PC6","bulb":true,"area":"B","thickness":21,"icebreaker":true,"on_bulb":true},"expect":{"required_thickness":20.7918},"checks":{"shell_thickness":"refer-to-society"},"source":"Separate arithmetic"},{"for":"plate","from":["coated-panel","vertical-bow"],"given":{"bulb":false,"area":"B","thickness":20,"icebreaker":true},"expect":{"bow_force":6008.19,"required_thickness":17.1243},"checks":{"shell_thickness":"refer-to-society"},"source":"Separate arithmetic"},{"for":"plate","from":["icebreaking-bow","coated-panel"],"given":{"bulb":false,"area":"B","thickness":22,"stations":[{"id":"S1","x_from_stem":3,"waterline_angle":34,"normal_frame_angle":52}]},"expect":{"required_thickness":21.4776},"checks":{"shell_thickness":"refer-to-society"},"source":"Separate arithmetic"}]
  "bow-force": [{"from":"icebreaking-bow","expect":{"bow_force":6737.12},"source":"Separate arithmetic"},{"from":"icebreaking-bow","given":{"displacement":3000},"expect":{"bow_force":3536.54},"source":"Separate arithmetic"}]
  "bow-line-load": [{"from":"icebreaking-bow","expect":{"bow_line_load":2399.06},"source":"Separate arithmetic"}]
  "bow-pressure": [{"from":"icebreaking-bow","expect":{"bow_pressure":4441.74},"source":"Separate arithmetic"}]
  "bow-patch": [{"from":"icebreaking-bow","expect":{"bow_patch_width":2.80823,"bow_patch_height":0.540118},"source":"Separate arithmetic"}]
  "bow-sub-regions": [{"from":"icebreaking-bow","checks":{"bow_station_count":"pass","bow_station_positions":"pass"},"source":"The text"},{"given":{"stations":[{"id":"S1","x_from_stem":10,"waterline_angle":30,"normal_frame_angle":40},{"id":"S2","x_from_stem":14,"waterline_angle":20,"normal_frame_angle":30}]},"checks":{"bow_station_count":"refer-to-society","bow_station_positions":"manual"},"source":"The text"},{"given":{"bow_boundary":40,"stations":[{"id":"S1","x_from_stem":3},{"id":"S2","x_from_stem":9},{"id":"S3","x_from_stem":15},{"id":"S4","x_from_stem":21}]},"checks":{"bow_station_positions":"manual"},"source":"A bow of 40 m has its stations at 5, 15, 25 and 35 m"}]
  "bulb-loads": [{"for":"plate","from":"icebreaking-bow","given":{"polar_class":"PC6","bulb":true,"area":"B","on_bulb":true},"expect":{"bow_force":5215.84,"bulb_force":13294.3,"bulb_line_load":4982.46,"bulb_pressure":2767.61,"design_pressure":2767.61,"patch_height":1.80027,"patch_width":2.66823},"source":"Separate arithmetic"},{"for":"plate","from":"icebreaking-bow","given":{"polar_class":"PC6","bulb":true,"area":"B","on_bulb":false},"expect":{"design_pressure":3349.11},"source":"Separate arithmetic"},{"for":"plate","from":"icebreaking-bow","given":{"polar_class":"PC6","bulb":true,"area":"B"},"expect":{"design_pressure":3349.11},"source":"Separate arithmetic"},{"from":"icebreaking-bow","given":{"polar_class":"PC7","displacement":200000,"bulb":true},"expect":{"bulb_force":35543.9,"bulb_line_load":8395.82,"bulb_pressure":4800.43},"checks":{"bulb_class":"pass"},"source":"Separate arithmetic"},{"from":"icebreaking-bow","given":{"bulb":true},"expect":{"bulb_force":"refer-to-society"},"checks":{"bulb_class":"refer-to-society"},"source":"The text"}]
  "net-scantlings": [{"for":"frame","from":["coated-panel","tee-frame"],"expect":{"t_w":15,"t_f":17,"b_f":100,"t_p":23},"source":"The text"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"web_thickness":12,"corrosion_addition":12},"checks":{"frame_shear_area":"fail","frame_modulus":"fail","web_slenderness":"fail"},"source":"The text"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"flange_width":0},"checks":{"frame_shear_area":"fail","web_slenderness":"fail"},"source":"The text"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"plate_thickness":2},"checks":{"frame_modulus":"fail","web_thickness":"fail"},"source":"The text"},{"for":"frame","given":{"profile":"flat","flange_width":100,"flange_thickness":18},"expect":{"b_f":0,"t_f":0},"source":"The text"},{"for":"frame","given":{"polar_class":"PC5","area":"Mi","spacing":0.4,"profile":"tee","web_thickness":16,"flange_width":401,"flange_thickness":40},"checks":{"flange_width":"fail"},"source":"The flanges overlap"}]
  "frame-shear-area": [{"for":"frame","from":"tee-frame","given":{"area":"Mi","spacing":0.4,"span":2,"framing_angle":90,"yield_stress":355,"protected":true},"expect":{"shear_area":55.05},"source":"The text"},{"for":"frame","from":"tee-frame","given":{"area":"Mi","spacing":0.4,"span":2,"framing_angle":90,"yield_stress":355,"protected":true,"web_angle":80},"expect":{"shear_area":54.2137},"source":"Separate arithmetic"}]
  "frame-modulus-plate-axis": [{"for":"frame","from":["coated-panel","tee-frame"],"expect":{"plastic_modulus":1588.58},"source":"Separate arithmetic"},{"for":"frame","from":"coated-panel","given":{"profile":"flat","web_height":300,"web_thickness":24,"plate_thickness":25,"fixed_ends":2,"end_brackets":false},"expect":{"plastic_modulus":1094.51},"source":"Separate arithmetic"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"profile":"angle","web_angle":70},"expect":{"plastic_modulus":1471.71},"source":"Separate arithmetic"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"profile":"bulb","flange_width":55,"flange_thickness":35,"web_angle":70,"flange_offset":18},"expect":{"plastic_modulus":1560.1},"source":"Separate arithmetic"}]
  "frame-modulus-web-axis": [{"for":"frame","from":["coated-panel","tee-frame"],"given":{"web_height":600,"web_thickness":24},"expect":{"plastic_modulus":4848.84},"source":"Separate arithmetic"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"profile":"angle","web_height":600,"web_thickness":24,"web_angle":65},"expect":{"plastic_modulus":4376.79},"source":"Separate arithmetic"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"web_height":100,"flange_width":400,"flange_thickness":40},"expect":{"plastic_modulus":"refer-to-society"},"source":"The text"}]
  "web-slenderness": [{"for":"frame","from":["coated-panel","tee-frame"],"given":{"web_height":640},"expect":{"web_ratio_limit":42.725},"checks":{"web_slenderness":"pass"},"source":"Separate arithmetic"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"web_height":641},"checks":{"web_slenderness":"fail"},"source":"The text"},{"for":"frame","from":"coated-panel","given":{"profile":"flat","web_height":300,"web_thickness":24,"plate_thickness":25,"fixed_ends":2,"end_brackets":false},"expect":{"web_ratio_limit":14.967},"checks":{"web_slenderness":"pass"},"source":"Separate arithmetic"},{"for":"frame","from":"coated-panel","given":{"profile":"flat","web_height":345,"web_thickness":24,"plate_thickness":25,"fixed_ends":2,"end_brackets":false},"checks":{"web_slenderness":"fail"},"source":"The text"},{"for":"frame","from":"coated-panel","given":{"area":"Mb","profile":"flat","web_height":900,"web_thickness":24,"plate_thickness":25,"fixed_ends":2,"end_brackets":false},"checks":{"web_slenderness":"not-applicable"},"source":"The text"}]
  "web-thickness": [{"for":"frame","from":["coated-panel","tee-frame"],"given":{"web_thickness":10.9},"checks":{"web_thickness":"pass"},"source":"The text"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"web_thickness":10.8},"checks":{"web_thickness":"fail"},"source":"The text"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"web_thickness":10.9,"plate_yield_stress":390},"checks":{"web_thickness":"fail"},"source":"The text"}]
  "welded-flanges": [{"for":"frame","from":["coated-panel","tee-frame"],"given":{"flange_width":75},"checks":{"flange_width":"pass","flange_outstand":"pass"},"source":"The text"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"flange_width":74},"checks":{"flange_width":"fail"},"source":"The text"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"flange_width":280},"expect":{"b_f_out":140},"checks":{"flange_outstand":"fail"},"source":"The text"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"profile":"angle","flange_width":150},"expect":{"b_f_out":142.5},"checks":{"flange_outstand":"fail"},"source":"The text"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"profile":"bulb","flange_width":55},"checks":{"flange_width":"not-applicable"},"source":"The text"},{"for":"primary_member","given":{"polar_class":"PC5","displacement":13687,"area":"Mi","yield_stress":355,"profile":"angle","web_height":1200,"web_thickness":20,"flange_width":250,"flange_thickness":20,"web_stiffener_spacing":0.4,"penetrating_frame_height":350},"expect":{"b_f_out":240.5},"checks":{"flange_outstand":"fail"},"source":"The text"},{"for":"frame","given":{"polar_class":"PC5","area":"Mi","profile":"flat"},"expect":{"welded_flange":false},"checks":{"flange_width":"not-applicable"},"source":"The text"}]
  "vertical-ice-force": [{"from":"ramming-hull","given":{"bow_exponent":1,"bow_length":28},"expect":{"vertical_ice_force":22224.7},"source":"Separate arithmetic"},{"from":"ramming-hull","given":{"displacement":8000,"bow_exponent":0.6,"bow_length":28},"expect":{"vertical_ice_force":22435.5},"source":"Separate arithmetic"},{"from":"ramming-hull","given":{"bow_exponent":0},"expect":{"vertical_ice_force":25404},"source":"Separate arithmetic"},{"from":"ramming-hull","given":{"polar_class":"PC7","bow_exponent":0,"water":"brackish"},"expect":{"vertical_ice_force":8028},"source":"The text"},{"from":"ramming-hull","given":{"bow_point_1_x":115,"bow_point_1_y":4,"bow_point_2_x":100,"bow_point_2_y":9},"expect":{"bow_shape_exponent":0.584963,"bow_shape_length":27.5309,"vertical_ice_force":25404},"source":"Separate arithmetic"},{"from":"ramming-hull","given":{"bow_point_1_x":115,"bow_point_1_y":1,"bow_point_2_x":100,"bow_point_2_y":9},"expect":{"vertical_ice_force":"refer-to-society"},"source":"The text"},{"given":{"length":120,"bow_exponent":0.5,"bow_point_1_x":110,"bow_point_1_y":5},"expect":{"bow_shape_exponent":0.5},"source":"The text"},{"given":{"length":120,"stem_angle":24,"bow_exponent":1,"bow_length":240},"expect":{"bow_shape_length":"refer-to-society"},"source":"The bow is longer than the ship"}]
  "ice-bending-moment": [{"for":"section","from":"ramming-hull","given":{"bow_exponent":0,"x_from_aft":30},"expect":{"ice_bending_moment":-182470},"source":"Separate arithmetic"},{"for":"section","from":"ramming-hull","given":{"bow_exponent":0,"x_from_aft":30,"double_ended":true},"expect":{"ice_bending_moment":-313848},"source":"Separate arithmetic"},{"for":"section","from":"ramming-hull","given":{"bow_exponent":0,"x_from_aft":84,"double_ended":true},"expect":{"ice_bending_moment":-364939},"source":"Separate arithmetic"},{"for":"section","from":"ramming-hull","given":{"bow_exponent":0,"x_from_aft":100},"expect":{"ice_bending_moment":-228695},"source":"Separate arithmetic"},{"for":"section","from":"ramming-hull","given":{"bow_exponent":0,"x_from_aft":117},"expect":{"ice_bending_moment":-54740.9},"source":"Separate arithmetic"}]
  "ice-shear-force": [{"for":"section","from":"ramming-hull","given":{"bow_exponent":0,"x_from_aft":12},"expect":{"ice_shear_positive":0,"ice_shear_negative":-6351},"source":"Separate arithmetic"},{"for":"section","from":"ramming-hull","given":{"bow_exponent":0,"x_from_aft":84},"expect":{"ice_shear_positive":8468,"ice_shear_negative":-6351},"source":"Separate arithmetic"},{"for":"section","from":"ramming-hull","given":{"bow_exponent":0,"x_from_aft":102},"expect":{"ice_shear_positive":21170,"ice_shear_negative":0},"source":"Separate arithmetic"},{"for":"section","from":"ramming-hull","given":{"bow_exponent":0,"x_from_aft":114},"expect":{"ice_shear_positive":25404},"source":"Separate arithmetic"},{"given":{"polar_class":"PC3","stem_angle":24,"double_ended":true},"checks":{"double_ended_shear":"manual"},"source":"The text"}]
  "girder-normal-stress": [{"for":"section","from":["ramming-hull","midship-section"],"given":{"bow_exponent":0,"point_modulus":6},"expect":{"total_bending_moment":-514939,"deck_stress":-160.919,"bottom_stress":-135.51,"point_stress":-85.8232},"source":"Separate arithmetic"},{"for":"section","from":"ramming-hull","given":{"bow_exponent":0,"x_from_aft":60,"still_water_moment":100000,"always_hogging":true},"expect":{"total_bending_moment":-264939},"source":"Separate arithmetic"},{"for":"section","given":{"still_water_moment":100000},"expect":{"total_bending_moment":"missing-input"}},{"for":"section","given":{"still_water_moment":100000,"always_hogging":false},"expect":{"total_bending_moment":"refer-to-society"}}]
  "girder-other-materials": [{"for":"section","from":["ramming-hull","midship-section"],"given":{"bow_exponent":0,"point_modulus":2,"youngs_modulus":70000},"expect":{"other_material_stress":-87.4897},"source":"Separate arithmetic"}]
  "girder-normal-criteria": [{"for":"section","from":["ramming-hull","midship-section"],"given":{"bow_exponent":0},"expect":{"allowable_normal_stress":295.75,"greatest_normal_stress":160.919},"checks":{"normal_stress":"pass"},"source":"Separate arithmetic"},{"for":"section","from":"ramming-hull","given":{"bow_exponent":0,"x_from_aft":60,"still_water_moment":-150000,"deck_modulus":2,"bottom_modulus":3.8,"yield_stress":235,"tensile_strength":400,"icebreaker":true},"expect":{"allowable_normal_stress":152.75,"greatest_normal_stress":257.47},"checks":{"normal_stress":"fail"},"source":"Separate arithmetic"},{"for":"section","from":["ramming-hull","midship-section"],"given":{"bow_exponent":0,"point_modulus":0.3,"youngs_modulus":70000},"expect":{"greatest_normal_stress":583.265},"checks":{"normal_stress":"fail"},"source":"Separate arithmetic"},{"for":"section","given":{"stem_angle":85},"checks":{"normal_stress":"not-applicable"},"source":"The text"},{"for":"section","from":"ramming-hull","given":{"bow_exponent":0,"x_from_aft":60,"still_water_moment":-150000,"point_modulus":2},"expect":{"greatest_normal_stress":257.47},"source":"Separate arithmetic"},{"for":"section","given":{"yield_stress":235,"tensile_strength":400,"icebreaker":false},"expect":{"allowable_normal_stress":204.45},"source":"Separate arithmetic"},{"for":"section","given":{"yield_stress":355,"tensile_strength":490,"icebreaker":true},"expect":{"allowable_normal_stress":219.7},"source":"Separate arithmetic"},{"for":"ship","given":{"stem_angle":24,"sections":[{"id":"X","point_modulus":6}]},"checks":{"deck_and_bottom_checked":"missing-input"},"source":"5.3.1 names the deck and the bottom"},{"for":"ship","given":{"stem_angle":24,"sections":[{"id":"X","point_modulus":6,"deck_modulus":3.2,"bottom_modulus":3.8}]},"checks":{"deck_and_bottom_checked":"pass"},"source":"5.3.1 names the deck and the bottom"}]
  "girder-shear-stress": [{"for":"section","from":["ramming-hull","midship-section"],"given":{"bow_exponent":0,"still_water_shear_positive":9000,"still_water_shear_negative":-8000,"shear_flow":0.00005,"shear_thickness":18},"expect":{"greatest_shear_stress":57.5056},"source":"Separate arithmetic"},{"for":"section","from":["ramming-hull","midship-section"],"given":{"bow_exponent":0,"x_from_aft":110,"still_water_shear_positive":9000,"still_water_shear_negative":-8000,"shear_flow":0.00005,"shear_thickness":18},"expect":{"greatest_shear_stress":95.5667},"source":"Separate arithmetic"}]
  "girder-shear-criteria": [{"for":"section","from":["ramming-hull","midship-section"],"given":{"bow_exponent":0,"still_water_shear_positive":9000,"still_water_shear_negative":-8000,"shear_flow":0.00005,"shear_thickness":18},"expect":{"allowable_shear_stress":169},"checks":{"shear_stress":"pass"},"source":"Separate arithmetic"},{"for":"section","from":["ramming-hull","midship-section"],"given":{"bow_exponent":0,"yield_stress":235,"tensile_strength":400,"still_water_shear_positive":9000,"still_water_shear_negative":-8000,"shear_flow":0.00005,"shear_thickness":8,"icebreaker":true},"expect":{"allowable_shear_stress":86.95},"checks":{"shear_stress":"fail"},"source":"Separate arithmetic"},{"for":"section","given":{"yield_stress":235,"tensile_strength":400,"icebreaker":false},"expect":{"allowable_shear_stress":117.5},"source":"Separate arithmetic"},{"for":"section","given":{"yield_stress":355,"tensile_strength":490,"icebreaker":true},"expect":{"allowable_shear_stress":126.75},"source":"Separate arithmetic"}]
  "girder-buckling": [{"for":"section","from":["ramming-hull","midship-section"],"given":{"bow_exponent":0,"x_from_aft":84,"still_water_shear_positive":9000,"still_water_shear_negative":-8000,"shear_flow":0.00005,"shear_thickness":18},"expect":{"ihg1_moment":-514939,"ihg1_shear_positive":8468,"ihg1_shear_negative":-6351,"ihg2_moment":-364939,"ihg2_shear_positive":17468,"ihg2_shear_negative":-14351},"source":"Separate arithmetic"}]
  "weather-grades": [{"for":"plate","given":{"polar_class":"PC5","area":"Mi","yield_stress":355,"thickness":28,"material_class":"II","exposure":"weather","waterline_strake_width":1.8},"expect":{"required_grade":"DH"},"source":"The text"},{"for":"plate","given":{"polar_class":"PC5","area":"Mi","yield_stress":355,"thickness":28,"material_class":"II","exposure":"weather","waterline_strake_width":1.8,"lower_ice_draught":6.2,"height_above_base":7.7},"expect":{"required_grade":"DH"},"source":"The text"},{"for":"plate","given":{"polar_class":"PC5","area":"Ml","yield_stress":355,"thickness":28,"material_class":"II","exposure":"weather","waterline_strake_width":1.8,"lower_ice_draught":6.2,"height_above_base":null},"expect":{"required_grade":"EH"},"source":"The text"},{"for":"plate","given":{"polar_class":"PC5","area":"Mi","yield_stress":355,"thickness":28,"material_class":"II","exposure":"weather","waterline_strake_width":1.8,"lower_ice_draught":6.2,"height_above_base":7.8},"expect":{"required_grade":"EH"},"source":"The text"},{"for":"plate","given":{"polar_class":"PC5","area":"Mi","yield_stress":355,"thickness":28,"material_class":"II","exposure":"weather","waterline_strake_width":1.9},"expect":{"required_grade":"EH"},"source":"The text"},{"for":"plate","given":{"polar_class":"PC7","area":"Mi","yield_stress":355,"thickness":22,"material_class":"III","exposure":"weather"},"expect":{"required_grade":"EH"},"source":"The text"},{"for":"plate","given":{"polar_class":"PC3","area":"Mi","yield_stress":235,"thickness":36,"material_class":"III","exposure":"weather","grade":"F"},"checks":{"steel_grade":"fail"},"source":"The text"},{"for":"exposed_part","given":{"polar_class":"PC5","category":"equipment","yield_stress":235,"thickness":12,"material_class":"II","exposure":"weather","grade":"B"},"expect":{"required_grade":"D"},"checks":{"steel_grade":"fail","part_material_class":"pass"},"source":"The text"}]
  "longitudinal-frame-shear": [{"for":"frame","from":["coated-panel","tee-frame"],"given":{"framing_angle":0,"web_frame_spacing":2},"expect":{"required_shear_area":29.0675},"source":"Separate arithmetic"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"spacing":0.3,"span":1,"framing_angle":0,"web_frame_spacing":1},"expect":{"required_shear_area":13.7903},"source":"Separate arithmetic"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"spacing":2.5,"framing_angle":0,"web_frame_spacing":2},"expect":{"required_shear_area":0,"required_plastic_modulus":0},"source":"The text"}]
  "longitudinal-frame-modulus": [{"for":"frame","from":["coated-panel","tee-frame"],"given":{"framing_angle":0,"web_frame_spacing":2},"expect":{"required_plastic_modulus":439.566},"checks":{"frame_modulus":"pass"},"source":"Separate arithmetic"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"span":6,"framing_angle":0,"web_frame_spacing":2},"checks":{"frame_shear_area":"fail","frame_modulus":"fail"},"source":"The text"}]
  "oblique-frames": [{"for":"frame","from":["coated-panel","tee-frame"],"given":{"framing_angle":35,"web_frame_spacing":2},"expect":{"required_shear_area":25.4478,"required_plastic_modulus":432.179},"source":"Separate arithmetic"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"span":6,"framing_angle":65,"web_frame_spacing":2},"expect":{"required_plastic_modulus":"refer-to-society"},"checks":{"frame_shear_area":"pass"},"source":"The text"}]
  "shallow-water-force": [{"from":"shallow-water-hull","expect":{"shallow_force":878.066},"source":"Separate arithmetic"},{"from":"shallow-water-hull","given":{"displacement":3000,"length":70,"breadth":14},"expect":{"shallow_force":"refer-to-society"},"source":"The text"},{"from":"shallow-water-hull","given":{"fore_draught":13},"expect":{"shallow_force":"refer-to-society"},"source":"The text"},{"given":{"polar_class":"PC5","displacement":13687,"shallow_water":true,"service_speed":14,"length":120,"breadth":21.7,"fore_draught":7.65,"waterplane_area":2200},"expect":{"shallow_force":1195.15},"source":"Separate arithmetic"},{"for":"plate","given":{"polar_class":"PC5","area":"Mb","shallow_water_speed":5},"expect":{"area_factor":1},"source":"Note 1 of Tab 11"}]
  "nonbow-line-load": [{"from":"shallow-water-hull","expect":{"nonbow_line_load":2486.29,"shallow_line_load":773.216},"source":"Separate arithmetic"}]
  "nonbow-patch": [{"from":"shallow-water-hull","expect":{"nonbow_patch_width":2.39626,"nonbow_patch_height":0.665629,"shallow_patch_width":1.1356,"shallow_patch_height":0.315445},"source":"Separate arithmetic"}]
  "average-pressure": [{"for":"plate","from":"icebreaking-bow","given":{"area":"B"},"expect":{"bow_average_pressure":4441.74,"design_pressure":4441.74,"patch_width":2.80823,"patch_height":0.540118},"source":"Separate arithmetic"},{"for":"plate","given":{"polar_class":"PC5","displacement":13687,"area":"Mi"},"expect":{"nonbow_average_pressure":3735.25,"design_pressure":3735.25,"patch_width":2.39626,"patch_height":0.665629},"source":"Separate arithmetic"},{"for":"plate","from":"shallow-water-hull","given":{"area":"Mb"},"expect":{"shallow_average_pressure":2451.19,"design_pressure":2451.19,"patch_width":1.1356,"patch_height":0.315445},"source":"Separate arithmetic"}]
  "shell-thickness": [{"for":"plate","from":"coated-panel","given":{"thickness":20},"expect":{"required_net_thickness":13.189,"required_thickness":15.189},"checks":{"shell_thickness":"pass"},"source":"Separate arithmetic"},{"for":"plate","from":"coated-panel","given":{"thickness":15.1},"checks":{"shell_thickness":"fail"},"source":"The text"},{"for":"plate","from":"coated-panel","given":{"area":"Mb"},"expect":{"required_thickness":"not-applicable"},"checks":{"shell_thickness":"not-applicable"},"source":"The text"},{"for":"plate","from":["shallow-water-hull","coated-panel"],"given":{"area":"Mb","thickness":14},"expect":{"required_thickness":14.0253},"checks":{"shell_thickness":"fail"},"source":"Separate arithmetic"},{"for":"plate","from":["shallow-water-hull","coated-panel"],"given":{"area":"BIb"},"expect":{"required_thickness":14.0253},"source":"Separate arithmetic"},{"for":"plate","from":["shallow-water-hull","coated-panel"],"given":{"shallow_water_speed":1,"area":"BIb"},"expect":{"required_thickness":13.0347},"source":"Separate arithmetic"},{"for":"plate","from":["icebreaking-bow","coated-panel"],"given":{"area":"BIi","adjacent_area":"B"},"expect":{"required_thickness":21.8033},"source":"Separate arithmetic"},{"for":"plate","from":"vertical-bow","given":{"area":"B","spacing":0.4,"span":2,"framing_angle":0,"yield_stress":355,"protected":true,"adjacent_area":"BIl"},"expect":{"required_thickness":22.7599},"source":"Separate arithmetic"}]
  "transverse-plating": [{"for":"plate","from":"coated-panel","given":{"framing_angle":70},"expect":{"required_net_thickness":13.189},"source":"Separate arithmetic"},{"for":"plate","from":"coated-panel","given":{"span":0.6},"expect":{"required_net_thickness":12.2513},"source":"Separate arithmetic"},{"for":"plate","from":"coated-panel","given":{"spacing":0.8,"span":0.2},"expect":{"required_net_thickness":"refer-to-society"},"source":"The text"}]
  "longitudinal-plating": [{"for":"plate","from":"coated-panel","given":{"framing_angle":20},"expect":{"required_net_thickness":17.283},"source":"Separate arithmetic"},{"for":"plate","from":"coated-panel","given":{"spacing":0.9,"framing_angle":0},"expect":{"required_net_thickness":31.4841},"source":"Separate arithmetic"}]
  "oblique-plating": [{"for":"plate","from":"coated-panel","given":{"framing_angle":35},"expect":{"required_net_thickness":16.0548},"source":"Separate arithmetic"}]
  "direct-calculation-patch": [{"for":"primary_member","given":{"polar_class":"PC5","displacement":13687,"area":"Mi","grillage":false,"web_frame_spacing":1},"expect":{"applied_pressure":2176.47,"second_applied_pressure":"not-applicable"},"source":"Separate arithmetic"},{"for":"primary_member","from":"shallow-water-hull","given":{"area":"BIb","grillage":true},"expect":{"applied_pressure":1307.34,"second_applied_pressure":2451.19,"second_patch_width":1.1356,"second_patch_height":0.315445},"source":"Separate arithmetic"},{"for":"primary_member","given":{"polar_class":"PC6","bulb":true,"area":"B"},"expect":{"bulb_position_open":false,"member_load":"missing-input"},"source":"The load depends on on_bulb"}]
  "stem": [{"for":"plate","from":["icebreaking-bow","coated-panel"],"given":{"area":"B","on_stem":true,"thickness":27,"stem_support_spacing":0.6,"stem_support_thickness":13},"expect":{"required_thickness":27.5943},"checks":{"shell_thickness":"fail","stem_support_spacing":"pass","stem_support_thickness":"fail"},"source":"Separate arithmetic"},{"for":"plate","from":["icebreaking-bow","coated-panel"],"given":{"area":"B","x_from_aft":112.3,"thickness":27},"expect":{"blunt_bow_length":7.8,"required_thickness":27.5943},"checks":{"shell_thickness":"fail","stem_support_spacing":"missing-input"},"source":"Separate arithmetic"},{"for":"plate","from":["icebreaking-bow","coated-panel"],"given":{"area":"B","x_from_aft":112.3,"on_stem":false},"expect":{"required_thickness":27.5943},"source":"Separate arithmetic"},{"for":"plate","from":["icebreaking-bow","coated-panel"],"given":{"area":"B","x_from_aft":112.1,"thickness":27},"expect":{"required_thickness":21.8033},"checks":{"shell_thickness":"pass","stem_support_spacing":"not-applicable"},"source":"Separate arithmetic"},{"given":{"stem_waterline_angle":34,"stations":[{"id":"S1","x_from_stem":3,"waterline_angle":28}]},"expect":{"blunt_bow_length":2},"source":"Separate arithmetic"},{"for":"plate","given":{"on_stem":true,"thickness":30,"stem_support_spacing":0.7,"stem_support_thickness":15},"checks":{"stem_support_spacing":"fail","stem_support_thickness":"pass"},"source":"The text"}]
  "transverse-frames": [{"for":"frame","from":["coated-panel","tee-frame"],"given":{"area":"BIb","framing_angle":0},"expect":{"bottom_frame":true,"required_shear_area":8.50102,"required_plastic_modulus":205.097},"source":"Separate arithmetic"},{"for":"frame","from":"tee-frame","given":{"polar_class":"PC5","displacement":13687,"area":"BIl","spacing":0.8,"span":0.8,"framing_angle":0,"yield_stress":355,"protected":true,"web_frame_spacing":2,"adjacent_area":"BIb"},"expect":{"required_shear_area":26.7175,"required_plastic_modulus":187.233},"source":"Separate arithmetic"},{"for":"frame","from":["vertical-bow","tee-frame"],"given":{"area":"B","spacing":0.8,"span":0.6,"framing_angle":0,"yield_stress":355,"protected":true,"web_frame_spacing":2,"adjacent_area":"BIb"},"expect":{"required_shear_area":31.589,"required_plastic_modulus":144.728},"source":"Separate arithmetic"},{"for":"frame","from":["icebreaking-bow","tee-frame"],"given":{"area":"B","spacing":0.8,"span":0.8,"framing_angle":0,"yield_stress":355,"protected":true,"web_frame_spacing":2,"adjacent_area":"BIb"},"expect":{"required_shear_area":48.5772,"required_plastic_modulus":419.848},"source":"Separate arithmetic"},{"for":"frame","from":["coated-panel","tee-frame"],"expect":{"member_suffices":true},"source":"Separate arithmetic gives 55 against 17 cm², and 1589 against 415 cm³"}]
  "transverse-frame-shear": [{"for":"frame","from":["coated-panel","tee-frame"],"expect":{"required_shear_area":17.002},"checks":{"frame_shear_area":"pass"},"source":"Separate arithmetic"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"span":0.6,"load_distributing_stringers":true},"expect":{"required_shear_area":13.1363},"source":"Separate arithmetic"},{"for":"frame","from":"coated-panel","given":{"profile":"flat","web_height":100,"web_thickness":12,"plate_thickness":25,"fixed_ends":2,"end_brackets":false},"checks":{"frame_shear_area":"fail","frame_modulus":"fail"},"source":"The text"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"area":"Mb"},"checks":{"frame_shear_area":"not-applicable","frame_modulus":"not-applicable"},"source":"The text"},{"for":"frame","from":["shallow-water-hull","tee-frame"],"given":{"area":"Mb","spacing":0.4,"span":2,"framing_angle":90,"yield_stress":355,"protected":true},"expect":{"required_shear_area":7.55356,"required_plastic_modulus":201.219},"source":"Separate arithmetic"},{"for":"frame","from":["shallow-water-hull","tee-frame"],"given":{"area":"Sb","spacing":0.4,"span":2,"framing_angle":0,"yield_stress":355,"protected":true},"expect":{"required_shear_area":7.55356,"required_plastic_modulus":201.219},"source":"Separate arithmetic"},{"for":"frame","from":["icebreaking-bow","tee-frame"],"given":{"area":"B","spacing":0.4,"span":2,"framing_angle":90,"yield_stress":355,"protected":true,"web_height":450,"web_thickness":20,"adjacent_area":"BIi"},"expect":{"required_shear_area":34.0041,"required_plastic_modulus":840.543},"source":"Separate arithmetic"}]
  "transverse-frame-modulus": [{"for":"frame","from":["coated-panel","tee-frame"],"expect":{"required_plastic_modulus":414.943},"checks":{"frame_modulus":"pass"},"source":"Separate arithmetic"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"fixed_ends":1},"expect":{"required_plastic_modulus":550.442},"source":"Separate arithmetic"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"span":6,"fixed_ends":0},"expect":{"A_1A":1,"required_plastic_modulus":2778.36},"checks":{"frame_modulus":"fail"},"source":"Separate arithmetic"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"web_height":170,"web_thickness":11},"expect":{"A_1B":0.673662,"required_plastic_modulus":550.615},"source":"Separate arithmetic"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"web_height":170,"web_thickness":11,"end_brackets":true},"expect":{"A_1B":1.2374,"required_plastic_modulus":1011.38},"source":"Separate arithmetic"}]
  "weld-leg-length": [{"for":"frame","from":["coated-panel","tee-frame"],"given":{"weld_factor":0.13},"expect":{"weld_multiplier_span":2,"weld_multiplier_ends":3.2,"ice_weld_factor_span":0.26,"ice_weld_factor_ends":0.416},"source":"Separate arithmetic"},{"for":"frame","from":["coated-panel","tee-frame"],"given":{"area":"BIb","web_height":100,"web_thickness":12},"expect":{"weld_multiplier_span":2.56,"weld_multiplier_ends":3.6},"source":"Separate arithmetic"}]
  "machinery-supports": [{"from":"spoon-bow-hull","given":{"x_from_aft":30,"height_above_waterline":3,"rated_longitudinal_acceleration":0.86,"rated_vertical_acceleration":0.67},"checks":{"support_longitudinal":"pass","support_vertical":"fail","support_transverse":"not-applicable"},"source":"separate arithmetic gives 0.851 and 0.675 m/s²"},{"from":"finer-bow","given":{"x_from_aft":30,"rated_transverse_acceleration":0.55},"checks":{"support_transverse":"fail","support_vertical":"not-applicable"},"source":"separate arithmetic gives 0.5506 m/s²"},{"for":"ship","given":{"polar_class":"PC5"},"checks":{"machinery_supports":"manual"}}]
  "longitudinal-acceleration": [{"from":"spoon-bow-hull","given":{"height_above_waterline":3},"expect":{"longitudinal_acceleration":0.850705},"source":"separate arithmetic, with F_IB = 10,800 kN"},{"from":"spoon-bow-hull","given":{"height_above_waterline":-4},"expect":{"longitudinal_acceleration":0.903205}},{"given":{"polar_class":"PC6","stem_angle":80},"expect":{"longitudinal_acceleration":"refer-to-society"}}]
  "vertical-acceleration": [{"from":"spoon-bow-hull","given":{"x_from_aft":90},"expect":{"vertical_acceleration":1.6875},"source":"separate arithmetic, with F_IB = 10,800 kN"},{"from":"spoon-bow-hull","given":{"x_from_aft":30},"expect":{"vertical_acceleration":0.675}},{"from":"spoon-bow-hull","given":{"x_from_aft":0,"icebreaking_astern":true},"expect":{"vertical_acceleration":2.925}},{"given":{"polar_class":"PC6","stem_angle":85},"expect":{"vertical_acceleration":"refer-to-society"}},{"given":{"polar_class":"PC5","stem_angle":25,"length":120,"x_from_aft":121},"expect":{"vertical_acceleration":"refer-to-society"}},{"from":"spoon-bow-hull","given":{"x_from_aft":0,"double_ended":true},"expect":{"vertical_acceleration":2.925},"source":"2.5 × 10,800 × 1.30 / 12,000"}]
  "transverse-acceleration": [{"from":"finer-bow","given":{"x_from_aft":90},"expect":{"transverse_acceleration":1.284675},"source":"separate arithmetic, with F_Bow = 5872.80 kN"},{"from":"finer-bow","given":{"x_from_aft":30},"expect":{"transverse_acceleration":0.550575}},{"from":"finer-bow","given":{"x_from_aft":0,"icebreaking_astern":true},"expect":{"transverse_acceleration":2.2023}},{"from":"finer-bow","given":{"displacement":4000,"x_from_aft":60},"expect":{"transverse_acceleration":0.628798},"source":"separate arithmetic; the force uses 5000 t, and the ship's own mass divides it"},{"given":{"polar_class":"PC5","length":120,"x_from_aft":121},"expect":{"transverse_acceleration":"refer-to-society"}},{"from":"finer-bow","given":{"x_from_aft":0,"double_ended":true},"expect":{"transverse_acceleration":2.2023},"source":"3 × 5872.80 × 1.50 / 12,000"}]

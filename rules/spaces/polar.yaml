# The ships over which `diff --consequences` tries a change to polar class rules. They are invented: a family of
# similar hulls, each with a plate and a frame for every hull area and framing.
format: 1
spaces:
  polar:
    title: Polar class ships
    rows: polar_class
    columns: area
    along: displacement
    subjects:
      ship:
        vary:
          polar_class: all
          displacement: [3000, 10000, 25000, 60000, 150000]
          icebreaker: all
          bow_form: all
          bulb: all
        # A bulb goes with a vertical side.
        when: not bulb or bow_form == "vertical"
        given:
          length: = 5.1 * displacement^(1 / 3)
          waterline_length: = length / 0.965
          rule_length: = 0.99 * length
          length_pp: = rule_length
          fp_offset: = 0.004 * length
          breadth: = 0.178 * length
          moulded_breadth: = 1.01 * breadth
          draught: = 0.062 * length
          lower_ice_draught: = 0.8 * draught
          fore_draught: = draught
          waterplane_area: = 0.85 * length * breadth
          service_speed: 14
          shallow_water_speed: 6
          stem_angle: '= bow_form == "icebreaking" ? 24 : (bow_form == "vertical" ? 85 : 60)'
          stem_waterline_angle: 37
          bow_waterline_angle: 28
          bow_length: = 0.23 * length
          bow_exponent: 0.6
          stem_foot: = draught / tan(stem_angle)
          bow_boundary: = bow_length
          bow_intermediate_boundary: = 0.38 * length
          parallel_side_aft_end: = 0.2 * length
          ship_type: other
          polar_category: '= one_of(polar_class, "PC6", "PC7") ? "B" : "A"'
          installed_power: = 21 * displacement^(2 / 3)
          hydraulic_steering: true
          open_water_rudder_torque: = 0.015 * displacement
          actuator_working_pressure: 180
          reversing_engine: false
          inlet_pipe_area: = installed_power / 75000
          discharge_pipe_area: = 0.8 * inlet_pipe_area
          ice_accretion: true
          exposed_deck_area: = 0.8 * length * breadth
          exposed_deck_height: = 2 * draught
          lateral_area: = 0.1 * length^2
          lateral_area_height: = 1.9 * draught
      station:
        each:
          - { x_from_stem: = bow_length / 8, waterline_angle: 34 }
          - { x_from_stem: = 3 * bow_length / 8, waterline_angle: 28 }
          - { x_from_stem: = 5 * bow_length / 8, waterline_angle: 21 }
          - { x_from_stem: = 7 * bow_length / 8, waterline_angle: 13 }
        given:
          normal_frame_angle: '= bow_form == "icebreaking" ? 14 + 1.15 * waterline_angle : (bow_form == "vertical" ? 4 : 15)'
      stern_station:
        when: icebreaking_astern
        each:
          - { x_from_aft: = 0.025 * length, waterline_angle: 45, normal_frame_angle: 60 }
          - { x_from_aft: = 0.075 * length, waterline_angle: 34, normal_frame_angle: 52 }
          - { x_from_aft: = 0.125 * length, waterline_angle: 23, normal_frame_angle: 42 }
          - { x_from_aft: = 0.175 * length, waterline_angle: 12, normal_frame_angle: 30 }
      plate:
        vary: &places { area: all, framing_angle: [transverse, 45, longitudinal] }
        # To save time, one size of ship serves for oblique framing, and one for the other bows' hulls abaft the bow.
        when: &sparing >-
          (framing_angle != 45 or displacement == 10000)
          and (bow_form == "icebreaking" or one_of(area, "B", "BIi") or displacement == 25000)
        given:
          spacing: 0.4
          span: 2.4
          yield_stress: 355
          protected: true
          on_bulb: = bulb and area == "B"
          corrosion_addition: &shell-addition '= one_of(area, "B", "BIi") ? 2.5 : 2'
          material_class: '= one_of(area, "B", "BIi") ? "II" : "I"'
          exposure: '= one_of(area, "B", "BIi", "Mi", "Si") ? "weather" : "submerged"'
        size:
          - { by: thickness, from: 5, to: 150, step: 0.5 }
      frame:
        vary: *places
        when: *sparing
        given:
          spacing: 0.4
          span: 2.4
          web_frame_spacing: 2.4
          fixed_ends: 2
          end_brackets: false
          profile: tee
          yield_stress: 355
          protected: true
          on_bulb: = bulb and area == "B"
          corrosion_addition: 1
          plate_corrosion_addition: *shell-addition
          material_class: I
          exposure: '= one_of(area, "B", "BIi", "Mi", "Si") ? "inboard" : "submerged"'
        size:
          - by: web_height
            from: 80
            to: 1550
            ratio: 1.02
            sets:
              web_thickness: = max(9, web_height / 22)
              flange_width: = 5.5 * web_thickness
              flange_thickness: = 1.2 * web_thickness
      section:
        each:
          - { x_from_aft: = 0.25 * length, still_water_moment: = -0.08 * displacement * length }
          - { x_from_aft: = 0.5 * length, still_water_moment: = -0.14 * displacement * length }
          - { x_from_aft: = 0.85 * length, still_water_moment: = -0.05 * displacement * length }
        given:
          yield_stress: 355
          tensile_strength: 490
          still_water_shear_positive: = 0.8 * displacement
          still_water_shear_negative: = -0.8 * displacement
          shear_flow: = 0.009 / length
        size:
          - { by: deck_modulus, from: 0.02, to: 240, ratio: 1.01, sets: { bottom_modulus: = 1.2 * deck_modulus }, checks: [normal_stress] }
          - { by: shear_thickness, from: 2, to: 250, ratio: 1.01, checks: [shear_stress] }
      equipment:
        each:
          - { x_from_aft: = 0.2 * length, height_above_waterline: = -0.5 * draught }
          - { x_from_aft: = 0.95 * length, height_above_waterline: = draught }
    typical: { displacement: 25000, bow_form: icebreaking, bulb: false }
    also:
      water: [brackish]
      shallow_water: [true]
      icebreaking_astern: [true]
      azimuth_propulsion: [true]
      yield_stress: [235]
      spacing: [0.7]
      protected: [false]
      load_distributing_stringers: [true]
    labels:
      icebreaker: { "true": icebreakers, "false": other than icebreakers }
      bow_form: { icebreaking: icebreaking bow, vertical: vertical bow, other: other bow }
      bulb: { "true": with a bulb, "false": no bulb }
      area:
        { B: bow, BIi: bow intermediate icebelt, BIl: bow intermediate lower, BIb: bow intermediate bottom,
          Mi: midbody icebelt, Ml: midbody lower, Mb: midbody bottom, Si: stern icebelt, Sl: stern lower, Sb: stern bottom }
      framing_angle: { "90": transverse framing, "45": oblique framing, "0": longitudinal framing }
      water: { sea: sea water, brackish: brackish water }
      shallow_water: { "true": in shallow water, "false": in deep water }
      icebreaking_astern: { "true": working astern, "false": not working astern }
      azimuth_propulsion: { "true": azimuth propulsion, "false": no azimuth propulsion }
      protected: { "true": coated, "false": uncoated }
      load_distributing_stringers: { "true": with stringers, "false": no stringers }
    notes:
      - Oblique framing is tried at 10,000 t only. Abaft the bow intermediate icebelt, bows that are not icebreaking are tried at 25,000 t only.
      - Frames are welded tees of one family of shapes, 0.4 m apart on a span of 2.4 m, in steel of 355 N/mm².
      - The corrosion addition is 2.5 mm in the bow and its intermediate icebelt, 2 mm on other plating and 1 mm on frames, or the rules' own where that is more.

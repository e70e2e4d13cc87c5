format: 1
topic: inputs
clauses:
  - id: hull-form-particulars
    clause: Input check
    title: Typed particulars and the hull form
    text: >-
      A figure that is typed beside a hull form must agree with it: within 1% for a length, 2% for the displacement and
      the waterplane, 2° for an angle, and 2% of the waterline for a point along it.
    values:
      point_tolerance: { unit: m, formula: 0.02 * measured_waterline_length }
    checks:
      hull_draught:
        title: Draught against the hull form
        fields: [draught, measured_draught]
        alongside: [displacement, stem_angle]
        holds: draught == measured_draught
        reason: &again The hull form was measured at another draught. Change the draught in the ship file, so that it is measured again.
      hull_lower_ice_draught:
        title: Lower draught against the hull form
        fields: [lower_ice_draught, measured_lower_ice_draught]
        holds: lower_ice_draught == measured_lower_ice_draught
        reason: *again
      hull_waterline_length:
        title: Length of the waterline against the hull form
        fields: [waterline_length, measured_waterline_length]
        holds: abs(waterline_length - measured_waterline_length) <= 0.01 * measured_waterline_length
        reason: &differs The hull form gives another figure. Leave the typed one out, or correct the one that is wrong.
      hull_breadth:
        title: Breadth against the hull form
        fields: [breadth, measured_breadth]
        holds: abs(breadth - measured_breadth) <= 0.01 * measured_breadth
        reason: *differs
      hull_displacement:
        title: Displacement against the hull form
        fields: [displacement, measured_displacement]
        holds: abs(displacement - measured_displacement) <= 0.02 * measured_displacement
        reason: *differs
      hull_waterplane_area:
        title: Waterplane area against the hull form
        fields: [waterplane_area, measured_waterplane_area]
        holds: abs(waterplane_area - measured_waterplane_area) <= 0.02 * measured_waterplane_area
        reason: *differs
      hull_length:
        title: Length against the hull form
        fields: [length, measured_waterline_length]
        holds: 0.95 * measured_waterline_length <= length <= 1.01 * measured_waterline_length
        reason: L_UI is 96% to 97% of the waterline. Correct length, or the units of the hull form.
      hull_length_pp:
        title: Length between perpendiculars against the hull form
        fields: [length_pp, measured_waterline_length]
        holds: 0.85 * measured_waterline_length <= length_pp <= 1.05 * measured_waterline_length
        reason: The waterline is of another length. Correct length_pp, or the units of the hull form.
      hull_stem_angle:
        title: Stem angle against the hull form
        fields: [stem_angle, measured_stem_angle]
        holds: abs(stem_angle - measured_stem_angle) <= 2
        reason: *differs
      hull_stem_waterline_angle:
        title: Waterline angle at the stem against the hull form
        fields: [stem_waterline_angle, measured_stem_waterline_angle]
        holds: abs(stem_waterline_angle - measured_stem_waterline_angle) <= 5 # The rounding of the stem blurs it.
        reason: *differs
      hull_stem_foot:
        title: Foot of the stem against the hull form
        fields: [stem_foot, measured_stem_foot]
        holds: abs(stem_foot - measured_stem_foot) <= point_tolerance
        reason: *differs
      hull_ten_degree_point:
        title: Point of 10° against the hull form
        fields: [ten_degree_point, measured_ten_degree_point]
        holds: abs(ten_degree_point - measured_ten_degree_point) <= point_tolerance
        reason: *differs
      hull_zero_degree_point:
        title: Point of 0° against the hull form
        fields: [zero_degree_point, measured_zero_degree_point]
        holds: abs(zero_degree_point - measured_zero_degree_point) <= point_tolerance
        reason: *differs
      hull_greatest_breadth_point:
        title: Point of greatest breadth against the hull form
        fields: [greatest_breadth_point, measured_greatest_breadth_point]
        holds: abs(greatest_breadth_point - measured_greatest_breadth_point) <= point_tolerance
        reason: *differs
      hull_parallel_side_aft_end:
        title: Aft end of the parallel side against the hull form
        fields: [parallel_side_aft_end, measured_parallel_side_aft_end]
        holds: abs(parallel_side_aft_end - measured_parallel_side_aft_end) <= point_tolerance
        reason: *differs
      hull_bulb:
        title: Bulb against the hull form
        fields: [bulb, measured_bulb]
        holds: bulb or not measured_bulb
        reason: The hull form stands out below the waterline, as a bulb or a dome does. Correct bulb, or acknowledge this.
      hull_bow_shape:
        title: Bow shape against the hull form
        fields: [bow_exponent, bow_length, measured_bow_exponent, measured_bow_length]
        holds: 0.8 <= (0.25 * measured_bow_length / bow_length)^bow_exponent / 0.25^measured_bow_exponent <= 1.25
        reason: A quarter of the way along the bow, the two shapes differ in breadth by over a fifth. Leave the typed one out, or correct it.
    examples:
      - given: &agreeing
          { draught: 7.5, measured_draught: 7.5, lower_ice_draught: 6, measured_lower_ice_draught: 6,
            waterline_length: 121, measured_waterline_length: 120, length: 116, length_pp: 114, breadth: 22.2,
            measured_breadth: 22, displacement: 17500, measured_displacement: 17300, waterplane_area: 2400,
            measured_waterplane_area: 2405, stem_angle: 29, measured_stem_angle: 28, stem_waterline_angle: 32,
            measured_stem_waterline_angle: 34.5, stem_foot: 15, measured_stem_foot: 14.1, ten_degree_point: 25,
            measured_ten_degree_point: 23.8, zero_degree_point: 30, measured_zero_degree_point: 32,
            greatest_breadth_point: 20, measured_greatest_breadth_point: 21, parallel_side_aft_end: 20,
            measured_parallel_side_aft_end: 21, bulb: false, measured_bulb: false, bow_exponent: 0.7, bow_length: 28,
            measured_bow_exponent: 0.74, measured_bow_length: 28.6 }
        checks:
          { hull_draught: pass, hull_lower_ice_draught: pass, hull_waterline_length: pass, hull_breadth: pass,
            hull_displacement: pass, hull_waterplane_area: pass, hull_length: pass,
            hull_length_pp: pass, hull_stem_angle: pass, hull_stem_waterline_angle: pass,
            hull_stem_foot: pass, hull_ten_degree_point: pass, hull_zero_degree_point: pass,
            hull_greatest_breadth_point: pass, hull_parallel_side_aft_end: pass, hull_bulb: pass,
            hull_bow_shape: pass }
      - given:
          { <<: *agreeing, draught: 8, lower_ice_draught: 5, waterline_length: 122, length: 100, length_pp: 100,
            breadth: 21.7, displacement: 16900, waterplane_area: 2300, stem_angle: 25, stem_waterline_angle: 28,
            stem_foot: 11, ten_degree_point: 21, zero_degree_point: 29, greatest_breadth_point: 18,
            parallel_side_aft_end: 18, measured_bulb: true, bow_exponent: 1 }
        checks:
          { hull_draught: fail, hull_lower_ice_draught: fail, hull_waterline_length: fail, hull_breadth: fail,
            hull_displacement: fail, hull_waterplane_area: fail, hull_length: fail,
            hull_length_pp: fail, hull_stem_angle: fail, hull_stem_waterline_angle: fail,
            hull_stem_foot: fail, hull_ten_degree_point: fail, hull_zero_degree_point: fail,
            hull_greatest_breadth_point: fail, hull_parallel_side_aft_end: fail, hull_bulb: fail,
            hull_bow_shape: fail }

  - id: hull-form-stations
    clause: Input check
    title: Typed stations and the hull form
    text: A station's typed angles lie within 2° of the hull form's at its position.
    for: [station, stern_station]
    checks:
      hull_station_waterline_angle:
        title: Waterline angle against the hull form
        fields: [waterline_angle, measured_waterline_angle]
        holds: abs(waterline_angle - measured_waterline_angle) <= 2
        reason: *differs
      hull_station_normal_frame_angle:
        title: Normal frame angle against the hull form
        fields: [normal_frame_angle, measured_normal_frame_angle]
        holds: abs(normal_frame_angle - measured_normal_frame_angle) <= 2
        reason: *differs
      hull_station_frame_angle:
        title: Frame angle against the hull form
        fields: [frame_angle, measured_frame_angle]
        holds: abs(frame_angle - measured_frame_angle) <= 2
        reason: *differs
      hull_station_buttock_angle:
        title: Buttock angle against the hull form
        fields: [buttock_angle, measured_normal_frame_angle]
        holds: abs(atan(sin(waterline_angle) * tan(90 - buttock_angle)) - measured_normal_frame_angle) <= 2
        reason: *differs
    examples:
      - for: station
        given: &station
          { waterline_angle: 30, normal_frame_angle: 47, frame_angle: 51, buttock_angle: 25, measured_waterline_angle: 31,
            measured_normal_frame_angle: 46, measured_frame_angle: 50.4 }
        checks:
          { hull_station_waterline_angle: pass, hull_station_normal_frame_angle: pass,
            hull_station_frame_angle: pass, hull_station_buttock_angle: pass }
      - for: station
        given: { <<: *station, measured_waterline_angle: 33, measured_normal_frame_angle: 40, measured_frame_angle: 45 }
        checks:
          { hull_station_waterline_angle: fail, hull_station_normal_frame_angle: fail,
            hull_station_frame_angle: fail, hull_station_buttock_angle: fail }

  - id: hull-form-waterlines
    clause: Input check
    title: Typed ice waterlines and the hull form
    text: >-
      A waterline's typed figures agree with the hull form's at its draught: within 2° for an angle, 2% of the upper
      waterline for a length, and that length times the breadth for the bow's area.
    for: waterline
    checks:
      hull_ice_waterline_angle:
        title: Waterline angle at B/4 against the hull form
        fields: [waterline_angle, measured_waterline_angle]
        holds: abs(waterline_angle - measured_waterline_angle) <= 2
        reason: *differs
      hull_ice_waterline_stem_angle:
        title: Rake of the stem against the hull form
        fields: [stem_angle, measured_stem_angle]
        when: not bulb
        holds: abs(stem_angle - measured_stem_angle) <= 2
        reason: *differs
      hull_ice_waterline_buttock_angle:
        title: Rake of the bow at B/4 against the hull form
        fields: [buttock_angle, measured_buttock_angle]
        holds: abs(buttock_angle - measured_buttock_angle) <= 2
        reason: *differs
      hull_ice_waterline_bow_length:
        title: Length of the bow against the hull form
        fields: [bow_length, measured_bow_length]
        holds: abs(bow_length - measured_bow_length) <= point_tolerance
        reason: *differs
      hull_ice_waterline_parallel_length:
        title: Length of the parallel midbody against the hull form
        fields: [parallel_length, measured_parallel_length]
        holds: abs(parallel_length - measured_parallel_length) <= 2 * point_tolerance
        reason: *differs
      hull_ice_waterline_bow_waterline_area:
        title: Waterplane area of the bow against the hull form
        fields: [bow_waterline_area, measured_bow_waterline_area]
        holds: abs(bow_waterline_area - measured_bow_waterline_area) <= point_tolerance * measured_breadth
        reason: *differs
    examples:
      - given: &waterline
          { measured_waterline_length: 120, measured_breadth: 22, waterline_angle: 26, measured_waterline_angle: 25.9,
            stem_angle: 28, measured_stem_angle: 28, buttock_angle: 29, measured_buttock_angle: 28, bow_length: 30,
            measured_bow_length: 32, parallel_length: 60, measured_parallel_length: 58, bow_waterline_area: 430,
            measured_bow_waterline_area: 469 }
        checks:
          { hull_ice_waterline_angle: pass, hull_ice_waterline_stem_angle: pass,
            hull_ice_waterline_buttock_angle: pass, hull_ice_waterline_bow_length: pass,
            hull_ice_waterline_parallel_length: pass, hull_ice_waterline_bow_waterline_area: pass }
      - given:
          { <<: *waterline, waterline_angle: 22, stem_angle: 24, buttock_angle: 24, bow_length: 25, parallel_length: 50,
            bow_waterline_area: 350 }
        checks:
          { hull_ice_waterline_angle: fail, hull_ice_waterline_stem_angle: fail,
            hull_ice_waterline_buttock_angle: fail, hull_ice_waterline_bow_length: fail,
            hull_ice_waterline_parallel_length: fail, hull_ice_waterline_bow_waterline_area: fail }

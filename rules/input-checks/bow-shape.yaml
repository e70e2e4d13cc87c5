# The bounds are wide on purpose, as in particulars.yaml.
format: 1
topic: inputs
clauses:
  - id: bow-widens
    clause: Input check
    title: The angles of the stations against the breadth
    text: >-
      A waterline widens by the tangent of its angle. Over the bow it gains about half the ship's breadth, so stations
      that gain less than a quarter of that have angles that are too small, or stop short of the shoulder.
    values:
      slope: { for: station, formula: tan(waterline_angle) }
    checks:
      bow_widens:
        title: Waterline angles against the breadth
        fields: [stations.waterline_angle, stations.x_from_stem, polar_class]
        alongside: [breadth, bow_boundary]
        when: count_of(stations) >= 4
        where:
          mean_slope: sum_of(stations, slope) / count_of(stations)
        holds: "given(breadth) ? mean_slope * sampled_bow >= breadth / 8 : mean_slope >= tan(3)"
        reason: >-
          At these angles the waterline stays far narrower than the ship. Give them in degrees from the centreline,
          at stations that reach to the shoulder.
      stern_widens:
        title: Waterline angles of the stern
        fields: [stern_stations.waterline_angle]
        when: astern
        holds: max_of(stern_stations, waterline_angle) > 1.6
        reason: &radians No hull is shaped so. Give angles in degrees, not radians.
      stem_in_degrees:
        title: Stem angle
        fields: [stem_angle]
        when: stem_angle > 0
        holds: stem_angle > 1.6
        reason: *radians
      bow_length_possible:
        title: Bow length against the length
        fields: [bow_length]
        alongside: [length, length_pp, rule_length, waterline_length]
        when: has_length
        holds: bow_length <= 0.7 * L
        reason: A bow reaches the full breadth at about half the ship's length, or sooner.
    examples:
      - from: icebreaking-bow
        given: { breadth: 21.7, bow_length: 28 }
        checks: { bow_widens: pass, stem_in_degrees: pass, bow_length_possible: pass }
        source: The mean slope is 0.48, which over 24 m gains 11.5 m
      - from: icebreaking-bow
        given:
          stem_angle: 0.42
          bow_length: 110
          stations:
            - { id: S1, x_from_stem: 3, waterline_angle: 0.59 }
            - { id: S2, x_from_stem: 9, waterline_angle: 0.51 }
            - { id: S3, x_from_stem: 15, waterline_angle: 0.4 }
            - { id: S4, x_from_stem: 21, waterline_angle: 0.26 }
        checks: { bow_widens: fail, stem_in_degrees: fail, bow_length_possible: fail }
      - from: icebreaking-bow
        given:
          breadth: 21.7
          stations:
            - { id: S1, x_from_stem: 3, waterline_angle: 6 }
            - { id: S2, x_from_stem: 9, waterline_angle: 6 }
            - { id: S3, x_from_stem: 15, waterline_angle: 6 }
            - { id: S4, x_from_stem: 21, waterline_angle: 6 }
        checks: { bow_widens: fail }
        source: 24 × tan 6° is 2.5 m, and 21.7 / 8 is 2.7 m
      - { given: { stern_stations: [{ id: A, waterline_angle: 0.6 }] }, checks: { stern_widens: fail } }
      - { given: { stern_stations: [{ id: A, waterline_angle: 34 }] }, checks: { stern_widens: pass } }

  - id: bow-twice
    clause: Input check
    title: Two descriptions of the bow's waterline
    text: The half breadth at a distance d from the stem is B/2 × (d/L_B)^e_b. A fitted curve may miss a point by a fifth.
    checks:
      bow_points_agree:
        title: Points on the bow against its length and exponent
        fields: [bow_point_1_x, bow_point_1_y, bow_point_2_x, bow_point_2_y, bow_length, bow_exponent, length, breadth]
        when: max(bow_point_1_x, bow_point_2_x) < length
        where:
          y_1: { unit: m, formula: "breadth / 2 * min((length - bow_point_1_x) / bow_length, 1)^bow_exponent" }
          y_2: { unit: m, formula: "breadth / 2 * min((length - bow_point_2_x) / bow_length, 1)^bow_exponent" }
        holds: abs(bow_point_1_y / y_1 - 1) <= 0.2 and abs(bow_point_2_y / y_2 - 1) <= 0.2
        reason: Both describe one waterline. Give the points, or bow_length and bow_exponent.
      stem_foot_agrees:
        title: Stem angle against the foot of the stem
        fields: [stem_angle, stem_foot, draught]
        when: stem_angle < 80 and not bulb
        where:
          mean_slope: { unit: deg, formula: 90 - atan(stem_foot / draught) }
        holds: 0.5 * stem_angle <= mean_slope <= 1.9 * stem_angle
        reason: At this angle the stem meets the baseline far from that point. The angle is measured from the horizontal.
      stem_waterline_agrees:
        title: Waterline angle at the stem against the foremost station
        fields: [stem_waterline_angle, stations.x_from_stem, stations.waterline_angle]
        holds: stem_waterline_angle >= at_min(stations, x_from_stem, waterline_angle) / 3
        reason: No waterline is so hollow that its angle trebles by the first station. Correct one.
    examples:
      - given: &points
          { length: 120, breadth: 20, bow_length: 32, bow_exponent: 0.5,
            bow_point_1_x: 118, bow_point_1_y: 2.5, bow_point_2_x: 112, bow_point_2_y: 5 }
        checks: { bow_points_agree: pass }
        source: 10 × √(2/32) and 10 × √(8/32)
      - { given: { <<: *points, bow_exponent: 1 }, checks: { bow_points_agree: fail } }
      - { given: &raked { stem_angle: 24, stem_foot: 17.2, draught: 7.65 }, checks: { stem_foot_agrees: pass }, source: 7.65 / tan 24° }
      - { given: { <<: *raked, stem_angle: 66 }, checks: { stem_foot_agrees: fail }, source: Measured from the vertical }
      - { given: { <<: *raked, stem_angle: 12 }, checks: { stem_foot_agrees: fail } }
      - { from: icebreaking-bow, given: { stem_waterline_angle: 37 }, checks: { stem_waterline_agrees: pass } }
      - { from: icebreaking-bow, given: { stem_waterline_angle: 3.7 }, checks: { stem_waterline_agrees: fail } }

  - id: waterline-points
    clause: Input check
    title: The points where the waterline angle falls to 10° and to 0°
    text: A station aft of such a point has no greater angle. Two degrees allow for reading both off the lines plan.
    values:
      wide_past_ten: { for: station, formula: x_from_stem > ten_degree_point and waterline_angle > 12 }
      wide_past_zero: { for: station, formula: x_from_stem > zero_degree_point and waterline_angle > 2 }
    checks:
      point_order:
        title: Point of 10° against the point of 0°
        fields: [ten_degree_point, zero_degree_point]
        holds: ten_degree_point <= zero_degree_point
        reason: The angle falls to 10° before it falls to 0°. Both points are measured from the stem.
      ten_degree_stations:
        title: Point of 10° against the stations
        fields: [ten_degree_point, stations.x_from_stem, stations.waterline_angle]
        holds: not any_of(stations, wide_past_ten)
        reason: &later A station further aft still has a greater waterline angle. Correct one.
      zero_degree_stations:
        title: Point of 0° against the stations
        fields: [zero_degree_point, stations.x_from_stem, stations.waterline_angle]
        holds: not any_of(stations, wide_past_zero)
        reason: *later
    examples:
      - from: icebreaking-bow
        given: { ten_degree_point: 25, zero_degree_point: 40 }
        checks: { point_order: pass, ten_degree_stations: pass, zero_degree_stations: pass }
      - from: icebreaking-bow
        given: { ten_degree_point: 20, zero_degree_point: 4 }
        checks: { point_order: fail, ten_degree_stations: fail, zero_degree_stations: fail }

  - id: ends-possible
    clause: Input check
    title: The ends against the length
    checks:
      bow_boundary_possible:
        title: Bow boundary against the length
        fields: [bow_boundary]
        alongside: &lengths [length, length_pp, rule_length, waterline_length]
        when: has_length
        holds: bow_boundary >= 0.05 * L
        reason: No ship has so short an end. Look for a slipped decimal point, or a share of the length.
      stern_boundary_possible:
        title: Stern boundary against the length
        fields: [stern_boundary]
        alongside: *lengths
        when: has_length
        holds: 0.05 * L <= stern_boundary <= 0.6 * L
        reason: No ship's stern area is this long or this short. It is measured from the aft end, in m.
      fp_offset_possible:
        title: Forward perpendicular against the length
        fields: [fp_offset]
        alongside: *lengths
        when: has_length
        holds: abs(fp_offset) <= 0.1 * L
        reason: The forward perpendicular lies near where the stem cuts the upper ice waterline.
    examples:
      - from: hull-with-boundaries
        given: { fp_offset: 0.5 }
        checks: { bow_boundary_possible: pass, stern_boundary_possible: pass, fp_offset_possible: pass }
      - given: { length: 120, bow_boundary: 0.23, stern_boundary: 2.2, fp_offset: 15 }
        checks: { bow_boundary_possible: fail, stern_boundary_possible: fail, fp_offset_possible: fail }
      - { given: { length: 120, stern_boundary: 93 }, checks: { stern_boundary_possible: fail }, source: Measured from the stem }

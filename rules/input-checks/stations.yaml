format: 1
topic: inputs
clauses:
  - id: bow-stations
    clause: Input check
    title: The stations sample the bow
    text: >-
      A polar bow's load is the greatest over four equal parts of its length. The foremost part must have a station, and
      each of the others one near its middle. With no boundary, the bow is as long as the stations suggest, within reason.
    values:
      sampled_bow:
        unit: m
        where:
          n: count_of(stations)
          suggested: { unit: m, formula: "max_of(stations, x_from_stem) * 2 * n / (2 * n - 1)" }
        formula: "if_applicable(bow_end, has_length ? max(min(suggested, 0.45 * L), bow_least) : suggested)"
      quarters: { for: station, title: Quarters of the bow from the stem, formula: 4 * x_from_stem / sampled_bow }
    checks:
      bow_station_count:
        title: Number of bow stations
        fields: [stations.x_from_stem, polar_class]
        actual: count_of(stations)
        at_least: "4"
        reason: The bow needs four stations, one at the middle of each quarter of its length.
      bow_sampled:
        title: Stations against the length of the bow
        fields: [stations.x_from_stem, polar_class]
        alongside: [bow_boundary, ten_degree_point, length]
        when: count_of(stations) >= 4
        holds: >-
          any_of(stations, quarters <= 1) and any_of(stations, abs(quarters - 1.5) <= 0.75)
          and any_of(stations, abs(quarters - 2.5) <= 0.75) and any_of(stations, abs(quarters - 3.5) <= 0.75)
        reason: A part of the bow has no station, so its load is missed. Put one at the middle of each quarter of the bow's length.
      stations_forward:
        title: Stations against the length of the ship
        fields: [stations.x_from_stem, rs_class]
        alongside: [length, fp_offset]
        when: has_length
        holds: "min_of(stations, x_from_stem) <= (given(fp_offset) ? max(fp_offset, 0) : 0) + 0.05 * L"
        reason: No station lies near the stem, so the load there is missed.
      station_regions:
        title: Regions of the stations against their positions
        fields: [stations.rs_region]
        alongside: [stations.x_from_stem]
        holds: if_applicable(max_of(stations, x_from_stem, rs_region == "A") <= min_of(stations, x_from_stem, rs_region == "A1"), true)
        reason: Region A1 lies aft of region A.
    examples:
      - { from: arc5-bow, checks: { station_regions: pass } }
      - { given: { stations: [{ id: A, x_from_stem: 0, rs_region: A1 }, { id: B, x_from_stem: 9 }] }, checks: { station_regions: fail } }
      - { from: icebreaking-bow, given: { bow_boundary: 26 }, checks: { bow_station_count: pass, bow_sampled: pass } }
      - { from: icebreaking-bow, checks: { bow_sampled: pass } }
      - { from: icebreaking-bow, given: { bow_boundary: 40 }, checks: { bow_sampled: fail } }
      - from: icebreaking-bow
        given:
          rs_class: Arc5
          stations: [{ id: A, x_from_stem: 58 }, { id: B, x_from_stem: 59 }, { id: C, x_from_stem: 60 }, { id: D, x_from_stem: 61 }]
        checks: { bow_sampled: fail, stations_forward: fail }
      - { from: icebreaking-bow, given: { stations: [{ id: A, x_from_stem: 3 }] }, checks: { bow_station_count: fail } }
      - { from: arc5-bow, checks: { stations_forward: pass } }

  - id: stern-stations
    clause: Input check
    title: The stern stations sample the stern
    text: The same holds aft, for a ship that runs astern.
    values:
      sampled_stern:
        unit: m
        where:
          n: count_of(stern_stations)
          suggested: { unit: m, formula: "max_of(stern_stations, x_from_aft) * 2 * n / (2 * n - 1)" }
        formula: "if_applicable(stern_end, has_length ? max(min(suggested, 0.45 * L), stern_least) : suggested)"
      quarters: { for: stern_station, title: Quarters of the stern from the aft end, formula: 4 * x_from_aft / sampled_stern }
    checks:
      stern_sampled:
        title: Stern stations against the length of the stern
        fields: [stern_stations.x_from_aft]
        alongside: [stern_boundary, length]
        when: astern
        holds: >-
          any_of(stern_stations, quarters <= 1) and any_of(stern_stations, abs(quarters - 1.5) <= 0.75)
          and any_of(stern_stations, abs(quarters - 2.5) <= 0.75) and any_of(stern_stations, abs(quarters - 3.5) <= 0.75)
        reason: A part of the stern has no station, so its load is missed. Put one at the middle of each quarter of the stern's length.
    examples:
      - given: &stern
          length: 120
          stern_stations: [{ id: A, x_from_aft: 3 }, { id: B, x_from_aft: 9 }, { id: C, x_from_aft: 15 }, { id: D, x_from_aft: 21 }]
        checks: { stern_sampled: pass }
      - { given: { <<: *stern, stern_boundary: 40 }, checks: { stern_sampled: fail } }

  - id: station-angles
    clause: Input check
    title: The angles of one station
    text: Any two of the angles give the others. Half a degree allows for angles that were rounded when read off the lines plan.
    for: [station, stern_station]
    values:
      by_frame: { unit: deg, formula: atan(tan(frame_angle) * cos(waterline_angle)) }
      by_buttock: { unit: deg, formula: atan(sin(waterline_angle) * tan(90 - buttock_angle)) }
    checks:
      station_angles:
        title: A station's angles against each other
        fields: [waterline_angle]
        alongside: [normal_frame_angle, frame_angle, buttock_angle]
        holds: >-
          not (given(normal_frame_angle) and given(frame_angle) and abs(normal_frame_angle - by_frame) > 0.5
          or given(normal_frame_angle) and given(buttock_angle) and abs(normal_frame_angle - by_buttock) > 0.5
          or given(frame_angle) and given(buttock_angle) and abs(by_frame - by_buttock) > 0.5)
        reason: No surface has all these angles. Give only one of normal_frame_angle, frame_angle and buttock_angle.
    examples:
      - given: { waterline_angle: 30, frame_angle: 45, buttock_angle: 30, normal_frame_angle: 41 }
        checks: { station_angles: pass }
        source: atan(cos 30°) = 40.9°
      - { given: { waterline_angle: 30, frame_angle: 45, normal_frame_angle: 45 }, checks: { station_angles: fail } }

  - id: waterlines
    clause: Input check
    title: The waterlines are the upper and the lower ice waterline
    text: A ship whose ice waterlines lie close together says so by giving both draughts.
    values:
      miss_upper: { for: waterline, unit: m, formula: abs(draught - ship.draught) }
      miss_lower: { for: waterline, unit: m, formula: abs(draught - lower_ice_draught) }
    checks:
      waterlines_sampled:
        title: Waterlines against the ice draughts
        fields: [waterlines.draught]
        alongside: [draught, lower_ice_draught]
        when: count_of(waterlines) > 1
        holds: >-
          (not given(draught) or min_of(waterlines, miss_upper) <= 0.1)
          and (not given(lower_ice_draught) or min_of(waterlines, miss_lower) <= 0.1)
          and (given(draught) and given(lower_ice_draught) or min_of(waterlines, draught) <= 0.9 * max_of(waterlines, draught))
        reason: These are not the upper and the lower ice waterline. Give draught and lower_ice_draught, and a waterline at each.
      waterline_lengths:
        for: waterline
        title: Bow and parallel midbody against the length
        fields: [bow_length, parallel_length]
        alongside: [length, length_pp, rule_length]
        when: has_length
        holds: bow_length + parallel_length <= 1.05 * L
        reason: Together they are longer than the ship.
      bow_waterplane:
        for: waterline
        title: Waterplane of the bow against its dimensions
        fields: [bow_waterline_area, bow_length, breadth]
        holds: 0.3 <= bow_waterline_area / (bow_length * breadth) <= 1
        reason: A bow's waterplane fills between 30% and all of its length times the breadth.
    examples:
      - given: &close { draught: 7.4, waterlines: [{ id: U, draught: 7.4 }, { id: L, draught: 7.39 }] }
        checks: { waterlines_sampled: fail }
      - { given: { <<: *close, lower_ice_draught: 7.39 }, checks: { waterlines_sampled: pass } }
      - { given: { <<: *close, lower_ice_draught: 4.9 }, checks: { waterlines_sampled: fail } }
      - { given: { waterlines: [{ id: U, draught: 7.4 }, { id: L, draught: 4.9 }] }, checks: { waterlines_sampled: pass } }
      - given: { length_pp: 128, breadth: 20, bow_length: 28, parallel_length: 120, bow_waterline_area: 38 }
        checks: { waterline_lengths: fail, bow_waterplane: fail }
      - given: { length_pp: 128, breadth: 20, bow_length: 28, parallel_length: 72, bow_waterline_area: 385 }
        checks: { waterline_lengths: pass, bow_waterplane: pass }

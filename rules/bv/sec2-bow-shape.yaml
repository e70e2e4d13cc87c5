format: 1
applies: { polar_rules_apply: true }
topic: hull/loads
clauses:
  - id: bow-angles
    clause: "Sec 2, 4.3.1"
    title: Hull angles in the bow
    text: >-
      The bow's loads depend on its angles at the upper ice waterline. The normal frame angle may be given, or follow
      from the frame angle or the buttock angle. As we hold it, the list of symbols gives θ in metres; it is in degrees.
    for: [station, stern_station]
    values:
      theta_i:
        title: Normal frame angle
        symbol: θ_i
        unit: deg
        internal: true
        where:
          from_frame: { symbol: θ_β, unit: deg, formula: atan(tan(frame_angle) * cos(waterline_angle)) }
          from_buttock: { symbol: θ_γ, unit: deg, formula: atan(sin(waterline_angle) * tan(90 - buttock_angle)) }
        cases:
          # Half a degree allows for angles that were rounded when read off the lines plan.
          - when: >-
              (given(normal_frame_angle) and given(frame_angle) and abs(normal_frame_angle - from_frame) > 0.5)
              or (given(normal_frame_angle) and given(buttock_angle) and abs(normal_frame_angle - from_buttock) > 0.5)
              or (given(frame_angle) and given(buttock_angle) and abs(from_frame - from_buttock) > 0.5)
            refer: The station's angles disagree. Give only one of normal_frame_angle, frame_angle and buttock_angle.
          - { when: given(normal_frame_angle), formula: normal_frame_angle }
          - { when: given(frame_angle), formula: from_frame }
          - { when: given(buttock_angle), formula: from_buttock }
          - formula: normal_frame_angle
    examples:
      - for: station
        given: { waterline_angle: 30, frame_angle: 50 }
        expect: { theta_i: 45.9047 }
        source: Separate arithmetic
      - for: station
        given: { waterline_angle: 30, buttock_angle: 25 }
        expect: { theta_i: 46.9969 }
        source: Separate arithmetic
      - for: station
        given: { waterline_angle: 30, buttock_angle: 25, normal_frame_angle: 47 }
        expect: { theta_i: 47 }
        source: The text
      - for: station
        given: { waterline_angle: 30, buttock_angle: 25, normal_frame_angle: 40 }
        expect: { theta_i: refer-to-society }
        source: The text
      - for: station
        given: { waterline_angle: 30, buttock_angle: 25, frame_angle: 40 }
        expect: { theta_i: refer-to-society }
        source: The text
      - for: station
        given: { waterline_angle: 30 }
        expect: { theta_i: missing-input }
        source: The text

  - id: bow-sub-regions
    clause: "Sec 2, 4.3.2"
    title: Sub-regions of the bow
    text: The bow's waterline is cut into four equal lengths, and the loads are worked out at the middle of each.
    values:
      x_i:
        for: station
        title: Distance of the station from the aft end
        symbol: x_i
        unit: m
        internal: true
        formula: length - x_from_stem
      icebreaking_station:
        for: station
        title: The station belongs to an icebreaking form
        internal: true
        cases:
          - when: bow_form == "other"
            refer: The Society sets the loads on a bow that is neither icebreaking nor vertical-sided.
          - formula: bow_form == "icebreaking"
    checks:
      bow_station_count:
        title: Number of bow stations
        actual: count_of(stations)
        required: "4"
        holds: count_of(stations) >= 4
        unmet: refer-to-society
        reason: The bow needs four stations, one at the middle of each sub-region.
      bow_station_positions:
        title: Positions of the bow stations
        where:
          n: count_of(stations)
          first: min_of(stations, x_from_stem)
          last: max_of(stations, x_from_stem)
          bow: "given(bow_boundary) ? bow_boundary : last * 2 * n / (2 * n - 1)"
        # The middles of n equal lengths stand at 1, 3, … 2n − 1 half lengths from the stem.
        holds: >-
          max(abs(first - bow / (2 * n)), abs(last - bow + bow / (2 * n)), abs(sum_of(stations, x_from_stem) / n - bow / 2))
          <= 0.02 * bow
        unmet: manual
        reason: The stations do not seem to stand at the middles of equal parts of the bow's length. Confirm x_from_stem.
    examples:
      - from: icebreaking-bow
        checks: { bow_station_count: pass, bow_station_positions: pass }
        source: The text
      - given:
          {
            stations: [
              { id: S1, x_from_stem: 10, waterline_angle: 30, normal_frame_angle: 40 },
              { id: S2, x_from_stem: 14, waterline_angle: 20, normal_frame_angle: 30 } ] }
        checks: { bow_station_count: refer-to-society, bow_station_positions: manual }
        source: The text
      - given:
          bow_boundary: 40
          stations: [{ id: S1, x_from_stem: 3 }, { id: S2, x_from_stem: 9 }, { id: S3, x_from_stem: 15 }, { id: S4, x_from_stem: 21 }]
        checks: { bow_station_positions: manual }
        source: A bow of 40 m has its stations at 5, 15, 25 and 35 m

  - id: bow-shape
    clause: "Sec 2, 4.3.3"
    title: Shape coefficient
    for: [station, stern_station]
    values:
      bow_displacement:
        for: ship
        title: Displacement for the bow's loads
        symbol: Δ_ui
        unit: t
        internal: true
        formula: max(displacement, 5000)
      shape_coefficient:
        title: Shape coefficient of an icebreaking form
        symbol: c_i
        internal: true
        where:
          c_1:
            symbol: c_i,1
            formula: (0.097 - 0.68 * (0.85 - x_i / length)^2) * waterline_angle / sqrt(theta_i)
          c_2:
            symbol: c_i,2
            formula: 99.81 * C_F / (C_C * bow_displacement^0.64 * sin(theta_i))
          c_3: { symbol: "c_i,3", formula: "0.60" }
        cases:
          - { when: theta_i == 0, formula: "0.60" }
          - when: c_1 < 0
            refer: The shape coefficient is negative, so this station lies outside the bow. Check its distance from the end.
          - formula: min(c_1, c_2, c_3)
      vertical_shape_coefficient:
        title: Shape coefficient of a non-icebreaking form
        symbol: c_i
        internal: true
        formula: waterline_angle / 30
    examples:
      - for: station
        given:
          { polar_class: PC5, displacement: 13687, length: 120, x_from_stem: 21, waterline_angle: 17,
            normal_frame_angle: 30 }
        expect: { shape_coefficient: 0.299746, vertical_shape_coefficient: 0.566667 }
        source: Separate arithmetic
      - for: station
        given:
          { polar_class: PC5, displacement: 100000, length: 290, x_from_stem: 20, waterline_angle: 35,
            normal_frame_angle: 60 }
        expect: { shape_coefficient: 0.211118 }
        source: Separate arithmetic
      - for: station
        given:
          { polar_class: PC5, displacement: 100000, length: 290, water: brackish, x_from_stem: 20, waterline_angle: 35,
            normal_frame_angle: 60 }
        expect: { shape_coefficient: 0.280083 }
        source: Separate arithmetic
      - for: station
        given:
          { polar_class: PC5, displacement: 13687, length: 120, x_from_stem: 15, waterline_angle: 40,
            normal_frame_angle: 15 }
        expect: { shape_coefficient: 0.6 }
        source: The text
      - for: station
        given:
          { polar_class: PC5, displacement: 13687, length: 120, x_from_stem: 15, waterline_angle: 10,
            normal_frame_angle: 0 }
        expect: { shape_coefficient: 0.6 }
        source: The text
      - for: station
        given:
          { polar_class: PC5, displacement: 13687, length: 120, x_from_stem: 70, waterline_angle: 10,
            normal_frame_angle: 20 }
        expect: { shape_coefficient: refer-to-society }
        source: The text

  - id: bow-aspect-ratio
    clause: "Sec 2, 4.3.4"
    title: Load patch aspect ratio
    for: [station, stern_station]
    values:
      aspect_ratio:
        { title: Load patch aspect ratio, symbol: c_ARi, internal: true, formula: "max(7.46 * sin(theta_i), 1.3)" }
    examples:
      - for: station
        given: { normal_frame_angle: 30 }
        expect: { aspect_ratio: 3.73 }
        source: The text
      - for: station
        given: { normal_frame_angle: 5 }
        expect: { aspect_ratio: 1.3 }
        source: The text

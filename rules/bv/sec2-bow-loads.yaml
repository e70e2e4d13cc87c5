format: 1
applies: { polar_rules_apply: true }
topic: hull/loads
clauses:
  - id: bow-force
    clause: "Sec 2, 4.3.5"
    title: Design ice force in the bow
    for: [station, stern_station]
    values:
      station_force:
        title: Force at the station
        symbol: F_i
        unit: kN
        cases:
          - { when: icebreaking_station, formula: 12.02 * shape_coefficient * C_C * bow_displacement^0.64 }
          - formula: vertical_force
      vertical_force:
        title: Force on a non-icebreaking form
        symbol: F_i
        unit: kN
        internal: true
        formula: 38.90 * vertical_shape_coefficient * C_CV * bow_displacement^0.47
      bow_force:
        for: ship
        title: Design ice force in the bow
        symbol: F_Bow
        unit: kN
        cases:
          - { when: bow_load_defined, formula: "max_of(stations, station_force)" }
          - refer: The Society sets the loads on this bow.
    examples:
      - from: icebreaking-bow
        expect: { bow_force: 6737.12 }
        source: Separate arithmetic
      - from: icebreaking-bow
        given: { displacement: 3000 }
        expect: { bow_force: 3536.54 }
        source: Separate arithmetic

  - id: bow-line-load
    clause: "Sec 2, 4.3.6"
    title: Line load in the bow
    for: [station, stern_station]
    values:
      station_line_load:
        title: Line load at the station
        symbol: q_i
        unit: kN/m
        cases:
          - { when: icebreaking_station, formula: 14.79 * C_D * station_force^0.61 / aspect_ratio^0.35 }
          - formula: vertical_line_load
      vertical_line_load:
        title: Line load on a non-icebreaking form
        symbol: q_i
        unit: kN/m
        internal: true
        formula: 218.77 * C_Q * vertical_force^0.22
      bow_line_load:
        for: ship
        title: Line load in the bow
        symbol: q_Bow
        unit: kN/m
        cases:
          - { when: bow_load_defined, formula: "max_of(stations, station_line_load)" }
          - refer: The Society sets the loads on this bow.
    examples:
      - from: icebreaking-bow
        expect: { bow_line_load: 2399.06 }
        source: Separate arithmetic

  - id: bow-pressure
    clause: "Sec 2, 4.3.7"
    title: Pressure in the bow
    for: [station, stern_station]
    values:
      station_pressure:
        title: Pressure at the station
        symbol: p_i
        unit: kN/m²
        cases:
          - { when: icebreaking_station, formula: 218.77 * station_force^0.22 * C_D^2 * aspect_ratio^0.3 }
          - formula: vertical_pressure
      vertical_pressure:
        title: Pressure on a non-icebreaking form
        symbol: p_i
        unit: kN/m²
        internal: true
        formula: 20.89 * C_P * vertical_force^0.56
      bow_pressure:
        for: ship
        title: Pressure in the bow
        symbol: p_Bow
        unit: kN/m²
        cases:
          - { when: bow_load_defined, formula: "max_of(stations, station_pressure)" }
          - refer: The Society sets the loads on this bow.
    examples:
      - from: icebreaking-bow
        expect: { bow_pressure: 4441.74 }
        source: Separate arithmetic

  - id: bow-patch
    clause: "Sec 2, 4.3.8"
    title: Design load patch in the bow
    values:
      bow_patch_width: { title: Width of the bow's load patch, symbol: w_Bow, unit: m, formula: bow_force / bow_line_load }
      bow_patch_height: { title: Height of the bow's load patch, symbol: b_Bow, unit: m, formula: bow_line_load / bow_pressure }
    examples:
      - from: icebreaking-bow
        expect: { bow_patch_width: 2.80823, bow_patch_height: 0.540118 }
        source: Separate arithmetic

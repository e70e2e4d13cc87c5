format: 1
applies: { polar_rules_apply: true }
topic: hull/areas
clauses:
  - id: astern-operation
    clause: "Sec 2, 1.1.5"
    title: Ships that operate astern
    text: >-
      The aft section of a ship that runs astern in ice is designed as a bow and a bow intermediate region, for the
      glancing impact but not for ramming. Its loads come from the angles of the stern stations.
    for: [plate, frame, primary_member]
    values:
      runs_astern:
        for: ship
        title: Runs astern in ice
        internal: true
        cases:
          - when: given(stern_stations) and not given(icebreaking_astern)
            formula: "true"
            assume: The ship lists stern_stations, so it runs astern in ice.
          - formula: icebreaking_astern or double_ended
      aft_intermediate_end:
        for: ship
        title: Forward boundary of the aft bow intermediate region, from the aft end
        unit: m
        internal: true
        cases:
          - { when: given(aft_intermediate_boundary), formula: "min(aft_intermediate_boundary, length / 2)" }
          - when: double_ended
            formula: min(bow_intermediate_boundary, length / 2)
            assume: With no aft_intermediate_boundary, the bow intermediate region reaches as far from the aft end as from the stem.
          - formula: min(stern_boundary + bow_intermediate_boundary - bow_boundary, length / 2)
            assume: With no aft_intermediate_boundary, the aft bow intermediate region is as long as the forward one.
      own_area:
        title: Hull area whose requirements apply
        internal: true
        cases:
          - when: given(on_bulb) and on_bulb and not bulb
            refer: "The member is on_bulb, but the ship has no bulb. Give bulb: true, or take on_bulb away."
          - when: given(on_bulb) and on_bulb and located_area != "B" and not (given(adjacent_area) and adjacent_area == "B")
            refer: The member is on_bulb, but a bulb lies in the bow area. Give area B, or take on_bulb away.
          - when: one_of(located_area, "Si", "Sl", "Sb") and runs_astern
            formula: '"B"'
            assume: A stern member of a ship that runs astern is designed as bow area. Give BIi, BIl or BIb, with x_from_aft, where the intermediate region applies.
          - formula: located_area
      other_area:
        title: Second hull area whose requirements apply
        internal: true
        cases:
          - { when: not given(adjacent_area), formula: own_area }
          - when: one_of(adjacent_area, "Si", "Sl", "Sb") and runs_astern
            formula: '"B"'
          - formula: adjacent_area
      leads_astern:
        title: Lies in the aft section of a ship that runs astern
        internal: true
        cases:
          - { when: not runs_astern, formula: "false" }
          - when: one_of(located_area, "Si", "Sl", "Sb") or (given(adjacent_area) and one_of(adjacent_area, "Si", "Sl", "Sb"))
            formula: "true"
          - { when: given(x_from_aft), formula: x_from_aft < length / 2 }
          - formula: "false"
            assume: A bow or bow intermediate member with no x_from_aft lies at the fore end.
      x_i:
        for: stern_station
        title: Distance of the station from the trailing end
        symbol: x_i
        unit: m
        internal: true
        formula: length - x_from_aft
      icebreaking_station:
        { for: stern_station, title: The station belongs to an icebreaking form, internal: true, formula: "true" }
      astern_load_defined:
        for: ship
        title: The stern has an icebreaking form
        internal: true
        cases:
          - when: not given(stern_stations)
            refer: The ship runs astern in ice, so its stern takes a bow's load. List four stern_stations with their angles.
          - when: at_min(stern_stations, x_from_aft, theta_i) <= 10
            refer: The aftmost stern station has a normal frame angle of 10° or less, which is no icebreaking form.
          - when: count_of(stern_stations) < 4
            refer: The load astern needs four stern_stations, one for each sub-region.
          - formula: "true"
      astern_force:
        for: ship
        title: Design ice force on the stern, running astern
        symbol: F_Astern
        unit: kN
        cases:
          - { when: runs_astern and astern_load_defined, formula: "max_of(stern_stations, station_force)" }
          - not_applicable: The ship does not run astern in ice.
      astern_line_load:
        for: ship
        title: Line load on the stern, running astern
        symbol: q_Astern
        unit: kN/m
        cases:
          - { when: runs_astern and astern_load_defined, formula: "max_of(stern_stations, station_line_load)" }
          - not_applicable: The ship does not run astern in ice.
      astern_pressure:
        for: ship
        title: Pressure on the stern, running astern
        symbol: p_Astern
        unit: kN/m²
        cases:
          - { when: runs_astern and astern_load_defined, formula: "max_of(stern_stations, station_pressure)" }
          - not_applicable: The ship does not run astern in ice.
    examples:
      - for: plate
        from: hull-with-boundaries
        given: { double_ended: true, x_from_aft: 44, height_above_base: 7 }
        expect: { own_area: BIi }
        source: The forward region ends 45 m from the stem
      - for: plate
        from: hull-with-boundaries
        given: { icebreaking_astern: true, x_from_aft: 42, height_above_base: 7 }
        expect: { aft_intermediate_end: 41, own_area: Mi }
        source: 22 + 45 - 26
      - for: plate
        from: hull-with-boundaries
        given: { icebreaking_astern: true, aft_intermediate_boundary: 43, x_from_aft: 42, height_above_base: 7 }
        expect: { own_area: BIi }
        source: The text
      - for: plate
        given:
          { polar_class: PC5, displacement: 13687, length: 120, icebreaking_astern: true, area: Si,
            stern_stations: [
              { id: A1, x_from_aft: 2, waterline_angle: 40, normal_frame_angle: 60 },
              { id: A2, x_from_aft: 6, waterline_angle: 32, normal_frame_angle: 50 },
              { id: A3, x_from_aft: 10, waterline_angle: 24, normal_frame_angle: 40 },
              { id: A4, x_from_aft: 14, waterline_angle: 15, normal_frame_angle: 30 } ] }
        expect:
          { hull_area: B, area_factor: 1, astern_force: 7251.91, astern_line_load: 2283.08, astern_pressure: 4644.2,
            design_pressure: 4644.2, patch_height: 0.491598, patch_width: 3.17637 }
        source: Separate arithmetic
      - for: plate
        given: { polar_class: PC5, displacement: 13687, icebreaking_astern: true, area: Si }
        expect: { design_pressure: refer-to-society }
        source: The text
      - for: plate
        given: { polar_class: PC5, length: 120, icebreaking_astern: true, area: Mi, adjacent_area: Si }
        expect: { other_area: B }
        source: The text
      - for: plate
        given: { polar_class: PC5, length: 120, icebreaking_astern: true, area: BIi, x_from_aft: 25 }
        expect: { leads_astern: true }
        source: The text
      - for: plate
        given: { polar_class: PC5, length: 120, icebreaking_astern: true, area: BIi }
        expect: { leads_astern: false }
        source: The text
      - for: plate
        given: { polar_class: PC6, bulb: true, area: Mb, on_bulb: true }
        checks: { shell_thickness: refer-to-society }
        source: A bulb is no part of the midbody
      - for: plate
        given: { polar_class: PC6, area: Mi, on_bulb: true }
        expect: { area_factor: refer-to-society }
        source: The ship has no bulb
      - for: plate
        given: { polar_class: PC5, area: Si, stern_stations: [{ id: A1, x_from_aft: 2, waterline_angle: 40, normal_frame_angle: 60 }] }
        expect: { area_factor: 1 }
        source: Stern stations imply running astern

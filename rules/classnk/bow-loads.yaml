format: 1
topic: hull/loads
applies: { polar_class_ship: true }
clauses:
  - id: bow-form
    clause: "Annex 1, 3.1.1"
    title: Bow forms that the loads cover
    text: The design loads are for icebreaking bows. The Society considers any other bow by itself.
    values:
      bow_loads:
        title: Bow form for the design loads
        internal: true
        cases:
          - { when: bow_form == "icebreaking" and not bulb, formula: '"icebreaking"' }
          - refer: the Society sets the design loads for this form of bow (Annex 1, 3.1.1)
    examples:
      - { given: { bow_form: icebreaking }, until: "2017-1", expect: { bow_loads: icebreaking } }
      - { given: { polar_class: PC7, bow_form: vertical }, until: "2017-1", expect: { bow_loads: refer-to-society } }
      - { given: { polar_class: PC7, bow_form: icebreaking, bulb: true }, until: "2017-1", expect: { bow_loads: refer-to-society } }
      - { given: { polar_class: PC7, bow_form: vertical }, since: "2017-1", expect: { bow_loads: vertical } }
      - { given: { polar_class: PC7, bow_form: icebreaking, bulb: true }, since: "2017-1", expect: { bow_loads: bulbous } }
      - { given: { polar_class: PC5, bow_form: vertical }, expect: { bow_loads: refer-to-society } }
      - { given: { polar_class: PC5, bow_form: icebreaking, bulb: true }, expect: { bow_loads: refer-to-society } }
      - { given: { polar_class: PC7, bow_form: other }, expect: { bow_loads: refer-to-society } }

  - id: load-scenario
    clause: "Annex 1, 3.1.2"
    title: Load scenario
    text: >-
      The design case of the whole chapter is a glancing blow on the bow: an even pressure on a rectangular patch. The
      patch depends on the hull's shape in the bow, and in the bow intermediate icebelt of PC6 and PC7; elsewhere it
      does not.
    values:
      takes_bow_load:
        for: [plate, frame, primary_member]
        title: The member takes the bow's load patch
        internal: true
        formula: hull_area == "B" or hull_area == "BIi" and one_of(polar_class, "PC6", "PC7")
    checks:
      inertial_loads:
        title: Inertial loads from ice impact
        manual: Structure that ice does not touch still carries the inertia of cargo and equipment in an impact.
    errata:
      - printed: the struck text of the non-bow patch gives it to BIi of PC6 and PC7
        used: to BIi of PC1 to PC5
        why: This clause and the bow patch's both give the bow load to BIi of PC6 and PC7.
        affects: [takes_bow_load]
    examples:
      - { for: plate, given: { polar_class: PC6, area: BIi }, expect: { takes_bow_load: true } }
      - { for: plate, given: { polar_class: PC5, area: BIi }, expect: { takes_bow_load: false } }

  - id: class-factors
    clause: "Annex 1, 3.4.1"
    title: Glancing impact load characteristics
    text: The class factors of Table 3.4.1-1 characterise the load of a glancing blow.
    values:
      CF_C: { title: Crushing failure class factor, symbol: CF_C, internal: true, formula: 'class_factors(polar_class, "CF_C")' }
      CF_F: { title: Flexural failure class factor, symbol: CF_F, internal: true, formula: 'class_factors(polar_class, "CF_F")' }
      CF_D: { title: Load patch dimensions class factor, symbol: CF_D, internal: true, formula: 'class_factors(polar_class, "CF_D")' }
      CF_DIS: { title: Displacement class factor, symbol: CF_DIS, internal: true, formula: 'class_factors(polar_class, "CF_DIS")' }
      CF_L: { title: Longitudinal strength class factor, symbol: CF_L, internal: true, formula: 'class_factors(polar_class, "CF_L")' }
      bow_displacement: { title: Displacement for bow loads, symbol: Δ_1, unit: t, internal: true, formula: "max(displacement, 5000)" }
      hull_displacement: { title: Displacement for other loads, symbol: Δ_2, unit: t, internal: true, formula: "max(displacement, 10000)" }
    examples:
      - given: { polar_class: PC3, displacement: 4000 }
        expect: { CF_C: 6.06, CF_F: 21.17, CF_D: 1.53, CF_DIS: 180, CF_L: 4.17, bow_displacement: 5000, hull_displacement: 10000 }

  - id: hull-angles
    clause: "Annex 1, 3.4.2-1"
    title: Hull angles of the bow
    text: >-
      The loads of the bow, and of the bow intermediate icebelt of PC6 and PC7, follow from the angles at the UIWL,
      where tan β = tan α / tan γ and tan β′ = tan β · cos α.
    for: station
    values:
      beta_prime:
        title: Normal frame angle
        symbol: β′
        unit: deg
        internal: true
        cases:
          - { when: given(normal_frame_angle) or not given(frame_angle) and not given(buttock_angle), formula: normal_frame_angle }
          - { when: given(frame_angle), formula: atan(tan(frame_angle) * cos(waterline_angle)) }
          - { when: buttock_angle == 90, formula: "0" }
          - formula: atan(sin(waterline_angle) / tan(buttock_angle))
    examples:
      - { given: { waterline_angle: 30, frame_angle: 50 }, expect: { beta_prime: 45.9047 } }
      - { given: { waterline_angle: 30, buttock_angle: 25 }, expect: { beta_prime: 46.9969 } }
      - { given: { waterline_angle: 30, buttock_angle: 90 }, expect: { beta_prime: 0 } }

  - id: bow-maxima
    clause: "Annex 1, 3.4.2-2"
    title: Sub-regions of the bow
    text: >-
      The bow's waterline is usually cut into four equal parts, with a station in the middle of each. The largest
      force, line load and pressure are each taken by themselves.
    values:
      bow_force: { title: Design ice force on the bow, symbol: F_Bow, unit: kN, formula: "max_of(stations, station_force)" }
      bow_line_load: { title: Line load on the bow, symbol: Q_Bow, unit: kN/m, formula: "max_of(stations, station_line_load)" }
      bow_pressure: { title: Pressure on the bow, symbol: P_Bow, unit: kN/m², formula: "max_of(stations, station_pressure)" }
    checks:
      bow_stations:
        title: Number of bow stations
        holds: count_of(stations) >= 4
        unmet: manual
        reason: four stations are usual; confirm that fewer still find the largest loads
    examples:
      - from: icebreaking-bow
        given:
          { fp_offset: 0,
            stations: [ { id: S1, x_from_stem: 4, waterline_angle: 36, normal_frame_angle: 60 }, { id: S2, x_from_stem: 20, waterline_angle: 28, normal_frame_angle: 25 } ] }
        expect:
          bow_force: 8968.34
          bow_line_load: 3341.07
          bow_pressure: 4571.02
        checks: { bow_stations: manual }
        source: separate arithmetic

  - id: bow-shape
    clause: "Annex 1, 3.4.2-3"
    title: Shape coefficient
    for: station
    values:
      shape_coefficient:
        title: Shape coefficient
        symbol: fa_i
        internal: true
        where:
          L: { title: Length at the upper ice waterline, symbol: L′, unit: m, formula: length }
          x: { title: Distance of the station, symbol: x, unit: m, formula: x_from_stem - fp_offset }
          position: 0.097 - 0.68 * (x / L - 0.15)^2
          fa_1: { symbol: "fa_i,1", formula: position * waterline_angle / sqrt(beta_prime) }
          fa_2: { symbol: "fa_i,2", formula: 1.2 * CF_F / (sin(beta_prime) * CF_C * (bow_displacement / 1000)^0.64) }
        cases:
          - when: position < 0
            refer: the shape coefficient is negative, so the station lies outside the bow. Check its x_from_stem
          - { when: beta_prime == 0, formula: "0.6", note: "With β′ = 0 both formulas are unbounded, and the cap of 0.6 governs." }
          - formula: min(fa_1, fa_2, 0.6)
    checks:
      ice_length:
        for: ship
        title: Length against the extreme length of the waterline
        unit: m
        when: given(waterline_length)
        otherwise: the ship gives no waterline_length to compare
        actual: length
        at_least: 0.96 * waterline_length
    examples:
      - given: &station
          { polar_class: PC5, displacement: 13687, length: 120, fp_offset: 1, x_from_stem: 4, waterline_angle: 30, normal_frame_angle: 45 }
        until: "2020-2"
        expect: { shape_coefficient: 0.386281 }
      - { given: *station, since: "2020-2", expect: { shape_coefficient: 0.392405 } }
      - { given: { <<: *station, displacement: 150000 }, expect: { shape_coefficient: 0.19947 } }
      - { given: { <<: *station, waterline_angle: 50, normal_frame_angle: 15 }, expect: { shape_coefficient: 0.6 } }
      - { given: { <<: *station, normal_frame_angle: 0 }, expect: { shape_coefficient: 0.6 } }
      - { given: { <<: *station, x_from_stem: 70 }, expect: { shape_coefficient: refer-to-society } }
      - { for: ship, given: { length: 118, waterline_length: 124 }, checks: { ice_length: fail } }

  - id: bow-force
    clause: "Annex 1, 3.4.2-4"
    title: Force at a bow station
    for: station
    values:
      station_force:
        title: Force at the station
        symbol: F_i
        unit: kN
        cases:
          - { when: bow_loads == "icebreaking", formula: shape_coefficient * CF_C * (bow_displacement / 1000)^0.64 * 1000 }
          - &no-load { refer: no formula covers this form of bow }
    examples:
      - given: &bow
          { polar_class: PC5, bow_form: icebreaking, stem_angle: 24, displacement: 13687, length: 120, fp_offset: 0,
            x_from_stem: 4, waterline_angle: 30, normal_frame_angle: 45 }
        expect: { station_force: 6491.33 }

  - id: bow-aspect-ratio
    clause: "Annex 1, 3.4.2-5"
    title: Aspect ratio of the load patch
    for: station
    values:
      aspect_ratio: { title: Load patch aspect ratio, symbol: AR_i, internal: true, formula: "max(7.46 * sin(beta_prime), 1.3)" }
    examples:
      - { given: { normal_frame_angle: 30 }, expect: { aspect_ratio: 3.73 } }
      - { given: { normal_frame_angle: 8 }, expect: { aspect_ratio: 1.3 } }

  - id: bow-line-load
    clause: "Annex 1, 3.4.2-6"
    title: Line load at a bow station
    for: station
    values:
      station_line_load:
        title: Line load at the station
        symbol: Q_i
        unit: kN/m
        cases:
          - { when: bow_loads == "icebreaking", formula: (station_force / 1000)^0.61 * CF_D / aspect_ratio^0.35 * 1000 }
          - *no-load
    examples:
      - { given: *bow, expect: { station_line_load: 2290.95 } }

  - id: bow-pressure
    clause: "Annex 1, 3.4.2-7"
    title: Pressure at a bow station
    for: station
    values:
      station_pressure:
        title: Pressure at the station
        symbol: P_i
        unit: kN/m²
        cases:
          - { when: bow_loads == "icebreaking", formula: (station_force / 1000)^0.22 * CF_D^2 * aspect_ratio^0.3 * 1000 }
          - *no-load
    examples:
      - { given: *bow, expect: { station_pressure: 4265.04 } }

format: 1
base: false
topic: hull/loads
applies: { polar_class_ship: true }
clauses:
  - id: icebreaking-bow-angles
    clause: "Annex 1, 3.1.1-1"
    title: Angles of an icebreaking bow
    text: The stem's buttock angle lies between 0° and 80°, and β′ exceeds 10° at the foremost station.
    values:
      icebreaking_angles:
        title: The angles are those of an icebreaking bow
        internal: true
        formula: 0 < stem_angle < 80 and (not given(stations) or at_min(stations, x_from_stem, beta_prime) > 10)
    examples:
      - given:
          stem_angle: 24
          stations: [{ id: S2, x_from_stem: 9, normal_frame_angle: 8 }, { id: S1, x_from_stem: 3, normal_frame_angle: 11 }]
        expect: { icebreaking_angles: true }
      - given: { stem_angle: 24, bow_form: icebreaking, stations: [{ id: S1, x_from_stem: 3, normal_frame_angle: 10 }] }
        expect: { icebreaking_angles: false, bow_loads: refer-to-society }
      - { given: { stem_angle: 80 }, expect: { icebreaking_angles: false } }

  - id: vertical-bow-angles
    clause: "Annex 1, 3.1.1-2"
    title: Angles of a bow with vertical sides
    text: PC6 and PC7 may have vertical sides, which takes in any bow with β′ from 0° to 10° at its stations.
    applies: { bow_form: vertical, bulb: false }
    checks:
      vertical_bow_angles:
        title: Largest normal frame angle of a vertical bow
        unit: deg
        actual: max_of(stations, beta_prime)
        at_most: "10"
        unmet: refer-to-society
        reason: the bow is declared vertical, but slopes by more than 10°
    examples:
      - { given: { bow_form: vertical, stations: [{ id: S1, normal_frame_angle: 10 }] }, checks: { vertical_bow_angles: pass } }
      - given: { bow_form: vertical, stations: [{ id: S1, normal_frame_angle: 12 }] }
        checks: { vertical_bow_angles: refer-to-society }

  - id: bulbous-bow
    clause: "Annex 1, 3.1.1-3"
    title: Loads on a bulbous bow
    text: >-
      A bulbous bow of PC6 or PC7 takes the loads of a vertical bow, but no less than an icebreaking bow's with
      fa = 0.6 and AR = 1.3.
    for: station
    applies: { bulb: true }
    values:
      least_bulb_force:
        for: ship
        title: Least force on a bulbous bow
        symbol: F_min
        unit: kN
        internal: true
        formula: 0.6 * CF_C * (bow_displacement / 1000)^0.64 * 1000
      bulb_force: { title: Force on a bulbous bow, symbol: F_i, unit: kN, internal: true, formula: "max(vertical_force, least_bulb_force)" }
      bulb_line_load:
        title: Line load on a bulbous bow
        symbol: Q_i
        unit: kN/m
        internal: true
        formula: max(vertical_line_load, (least_bulb_force / 1000)^0.61 * CF_D / 1.3^0.35 * 1000)
      bulb_pressure:
        title: Pressure on a bulbous bow
        symbol: P_i
        unit: kN/m²
        internal: true
        formula: max(vertical_pressure, (least_bulb_force / 1000)^0.22 * CF_D^2 * 1.3^0.3 * 1000)
    errata:
      - printed: the design "forces" have a floor
        used: force, line load and pressure each have that floor, over the whole bow
        why: The floor names an aspect ratio, which only the line load and the pressure use. BV NR527 Sec 2, 4.1.7 agrees.
    examples:
      - given: { polar_class: PC6, bow_form: vertical, bulb: true, displacement: 8000, waterline_angle: 6 }
        expect:
          station_force: 5449.29
          station_line_load: 3478.53
          station_pressure: 2150.55
        source: separate arithmetic
      - given: { polar_class: PC7, bow_form: icebreaking, bulb: true, displacement: 70000, waterline_angle: 35 }
        expect:
          station_force: 46002.7
          station_line_load: 5573.88
          station_pressure: 5547.17
        source: separate arithmetic

  - id: ramming-scenario
    clause: "Annex 1, 3.1.2-2"
    title: Ramming scenario
    topic: hull/girder
    text: >-
      Longitudinal strength is checked for ramming. Vertical and bulbous bows are not meant to ram, so 3.5 does not
      apply from a stem angle of 80° upwards.
    treatment: definition

  - id: vertical-bow
    clause: "Annex 1, 3.3.1-1(4)"
    title: Loads on a bow with vertical sides
    for: station
    values:
      vertical_force:
        title: Force on a vertical bow
        symbol: F_i
        unit: kN
        internal: true
        where:
          fa: { title: Shape coefficient, symbol: fa_i, formula: waterline_angle / 30 }
          CF_CV: 'vertical_bow_factors(polar_class, "CF_CV")'
        formula: fa * CF_CV * (bow_displacement / 1000)^0.64 * 1000
      vertical_line_load:
        title: Line load on a vertical bow
        symbol: Q_i
        unit: kN/m
        internal: true
        where: { CF_QV: 'vertical_bow_factors(polar_class, "CF_QV")' }
        formula: (vertical_force / 1000)^0.22 * CF_QV * 1000
      vertical_pressure:
        title: Pressure on a vertical bow
        symbol: P_i
        unit: kN/m²
        internal: true
        where: { CF_PV: 'vertical_bow_factors(polar_class, "CF_PV")' }
        formula: (vertical_force / 1000)^0.56 * CF_PV * 1000
    errata:
      - printed: exponent 0.64 on the displacement of a vertical bow
        used: as printed
        why: >-
          Warning: BV NR527 has the exponent 0.47 in the same formula, and its constant bears that out. ClassNK's force
          is 78% higher at 30,000 t. Ask the Society before ordering steel.
        affects: [vertical_force]
    examples:
      - given: { polar_class: PC6, bow_form: vertical, displacement: 30000, waterline_angle: 33 }
        expect:
          station_force: 33269.4
          station_line_load: 6096.76
          station_pressure: 4626.56
        source: separate arithmetic
      - given: { polar_class: PC7, bow_form: vertical, displacement: 3000, waterline_angle: 24 }
        expect: { station_force: 5826.45, station_line_load: 3433.56 }
        source: separate arithmetic

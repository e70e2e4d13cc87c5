format: 1
topic: machinery/fastenings
applies: { polar_class_ship: true }
clauses:
  - id: polar-thrusters
    clause: "Annex 1, 4.3.2"
    title: Azimuthing main propulsors
    topic: machinery/thrusters
    applies: { azimuth_propulsion: true }
    see: [appendages]
    checks:
      thruster_appendage_loads:
        title: Ice loads on azimuth thrusters
        manual: Each thruster is designed for the appendage loads of 3.5.10.
    examples:
      - { given: { azimuth_propulsion: true }, checks: { thruster_appendage_loads: manual } }

  - id: other-accelerations
    clause: "Annex 1, 4.5.1(1) and (2)"
    title: Other accelerations of machinery
    refers_to: ClassNK Rules Part I, Annex 1, 4.5.1(1) and (2)
    checks:
      other_accelerations:
        title: Accelerations that are not held
        manual: Supports of essential equipment and main propulsion bear the accelerations of items (1) and (2), each by itself.

  - id: transverse-acceleration
    clause: "Annex 1, 4.5.1(3)"
    title: Transverse impact acceleration
    text: >-
      Supports of essential equipment and main propulsion bear this acceleration, taken by itself. F_i is the force of
      3.4.2-4, and F_IB that of 3.6.2.
    for: equipment
    values:
      transverse_acceleration:
        title: Transverse impact acceleration
        symbol: a_t
        unit: m/s²
        where:
          F_aft: { title: Factor at the aft perpendicular, formula: "works_astern ? 1.5 : 0.5" }
          F_X: interpolate(x_from_aft / rule_length, 0, F_aft, 0.5, 0.25, 1, 1.5)
        formula: 3 * bow_force * F_X / displacement
    checks:
      transverse_fastening:
        title: Transverse acceleration of the support
        unit: m/s²
        when: given(rated_transverse_acceleration)
        otherwise: the support gives no rated_transverse_acceleration to compare
        actual: rated_transverse_acceleration
        at_least: transverse_acceleration
      transverse_supports:
        for: ship
        title: Supports under transverse acceleration
        manual: Every support of essential equipment and main propulsion bears the transverse acceleration at its place.
    errata:
      - printed: F_i, the force at a station of an icebreaking bow
        used: the largest force on the bow, whatever its form
        why: The clause names no station, and the largest is the safe choice.
        affects: [transverse_acceleration]
    examples:
      - given: &ship
          { polar_class: PC5, bow_form: icebreaking, stem_angle: 24, displacement: 13687, length: 120, rule_length: 120, fp_offset: 0,
            stations: [{ id: S1, x_from_stem: 4, waterline_angle: 30, normal_frame_angle: 45 }], x_from_aft: 90 }
        for: equipment
        expect: { transverse_acceleration: 1.24496 }
        source: separate arithmetic
      - { for: equipment, given: { <<: *ship, x_from_aft: 30 }, expect: { transverse_acceleration: 0.533553 } }
      - for: equipment
        given: { <<: *ship, x_from_aft: 0, icebreaking_astern: true, rated_transverse_acceleration: 1 }
        expect: { transverse_acceleration: 2.13421 }
        checks: { transverse_fastening: fail }

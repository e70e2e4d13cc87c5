format: 1
topic: machinery/accelerations
for: equipment
applies: { polar_rules_apply: true }
clauses:
  - id: machinery-supports
    clause: "Sec 3, 6.1.1"
    title: Supports of machinery
    text: Supports of essential equipment and of the main propulsion take the three accelerations of 6.2, one at a time.
    checks:
      machinery_supports:
        title: Supports of machinery
        for: ship
        manual: Every support of essential equipment and main propulsion machinery takes each of the three impact accelerations.
      support_longitudinal:
        title: Support, fore and aft
        unit: m/s²
        when: given(rated_longitudinal_acceleration)
        otherwise: no rating is given, so the manual check machinery_supports covers it
        actual: rated_longitudinal_acceleration
        at_least: longitudinal_acceleration
      support_vertical:
        title: Support, vertically
        unit: m/s²
        when: given(rated_vertical_acceleration)
        otherwise: no rating is given, so the manual check machinery_supports covers it
        actual: rated_vertical_acceleration
        at_least: vertical_acceleration
      support_transverse:
        title: Support, athwartships
        unit: m/s²
        when: given(rated_transverse_acceleration)
        otherwise: no rating is given, so the manual check machinery_supports covers it
        actual: rated_transverse_acceleration
        at_least: transverse_acceleration
    examples:
      - from: spoon-bow-hull
        given:
          { x_from_aft: 30, height_above_waterline: 3, rated_longitudinal_acceleration: 0.86,
            rated_vertical_acceleration: 0.67 }
        checks: { support_longitudinal: pass, support_vertical: fail, support_transverse: not-applicable }
        source: separate arithmetic gives 0.851 and 0.675 m/s²
      - from: finer-bow
        given: { x_from_aft: 30, rated_transverse_acceleration: 0.55 }
        checks: { support_transverse: fail, support_vertical: not-applicable }
        source: separate arithmetic gives 0.5506 m/s²
      - { for: ship, given: { polar_class: PC5 }, checks: { machinery_supports: manual } }

  - id: longitudinal-acceleration
    clause: "Sec 3, 6.2.1"
    title: Longitudinal impact acceleration
    values:
      longitudinal_acceleration:
        title: Longitudinal impact acceleration
        symbol: a_ℓ
        unit: m/s²
        where:
          depth: { title: Depth below the waterline, unit: m, formula: -height_above_waterline }
          H: { title: Distance from the waterline, unit: m, formula: "height_above_waterline >= 0 ? height_above_waterline : depth" }
        cases:
          - when: stem_angle >= 80 or stem_angle + ice_friction_angle >= 90
            refer: the stem is too steep for the ramming force and the tangent that this acceleration rests on
          - formula: vertical_ice_force / displacement * (1.1 * tan(stem_angle + ice_friction_angle) + 7 * H / length)
    errata:
      - { printed: "“1, 1” before the tangent", used: "1.1", why: It is a decimal comma. }
      - printed: H, a distance from the waterline, with no sign
        used: its magnitude, for a point below the waterline too
        why: A distance is not negative, and this gives the larger acceleration.
        affects: [depth]
    examples:
      - from: spoon-bow-hull
        given: { height_above_waterline: 3 }
        expect: { longitudinal_acceleration: 0.850705 }
        source: separate arithmetic, with F_IB = 10,800 kN
      - from: spoon-bow-hull
        given: { height_above_waterline: -4 }
        expect: { longitudinal_acceleration: 0.903205 }
      - { given: { polar_class: PC6, stem_angle: 80 }, expect: { longitudinal_acceleration: refer-to-society } }

  - id: vertical-acceleration
    clause: "Sec 3, 6.2.2"
    title: Vertical impact acceleration
    values:
      vertical_acceleration:
        title: Vertical impact acceleration
        symbol: a_v
        unit: m/s²
        where:
          F_aft: { title: Factor at the aft end, symbol: F_AE, formula: "runs_astern ? 1.30 : 0.40" }
          F_xV: { title: Factor along the hull, formula: "interpolate(x_from_aft / length, 0, F_aft, 0.5, 0.20, 1, 1.30)" }
        cases:
          - when: stem_angle >= 80
            refer: Sec 2, 5.1.1 gives no ramming force for a stem of 80° or more, and this acceleration rests on it
          - when: x_from_aft > length
            refer: the point lies forward of the fore end, where no factor is given
          - formula: 2.5 * vertical_ice_force * F_xV / displacement
    errata:
      - { printed: "“2, 5” before F_IB", used: "2.5", why: It is a decimal comma. }
    examples:
      - from: spoon-bow-hull
        given: { x_from_aft: 90 }
        expect: { vertical_acceleration: 1.6875 }
        source: separate arithmetic, with F_IB = 10,800 kN
      - from: spoon-bow-hull
        given: { x_from_aft: 30 }
        expect: { vertical_acceleration: 0.675 }
      - from: spoon-bow-hull
        given: { x_from_aft: 0, icebreaking_astern: true }
        expect: { vertical_acceleration: 2.925 }
      - { given: { polar_class: PC6, stem_angle: 85 }, expect: { vertical_acceleration: refer-to-society } }
      - { given: { polar_class: PC5, stem_angle: 25, length: 120, x_from_aft: 121 }, expect: { vertical_acceleration: refer-to-society } }
      - from: spoon-bow-hull
        given: { x_from_aft: 0, double_ended: true }
        expect: { vertical_acceleration: 2.925 }
        source: 2.5 × 10,800 × 1.30 / 12,000

  - id: transverse-acceleration
    clause: "Sec 3, 6.2.3"
    title: Transverse impact acceleration
    values:
      transverse_acceleration:
        title: Transverse impact acceleration
        symbol: a_t
        unit: m/s²
        where:
          F_aft: { title: Factor at the aft end, symbol: F_AE, formula: "runs_astern ? 1.50 : 0.50" }
          F_xT: { title: Factor along the hull, formula: "interpolate(x_from_aft / length, 0, F_aft, 0.5, 0.25, 1, 1.50)" }
        cases:
          - when: x_from_aft > length
            refer: the point lies forward of the fore end, where no factor is given
          - formula: 3 * bow_force * F_xT / displacement
    examples:
      - from: finer-bow
        given: { x_from_aft: 90 }
        expect: { transverse_acceleration: 1.284675 }
        source: separate arithmetic, with F_Bow = 5872.80 kN
      - from: finer-bow
        given: { x_from_aft: 30 }
        expect: { transverse_acceleration: 0.550575 }
      - from: finer-bow
        given: { x_from_aft: 0, icebreaking_astern: true }
        expect: { transverse_acceleration: 2.2023 }
      - from: finer-bow
        given: { displacement: 4000, x_from_aft: 60 }
        expect: { transverse_acceleration: 0.628798 }
        source: separate arithmetic; the force uses 5000 t, and the ship's own mass divides it
      - { given: { polar_class: PC5, length: 120, x_from_aft: 121 }, expect: { transverse_acceleration: refer-to-society } }
      - from: finer-bow
        given: { x_from_aft: 0, double_ended: true }
        expect: { transverse_acceleration: 2.2023 }
        source: 3 × 5872.80 × 1.50 / 12,000

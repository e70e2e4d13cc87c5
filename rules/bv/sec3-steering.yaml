format: 1
topic: machinery/steering
applies: { polar_rules_apply: true, rudder_steering: true }
clauses:
  - id: rudder-stops
    clause: "Sec 3, 4.1.1"
    title: Rudder stops
    checks:
      rudder_stops: { title: Rudder stops, manual: Stops take the design ice force on the rudder and leave the steering system unharmed. }
    examples:
      - { given: { polar_class: PC5 }, checks: { rudder_stops: manual } }
      - { given: { polar_class: PC5, rudder_steering: false }, checks: { rudder_stops: not-applicable } }

  - id: holding-torque
    clause: "Sec 3, 4.2.1"
    title: Holding torque of the rudder actuator
    text: The actuator holds the open-water torque, found for a speed of at most 18 kn, times the factor in Tab 3.
    refers_to: NR467, Pt B, Ch 12, Sec 1, [2.1.3]
    values:
      required_holding_torque:
        title: Required holding torque
        symbol: M_hold
        unit: kN·m
        where:
          M_ow:
            title: Open-water rudder torque
            unit: kN·m
            not_held: NR467, Pt B, Ch 12, Sec 1, [2.1.3]
            stand_in: open_water_rudder_torque
        formula: steering_factors(machinery_class) * M_ow
    checks:
      holding_torque:
        title: Holding torque
        unit: kN·m
        # A ship that says nothing of its actuator lacks inputs, like the rest of its machinery, rather than a text.
        when: given(actuator_holding_torque) or known(actuator_holding_torque, open_water_rudder_torque)
        actual: actuator_holding_torque
        at_least: required_holding_torque
    examples:
      - given: { polar_class: PC2, open_water_rudder_torque: 200, actuator_holding_torque: 999 }
        expect: { required_holding_torque: 1000 }
        checks: { holding_torque: fail }
        source: Tab 3
      - given: { polar_class: PC3, open_water_rudder_torque: 200, actuator_holding_torque: 600 }
        expect: { required_holding_torque: 600 }
        checks: { holding_torque: pass }
      - { given: { polar_class: PC5, machinery_polar_class: PC6, open_water_rudder_torque: 200 }, expect: { required_holding_torque: 300 } }
      - { given: { polar_class: PC5, actuator_holding_torque: 600 }, checks: { holding_torque: not-held } }
      - { given: { polar_class: PC5 }, checks: { holding_torque: missing-input } }

  - id: actuator-pressure
    clause: "Sec 3, 4.2.2"
    title: Design pressure of the rudder actuator
    text: The actuator's scantlings rest on 1.25 times its greatest working pressure at the holding torque.
    applies: { hydraulic_steering: true }
    values:
      required_actuator_pressure: { title: Least design pressure of the actuator, symbol: p_D, unit: bar, formula: 1.25 * actuator_working_pressure }
    checks:
      actuator_pressure: { title: Actuator design pressure, unit: bar, actual: actuator_design_pressure, at_least: required_actuator_pressure }
    examples:
      - given: { polar_class: PC5, hydraulic_steering: true, actuator_working_pressure: 180, actuator_design_pressure: 225 }
        expect: { required_actuator_pressure: 225 }
        checks: { actuator_pressure: pass }
      - given: { polar_class: PC5, hydraulic_steering: true, actuator_working_pressure: 180, actuator_design_pressure: 220 }
        checks: { actuator_pressure: fail }

  - id: torque-relief
    clause: "Sec 3, 4.2.3"
    title: Torque relief
    text: >-
      Relief lets the rudder be turned at the speed in Tab 4 without undue pressure. Ordinary relief is enough where the
      rudder and actuator can bear such rapid loads.
    refers_to: NR467, Pt C, Ch 1, Sec 11, [2.6.5]
    values:
      required_relief_speed: { title: Turning speed for the torque relief, unit: deg/s, formula: relief_speeds(machinery_class) }
    checks:
      torque_relief:
        title: Torque relief speed
        unit: deg/s
        when: not withstands_rapid_turning
        otherwise: the rudder and actuator bear rapid loads, so ordinary relief is enough
        actual: relief_turning_speed
        at_least: required_relief_speed
    examples:
      - { given: { polar_class: PC1, relief_turning_speed: 8 }, expect: { required_relief_speed: 10 }, checks: { torque_relief: fail }, source: Tab 4 }
      - { given: { polar_class: PC5, relief_turning_speed: 8 }, expect: { required_relief_speed: 7.5 }, checks: { torque_relief: pass } }
      - given: { polar_class: PC7, withstands_rapid_turning: true }
        expect: { required_relief_speed: 6 }
        checks: { torque_relief: not-applicable }

  - id: fast-torque-relief
    clause: "Sec 3, 4.2.4"
    title: Fast-acting torque relief of an icebreaker
    text: >-
      An icebreaker also has fast relief, for a rudder driven hard against its stops. At the speed in Tab 5, with the
      oil at its coldest, hydraulic pressure stays within 115% of the safety valves' setting. Other kinds of gear give
      equal protection.
    applies: { icebreaker: true }
    values:
      required_fast_relief_speed: { title: Turning speed for the fast-acting relief, unit: deg/s, formula: fast_relief_speeds(machinery_class) }
      allowed_relief_pressure:
        title: Highest pressure during fast relief
        unit: bar
        cases:
          - { when: not hydraulic_steering, not_applicable: the steering gear is not hydraulic }
          - formula: 1.15 * safety_valve_pressure
    checks:
      fast_relief_speed: { title: Fast relief speed, unit: deg/s, actual: fast_relief_turning_speed, at_least: required_fast_relief_speed }
      fast_relief_peak:
        title: Pressure during fast relief
        unit: bar
        applies: { hydraulic_steering: true }
        actual: fast_relief_pressure
        at_most: allowed_relief_pressure
      equivalent_fast_relief:
        title: Fast relief of gear that is not hydraulic
        applies: { hydraulic_steering: false }
        manual: The relief is shown to protect the actuator as well as a hydraulic one would.
      steering_regained: { title: Steering after relief, manual: Steering comes back quickly once the fast relief has acted. }
    examples:
      - given:
          { polar_class: PC4, icebreaker: true, hydraulic_steering: true, fast_relief_turning_speed: 20,
            safety_valve_pressure: 200, fast_relief_pressure: 230 }
        expect: { required_fast_relief_speed: 20, allowed_relief_pressure: 230 }
        checks: { fast_relief_speed: pass, fast_relief_peak: pass, equivalent_fast_relief: not-applicable, steering_regained: manual }
        source: Tab 5
      - given:
          { polar_class: PC2, icebreaker: true, hydraulic_steering: true, fast_relief_turning_speed: 20,
            safety_valve_pressure: 200, fast_relief_pressure: 231 }
        expect: { required_fast_relief_speed: 40 }
        checks: { fast_relief_speed: fail, fast_relief_peak: fail }
      - given: { polar_class: PC6, icebreaker: true, hydraulic_steering: false }
        expect: { required_fast_relief_speed: 15, allowed_relief_pressure: not-applicable }
        checks: { fast_relief_peak: not-applicable, equivalent_fast_relief: manual }
      - { given: { polar_class: PC1 }, checks: { fast_relief_speed: not-applicable } }

format: 1
topic: machinery/propulsion/propellers
for: propulsion_line
# Expected values are from separate arithmetic.
clauses:
  - id: propulsion-design-principle
    clause: "6.6.1"
    title: Design principle
    text: The line is built as a pyramid of strength, so that losing a blade does no serious harm to any other part.
    checks:
      pyramid_strength:
        title: The given stresses cover every part of the line
        manual: >-
          The stresses given for the boss, the pitch mechanism and the shaft are those of the part with the least safety factor,
          under the loads of 6.5 computed here. Blade bolts, the propeller's fitting, bearings, couplings, flanges and seals are
          among those parts, and axial force, bending and torsion are combined where that matters.
    examples:
      - { from: open-propeller, checks: { pyramid_strength: manual } }

  - id: propeller-hub
    clause: "6.6.3"
    title: Propeller bossing and CP mechanism
    text: The blade bolts, the boss, its fitting on the shaft and the pitch mechanism all exceed these safety factors.
    values:
      has_pitch_mechanism:
        title: The line has a pitch mechanism
        internal: true
        formula: >-
          given(mechanism_extreme_stress) or given(mechanism_fatigue_stress) or given(mechanism_failure_stress)
          or line_pitch_type == "controllable"
    checks:
      boss_strength:
        title: Safety factor of the boss against yield
        actual: boss_yield_stress / boss_extreme_stress
        above: "1.3"
      boss_fatigue:
        title: Safety factor of the boss against fatigue
        actual: boss_fatigue_strength / boss_fatigue_stress
        above: "1.5"
      boss_blade_failure:
        title: Safety factor of the boss when a blade fails
        actual: boss_yield_stress / boss_failure_stress
        above: "1.0"
      mechanism_strength:
        title: Safety factor of the pitch mechanism against yield
        when: has_pitch_mechanism
        otherwise: the pitch is fixed
        actual: mechanism_yield_stress / mechanism_extreme_stress
        above: "1.3"
      mechanism_fatigue:
        title: Safety factor of the pitch mechanism against fatigue
        when: has_pitch_mechanism
        otherwise: the pitch is fixed
        actual: mechanism_fatigue_strength / mechanism_fatigue_stress
        above: "1.5"
      mechanism_blade_failure:
        title: Safety factor of the pitch mechanism when a blade fails
        when: has_pitch_mechanism
        otherwise: the pitch is fixed
        actual: mechanism_yield_stress / mechanism_failure_stress
        above: "1.0"
    examples:
      - from: open-propeller
        given: { boss_yield_stress: 390, boss_extreme_stress: 300, boss_failure_stress: 390, boss_fatigue_strength: 90, boss_fatigue_stress: 60 }
        checks: { boss_strength: fail, boss_fatigue: fail, boss_blade_failure: fail }
      - from: open-propeller
        given: { boss_yield_stress: 391, boss_extreme_stress: 300, boss_failure_stress: 390, boss_fatigue_strength: 91, boss_fatigue_stress: 60 }
        checks: { boss_strength: pass, boss_fatigue: pass, boss_blade_failure: pass }
      - from: open-propeller
        given: { mechanism_yield_stress: 390, mechanism_extreme_stress: 300, mechanism_failure_stress: 390, mechanism_fatigue_strength: 90, mechanism_fatigue_stress: 60 }
        checks: { mechanism_strength: fail, mechanism_fatigue: fail, mechanism_blade_failure: fail }
      - from: open-propeller
        given: { mechanism_yield_stress: 391, mechanism_extreme_stress: 300, mechanism_failure_stress: 390, mechanism_fatigue_strength: 91, mechanism_fatigue_stress: 60 }
        checks: { mechanism_strength: pass, mechanism_fatigue: pass, mechanism_blade_failure: pass }
      - { from: ducted-propeller, given: { mechanism_yield_stress: 390, mechanism_extreme_stress: 310 }, checks: { mechanism_strength: fail } }
      - { from: ducted-propeller, checks: { mechanism_strength: not-applicable, boss_strength: missing-input } }

  - id: shaft-line
    clause: "6.6.4"
    title: Propulsion shaft line
    text: Shafts, bearings, couplings, flanges and seals bear the loads of 6.5 with at least these safety factors.
    checks:
      shaft_torque: { title: Torque that the shaft is designed for, unit: kN·m, actual: shaft_design_torque, at_least: peak_torque }
      shaft_thrust: { title: Thrust that the shaft is designed for, unit: kN, actual: shaft_design_thrust, at_least: design_thrust }
      shaft_strength:
        title: Safety factor of the shaft against yield
        actual: shaft_yield_stress / shaft_extreme_stress
        at_least: "1.3"
      shaft_fatigue:
        title: Safety factor of the shaft against fatigue
        actual: shaft_fatigue_strength / shaft_fatigue_stress
        at_least: "1.5"
      shaft_blade_failure:
        title: Safety factor of the shaft when a blade fails
        actual: shaft_yield_stress / shaft_failure_stress
        at_least: "1.0"
    examples:
      - from: open-propeller
        given: { shaft_yield_stress: 390, shaft_extreme_stress: 300, shaft_failure_stress: 390, shaft_fatigue_strength: 90, shaft_fatigue_stress: 60 }
        checks: { shaft_strength: pass, shaft_fatigue: pass, shaft_blade_failure: pass }
      - from: open-propeller
        given: { shaft_yield_stress: 389, shaft_extreme_stress: 300, shaft_failure_stress: 390, shaft_fatigue_strength: 89, shaft_fatigue_stress: 60 }
        checks: { shaft_strength: fail, shaft_fatigue: fail, shaft_blade_failure: fail }
      - from: open-propeller
        given: { torsional_resonance: true, nominal_torque: 430, simulated_torque: 700, shaft_design_torque: 1100, shaft_design_thrust: 2400 }
        checks: { shaft_torque: fail, shaft_thrust: pass }

  - id: shaft-components
    clause: "6.6.4.1"
    title: Shafts and shafting components
    text: The failure of a blade yields no shaft or component, in bending or in torsion, with the loads combined where that matters.
    treatment: definition
    see: [shaft-line]

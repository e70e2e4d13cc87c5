format: 1
topic: machinery/starting
applies: { polar_rules_apply: true }
clauses:
  - id: bollard-start
    clause: "Sec 3, 5.1.1"
    title: Engines at bollard
    checks:
      bollard_start: { title: Starting at bollard, manual: The engines can start and drive the propeller with the ship held still. }
    examples:
      - { given: { polar_class: PC5 }, checks: { bollard_start: manual } }

  - id: full-pitch
    clause: "Sec 3, 5.1.2"
    title: Controllable pitch at its stops
    applies: { controllable_pitch: true }
    checks:
      full_pitch_operation: { title: Running at full pitch, manual: The plant can run with the blades against their mechanical stops at full pitch. }
    examples:
      - { given: { polar_class: PC5, controllable_pitch: true }, checks: { full_pitch_operation: manual } }
      - { given: { polar_class: PC5, controllable_pitch: false }, checks: { full_pitch_operation: not-applicable } }

  - id: air-receivers
    clause: "Sec 3, 5.2.1"
    title: Capacity of the air receivers
    text: One charge gives 12 starts in a row for an engine that is reversed to go astern, and 6 for any other.
    applies: { air_starting: true }
    values:
      required_starts: { title: Required starts on one charge, formula: "reversing_engine ? 12 : 6" }
    checks:
      starting_air: { title: Starts on one charge, actual: consecutive_starts, at_least: required_starts }
    examples:
      - { given: { polar_class: PC5, reversing_engine: true, consecutive_starts: 11 }, expect: { required_starts: 12 }, checks: { starting_air: fail } }
      - { given: { polar_class: PC5, reversing_engine: false, consecutive_starts: 6 }, expect: { required_starts: 6 }, checks: { starting_air: pass } }
      - { given: { polar_class: PC5, air_starting: false }, checks: { starting_air: not-applicable } }

  - id: other-air-users
    clause: "Sec 3, 5.2.2"
    title: Other uses of the air receivers
    applies: { air_starting: true }
    checks:
      spare_air_capacity: { title: Air for other uses, manual: Any other use of the starting air has its own added capacity in the receivers. }
    examples:
      - { given: { polar_class: PC5 }, checks: { spare_air_capacity: manual } }

  - id: air-compressors
    clause: "Sec 3, 5.2.3"
    title: Capacity of the air compressors
    text: The compressors fill the empty receivers in an hour, or in half an hour for classes 1 to 6 with a reversing engine.
    applies: { air_starting: true }
    values:
      allowed_charging_time:
        title: Longest time to charge the air receivers
        unit: h
        formula: 'reversing_engine and machinery_class != "PC7" ? 0.5 : 1'
    checks:
      air_charging: { title: Time to charge the air receivers, unit: h, actual: air_charging_time, at_most: allowed_charging_time }
    examples:
      - given: { polar_class: PC6, reversing_engine: true, air_charging_time: 0.6 }
        expect: { allowed_charging_time: 0.5 }
        checks: { air_charging: fail }
      - given: { polar_class: PC7, reversing_engine: true, air_charging_time: 0.6 }
        expect: { allowed_charging_time: 1 }
        checks: { air_charging: pass }
      - { given: { polar_class: PC1, reversing_engine: false }, expect: { allowed_charging_time: 1 } }

  - id: emergency-power-heating
    clause: "Sec 3, 5.3.1"
    title: Heating of emergency power units
    checks:
      emergency_power_heating:
        title: Heating of emergency power units
        manual: Heating lets a cold emergency power unit start readily at the ambient temperature of the class.
    examples:
      - { given: { polar_class: PC5 }, checks: { emergency_power_heating: manual } }

  - id: emergency-power-starting
    clause: "Sec 3, 5.3.2"
    title: Starting of emergency power units
    text: >-
      Stored energy gives three starts in a row at the design temperature. A second source gives three more inside 30
      minutes, unless starting by hand is shown to work.
    checks:
      emergency_starting: { title: Emergency starts from stored energy, actual: emergency_starts, at_least: 3 }
      emergency_reserve_starting:
        title: Emergency starts from a second source
        when: not emergency_hand_starting
        otherwise: starting by hand is shown to work
        actual: emergency_reserve_starts
        at_least: 3
      emergency_energy_protected:
        title: Stored starting energy protected
        manual: Automatic starting cannot drain the stored energy, or there is a second, independent way to start.
    examples:
      - given: { polar_class: PC5, emergency_starts: 3, emergency_reserve_starts: 2 }
        checks: { emergency_starting: pass, emergency_reserve_starting: fail, emergency_energy_protected: manual }
      - given: { polar_class: PC5, emergency_starts: 2, emergency_hand_starting: true }
        checks: { emergency_starting: fail, emergency_reserve_starting: not-applicable }

format: 1
topic: inputs
clauses:
  - id: pitch
    clause: Input check
    title: Pitch of the propeller
    derives:
      controllable_pitch: { from: propeller_type, formula: propeller_type == "controllable" }
      propeller_type: { from: controllable_pitch, formula: 'controllable_pitch ? "controllable" : "fixed"' }
    checks:
      pitch_agrees:
        title: Controllable pitch against the propeller's type
        fields: [controllable_pitch, propeller_type]
        holds: controllable_pitch == (propeller_type == "controllable")
        reason: &one Both state one fact. Correct one, or leave it out.
    examples:
      - { given: { propeller_type: fixed }, expect: { controllable_pitch: false } }
      - { given: { controllable_pitch: true }, expect: { propeller_type: controllable } }
      - { given: { controllable_pitch: false, propeller_type: controllable }, checks: { pitch_agrees: fail } }

  - id: screws
    clause: Input check
    title: Number of propellers
    text: A double-ended ship may have one propeller at each end.
    values:
      several_screws: { formula: "propellers > (double_ended ? 2 : 1)" }
    derives:
      side_propellers:
        from: propellers
        cases:
          - { when: several_screws, formula: "true" }
          - not_applicable: the propellers may all lie on the centreline
    checks:
      screws_agree:
        title: Side propellers against the number of propellers
        fields: [side_propellers, propellers]
        holds: "side_propellers ? propellers > 1 : not several_screws"
        reason: *one
    examples:
      - { given: { propellers: 2 }, expect: { side_propellers: true } }
      - { given: { propellers: 2, side_propellers: false }, checks: { screws_agree: fail } }
      - { given: { propellers: 2, side_propellers: false, double_ended: true }, checks: { screws_agree: pass } }

  - id: end-fixity
    clause: Input check
    title: Fixity of a frame's ends
    text: A continuous frame has two fixed ends too. Of the two conditions that fit, it is the one that asks for more.
    for: frame
    values:
      ends_of_condition: { formula: 'end_condition == "simply supported" ? 0 : end_condition == "one fixed" ? 1 : 2' }
    derives:
      fixed_ends: { from: end_condition, formula: ends_of_condition }
      end_condition:
        from: fixed_ends
        formula: 'fixed_ends == 0 ? "simply supported" : fixed_ends == 1 ? "one fixed" : "continuous"'
    checks:
      end_fixity:
        title: Fixed ends against the end condition
        fields: [fixed_ends, end_condition]
        holds: fixed_ends == ends_of_condition
        reason: *one
    examples:
      - { given: { end_condition: one fixed }, expect: { fixed_ends: 1 } }
      - { given: { fixed_ends: 2 }, expect: { end_condition: continuous } }
      - { given: { fixed_ends: 2, end_condition: both fixed }, checks: { end_fixity: pass } }
      - { given: { fixed_ends: 0, end_condition: both fixed }, checks: { end_fixity: fail } }

  - id: cold
    clause: Input check
    title: Two measures of the cold
    checks:
      lowest_temperatures:
        title: Lowest external temperature against the mean daily low
        fields: [lowest_external_temperature, lowest_mdlt]
        holds: lowest_external_temperature <= lowest_mdlt
        reason: The lowest temperature is no warmer than a mean of daily lows. Correct one.
    examples:
      - { given: { lowest_external_temperature: -10, lowest_mdlt: -24 }, checks: { lowest_temperatures: fail } }
      - { given: { lowest_external_temperature: -35, lowest_mdlt: -24 }, checks: { lowest_temperatures: pass } }

  - id: switched-off
    clause: Input check
    title: Figures of a feature that the ship says it lacks
    text: The ship's word prevails, so that a feature can be switched off for a trial. The result says what that leaves out.
    checks:
      shallow_water_off: &off
        title: Speed in shallow water, which the ship does not navigate
        fields: [shallow_water, shallow_water_speed]
        when: not shallow_water
        where: { said: { formula: "true", assume: "shallow_water is false, so shallow_water_speed sets no load." } }
        holds: said
      astern_off:
        <<: *off
        title: Stern stations of a ship that does not run astern
        fields: [icebreaking_astern, stern_stations.x_from_aft]
        when: not astern
        where: { said: { formula: "true", assume: "icebreaking_astern is false, so stern_stations set no load." } }
      rudder_off:
        <<: *off
        title: Rudder plating of a ship with no rudder
        fields: [rudder_steering, rudder_plate_thickness]
        when: not rudder_steering
        where: { said: { formula: "true", assume: "rudder_steering is false, so rudder_plate_thickness is not checked." } }
    examples:
      - given:
          { shallow_water: false, shallow_water_speed: 8, rudder_steering: false, rudder_plate_thickness: 8,
            icebreaking_astern: false, stern_stations: [{ id: A, x_from_aft: 3 }] }
        checks: { shallow_water_off: pass, astern_off: pass, rudder_off: pass }

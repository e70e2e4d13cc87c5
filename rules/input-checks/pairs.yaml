format: 1
topic: inputs
clauses:
  - id: pitch
    clause: Input check
    title: Pitch of the propeller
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
    examples:
      - { given: { propellers: 2 }, expect: { side_propellers: true } }
      - { given: { propellers: 2, side_propellers: false }, checks: { screws_agree: fail } }
      - { given: { propellers: 2, side_propellers: false, double_ended: true }, checks: { screws_agree: not-applicable } }

  - id: end-fixity
    clause: Input check
    title: Fixity of a frame's ends
    text: A continuous frame has two fixed ends too. Of the two conditions that fit, it is the one that asks for more.
    for: frame
    values:
      ends_of_condition: { formula: 'end_condition == "simply supported" ? 0 : end_condition == "one fixed" ? 1 : 2' }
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

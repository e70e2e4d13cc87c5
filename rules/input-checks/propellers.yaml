# The bounds are wide on purpose: they catch a slipped decimal point or unit, and pass any propeller that works.
format: 1
topic: inputs
for: propulsion_line
clauses:
  - id: propeller-shape
    clause: Input check
    title: A propeller's proportions
    values:
      D: { title: Diameter, unit: m, formula: rulebook.line_diameter }
    checks:
      hub_ratio:
        title: Hub against the propeller's diameter
        fields: [hub_diameter]
        alongside: [propeller_diameter, ship.propeller_diameter]
        holds: 0.1 <= hub_diameter / D <= 0.55
        reason: A hub takes between a tenth and about half of the diameter.
      pitch_ratio:
        title: Pitch against the propeller's diameter
        fields: [pitch]
        alongside: [propeller_diameter, ship.propeller_diameter]
        holds: 0.4 <= pitch / D <= 2.2
        reason: The pitch lies between 0.4 and 2.2 diameters. Give it in metres, not as a ratio.
      tip_speed:
        title: Speed against the propeller's diameter
        fields: [nominal_speed]
        alongside: [propeller_diameter, ship.propeller_diameter]
        holds: 10 <= pi * nominal_speed * D <= 70
        reason: Blade tips move at 10 to 70 m/s. Give the speed of the propeller, not of the engine.
      root_outside_hub:
        title: Root section against the hub
        fields: [root_radius, hub_diameter]
        holds: 2 * root_radius >= hub_diameter
        reason: The root section lies inside the hub.
      root_proportions:
        title: Root section against the propeller's diameter
        fields: [root_chord, root_thickness]
        alongside: [propeller_diameter, ship.propeller_diameter]
        holds: root_thickness <= 0.6 * root_chord and root_chord <= 0.6 * D
        reason: No blade has so large a root section. Chord and thickness are in metres.
      chord_for_area:
        title: Chord at 0.7R against the blade area
        fields: [chord_07, expanded_area_ratio, blades]
        alongside: [propeller_diameter, ship.propeller_diameter]
        holds: 0.9 <= chord_07 * blades / (expanded_area_ratio * D) <= 5
        reason: The chord at 0.7R is about 2.2 D · EAR / Z. The area ratio is that of all blades together.
      chords_agree:
        title: Chord at 0.8R against that at 0.7R
        fields: [leading_chord_08, trailing_chord_08, chord_07]
        holds: 0.5 <= (leading_chord_08 + trailing_chord_08) / chord_07 <= 1.8
        reason: The two parts add up to the chord at 0.8R, which is near that at 0.7R.
      blade_strength_order:
        title: Tensile strength against the yield stress
        fields: [tensile_strength, yield_stress]
        holds: tensile_strength >= yield_stress
        reason: A metal yields before it breaks.
      blade_fatigue_order:
        title: Fatigue strength against the tensile strength
        fields: [fatigue_strength, tensile_strength]
        holds: fatigue_strength <= 0.5 * tensile_strength
        reason: In sea water, no blade metal keeps half of its strength for 10⁸ cycles.
    examples:
      - under: fsicr
        from: open-propeller
        given: { fatigue_strength: 110, chord_07: 1.55, leading_chord_08: -0.1, trailing_chord_08: 1.6 }
        checks:
          { chord_for_area: pass, chords_agree: pass, hub_ratio: pass, pitch_ratio: pass, tip_speed: pass, root_outside_hub: pass,
            root_proportions: pass, blade_strength_order: pass, blade_fatigue_order: pass }
      - under: fsicr
        from: open-propeller
        given:
          { hub_diameter: 3, pitch: 0.96, nominal_speed: 12, root_chord: 3, yield_stress: 700, fatigue_strength: 400, chord_07: 0.155,
            leading_chord_08: 0.6, trailing_chord_08: 0.9 }
        checks:
          { chord_for_area: fail, chords_agree: fail, hub_ratio: fail, pitch_ratio: fail, tip_speed: fail, root_outside_hub: fail,
            root_proportions: fail, blade_strength_order: fail, blade_fatigue_order: fail }

  - id: propeller-loads-agree
    clause: Input check
    title: A line's stated loads against each other
    values:
      least_ice_response:
        title: Half of the ice torque that inertia alone passes to the shaft
        unit: kN·m
        formula: "0.5 * rulebook.ice_torque * (given(engine_side_inertia) and given(total_inertia) ? engine_side_inertia / total_inertia : 0.1)"
    checks:
      bollard_speed_agrees:
        title: Bollard speed against the nominal speed
        fields: [bollard_speed, nominal_speed]
        holds: bollard_speed >= 0.6 * nominal_speed
        reason: &bollard No propeller at full power in bollard condition falls this far short of running free.
      bollard_pitch_agrees:
        title: Bollard pitch against the pitch
        fields: [bollard_pitch, pitch]
        holds: bollard_pitch >= 0.4 * pitch
        reason: *bollard
      bollard_thrust_agrees:
        title: Bollard thrust against the nominal thrust
        fields: [bollard_thrust, nominal_thrust]
        holds: bollard_thrust >= 0.6 * nominal_thrust
        reason: *bollard
      engine_torque_agrees:
        title: Greatest torque against the nominal torque
        fields: [nominal_torque]
        alongside: [greatest_engine_torque, motor_peak_torque]
        where:
          # Only a diesel that a fixed propeller holds below its speed falls short of its rated torque.
          share: 'rulebook.line_pitch_type == "fixed" and drive == "diesel" ? 0.6 : 0.95'
        holds: >-
          (not given(greatest_engine_torque) or greatest_engine_torque >= share * nominal_torque)
          and (not given(motor_peak_torque) or motor_peak_torque >= nominal_torque)
        reason: Reduce every torque to the speed of the propeller shaft.
      thrust_for_torque:
        title: Thrust against the torque
        fields: [nominal_thrust, nominal_torque]
        holds: 1.5 <= nominal_thrust * D / nominal_torque <= 20
        reason: No propeller of this diameter gives this thrust for this torque. Look for a wrong unit.
      inertia_order:
        title: Inertia on the engine's side against the whole
        fields: [engine_side_inertia, total_inertia]
        holds: 0.02 * total_inertia <= engine_side_inertia < total_inertia
        reason: The engine's side is a fair part of the whole. Reduce both to the speed of the propeller shaft.
      simulated_torque_possible:
        title: Simulated torque against the loads that excite it
        unit: kN·m
        fields: [simulated_torque]
        alongside: [simulation_has_mean_torque, engine_side_inertia, total_inertia]
        where:
          mean: { unit: kN·m, formula: "given(nominal_torque) ? min(nominal_torque, rulebook.engine_torque) : rulebook.engine_torque" }
        actual: simulated_torque
        at_least: "(simulation_has_mean_torque ? mean : 0) + least_ice_response"
        reason: The response cannot be this small. Look for a wrong unit, or a mean torque that is left out.
      harmonic_response_possible:
        title: Frequency domain response against the loads that excite it
        unit: kN·m
        fields: [first_order_response, second_order_response, excitation_case]
        alongside: [engine_side_inertia, total_inertia]
        actual: rulebook.frequency_domain_torque - rulebook.engine_torque - vibratory_torque
        at_least: least_ice_response
        reason: The ice adds more torque than this. Give the response to the excitation case that governs.
      two_stroke_agrees:
        title: A direct two-stroke drive against the prime mover
        fields: [direct_two_stroke, drive]
        alongside: [vibratory_torque]
        when: direct_two_stroke
        holds: drive == "diesel" and (not given(vibratory_torque) or vibratory_torque > 0)
        reason: A two-stroke engine is a diesel, and its firing makes the shaft vibrate.
      failure_load_possible:
        title: Analysed failure load against the formula
        unit: kN
        fields: [analysed_failure_load]
        alongside: [root_chord, root_thickness]
        without: analysed_failure_load
        actual: analysed_failure_load
        at_least: 0.5 * rulebook.blade_failure_load
        reason: &refines An analysis refines the formula, and does not halve it.
      failure_torque_possible:
        title: Analysed spindle torque of a failure against the formula
        unit: kN·m
        fields: [analysed_failure_spindle_torque]
        alongside: [leading_chord_08, trailing_chord_08]
        without: analysed_failure_spindle_torque
        actual: analysed_failure_spindle_torque
        at_least: 0.5 * rulebook.failure_spindle_torque
        reason: *refines
      fe_stress_possible:
        title: Stress by finite elements against the stress at the root
        unit: N/mm²
        fields: [blade_fe_stress]
        alongside: [root_chord, root_thickness, root_radius, baltic_class]
        actual: blade_fe_stress
        at_least: 0.3 * rulebook.blade_stress
        reason: Give the greatest stress of any load case, in N/mm².
      part_strength_order:
        title: Fatigue strengths against the yield stresses
        fields: [shaft_fatigue_strength, shaft_yield_stress]
        alongside: [boss_fatigue_strength, boss_yield_stress, mechanism_fatigue_strength, mechanism_yield_stress]
        holds: >-
          shaft_fatigue_strength < shaft_yield_stress and boss_fatigue_strength < boss_yield_stress
          and (not given(mechanism_fatigue_strength) or mechanism_fatigue_strength < mechanism_yield_stress)
        reason: A part's fatigue strength lies under its yield stress.
      principal_stress_possible:
        title: Principal stresses against the stress at the root
        unit: N/mm²
        fields: [forward_principal_stress, backward_principal_stress]
        actual: max(abs(forward_principal_stress), abs(backward_principal_stress))
        at_least: 0.3 * rulebook.blade_stress
        reason: Give the stresses at the place where they swing most.
    examples:
      - under: fsicr
        from: open-propeller
        given:
          { bollard_speed: 2, bollard_pitch: 3, bollard_thrust: 600, nominal_torque: 430, greatest_engine_torque: 430,
            engine_side_inertia: 14000, total_inertia: 26000, simulated_torque: 700, analysed_failure_load: 3300,
            forward_principal_stress: 190, backward_principal_stress: -130 }
        checks:
          { bollard_speed_agrees: pass, bollard_pitch_agrees: pass, bollard_thrust_agrees: pass, engine_torque_agrees: pass,
            thrust_for_torque: pass, inertia_order: pass, simulated_torque_possible: pass, failure_load_possible: pass,
            principal_stress_possible: pass }
      - under: fsicr
        from: open-propeller
        given:
          { bollard_speed: 1, bollard_pitch: 0.7, bollard_thrust: 60, nominal_torque: 4300, greatest_engine_torque: 430,
            engine_side_inertia: 140, total_inertia: 26000, simulated_torque: 300, simulation_has_mean_torque: true,
            analysed_failure_load: 330, forward_principal_stress: 19, backward_principal_stress: -13 }
        checks:
          { bollard_speed_agrees: fail, bollard_pitch_agrees: fail, bollard_thrust_agrees: fail, engine_torque_agrees: fail,
            thrust_for_torque: fail, inertia_order: fail, simulated_torque_possible: fail, failure_load_possible: fail,
            principal_stress_possible: fail }
      - under: fsicr
        from: open-propeller
        given: &analysed
          { nominal_torque: 430, engine_side_inertia: 14000, total_inertia: 26000, vibratory_torque: 20, direct_two_stroke: true,
            excitation_case: 2, first_order_response: 0, second_order_response: 5, leading_chord_08: 0.6, trailing_chord_08: 0.9,
            analysed_failure_spindle_torque: 1300, blade_fe_stress: 200, shaft_fatigue_strength: 120, shaft_yield_stress: 400,
            boss_fatigue_strength: 105, boss_yield_stress: 640 }
        checks:
          { harmonic_response_possible: pass, two_stroke_agrees: pass, failure_torque_possible: pass, fe_stress_possible: pass,
            part_strength_order: pass }
      - under: fsicr
        from: open-propeller
        given:
          { <<: *analysed, excitation_case: 4, drive: other, analysed_failure_spindle_torque: 130, blade_fe_stress: 20,
            boss_fatigue_strength: 800 }
        checks:
          { harmonic_response_possible: fail, two_stroke_agrees: fail, failure_torque_possible: fail, fe_stress_possible: fail,
            part_strength_order: fail }

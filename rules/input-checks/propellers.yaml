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
        given: { fatigue_strength: 110 }
        checks:
          { hub_ratio: pass, pitch_ratio: pass, tip_speed: pass, root_outside_hub: pass, root_proportions: pass,
            blade_strength_order: pass, blade_fatigue_order: pass }
      - under: fsicr
        from: open-propeller
        given: { hub_diameter: 3, pitch: 0.96, nominal_speed: 12, root_chord: 3, yield_stress: 700, fatigue_strength: 400 }
        checks:
          { hub_ratio: fail, pitch_ratio: fail, tip_speed: fail, root_outside_hub: fail, root_proportions: fail,
            blade_strength_order: fail, blade_fatigue_order: fail }

  - id: propeller-loads-agree
    clause: Input check
    title: A line's stated loads against each other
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
        holds: >-
          (not given(greatest_engine_torque) or greatest_engine_torque >= 0.6 * nominal_torque)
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
        alongside: [simulation_has_mean_torque]
        actual: simulated_torque
        at_least: "simulation_has_mean_torque ? rulebook.engine_torque : 0.05 * rulebook.ice_torque"
        reason: The response cannot be this small. Look for a wrong unit, or a mean torque that is left out.
      failure_load_possible:
        title: Analysed failure load against the formula
        unit: kN
        fields: [analysed_failure_load]
        alongside: [root_chord, root_thickness]
        without: analysed_failure_load
        actual: analysed_failure_load
        at_least: 0.5 * rulebook.blade_failure_load
        reason: An analysis refines the formula, and does not halve it.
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

  - id: lines-agree
    clause: Input check
    title: The propulsion lines against the ship
    checks:
      only_propeller_agrees:
        title: A line's own propeller against the ship's only one
        fields: [ship.propellers]
        alongside: [propeller_diameter, ship.propeller_diameter, propeller_type, ship.propeller_type]
        when: count_of(propulsion_lines) == 1
        holds: >-
          (not given(propeller_diameter) or not given(ship.propeller_diameter) or abs(propeller_diameter / ship.propeller_diameter - 1) <= 0.01)
          and (not given(propeller_type) or not given(ship.propeller_type) or propeller_type == ship.propeller_type)
        reason: The one line listed stands for the ship's propeller. List a line for each propeller that differs.
      wing_lines_listed:
        for: ship
        title: Positions of the lines against the number of propellers
        fields: [propellers, propulsion_lines.position]
        holds: 'count_of(propulsion_lines) <= propellers and (not several_screws or any_of(propulsion_lines, position != "centre"))'
        reason: List no more lines than propellers. Of several propellers, some lie off the centreline.
      line_power_agrees:
        for: ship
        title: Torque and speed of the lines against the engine output
        fields: [engine_output, propellers, propulsion_lines.nominal_torque]
        holds: propellers * max_of(propulsion_lines, 2 * pi * nominal_speed * nominal_torque) >= 0.7 * engine_output
        reason: These lines do not carry the ship's output. Give the torque at the propeller shaft, in kN·m.
    examples:
      - under: fsicr
        from: open-propeller
        given: { propellers: 1, ship.propeller_diameter: 4.6, engine_output: 5400, nominal_torque: 430 }
        checks: { only_propeller_agrees: pass, wing_lines_listed: pass, line_power_agrees: pass }
      - under: fsicr
        from: open-propeller
        given: { propellers: 2, ship.propeller_diameter: 5, engine_output: 5400, nominal_torque: 100 }
        checks: { only_propeller_agrees: fail, wing_lines_listed: fail, line_power_agrees: fail }

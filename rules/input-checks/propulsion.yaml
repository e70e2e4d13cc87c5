format: 1
topic: inputs
for: propulsion_line
clauses:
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
      ship_propeller_listed:
        for: ship
        title: The ship's propeller against those of its lines
        fields: [propeller_diameter, propulsion_lines.position]
        alongside: [propeller_type, propulsion_lines.propeller_diameter, propulsion_lines.propeller_type]
        when: count_of(propulsion_lines) > 1
        holds: >-
          max_of(propulsion_lines, D) >= 0.99 * propeller_diameter
          and (not given(propeller_type) or any_of(propulsion_lines, rulebook.line_pitch_type == ship.propeller_type))
        reason: The engine output depends on the ship's propeller, and no line has one as large, or of its type.
      ship_immersion_listed:
        for: ship
        title: Depth of the ship's propeller against those of its lines
        unit: m
        fields: [propeller_draught, propeller_top_height, propulsion_lines.position]
        alongside: [propulsion_lines.propeller_draught, propulsion_lines.propeller_top_height]
        actual: min_of(propulsion_lines, rulebook.tip_depth)
        at_most: propeller_draught - propeller_top_height + 0.01
        reason: Every line lies deeper than the ship's own figures put its propeller. List that one too, or correct them.
      ship_azimuth_listed:
        for: ship
        title: Azimuthing propulsion against the lines
        fields: [azimuth_propulsion, propulsion_lines.azimuth_propulsion]
        when: azimuth_propulsion
        holds: any_of(propulsion_lines, rulebook.azimuthing)
        reason: The ship has azimuthing propulsion, and none of its lines is azimuthing.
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
      - under: fsicr
        given: &twin
          { propeller_diameter: 4, propeller_type: fixed, propeller_draught: 5, propeller_top_height: 4.2, azimuth_propulsion: true,
            electric_or_hydraulic_drive: true,
            propulsion_lines:
              [{ id: a, position: centre, drive: diesel, azimuth_propulsion: false, propeller_draught: 5.5 },
               { id: b, position: wing, drive: electric, propeller_diameter: 3 }] }
        for: ship
        checks: { ship_propeller_listed: pass, ship_immersion_listed: pass, ship_drive_listed: pass }
      - under: fsicr
        given:
          { <<: *twin,
            propulsion_lines:
              [{ id: a, position: wing, drive: diesel, azimuth_propulsion: false, propeller_draught: 5.5, propeller_diameter: 3 },
               { id: b, position: wing, drive: diesel, azimuth_propulsion: false, propeller_top_height: 3.2, propeller_diameter: 3 }] }
        for: ship
        checks: { ship_propeller_listed: fail, ship_immersion_listed: fail, ship_azimuth_listed: fail, ship_drive_listed: fail }
      - { given: { pulling_propeller: true, propulsion_lines: &pods [{ id: a, position: pulling }] }, checks: { ship_pulling_listed: pass } }
      - { given: { pulling_propeller: false, propulsion_lines: *pods }, checks: { ship_pulling_listed: fail } }

  - id: blade-overrides
    clause: Input check
    title: A blade factor more lenient than the rules' own
    checks:
      root_factor_override:
        title: Root stress factor against the rules' own
        fields: [root_stress_factor]
        without: root_stress_factor
        actual: root_stress_factor
        at_least: rulebook.root_factor
        reason: &lenient This is more lenient than the rules' own figure. Leave it out, or acknowledge it and say where it comes from.
      scatter_factor_override:
        title: Reduction for scatter and size against the rules' own
        fields: [scatter_and_size_factor]
        without: scatter_and_size_factor
        actual: scatter_and_size_factor
        at_most: rulebook.gamma_e
        reason: *lenient
      amplitude_factor_override:
        title: Reduction for variable amplitude against the rules' own
        fields: [variable_amplitude_factor]
        without: variable_amplitude_factor
        actual: variable_amplitude_factor
        at_most: rulebook.gamma_v
        reason: *lenient
      mean_stress_factor_override:
        title: Reduction for mean stress against the rules' own
        fields: [mean_stress_factor]
        without: mean_stress_factor
        actual: mean_stress_factor
        at_most: rulebook.gamma_m
        reason: *lenient
    examples:
      - under: fsicr
        from: open-propeller
        given: { root_stress_factor: 1.6, scatter_and_size_factor: 0.67, variable_amplitude_factor: 0.75, mean_stress_factor: 0.7 }
        checks: { root_factor_override: pass, scatter_factor_override: pass, amplitude_factor_override: pass, mean_stress_factor_override: pass }
      - under: fsicr
        from: open-propeller
        given: { root_stress_factor: 1.5, scatter_and_size_factor: 0.7, variable_amplitude_factor: 0.8, mean_stress_factor: 1 }
        checks: { root_factor_override: fail, scatter_factor_override: fail, amplitude_factor_override: fail, mean_stress_factor_override: fail }

  - id: machinery-agrees
    clause: Input check
    title: Machinery against its labels
    for: ship
    checks:
      propeller_height:
        title: Highest blade tip against the propeller's diameter
        fields: [propeller_top_height, propeller_diameter]
        when: not azimuth_propulsion
        holds: propeller_top_height >= 0.65 * propeller_diameter
        reason: Over a third of this propeller hangs under the baseline. Give the height of its highest tip, not of its shaft.
      line_propeller_height:
        for: propulsion_line
        title: Highest blade tip of a line against its diameter
        fields: [propeller_top_height]
        alongside: [propeller_diameter, ship.propeller_diameter]
        when: not rulebook.azimuthing
        holds: propeller_top_height >= 0.65 * D
        reason: Over a third of this propeller hangs under the baseline. Give the height of its highest tip, not of its shaft.
      cast_iron_agrees:
        for: machinery_part
        title: Nodular cast iron against the material
        fields: [nodular_cast_iron, material]
        holds: not nodular_cast_iron or one_of(material, "other ductile", "other")
        reason: Nodular cast iron is neither steel nor bronze. Its material is "other ductile".
      thruster_position_agrees:
        for: [thruster_impact, thruster_ridge]
        title: Position of a thruster against the number of propellers
        fields: [thruster_position, ship.propellers]
        alongside: [propulsion_lines.position]
        where:
          on_the_wings: >-
            given(propulsion_lines) and any_of(propulsion_lines, rulebook.azimuthing)
            and all_of(propulsion_lines, position == "wing", rulebook.azimuthing)
        when: propellers == 2 and several_screws or on_the_wings
        holds: thruster_position != "aft centreline"
        reason: Twin thrusters lie off the centreline, where the ice strikes them faster.
    examples:
      - given: { propeller_top_height: 4.8, propeller_diameter: 4.6 }
        checks: { propeller_height: pass }
      - given: { propeller_top_height: 2.5, propeller_diameter: 4.6 }
        checks: { propeller_height: fail }
      - { given: { nodular_cast_iron: true, material: other ductile }, checks: { cast_iron_agrees: pass } }
      - { given: { nodular_cast_iron: true, material: steel }, checks: { cast_iron_agrees: fail } }
      - { for: thruster_impact, given: { propellers: 2, thruster_position: aft wing }, checks: { thruster_position_agrees: pass } }
      - { for: thruster_ridge, given: { propellers: 2, thruster_position: aft centreline }, checks: { thruster_position_agrees: fail } }
      - under: fsicr
        for: thruster_impact
        given:
          { propellers: 3, thruster_position: aft centreline,
            propulsion_lines: [{ id: a, position: centre, azimuth_propulsion: false }, { id: b, position: wing, azimuth_propulsion: true }] }
        checks: { thruster_position_agrees: fail }
      - { under: fsicr, from: open-propeller, for: propulsion_line, given: { propeller_top_height: 2.5 }, checks: { line_propeller_height: fail } }

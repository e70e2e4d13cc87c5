format: 1
topic: inputs
clauses:
  - id: overrides
    clause: Input check
    title: A figure more lenient than the rules' own
    text: Some rules let a ship use its own figure. One that lowers the load needs a reason, so it must be acknowledged.
    for: thruster_impact
    checks:
      impact_speed_override:
        title: Speed against the rules' own
        unit: m/s
        fields: [speed]
        without: speed
        actual: speed
        at_least: if_applicable(rulebook.impact_speed, rulebook.v_s)
        reason: &lenient This is more lenient than the rules' own figure. Leave it out, or acknowledge it and say where it comes from.
      ridge_speed_override:
        for: thruster_ridge
        title: Speed against the rules' own
        unit: m/s
        fields: [speed]
        without: speed
        actual: speed
        at_least: rulebook.ridge_speed
        reason: *lenient
      dynamic_factor_override:
        title: Dynamic factor against the rules' own
        fields: [dynamic_factor]
        without: dynamic_factor
        actual: dynamic_factor
        at_least: rulebook.C_DMI
        reason: *lenient
      dynamic_factor_possible:
        title: Dynamic factor
        fields: [dynamic_factor]
        holds: dynamic_factor >= 1
        reason: A factor that magnifies the load is at least 1.
      ice_block_mass_override:
        title: Mass of the ice block against the rules' own
        unit: kg
        fields: [ice_block_mass, use_fsicr_tables]
        without: ice_block_mass
        actual: ice_block_mass
        at_least: rulebook.m_ice
        reason: *lenient
      ice_block_thickness_override:
        title: Thickness of the ice block against the rules' own
        unit: m
        fields: [ice_block_thickness, use_fsicr_tables]
        without: ice_block_thickness
        actual: ice_block_thickness
        at_least: rulebook.block_thickness
        reason: *lenient
      impact_radius_override:
        title: Radius against that of the part's other dimensions
        unit: m
        fields: [radius]
        alongside: [contact_area, nozzle_thickness, nozzle_length, pod_diameter]
        without: radius
        actual: radius
        at_least: 0.99 * rulebook.impact_radius
        reason: *lenient
      friction_angle_override:
        for: ship
        title: Friction angle against the usual one
        unit: deg
        fields: [ice_friction_angle]
        without: ice_friction_angle
        actual: ice_friction_angle
        at_least: ice_friction_angle
        reason: *lenient
    examples:
      - under: fsicr
        for: thruster_impact
        given: { baltic_class: IA, load_case: T1a, thruster_position: bow, speed: 0.1, dynamic_factor: 0.5 }
        checks: { impact_speed_override: fail, dynamic_factor_override: fail, dynamic_factor_possible: fail }
      - under: fsicr
        for: thruster_impact
        given: { baltic_class: IA, load_case: T1a, thruster_position: bow, speed: 8, dynamic_factor: 1.5 }
        checks: { impact_speed_override: pass, dynamic_factor_override: pass }
      - under: fsicr
        for: thruster_ridge
        given: { baltic_class: IA, load_case: T4a, thruster_position: bow, speed: 0.1 }
        checks: { ridge_speed_override: fail }
      - under: classnk
        given: { baltic_class: IA, use_fsicr_tables: true, ice_block_mass: 100, ice_block_thickness: 0.2 }
        checks: { ice_block_mass_override: fail, ice_block_thickness_override: fail }
      - under: fsicr
        given: &nozzle { baltic_class: IA, load_case: T1c, nozzle_thickness: 0.4, ice_block_thickness: 1, radius: 0.15 }
        checks: { impact_radius_override: fail }
        source: √(0.4 × 1.0 / π) is 0.357 m
      - { under: fsicr, given: { <<: *nozzle, radius: 0.36 }, checks: { impact_radius_override: pass } }
      - { under: classnk, given: { <<: *nozzle, contact_area: 0.4 }, checks: { impact_radius_override: fail } }
      - { given: { ice_friction_angle: 5 }, checks: { friction_angle_override: fail } }

  - id: approved-figures
    clause: Input check
    title: An approved figure far under the rules' own
    text: Model tests are made to lower these figures, and the approval is a manual item. They do not halve them.
    checks:
      propulsion_factor_override:
        title: Approved K_e against the rules' own
        fields: [approved_propulsion_factor]
        without: approved_propulsion_factor
        actual: approved_propulsion_factor
        at_least: rulebook.K_e / 2
        reason: &half This is less than half the rules' own figure. Look for a wrong unit, or acknowledge it and name the approval.
      channel_resistance_override:
        for: waterline
        title: Approved channel resistance against the rules' own
        unit: kN
        fields: [approved_channel_resistance]
        without: approved_channel_resistance
        actual: approved_channel_resistance
        at_least: rulebook.channel_resistance / 2
        reason: *half
    examples:
      - under: fsicr
        given: { baltic_class: IA, propellers: 1, propeller_type: controllable, approved_propulsion_factor: 0.9 }
        checks: { propulsion_factor_override: fail }
        source: K_e is 2.03
      - under: fsicr
        given:
          { baltic_class: IA, length_pp: 150, breadth: 25, draught: 9, parallel_length: 70, bow_waterline_area: 500,
            waterline_angle: 24, buttock_angle: 30, approved_channel_resistance: 53 }
        checks: { channel_resistance_override: fail }
        source: R_CH is 529 kN

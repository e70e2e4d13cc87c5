format: 1
topic: machinery/thrusters
for: thruster_impact
applies: { ice_class_ship: true, baltic_class: [IA Super, IA, IB, IC] }
clauses:
  - id: thruster-ice-block
    clause: "8.6.5(2)(a)"
    title: Ice block that strikes a thruster
    text: >-
      The thruster survives a blow from the design ice block at a usual speed in ice. Tables I8.14 and I8.25 to I8.28
      are not held: the ship gives their values, or opts in to the Finnish-Swedish tables.
    refers_to: ClassNK Rules Part I, Tables I8.14 and I8.25 to I8.28
    values:
      m_ice:
        title: Mass of the ice block
        symbol: m_ice
        unit: kg
        internal: true
        cases:
          - when: not given(ice_block_mass) and use_fsicr_tables
            formula: baltic_ice_blocks(baltic_class, "m_ice")
            note: The ice block's mass is from Table 6-17 of the Finnish-Swedish regulations of 2021, in place of ClassNK's Table I8.26.
          - { not_held: "ClassNK Rules Part I, Table I8.26", stand_in: ice_block_mass }
      block_thickness:
        title: Thickness of the ice block
        symbol: H_ice
        unit: m
        internal: true
        cases:
          - when: not given(ice_block_thickness) and use_fsicr_tables
            formula: baltic_ice_blocks(baltic_class, "H_iced")
            note: The ice block's thickness is from Table 6-17 of the Finnish-Swedish regulations of 2021, in place of ClassNK's Table I8.26.
          - { not_held: "ClassNK Rules Part I, Tables I8.14 and I8.26", stand_in: ice_block_thickness }
      C_DMI:
        title: Dynamic magnification factor
        symbol: C_DMI
        internal: true
        cases:
          - when: not given(dynamic_factor) and use_fsicr_tables
            formula: baltic_ice_blocks(baltic_class, "C_DMI")
            note: The magnification factor is from Table 6-17 of the Finnish-Swedish regulations of 2021, in place of ClassNK's Table I8.26.
          - { not_held: "ClassNK Rules Part I, Table I8.26", stand_in: dynamic_factor }
      v_s:
        title: Ship speed at contact
        symbol: v_s
        unit: m/s
        internal: true
        where:
          lateral: one_of(load_case, "T3a", "T3b")
          # The hub leads on a pulling unit and the end cap on a pushing one. A nozzle meets ice head-on with either.
          leading:
            cases:
              - { when: load_case == "T1c", formula: "true" }
              - { when: given(pulling_propeller), formula: 'one_of(load_case, "T2a", "T2b") == pulling_propeller' }
              - formula: "true"
                assume: With no pulling_propeller given, hub and end cap are both struck at the higher speed, that of the main direction.
          along: 'leading ? "main direction" : "reversing"'
          tabulated:
            unit: m/s
            cases:
              - when: thruster_position == "aft centreline"
                formula: >-
                  baltic_centreline_speeds(lateral ? (icebreaking_astern or double_ended ? "transverse stern first" : "transverse bow first") : along,
                  baltic_class)
              - formula: 'baltic_wing_speeds(lateral ? "transverse" : along, baltic_class)'
        cases:
          - when: not given(speed) and use_fsicr_tables
            formula: tabulated
            note: >-
              The speed is from Table 6-18 or 6-19 of the Finnish-Swedish regulations of 2021, in place of ClassNK's
              Tables I8.27 and I8.28. The trailing end takes their row for reversing, which is never below the transverse speed.
          - { not_held: "ClassNK Rules Part I, Tables I8.27 and I8.28", stand_in: speed }
    checks:
      thruster_strength:
        for: ship
        title: Thruster under ice impact
        when: azimuth_propulsion or given(thruster_impacts)
        otherwise: the ship has no azimuthing main propulsor
        manual: The thruster bears the impact load in each case of Table I8.25, and meets 8.6.5(1) and (3) to (5), which are not held.
    examples:
      - for: thruster_impact
        given: { baltic_class: IA, load_case: T1a }
        expect: { m_ice: not-held, block_thickness: not-held, C_DMI: not-held, v_s: not-held }
      - for: thruster_impact
        given: &opted { baltic_class: IA Super, use_fsicr_tables: true, thruster_position: aft centreline, load_case: T1a }
        expect: { m_ice: 8670, block_thickness: 1.17, C_DMI: 1.3, v_s: 6 }
        source: Finnish-Swedish Ice Class Regulations 2021, Tables 6-17 to 6-19
      - for: thruster_impact
        given: { <<: *opted, ice_block_mass: 7000, ice_block_thickness: 1.1, dynamic_factor: 1.5, speed: 4.5 }
        expect: { m_ice: 7000, block_thickness: 1.1, C_DMI: 1.5, v_s: 4.5 }
      - { for: thruster_impact, given: { <<: *opted, pulling_propeller: true }, expect: { v_s: 4 } }
      - { for: thruster_impact, given: { <<: *opted, load_case: T2a, pulling_propeller: true }, expect: { v_s: 6 } }
      - { for: thruster_impact, given: { <<: *opted, load_case: T3a }, expect: { v_s: 3 } }
      - { for: thruster_impact, given: { <<: *opted, load_case: T3a, icebreaking_astern: true }, expect: { v_s: 4 } }
      - { for: thruster_impact, given: { <<: *opted, load_case: T3a, double_ended: true }, expect: { v_s: 4 } }
      - { for: thruster_impact, given: { <<: *opted, load_case: T3b, baltic_class: IC, thruster_position: bow }, expect: { v_s: 3 } }
      - { for: thruster_impact, given: { <<: *opted, load_case: T2a }, expect: { v_s: 6 } }
      - { for: thruster_impact, given: { <<: *opted, load_case: T2a, pulling_propeller: false }, expect: { v_s: 4 } }
      - { for: thruster_impact, given: { <<: *opted, load_case: T1c, pulling_propeller: true }, expect: { v_s: 6 } }
      - { for: ship, given: { baltic_class: IA, azimuth_propulsion: true }, checks: { thruster_strength: manual } }

  - id: thruster-impact
    clause: "8.6.5(2)(b)"
    title: Ice impact load on a thruster
    text: >-
      The struck part is taken as a hemisphere. Any other shape gets the radius of a circle with its contact area, up to
      half the block's thickness.
    values:
      impact_area: { title: Contact area, symbol: A, unit: m², internal: true, formula: contact_area }
      equivalent_radius:
        title: Equivalent radius
        symbol: R_ceq
        unit: m
        internal: true
        formula: min(sqrt(impact_area / pi), block_thickness / 2)
      impact_radius:
        title: Radius of the struck part
        symbol: R_c
        unit: m
        cases:
          - { when: given(radius), formula: radius }
          - { when: 'given(contact_area) or one_of(load_case, "T1c", "T3a", "T3b")', formula: equivalent_radius }
          - formula: radius
      impact_load:
        title: Ice impact load
        symbol: F_ti
        unit: kN
        where:
          F_ti: { unit: kN, formula: C_DMI * 34.5 * impact_radius^0.5 * (m_ice * v_s^2)^0.333 }
        cases:
          - { when: baltic_class == "ID", not_applicable: 8.6 does not cover class ID }
          - when: given(load_case) and one_of(load_case, "T1b", "T2b")
            formula: F_ti
            note: This is the whole of F_ti. Table I8.25, which is not held, says what share acts in a non-symmetric case.
          - formula: F_ti
    examples:
      - given: &impact { baltic_class: IA, load_case: T1a, speed: 5, ice_block_mass: 5460, ice_block_thickness: 1, dynamic_factor: 1.2 }
        expect: { impact_load: missing-input }
      - { given: { <<: *impact, radius: 0.6 }, expect: { impact_load: 1644.66 }, source: separate arithmetic }
      - { given: { <<: *impact, load_case: T1c, contact_area: 0.3 }, expect: { impact_load: 1180.3 } }
      - { given: { <<: *impact, load_case: T2a, contact_area: 2 }, expect: { impact_radius: 0.5 } }
      - { given: { <<: *impact, load_case: T3a, pod_diameter: 0.8 }, until: "2021-1-2", expect: { impact_load: missing-input } }
      - { given: { <<: *impact, baltic_class: ID, radius: 0.6 }, expect: { impact_load: not-applicable } }
      - { given: { <<: *impact, load_case: T1b, radius: 0.6 }, expect: { impact_load: 1644.66 } }
      - { given: *impact, expect: { impact_radius: missing-input } }

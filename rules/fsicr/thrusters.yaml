format: 1
topic: machinery/thrusters
clauses:
  - id: thruster-principle
    clause: "6.6.5.1"
    title: Design principle for azimuthing main propulsors
    text: The thruster body is designed for a block's impact, for entering a ridge and for vibration at blade order.
    values:
      has_thrusters:
        title: The ship has azimuthing main propulsors
        internal: true
        formula: >-
          given(thruster_impacts) or given(thruster_ridges)
          or given(propulsion_lines) and any_of(propulsion_lines, given(azimuth_propulsion) and azimuth_propulsion) or azimuth_propulsion
      has_thruster_nozzle:
        title: A thruster has a nozzle, and so the load case T1c
        internal: true
        formula: has_thrusters and given(propulsion_lines) and any_of(propulsion_lines, azimuthing and given(ducted) and ducted)
      has_lateral_ridge_case:
        title: A thruster is ducted or pushes, and so has the load case T5a
        internal: true
        formula: >-
          has_thruster_nozzle or has_thrusters and not pulling_propeller
          and (not given(propulsion_lines) or any_of(propulsion_lines, azimuthing and position != "pulling"))
    checks:
      thruster_load_cases:
        title: Load cases of the thruster
        when: has_thrusters
        otherwise: &no-thrusters the ship has no azimuthing main propulsion
        manual: >-
          Every case of Tables 6-16 and 6-20 that can strike the unit is listed under thruster_impacts and thruster_ridges,
          and the body also bears the local ice pressure.
      thruster_blade_loss:
        title: Loss of a blade
        when: has_thrusters
        otherwise: *no-thrusters
        manual: The steering mechanism, the mounting and the body are unharmed when a blade bends plastically in its worst position.
    examples:
      - { given: { azimuth_propulsion: true }, checks: { thruster_load_cases: manual, thruster_blade_loss: manual } }
      - { given: { azimuth_propulsion: false }, checks: { thruster_load_cases: not-applicable } }
      - given: { propulsion_lines: [{ id: pod, azimuth_propulsion: true, ducted: false, position: pulling }, { id: shaft, ducted: true, position: centre }] }
        expect: { has_thrusters: true, has_thruster_nozzle: false, has_lateral_ridge_case: false }
      - given: { azimuth_propulsion: true, propulsion_lines: [{ id: unit, ducted: true, position: pulling }] }
        expect: { has_thruster_nozzle: true, has_lateral_ridge_case: true }

  - id: thruster-impact
    clause: "6.6.5.2"
    title: Extreme ice impact loads
    text: >-
      The design block strikes the unit at the tabulated speed, or at the ship's own design speed in ice. The struck part
      counts as a hemisphere; another shape gets an equivalent radius, capped by the block except on a hub or end cap.
    for: thruster_impact
    values:
      H_iced: { title: Thickness of the block, symbol: H_iced, unit: m, internal: true, formula: 'ice_blocks(thruster_class, "H_iced")' }
      m_ice:
        title: Mass of the block
        symbol: m_ice
        unit: kg
        internal: true
        cases:
          - when: given(ice_block_mass) or given(ice_block_thickness)
            formula: ice_blocks(thruster_class, "m_ice")
            note: Table 6-17 fixes the ice block, so a given ice_block_mass or ice_block_thickness is not used.
          - formula: ice_blocks(thruster_class, "m_ice")
      C_DMI:
        title: Dynamic magnification factor
        symbol: C_DMI
        internal: true
        formula: 'given(dynamic_factor) ? dynamic_factor : ice_blocks(thruster_class, "C_DMI")'
      reversing:
        title: The part is struck when the unit reverses
        internal: true
        cases:
          - { when: load_case == "T1c", formula: "false" }
          - when: not given(pulling_propeller)
            formula: "false"
            assume: With no pulling_propeller given, hub and end cap are both struck at the higher speed, that of the main direction.
          - formula: 'pulling_propeller ? one_of(load_case, "T1a", "T1b") : one_of(load_case, "T2a", "T2b")'
      impact_speed:
        title: Ship speed at contact
        symbol: v_s
        unit: m/s
        where:
          lateral: one_of(load_case, "T3a", "T3b")
          centreline: thruster_position == "aft centreline"
        cases:
          - { when: given(speed), formula: speed }
          - when: centreline and lateral and (icebreaking_astern or double_ended)
            formula: centreline_impact_speeds("transverse stern first", thruster_class)
          - { when: centreline and lateral, formula: 'centreline_impact_speeds("transverse bow first", thruster_class)' }
          - { when: centreline and reversing, formula: 'centreline_impact_speeds("reversing", thruster_class)' }
          - { when: centreline, formula: 'centreline_impact_speeds("main direction", thruster_class)' }
          - { when: lateral, formula: 'wing_impact_speeds("transverse", thruster_class)' }
          - { when: reversing, formula: 'wing_impact_speeds("reversing", thruster_class)' }
          - formula: wing_impact_speeds("main direction", thruster_class)
      R_ceq:
        title: Equivalent radius (formula 6.47)
        symbol: R_ceq
        unit: m
        internal: true
        where:
          A:
            title: Contact area
            unit: m²
            cases:
              - when: load_case == "T1c" and given(contact_area) and given(nozzle_thickness)
                formula: max(contact_area, nozzle_thickness * H_iced)
              - { when: given(contact_area), formula: contact_area }
              - { when: load_case == "T1c", formula: nozzle_thickness * H_iced }
              - formula: pi * (nozzle_length / 2)^2
                assume: A nozzle struck from the side has a contact circle as wide as the nozzle is long, as Table 6-16 draws it.
        cases:
          - { when: 'one_of(load_case, "T1a", "T1b", "T2a", "T2b")', formula: sqrt(A / pi) }
          - formula: min(sqrt(A / pi), H_iced / 2)
      impact_radius:
        title: Radius of the struck part
        symbol: R_c
        unit: m
        where:
          on_nozzle: 'given(struck_part) or given(nozzle_length) and given(pod_diameter) ? struck_part == "nozzle" : given(nozzle_length)'
        cases:
          - { when: given(radius), formula: radius }
          - { when: given(contact_area) or load_case == "T1c" or load_case == "T3b" and on_nozzle, formula: R_ceq }
          - { when: 'one_of(load_case, "T3a", "T3b") and given(pod_diameter)', formula: pod_diameter / 2 }
          - formula: radius
      impact_load:
        title: Ice impact load of this load case
        symbol: F
        unit: kN
        where:
          F_ti: { title: Impact force (formula 6.46), unit: kN, formula: C_DMI * 34.5 * impact_radius^0.5 * (m_ice * impact_speed^2)^0.333 }
        formula: impact_load_cases(load_case) * F_ti
    errata:
      - printed: the transverse speed for an impact from the opposite direction, while Tables 6-18 and 6-19 have a row for reversing
        used: the row for reversing on a hub or end cap, and the main direction on a nozzle
        why: The tables name these very impacts, and their speeds are never the lower.
        affects: [reversing]
      - printed: no cap on R_ceq for a hub or end cap, naming only T1a and T2a
        used: no cap in T1b and T2b either
        why: They are half of the same force on the same parts.
        affects: [R_ceq]
    examples:
      - given: { baltic_class: IA, load_case: T1a, radius: 0.77, thruster_position: aft centreline, pulling_propeller: false }
        expect: { impact_speed: 5, impact_load: 1863.14 }
      - given: { baltic_class: IA Super, load_case: T1b, contact_area: 2, thruster_position: aft centreline, pulling_propeller: true }
        expect: { impact_speed: 4, impact_load: 1032.84 }
      - given: { baltic_class: IB, load_case: T1c, nozzle_thickness: 0.4, thruster_position: aft wing, pulling_propeller: true }
        expect: { impact_speed: 5, impact_load: 880.297 }
      - given: { baltic_class: IC, load_case: T2a, radius: 0.4, thruster_position: bow, pulling_propeller: false }
        expect: { impact_speed: 3, impact_load: 529.156 }
      - given: { baltic_class: IA, load_case: T2b, radius: 0.4, thruster_position: bow }
        expect: { impact_speed: 5, impact_load: 671.428 }
      - given: { baltic_class: IA, load_case: T3a, contact_area: 2.66, thruster_position: aft centreline, ice_block_mass: 100 }
        expect: { impact_speed: 2, impact_radius: 0.5, impact_load: 815.561 }
      - given: { baltic_class: IA, load_case: T3a, pod_diameter: 1.6, thruster_position: aft centreline, icebreaking_astern: true }
        expect: { impact_speed: 3, impact_radius: 0.8 }
      - given: { baltic_class: IA, load_case: T3a, pod_diameter: 1.6, thruster_position: aft centreline, double_ended: true }
        expect: { impact_speed: 3, impact_radius: 0.8 }
      - given: { baltic_class: IA Super, load_case: T3b, nozzle_length: 1.1, thruster_position: aft wing }
        expect: { impact_speed: 4, impact_radius: 0.55 }
      - given: { baltic_class: IA, load_case: T1a, radius: 0.6, speed: 3.5, dynamic_factor: 1.05 }
        expect: { impact_load: 1134.8 }
      - given: { baltic_class: IA, load_case: T1c, nozzle_thickness: 0.4, contact_area: 0.1 }
        expect: { impact_radius: 0.356825 }
        source: Table 6-16 sets the area at 0.4 × 1.0 m²
      - { given: { baltic_class: IA, load_case: T3b, nozzle_length: 1.1, pod_diameter: 2 }, expect: { impact_radius: missing-input } }
      - { given: { baltic_class: IA, load_case: T1a }, expect: { impact_radius: missing-input } }

  - id: thruster-ridge
    clause: "6.6.5.3"
    title: Extreme loads when the thruster enters a ridge
    text: The load lasts seconds, so it has no dynamic magnification. It spreads evenly over no more height than the ridge is thick.
    for: thruster_ridge
    values:
      thruster_first:
        title: The ship goes thruster first
        internal: true
        formula: thruster_position == "bow" or icebreaking_astern or double_ended
      ridge_speed:
        title: Speed on entering the ridge
        symbol: v_s
        unit: m/s
        where:
          lateral: one_of(load_case, "T5a", "T5b")
        cases:
          - { when: given(speed), formula: speed }
          - { when: thruster_first and lateral, formula: 'thruster_first_ridges("transverse speed", thruster_class)' }
          - { when: thruster_first, formula: 'thruster_first_ridges("longitudinal speed", thruster_class)' }
          - { when: lateral, formula: 'bow_first_ridges("transverse speed", thruster_class)' }
          - formula: bow_first_ridges("longitudinal speed", thruster_class)
      ridge_load:
        title: Ridge load of this load case
        symbol: F
        unit: kN
        where:
          H_r:
            title: Total thickness of the ridge
            unit: m
            formula: 'thruster_first ? thruster_first_ridges("H_r", thruster_class) : bow_first_ridges("H_r", thruster_class)'
          F_tr: { title: Ridge force (formula 6.48), unit: kN, formula: 32 * ridge_speed^0.66 * H_r^0.9 * projected_area^0.74 }
        formula: ridge_load_cases(load_case) * F_tr
    examples:
      - { given: { baltic_class: IA, load_case: T4a, projected_area: 9, thruster_position: aft wing }, expect: { ridge_load: 1670.13 } }
      - { given: { baltic_class: IB, load_case: T5b, projected_area: 12, thruster_position: aft wing }, expect: { ridge_load: 542.421 } }
      - { given: { baltic_class: IA Super, load_case: T4b, projected_area: 9, thruster_position: bow }, expect: { ridge_load: 1724.33 } }
      - given: { baltic_class: IC, load_case: T5a, projected_area: 12, thruster_position: aft centreline, icebreaking_astern: true }
        expect: { ridge_load: 1353.62 }
      - given: { baltic_class: IC, load_case: T5a, projected_area: 12, thruster_position: aft centreline, double_ended: true }
        expect: { ridge_load: 1353.62 }
      - { given: { speed: 2.5 }, expect: { ridge_speed: 2.5 } }

  - id: thruster-strength
    clause: "6.6.5.4"
    title: Acceptance under the static loads
    text: Under each extreme load the body keeps a margin of 1.3 on yield, and of 1.0 at stress concentrations.
    for: [thruster_impact, thruster_ridge]
    checks:
      thruster_nominal_stress:
        { title: Nominal stress in the thruster body, unit: N/mm², actual: nominal_stress, at_most: yield_stress / 1.3 }
      thruster_peak_stress:
        { title: Stress at concentrations in the thruster body, unit: N/mm², actual: peak_stress, at_most: yield_stress / 1.0 }
      thruster_components:
        title: Slewing bearing and bolts
        for: ship
        when: has_thrusters
        otherwise: *no-thrusters
        manual: Under 1.3 times the impact and ridge loads, the slewing bearing, bolted joints and other parts keep working and need no repair.
    examples:
      - for: thruster_impact
        given: { yield_stress: 355, nominal_stress: 274, peak_stress: 355 }
        checks: { thruster_nominal_stress: fail, thruster_peak_stress: pass }
      - for: thruster_ridge
        given: { yield_stress: 355, nominal_stress: 273, peak_stress: 356 }
        checks: { thruster_nominal_stress: pass, thruster_peak_stress: fail }
      - { for: ship, given: { azimuth_propulsion: true }, checks: { thruster_components: manual } }

  - id: thruster-vibration
    clause: "6.6.5.5"
    title: Global vibration of the thruster body
    checks:
      thruster_vibration:
        title: Vibration of the thruster body
        when: has_thrusters
        otherwise: *no-thrusters
        manual: >-
          Above half power the body has no global resonance at first blade order, or is built to bear it. The natural
          frequencies, lengthwise and sideways, allow for the water's damping and added mass and for the mounting's stiffness.
    examples:
      - { given: { azimuth_propulsion: true }, checks: { thruster_vibration: manual } }

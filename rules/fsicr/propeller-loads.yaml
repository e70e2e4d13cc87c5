format: 1
topic: machinery/propulsion/propellers
for: propulsion_line
# Expected values are from separate arithmetic.
clauses:
  - id: propeller-loads
    clause: "6.5"
    title: Design loads
    text: >-
      The loads are the totals of ice and water that arise once in the ship's life. In classes IB and IC, propulsion whose
      highest blade tip lies less than h_i under the water in ballast is designed as for IA.
    values:
      line_class:
        title: Ice class for the design of this line
        cases:
          - when: one_of(ice_class, "IB", "IC") and tip_depth < h_i
            formula: '"IA"'
            note: The blade tip lies less than h_i under the lower ice waterline, so this propulsion is designed as for class IA.
          - formula: ice_class
      thruster_class:
        title: Ice class for the design of the thruster bodies
        for: ship
        internal: true
        cases:
          - { when: 'not one_of(ice_class, "IB", "IC")', formula: ice_class }
          - { when: given(propulsion_lines), formula: 'any_of(propulsion_lines, line_class == "IA") ? "IA" : ice_class' }
          - { when: given(propeller_draught) and given(propeller_top_height), formula: 'propeller_immersion < h_i ? "IA" : ice_class' }
          - formula: ice_class
            assume: With no propeller_draught or propeller_top_height, the tips are taken to lie h_i under the water. If not, thrusters are designed as for IA.
      line_ice_thickness: { title: Thickness of the design ice block, symbol: H_ice, unit: m, formula: propeller_ice_blocks(line_class) }
      tip_depth:
        title: Depth of the highest blade tip at the lower ice waterline
        symbol: d_tip
        unit: m
        internal: true
        formula: >-
          (given(propeller_draught) ? propeller_draught : ship.propeller_draught)
          - (given(propeller_top_height) ? propeller_top_height : ship.propeller_top_height)
      line_diameter:
        title: Diameter of this propeller
        symbol: D
        unit: m
        internal: true
        formula: "given(propeller_diameter) ? propeller_diameter : ship.propeller_diameter"
      line_pitch_type:
        title: Pitch type of this propeller
        internal: true
        formula: "given(propeller_type) ? propeller_type : ship.propeller_type"
      azimuthing:
        title: This unit is azimuthing
        internal: true
        cases:
          - { when: given(azimuth_propulsion), formula: azimuth_propulsion }
          # Thrusters that another line accounts for say nothing of this one.
          - when: any_of(propulsion_lines, given(azimuth_propulsion) and azimuth_propulsion)
            formula: ship.azimuth_propulsion
          - formula: has_thrusters
    checks:
      propeller_and_shafting:
        title: Propeller and shafting were not examined
        for: ship
        when: not given(propulsion_lines)
        otherwise: the ship lists its propulsion lines
        manual: >-
          The ship lists no propulsion_lines, so nothing here examines the blades, hub, pitch mechanism or shaft line.
          List them, or confirm 6.5 and 6.6.1 to 6.6.4 by other means, such as a design study under 6.7.
    errata:
      - printed: the depth of the tip in ballast condition
        used: the depth at the lower ice waterline
        why: By 2.2 the ship never floats lighter than that in ice.
        affects: [tip_depth]
    examples:
      - from: open-propeller
        given: { baltic_class: IB, propeller_draught: 5.39 }
        expect: { line_class: IA, line_ice_thickness: 1.5, thruster_class: IA }
        checks: { propeller_and_shafting: not-applicable }
      - from: open-propeller
        given: { baltic_class: IB, propeller_draught: 5.4 }
        expect: { line_class: IB, line_ice_thickness: 1.2, thruster_class: IB }
      - { from: open-propeller, given: { baltic_class: IA Super, propeller_draught: 5 }, expect: { line_class: IA Super } }
      - { given: { baltic_class: IC }, expect: { thruster_class: IC }, checks: { propeller_and_shafting: manual } }
      - { given: { baltic_class: IA }, expect: { thruster_class: IA } }
      - { for: ship, given: { baltic_class: IC, propeller_draught: 4.3, propeller_top_height: 4 }, expect: { thruster_class: IA } }
      - { for: ship, given: { baltic_class: IC, propeller_draught: 4.4, propeller_top_height: 4 }, expect: { thruster_class: IC } }

  - id: blade-loads
    clause: "6.5.1"
    title: Design loads on propeller blades
    text: Milling ice bends a blade backwards or forwards, never both at once, so each force acts alone on one blade.
    values:
      backward_blade_force:
        title: Greatest backward blade force
        symbol: F_b
        unit: kN
        cites: 'ducted ? "ducted-backward-force" : "open-backward-force"'
        formula: "ducted ? ducted_backward_force : open_backward_force"
      forward_blade_force:
        title: Greatest forward blade force
        symbol: F_f
        unit: kN
        cites: 'ducted ? "ducted-forward-force" : "open-forward-force"'
        formula: "ducted ? ducted_forward_force : open_forward_force"
      greater_blade_force:
        { title: The greater blade force, symbol: F, unit: kN, internal: true, formula: "max(backward_blade_force, forward_blade_force)" }
      milling_speed:
        title: Propeller speed for the backward force
        symbol: n
        unit: rev/s
        internal: true
        formula: 'line_pitch_type == "controllable" ? nominal_speed : 0.85 * nominal_speed'

  - id: open-backward-force
    clause: "6.5.1.1"
    title: Backward blade force of an open propeller
    values:
      open_backward_force:
        title: Backward force (formulas 6.1 and 6.2)
        symbol: F_b
        unit: kN
        internal: true
        where:
          D_limit: { symbol: D_limit, unit: m, formula: 0.85 * line_ice_thickness^1.4 }
        cases:
          - when: line_diameter <= D_limit
            formula: 27 * (milling_speed * line_diameter)^0.7 * (expanded_area_ratio / blades)^0.3 * line_diameter^2
          - formula: 23 * (milling_speed * line_diameter)^0.7 * (expanded_area_ratio / blades)^0.3 * line_diameter * line_ice_thickness^1.4
    examples:
      - { from: open-propeller, expect: { backward_blade_force: 499.45 } }
      - { from: open-propeller, given: { propeller_type: fixed, propeller_diameter: 1.4 }, expect: { backward_blade_force: 54.9606 } }

  - id: open-forward-force
    clause: "6.5.1.2"
    title: Forward blade force of an open propeller
    values:
      open_forward_force:
        title: Forward force (formulas 6.4 and 6.5)
        symbol: F_f
        unit: kN
        internal: true
        where:
          D_limit: { symbol: D_limit, unit: m, formula: 2 / (1 - hub_diameter / line_diameter) * line_ice_thickness }
        cases:
          - { when: hub_diameter >= line_diameter, refer: the hub is as wide as the propeller. Check both diameters }
          - when: line_diameter <= D_limit
            formula: 250 * (expanded_area_ratio / blades) * line_diameter^2
          - formula: 500 * (expanded_area_ratio / blades) * line_diameter / (1 - hub_diameter / line_diameter) * line_ice_thickness
    examples:
      - { from: open-propeller, expect: { forward_blade_force: 721.364 } }
      - { from: open-propeller, given: { propeller_diameter: 4 }, expect: { forward_blade_force: 600 } }
      - { from: open-propeller, given: { hub_diameter: 4.8 }, expect: { forward_blade_force: refer-to-society } }

  - id: open-load-cases
    clause: "6.5.1.3"
    title: Loaded area on the blade of an open propeller
    text: >-
      Table 6-4 has five cases of uniform pressure. Case 1 puts F_b on the back and case 3 puts F_f on the face, each from 0.6R
      to the tip over the leading 20% of the chord. Cases 2 and 4 put half of each on the same side, outside 0.9R. With fixed
      pitch, case 5 puts 60% of the greater force on the face, from 0.6R to the tip over the trailing 20%.
    values:
      blade_load_case_2:
        title: "Blade load case 2, on the back of the tip"
        unit: kN
        cases:
          - &no-tip-case { when: ducted, not_applicable: a ducted propeller has no load case on the tip }
          - formula: 0.5 * backward_blade_force
      blade_load_case_4:
        title: "Blade load case 4, on the face of the tip"
        unit: kN
        cases:
          - *no-tip-case
          - formula: 0.5 * forward_blade_force
      blade_load_case_5:
        title: "Blade load case 5, on the trailing edge when reversing"
        unit: kN
        cites: &by-duct 'ducted ? "ducted-load-cases" : "open-load-cases"'
        cases:
          - { when: line_pitch_type == "controllable", not_applicable: a propeller of controllable pitch does not reverse }
          - formula: 0.6 * greater_blade_force
      blade_load_case_1: { title: "Blade load case 1, on the back of the leading edge", unit: kN, cites: *by-duct, formula: backward_blade_force }
      blade_load_case_3: { title: "Blade load case 3, on the face of the leading edge", unit: kN, cites: *by-duct, formula: forward_blade_force }
    examples:
      - from: open-propeller
        expect:
          { blade_load_case_1: 499.45, blade_load_case_2: 249.725, blade_load_case_3: 721.364, blade_load_case_4: 360.682,
            blade_load_case_5: not-applicable }
      - { from: ducted-propeller, expect: { blade_load_case_2: not-applicable, blade_load_case_4: not-applicable, blade_load_case_5: 189 } }

  - id: ducted-backward-force
    clause: "6.5.1.4"
    title: Backward blade force of a ducted propeller
    values:
      ducted_backward_force:
        title: Backward force (formulas 6.7 and 6.8)
        symbol: F_b
        unit: kN
        internal: true
        where:
          D_limit: { symbol: D_limit, unit: m, formula: 4 * line_ice_thickness }
        cases:
          - when: line_diameter <= D_limit
            formula: 9.5 * (milling_speed * line_diameter)^0.7 * (expanded_area_ratio / blades)^0.3 * line_diameter^2
          - formula: 66 * (milling_speed * line_diameter)^0.7 * (expanded_area_ratio / blades)^0.3 * line_diameter^0.6 * line_ice_thickness^1.4
    examples:
      - { from: ducted-propeller, expect: { backward_blade_force: 196.955 } }
      - { from: ducted-propeller, given: { baltic_class: IC, propeller_diameter: 4.2 }, expect: { backward_blade_force: 455.181 } }

  - id: ducted-forward-force
    clause: "6.5.1.5"
    title: Forward blade force of a ducted propeller
    values:
      ducted_forward_force:
        title: Forward force (formulas 6.9 and 6.10)
        symbol: F_f
        unit: kN
        internal: true
        where:
          D_limit: { symbol: D_limit, unit: m, formula: 2 / (1 - hub_diameter / line_diameter) * line_ice_thickness }
        cases:
          - { when: hub_diameter >= line_diameter, refer: the hub is as wide as the propeller. Check both diameters }
          - when: line_diameter <= D_limit
            formula: 250 * (expanded_area_ratio / blades) * line_diameter^2
          - formula: 500 * (expanded_area_ratio / blades) * line_diameter / (1 - hub_diameter / line_diameter) * line_ice_thickness
    examples:
      - { from: ducted-propeller, expect: { forward_blade_force: 315 } }
      - { from: ducted-propeller, given: { baltic_class: IC }, expect: { forward_blade_force: 262.5 } }
      - { from: ducted-propeller, given: { hub_diameter: 3.5 }, expect: { forward_blade_force: refer-to-society } }

  - id: ducted-load-cases
    clause: "6.5.1.6"
    title: Loaded area on the blade of a ducted propeller
    text: Table 6-5 keeps cases 1, 3 and 5 of an open propeller, but case 3 covers the leading half of the chord.
    treatment: definition
    see: [open-load-cases]

  - id: spindle-torque
    clause: "6.5.1.7"
    title: Blade spindle torque
    text: The spindle torque is the greatest that the load cases give, and no less than the formula's.
    values:
      spindle_torque:
        title: Greatest blade spindle torque
        symbol: Q_smax
        unit: kN·m
        cases:
          - { when: given(analysed_spindle_torque), formula: "max(analysed_spindle_torque, 0.25 * greater_blade_force * chord_07)" }
          - formula: 0.25 * greater_blade_force * chord_07
            assume: With no analysed_spindle_torque, the load cases are taken to give no more spindle torque than formula 6.12.
    examples:
      - { from: open-propeller, given: { chord_07: 1.55 }, expect: { spindle_torque: 279.528 } }
      - { from: open-propeller, given: { chord_07: 1.55, analysed_spindle_torque: 200 }, expect: { spindle_torque: 279.528 } }
      - { from: open-propeller, given: { chord_07: 1.55, analysed_spindle_torque: 400 }, expect: { spindle_torque: 400 } }

  - id: load-distribution
    clause: "6.5.1.8"
    title: Distribution of the blade loads
    text: For fatigue, a share x of the greatest load is exceeded with the probability exp(−x^k ln N_ice).
    values:
      weibull_shape: { title: Shape of the Weibull distribution, symbol: k, formula: "ducted ? 1.0 : 0.75" }
    examples:
      - { from: open-propeller, expect: { weibull_shape: 0.75 } }

  - id: ice-load-cycles
    clause: "6.5.1.9"
    title: Number of ice loads
    text: A part that feels the loads of every blade sees Z times the cycles of one blade.
    values:
      ice_load_cycles:
        title: Number of ice loads on a blade
        symbol: N_ice
        where:
          k_1:
            title: Location factor
            symbol: k_1
            formula: 'propeller_locations(icebreaking_astern or double_ended ? "stern first" : given(pulling_propeller) and pulling_propeller ? "pulling" : position)'
          h_0: { title: Depth of the propeller's centre, symbol: h_0, unit: m, formula: tip_depth + line_diameter / 2 }
          f: { title: Immersion function, symbol: f, formula: (h_0 - line_ice_thickness) / (line_diameter / 2) - 1 }
          k_2:
            title: Submersion factor
            symbol: k_2
            cases:
              - { when: f < 0, formula: 0.8 - f }
              - { when: f <= 1, formula: 0.8 - 0.4 * f }
              - { when: f <= 2.5, formula: 0.6 - 0.2 * f }
              - formula: "0.1"
          k_3: { title: Machinery type factor, symbol: k_3, formula: "azimuthing ? 1.2 : 1" }
        formula: k_1 * k_2 * k_3 * class_impacts(line_class) * nominal_speed
      shaft_load_cycles: { title: Number of ice loads on the shaft line, symbol: N_shaft, formula: blades * ice_load_cycles }
    examples:
      - { from: open-propeller, expect: { ice_load_cycles: 12208696, shaft_load_cycles: 48834783 } }
      - { from: ducted-propeller, given: { position: wing }, expect: { ice_load_cycles: 28080000 } }
      - { from: ducted-propeller, given: { propeller_draught: 7, position: bow }, expect: { ice_load_cycles: 26460000 } }
      - { from: ducted-propeller, given: { baltic_class: IC, propeller_draught: 9, icebreaking_astern: true }, expect: { ice_load_cycles: 1890000 } }
      - { from: ducted-propeller, given: { baltic_class: IC, propeller_draught: 9, double_ended: true }, expect: { ice_load_cycles: 1890000 } }
      - { from: open-propeller, given: { baltic_class: IB, position: pulling, azimuth_propulsion: true }, expect: { ice_load_cycles: 21712696 } }

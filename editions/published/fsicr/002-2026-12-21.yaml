# A publication or correction of fsicr. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-21"
reason: Propellers and shafting (6.5 to 6.6.4) are now held. Chapter 1 names the edition that binds, chapter 2 binds ships of any age, and the twenty-year limit on engine output follows the delivery date.
base:
  - add: required-output
    at: checks/engine_output/when
    new: output_settled

  - delete: application
    at: treatment
    old: definition

  - add: application
    at: binds
    new: all-ships

  - add: application
    at: values
    new:
      governing_edition:
        title: Edition that binds the ship
        cites: 'governing_edition_year == 2021 ? "application" : governing_edition_year == 2017 ? "edition-2017" : governing_edition_year == 2010 ? "edition-2010" : governing_edition_year == 2008 ? "edition-2008" : governing_edition_year == 2002 ? "edition-2002" : governing_edition_year == 1985 ? "edition-1985" : "edition-1971"'
        formula: edition_names(governing_edition_year)
      governing_edition_year:
        title: Year of the edition that binds the ship
        internal: true
        cases:
          - when: existing_ship and keel_date < "1986-11-01"
            formula: "1971"
          - when: existing_ship
            formula: "1985"
          - when: contract_date >= "2021-07-05"
            formula: "2021"
          - when: given(added_to_contract_date) or given(option_exercised_date) or given(type_changed_date)
            refer: chapter 1 knows one date of contract, and the ship gives later ones too
          - when: contract_date >= "2019-01-01"
            formula: "2017"
          - when: contract_date >= "2017-12-01"
            formula: "2010"
            note: The regulations of 2017 may be applied instead (1.2).
          - when: contract_date >= "2012-01-01"
            formula: "2010"
          - when: contract_date >= "2010-01-01"
            formula: "2008"
          - when: contract_date >= "2003-09-01"
            formula: "2002"
          - formula: 'keel_date >= "2003-09-01" ? 2002 : 1985'

  - add: ice-classes
    at: binds
    new: all-ships

  - add: ice-waterlines
    at: binds
    new: all-ships

  - add: ice-draughts
    at: binds
    new: all-ships

  - add: draught-marking
    at: binds
    new: all-ships

  - delete: propeller-loads
    at: treatment
    old: not-held

  - delete: propeller-loads
    at: refers_to
    old: sections 6.5 and 6.6.1 to 6.6.4 of the regulations

  - amend: propeller-loads
    at: checks/propeller_and_shafting/manual
    old: Sections 6.5 and 6.6.1 to 6.6.4 are not held, so nothing here examines the blades, hub, pitch mechanism or shaft line. Confirm them from the regulations themselves, or by a design study under 6.7.
    new: The ship lists no propulsion_lines, so nothing here examines the blades, hub, pitch mechanism or shaft line. List them, or confirm 6.5 and 6.6.1 to 6.6.4 by other means, such as a design study under 6.7.

  - add: propeller-loads
    at: checks/propeller_and_shafting/for
    new: ship

  - add: propeller-loads
    at: checks/propeller_and_shafting/when
    new: not given(propulsion_lines)

  - add: propeller-loads
    at: checks/propeller_and_shafting/otherwise
    new: the ship lists its propulsion lines

  - amend: propeller-loads
    at: topic
    old: machinery/propulsion
    new: machinery/propulsion/propellers

  - add: propeller-loads
    at: text
    new: The loads are the totals of ice and water that arise once in the ship's life. In classes IB and IC, propulsion whose highest blade tip lies less than h_i under the water in ballast is designed as for IA.

  - add: propeller-loads
    at: values
    new:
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
          - when: not one_of(ice_class, "IB", "IC")
            formula: ice_class
          - when: given(propulsion_lines)
            formula: 'any_of(propulsion_lines, line_class == "IA") ? "IA" : ice_class'
          - formula: ice_class
            assume: With no propulsion_lines, the propellers are taken to lie h_i under the water. If not, thrusters are designed as for IA.
      line_ice_thickness:
        title: Thickness of the design ice block
        symbol: H_ice
        unit: m
        formula: propeller_ice_blocks(line_class)
      tip_depth:
        title: Depth of the highest blade tip at the lower ice waterline
        symbol: d_tip
        unit: m
        internal: true
        formula: "(given(propeller_draught) ? propeller_draught : ship.propeller_draught) - (given(propeller_top_height) ? propeller_top_height : ship.propeller_top_height)"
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

  - add: propeller-loads
    at: errata
    new:
      - printed: the depth of the tip in ballast condition
        used: the depth at the lower ice waterline
        why: By 2.2 the ship never floats lighter than that in ice.
        affects: [tip_depth]

  - add: propeller-loads
    at: for
    new: propulsion_line

  - delete: blade-loads
    at: treatment
    old: not-held

  - delete: blade-loads
    at: refers_to
    old: section 6.5.1 of the regulations

  - amend: blade-loads
    at: topic
    old: machinery/propulsion
    new: machinery/propulsion/propellers

  - add: blade-loads
    at: text
    new: Milling ice bends a blade backwards or forwards, never both at once, so each force acts alone on one blade.

  - add: blade-loads
    at: values
    new:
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
        title: The greater blade force
        symbol: F
        unit: kN
        internal: true
        formula: max(backward_blade_force, forward_blade_force)
      milling_speed:
        title: Propeller speed for the backward force
        symbol: n
        unit: rev/s
        internal: true
        formula: 'line_pitch_type == "controllable" ? nominal_speed : 0.85 * nominal_speed'

  - add: blade-loads
    at: for
    new: propulsion_line

  - amend: axial-loads
    at: treatment
    old: not-held
    new: definition

  - delete: axial-loads
    at: refers_to
    old: section 6.5.2 of the regulations

  - amend: axial-loads
    at: topic
    old: machinery/propulsion
    new: machinery/propulsion/propellers

  - add: axial-loads
    at: for
    new: propulsion_line

  - delete: torsional-loads
    at: treatment
    old: not-held

  - delete: torsional-loads
    at: refers_to
    old: section 6.5.3 of the regulations

  - amend: torsional-loads
    at: topic
    old: machinery/propulsion
    new: machinery/propulsion/propellers

  - add: torsional-loads
    at: values
    new:
      ice_torque:
        title: Design ice torque on the propeller
        symbol: Q_max
        unit: kN·m
        cites: 'ducted ? "ducted-ice-torque" : "open-ice-torque"'
        formula: "ducted ? ducted_ice_torque : open_ice_torque"
      peak_torque:
        title: Design torque of the shaft line
        symbol: Q_peak
        unit: kN·m
        cites: 'torsional_resonance ? "resonant-torque" : "non-resonant-torque"'
        formula: "torsional_resonance ? resonant_torque : non_resonant_torque"
      torque_speed:
        title: Propeller speed at MCR in bollard condition
        symbol: n
        unit: rev/s
        internal: true
        cases:
          - when: given(bollard_speed)
            formula: bollard_speed
          - formula: bollard_speeds(line_pitch_type, drive) * nominal_speed
            assume: With no bollard_speed, that of Table 6-9 is taken.
      torque_pitch:
        title: Pitch at 0.7R at MCR in bollard condition
        symbol: P_0.7
        unit: m
        internal: true
        cases:
          - when: line_pitch_type == "fixed"
            formula: pitch
          - when: given(bollard_pitch)
            formula: bollard_pitch
          - formula: 0.7 * pitch
            assume: With no bollard_pitch, 0.7 times the pitch when running free is taken.

  - add: torsional-loads
    at: for
    new: propulsion_line

  - amend: blade-failure-load
    at: treatment
    old: not-held
    new: definition

  - delete: blade-failure-load
    at: refers_to
    old: section 6.5.4 of the regulations

  - amend: blade-failure-load
    at: topic
    old: machinery/propulsion
    new: machinery/propulsion/propellers

  - add: blade-failure-load
    at: for
    new: propulsion_line

  - delete: propulsion-design-principle
    at: treatment
    old: not-held

  - delete: propulsion-design-principle
    at: refers_to
    old: section 6.6.1 of the regulations

  - amend: propulsion-design-principle
    at: topic
    old: machinery/propulsion
    new: machinery/propulsion/propellers

  - add: propulsion-design-principle
    at: text
    new: The line is built as a pyramid of strength, so that losing a blade does no serious harm to any other part.

  - add: propulsion-design-principle
    at: checks
    new:
      pyramid_strength:
        title: The given stresses cover every part of the line
        manual: The stresses given for the boss, the pitch mechanism and the shaft are those of the part with the least safety factor, under the loads of 6.5 computed here. Blade bolts, the propeller's fitting, bearings, couplings, flanges and seals are among those parts, and axial force, bending and torsion are combined where that matters.

  - add: propulsion-design-principle
    at: for
    new: propulsion_line

  - amend: propeller-blade
    at: treatment
    old: not-held
    new: definition

  - delete: propeller-blade
    at: refers_to
    old: section 6.6.2 of the regulations

  - amend: propeller-blade
    at: topic
    old: machinery/propulsion
    new: machinery/propulsion/propellers

  - add: propeller-blade
    at: for
    new: propulsion_line

  - delete: propeller-hub
    at: treatment
    old: not-held

  - delete: propeller-hub
    at: refers_to
    old: section 6.6.3 of the regulations

  - amend: propeller-hub
    at: topic
    old: machinery/propulsion
    new: machinery/propulsion/propellers

  - add: propeller-hub
    at: text
    new: The blade bolts, the boss, its fitting on the shaft and the pitch mechanism all exceed these safety factors.

  - add: propeller-hub
    at: checks
    new:
      boss_strength:
        title: Safety factor of the boss against yield
        actual: boss_yield_stress / boss_extreme_stress
        above: "1.3"
      boss_fatigue:
        title: Safety factor of the boss against fatigue
        actual: boss_fatigue_strength / boss_fatigue_stress
        above: "1.5"
      boss_blade_failure:
        title: Safety factor of the boss when a blade fails
        actual: boss_yield_stress / boss_failure_stress
        above: "1.0"
      mechanism_strength:
        title: Safety factor of the pitch mechanism against yield
        when: line_pitch_type == "controllable"
        otherwise: the pitch is fixed
        actual: mechanism_yield_stress / mechanism_extreme_stress
        above: "1.3"
      mechanism_fatigue:
        title: Safety factor of the pitch mechanism against fatigue
        when: line_pitch_type == "controllable"
        otherwise: the pitch is fixed
        actual: mechanism_fatigue_strength / mechanism_fatigue_stress
        above: "1.5"
      mechanism_blade_failure:
        title: Safety factor of the pitch mechanism when a blade fails
        when: line_pitch_type == "controllable"
        otherwise: the pitch is fixed
        actual: mechanism_yield_stress / mechanism_failure_stress
        above: "1.0"

  - add: propeller-hub
    at: for
    new: propulsion_line

  - delete: shaft-line
    at: treatment
    old: not-held

  - delete: shaft-line
    at: refers_to
    old: section 6.6.4 of the regulations

  - amend: shaft-line
    at: topic
    old: machinery/propulsion
    new: machinery/propulsion/propellers

  - add: shaft-line
    at: text
    new: Shafts, bearings, couplings, flanges and seals bear the loads of 6.5 with at least these safety factors.

  - add: shaft-line
    at: checks
    new:
      shaft_torque:
        title: Torque that the shaft is designed for
        unit: kN·m
        actual: shaft_design_torque
        at_least: peak_torque
      shaft_thrust:
        title: Thrust that the shaft is designed for
        unit: kN
        actual: shaft_design_thrust
        at_least: design_thrust
      shaft_strength:
        title: Safety factor of the shaft against yield
        actual: shaft_yield_stress / shaft_extreme_stress
        at_least: "1.3"
      shaft_fatigue:
        title: Safety factor of the shaft against fatigue
        actual: shaft_fatigue_strength / shaft_fatigue_stress
        at_least: "1.5"
      shaft_blade_failure:
        title: Safety factor of the shaft when a blade fails
        actual: shaft_yield_stress / shaft_failure_stress
        at_least: "1.0"

  - add: shaft-line
    at: for
    new: propulsion_line

  - amend: thruster-impact
    at: values/H_iced/formula
    old: ice_blocks(ice_class, "H_iced")
    new: ice_blocks(thruster_class, "H_iced")

  - amend: thruster-impact
    at: values/m_ice/cases/(given(ice_block_mass) or given(ice_block_thickness))/formula
    old: ice_blocks(ice_class, "m_ice")
    new: ice_blocks(thruster_class, "m_ice")

  - amend: thruster-impact
    at: values/m_ice/cases/otherwise/formula
    old: ice_blocks(ice_class, "m_ice")
    new: ice_blocks(thruster_class, "m_ice")

  - amend: thruster-impact
    at: values/C_DMI/formula
    old: 'given(dynamic_factor) ? dynamic_factor : ice_blocks(ice_class, "C_DMI")'
    new: 'given(dynamic_factor) ? dynamic_factor : ice_blocks(thruster_class, "C_DMI")'

  - amend: thruster-impact
    at: values/impact_speed/cases/(centreline and lateral and icebreaking_astern)/formula
    old: centreline_impact_speeds("transverse stern first", ice_class)
    new: centreline_impact_speeds("transverse stern first", thruster_class)

  - amend: thruster-impact
    at: values/impact_speed/cases/(centreline and lateral)/formula
    old: centreline_impact_speeds("transverse bow first", ice_class)
    new: centreline_impact_speeds("transverse bow first", thruster_class)

  - amend: thruster-impact
    at: values/impact_speed/cases/(centreline and reversing)/formula
    old: centreline_impact_speeds("reversing", ice_class)
    new: centreline_impact_speeds("reversing", thruster_class)

  - amend: thruster-impact
    at: values/impact_speed/cases/(centreline)/formula
    old: centreline_impact_speeds("main direction", ice_class)
    new: centreline_impact_speeds("main direction", thruster_class)

  - amend: thruster-impact
    at: values/impact_speed/cases/(lateral)/formula
    old: wing_impact_speeds("transverse", ice_class)
    new: wing_impact_speeds("transverse", thruster_class)

  - amend: thruster-impact
    at: values/impact_speed/cases/(reversing)/formula
    old: wing_impact_speeds("reversing", ice_class)
    new: wing_impact_speeds("reversing", thruster_class)

  - amend: thruster-impact
    at: values/impact_speed/cases/otherwise/formula
    old: wing_impact_speeds("main direction", ice_class)
    new: wing_impact_speeds("main direction", thruster_class)

  - amend: thruster-ridge
    at: values/ridge_speed/cases/(thruster_first and lateral)/formula
    old: thruster_first_ridges("transverse speed", ice_class)
    new: thruster_first_ridges("transverse speed", thruster_class)

  - amend: thruster-ridge
    at: values/ridge_speed/cases/(thruster_first)/formula
    old: thruster_first_ridges("longitudinal speed", ice_class)
    new: thruster_first_ridges("longitudinal speed", thruster_class)

  - amend: thruster-ridge
    at: values/ridge_speed/cases/(lateral)/formula
    old: bow_first_ridges("transverse speed", ice_class)
    new: bow_first_ridges("transverse speed", thruster_class)

  - amend: thruster-ridge
    at: values/ridge_speed/cases/otherwise/formula
    old: bow_first_ridges("longitudinal speed", ice_class)
    new: bow_first_ridges("longitudinal speed", thruster_class)

  - amend: thruster-ridge
    at: values/ridge_load/where/H_r/formula
    old: 'thruster_first ? thruster_first_ridges("H_r", ice_class) : bow_first_ridges("H_r", ice_class)'
    new: 'thruster_first ? thruster_first_ridges("H_r", thruster_class) : bow_first_ridges("H_r", thruster_class)'

  - add: blade-stress
    new:
      clause: "6.6.2.1"
      title: Blade stresses
      text: Final approval rests on a finite element analysis. Inside half the radius, a root that satisfies the beam formula is acceptable even where that analysis shows more stress.
      values:
        blade_stress:
          title: Stress at the blade's root
          symbol: σ_st
          unit: N/mm²
          where:
            R:
              title: Propeller radius
              symbol: R
              unit: m
              formula: line_diameter / 2
            M_BL:
              title: Bending moment of the blade
              symbol: M_BL
              unit: kN·m
              formula: (0.75 - root_radius / R) * R * greater_blade_force
            C_1:
              symbol: C_1
              cases:
                - when: given(root_stress_factor)
                  formula: root_stress_factor
                - formula: "1.6"
                  assume: With no root_stress_factor, 1.6 is taken.
          cases:
            - when: root_radius / R >= 0.5
              refer: formula 6.38 holds only for a root section inside half the radius
            - formula: C_1 * M_BL / (100 * root_chord * root_thickness^2)
      checks:
        blade_analysis:
          title: Finite element analysis of the blade
          manual: A finite element analysis covers every load case of Table 6-4 or 6-5, and outside the root area its von Mises stress meets 6.6.2.2. Give that stress as blade_fe_stress to have it checked.
      examples:
        - from: open-propeller
          expect: {blade_stress: 169.795}
          checks:
            blade_analysis: manual
        - from: ducted-propeller
          given: {root_stress_factor: 1.4}
          expect: {blade_stress: 153.809}
        - from: open-propeller
          given: {root_radius: 1.15}
          expect: {blade_stress: refer-to-society}
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: blade-criterion
    new:
      clause: "6.6.2.2"
      title: Acceptability criterion for the blade
      values:
        blade_reference_strength:
          title: Reference strength of the blade
          symbol: σ_ref2
          unit: N/mm²
          formula: min(0.7 * tensile_strength, 0.6 * yield_stress + 0.4 * tensile_strength)
      checks:
        blade_strength:
          title: Safety factor of the blade's root
          actual: blade_reference_strength / blade_stress
          at_least: "1.3"
        blade_fe_strength:
          title: Safety factor of the blade, by finite elements
          when: given(blade_fe_stress)
          otherwise: no blade_fe_stress is given, so the manual item blade_analysis covers it
          actual: blade_reference_strength / blade_fe_stress
          at_least: "1.3"
      examples:
        - from: open-propeller
          given: {blade_fe_stress: 316}
          expect: {blade_reference_strength: 410}
          checks:
            blade_strength: pass
            blade_fe_strength: fail
        - from: open-propeller
          given: {root_thickness: 0.17, blade_fe_stress: 315}
          checks:
            blade_strength: fail
            blade_fe_strength: pass
        - from: ducted-propeller
          expect: {blade_reference_strength: 525}
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: blade-fatigue
    new:
      clause: "6.6.2.3"
      title: Fatigue design of the blade
      text: The ice loads of a lifetime become one equivalent stress at 10⁸ cycles, on an S-N curve of two slopes (4.5 and 10) or of one. A material with two slopes needs no calculation if its fatigue strength is high enough.
      values:
        two_slope_curve:
          title: The S-N curve has two slopes
          internal: true
          cases:
            - when: given(sn_slope)
              formula: "false"
            - formula: "true"
              assume: With no sn_slope, the S-N curve of two slopes is taken.
        exempting_strength:
          title: Fatigue strength that exempts the blade (formula 6.40)
          symbol: σ_exp,min
          unit: N/mm²
          where:
            B_1: fatigue_exemption("B_1", ducted)
            B_2: fatigue_exemption("B_2", ducted)
            B_3: fatigue_exemption("B_3", ducted)
          cases:
            - when: not two_slope_curve
              not_applicable: only a curve of two slopes has an exemption
            - formula: B_1 * blade_reference_strength^B_2 * log10(ice_load_cycles)^B_3
        fatigue_exempt:
          title: The blade needs no fatigue calculation
          formula: two_slope_curve and fatigue_strength >= exempting_strength
        stress_amplitude:
          title: Greatest amplitude of the ice stress
          symbol: σ_ice,max
          unit: N/mm²
          internal: true
          cases:
            - when: forward_principal_stress * backward_principal_stress >= 0
              refer: the two forces bend the blade opposite ways, so forward_principal_stress and backward_principal_stress have opposite signs. Give compression as negative
            - formula: 0.5 * abs(forward_principal_stress - backward_principal_stress)
        fatigue_factor:
          title: Equivalent stress over the greatest amplitude (formulas 6.42 and 6.44)
          symbol: ρ
          internal: true
          where:
            C_1: fatigue_regression("C_1", ducted)
            C_2: fatigue_regression("C_2", ducted)
            C_3: fatigue_regression("C_3", ducted)
            C_4: fatigue_regression("C_4", ducted)
            G: gamma_values(sn_slope / weibull_shape)
            N_R:
              title: Reference number of cycles
              symbol: N_R
              formula: 10^8
          cases:
            - when: not (5 * 10^6 <= ice_load_cycles <= 10^8)
              refer: the formulas for ρ hold only from 5 to 100 million ice loads
            - when: two_slope_curve
              formula: C_1 * stress_amplitude^C_2 * characteristic_fatigue_strength^C_3 * log10(ice_load_cycles)^C_4
            - formula: (G * ice_load_cycles / N_R)^(1 / sn_slope) * ln(ice_load_cycles)^(-1 / weibull_shape)
        equivalent_fatigue_stress:
          title: Equivalent fatigue stress
          symbol: σ_fat
          unit: N/mm²
          cases:
            - when: fatigue_exempt
              not_applicable: the blade's fatigue strength exempts it (formula 6.40)
            - formula: fatigue_factor * stress_amplitude
        characteristic_fatigue_strength:
          title: Characteristic fatigue strength
          symbol: σ_fl
          unit: N/mm²
          where:
            gamma_e:
              symbol: γ_ε
              cases:
                - when: given(scatter_and_size_factor)
                  formula: scatter_and_size_factor
                - formula: "0.67"
                  assume: With no scatter_and_size_factor, 0.67 is taken.
            gamma_v:
              symbol: γ_v
              cases:
                - when: given(variable_amplitude_factor)
                  formula: variable_amplitude_factor
                - formula: "0.75"
                  assume: With no variable_amplitude_factor, 0.75 is taken.
            gamma_m:
              symbol: γ_m
              cases:
                - when: given(mean_stress_factor)
                  formula: mean_stress_factor
                - formula: "0.75"
                  assume: With no mean_stress_factor, 0.75 is taken.
          formula: gamma_e * gamma_v * gamma_m * fatigue_strength
      errata:
        - printed: log N_ice, with no base
          used: the base 10
          why: The regulations write ln where they mean it, and with the base 10 formula 6.42 comes close to formula 6.44 at the slope 4.5.
          affects: [exempting_strength, fatigue_factor]
      examples:
        - from: open-propeller
          given: {fatigue_strength: 110}
          expect: {exempting_strength: 86.1577, fatigue_exempt: true, equivalent_fatigue_stress: not-applicable}
        - from: open-propeller
          given: {fatigue_strength: 80, forward_principal_stress: 190, backward_principal_stress: -130}
          expect: {characteristic_fatigue_strength: 30.15, equivalent_fatigue_stress: 10.5684}
        - from: ducted-propeller
          given: {fatigue_strength: 80, forward_principal_stress: 190, backward_principal_stress: -130, scatter_and_size_factor: 0.7, variable_amplitude_factor: 0.8, mean_stress_factor: 0.9}
          expect: {exempting_strength: 157.896, equivalent_fatigue_stress: 15.2251}
        - from: open-propeller
          given: {fatigue_strength: 80, forward_principal_stress: 190, backward_principal_stress: -130, sn_slope: 8}
          expect: {exempting_strength: not-applicable, equivalent_fatigue_stress: 24.4887}
        - from: ducted-propeller
          given: {fatigue_strength: 80, forward_principal_stress: 190, backward_principal_stress: -130, sn_slope: 10}
          expect: {equivalent_fatigue_stress: 36.1804}
        - from: open-propeller
          given: {fatigue_strength: 80, forward_principal_stress: 190, backward_principal_stress: -130, sn_slope: 10}
          expect: {equivalent_fatigue_stress: refer-to-society}
        - from: open-propeller
          given: {fatigue_strength: 80, forward_principal_stress: 190, backward_principal_stress: 130}
          expect: {equivalent_fatigue_stress: refer-to-society}
        - from: open-propeller
          given: {fatigue_strength: 80, forward_principal_stress: 190, backward_principal_stress: -130, baltic_class: IC}
          expect: {fatigue_factor: refer-to-society}
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: blade-fatigue-criterion
    new:
      clause: "6.6.2.4"
      title: Acceptability criterion for fatigue
      text: The criterion holds at every place on the blade.
      checks:
        blade_fatigue:
          title: Safety factor of the blade against fatigue
          when: not fatigue_exempt
          otherwise: the blade's fatigue strength exempts it (formula 6.40)
          actual: characteristic_fatigue_strength / equivalent_fatigue_stress
          at_least: "1.5"
      examples:
        - from: open-propeller
          given: {fatigue_strength: 40, forward_principal_stress: 190, backward_principal_stress: -130}
          checks:
            blade_fatigue: fail
        - from: open-propeller
          given: {fatigue_strength: 70, forward_principal_stress: 190, backward_principal_stress: -130, sn_slope: 6}
          checks:
            blade_fatigue: pass
        - from: open-propeller
          given: {fatigue_strength: 110}
          checks:
            blade_fatigue: not-applicable
        - from: open-propeller
          checks:
            blade_fatigue: missing-input
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: twenty-years
    new:
      clause: "1.6, 1.7"
      title: The twenty-year limit for classes IA Super and IA
      text: A ship of these classes begun before September 2003 has the output of 3.2.2 or 3.2.4 from 1 January, twenty years after the year of its delivery.
      binds: all-ships
      see: [existing-ia]
      values:
        output_deadline_year:
          title: Year from whose first day the newer engine output binds
          cases:
            - when: not existing_ship or not one_of(baltic_class, "IA Super", "IA")
              not_applicable: the ship is no existing ship of class IA Super or IA
            - formula: year_of(delivery_date) + 20
        output_deadline_passed:
          title: The twenty years have run out
          internal: true
          formula: year_of(assessment_date) >= output_deadline_year
        output_settled:
          title: The held formulas decide the engine output
          internal: true
          cases:
            - when: if_applicable(output_deadline_passed, true) or engine_output >= required_engine_output
              formula: "true"
            - not_held: the engine output of the 1985 or 1971 rules, which holds until the twenty years run out
      checks:
        twenty_year_output:
          title: Engine output after twenty years
          unit: kW
          when: output_deadline_passed
          otherwise: the twenty years have not run out on the day of assessment
          actual: engine_output
          at_least: required_engine_output
          reason: The ship keeps only the highest class for which its output is enough (3.2.4).
      errata:
        - printed: sections 3.2.2 and 3.2.4 of the 2017 regulations
          used: those sections of the 2021 regulations
          why: The 2017 text is not held, and 3.2.4 of 2021 sets the same limit.
          affects: [twenty_year_output]
      examples:
        - given:
            baltic_class: IA
            keel_date: 2003-03-01
            delivery_date: 2004-11-30
            assessment_date: 2024-01-01
            engine_output: 900
            propellers: 1
            propeller_type: controllable
            propeller_diameter: 3
            waterlines:
              - id: UIWL
                approved_channel_resistance: 60
          expect: {output_deadline_year: 2024}
          checks:
            twenty_year_output: fail
            engine_output: fail
        - given:
            baltic_class: IA
            keel_date: 2003-03-01
            delivery_date: 2004-11-30
            assessment_date: 2023-12-31
            engine_output: 900
            propellers: 1
            propeller_type: controllable
            propeller_diameter: 3
            waterlines:
              - id: UIWL
                approved_channel_resistance: 60
          checks:
            twenty_year_output: not-applicable
            engine_output: not-held
        - given:
            baltic_class: IA
            keel_date: 2003-03-01
            delivery_date: 2004-11-30
            assessment_date: 2023-12-31
            engine_output: 1000
            propellers: 1
            propeller_type: controllable
            propeller_diameter: 3
            waterlines:
              - id: UIWL
                approved_channel_resistance: 60
          checks:
            engine_output: pass
        - given:
            baltic_class: IA
            keel_date: 2003-03-01
            delivery_date: null
            assessment_date: 2024-01-01
            engine_output: 900
            propellers: 1
            propeller_type: controllable
            propeller_diameter: 3
            waterlines:
              - id: UIWL
                approved_channel_resistance: 60
          checks:
            twenty_year_output: missing-input
            engine_output: missing-input
        - given:
            baltic_class: IA
            keel_date: 2003-09-01
            delivery_date: 2004-11-30
            assessment_date: 2024-01-01
            engine_output: 900
            propellers: 1
            propeller_type: controllable
            propeller_diameter: 3
            waterlines:
              - id: UIWL
                approved_channel_resistance: 60
          checks:
            twenty_year_output: not-applicable
            engine_output: fail
      topic: machinery/engine-output

  - add: open-backward-force
    new:
      clause: "6.5.1.1"
      title: Backward blade force of an open propeller
      values:
        open_backward_force:
          title: Backward force (formulas 6.1 and 6.2)
          symbol: F_b
          unit: kN
          internal: true
          where:
            D_limit:
              symbol: D_limit
              unit: m
              formula: 0.85 * line_ice_thickness^1.4
          cases:
            - when: line_diameter <= D_limit
              formula: 27 * (milling_speed * line_diameter)^0.7 * (expanded_area_ratio / blades)^0.3 * line_diameter^2
            - formula: 23 * (milling_speed * line_diameter)^0.7 * (expanded_area_ratio / blades)^0.3 * line_diameter * line_ice_thickness^1.4
      examples:
        - from: open-propeller
          expect: {backward_blade_force: 499.45}
        - from: open-propeller
          given: {propeller_type: fixed, propeller_diameter: 1.4}
          expect: {backward_blade_force: 54.9606}
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: open-forward-force
    new:
      clause: "6.5.1.2"
      title: Forward blade force of an open propeller
      values:
        open_forward_force:
          title: Forward force (formulas 6.4 and 6.5)
          symbol: F_f
          unit: kN
          internal: true
          where:
            D_limit:
              symbol: D_limit
              unit: m
              formula: 2 / (1 - hub_diameter / line_diameter) * line_ice_thickness
          cases:
            - when: hub_diameter >= line_diameter
              refer: the hub is as wide as the propeller. Check both diameters
            - when: line_diameter <= D_limit
              formula: 250 * (expanded_area_ratio / blades) * line_diameter^2
            - formula: 500 * (expanded_area_ratio / blades) * line_diameter / (1 - hub_diameter / line_diameter) * line_ice_thickness
      examples:
        - from: open-propeller
          expect: {forward_blade_force: 721.364}
        - from: open-propeller
          given: {propeller_diameter: 4}
          expect: {forward_blade_force: 600}
        - from: open-propeller
          given: {hub_diameter: 4.8}
          expect: {forward_blade_force: refer-to-society}
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: open-load-cases
    new:
      clause: "6.5.1.3"
      title: Loaded area on the blade of an open propeller
      text: Table 6-4 has five cases of uniform pressure. Case 1 puts F_b on the back and case 3 puts F_f on the face, each from 0.6R to the tip over the leading 20% of the chord. Cases 2 and 4 put half of each on the same side, outside 0.9R. With fixed pitch, case 5 puts 60% of the greater force on the face, from 0.6R to the tip over the trailing 20%.
      values:
        blade_load_case_2:
          title: Blade load case 2, on the back of the tip
          unit: kN
          cases:
            - when: ducted
              not_applicable: a ducted propeller has no load case on the tip
            - formula: 0.5 * backward_blade_force
        blade_load_case_4:
          title: Blade load case 4, on the face of the tip
          unit: kN
          cases:
            - when: ducted
              not_applicable: a ducted propeller has no load case on the tip
            - formula: 0.5 * forward_blade_force
        blade_load_case_5:
          title: Blade load case 5, on the trailing edge when reversing
          unit: kN
          cites: 'ducted ? "ducted-load-cases" : "open-load-cases"'
          cases:
            - when: line_pitch_type == "controllable"
              not_applicable: a propeller of controllable pitch does not reverse
            - formula: 0.6 * greater_blade_force
        blade_load_case_1:
          title: Blade load case 1, on the back of the leading edge
          unit: kN
          cites: 'ducted ? "ducted-load-cases" : "open-load-cases"'
          formula: backward_blade_force
        blade_load_case_3:
          title: Blade load case 3, on the face of the leading edge
          unit: kN
          cites: 'ducted ? "ducted-load-cases" : "open-load-cases"'
          formula: forward_blade_force
      examples:
        - from: open-propeller
          expect: {blade_load_case_1: 499.45, blade_load_case_2: 249.725, blade_load_case_3: 721.364, blade_load_case_4: 360.682, blade_load_case_5: not-applicable}
        - from: ducted-propeller
          expect: {blade_load_case_2: not-applicable, blade_load_case_4: not-applicable, blade_load_case_5: 189}
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: ducted-backward-force
    new:
      clause: "6.5.1.4"
      title: Backward blade force of a ducted propeller
      values:
        ducted_backward_force:
          title: Backward force (formulas 6.7 and 6.8)
          symbol: F_b
          unit: kN
          internal: true
          where:
            D_limit:
              symbol: D_limit
              unit: m
              formula: 4 * line_ice_thickness
          cases:
            - when: line_diameter <= D_limit
              formula: 9.5 * (milling_speed * line_diameter)^0.7 * (expanded_area_ratio / blades)^0.3 * line_diameter^2
            - formula: 66 * (milling_speed * line_diameter)^0.7 * (expanded_area_ratio / blades)^0.3 * line_diameter^0.6 * line_ice_thickness^1.4
      examples:
        - from: ducted-propeller
          expect: {backward_blade_force: 196.955}
        - from: ducted-propeller
          given: {baltic_class: IC, propeller_diameter: 4.2}
          expect: {backward_blade_force: 455.181}
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: ducted-forward-force
    new:
      clause: "6.5.1.5"
      title: Forward blade force of a ducted propeller
      values:
        ducted_forward_force:
          title: Forward force (formulas 6.9 and 6.10)
          symbol: F_f
          unit: kN
          internal: true
          where:
            D_limit:
              symbol: D_limit
              unit: m
              formula: 2 / (1 - hub_diameter / line_diameter) * line_ice_thickness
          cases:
            - when: hub_diameter >= line_diameter
              refer: the hub is as wide as the propeller. Check both diameters
            - when: line_diameter <= D_limit
              formula: 250 * (expanded_area_ratio / blades) * line_diameter^2
            - formula: 500 * (expanded_area_ratio / blades) * line_diameter / (1 - hub_diameter / line_diameter) * line_ice_thickness
      examples:
        - from: ducted-propeller
          expect: {forward_blade_force: 315}
        - from: ducted-propeller
          given: {baltic_class: IC}
          expect: {forward_blade_force: 262.5}
        - from: ducted-propeller
          given: {hub_diameter: 3.5}
          expect: {forward_blade_force: refer-to-society}
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: ducted-load-cases
    new:
      clause: "6.5.1.6"
      title: Loaded area on the blade of a ducted propeller
      text: Table 6-5 keeps cases 1, 3 and 5 of an open propeller, but case 3 covers the leading half of the chord.
      treatment: definition
      see: [open-load-cases]
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: spindle-torque
    new:
      clause: "6.5.1.7"
      title: Blade spindle torque
      text: The spindle torque is the greatest that the load cases give, and no less than the formula's.
      values:
        spindle_torque:
          title: Greatest blade spindle torque
          symbol: Q_smax
          unit: kN·m
          cases:
            - when: given(analysed_spindle_torque)
              formula: max(analysed_spindle_torque, 0.25 * greater_blade_force * chord_07)
            - formula: 0.25 * greater_blade_force * chord_07
              assume: With no analysed_spindle_torque, the load cases are taken to give no more spindle torque than formula 6.12.
      examples:
        - from: open-propeller
          given: {chord_07: 1.55}
          expect: {spindle_torque: 279.528}
        - from: open-propeller
          given: {chord_07: 1.55, analysed_spindle_torque: 200}
          expect: {spindle_torque: 279.528}
        - from: open-propeller
          given: {chord_07: 1.55, analysed_spindle_torque: 400}
          expect: {spindle_torque: 400}
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: load-distribution
    new:
      clause: "6.5.1.8"
      title: Distribution of the blade loads
      text: For fatigue, a share x of the greatest load is exceeded with the probability exp(−x^k ln N_ice).
      values:
        weibull_shape:
          title: Shape of the Weibull distribution
          symbol: k
          formula: "ducted ? 1.0 : 0.75"
      examples:
        - from: open-propeller
          expect: {weibull_shape: 0.75}
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: ice-load-cycles
    new:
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
              formula: 'propeller_locations(icebreaking_astern ? "stern first" : given(pulling_propeller) and pulling_propeller ? "pulling" : position)'
            h_0:
              title: Depth of the propeller's centre
              symbol: h_0
              unit: m
              formula: tip_depth + line_diameter / 2
            f:
              title: Immersion function
              symbol: f
              formula: (h_0 - line_ice_thickness) / (line_diameter / 2) - 1
            k_2:
              title: Submersion factor
              symbol: k_2
              cases:
                - when: f < 0
                  formula: 0.8 - f
                - when: f <= 1
                  formula: 0.8 - 0.4 * f
                - when: f <= 2.5
                  formula: 0.6 - 0.2 * f
                - formula: "0.1"
            k_3:
              title: Machinery type factor
              symbol: k_3
              formula: "(given(azimuth_propulsion) ? azimuth_propulsion : has_thrusters) ? 1.2 : 1"
          formula: k_1 * k_2 * k_3 * class_impacts(line_class) * nominal_speed
        shaft_load_cycles:
          title: Number of ice loads on the shaft line
          symbol: N_shaft
          formula: blades * ice_load_cycles
      examples:
        - from: open-propeller
          expect: {ice_load_cycles: 12208696, shaft_load_cycles: 48834783}
        - from: ducted-propeller
          given: {position: wing}
          expect: {ice_load_cycles: 28080000}
        - from: ducted-propeller
          given: {propeller_draught: 7, position: bow}
          expect: {ice_load_cycles: 26460000}
        - from: ducted-propeller
          given: {baltic_class: IC, propeller_draught: 9, icebreaking_astern: true}
          expect: {ice_load_cycles: 1890000}
        - from: open-propeller
          given: {baltic_class: IB, position: pulling, azimuth_propulsion: true}
          expect: {ice_load_cycles: 21712696}
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: ice-thrust
    new:
      clause: "6.5.2.1"
      title: Ice thrust on the propeller
      values:
        forward_ice_thrust:
          title: Greatest forward ice thrust
          symbol: T_f
          unit: kN
          formula: 1.1 * forward_blade_force
        backward_ice_thrust:
          title: Greatest backward ice thrust
          symbol: T_b
          unit: kN
          formula: 1.1 * backward_blade_force
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: design-thrust
    new:
      clause: "6.5.2.2"
      title: Design thrust along the shaft line
      text: The factors allow for axial vibration. The greater of the forward and the backward thrust serves for both directions.
      values:
        design_thrust:
          title: Design thrust
          symbol: T_r
          unit: kN
          where:
            T:
              title: Hydrodynamic bollard thrust
              symbol: T
              unit: kN
              cases:
                - when: given(bollard_thrust)
                  formula: bollard_thrust
                - formula: bollard_thrusts(line_pitch_type, drive, ducted) * nominal_thrust
                  assume: With no bollard_thrust, that of Table 6-8 is taken.
          formula: max(T + 2.2 * forward_ice_thrust, 1.5 * backward_ice_thrust)
      examples:
        - from: open-propeller
          expect: {design_thrust: 2345.7, backward_ice_thrust: 549.395}
        - from: open-propeller
          given: {bollard_thrust: 650}
          expect: {design_thrust: 2395.7}
        - from: open-propeller
          given: {ducted: true}
          expect: {design_thrust: 2273.7}
        - from: ducted-propeller
          expect: {design_thrust: 987.3}
        - from: ducted-propeller
          given: {ducted: false}
          expect: {design_thrust: 1017.3}
        - from: ducted-propeller
          given: {drive: turbine}
          expect: {design_thrust: 1062.3}
        - from: ducted-propeller
          given: {drive: other}
          expect: {design_thrust: refer-to-society}
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: open-ice-torque
    new:
      clause: "6.5.3.1"
      title: Design ice torque on an open propeller
      values:
        open_ice_torque:
          title: Ice torque (formulas 6.21 and 6.22)
          symbol: Q_max
          unit: kN·m
          internal: true
          cases:
            - when: line_diameter <= 1.8 * line_ice_thickness
              formula: 10.9 * (1 - hub_diameter / line_diameter) * (torque_pitch / line_diameter)^0.16 * (torque_speed * line_diameter)^0.17 * line_diameter^3
            - formula: 20.7 * (1 - hub_diameter / line_diameter) * (torque_pitch / line_diameter)^0.16 * (torque_speed * line_diameter)^0.17 * line_diameter^1.9 * line_ice_thickness^1.1
      examples:
        - from: open-propeller
          expect: {ice_torque: 576.285}
        - from: open-propeller
          given: {bollard_speed: 1.9, bollard_pitch: 3.4}
          expect: {ice_torque: 580.389}
        - from: ducted-propeller
          given: {ducted: false, drive: electric}
          expect: {ice_torque: 347.316}
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: ducted-ice-torque
    new:
      clause: "6.5.3.2"
      title: Design ice torque on a ducted propeller
      values:
        ducted_ice_torque:
          title: Ice torque (formulas 6.24 and 6.25)
          symbol: Q_max
          unit: kN·m
          internal: true
          cases:
            - when: line_diameter <= 1.8 * line_ice_thickness
              formula: 7.7 * (1 - hub_diameter / line_diameter) * (torque_pitch / line_diameter)^0.16 * (torque_speed * line_diameter)^0.17 * line_diameter^3
            - formula: 14.6 * (1 - hub_diameter / line_diameter) * (torque_pitch / line_diameter)^0.16 * (torque_speed * line_diameter)^0.17 * line_diameter^1.9 * line_ice_thickness^1.1
      examples:
        - from: ducted-propeller
          expect: {ice_torque: 238.666}
        - from: open-propeller
          given: {ducted: true}
          expect: {ice_torque: 406.462}
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: non-resonant-torque
    new:
      clause: "6.5.3.3"
      title: Design torque of a line without resonance
      text: This estimate serves where no first blade order resonance lies in the operating range, or within 20% of the greatest speed in bollard condition. Torques and inertias are reduced to the speed of the part examined.
      values:
        non_resonant_torque:
          title: Peak torque (formulas 6.27 and 6.28)
          symbol: Q_peak
          unit: kN·m
          internal: true
          cases:
            - when: drive == "diesel" and direct_two_stroke
              formula: engine_torque + vibratory_torque + ice_torque * engine_side_inertia / total_inertia
            - formula: engine_torque + ice_torque * engine_side_inertia / total_inertia
        engine_torque:
          title: Greatest torque of the prime mover
          symbol: Q_emax
          unit: kN·m
          cases:
            - when: given(greatest_engine_torque)
              formula: greatest_engine_torque
            - when: drive == "electric"
              formula: motor_peak_torque
              assume: With no greatest_engine_torque, that of Table 6-10 is taken.
            - formula: engine_torques(line_pitch_type, drive) * nominal_torque
              assume: With no greatest_engine_torque, that of Table 6-10 is taken.
      examples:
        - from: open-propeller
          given: {torsional_resonance: false, direct_two_stroke: false, nominal_torque: 430, engine_side_inertia: 14000, total_inertia: 26000}
          expect: {peak_torque: 740.307}
        - from: ducted-propeller
          given: {torsional_resonance: false, direct_two_stroke: true, nominal_torque: 160, vibratory_torque: 45, engine_side_inertia: 3000, total_inertia: 5000}
          expect: {peak_torque: 308.199}
        - from: open-propeller
          given: {drive: electric, motor_peak_torque: 600}
          expect: {engine_torque: 600}
        - from: ducted-propeller
          given: {drive: turbine, nominal_torque: 160}
          expect: {engine_torque: 160}
        - from: open-propeller
          given: {greatest_engine_torque: 470}
          expect: {engine_torque: 470}
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: blade-failure-force
    new:
      clause: "6.5.4.1"
      title: Bending force of a blade failure
      text: The force acts at 0.8R in the blade's weakest direction, and bends it plastically at the root. A non-linear analysis may give it instead, in which a blade has failed once its tip is displaced by a tenth of the diameter.
      values:
        blade_failure_load:
          title: Blade failure load
          symbol: F_ex
          unit: kN
          where:
            sigma_ref1:
              title: Reference strength
              symbol: σ_ref1
              unit: N/mm²
              formula: 0.6 * yield_stress + 0.4 * tensile_strength
          cases:
            - when: given(analysed_failure_load)
              formula: analysed_failure_load
              assume: The given analysed_failure_load is from a non-linear analysis of the blade, in place of formula 6.35.
            - when: 2 * root_radius >= 0.8 * line_diameter
              refer: the root section lies outside 0.8R. Check root_radius
            - formula: 300 * root_chord * root_thickness^2 * sigma_ref1 / (0.8 * line_diameter - 2 * root_radius)
      examples:
        - from: open-propeller
          expect: {blade_failure_load: 3657.91}
        - from: open-propeller
          given: {analysed_failure_load: 3300}
          expect: {blade_failure_load: 3300}
        - from: open-propeller
          given: {root_radius: 1.9}
          expect: {blade_failure_load: refer-to-society}
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: blade-failure-torque
    new:
      clause: "6.5.4.2"
      title: Spindle torque of a blade failure
      values:
        failure_spindle_torque:
          title: Spindle torque of a blade failure
          symbol: Q_sex
          unit: kN·m
          where:
            C_spex:
              symbol: C_spex
              formula: max(0.7 * (1 - (4 * expanded_area_ratio / blades)^3), 0.3)
          cases:
            - when: given(analysed_failure_spindle_torque)
              formula: analysed_failure_spindle_torque
              assume: The given analysed_failure_spindle_torque is from a stress analysis, in place of formula 6.36.
            - formula: max(leading_chord_08, 0.8 * trailing_chord_08) * C_spex * blade_failure_load
      errata:
        - printed: Table 6-1 gives the spindle arm as two thirds of the greater part of the chord
          used: formula 6.36
          why: The table only describes the load, and this clause prescribes it.
      examples:
        - from: open-propeller
          given: {leading_chord_08: 0.6, trailing_chord_08: 0.9}
          expect: {failure_spindle_torque: 1445.37}
        - from: open-propeller
          given: {leading_chord_08: 0.9, trailing_chord_08: 0.9, expanded_area_ratio: 0.9}
          expect: {failure_spindle_torque: 987.637}
        - from: open-propeller
          given: {analysed_failure_spindle_torque: 1300}
          expect: {failure_spindle_torque: 1300}
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: shaft-components
    new:
      clause: "6.6.4.1"
      title: Shafts and shafting components
      text: The failure of a blade yields no shaft or component, in bending or in torsion, with the loads combined where that matters.
      treatment: definition
      see: [shaft-line]
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: resonant-torque
    new:
      clause: "6.5.3.4"
      title: Design torque of a line with resonance
      text: A torsional vibration analysis gives the design torque, in the time domain or in the frequency domain.
      values:
        resonant_torque:
          title: Peak torque from the analysis
          symbol: Q_peak
          unit: kN·m
          internal: true
          cases:
            - when: not given(first_order_response) and not given(second_order_response)
              formula: time_domain_torque
            - when: not given(simulated_torque)
              formula: frequency_domain_torque
            - formula: max(time_domain_torque, frequency_domain_torque)
              assume: Results of both kinds of torsional analysis are given, and the greater is taken. Either alone would do.
      checks:
        torsional_analysis:
          title: Scope of the torsional analysis
          when: torsional_resonance
          otherwise: the line has no first blade order resonance
          manual: "The analysis covers all four excitation cases over the operating range: at MCR, at MCR in bollard condition and at each resonant speed, up to 105% of the MCR speed where a resonance lies just above it. A diesel with no elastic coupling is taken at its worst phase to the ice, with its firing pulses. If the engine stalls, the greatest torque on the way down counts."
      examples:
        - from: open-propeller
          given: {torsional_resonance: true}
          expect: {peak_torque: missing-input}
          checks:
            torsional_analysis: manual
        - from: open-propeller
          given:
            torsional_resonance: true
            nominal_torque: 430
            simulated_torque: 2000
            first_order_response: 300
            second_order_response: 40
            vibratory_torque: 50
            excitation_case: 1
            engine_side_inertia: 14000
            total_inertia: 26000
          expect: {peak_torque: 2430}
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: time-domain
    new:
      clause: "6.5.3.4.1"
      title: Torsional response in the time domain
      text: Each blade strikes with a half sine of torque, and the impacts add up. The sequence lasts N_Q revolutions; it rises linearly during the first, and falls during the last.
      values:
        time_domain_torque:
          title: Peak torque (formula 6.32)
          symbol: Q_peak
          unit: kN·m
          internal: true
          formula: "simulation_has_mean_torque ? simulated_torque : engine_torque + simulated_torque"
        milling_revolutions:
          title: Revolutions of a milling sequence
          symbol: N_Q
          formula: 2 * line_ice_thickness
        blade_impact_torque:
          title: Torque of one blade's impact (formulas 6.29 and 6.30)
          symbol: Q
          unit: kN·m
          internal: true
          where:
            C_q:
              title: Magnification factor
              symbol: C_q
              formula: impact_magnifications(excitation_case)
            alpha_i:
              title: Duration of an impact
              symbol: α_i
              unit: deg
              formula: impact_durations(excitation_case, blades)
          cases:
            - when: rotation_angle <= alpha_i
              formula: C_q * ice_torque * sin(rotation_angle * (180 / alpha_i))
            - formula: "0"
        milling_torque:
          title: Ice torque excitation in the time domain
          symbol: Q_ice
          unit: kN·m
          internal: true
          where:
            step:
              title: Rotation from one impact to the next
              symbol: Δφ
              unit: deg
              formula: 'excitation_case == "case 3" ? 360 / (2 * blades) : 360 / blades'
            latest:
              title: Rotation since the latest impact
              symbol: φ_0
              unit: deg
              formula: rotation_angle - step * floor(rotation_angle / step)
            turns:
              title: Revolutions since the first impact
              symbol: N
              formula: rotation_angle / 360
            ramp:
              title: Ramp
              symbol: k_r
              formula: max(min(turns, 1, milling_revolutions - turns), 0)
          formula: "ramp * (with(blade_impact_torque, rotation_angle, latest) + (rotation_angle >= step ? with(blade_impact_torque, rotation_angle, latest + step) : 0) + (rotation_angle >= 2 * step ? with(blade_impact_torque, rotation_angle, latest + 2 * step) : 0))"
      examples:
        - from: open-propeller
          given: {torsional_resonance: true, nominal_torque: 430, simulated_torque: 700}
          expect: {peak_torque: 1130, milling_revolutions: 3}
        - from: open-propeller
          given: {torsional_resonance: true, simulated_torque: 1100, simulation_has_mean_torque: true}
          expect: {peak_torque: 1100}
        - from: open-propeller
          given: {excitation_case: 1, rotation_angle: 45}
          expect: {milling_torque: 54.0267}
        - from: open-propeller
          given: {excitation_case: 2, rotation_angle: 470}
          expect: {milling_torque: 575.31}
        - from: open-propeller
          given: {excitation_case: 2, rotation_angle: 425, blades: 6}
          expect: {milling_torque: 775.113}
        - from: ducted-propeller
          given: {excitation_case: 3, rotation_angle: 1000}
          expect: {milling_torque: 55.3985}
        - from: open-propeller
          given: {excitation_case: 4, rotation_angle: 510}
          expect: {milling_torque: 0}
        - from: open-propeller
          given: {excitation_case: 1, rotation_angle: 1120}
          expect: {milling_torque: 0}
        - from: open-propeller
          given: {excitation_case: 1, rotation_angle: 45, blades: 7}
          expect: {milling_torque: refer-to-society}
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: frequency-domain
    new:
      clause: "6.5.3.4.2"
      title: Torsional response in the frequency domain
      text: The excitation is a mean torque, with harmonics at blade order and at twice that.
      values:
        frequency_domain_torque:
          title: Peak torque (formula 6.34)
          symbol: Q_peak
          unit: kN·m
          internal: true
          where:
            Q_n:
              title: Ice torque at the speed considered
              symbol: Q_max,n
              unit: kN·m
              cases:
                - when: given(response_speed)
                  formula: with(ice_torque, torque_speed, response_speed)
                - formula: ice_torque
                  assume: With no response_speed, the ice torque is that at MCR in bollard condition.
          formula: engine_torque + vibratory_torque + Q_n * harmonic_factors(blades, excitation_case, "C_q0") * engine_side_inertia / total_inertia + first_order_response + second_order_response
        harmonic_torque:
          title: Ice torque excitation in the frequency domain (formula 6.33)
          symbol: Q_F
          unit: kN·m
          internal: true
          where:
            C_q0: harmonic_factors(blades, excitation_case, "C_q0")
            C_q1: harmonic_factors(blades, excitation_case, "C_q1")
            C_q2: harmonic_factors(blades, excitation_case, "C_q2")
            E_0: harmonic_factors(blades, excitation_case, "E_0")
            alpha_1:
              symbol: α_1
              unit: deg
              formula: harmonic_factors(blades, excitation_case, "alpha_1")
            alpha_2:
              symbol: α_2
              unit: deg
              formula: harmonic_factors(blades, excitation_case, "alpha_2")
          formula: ice_torque * (C_q0 + C_q1 * sin(blades * E_0 * rotation_angle + alpha_1) + C_q2 * sin(2 * blades * E_0 * rotation_angle + alpha_2))
      examples:
        - from: open-propeller
          given: {torsional_resonance: true, nominal_torque: 430, first_order_response: 300, second_order_response: 40, vibratory_torque: 50, excitation_case: 2, engine_side_inertia: 14000, total_inertia: 26000}
          expect: {peak_torque: 1110.91}
        - from: open-propeller
          given:
            torsional_resonance: true
            nominal_torque: 430
            first_order_response: 300
            second_order_response: 40
            vibratory_torque: 50
            excitation_case: 2
            engine_side_inertia: 14000
            total_inertia: 26000
            response_speed: 1.2
          expect: {peak_torque: 1086.72}
        - from: ducted-propeller
          given: {excitation_case: 3, rotation_angle: 13}
          expect: {harmonic_torque: 111.942}
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: torsional-guidance
    new:
      clause: "6.5.3.4.3"
      title: Guidance for the torsional analysis
      text: The usual damped model of lumped masses will do. It takes the ice, the other excitations and the mean torques, at varied phase between ice and engine.
      treatment: definition
      see: [resonant-torque]
      topic: machinery/propulsion/propellers
      for: propulsion_line

  - add: bollard_speeds
    new:
      clause: "Table 6-9"
      title: Propeller speed in bollard condition where it is not known, over the nominal speed
      row_keys: [pitch, drive]
      columns: [n]
      rows:
        - [controllable | any, 1]
        - ["fixed | turbine, electric", 1]
        - [fixed | diesel, 0.85]
        - [fixed | other, refer-to-society]

  - add: bollard_thrusts
    new:
      clause: "Table 6-8"
      title: Bollard thrust where it is not known, over the nominal thrust
      row_keys: [pitch, drive]
      column_keys: [ducted]
      columns: [false, true]
      rows:
        - [controllable | any, 1.25, 1.1]
        - ["fixed | turbine, electric", 1, 1]
        - [fixed | diesel, 0.85, 0.75]
        - [fixed | other, refer-to-society, refer-to-society]

  - add: class_impacts
    new:
      clause: "Table 6-6"
      title: Impacts in a lifetime, for each rev/s of nominal speed
      row_keys: [class]
      columns: [N_class]
      rows:
        - [IA Super, 9000000]
        - [IA, 6000000]
        - [IB, 3400000]
        - [IC, 2100000]

  - add: edition_names
    new:
      clause: "1.1 to 1.7"
      title: Editions of the regulations
      row_keys: [year]
      columns: [name]
      rows:
        - [1971, Ice Class Rules of 1971]
        - [1985, Ice Class Rules of 1985]
        - [2002, Ice Class Regulations of 2002]
        - [2008, Ice Class Regulations of 2008]
        - [2010, Ice Class Regulations of 2010]
        - [2017, Ice Class Regulations of 2017]
        - [2021, Ice Class Regulations of 2021]

  - add: engine_torques
    new:
      clause: "Table 6-10"
      title: Greatest torque where it is not known, over the nominal torque, for a drive that is not electric
      row_keys: [pitch, drive]
      columns: [Q_emax]
      rows:
        - [controllable | any, 1]
        - [fixed | turbine, 1]
        - [fixed | diesel, 0.75]
        - [fixed | other, refer-to-society]

  - add: fatigue_exemption
    new:
      clause: "Table 6-13"
      title: Coefficients of the exemption from fatigue calculations
      row_keys: [coefficient]
      column_keys: [ducted]
      columns: [false, true]
      rows:
        - [B_1, 0.00328, 0.00223]
        - [B_2, 1.0076, 1.0071]
        - [B_3, 2.101, 2.471]

  - add: fatigue_regression
    new:
      clause: "Table 6-14"
      title: Coefficients of ρ for an S-N curve of two slopes
      row_keys: [coefficient]
      column_keys: [ducted]
      columns: [false, true]
      rows:
        - [C_1, 0.000747, 0.000534]
        - [C_2, 0.0645, 0.0533]
        - [C_3, -0.0565, -0.0459]
        - [C_4, 2.22, 2.584]

  - add: gamma_values
    new:
      clause: "Table 6-15"
      title: The parameter G, by the ratio m/k
      row_keys: [ratio]
      interpolate: true
      columns: [G]
      rows:
        - [3, 6]
        - [3.5, 11.6]
        - [4, 24]
        - [4.5, 52.3]
        - [5, 120]
        - [5.5, 287.9]
        - [6, 720]
        - [6.5, 1871]
        - [7, 5040]
        - [7.5, 14034]
        - [8, 40320]
        - [8.5, 119292]
        - [9, 362880]
        - [9.5, 1133000]
        - [10, 3629000]
        - [10.5, 11899000]
        - [11, 39917000]
        - [11.5, 136843000]
        - [12, 479002000]

  - add: harmonic_factors
    new:
      clause: "Table 6-12"
      title: Coefficients of the excitation in the frequency domain
      row_keys: [Z, excitation]
      columns: [C_q0, C_q1, alpha_1, C_q2, alpha_2, E_0]
      rows:
        - [3 | case 1, 0.375, 0.36, -90, 0, 0, 1]
        - [3 | case 2, 0.7, 0.33, -90, 0.05, -45, 1]
        - [3 | case 3, 0.25, 0.25, -90, 0, 0, 2]
        - [3 | case 4, 0.2, 0.25, 0, 0.05, -90, 1]
        - [4 | case 1, 0.45, 0.36, -90, 0.06, -90, 1]
        - [4 | case 2, 0.9375, 0, -90, 0.0625, -90, 1]
        - [4 | case 3, 0.25, 0.25, -90, 0, 0, 2]
        - [4 | case 4, 0.2, 0.25, 0, 0.05, -90, 1]
        - [5 | case 1, 0.45, 0.36, -90, 0.06, -90, 1]
        - [5 | case 2, 1.19, 0.17, -90, 0.02, -90, 1]
        - [5 | case 3, 0.3, 0.25, -90, 0.048, -90, 2]
        - [5 | case 4, 0.2, 0.25, 0, 0.05, -90, 1]
        - [6 | case 1, 0.45, 0.36, -90, 0.05, -90, 1]
        - [6 | case 2, 1.435, 0.1, -90, 0, 0, 1]
        - [6 | case 3, 0.3, 0.25, -90, 0.048, -90, 2]
        - [6 | case 4, 0.2, 0.25, 0, 0.05, -90, 1]
      errata:
        - row: 3 | case 3
          columns: [alpha_2]
          printed: a blank
          used: 0
          why: C_q2 is 0 there, so the angle has no effect.

  - add: impact_durations
    new:
      clause: "Table 6-11"
      title: Duration of an ice impact, by the number of blades
      row_keys: [excitation]
      column_keys: [Z]
      unit: deg
      columns: [3, 4, 5, 6]
      rows:
        - [case 1, 90, 90, 72, 60]
        - [case 2, 135, 135, 135, 135]
        - [case 3, 45, 45, 36, 30]
        - [case 4, 45, 45, 36, 30]

  - add: impact_magnifications
    new:
      clause: "Table 6-11"
      title: Magnification of an ice impact
      row_keys: [excitation]
      columns: [C_q]
      rows:
        - [case 1, 0.75]
        - [case 2, 1]
        - [case 3, 0.5]
        - [case 4, 0.5]

  - add: propeller_locations
    new:
      clause: "Table 6-7"
      title: Propeller location factor
      row_keys: [location]
      columns: [k_1]
      rows:
        - [centre, 1]
        - [wing, 2]
        - ["pulling, bow, stern first", 3]
examples:
  "frame-stability": [{"from":"baltic-panel","given":{"profile":"flat","web_height":200,"web_thickness":13},"expect":{"required_web_thickness":13.3627},"checks":{"web_thickness":"fail","tripping_supports":"not-applicable"}},{"from":"baltic-panel","given":{"profile":"flat","plate_in_lieu":true,"web_height":450,"web_thickness":11},"expect":{"required_web_thickness":10.5325},"checks":{"web_thickness":"pass","frame_modulus":"not-applicable"}},{"given":{"baltic_class":"IA","displacement":12000,"engine_output":6000,"region":"bow","framing_angle":0,"spacing":0.6,"span":3,"yield_stress":235,"plate_yield_stress":355,"profile":"tee","web_height":300},"expect":{"required_web_thickness":15.9149},"source":"Separate arithmetic, with the shell's load length and the frame's yield stress"},{"from":"baltic-panel","given":{"baltic_class":"IC","region":"stern","span":4,"yield_stress":235,"profile":"bulb","web_height":160},"expect":{"required_web_thickness":9},"checks":{"tripping_supports":"not-applicable"}},{"given":{"baltic_class":"IC","region":"stern","profile":"angle","span":4.1,"tripping_support_spacing":1.4},"checks":{"tripping_supports":"fail"}},{"given":{"baltic_class":"IA","region":"midbody","profile":"tee","web_angle":80,"span":3,"tripping_support_spacing":1.3},"checks":{"tripping_supports":"pass"}},{"given":{"baltic_class":"IA","region":"stern","profile":"bulb","span":3},"checks":{"tripping_supports":"not-applicable"}},{"given":{"baltic_class":"IA Super","region":"stern","profile":"bulb","span":3},"checks":{"tripping_supports":"missing-input"}},{"given":{"baltic_class":"IB","region":"bow","profile":"bulb","span":1.2},"checks":{"tripping_supports":"pass"}},{"from":"baltic-panel","given":{"profile":"tee","web_height":200,"web_thickness":10,"flange_width":0,"flange_thickness":0},"checks":{"web_thickness":"fail"},"source":"a tee with no flange does not earn C = 805"}]
  "frames": [{"from":"baltic-panel","given":{"region":"bow","span":2.5,"profile":"flat","web_height":150,"web_thickness":12,"plate_thickness":20},"expect":{"shear_area":18,"section_modulus":98.7479,"required_section_modulus":419.314},"checks":{"frame_modulus":"fail","frame_shear_area":"pass"}},{"from":"baltic-panel","given":{"region":"bow","span":2.5,"fitted_modulus":500,"fitted_shear_area":5},"checks":{"frame_modulus":"pass","frame_shear_area":"fail"}}]
  "transverse-frames": [{"from":"baltic-panel","given":{"spacing":0.7,"span":3,"yield_stress":235,"end_condition":"continuous","span_in_ice_zone":0.45},"expect":{"required_section_modulus":542.518,"required_shear_area":11.5362}},{"given":{"end_condition":"both fixed"},"expect":{"m_0":7}},{"given":{"end_condition":"one fixed"},"expect":{"m_0":6}},{"given":{"baltic_class":"IA Super","span":0.25},"expect":{"Z_transverse":"refer-to-society"}},{"given":{"region":"bow","framing_angle":90,"span":3,"span_in_ice_zone":0.4},"checks":{"frame_modulus":"not-applicable","frame_shear_area":"not-applicable"}}]
  "longitudinal-frames": [{"from":"baltic-panel","given":{"framing_angle":0,"spacing":0.45,"span":2.4},"expect":{"required_section_modulus":212.795,"required_shear_area":22.059}},{"given":{"baltic_class":"IB","displacement":12000,"engine_output":6000,"region":"bow","framing_angle":0,"spacing":0.45,"span":2.4,"yield_stress":355,"fixed_ends":1,"boundary_factor":11},"expect":{"required_section_modulus":444.727}},{"given":{"fixed_ends":1},"expect":{"m":"refer-to-society"}},{"given":{"end_condition":"simply supported"},"expect":{"m":"refer-to-society"}},{"given":{"end_brackets":false},"expect":{"m":"refer-to-society"}},{"given":{"end_condition":"continuous","end_brackets":true},"expect":{"m":13.3}},{"for":"ship","given":{"primary_members":[{"id":"S1","role":"stringer"}]},"checks":{"end_fields":"manual"}},{"for":"ship","given":{"frames":[{"id":"F1","framing_angle":0,"boundary_factor":11}]},"checks":{"end_fields":"not-applicable"}}]
  "application": [{"given":{"contract_date":"2021-07-05"},"expect":{"governing_edition":"Ice Class Regulations of 2021"}},{"given":{"contract_date":"2021-07-04"},"expect":{"governing_edition":"Ice Class Regulations of 2017"}},{"given":{"contract_date":"2019-01-01"},"expect":{"governing_edition":"Ice Class Regulations of 2017"}},{"given":{"contract_date":"2018-12-31"},"expect":{"governing_edition":"Ice Class Regulations of 2010"}},{"given":{"contract_date":"2012-01-01"},"expect":{"governing_edition":"Ice Class Regulations of 2010"}},{"given":{"contract_date":"2011-12-31"},"expect":{"governing_edition":"Ice Class Regulations of 2008"}},{"given":{"contract_date":"2010-01-01"},"expect":{"governing_edition":"Ice Class Regulations of 2008"}},{"given":{"contract_date":"2009-12-31"},"expect":{"governing_edition":"Ice Class Regulations of 2002"}},{"given":{"contract_date":"2002-05-01","keel_date":"2003-09-01"},"expect":{"governing_edition":"Ice Class Regulations of 2002"}},{"given":{"contract_date":"2002-05-01"},"expect":{"governing_edition":"missing-input"}},{"given":{"contract_date":"2020-05-01","type_changed_date":"2022-01-01"},"expect":{"governing_edition":"refer-to-society"}},{"given":{"keel_date":"2003-08-31"},"expect":{"governing_edition":"Ice Class Rules of 1985"}},{"given":{"keel_date":"1986-11-01"},"expect":{"governing_edition":"Ice Class Rules of 1985"}},{"given":{"keel_date":"1986-10-31"},"expect":{"governing_edition":"Ice Class Rules of 1971"}}]
  "plate-thickness": [{"from":"baltic-panel","given":{"region":"bow","thickness":18},"expect":{"required_net_thickness":16.3377,"required_thickness":18.3377},"checks":{"shell_thickness":"fail"}},{"from":"baltic-panel","given":{"framing_angle":0,"spacing":0.6,"yield_stress":235,"thickness":28,"corrosion_addition":3},"expect":{"required_thickness":25.3823},"checks":{"shell_thickness":"pass"}},{"given":{"baltic_class":"IA Super","displacement":12000,"engine_output":6000,"region":"stern","framing_angle":0,"spacing":0.3,"yield_stress":265,"corrosion_addition":1,"protected":true},"expect":{"required_thickness":14.8441}},{"given":{"corrosion_addition":1},"expect":{"t_c":2}},{"given":{"baltic_class":"IA Super","spacing":0.15},"expect":{"f_1":1,"f_2":"refer-to-society"}},{"given":{"region":"unstrengthened"},"checks":{"shell_thickness":"not-applicable"}},{"given":{"area":"B","on_stem":true},"checks":{"shell_thickness":"refer-to-society"}}]
  "propeller-loads": [{"from":"open-propeller","given":{"baltic_class":"IB","propeller_draught":5.39},"expect":{"line_class":"IA","line_ice_thickness":1.5,"thruster_class":"IA"},"checks":{"propeller_and_shafting":"not-applicable"}},{"from":"open-propeller","given":{"baltic_class":"IB","propeller_draught":5.4},"expect":{"line_class":"IB","line_ice_thickness":1.2,"thruster_class":"IB"}},{"from":"open-propeller","given":{"baltic_class":"IA Super","propeller_draught":5},"expect":{"line_class":"IA Super"}},{"given":{"baltic_class":"IC"},"expect":{"thruster_class":"IC"},"checks":{"propeller_and_shafting":"manual"}},{"given":{"baltic_class":"IA"},"expect":{"thruster_class":"IA"}}]
  "propulsion-design-principle": [{"from":"open-propeller","checks":{"pyramid_strength":"manual"}}]
  "propeller-hub": [{"from":"open-propeller","given":{"boss_yield_stress":390,"boss_extreme_stress":300,"boss_failure_stress":390,"boss_fatigue_strength":90,"boss_fatigue_stress":60},"checks":{"boss_strength":"fail","boss_fatigue":"fail","boss_blade_failure":"fail"}},{"from":"open-propeller","given":{"boss_yield_stress":391,"boss_extreme_stress":300,"boss_failure_stress":390,"boss_fatigue_strength":91,"boss_fatigue_stress":60},"checks":{"boss_strength":"pass","boss_fatigue":"pass","boss_blade_failure":"pass"}},{"from":"open-propeller","given":{"mechanism_yield_stress":390,"mechanism_extreme_stress":300,"mechanism_failure_stress":390,"mechanism_fatigue_strength":90,"mechanism_fatigue_stress":60},"checks":{"mechanism_strength":"fail","mechanism_fatigue":"fail","mechanism_blade_failure":"fail"}},{"from":"open-propeller","given":{"mechanism_yield_stress":391,"mechanism_extreme_stress":300,"mechanism_failure_stress":390,"mechanism_fatigue_strength":91,"mechanism_fatigue_stress":60},"checks":{"mechanism_strength":"pass","mechanism_fatigue":"pass","mechanism_blade_failure":"pass"}},{"from":"ducted-propeller","checks":{"mechanism_strength":"not-applicable","boss_strength":"missing-input"}}]
  "shaft-line": [{"from":"open-propeller","given":{"shaft_yield_stress":390,"shaft_extreme_stress":300,"shaft_failure_stress":390,"shaft_fatigue_strength":90,"shaft_fatigue_stress":60},"checks":{"shaft_strength":"pass","shaft_fatigue":"pass","shaft_blade_failure":"pass"}},{"from":"open-propeller","given":{"shaft_yield_stress":389,"shaft_extreme_stress":300,"shaft_failure_stress":390,"shaft_fatigue_strength":89,"shaft_fatigue_stress":60},"checks":{"shaft_strength":"fail","shaft_fatigue":"fail","shaft_blade_failure":"fail"}},{"from":"open-propeller","given":{"torsional_resonance":true,"nominal_torque":430,"simulated_torque":700,"shaft_design_torque":1100,"shaft_design_thrust":2400},"checks":{"shaft_torque":"fail","shaft_thrust":"pass"}}]

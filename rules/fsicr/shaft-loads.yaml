format: 1
topic: machinery/propulsion/propellers
for: propulsion_line
# Expected values are from separate arithmetic.
clauses:
  - id: axial-loads
    clause: "6.5.2"
    title: Axial design loads
    treatment: definition

  - id: ice-thrust
    clause: "6.5.2.1"
    title: Ice thrust on the propeller
    values:
      forward_ice_thrust: { title: Greatest forward ice thrust, symbol: T_f, unit: kN, formula: 1.1 * forward_blade_force }
      backward_ice_thrust: { title: Greatest backward ice thrust, symbol: T_b, unit: kN, formula: 1.1 * backward_blade_force }

  - id: design-thrust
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
              - { when: given(bollard_thrust), formula: bollard_thrust }
              - formula: bollard_thrusts(line_pitch_type, drive, ducted) * nominal_thrust
                assume: With no bollard_thrust, that of Table 6-8 is taken.
        formula: max(T + 2.2 * forward_ice_thrust, 1.5 * backward_ice_thrust)
    examples:
      - { from: open-propeller, expect: { design_thrust: 2345.7, backward_ice_thrust: 549.395 } }
      - { from: open-propeller, given: { bollard_thrust: 650 }, expect: { design_thrust: 2395.7 } }
      - { from: open-propeller, given: { ducted: true }, expect: { design_thrust: 2273.7 } }
      - { from: ducted-propeller, expect: { design_thrust: 987.3 } }
      - { from: ducted-propeller, given: { ducted: false }, expect: { design_thrust: 1017.3 } }
      - { from: ducted-propeller, given: { drive: turbine }, expect: { design_thrust: 1062.3 } }
      - { from: ducted-propeller, given: { drive: other }, expect: { design_thrust: refer-to-society } }

  - id: torsional-loads
    clause: "6.5.3"
    title: Torsional design loads
    values:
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
        cases:
          - { when: torsional_resonance, formula: resonant_torque }
          - when: given(simulated_torque) or given(first_order_response) or given(second_order_response)
            formula: max(non_resonant_torque, resonant_torque)
            assume: A torsional analysis is given for a line with no resonance. The greater of its torque and the estimate of 6.5.3.3 is taken.
          - formula: non_resonant_torque
      torque_speed:
        title: Propeller speed at MCR in bollard condition
        symbol: n
        unit: rev/s
        internal: true
        cases:
          - { when: given(bollard_speed), formula: bollard_speed }
          - formula: bollard_speeds(line_pitch_type, drive) * nominal_speed
            assume: With no bollard_speed, that of Table 6-9 is taken.
      torque_pitch:
        title: Pitch at 0.7R at MCR in bollard condition
        symbol: P_0.7
        unit: m
        internal: true
        cases:
          - { when: line_pitch_type == "fixed", formula: pitch }
          - { when: given(bollard_pitch), formula: bollard_pitch }
          - { formula: 0.7 * pitch, assume: "With no bollard_pitch, 0.7 times the pitch when running free is taken." }

  - id: open-ice-torque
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
            formula: >-
              10.9 * (1 - hub_diameter / line_diameter) * (torque_pitch / line_diameter)^0.16
              * (torque_speed * line_diameter)^0.17 * line_diameter^3
          - formula: >-
              20.7 * (1 - hub_diameter / line_diameter) * (torque_pitch / line_diameter)^0.16
              * (torque_speed * line_diameter)^0.17 * line_diameter^1.9 * line_ice_thickness^1.1
    examples:
      - { from: open-propeller, expect: { ice_torque: 576.285 } }
      - { from: open-propeller, given: { bollard_speed: 1.9, bollard_pitch: 3.4 }, expect: { ice_torque: 580.389 } }
      - { from: ducted-propeller, given: { ducted: false, drive: electric }, expect: { ice_torque: 347.316 } }

  - id: ducted-ice-torque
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
            formula: >-
              7.7 * (1 - hub_diameter / line_diameter) * (torque_pitch / line_diameter)^0.16
              * (torque_speed * line_diameter)^0.17 * line_diameter^3
          - formula: >-
              14.6 * (1 - hub_diameter / line_diameter) * (torque_pitch / line_diameter)^0.16
              * (torque_speed * line_diameter)^0.17 * line_diameter^1.9 * line_ice_thickness^1.1
    examples:
      - { from: ducted-propeller, expect: { ice_torque: 238.666 } }
      - { from: open-propeller, given: { ducted: true }, expect: { ice_torque: 406.462 } }

  - id: non-resonant-torque
    clause: "6.5.3.3"
    title: Design torque of a line without resonance
    text: >-
      This estimate serves where no first blade order resonance lies in the operating range, or within 20% of the greatest
      speed in bollard condition. Torques and inertias are reduced to the speed of the part examined.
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
          - { when: given(greatest_engine_torque), formula: greatest_engine_torque }
          - when: drive == "electric"
            formula: motor_peak_torque
            assume: &table-6-10 With no greatest_engine_torque, that of Table 6-10 is taken.
          - { formula: "engine_torques(line_pitch_type, drive) * nominal_torque", assume: *table-6-10 }
    examples:
      - from: open-propeller
        given: &quiet
          { torsional_resonance: false, direct_two_stroke: false, nominal_torque: 430, engine_side_inertia: 14000, total_inertia: 26000 }
        expect: { peak_torque: 740.307 }
      - { from: open-propeller, given: { <<: *quiet, simulated_torque: 900 }, expect: { peak_torque: 1330 } }
      - { from: open-propeller, given: { <<: *quiet, simulated_torque: 250 }, expect: { peak_torque: 740.307 } }
      - from: ducted-propeller
        given:
          { torsional_resonance: false, direct_two_stroke: true, nominal_torque: 160, vibratory_torque: 45, engine_side_inertia: 3000,
            total_inertia: 5000 }
        expect: { peak_torque: 308.199 }
      - { from: open-propeller, given: { drive: electric, motor_peak_torque: 600 }, expect: { engine_torque: 600 } }
      - { from: ducted-propeller, given: { drive: turbine, nominal_torque: 160 }, expect: { engine_torque: 160 } }
      - { from: open-propeller, given: { greatest_engine_torque: 470 }, expect: { engine_torque: 470 } }

  - id: blade-failure-load
    clause: "6.5.4"
    title: Blade failure load
    treatment: definition

  - id: blade-failure-force
    clause: "6.5.4.1"
    title: Bending force of a blade failure
    text: >-
      The force acts at 0.8R in the blade's weakest direction, and bends it plastically at the root. A non-linear analysis may
      give it instead, in which a blade has failed once its tip is displaced by a tenth of the diameter.
    values:
      blade_failure_load:
        title: Blade failure load
        symbol: F_ex
        unit: kN
        where:
          sigma_ref1: { title: Reference strength, symbol: σ_ref1, unit: N/mm², formula: 0.6 * yield_stress + 0.4 * tensile_strength }
        cases:
          - when: given(analysed_failure_load)
            formula: analysed_failure_load
            assume: The given analysed_failure_load is from a non-linear analysis of the blade, in place of formula 6.35.
          - { when: 2 * root_radius >= 0.8 * line_diameter, refer: the root section lies outside 0.8R. Check root_radius }
          - formula: 300 * root_chord * root_thickness^2 * sigma_ref1 / (0.8 * line_diameter - 2 * root_radius)
    examples:
      - { from: open-propeller, expect: { blade_failure_load: 3657.91 } }
      - { from: open-propeller, given: { analysed_failure_load: 3300 }, expect: { blade_failure_load: 3300 } }
      - { from: open-propeller, given: { root_radius: 1.9 }, expect: { blade_failure_load: refer-to-society } }

  - id: blade-failure-torque
    clause: "6.5.4.2"
    title: Spindle torque of a blade failure
    values:
      failure_spindle_torque:
        title: Spindle torque of a blade failure
        symbol: Q_sex
        unit: kN·m
        where:
          C_spex: { symbol: C_spex, formula: "max(0.7 * (1 - (4 * expanded_area_ratio / blades)^3), 0.3)" }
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
        given: { leading_chord_08: 0.6, trailing_chord_08: 0.9 }
        expect: { failure_spindle_torque: 1445.37 }
      - from: open-propeller
        given: { leading_chord_08: 0.9, trailing_chord_08: 0.9, expanded_area_ratio: 0.9 }
        expect: { failure_spindle_torque: 987.637 }
      - { from: open-propeller, given: { analysed_failure_spindle_torque: 1300 }, expect: { failure_spindle_torque: 1300 } }

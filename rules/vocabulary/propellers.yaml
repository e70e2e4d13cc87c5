format: 1
subjects:
  propulsion_line: { list: propulsion_lines, title: Propellers and shaft lines }
inputs:
  propulsion_line:
    ducted: { title: The propeller works in a duct, type: boolean, sample: false }
    drive:
      title: Prime mover
      help: electric is any motor on the shaft, whatever makes its power.
      type: choice
      choices: [diesel, turbine, electric, other]
      words: { diesel engine: diesel, electric motor: electric, diesel-electric: electric, hydraulic: other }
      sample: diesel
    position:
      title: Position of the propeller
      type: choice
      choices: [centre, wing, pulling, bow]
      words: { center: centre, centreline: centre }
      sample: centre
    propeller_type:
      title: "Pitch type, where it differs from the ship's"
      type: choice
      choices: [controllable, fixed]
      words: { CP: controllable, CPP: controllable, FP: fixed, FPP: fixed }
    propeller_diameter: { title: "Propeller diameter, where it differs from the ship's", symbol: D, unit: m, range: [0.3, 15] }
    propeller_top_height: { title: "Highest tip above the baseline, where it differs from the ship's", unit: m, range: [0.2, 25] }
    propeller_draught:
      title: "Draught at this propeller, where it differs from the ship's"
      unit: m
      range: [0.3, 35]
      depends_on: [lower_ice_draught unless higher]
      if_stale: undecided
      follows:
        from: [ship.draught, lower_ice_draught, forward_ice_draught]
        depends_on: []
        formula: 'given(position) and position == "bow" and given(forward_ice_draught) ? max(forward_ice_draught, lowest_waterline) : greatest_aft_draught'
        bound: true
        typed: at_most
        margin: 0.1
        check: propeller_draught_agrees
        reason: The lower ice waterline does not lie this deep at the propeller. Do not give the draught at the upper ice waterline.
    azimuth_propulsion: { title: "The unit is azimuthing, where it differs from the ship's", type: boolean }

    blades: { title: Number of blades, symbol: Z, type: integer, range: [2, 8], sample: 4 }
    expanded_area_ratio: { title: Expanded blade area ratio, symbol: EAR, range: [0.25, 1.4], sample: 0.6 }
    hub_diameter: { title: Hub diameter at the propeller plane, symbol: d, unit: m, range: [0.05, 5], sample: 1.3 }
    pitch: { title: "Pitch at 0.7R, running free at MCR", symbol: P_0.7n, unit: m, range: [0.2, 20], sample: 4.4 }
    bollard_pitch:
      { title: "Controllable pitch at 0.7R, at MCR in bollard condition", symbol: P_0.7b, unit: m, range: [0.1, 20],
        depends_on: [propeller_size, drive, nominal_torque], if_stale: left out }
    nominal_speed: { title: "Propeller speed, running free at MCR", symbol: n_n, unit: rev/s, range: [0.5, 25], sample: 2 }
    bollard_speed:
      { title: Propeller speed at MCR in bollard condition, symbol: n_b, unit: rev/s, range: [0.4, 25],
        depends_on: [propeller_size, drive, nominal_torque], if_stale: left out }
    nominal_thrust:
      { title: "Thrust, running free at MCR", symbol: T_n, unit: kN, range: [2, 10000], sample: 780,
        depends_on: [propeller_size, nominal_torque unless lower] }
    bollard_thrust:
      { title: Hydrodynamic bollard thrust, symbol: T_0, unit: kN, range: [2, 12000],
        depends_on: [propeller_size, drive, nominal_torque], if_stale: left out }

    root_chord: { title: Chord of the blade's root section, symbol: c, unit: m, range: [0.03, 5], sample: 0.95 }
    root_thickness: { title: Greatest thickness of the root section, symbol: t, unit: m, range: [0.005, 0.9], sample: 0.24 }
    root_radius: { title: Radius of the root section, symbol: r, unit: m, range: [0.03, 4], sample: 0.92 }
    chord_07: { title: Chord at 0.7R, symbol: c_0.7, unit: m, range: [0.05, 8], sample: 1.55 }
    leading_chord_08: { title: Part of the chord at 0.8R ahead of the spindle axis, symbol: C_LE0.8, unit: m, range: [-2, 5], sample: 0.6 }
    trailing_chord_08: { title: Part of the chord at 0.8R behind the spindle axis, symbol: C_TE0.8, unit: m, range: [0, 6], sample: 0.9 }
    yield_stress: { title: Least yield or 0.2% proof stress of the blade, symbol: σ_0.2, unit: N/mm², range: [100, 1200], sample: 250 }
    tensile_strength: { title: Least tensile strength of the blade, symbol: σ_u, unit: N/mm², range: [250, 1500], sample: 650 }
    root_stress_factor:
      { title: Actual root stress over that of the beam equation, symbol: C_1, range: [1, 4],
        depends_on: [propeller_size, blade_section], if_stale: left out }
    blade_fe_stress:
      { title: "Greatest von Mises stress outside the root area, by finite elements", unit: N/mm², range: [10, 3000],
        depends_on: [propeller_load, blade_section] }
    analysed_spindle_torque:
      { title: Greatest spindle torque under the blade's load cases, unit: kN·m, range: [0.1, 20000],
        depends_on: [propeller_load, blade_section] }
    analysed_failure_load:
      { title: Blade failure load by non-linear analysis, unit: kN, range: [5, 100000],
        depends_on: [blade_failure], if_stale: left out }
    analysed_failure_spindle_torque:
      { title: Spindle torque of a blade failure by stress analysis, unit: kN·m, range: [0.5, 100000],
        depends_on: [blade_failure], if_stale: left out }

    fatigue_strength:
      { title: Mean fatigue strength of the blade in sea water at 10⁸ cycles, symbol: σ_exp, unit: N/mm², range: [20, 500], sample: 110 }
    sn_slope: { title: Slope of a constant-slope S-N curve, help: Leave it out for the two-slope curve., symbol: m, range: [2, 20] }
    forward_principal_stress:
      title: Principal stress under the forward blade force
      help: At the place where the stress swings most between load cases 1 and 3, or 2 and 4. Tension is positive.
      symbol: σ_f
      unit: N/mm²
      range: [-3000, 3000]
      depends_on: [propeller_load, blade_section]
    backward_principal_stress:
      title: "Principal stress under the backward blade force, at the same place"
      symbol: σ_b
      unit: N/mm²
      range: [-3000, 3000]
      depends_on: [propeller_load, blade_section]
    scatter_and_size_factor: { title: Fatigue reduction for scatter and specimen size together, symbol: γ_ε, range: [0.2, 1] }
    variable_amplitude_factor: { title: Fatigue reduction for variable amplitude, symbol: γ_v, range: [0.2, 1] }
    mean_stress_factor: { title: Fatigue reduction for mean stress, symbol: γ_m, range: [0.2, 1] }

    torsional_resonance:
      title: The line has a first blade order torsional resonance
      help: In the operating range, or within 20% of the greatest speed in bollard condition.
      type: boolean
      sample: false
      depends_on: [shaft_dynamics]
    direct_two_stroke: { title: "A two-stroke diesel drives directly, with no flexible coupling", type: boolean, sample: false }
    nominal_torque:
      title: Torque when running free at MCR
      help: Like every torque and inertia of the line, reduced to the speed of the propeller shaft.
      symbol: Q_n
      unit: kN·m
      range: [0.5, 20000]
      sample: 700
      if_stale: undecided
      follows:
        from: ship.engine_output
        depends_on: [engine_output, propellers, nominal_speed]
        cases:
          - { when: count_of(propulsion_lines) > 1, not_applicable: the lines may share the output unequally }
          - formula: "engine_output / (2 * pi * nominal_speed * (double_ended ? 1 : propellers))"
    motor_peak_torque:
      { title: Peak torque of the electric motor, symbol: Q_motor, unit: kN·m, range: [0.5, 30000],
        depends_on: [drive, nominal_torque unless lower] }
    greatest_engine_torque:
      { title: Greatest torque of the prime mover, symbol: Q_e, unit: kN·m, range: [0.5, 30000],
        depends_on: [drive, nominal_torque unless lower] }
    vibratory_torque:
      { title: Vibratory torque in open water, symbol: Q_vib, unit: kN·m, range: [0, 20000],
        depends_on: [shaft_dynamics] }
    engine_side_inertia:
      { title: Inertia of all parts on the engine's side of the shaft, symbol: I_e, unit: kg·m², range: [1, 5000000], sample: 14000 }
    total_inertia: { title: Inertia of the whole line, symbol: I_t, unit: kg·m², range: [1, 5000000], sample: 26000 }
    simulated_torque:
      { title: Greatest torque of the time domain simulation, symbol: Q_rtd, unit: kN·m, range: [0.5, 100000],
        depends_on: [torsional_response] }
    simulation_has_mean_torque: { title: The simulated torque includes the mean torques, type: boolean, default: false }
    first_order_response:
      { title: Blade order response of the frequency domain analysis, symbol: Q_rf1, unit: kN·m, range: [0, 100000],
        depends_on: [torsional_response] }
    second_order_response:
      { title: Twice the blade order response of that analysis, symbol: Q_rf2, unit: kN·m, range: [0, 100000],
        depends_on: [torsional_response] }
    response_speed:
      { title: Propeller speed of that frequency domain response, symbol: n_r, unit: rev/s, range: [0.1, 25],
        depends_on: [torsional_response] }
    excitation_case:
      title: Ice torque excitation case
      help: The case to sweep, or the one that gave a frequency domain response.
      type: choice
      choices: [case 1, case 2, case 3, case 4]
      words: { "1": case 1, "2": case 2, "3": case 3, "4": case 4 }
    rotation_angle: { title: "Rotation since the first ice impact, for a sweep", symbol: φ, unit: deg, range: [0, 3600] }
    shaft_design_torque: { title: Torque for which the shaft's stresses were worked out, unit: kN·m, range: [0.5, 200000], sample: 1150 }
    shaft_design_thrust: { title: Thrust for which the shaft's stresses were worked out, unit: kN, range: [5, 50000], sample: 2800 }

    boss_yield_stress: { title: "Yield stress of the governing part of the boss, blade bolts or fitting", unit: N/mm², range: [100, 1500], sample: 350 }
    boss_extreme_stress:
      title: "Stress in the boss, blade bolts or fitting under the greatest ice loads"
      unit: N/mm²
      range: [5, 3000]
      sample: 180
      depends_on: [propeller_load, nominal_torque unless lower, nominal_thrust unless lower]
    boss_failure_stress:
      { title: "Stress in the boss, blade bolts or fitting when a blade fails", unit: N/mm², range: [5, 3000], sample: 320,
        depends_on: [blade_failure] }
    boss_fatigue_strength: { title: "Fatigue strength in the boss, blade bolts or fitting", unit: N/mm², range: [10, 800], sample: 120 }
    boss_fatigue_stress:
      { title: "Equivalent fatigue stress in the boss, blade bolts or fitting", unit: N/mm², range: [1, 1500], sample: 60,
        depends_on: [propeller_load_cycles] }

    mechanism_yield_stress: { title: "Yield stress of the governing part of the pitch mechanism", unit: N/mm², range: [100, 1500], sample: 350 }
    mechanism_extreme_stress:
      { title: "Stress in the pitch mechanism under the greatest ice loads", unit: N/mm², range: [5, 3000], sample: 180,
        depends_on: [propeller_load, nominal_torque unless lower, nominal_thrust unless lower] }
    mechanism_failure_stress:
      { title: "Stress in the pitch mechanism when a blade fails", unit: N/mm², range: [5, 3000], sample: 320,
        depends_on: [blade_failure] }
    mechanism_fatigue_strength: { title: "Fatigue strength in the pitch mechanism", unit: N/mm², range: [10, 800], sample: 120 }
    mechanism_fatigue_stress:
      { title: "Equivalent fatigue stress in the pitch mechanism", unit: N/mm², range: [1, 1500], sample: 60,
        depends_on: [propeller_load_cycles] }

    shaft_yield_stress: { title: "Yield stress of the governing part of the shaft line", unit: N/mm², range: [100, 1500], sample: 350 }
    shaft_extreme_stress:
      title: "Stress in the shaft line under the greatest ice loads"
      unit: N/mm²
      range: [5, 3000]
      sample: 180
      depends_on: [propeller_load, nominal_torque unless lower, nominal_thrust unless lower, shaft_design_torque unless lower, shaft_design_thrust unless lower]
    shaft_failure_stress:
      { title: "Stress in the shaft line when a blade fails", unit: N/mm², range: [5, 3000], sample: 320,
        depends_on: [blade_failure] }
    shaft_fatigue_strength: { title: "Fatigue strength in the shaft line", unit: N/mm², range: [10, 800], sample: 120 }
    shaft_fatigue_stress:
      { title: "Equivalent fatigue stress in the shaft line", unit: N/mm², range: [1, 1500], sample: 60,
        depends_on: [propeller_load_cycles] }

results:
  backward_blade_force: { stricter: higher }
  forward_blade_force: { stricter: higher }
  spindle_torque: { stricter: higher }
  ice_load_cycles: { stricter: higher }
  design_thrust: { stricter: higher }
  ice_torque: { stricter: higher }
  peak_torque: { stricter: higher }
  blade_failure_load: { stricter: higher }
  failure_spindle_torque: { stricter: higher }
  blade_stress: { stricter: higher }
  equivalent_fatigue_stress: { stricter: higher }

example_ships:
  open-propeller:
    { baltic_class: IA, propeller_type: controllable, propeller_diameter: 4.6, propeller_top_height: 4.8, propeller_draught: 5.8,
      ducted: false, drive: diesel, position: centre, blades: 4, expanded_area_ratio: 0.6, hub_diameter: 1.3, pitch: 4.4,
      nominal_speed: 2, nominal_thrust: 480, root_chord: 0.95, root_thickness: 0.24, root_radius: 0.92, yield_stress: 250,
      tensile_strength: 650 }
  ducted-propeller:
    { baltic_class: IA Super, propeller_type: fixed, propeller_diameter: 3, propeller_top_height: 3.2, propeller_draught: 6,
      ducted: true, drive: diesel, position: centre, blades: 5, expanded_area_ratio: 0.7, hub_diameter: 0.6, pitch: 3.3,
      nominal_speed: 3, nominal_thrust: 300, root_chord: 0.7, root_thickness: 0.16, root_radius: 0.5, yield_stress: 550,
      tensile_strength: 750 }

format: 1
subjects:
  machinery_part: { list: machinery_parts, title: Exposed machinery parts, needed: true }
inputs:
  ship:
    machinery_polar_class:
      title: Polar class of the machinery, where it differs from the hull's
      type: choice
      choices: [PC1, PC2, PC3, PC4, PC5, PC6, PC7]
      limits: polar_class
    output_from_tests:
      { title: Propulsion power was set by model tests or full-scale trials, type: boolean, default: false,
        depends_on: [machinery_class, engine_output unless higher], if_stale: left out }
    installed_power:
      title: "Total installed power, auxiliary engines included"
      symbol: P_inst
      unit: kW
      range: [10, 400000]
      sample: 12000
      if_stale: undecided
      follows:
        from: engine_output
        depends_on: [engine_output unless lower]
        formula: engine_output
        bound: true
        typed: at_least
        check: power_order
        reason: The installed power includes the power for propulsion.

    propeller_top_height: { title: Highest propeller tip above the baseline, unit: m, range: [0.2, 25], sample: 4.7 }
    propeller_draught:
      title: Draught at the propeller at the lower ice waterline
      unit: m
      range: [0.3, 35]
      sample: 6.4
      depends_on: [lower_ice_draught unless higher]
      if_stale: undecided
      follows:
        from: [draught, lower_ice_draught, forward_ice_draught]
        depends_on: []
        formula: greatest_aft_draught
        bound: true
        typed: at_most
        margin: 0.1
        check: propeller_draught_agrees
        reason: The lower ice waterline does not lie this deep at the propeller. Do not give the draught at the upper ice waterline.
    controllable_pitch:
      title: Controllable-pitch propeller
      type: boolean
      sample: true
      follows:
        from: propeller_type
        formula: propeller_type == "controllable"
        typed: same
        check: pitch_agrees
        reason: Both state one fact.
    pulling_propeller:
      title: Pulling propeller
      type: boolean
      default: false
      follows:
        from: propulsion_lines.position
        depends_on: []
        formula: all_of(propulsion_lines, position == "pulling")
        bound: true
        typed: at_least
        check: ship_pulling_listed
        reason: The ship's propeller is said to push, and every line pulls.
    rolling_bearings: { title: Rolling bearings in the shaft line, type: boolean, sample: false }
    bearing_life:
      { title: Shortest rating life of the rolling bearings, symbol: L_10a, unit: h, range: [100, 100000000],
        depends_on: [machinery_class, engine_output unless lower, propeller_diameter, propellers] }
    thrust_bearing_safety_factor:
      title: Safety factor of the thrust bearing and its housing
      help: The lesser of those against the greatest response thrust and against the axial force of a blade failure.
      symbol: S
      range: [0.05, 50]
      sample: 1.2
      depends_on: [machinery_class, engine_output unless lower, propeller_diameter, propellers]

    rudder_steering:
      { title: Steered by a rudder, type: boolean, default: true,
        switches_off: { when: false, check: rudder_off } }
    hydraulic_steering:
      { title: Hydraulic steering gear, type: boolean, sample: true,
        switches_off: { when: false } }
    open_water_rudder_torque:
      title: Open-water rudder torque
      help: From the society's rules for steel ships, at the ship's speed or at 18 kn, whichever is less.
      unit: kN·m
      range: [0.1, 50000]
      sample: 210
      depends_on: [service_speed unless lower]
      if_stale: left out
    actuator_holding_torque: { title: Holding torque of the rudder actuator, unit: kN·m, range: [0.1, 250000], sample: 700 }
    actuator_working_pressure:
      title: Greatest working pressure of the actuator at the holding torque
      unit: bar
      range: [5, 1000]
      sample: 180
      depends_on: [actuator_holding_torque unless lower]
      if_stale: undecided
      follows:
        from: [actuator_design_pressure, safety_valve_pressure]
        depends_on: []
        formula: "max(given(actuator_design_pressure) ? actuator_design_pressure : 0, given(safety_valve_pressure) ? safety_valve_pressure : 0) / 4"
        bound: true
        typed: at_least
        check: working_pressure_possible
        reason: No actuator works at so small a part of its design pressure, or of the setting of its safety valves. 1 MPa is 10 bar.
    actuator_design_pressure: { title: Design pressure of the rudder actuator, unit: bar, range: [5, 1500], sample: 240 }
    relief_turning_speed:
      { title: Rudder turning speed that the torque relief can pass, unit: deg/s, range: [0, 200], sample: 8 }
    withstands_rapid_turning:
      { title: Rudder and actuator bear a rapid forced turn without special relief, type: boolean, default: false,
        depends_on: [machinery_class] }
    fast_relief_turning_speed: { title: Rudder turning speed that the fast-acting relief can pass, unit: deg/s, range: [0, 200] }
    fast_relief_pressure:
      { title: "Peak pressure at that speed, with the oil at its coldest", unit: bar, range: [5, 1500],
        depends_on: [fast_relief_turning_speed unless lower, safety_valve_pressure unless lower] }
    safety_valve_pressure: { title: Set pressure of the steering gear's safety valves, unit: bar, range: [5, 1500] }

    air_starting:
      { title: Propulsion engines start on compressed air, type: boolean, default: true,
        switches_off: { when: false, check: air_starting_agrees } }
    reversing_engine:
      title: The propulsion engine is reversed to go astern
      type: boolean
      sample: false
      follows:
        from: propulsion_lines.direct_two_stroke
        depends_on: [propulsion_lines.direct_two_stroke, propulsion_lines.propeller_type, propeller_type]
        cases:
          - { when: "any_of(propulsion_lines, must_reverse)", formula: "true" }
          - not_applicable: a gear or the pitch may reverse the thrust
        typed: same
        check: engine_reverses
        reason: An engine that drives a fixed propeller directly must be reversed to go astern.
    consecutive_starts:
      { title: Engine starts that the air receivers give on one charge, type: integer, range: [0, 200], sample: 8 }
    air_charging_time: { title: Time to charge the air receivers from empty, unit: h, range: [0.02, 12], sample: 0.8 }
    emergency_starts:
      { title: Starts of the emergency power unit from stored energy, type: integer, range: [0, 100], sample: 3 }
    emergency_reserve_starts:
      { title: Further starts within 30 minutes from a second source, type: integer, range: [0, 100], sample: 3 }
    emergency_hand_starting: { title: Starting the emergency power unit by hand is proven, type: boolean, default: false }

    ice_box_count: { title: Number of sea chests arranged as ice boxes, type: integer, range: [0, 20], sample: 2 }
    ice_box_volume: { title: Volume of the smallest ice box, unit: m³, range: [0.05, 1000], sample: 18 }
    inlet_pipe_area:
      title: Sectional area of the sea inlet pipe
      help: Where the ice boxes differ, describe the one with the least open area for its pipe.
      unit: m²
      range: [0.0005, 10]
      sample: 0.16
    inlet_open_area: { title: Net open area of the ice box's gratings or slots, unit: m², range: [0.001, 60], sample: 0.9 }
    inlet_opening_size: { title: Least hole diameter or slot width at the sea inlet, unit: mm, range: [1, 500], sample: 22 }
    recirculation_pipe_area:
      { title: Total sectional area of the pipes that return cooling water to the ice box, unit: m², range: [0, 10], sample: 0.14 }
    discharge_pipe_area: { title: Sectional area of the cooling water discharge pipe, unit: m², range: [0.0005, 10], sample: 0.126 }

    tunnel_thrusters:
      title: Tunnel thrusters and their protection from ice
      help: Give the least protected one. With "other protection", the blades are safe from ice blocks and the tunnel from icing.
      type: choice
      choices: [none, ice-certified, grids, other protection, unprotected]
      sample: grids
    ice_friction_angle: { title: Friction angle between steel and ice, symbol: φ, unit: deg, range: [0, 45], default: 10 }

  machinery_part:
    exposed_to:
      title: What the part is exposed to
      help: >-
        Give sea water for wetted parts such as blades, hubs and blade bolts, and sea temperature for dry parts as cold as the
        sea. For the Baltic rules, also mark a wetted bolt with bolt, and a wetted shaft with shafting.
      type: choice
      choices: [sea water, sea temperature, cold air]
      sample: sea water
    material:
      title: Material
      type: choice
      choices: [steel, austenitic steel, bronze, other ductile, other]
      sample: steel
    elongation: { title: "Elongation on five diameters, in per cent", symbol: A_5, range: [1, 80], sample: 19 }
    impact_energy: { title: Mean Charpy V energy of three tests, symbol: KV, unit: J, range: [1, 500], sample: 27 }
    impact_test_temperature: { title: Temperature of the Charpy V tests, unit: °C, range: [-200, 40], sample: -10 }

  equipment:
    rated_longitudinal_acceleration: { title: Longitudinal acceleration that the support is designed for, unit: m/s², range: [0, 200] }
    rated_vertical_acceleration: { title: Vertical impact acceleration that the support is designed for, unit: m/s², range: [0, 200] }
    rated_transverse_acceleration: { title: Transverse acceleration that the support is designed for, unit: m/s², range: [0, 200] }

results:
  longitudinal_acceleration: { stricter: higher }
  vertical_acceleration: { stricter: higher }
  required_holding_torque: { stricter: higher }

format: 1
topic: machinery/systems
applies: { polar_rules_apply: true }
clauses:
  - id: machinery-ice-protection
    clause: "Sec 3, 7.1.1"
    title: Ice and snow in machinery
    checks:
      machinery_ice_protection:
        title: Machinery kept clear of ice and snow
        manual: Ice or snow that is drawn in or builds up cannot harm the machinery, and systems that must keep running can be purged of it.
    examples:
      - { given: { polar_class: PC5 }, checks: { machinery_ice_protection: manual } }

  - id: tank-freezing
    clause: "Sec 3, 7.1.2"
    title: Freezing in tanks
    checks:
      tank_frost_protection: { title: Frost protection of tanks, manual: Tanks that hold liquid are safe from frost damage. }
    examples:
      - { given: { polar_class: PC5 }, checks: { tank_frost_protection: manual } }

  - id: pipe-blockage
    clause: "Sec 3, 7.1.3"
    title: Blockage of pipes
    checks:
      pipes_stay_clear: { title: Pipes stay clear, manual: "Frost, ice and snow cannot block vents, intakes, discharges or their systems." }
    examples:
      - { given: { polar_class: PC5 }, checks: { pipes_stay_clear: manual } }

  - id: cooling-water
    clause: "Sec 3, 7.2.1"
    title: Cooling water systems
    topic: machinery/sea-inlets
    checks:
      cooling_water_design:
        title: Cooling water design
        manual: The cooling of essential machinery, with its sea chests, suits the environment of the class.
    examples:
      - { given: { polar_class: PC5 }, checks: { cooling_water_design: manual } }

  - id: ice-boxes
    clause: "Sec 3, 7.2.2"
    title: Number and volume of ice boxes
    text: >-
      Classes 1 to 5 have two or more ice boxes, each of 1 m³ per 750 kW installed. Classes 6 and 7 have one or more,
      best placed near the centreline, and their paragraph gives no volume.
    topic: machinery/sea-inlets
    values:
      required_ice_boxes: { title: Required number of ice boxes, formula: 'one_of(machinery_class, "PC6", "PC7") ? 1 : 2' }
      required_ice_box_volume:
        title: Required volume of each ice box
        unit: m³
        cases:
          - { when: 'one_of(machinery_class, "PC6", "PC7")', not_applicable: the text sets no volume for classes 6 and 7 }
          - when: given(engine_output) and installed_power < engine_output
            refer: The total installed power is less than the propulsion output. Check installed_power and engine_output.
          - formula: installed_power / 750
    checks:
      ice_boxes: { title: Number of ice boxes, actual: ice_box_count, at_least: required_ice_boxes }
      ice_box_size:
        title: Ice box volume
        unit: m³
        when: not one_of(machinery_class, "PC6", "PC7")
        otherwise: the text sets no volume for classes 6 and 7
        actual: ice_box_volume
        at_least: required_ice_box_volume
    examples:
      - given: { polar_class: PC5, installed_power: 12000, ice_box_count: 2, ice_box_volume: 16 }
        expect: { required_ice_boxes: 2, required_ice_box_volume: 16 }
        checks: { ice_boxes: pass, ice_box_size: pass }
      - given: { polar_class: PC1, installed_power: 12000, ice_box_count: 1, ice_box_volume: 15 }
        checks: { ice_boxes: fail, ice_box_size: fail }
      - given: { polar_class: PC6, ice_box_count: 1 }
        expect: { required_ice_boxes: 1, required_ice_box_volume: not-applicable }
        checks: { ice_boxes: pass, ice_box_size: not-applicable }
      - { given: { polar_class: PC7, ice_box_count: 0 }, checks: { ice_boxes: fail } }
      - { given: { polar_class: PC5, installed_power: 3000, engine_output: 9000, ice_box_volume: 5 }, checks: { ice_box_size: refer-to-society } }

  - id: ice-box-separation
    clause: "Sec 3, 7.2.3"
    title: Separation of ice and air
    topic: machinery/sea-inlets
    checks:
      ice_box_separation: { title: Separation of ice and air, manual: Each ice box separates out the ice and lets the air escape. }
    examples:
      - { given: { polar_class: PC5 }, checks: { ice_box_separation: manual } }

  - id: sea-inlet-valves
    clause: "Sec 3, 7.2.4"
    title: Sea inlet valves
    topic: machinery/sea-inlets
    checks:
      sea_inlet_valves: { title: Sea inlet valves, manual: The inlet valves are full bore and sit directly on the ice boxes. }
    examples:
      - { given: { polar_class: PC5 }, checks: { sea_inlet_valves: manual } }

  - id: ice-box-vents
    clause: "Sec 3, 7.2.5"
    title: Vents and shut-off valves
    topic: machinery/sea-inlets
    checks:
      ice_box_vents: { title: Ice box vents and valves, manual: "Ice boxes and sea bays are vented, with their shut-off valves right on the shell." }
    examples:
      - { given: { polar_class: PC5 }, checks: { ice_box_vents: manual } }

  - id: sea-bay-freezing
    clause: "Sec 3, 7.2.6"
    title: Freezing of sea bays and valves
    topic: machinery/sea-inlets
    checks:
      sea_bay_frost_protection:
        title: Frost protection of sea inlets
        manual: Sea bays and ice boxes cannot freeze, nor can side valves and fittings above the load waterline.
    examples:
      - { given: { polar_class: PC5 }, checks: { sea_bay_frost_protection: manual } }

  - id: cooling-recirculation
    clause: "Sec 3, 7.2.7"
    title: Recirculation of cooling water
    text: Cooling water can be returned to the ice box, through pipes that together are as large as the discharge pipe.
    topic: machinery/sea-inlets
    checks:
      recirculation_area: { title: Area of the recirculation pipes, unit: m², actual: recirculation_pipe_area, at_least: discharge_pipe_area }
    examples:
      - { given: { polar_class: PC5, recirculation_pipe_area: 0.126, discharge_pipe_area: 0.126 }, checks: { recirculation_area: pass } }
      - { given: { polar_class: PC5, recirculation_pipe_area: 0.12, discharge_pipe_area: 0.126 }, checks: { recirculation_area: fail } }

  - id: ice-box-access
    clause: "Sec 3, 7.2.8"
    title: Access to ice boxes
    topic: machinery/sea-inlets
    checks:
      ice_box_access:
        title: Access to ice boxes
        manual: Each ice box can be entered from above and has removable gratings or manholes. Any manhole is higher than the deepest load line.
    examples:
      - { given: { polar_class: PC5 }, checks: { ice_box_access: manual } }

  - id: ice-box-gratings
    clause: "Sec 3, 7.2.9"
    title: Gratings of ice boxes
    text: Gratings, holes or slots cover each opening. They leave 5 times the inlet pipe's area open, in gaps of 20 mm or more.
    topic: machinery/sea-inlets
    values:
      required_inlet_open_area: { title: Required open area at the sea inlet, unit: m², formula: 5 * inlet_pipe_area }
    checks:
      grating_area: { title: Open area of the gratings, unit: m², actual: inlet_open_area, at_least: required_inlet_open_area }
      grating_opening: { title: Hole diameter or slot width, unit: mm, actual: inlet_opening_size, at_least: 20 }
      grating_clearing:
        title: Clearing of the gratings
        manual: Low-pressure steam clears the gratings, through pipes with screw-down non-return valves.
    examples:
      - given: { polar_class: PC5, inlet_pipe_area: 0.16, inlet_open_area: 0.8, inlet_opening_size: 20 }
        expect: { required_inlet_open_area: 0.8 }
        checks: { grating_area: pass, grating_opening: pass, grating_clearing: manual }
      - given: { polar_class: PC5, inlet_pipe_area: 0.16, inlet_open_area: 0.7, inlet_opening_size: 19 }
        checks: { grating_area: fail, grating_opening: fail }

  - id: ballast-freezing
    clause: "Sec 3, 7.3.1"
    title: Ballast tanks
    checks:
      ballast_frost_protection:
        title: Frost protection of ballast
        manual: Ballast cannot freeze in the peak tanks, in wing tanks above the waterline, or in any other tank at risk.
    examples:
      - { given: { polar_class: PC5 }, checks: { ballast_frost_protection: manual } }

  - id: air-intakes
    clause: "Sec 3, 7.4.1"
    title: Air intakes
    checks:
      air_intakes:
        title: Ventilation intakes
        manual: >-
          Machinery and accommodation draw air from port and starboard, at places that can be de-iced by hand, or the
          Society has accepted anti-icing instead.
      emergency_generator_intakes:
        title: Intakes of the emergency generator
        manual: The emergency generator has several air intakes, set as widely apart as they can be.
    examples:
      - { given: { polar_class: PC5 }, checks: { air_intakes: manual, emergency_generator_intakes: manual } }

  - id: intake-air-temperature
    clause: "Sec 3, 7.4.2"
    title: Temperature of the intake air
    checks:
      intake_air_heating:
        title: Temperature of the intake air
        manual: Intake air is warm enough for the machinery and for comfort in the accommodation, with heaters where needed.
    examples:
      - { given: { polar_class: PC5 }, checks: { intake_air_heating: manual } }

  - id: thruster-grids
    clause: "Sec 3, 7.5.1"
    title: Transverse thrusters
    text: A tunnel thruster with no ice certificate has grids, unless it is otherwise protected both idle and working.
    checks:
      thruster_grids:
        title: Ice protection of tunnel thrusters
        applies: { tunnel_thrusters: { not: [none] } }
        actual: tunnel_thrusters
        holds: tunnel_thrusters != "unprotected"
        reason: Fit grids to the tunnel, or have the thruster certified for ice.
      thruster_without_grids:
        title: Tunnel thruster without grids
        applies: { tunnel_thrusters: other protection }
        manual: >-
          While the thruster is idle, ice blocks cannot reach its blades, or the blades can take them. While it works,
          ice cannot build up in it.
    examples:
      - { given: { polar_class: PC5, tunnel_thrusters: grids }, checks: { thruster_grids: pass, thruster_without_grids: not-applicable } }
      - { given: { polar_class: PC5, tunnel_thrusters: other protection }, checks: { thruster_grids: pass, thruster_without_grids: manual } }
      - { given: { polar_class: PC5, tunnel_thrusters: unprotected }, checks: { thruster_grids: fail } }
      - { given: { polar_class: PC5, tunnel_thrusters: none }, checks: { thruster_grids: not-applicable } }

format: 1
topic: machinery/auxiliaries
clauses:
  - id: starting-air
    clause: "7.1"
    title: Starting arrangements
    text: >-
      One charge of air gives 12 starts of a reversing engine, or 6 of any other. The compressors refill the receivers within
      an hour, or half an hour for a reversing engine in IA Super.
    applies: { air_starting: true }
    checks:
      consecutive_starts:
        title: Starts on one charge of air
        actual: consecutive_starts
        at_least: "reversing_engine ? 12 : 6"
      air_charging_time:
        title: Time to charge the air receivers
        unit: h
        actual: air_charging_time
        at_most: 'baltic_class == "IA Super" and reversing_engine ? 0.5 : 1'
      other_air_consumers:
        title: Other users of starting air
        manual: Receivers that feed anything besides engine starting hold extra air for it.
    examples:
      - given: { baltic_class: IA Super, reversing_engine: true, consecutive_starts: 11, air_charging_time: 0.6 }
        checks: { consecutive_starts: fail, air_charging_time: fail }
      - given: { baltic_class: IA, reversing_engine: true, consecutive_starts: 12, air_charging_time: 1 }
        checks: { consecutive_starts: pass, air_charging_time: pass }
      - given: { baltic_class: IA Super, reversing_engine: false, consecutive_starts: 6, air_charging_time: 1 }
        checks: { consecutive_starts: pass, air_charging_time: pass }
      - { given: { air_starting: false }, checks: { consecutive_starts: not-applicable } }

  - id: sea-inlets
    clause: "7.2"
    title: Sea inlets and cooling water
    text: >-
      At least one sea chest is built to keep cooling water flowing in ice. If it cannot be large and high enough, two smaller
      ones may take turns as inlet and discharge. Heating coils are optional, and ballast water is no substitute.
    values:
      guide_chest_volume:
        title: Guide volume of the sea chest
        symbol: V
        unit: m³
        formula: installed_power / 750
    checks:
      ice_box_count: { title: Sea chests arranged for ice, actual: ice_box_count, at_least: "1" }
      ice_box_volume:
        title: Volume of the sea chest
        unit: m³
        actual: ice_box_volume
        at_least: guide_chest_volume
        unmet: manual
        reason: The volume is a guide. Confirm that it is near enough, or that two smaller chests take turns as inlet and discharge.
      inlet_open_area: { title: Open area of the strainer plates, unit: m², actual: inlet_open_area, at_least: 4 * inlet_pipe_area }
      sea_chest_arrangement:
        title: Arrangement of the sea chest
        manual: >-
          The inlet is close to the centreline, and far aft if it can be. The chest has room for ice to gather over the inlet
          pipe, and a return line that can take all the cooling water discharge.
    examples:
      - given: { installed_power: 7500, ice_box_count: 1, ice_box_volume: 10, inlet_pipe_area: 0.1, inlet_open_area: 0.4 }
        expect: { guide_chest_volume: 10 }
        checks: { ice_box_count: pass, ice_box_volume: pass, inlet_open_area: pass }
      - given: { installed_power: 7500, ice_box_count: 0, ice_box_volume: 8, inlet_pipe_area: 0.1, inlet_open_area: 0.39 }
        checks: { ice_box_count: fail, ice_box_volume: manual, inlet_open_area: fail }

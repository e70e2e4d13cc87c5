format: 1
topic: polar-code/manual
applies: { polar_code_applies: true }
clauses:
  - id: pwom-application
    clause: "App 1, 1.1.1"
    title: Use of the model contents
    text: >-
      The PWOM covers every side of polar operation, and may cite other documents on board instead of repeating them.
      The contents here are guidance. Marking a part as not applicable shows that it was weighed and not overlooked.
    treatment: definition

  - id: pwom-outline
    clause: "App 1, 1.2.1"
    title: Polar Water Operational Manual
    text: >-
      The four divisions of Tab 1, with the chapters of Tab 2 to Tab 5. The Rule Note leaves it to the author which parts
      apply; here that follows from the operational assessment.
    treatment: definition
    see: [pwom-content]
    outline:
      - heading: Division 1. Operational capabilities and limitations
        level: 1
        reference: App 1, Tab 2
        values: [polar_cat, length, breadth, draught, displacement, persons_on_board]
      - { heading: Chapter 1. Operation in ice, level: 2 }
      - heading: 1.1 Operator guidance for safe operation
        level: 3
        text: >-
          Say how the bridge decides that the ice is beyond the limits on the Polar Ship Certificate, and how officers
          are trained to do so. A decision aid may serve: POLARIS (MSC.1/Circ.1519), Canada's Arctic Ice Regime Shipping
          System or the Russian Ice Certificate. For a ship kept to ice-free water, say how it stays out of ice.
        values: [assigned_class, operating_season, design_ice, typical_ice_from, typical_ice_to, lower_ice_draught]
      - heading: 1.2 Icebreaking capabilities
        level: 3
        text: >-
          Give the ice in which the ship keeps moving, from calculation, model tests or trials. The effects of snow
          cover and of young or rotten ice may be added.
        applies: { ice_classed: true }
        values: [icebreaker, engine_output, ramming]
      - heading: 1.3 Manoeuvring in ice
        level: 3
        applies: { ice_classed: true }
        values: [bow_form, bulb, icebreaking_astern, azimuth_propulsion]
      - heading: 1.4 Special features
        level: 3
        text: Give the result of any equivalency study behind the category or ice class, and explain any special system for ice.
      - { heading: Chapter 2. Operation in low air temperatures, level: 2, applies: { in_low_air_temperature: true } }
      - heading: 2.1 System design
        level: 3
        text: List each system that cold could damage or stop, and what is done to prevent it.
        applies: { in_low_air_temperature: true }
        values: [service_temperature, cold_notation, cold_equipment_temperature, cold_hull_temperature]
      - heading: Chapter 3. Communication and navigation capabilities in high latitudes
        level: 2
        text: Say where high latitude weakens the radio and navigation equipment.
        applies:
          any: [{ high_latitude: true }, { highest_latitude: { above: 76 } }]
        values: [highest_latitude]
      - heading: Chapter 4. Voyage duration
        level: 2
        text: Give the limits that fuel, fresh water and stores set on endurance. They matter most for a small ship or a long stay in ice.
        values: [fuel_capacity, polar_voyage_days]

      - { heading: Division 2. Ship operations, level: 1, reference: "App 1, Tab 3" }
      - { heading: Chapter 1. Strategic planning, level: 2, text: State the assumptions behind the analyses in this chapter. }
      - heading: 1.1 Avoidance of hazardous ice
        level: 3
        text: >-
          For a ship often in polar waters, give the periods when each area is open to it. Note chokepoints, ridging and
          the worst ice on record, and flag thin or doubtful data as a planning risk.
      - heading: 1.2 Avoidance of hazardous temperatures
        level: 3
        text: >-
          For a ship often in polar waters, give the mean daily low and the record low for each day of the season. Flag
          thin or doubtful data as a planning risk.
        values: [lowest_mdlt]
      - heading: 1.3 Voyage duration and endurance
        level: 3
        text: >-
          Say how supplies are reckoned, with margins for slow progress, diversions, heavy ice, refuges and resupply.
          Say where each fuel can be had, and how long delivery takes.
      - heading: 1.4 Human resources management
        level: 3
        text: Cover ice navigation duties, extra watches, rest and fatigue in the ice expected, and how these needs are met.
        values: [extended_darkness, extended_daylight]
      - heading: Chapter 2. Receiving forecasts of ice and weather
        level: 2
        text: >-
          Say how, when and in what form the ship gets ice and weather reports, both wide and local. They must come in
          time for it to shelter or turn away. A shore service may sift them; say when further images are needed, and
          where to get them.
      - heading: 2.1 Ice information
        level: 3
        text: Explain how to tune and read the radar for ice, and how to use any other source of ice information.
      - { heading: 2.2 Meteorological information, level: 3 }
      - heading: Chapter 3. Verifying hydrographic, weather and navigational information
        level: 2
        text: Explain how to use the hydrographic information.
      - { heading: Chapter 4. Operation of special equipment, level: 2 }
      - { heading: 4.1 Navigation systems, level: 3 }
      - { heading: 4.2 Communication systems, level: 3 }
      - { heading: Chapter 5. Keeping equipment and systems working, level: 2 }
      - heading: 5.1 Icing prevention and de-icing
        level: 3
        text: >-
          Explain how to limit icing by the way the ship is handled, how to gauge it, and how to remove it with the gear
          on board, all without danger to ship or crew. State the icing allowance, and how to stay within it.
        reference: Sec 4, 3.3.1
        applies: { ice_accretion: true }
        values: [icing_allowance, icing_mass, icing_moment]
      - heading: 5.2 Operation of seawater systems
        level: 3
        text: Explain how to detect and limit ice in the sea water systems, for instance by recirculating or by using the low suctions.
        applies:
          any: [{ ice_ingestion: true }, { freezing_temperatures: true }, { ice_classed: true }]
        values: [ice_box_count]
      - heading: 5.3 Procedures for low temperature operations
        level: 3
        text: Explain how to run and watch the systems that must stay live in the cold, such as trace heating and circulating fluids.
        applies:
          any: [{ in_low_air_temperature: true }, { freezing_temperatures: true }]

      - { heading: Division 3. Risk management, level: 1, reference: "App 1, Tab 4" }
      - { heading: Chapter 1. Risk mitigation in limiting environmental conditions, level: 2 }
      - heading: 1.1 Measures in adverse ice
        level: 3
        text: >-
          Cover slow speed near dangerous ice, and extra lookouts near icebergs, at night and in poor visibility. Where
          contact is possible, have the spaces below the waterline sounded or inspected regularly.
      - heading: 1.2 Measures in adverse temperatures
        level: 3
        text: Say what to do when it is, or will be, colder than the PST, such as waiting, putting off work or rigging heaters.
        values: [service_temperature]
      - heading: Chapter 2. Emergency response
        level: 2
        text: Say how the emergency measures are made to work in the cold, ice and other hazards expected.
      - heading: 2.1 Damage control
        level: 3
        text: Cover the emergency transfer of liquids, and how salvors get into tanks and spaces.
        values: [damage_length_forward, damage_length_aft, damage_depth, damage_height_forward, damage_height_aft]
      - { heading: 2.2 Fire-fighting, level: 3 }
      - heading: 2.3 Escape and evacuation
        level: 3
        text: >-
          Explain the use of any extra life-saving equipment for a long wait or for abandonment onto ice or land, with
          its training and drills. Say how the survival craft's radio equipment is kept ready until rescue.
        reference: Sec 4, 3.7 and 3.9.2
        values: [abandonment, rescue_days, ration_days, required_survival_places, lifeboat_type]
      - { heading: Chapter 3. Coordination with emergency response services, level: 2 }
      - { heading: 3.1 Ship emergency response, level: 3, text: Give the steps to take before a voyage and after an incident. }
      - { heading: 3.2 Salvage, level: 3, text: Give the steps to take before a voyage and after an incident. }
      - heading: 3.3 Search and rescue
        level: 3
        text: Say how to find the rescue coordination centres for a route, and have each voyage plan confirm their details.
        values: [rescue_days]
      - heading: Chapter 4. Life support and ship integrity during prolonged entrapment by ice
        level: 2
        text: >-
          Explain how to set up and run any feature meant for a long besetment, such as extra loads on the emergency
          switchboard, draining systems that could freeze, or shutting off part of the ventilation.
        reference: Sec 4, 3.1.2
        applies: { ice_classed: true }
      - { heading: 4.1 System configuration, level: 3, applies: { ice_classed: true } }
      - { heading: 4.2 System operation, level: 3, applies: { ice_classed: true } }

      - { heading: Division 4. Joint operations, level: 1, reference: "App 1, Tab 5" }
      - heading: Chapter 1. Escorted operations
        level: 2
        text: >-
          Give or cite the escort rules of the coastal States concerned. Remind the master to keep the ship's limits in
          mind when agreeing how an escort is run.
        applies:
          any: [{ icebreaker_escort: true }, { icebreaker: true }]
      - heading: Chapter 2. Convoy operations
        level: 2
        applies:
          any: [{ icebreaker_escort: true }, { icebreaker: true }]

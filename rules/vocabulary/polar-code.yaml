format: 1
subjects:
  oil_tank: { list: oil_tanks, title: Oil residue and cargo oil tanks, needed: true }
inputs:
  ship:
    polar_category:
      title: Polar Code category
      help: It follows from the polar class. Give C, and no polar class, for a ship with another ice class or none.
      type: choice
      choices: [A, B, C]
      words: { CAT-A: A, CAT-B: B, CAT-C: C, POLAR CAT-A: A, POLAR CAT-B: B, POLAR CAT-C: C }
    solas_ship: { title: The ship falls under SOLAS chapter XIV, type: boolean, default: true }
    other_ice_class: { title: The ship has an ice class that is neither polar nor Baltic, type: boolean }
    ship_type:
      title: Ship type
      type: choice
      choices: [passenger ship, ro-ro passenger ship, oil tanker, FLS tanker, combination carrier, other]
      words: { passenger: passenger ship, ro-pax: ro-ro passenger ship, OBO: combination carrier, OOC: combination carrier }
      sample: other
    deadweight: { title: Deadweight, unit: t, range: [1, 700000] }
    cold_notation:
      { title: Cold-climate notation, type: choice, choices: [COLD, COLD BASIC, none], sample: COLD,
        switches_off: { when: none } }
    cold_hull_temperature:
      { title: Hull temperature in the cold-climate notation, symbol: t_DH, unit: °C, range: [-80, 10], sample: -22 }
    cold_equipment_temperature:
      { title: Equipment temperature in the cold-climate notation, symbol: t_DE, unit: °C, range: [-80, 10], sample: -35 }
    cold_di_notation: { title: COLD DI notation, type: boolean, default: false }

    # Outcomes of the operational assessment. None has a default: a silent "no" would drop an obligation.
    snow_accumulation: { title: Snow accumulation is likely, type: boolean, sample: true }
    ice_ingestion: { title: Slush ice or ice ingestion is likely, type: boolean, sample: true }
    freezing_temperatures: { title: Freezing temperatures are likely, type: boolean, sample: true }
    low_air_temperature:
      { title: Operates in low air temperature, help: It follows from lowest_mdlt when that is given., type: boolean }
    lowest_mdlt:
      { title: Lowest mean daily low temperature of the area and season, symbol: MDLT, unit: °C, range: [-70, 20], sample: -24 }
    polar_service_temperature: { title: Polar service temperature, symbol: PST, unit: °C, range: [-80, 10], sample: -35 }
    high_latitude: { title: Operates at high latitude, type: boolean, sample: true }
    highest_latitude: { title: "Highest latitude of operation, north or south", unit: deg, range: [55, 90], sample: 78 }
    extended_darkness: { title: Operates in long periods of darkness, type: boolean, sample: true }
    extended_daylight: { title: Operates in long periods of daylight, type: boolean, sample: true }
    daylight_only: { title: Operates only where there is daylight round the clock, type: boolean }
    abandonment: { title: Where the ship may be abandoned, type: choices, choices: [water, ice, land], sample: [water, ice] }
    rescue_days: { title: "Longest expected time of rescue, in days", symbol: ETR, range: [0.5, 100], sample: 5 }
    icebreaker_escort: { title: Operates under icebreaker escort, type: boolean, sample: false }
    extended_ice_operation: { title: Spends long periods in ice concentrations above 1/10, type: boolean }

    icing_allowance: { title: Mass of ice in the intact stability calculations, unit: t, range: [0, 5000], sample: 95 }
    damage_stability_method:
      { title: Approach to damage stability, type: choice, choices: [probabilistic, deterministic], sample: probabilistic,
        switches_off: { when: deterministic } }
    ice_damage_survival_factor:
      { title: "Least survival factor after ice damage, over the loading conditions", symbol: s_i, range: [0, 1], sample: 1,
        depends_on: [waterline_length, draught unless lower, displacement unless lower, breadth] }

    persons_on_board: { title: Persons on board, type: integer, range: [1, 12000], sample: 144 }
    thermal_protection_count: { title: Immersion suits and thermal protective aids carried, type: integer, range: [0, 20000] }
    personal_survival_kits: { title: Sets of personal survival equipment, type: integer, range: [0, 20000], sample: 160 }
    group_survival_capacity:
      { title: Persons that the group survival equipment serves, type: integer, range: [0, 20000], sample: 168 }
    equivalent_survival_appliances:
      { title: The usual life-saving appliances do the work of group survival equipment, type: boolean, default: false }
    ration_days: { title: Days that the emergency rations last, range: [0, 200], sample: 6 }
    lifeboat_type:
      title: Type of the least enclosed lifeboat
      type: choice
      choices: [totally enclosed, partially enclosed, open, none]
      sample: totally enclosed

    fuel_capacity: { title: Total capacity of the fuel oil tanks, unit: m³, range: [0, 50000], sample: 3000 }
    largest_fuel_tank: { title: Capacity of the largest fuel oil tank, unit: m³, range: [0, 10000] }
    protected_fuel_tanks: { title: PROTECTED FO TANKS notation, type: boolean }
    sewage_treatment_plant:
      { title: "Approved sewage treatment plant, to MARPOL Annex IV regulation 9.1.1 or 9.2.1", type: boolean, sample: true }
    sewage_holding_days: { title: Days of sewage that the fully loaded ship can store, range: [0, 1000] }
    polar_voyage_days: { title: Days of the longest expected operation in polar waters, range: [0.5, 1000] }
    ndo_notation: { title: NDO-x days notation, type: boolean, default: false }

  oil_tank:
    contents: { title: Contents, type: choice, choices: [sludge, oily bilge water, cargo oil], sample: sludge }
    capacity: { title: Capacity, unit: m³, range: [0.01, 60000], sample: 35 }
    shell_distance: { title: Least distance from the outer shell, unit: m, range: [0, 30], sample: 0.9 }

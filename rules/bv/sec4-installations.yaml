format: 1
topic: polar-code/installations
applies: { polar_code_applies: true }
clauses:
  - id: machinery-in-frost
    clause: "Sec 4, 3.5.1"
    title: Machinery in ice, snow and frost
    text: The notation COLD DI satisfies the first two requirements, but not the one on sea water.
    reference: Polar Code I-A, 6.3.1
    applies:
      any: [{ ice_accretion: true }, { snow_accumulation: true }, { ice_ingestion: true }, { freezing_temperatures: true }]
    checks:
      machinery_winterized:
        title: Machinery protected
        applies: { cold_di_notation: false }
        manual: Machinery is shielded from icing, from snow on it or drawn into it, from icy intake water, and from liquids that freeze or thicken.
      liquid_viscosity:
        title: Viscosity of working liquids
        applies: { cold_di_notation: false }
        manual: Working liquids stay fluid enough for the machinery to run.
      seawater_supply:
        title: Sea water supply
        manual: Sea water systems keep ice out (see MSC/Circ.504), or work in spite of it.
    examples:
      - { given: { ice_ingestion: true }, checks: { machinery_winterized: manual, liquid_viscosity: manual, seawater_supply: manual } }
      - given: { freezing_temperatures: true, cold_di_notation: true }
        checks: { machinery_winterized: not-applicable, liquid_viscosity: not-applicable, seawater_supply: manual }
      - given: { ice_accretion: false, snow_accumulation: false, ice_ingestion: false, freezing_temperatures: false }
        checks: { seawater_supply: not-applicable }
      - { given: { ice_accretion: false, snow_accumulation: false, ice_ingestion: false }, checks: { seawater_supply: missing-input } }

  - id: cold-machinery
    clause: "Sec 4, 3.5.2"
    title: Machinery in low air temperature
    reference: Polar Code I-A, 6.3.2
    refers_to: NR467, Pt F, Ch 8, Sec 4
    applies: { in_low_air_temperature: true }
    checks:
      cold_machinery: { title: Machinery for the cold, manual: The machinery meets the COLD rules of NR467. }
    examples:
      - { given: { lowest_mdlt: -20 }, checks: { cold_machinery: manual } }
      - { given: { lowest_mdlt: -5 }, checks: { cold_machinery: not-applicable } }

  - id: category-machinery
    clause: "Sec 4, 3.5.3"
    title: Propulsion and steering equipment
    text: >-
      Blades, shaft line, steering and other appendages meet Sec 3 for class 5 or better in category A, and class 7 or
      better in category B. In category C they meet the ship's own ice class, if any.
    reference: Polar Code I-A, 6.3.3
    checks:
      machinery_class_for_category:
        title: Machinery class for the category
        applies: { polar_rules_apply: true }
        actual: machinery_class
        required: lowest_class_for_category
        holds: class_descriptions(lowest_class_for_category, "number") >= class_descriptions(machinery_class, "number")
        reason: The machinery's class is too low for the category.
      machinery_meets_other_class:
        title: Propulsion of a category C ship
        applies: { polar_rules_apply: false, ice_classed: true }
        manual: Propeller, shaft line, steering and appendages meet the ship's own ice class.
    examples:
      - { given: { polar_class: PC4, polar_category: A }, checks: { machinery_class_for_category: pass, machinery_meets_other_class: not-applicable } }
      - { given: { polar_class: PC4, machinery_polar_class: PC6, polar_category: A }, checks: { machinery_class_for_category: fail } }
      - { given: { polar_category: C, other_ice_class: true }, checks: { machinery_meets_other_class: manual } }

  - id: fire-systems-in-frost
    clause: "Sec 4, 3.6.1"
    title: Fire safety in ice, snow and frost
    text: The notation COLD DI satisfies every requirement here but the one on a separate sea suction.
    reference: Polar Code I-A, 7.3.1 and 7.3.2
    topic: polar-code/fire
    applies:
      any: [{ ice_accretion: true }, { snow_accumulation: true }, { ice_ingestion: true }, { freezing_temperatures: true }]
    checks:
      exposed_fire_valves:
        title: Exposed valves
        applies: { cold_di_notation: false }
        manual: Exposed isolating and pressure/vacuum valves stay free of ice and within reach.
      fire_pumps_above_freezing:
        title: Fire pumps
        applies: { cold_di_notation: false }
        manual: Main, emergency, mist and spray pumps stand in spaces that never freeze.
      fire_main_drainage:
        title: Fire main
        applies: { cold_di_notation: false }
        manual: Exposed lengths of the fire main can be shut off and drained. Hoses and nozzles may be kept in shelter by the hydrants.
      firefighter_outfits:
        title: Firefighters' outfits
        applies: { cold_di_notation: false }
        manual: Firefighters' outfits are kept somewhere warm.
      fire_sea_suction:
        title: Separate sea suction
        manual: If a fixed water system away from the main fire pumps has its own sea suction, ice can be cleared from it.
    examples:
      - given: { snow_accumulation: true }
        checks:
          { exposed_fire_valves: manual, fire_pumps_above_freezing: manual, fire_main_drainage: manual,
            firefighter_outfits: manual, fire_sea_suction: manual }
      - given: { snow_accumulation: true, cold_di_notation: true }
        checks: { exposed_fire_valves: not-applicable, firefighter_outfits: not-applicable, fire_sea_suction: manual }

  - id: cold-fire-systems
    clause: "Sec 4, 3.6.2"
    title: Fire safety in low air temperature
    reference: Polar Code I-A, 7.3.3
    refers_to: NR467, Pt F, Ch 8, Sec 4
    topic: polar-code/fire
    applies: { in_low_air_temperature: true }
    checks:
      cold_fire_systems: { title: Fire safety for the cold, manual: Exposed fire-fighting systems and appliances meet the COLD rules of NR467. }
    examples:
      - { given: { lowest_mdlt: -20 }, checks: { cold_fire_systems: manual } }
      - { given: { lowest_mdlt: -5 }, checks: { cold_fire_systems: not-applicable } }

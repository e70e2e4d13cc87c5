format: 1
topic: polar-code/life-saving
applies: { polar_code_applies: true }
clauses:
  - id: escape
    clause: "Sec 4, 3.7.1"
    title: Escape
    reference: Polar Code I-A, 8.3.1
    checks:
      escape_de_icing:
        title: Escape routes kept clear
        applies: { ice_accretion: true }
        manual: Ice and snow can be kept off the escape routes, the muster and boarding places, and the survival craft with their gear and access.
      escape_in_polar_clothing: { title: Escape in polar clothing, manual: People in polar clothing can pass freely along exposed escape routes. }
      embarkation_in_polar_clothing:
        title: Embarkation in polar clothing
        applies: { in_low_air_temperature: true }
        manual: The boarding arrangements have been assessed for people in bulky polar clothing.
    examples:
      - given: { ice_accretion: true, lowest_mdlt: -5 }
        checks: { escape_de_icing: manual, escape_in_polar_clothing: manual, embarkation_in_polar_clothing: not-applicable }
      - { given: { ice_accretion: false, lowest_mdlt: -15 }, checks: { escape_de_icing: not-applicable, embarkation_in_polar_clothing: manual } }

  - id: evacuation
    clause: "Sec 4, 3.7.2"
    title: Evacuation
    reference: Polar Code I-A, 8.3.2
    checks:
      safe_evacuation:
        title: Safe evacuation
        manual: People and survival equipment can leave the ship safely among ice or onto it, as the operation requires.
      evacuation_power: { title: Power for evacuation, manual: Any extra power that evacuation needs does not depend on the main supply. }
    examples:
      - { given: { polar_category: C }, checks: { safe_evacuation: manual, evacuation_power: manual } }

  - id: survival
    clause: "Sec 4, 3.7.3"
    title: Survival
    text: >-
      Everyone is protected from the cold until rescue. Where the ship may be abandoned onto ice or land, survival
      equipment serves 110% of those on board.
    reference: Polar Code I-A, 8.3.3
    values:
      required_survival_places:
        title: Persons that the survival equipment must serve
        cases:
          - when: not (has(abandonment, "ice") or has(abandonment, "land"))
            not_applicable: the ship will not be abandoned onto ice or land
          - formula: ceil(1.10 * persons_on_board)
    checks:
      thermal_protection:
        title: Immersion suits or thermal aids
        applies: { ship_type: [passenger ship, ro-ro passenger ship] }
        actual: thermal_protection_count
        at_least: persons_on_board
      insulated_suits: { title: Insulated immersion suits, manual: Immersion suits that the ship must carry are insulated and fit their wearers. }
      lifeboat_searchlights:
        title: Lifeboat searchlights
        applies: { extended_darkness: true, lifeboat_type: { not: [none] } }
        manual: Each lifeboat has a searchlight for spotting ice that can stay on without a break.
      enclosed_lifeboats:
        title: Enclosed lifeboats
        applies: { lifeboat_type: { not: [none] } }
        actual: lifeboat_type
        holds: lifeboat_type != "open"
        reason: Every lifeboat must be partly or wholly enclosed.
      survival_resources:
        title: Survival resources
        manual: Appliances and personal and group equipment together guard everyone against wind chill, loss of core heat and frostbite.
      personal_survival_equipment:
        title: Personal survival equipment
        applies:
          any: [{ abandonment: { has: ice } }, { abandonment: { has: land } }]
        actual: personal_survival_kits
        at_least: required_survival_places
      group_survival_equipment:
        title: Group survival equipment
        applies:
          equivalent_survival_appliances: false
          any: [{ abandonment: { has: ice } }, { abandonment: { has: land } }]
        actual: group_survival_capacity
        at_least: required_survival_places
      survival_equipment_stowage:
        title: Stowage of survival equipment
        applies:
          any: [{ abandonment: { has: ice } }, { abandonment: { has: land } }]
        manual: The equipment is easy to reach near the muster or boarding stations, and can still be reached after abandonment.
      group_survival_containers:
        title: Containers of group equipment
        applies:
          equivalent_survival_appliances: false
          any: [{ abandonment: { has: ice } }, { abandonment: { has: land } }]
        manual: The containers float, and are easy to haul across ice.
      survival_craft_capacity:
        title: Room for survival equipment
        manual: Survival craft and their launching gear can take any survival equipment carried in them as well as the people.
      survival_training:
        title: Instruction and training
        manual: The crew is trained on personal and group equipment. Any passengers are shown theirs, and told what to do in an emergency.
      emergency_rations: { title: Days of emergency rations, actual: ration_days, at_least: rescue_days }
    examples:
      - given: { abandonment: [water, ice], persons_on_board: 100, personal_survival_kits: 110, group_survival_capacity: 109 }
        expect: { required_survival_places: 110 }
        checks:
          { personal_survival_equipment: pass, group_survival_equipment: fail, survival_equipment_stowage: manual,
            group_survival_containers: manual }
        source: 110% of 100 is 110, though binary arithmetic gives a hair more
      - given: { abandonment: [land], persons_on_board: 144, personal_survival_kits: 158, equivalent_survival_appliances: true }
        expect: { required_survival_places: 159 }
        checks: { personal_survival_equipment: fail, group_survival_equipment: not-applicable }
        source: 158.4, rounded up
      - given: { abandonment: [water], ration_days: 5, rescue_days: 5, ship_type: other, lifeboat_type: none }
        expect: { required_survival_places: not-applicable }
        checks:
          { personal_survival_equipment: not-applicable, emergency_rations: pass, thermal_protection: not-applicable,
            enclosed_lifeboats: not-applicable, lifeboat_searchlights: not-applicable, insulated_suits: manual,
            survival_resources: manual, survival_craft_capacity: manual, survival_training: manual }
      - given:
          { ship_type: passenger ship, persons_on_board: 300, thermal_protection_count: 299, lifeboat_type: open,
            extended_darkness: true, ration_days: 4, rescue_days: 5 }
        checks: { thermal_protection: fail, enclosed_lifeboats: fail, lifeboat_searchlights: manual, emergency_rations: fail }
      - given: { ship_type: ro-ro passenger ship, persons_on_board: 300, thermal_protection_count: 300, lifeboat_type: partially enclosed }
        checks: { thermal_protection: pass, enclosed_lifeboats: pass }

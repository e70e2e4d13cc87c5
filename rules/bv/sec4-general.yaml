format: 1
topic: polar-code/assessment
applies: { polar_code_applies: true }
clauses:
  - id: polar-code-application
    clause: "Sec 4, 1.1.1"
    title: Application
    text: Sec 4 binds every ship with a POLAR CAT.
    values:
      ice_classed:
        title: The ship has an ice class or is an icebreaker
        internal: true
        formula: polar_rules_apply or given(baltic_class) or other_ice_class
    examples:
      - { given: { polar_class: PC7 }, expect: { ice_classed: true } }
      - { given: { polar_category: C, baltic_class: IB }, expect: { ice_classed: true } }
      - { given: { polar_category: C, other_ice_class: false }, expect: { ice_classed: false } }
      - { given: { polar_category: C }, expect: { ice_classed: missing-input } }

  - id: polar-code-contents
    clause: "Sec 4, 1.1.2"
    title: What Sec 4 contains
    text: The Polar Code's requirements, each with its reference, and the Society's additions and interpretations.
    treatment: definition

  - id: outside-classification
    clause: "Sec 4, 1.1.3"
    title: Parts of the Polar Code outside classification
    text: >-
      Class does not cover voyage planning (Part I-A, Chapter 11), manning and training (Chapter 12), or the operational
      pollution rules of Part II-A. They are not checked here.
    treatment: definition

  - id: low-air-temperature
    clause: "Sec 4, 1.2.1"
    title: Operation in low air temperature
    text: A ship operates in low air temperature if it is to go where the lowest MDLT is under -10 °C.
    reference: Polar Code I-A, 1.2.12
    topic: polar-code/temperatures
    values:
      in_low_air_temperature:
        title: Operates in low air temperature
        cases:
          - { when: not given(lowest_mdlt), formula: low_air_temperature }
          - formula: lowest_mdlt < -10 or given(low_air_temperature) and low_air_temperature
    checks:
      low_air_outcome:
        title: Assessed low air temperature agrees with the MDLT
        when: given(lowest_mdlt) and given(low_air_temperature)
        otherwise: only one of the two is given
        holds: low_air_temperature or lowest_mdlt >= -10
        reason: The lowest MDLT is below -10 °C, so low_air_temperature must be true.
    examples:
      - { given: { lowest_mdlt: -10 }, expect: { in_low_air_temperature: false }, checks: { low_air_outcome: not-applicable } }
      - { given: { lowest_mdlt: -10.1 }, expect: { in_low_air_temperature: true } }
      - { given: { low_air_temperature: false }, expect: { in_low_air_temperature: false } }
      - { given: { lowest_mdlt: -5, low_air_temperature: true }, expect: { in_low_air_temperature: true }, checks: { low_air_outcome: pass } }
      - { given: { lowest_mdlt: -20, low_air_temperature: false }, expect: { in_low_air_temperature: true }, checks: { low_air_outcome: fail } }
      - { given: { polar_class: PC5 }, expect: { in_low_air_temperature: missing-input } }

  - id: mean-daily-low
    clause: "Sec 4, 1.2.2"
    title: Mean daily low temperature (MDLT)
    text: >-
      Average each calendar day's low over ten years or more, or over a shorter record that the Society accepts. The
      lowest of these averages in the operating season is the one to use.
    reference: Polar Code I-A, 1.2.9
    topic: polar-code/temperatures
    treatment: definition

  - id: service-temperature
    clause: "Sec 4, 1.2.3"
    title: Polar service temperature (PST)
    text: A ship for low air temperature has a PST that is 10 °C or more under the lowest MDLT of its area and season.
    reference: Polar Code I-A, 1.2.11
    topic: polar-code/temperatures
    applies: { in_low_air_temperature: true }
    values:
      warmest_service_temperature:
        { title: Warmest polar service temperature allowed, symbol: PST_max, unit: °C, formula: lowest_mdlt - 10 }
      service_temperature:
        title: Polar service temperature
        symbol: PST
        unit: °C
        cases:
          - { when: given(polar_service_temperature), formula: polar_service_temperature }
          - { when: not in_low_air_temperature, not_applicable: the ship does not operate in low air temperature }
          - formula: warmest_service_temperature
            assume: No polar service temperature is given, so the warmest that the rule allows is taken.
    checks:
      service_temperature_margin:
        title: Polar service temperature
        unit: °C
        actual: polar_service_temperature
        required: warmest_service_temperature
        holds: polar_service_temperature <= warmest_service_temperature
        reason: The polar service temperature must be colder than the lowest MDLT by 10 °C or more.
    examples:
      - given: { lowest_mdlt: -24, polar_service_temperature: -34 }
        expect: { warmest_service_temperature: -34, service_temperature: -34 }
        checks: { service_temperature_margin: pass }
      - { given: { lowest_mdlt: -24, polar_service_temperature: -30 }, checks: { service_temperature_margin: fail } }
      - { given: { lowest_mdlt: -24 }, expect: { service_temperature: -34 }, checks: { service_temperature_margin: missing-input } }
      - given: { lowest_mdlt: -5 }
        expect: { service_temperature: not-applicable }
        checks: { service_temperature_margin: not-applicable }

  - id: cold-temperatures
    clause: "Sec 4, 1.2.4"
    title: Temperatures of the COLD notation
    text: The equipment's t_DE equals the PST. The hull's t_DH is at most 13 °C above it.
    topic: polar-code/temperatures
    applies: { in_low_air_temperature: true }
    values:
      equipment_design_temperature:
        { title: Design air temperature for exposed equipment, symbol: t_DE, unit: °C, formula: service_temperature }
      hull_design_temperature:
        { title: Warmest design air temperature for the hull, symbol: t_DH, unit: °C, formula: service_temperature + 13 }
    checks:
      cold_equipment_rating:
        title: t_DE of the COLD notation
        unit: °C
        applies: { cold_notation: { not: [none] } }
        actual: cold_equipment_temperature
        required: polar_service_temperature
        holds: cold_equipment_temperature == polar_service_temperature
        reason: t_DE must equal the polar service temperature. If t_DE is the colder, lower the service temperature to it.
      cold_hull_rating:
        title: t_DH of the COLD notation
        unit: °C
        applies: { cold_notation: { not: [none] } }
        actual: cold_hull_temperature
        required: hull_design_temperature
        holds: cold_hull_temperature <= hull_design_temperature
        reason: t_DH may be at most 13 °C above the polar service temperature.
    examples:
      - given:
          { lowest_mdlt: -24, polar_service_temperature: -35, cold_notation: COLD, cold_equipment_temperature: -35,
            cold_hull_temperature: -22 }
        expect: { equipment_design_temperature: -35, hull_design_temperature: -22 }
        checks: { cold_equipment_rating: pass, cold_hull_rating: pass }
      - given: { lowest_mdlt: -24, cold_notation: COLD, cold_equipment_temperature: -35 }
        expect: { equipment_design_temperature: -34 }
        checks: { cold_equipment_rating: missing-input }
      - given:
          { lowest_mdlt: -30, polar_service_temperature: -40, cold_notation: COLD BASIC, cold_equipment_temperature: -35,
            cold_hull_temperature: -26 }
        expect: { equipment_design_temperature: -40, hull_design_temperature: -27 }
        checks: { cold_equipment_rating: fail, cold_hull_rating: fail }

  - id: plans-for-approval
    clause: "Sec 4, 1.3.1"
    title: Documents for approval
    checks:
      plans_for_approval:
        title: Documents for approval
        manual: >-
          The Society has for approval the structural plans; the stability calculations; the arrangements of machinery
          and sea chests, winterization, life saving, fire fighting and any sewage plant; the list of radio and
          navigation equipment; and the PWOM.
    examples:
      - { given: { polar_class: PC5 }, checks: { plans_for_approval: manual } }
      - { given: { polar_class: PC5, solas_ship: false }, checks: { plans_for_approval: not-applicable } }

  - id: documents-for-information
    clause: "Sec 4, 1.3.2"
    title: Documents for information
    checks:
      assessment_documents:
        title: Documents for information
        manual: The Society has the operating profile, and the method and outcome of the operational assessment.
    examples:
      - { given: { polar_class: PC5 }, checks: { assessment_documents: manual } }

  - id: operational-assessment
    clause: "Sec 4, 2.1.1"
    title: Purpose of the operational assessment
    text: The Society reviews the assessment before it issues the Polar Ship Certificate.
    reference: Polar Code I-A, 1.5
    checks:
      operational_assessment:
        title: Operational assessment
        manual: >-
          Ship and equipment have been assessed for cold, ice, high latitude and abandonment onto ice or land, and for
          the Polar Code's hazards and any others, so as to set procedures and limits.
    examples:
      - { given: { polar_class: PC5 }, checks: { operational_assessment: manual } }

  - id: assessment-method
    clause: "Sec 4, 2.2.1"
    title: Method of the assessment
    text: >-
      One way is to set the operating profile, find the hazards, model the accidents with their odds and consequences,
      judge the risks, and build in controls where a risk is too high.
    treatment: definition

  - id: operating-profile
    clause: "Sec 4, 2.2.2"
    title: Operating profile
    text: The profile may draw on the season and area, ice charts, ten years of temperatures, any escort, and the rescue services at hand.
    treatment: definition

  - id: assessment-hazards
    clause: "Sec 4, 2.2.3"
    title: Hazards
    text: >-
      Hazards to weigh include ice in every form, snow, cold air and water, long dark or light, high latitude,
      remoteness and poor charts, an inexperienced crew, scarce emergency equipment, sudden severe weather, and harm to
      the environment.
    treatment: definition

  - id: assessment-outcome
    clause: "Sec 4, 2.2.4"
    title: Outcome of the assessment
    text: >-
      Tab 1 lists the outcomes: the ice class, and the inputs ice_accretion, snow_accumulation, ice_ingestion,
      low_air_temperature with the PST, freezing_temperatures, high_latitude, extended_darkness, extended_daylight,
      abandonment with rescue_days, and icebreaker_escort. They decide which obligations of Sec 4, 3 bind the ship.
    checks:
      assessment_complete:
        title: Every outcome of the assessment is stated
        holds: >-
          known(ice_accretion, snow_accumulation, ice_ingestion, in_low_air_temperature, freezing_temperatures,
          high_latitude, extended_darkness, extended_daylight, icebreaker_escort)
          and (has(abandonment, "water") or has(abandonment, "ice") or has(abandonment, "land"))
        reason: Name at least one place of abandonment.
    examples:
      - given:
          { ice_accretion: false, snow_accumulation: false, ice_ingestion: false, low_air_temperature: false,
            freezing_temperatures: false, high_latitude: false, extended_darkness: false, extended_daylight: true,
            icebreaker_escort: false, abandonment: [water] }
        checks: { assessment_complete: pass }
      - { given: { ice_accretion: true, abandonment: [water] }, checks: { assessment_complete: missing-input } }

format: 1
topic: machinery/materials
for: machinery_part
applies: { polar_rules_apply: true }
clauses:
  - id: parts-in-sea-water
    clause: "Sec 3, 2.1.1"
    title: Materials in sea water
    text: >-
      Wetted parts such as blades, hubs and blade bolts stretch by 15% or more on five diameters. All but bronze and
      austenitic steel also average 20 J over three Charpy V tests at -10 °C. A test in greater cold is accepted here.
    checks:
      wetted_elongation:
        title: Elongation, in per cent
        when: exposed_to == "sea water"
        otherwise: the part is not in sea water
        actual: elongation
        at_least: 15
      wetted_impact_energy:
        title: Impact energy
        unit: J
        when: exposed_to == "sea water" and not one_of(material, "bronze", "austenitic steel")
        otherwise: the part is not in sea water, or is of bronze or austenitic steel
        actual: impact_energy
        at_least: 20
      wetted_test_temperature:
        title: Impact test temperature
        unit: °C
        when: exposed_to == "sea water" and not one_of(material, "bronze", "austenitic steel")
        otherwise: the part is not in sea water, or is of bronze or austenitic steel
        actual: impact_test_temperature
        required: -10
        holds: impact_test_temperature <= -10
        reason: The impact tests must be made at -10 °C or colder.
      propeller_test_pieces:
        title: Test pieces of propeller castings
        for: ship
        manual: Test pieces from a propeller casting represent the blade where it is thickest.
    examples:
      - given: { polar_class: PC5, exposed_to: sea water, material: steel, elongation: 15, impact_energy: 20, impact_test_temperature: -10 }
        checks: { wetted_elongation: pass, wetted_impact_energy: pass, wetted_test_temperature: pass }
      - given: { polar_class: PC5, exposed_to: sea water, material: steel, elongation: 14, impact_energy: 19, impact_test_temperature: 0 }
        checks: { wetted_elongation: fail, wetted_impact_energy: fail, wetted_test_temperature: fail }
      - given: { polar_class: PC5, exposed_to: sea water, material: bronze, elongation: 18 }
        checks: { wetted_elongation: pass, wetted_impact_energy: not-applicable, wetted_test_temperature: not-applicable }
      - { for: ship, given: { polar_class: PC5 }, checks: { propeller_test_pieces: manual } }

  - id: parts-at-sea-temperature
    clause: "Sec 3, 2.2.1"
    title: Materials at the temperature of the sea
    text: These parts are of steel or another approved ductile material, and average 20 J over three tests at -10 °C.
    checks:
      sea_cold_material:
        title: Ductile material
        when: exposed_to == "sea temperature"
        otherwise: another clause covers the part
        actual: material
        holds: material != "other"
        reason: The part must be of steel or another approved ductile material.
      sea_cold_impact_energy:
        title: Impact energy
        unit: J
        when: exposed_to == "sea temperature"
        otherwise: another clause covers the part
        actual: impact_energy
        at_least: 20
      sea_cold_test_temperature:
        title: Impact test temperature
        unit: °C
        when: exposed_to == "sea temperature"
        otherwise: another clause covers the part
        actual: impact_test_temperature
        required: -10
        holds: impact_test_temperature <= -10
        reason: The impact tests must be made at -10 °C or colder.
    examples:
      - given: { polar_class: PC5, exposed_to: sea temperature, material: steel, impact_energy: 27, impact_test_temperature: -20 }
        checks: { sea_cold_material: pass, sea_cold_impact_energy: pass, sea_cold_test_temperature: pass }
      - given: { polar_class: PC5, exposed_to: sea temperature, material: other, impact_energy: 12, impact_test_temperature: -9 }
        checks: { sea_cold_material: fail, sea_cold_impact_energy: fail, sea_cold_test_temperature: fail }

  - id: parts-in-cold-air
    clause: "Sec 3, 2.3.1"
    title: Materials in cold air
    text: >-
      Essential parts in cold air are of steel or another approved ductile material. They average 20 J over three
      Charpy V tests made 10 °C under the lowest design temperature.
    values:
      cold_air_test_limit:
        title: Warmest impact test temperature for a part in cold air
        symbol: t_test
        unit: °C
        where:
          t_D:
            title: Lowest design temperature
            unit: °C
            cases:
              - when: given(cold_equipment_temperature) and given(polar_service_temperature)
                formula: min(cold_equipment_temperature, polar_service_temperature)
              - { when: given(polar_service_temperature), formula: polar_service_temperature }
              - formula: cold_equipment_temperature
        cases:
          - { when: exposed_to != "cold air", not_applicable: the part is not in cold air }
          - formula: t_D - 10
    checks:
      cold_air_material:
        title: Ductile material
        when: exposed_to == "cold air"
        otherwise: the part is not in cold air
        actual: material
        holds: material != "other"
        reason: The part must be of steel or another approved ductile material.
      cold_air_impact_energy:
        title: Impact energy
        unit: J
        when: exposed_to == "cold air"
        otherwise: the part is not in cold air
        actual: impact_energy
        at_least: 20
      cold_air_test_temperature:
        title: Impact test temperature
        unit: °C
        when: exposed_to == "cold air"
        otherwise: the part is not in cold air
        actual: impact_test_temperature
        required: cold_air_test_limit
        holds: impact_test_temperature <= cold_air_test_limit
        reason: The impact tests must be at least 10 °C colder than the lowest design temperature.
    errata:
      - printed: the lowest design temperature, which Sec 3 does not define
        used: the colder of t_DE and the polar service temperature
        why: Sec 4, 1.2.4 calls t_DE the lowest design air temperature for exposed equipment, and equates the two.
        affects: [cold_air_test_limit]
    examples:
      - given:
          { polar_class: PC5, polar_service_temperature: -35, exposed_to: cold air, material: steel, impact_energy: 27,
            impact_test_temperature: -45 }
        expect: { cold_air_test_limit: -45 }
        checks: { cold_air_material: pass, cold_air_impact_energy: pass, cold_air_test_temperature: pass }
      - given:
          { polar_class: PC5, polar_service_temperature: -35, cold_equipment_temperature: -40, exposed_to: cold air,
            material: other, impact_energy: 19, impact_test_temperature: -45 }
        expect: { cold_air_test_limit: -50 }
        checks: { cold_air_material: fail, cold_air_impact_energy: fail, cold_air_test_temperature: fail }
      - { given: { polar_class: PC5, cold_equipment_temperature: -20, exposed_to: cold air }, expect: { cold_air_test_limit: -30 } }
      - { given: { polar_class: PC5, exposed_to: cold air }, expect: { cold_air_test_limit: missing-input } }
      - given: { polar_class: PC5, exposed_to: sea water }
        expect: { cold_air_test_limit: not-applicable }
        checks: { cold_air_material: not-applicable }

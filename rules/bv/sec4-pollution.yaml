format: 1
topic: polar-code/pollution
applies: { polar_code_applies: true }
clauses:
  - id: oil-pollution-scope
    clause: "Sec 4, 4.1.1"
    title: Scope of the rules on oil
    text: Only categories A and B have to meet 4.1.2 to 4.1.5.
    reference: Polar Code II-A, 1.2
    treatment: definition

  - id: fuel-tanks
    clause: "Sec 4, 4.1.2"
    title: Fuel oil tanks
    text: With less than 600 m³ of fuel capacity in all, the ship needs PROTECTED FO TANKS, unless no tank exceeds 30 m³.
    reference: Polar Code II-A, 1.2.1
    refers_to: NR467, Part A
    applies: { polar_cat: [A, B], fuel_capacity: { below: 600 } }
    checks:
      fuel_tank_protection:
        title: Protected fuel tanks
        when: fuel_capacity > 30 and largest_fuel_tank > 30
        otherwise: no fuel tank is larger than 30 m³
        holds: protected_fuel_tanks
        reason: The ship needs the notation PROTECTED FO TANKS.
    examples:
      - { given: { polar_class: PC6, fuel_capacity: 599, largest_fuel_tank: 31, protected_fuel_tanks: false }, checks: { fuel_tank_protection: fail } }
      - { given: { polar_class: PC6, fuel_capacity: 599, largest_fuel_tank: 31, protected_fuel_tanks: true }, checks: { fuel_tank_protection: pass } }
      - { given: { polar_class: PC6, fuel_capacity: 599, largest_fuel_tank: 30 }, checks: { fuel_tank_protection: not-applicable } }
      - { given: { polar_class: PC6, fuel_capacity: 600 }, checks: { fuel_tank_protection: not-applicable } }
      - { given: { polar_category: C, fuel_capacity: 300 }, checks: { fuel_tank_protection: not-applicable } }

  - id: small-tankers
    clause: "Sec 4, 4.1.3"
    title: Cargo tanks of tankers under 5000 t deadweight
    reference: Polar Code II-A, 1.2.3
    refers_to: NR467, Pt D, Ch 7, Sec 2, [3.2.4]
    applies: { polar_cat: [A, B], ship_type: [oil tanker, FLS tanker, combination carrier], deadweight: { below: 5000 } }
    checks:
      tanker_double_hull:
        title: Double hull of a small tanker
        manual: A double bottom and wing spaces that hold neither cargo nor fuel shield the whole cargo length, as NR467 lays out.
    examples:
      - { given: { polar_class: PC6, ship_type: oil tanker, deadweight: 4999 }, checks: { tanker_double_hull: manual } }
      - { given: { polar_class: PC6, ship_type: oil tanker, deadweight: 5000 }, checks: { tanker_double_hull: not-applicable } }
      - { given: { polar_class: PC6, ship_type: other }, checks: { tanker_double_hull: not-applicable } }

  - id: cargo-oil-tanks
    clause: "Sec 4, 4.1.4"
    title: Cargo oil tanks of other ships
    text: On a ship that is no tanker or combination carrier, every cargo oil tank stands 0.76 m or more inside the shell.
    reference: Polar Code II-A, 1.2.2
    for: oil_tank
    applies: { polar_cat: [A, B], ship_type: { not: [oil tanker, FLS tanker, combination carrier] } }
    checks:
      cargo_oil_separation:
        title: Cargo oil tank from the shell
        unit: m
        when: contents == "cargo oil"
        otherwise: the tank holds no cargo oil
        actual: shell_distance
        at_least: 0.76
    examples:
      - { given: { polar_class: PC5, ship_type: other, contents: cargo oil, shell_distance: 0.76 }, checks: { cargo_oil_separation: pass } }
      - { given: { polar_class: PC5, ship_type: other, contents: cargo oil, capacity: 10, shell_distance: 0 }, checks: { cargo_oil_separation: fail } }
      - { given: { polar_class: PC5, ship_type: FLS tanker, contents: cargo oil }, checks: { cargo_oil_separation: not-applicable } }
      - { given: { polar_class: PC5, ship_type: other, contents: sludge }, checks: { cargo_oil_separation: not-applicable } }

  - id: residue-tanks
    clause: "Sec 4, 4.1.5"
    title: Oil residue tanks
    text: Sludge and oily bilge water tanks of more than 30 m³ stand 0.76 m or more inside the shell.
    reference: Polar Code II-A, 1.2.4
    for: oil_tank
    applies: { polar_cat: [A, B] }
    checks:
      residue_separation:
        title: Residue tank from the shell
        unit: m
        when: contents != "cargo oil" and capacity > 30
        otherwise: the tank holds cargo oil, or no more than 30 m³
        actual: shell_distance
        at_least: 0.76
    examples:
      - { given: { polar_class: PC5, contents: sludge, capacity: 31, shell_distance: 0.75 }, checks: { residue_separation: fail } }
      - { given: { polar_class: PC7, contents: oily bilge water, capacity: 31, shell_distance: 760 mm }, checks: { residue_separation: pass } }
      - { given: { polar_class: PC5, contents: sludge, capacity: 30 }, checks: { residue_separation: not-applicable } }
      - { given: { polar_category: C, contents: sludge, capacity: 50 }, checks: { residue_separation: not-applicable } }

  - id: sewage
    clause: "Sec 4, 4.2.1"
    title: Sewage treatment plant
    text: >-
      A ship that can store all its sewage, or has the notation NDO-x days, needs no plant. Otherwise passenger ships and
      categories A and B discharge only through an approved plant. During long periods in more than 1/10 ice, category C
      may not discharge at all.
    reference: Polar Code II-A, 4.2.1
    refers_to: MARPOL Annex IV, regulations 9.1.1 and 9.2.1
    values:
      sewage_kept_on_board:
        title: All sewage can be kept on board
        internal: true
        formula: ndo_notation or sewage_holding_days >= polar_voyage_days
    checks:
      sewage_plant:
        title: Sewage treatment or storage
        applies:
          any: [{ polar_cat: [A, B] }, { ship_type: [passenger ship, ro-ro passenger ship] }]
        holds: ndo_notation or given(sewage_holding_days) and sewage_kept_on_board or sewage_treatment_plant or sewage_kept_on_board
        reason: Fit an approved sewage treatment plant, or storage for the whole operation.
      sewage_in_ice:
        title: No sewage discharge in ice
        applies: { polar_cat: C, extended_ice_operation: true }
        holds: sewage_kept_on_board
        reason: A category C ship may not discharge sewage during long periods in ice, so it must store it all.
    examples:
      - { given: { polar_class: PC5, sewage_treatment_plant: true }, checks: { sewage_plant: pass, sewage_in_ice: not-applicable } }
      - given: { polar_class: PC5, sewage_holding_days: 30, polar_voyage_days: 30 }
        expect: { sewage_kept_on_board: true }
        checks: { sewage_plant: pass }
      - given: { polar_class: PC7, sewage_treatment_plant: false, sewage_holding_days: 10, polar_voyage_days: 30 }
        expect: { sewage_kept_on_board: false }
        checks: { sewage_plant: fail }
      - { given: { polar_class: PC7, ndo_notation: true }, checks: { sewage_plant: pass } }
      - { given: { polar_class: PC7, sewage_treatment_plant: false }, checks: { sewage_plant: missing-input } }
      - given:
          { polar_category: C, ship_type: passenger ship, extended_ice_operation: true, sewage_treatment_plant: true,
            sewage_holding_days: 10, polar_voyage_days: 30 }
        checks: { sewage_plant: pass, sewage_in_ice: fail }
      - given: { polar_category: C, ship_type: other, extended_ice_operation: true, ndo_notation: true }
        checks: { sewage_plant: not-applicable, sewage_in_ice: pass }

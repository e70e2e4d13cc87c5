format: 1
topic: stability
applies: { polar_class_ship: true }
clauses:
  - id: icing
    clause: "Annex 1, 3.2.1"
    title: Intact stability with icing
    text: >-
      The stability calculations carry at least 30 kg/m² of ice on the level parts of exposed decks, and 7.5 kg/m² on
      upright parts.
    values:
      icing_mass:
        title: Icing allowance
        symbol: m_ice
        unit: t
        where:
          sides: { title: Iced area of both sides, unit: m², formula: 2 * lateral_area }
        formula: (30 * exposed_deck_area + 7.5 * sides) / 1000
      icing_moment:
        title: Moment of the icing about the baseline
        symbol: M_ice
        unit: t·m
        where:
          sides: { title: Static moment of both sides, unit: m³, formula: 2 * lateral_area * lateral_area_height }
        formula: (30 * exposed_deck_area * exposed_deck_height + 7.5 * sides) / 1000
    checks:
      icing_allowance: { title: Ice in the stability calculations, unit: t, actual: icing_allowance, at_least: icing_mass }
      iced_stability: { title: Intact stability when iced, manual: The iced ship has enough intact stability. }
    examples:
      - given: &iced
          { ice_accretion: true, exposed_deck_area: 2000, exposed_deck_height: 15, lateral_area: 1000, lateral_area_height: 14,
            icing_allowance: 75.5 }
        until: "2017-1"
        expect: { icing_mass: 75, icing_moment: 1110 }
        checks: { icing_allowance: pass }
      - { given: *iced, since: "2017-1", expect: { icing_mass: 75.75, icing_moment: 1131 }, checks: { icing_allowance: fail } }
      - { given: { ice_accretion: false }, since: "2017-1", checks: { icing_allowance: not-applicable } }

  - id: positive-stability
    clause: "Annex 1, 3.2.1-1"
    title: Stability when disturbed or riding up on ice
    text: >-
      The ship keeps a metacentric height of 150 mm, and 150 mm of freeboard, when it rolls, pitches, heaves or heels,
      and when it is poised on its stem on the ice. The Society may excuse a ship that cannot ride up.
    refers_to: ClassNK Rules Part U
    checks:
      disturbed_stability:
        title: Stability in a disturbance
        manual: The iced ship meets Part U, and keeps 150 mm of GM and of freeboard in roll, pitch, heave and turning.
      ride_up_gm:
        title: Metacentric height when riding up
        unit: m
        applies: { excused_from_ride_up: false }
        actual: ride_up_gm
        at_least: "0.15"
      ride_up_freeboard:
        title: Freeboard when riding up
        unit: m
        applies: { excused_from_ride_up: false }
        actual: ride_up_freeboard
        at_least: "0.15"
    examples:
      - { given: { ride_up_gm: 0.15, ride_up_freeboard: 0.14 }, checks: { ride_up_gm: pass, ride_up_freeboard: fail } }
      - { given: { excused_from_ride_up: true }, checks: { ride_up_gm: not-applicable } }

  - id: severe-icing
    clause: "Annex 1, 3.2.1-5"
    title: Heavier icing
    text: Where worse icing is expected, the designer chooses the amount for the calculation.
    treatment: definition

  - id: ice-damage
    clause: "Annex 1, 3.2.2"
    title: Stability after ice damage
    text: >-
      The ship survives flooding from ice damage of these extents. Damage is longer when its centre is forward of the
      greatest breadth at the UIWL. Its height and position go by the deepest ice draught.
    values:
      damage_base_length: { title: Length for the damage, symbol: L_UIWL, unit: m, internal: true, formula: waterline_length }
      damage_length_forward: { title: Length of damage forward, symbol: l_fwd, unit: m, formula: 0.045 * damage_base_length }
      damage_length_aft: { title: Length of damage aft, symbol: l_aft, unit: m, formula: 0.015 * damage_base_length }
      damage_depth: { title: "Depth of damage, normal to the shell", symbol: d, unit: m, formula: "0.76" }
      damage_height_forward: { title: Height of damage forward, symbol: h_fwd, unit: m, formula: "min(0.2 * draught, damage_length_forward)" }
      damage_height_aft: { title: Height of damage aft, symbol: h_aft, unit: m, formula: "min(0.2 * draught, damage_length_aft)" }
      damage_top: { title: Highest position of the damage above the keel, symbol: z_max, unit: m, formula: 1.2 * draught }
    checks:
      damage_stability: { title: Stability after ice damage, manual: The ship has enough stability with this damage anywhere along its length. }
    examples:
      - given: { waterline_length: 124, draught: 10 }
        until: "2020-2"
        expect:
          { damage_length_forward: 5.58, damage_length_aft: 1.86, damage_depth: 0.76, damage_height_forward: 2, damage_height_aft: 1.86,
            damage_top: 12 }
      - { given: { length: 120, draught: 10 }, since: "2020-2", expect: { damage_length_forward: 5.4, damage_height_aft: 1.8 } }
      - given: { damage_stability_method: probabilistic, ice_damage_survival_factor: 0.99 }
        since: "2017-1"
        checks: { ice_damage_survival: fail }
      - { given: { damage_stability_method: deterministic }, since: "2017-1", checks: { ice_damage_survival: not-applicable } }
      - given: { damage_stability_method: deterministic, ship_type: passenger ship, ice_damage_survival_factor: 0.99 }
        since: "2017-1"
        checks: { ice_damage_survival: fail }
        source: The text spares only cargo ships

  - id: bulkhead-relief
    clause: "Annex 1, 3.2.2-3"
    title: Damage between bulkheads
    text: >-
      A PC5, PC6 or PC7 ship without polluting or hazardous cargo may keep the damage between watertight bulkheads,
      unless they stand closer than its length.
    treatment: definition

  - id: subdivision
    clause: "Annex 1, 3.3.1"
    title: Subdivision in general
    text: These clauses add to the subdivision rules of the other Parts and the Conventions.
    treatment: definition

  - id: double-bottom
    clause: "Annex 1, 3.3.2"
    title: Double bottom
    checks:
      double_bottom:
        title: Double bottom
        manual: >-
          A double bottom spans the full breadth from peak bulkhead to peak bulkhead. An icebreaking bow with a short
          forepeak may omit it over the sloping stem, if the compartments there hold no pollutants.

  - id: pollutants
    clause: "Annex 1, 3.3.3"
    title: Carriage of pollutants
    text: >-
      A double skin keeps every pollutant 760 mm from the shell. PC6 and PC7 may carry working liquids in the double
      bottom, aft of midships and within the flat of bottom, where no other rule forbids it.
    checks:
      pollutant_separation: { title: Distance of pollutants from the shell, unit: m, actual: pollutant_separation, at_least: "0.76" }
    examples:
      - { given: { pollutant_separation: 0.76 }, checks: { pollutant_separation: pass } }
      - { given: { pollutant_separation: 750 mm }, checks: { pollutant_separation: fail } }

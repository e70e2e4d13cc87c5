format: 1
topic: polar-code/stability
applies: { polar_code_applies: true }
clauses:
  - id: icing
    clause: "Sec 4, 3.3.1"
    title: Intact stability with icing
    text: >-
      Where icing is likely, intact stability allows for 30 kg/m² on open decks and gangways and 7.5 kg/m² on each side's
      lateral area. Rails, rigging and other small objects add 5% to that area and 10% to its moment.
    reference: Polar Code I-A, 4.3.1
    applies: { ice_accretion: true }
    values:
      deck_icing_mass: { title: Ice on decks and gangways, symbol: m_deck, unit: t, formula: 30 * exposed_deck_area / 1000 }
      side_icing_mass: { title: Ice on the continuous surfaces of both sides, symbol: m_side, unit: t, formula: 2 * 7.5 * lateral_area / 1000 }
      icing_mass: { title: Mass of accreted ice, symbol: m_ice, unit: t, formula: deck_icing_mass + 1.05 * side_icing_mass }
      icing_moment:
        title: Moment of the accreted ice about the baseline
        symbol: M_ice
        unit: t·m
        formula: deck_icing_mass * exposed_deck_height + 1.10 * side_icing_mass * lateral_area_height
      icing_centre_height:
        title: Centre of the accreted ice above the baseline
        symbol: z_ice
        unit: m
        cases:
          - { when: icing_mass == 0, not_applicable: there is no area for ice to build on }
          - formula: icing_moment / icing_mass
    checks:
      icing_allowance: { title: Icing allowance, unit: t, actual: icing_allowance, at_least: icing_mass }
      stability_with_icing:
        title: Intact stability with icing
        manual: The intact stability criteria are met with the icing mass and moment on board, over the ship's whole length.
      icing_prevention:
        title: Design against icing
        applies: { cold_di_notation: false }
        manual: The design gives ice little hold, and the ship carries the de-icing devices and tools that the Society asks for.
      pwom_icing:
        title: Icing in the PWOM
        manual: The PWOM gives the icing allowance, and the measures that keep the ice within it.
    errata:
      - printed: the 5% and 10% raise the projected area of continuous surfaces
        used: the lateral area of both sides, and not the decks
        why: They stand in for the lateral area of rails, spars and rigging.
        affects: [icing_mass, icing_moment]
      - printed: COLD DI fulfils the requirements above the note
        used: it fulfils those on design and ice removal; the icing allowance is still checked
        why: The note does not say how far up it reaches, and the PWOM must state the allowance in any case.
        affects: [icing_allowance, stability_with_icing, icing_prevention]
    examples:
      - given:
          { ice_accretion: true, exposed_deck_area: 2000, exposed_deck_height: 15, lateral_area: 1400, lateral_area_height: 12,
            icing_allowance: 82 }
        expect: { deck_icing_mass: 60, side_icing_mass: 21, icing_mass: 82.05, icing_moment: 1177.2, icing_centre_height: 14.34735 }
        checks: { icing_allowance: fail, stability_with_icing: manual, icing_prevention: manual, pwom_icing: manual }
        source: separate arithmetic
      - given: { ice_accretion: true, cold_di_notation: true, exposed_deck_area: 2000, lateral_area: 1400, icing_allowance: 82.05 }
        checks: { icing_allowance: pass, icing_prevention: not-applicable }
      - { given: { ice_accretion: true, exposed_deck_area: 0, lateral_area: 0 }, expect: { icing_centre_height: not-applicable } }
      - { given: { ice_accretion: false }, checks: { icing_allowance: not-applicable } }

  - id: ice-damage
    clause: "Sec 4, 3.3.2"
    title: Stability after ice damage
    text: >-
      Categories A and B survive ice damage of these extents anywhere along the hull, from the keel up to 120% of the ice
      draught, with or without the SDS notation. The longer damage applies when its centre is forward of the widest
      point of the upper ice waterline.
    reference: Polar Code I-A, 4.3.2
    checks:
      ice_damage_survival:
        title: Survival factor after ice damage
        applies: { polar_cat: [A, B], damage_stability_method: probabilistic }
        actual: ice_damage_survival_factor
        at_least: 1.0
      ice_damage_criteria:
        title: Residual stability after ice damage
        applies: { polar_cat: [A, B], damage_stability_method: deterministic }
        manual: Every loading condition meets the residual stability criteria after ice damage of these extents.
      icing_in_other_damage:
        title: Icing in other damage cases
        applies: { cold_notation: { not: [none] } }
        manual: Damage cases that ice does not cause include the icing weight of the COLD notation.
    values:
      damage_base_length:
        title: Length of the upper ice waterline
        symbol: L_WL
        unit: m
        internal: true
        cases:
          - when: given(length) and waterline_length < length
            refer: The waterline's extreme length is less than L_ui, which is a part of it. Check waterline_length and length.
          - formula: waterline_length
      damage_length_forward:
        title: Length of ice damage, forward of the greatest breadth
        unit: m
        cases:
          - { when: polar_cat == "C", not_applicable: category C has no ice damage case }
          - formula: 0.045 * damage_base_length
      damage_length_aft:
        title: Length of ice damage, elsewhere
        unit: m
        cases:
          - { when: polar_cat == "C", not_applicable: category C has no ice damage case }
          - formula: 0.015 * damage_base_length
      damage_depth:
        title: Depth of ice damage, normal to the shell
        unit: m
        cases:
          - { when: polar_cat == "C", not_applicable: category C has no ice damage case }
          - formula: 0.760
      damage_height_forward:
        title: Height of ice damage, forward of the greatest breadth
        unit: m
        formula: min(damage_length_forward, 0.20 * draught)
      damage_height_aft: { title: "Height of ice damage, elsewhere", unit: m, formula: "min(damage_length_aft, 0.20 * draught)" }
      damage_top:
        title: Highest position of ice damage above the keel
        unit: m
        cases:
          - { when: polar_cat == "C", not_applicable: category C has no ice damage case }
          - formula: 1.20 * draught
    errata:
      - printed: the upper ice waterline length
        used: the extreme length of that waterline, waterline_length
        why: Sec 4 does not use the rule length L_ui, which is 3% to 4% shorter and would give a smaller damage.
        affects: [damage_length_forward, damage_length_aft]
    examples:
      - given:
          { polar_class: PC5, waterline_length: 100, draught: 9, damage_stability_method: probabilistic,
            ice_damage_survival_factor: 1, cold_notation: COLD }
        expect:
          { damage_length_forward: 4.5, damage_length_aft: 1.5, damage_depth: 0.76, damage_height_forward: 1.8,
            damage_height_aft: 1.5, damage_top: 10.8 }
        checks: { ice_damage_survival: pass, ice_damage_criteria: not-applicable, icing_in_other_damage: manual }
        source: separate arithmetic
      - given: { polar_class: PC7, waterline_length: 20, draught: 5, damage_stability_method: deterministic }
        expect: { damage_height_forward: 0.9, damage_height_aft: 0.3 }
        checks: { ice_damage_survival: not-applicable, ice_damage_criteria: manual }
      - given: { polar_class: PC6, waterline_length: 200, draught: 8, damage_stability_method: probabilistic, ice_damage_survival_factor: 0.98 }
        expect: { damage_height_aft: 1.6 }
        checks: { ice_damage_survival: fail }
      - given: { polar_category: C, draught: 5 }
        expect: { damage_length_forward: not-applicable, damage_height_aft: not-applicable, damage_depth: not-applicable }
        checks: { ice_damage_survival: not-applicable, ice_damage_criteria: not-applicable }
      - { given: { polar_class: PC5, length: 120, waterline_length: 100 }, expect: { damage_length_forward: refer-to-society } }

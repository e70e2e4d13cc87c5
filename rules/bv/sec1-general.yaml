format: 1
topic: general
clauses:
  - id: application
    clause: "Sec 1, 1.1.1"
    title: Application
    text: >-
      The Rule Note covers steel ships for polar waters with ice, and three kinds of notation: POLAR CLASS, icebreaker
      and POLAR CAT. It adds to the rules for steel ships.
    refers_to: NR467
    checks:
      steel_ship_rules: { title: Rules for steel ships, manual: The ship is built of steel and also meets NR467. }
    examples:
      - { given: { polar_class: PC5 }, checks: { steel_ship_rules: manual } }

  - id: choice-of-class
    clause: "Sec 1, 1.1.2"
    title: Choice of POLAR CLASS or icebreaker notation
    text: The owner picks the notation that suits the intended voyages, guided by Tab 2 and Tab 3.
    treatment: definition
    refers_to: NI543
    see: [polar-class-scope]

  - id: choice-of-category
    clause: "Sec 1, 1.1.3"
    title: Choice of POLAR CAT
    text: >-
      A ship under SOLAS chapter XIV that sails in polar waters takes the POLAR CAT of its Polar Code category. Other
      ships may get one by special consideration. Polar waters are the sea south of 60° S, and the Arctic waters north
      of a boundary that follows 60° N in part, dips to 58° N off Greenland and rises by Jan Mayen and Bjørnøya to Cap
      Kanin Nos.
    reference: SOLAS XIV/2.1.1
    values:
      polar_code_applies:
        title: Sec 4 binds the ship
        internal: true
        formula: given(polar_category) or solas_ship
    checks:
      category_outside_solas:
        title: POLAR CAT for a ship outside SOLAS
        applies: { polar_code_applies: true, solas_ship: false }
        manual: The Society has agreed to give this ship a POLAR CAT.
    examples:
      - { given: { polar_class: PC5 }, expect: { polar_code_applies: true }, checks: { category_outside_solas: not-applicable } }
      - { given: { polar_class: PC5, solas_ship: false }, expect: { polar_code_applies: false } }
      - given: { polar_category: C, solas_ship: false }
        expect: { polar_code_applies: true }
        checks: { category_outside_solas: manual }

  - id: icebreaker-definition
    clause: "Sec 1, 1.1.4"
    title: Icebreaker
    text: An icebreaker escorts other ships or manages ice, and has the power and size to work aggressively in it.
    treatment: definition

  - id: sections-that-apply
    clause: "Sec 1, 1.1.5"
    title: Sections that apply
    text: Sec 2 (hull) and Sec 3 (machinery) bind POLAR CLASS ships and icebreakers. Sec 4 binds ships with a POLAR CAT.
    values:
      polar_rules_apply:
        title: Sec 2 and Sec 3 bind the ship
        internal: true
        # Only a declared category C lifts them, so that a forgotten class is asked for.
        formula: >-
          given(polar_class) or given(machinery_polar_class) or (given(icebreaker) and icebreaker)
          or not (given(polar_category) and polar_category == "C")
    examples:
      - { given: { polar_class: PC7 }, expect: { polar_rules_apply: true } }
      - { given: { polar_class: PC7, polar_category: C }, expect: { polar_rules_apply: true } }
      - { given: { polar_category: B }, expect: { polar_rules_apply: true } }
      - { given: { displacement: 5000 }, expect: { polar_rules_apply: true } }
      - { given: { polar_category: C }, expect: { polar_rules_apply: false } }
      - { given: { polar_category: C, icebreaker: true }, expect: { polar_rules_apply: true } }
      - { given: { polar_category: C, machinery_polar_class: PC6 }, expect: { polar_rules_apply: true } }

  - id: lower-class
    clause: "Sec 1, 1.1.6"
    title: Hull and machinery of different classes
    text: >-
      Where hull and machinery meet different classes, the certificate gives the lower one for both, and its annex
      records the higher. Icebreakers are treated alike.
    applies: { polar_rules_apply: true }
    values:
      machinery_class:
        title: Class that the machinery is checked to
        internal: true
        formula: "given(machinery_polar_class) ? machinery_polar_class : polar_class"
      assigned_class:
        title: Class on the certificate
        cases:
          - when: class_descriptions(machinery_class, "number") > class_descriptions(polar_class, "number")
            formula: machinery_class
            note: The machinery's class is lower than the hull's, so it is the class of the ship (Sec 1, 1.1.6).
          - formula: polar_class
    checks:
      higher_class_in_annex:
        title: Higher class in the certificate's annex
        when: given(machinery_polar_class) and machinery_polar_class != polar_class
        otherwise: hull and machinery have the same class
        manual: The annex to the class certificate records the higher class that the hull or the machinery meets.
    examples:
      - given: { polar_class: PC5 }
        expect: { machinery_class: PC5, assigned_class: PC5 }
        checks: { higher_class_in_annex: not-applicable }
      - given: { polar_class: PC4, machinery_polar_class: PC6 }
        expect: { machinery_class: PC6, assigned_class: PC6 }
        checks: { higher_class_in_annex: manual }
      - { given: { polar_class: PC4, machinery_polar_class: PC2 }, expect: { machinery_class: PC2, assigned_class: PC4 } }

  - id: cold-for-class
    clause: "Sec 1, 1.2.1"
    title: COLD notation for POLAR CLASS ships and icebreakers
    text: >-
      These ships also need COLD or COLD BASIC. A POLAR CLASS 6 or 7 ship that stays out of low air temperature may be
      excused; an icebreaker may not.
    refers_to: NR467, Pt F, Ch 8, Sec 4
    applies: { polar_rules_apply: true }
    checks:
      cold_notation_for_class:
        title: COLD notation, for the class
        when: icebreaker or not one_of(assigned_class, "PC6", "PC7") or in_low_air_temperature
        otherwise: a POLAR CLASS 6 or 7 ship that stays out of low air temperature may be excused
        actual: cold_notation
        holds: cold_notation != "none"
        reason: The ship needs the notation COLD or COLD BASIC.
    examples:
      - { given: { polar_class: PC5, cold_notation: COLD BASIC }, checks: { cold_notation_for_class: pass } }
      - { given: { polar_class: PC5, cold_notation: none, lowest_mdlt: -5 }, checks: { cold_notation_for_class: fail } }
      - { given: { polar_class: PC6, cold_notation: none, lowest_mdlt: -10 }, checks: { cold_notation_for_class: not-applicable } }
      - { given: { polar_class: PC6, cold_notation: none, lowest_mdlt: -11 }, checks: { cold_notation_for_class: fail } }
      - given: { polar_class: PC7, icebreaker: true, cold_notation: none, lowest_mdlt: -5 }
        checks: { cold_notation_for_class: fail }

  - id: cold-for-category
    clause: "Sec 1, 1.2.2"
    title: COLD notation for POLAR CAT ships
    text: A POLAR CAT ship that works in low air temperature needs COLD or COLD BASIC, with the temperatures of Sec 4, 1.2.4.
    refers_to: NR467, Pt F, Ch 8, Sec 4
    see: [cold-temperatures]
    applies: { polar_code_applies: true, in_low_air_temperature: true }
    checks:
      cold_notation_for_category:
        title: COLD notation, for low air temperature
        actual: cold_notation
        holds: cold_notation != "none"
        reason: The ship needs the notation COLD or COLD BASIC.
    examples:
      - { given: { polar_category: C, lowest_mdlt: -15, cold_notation: none }, checks: { cold_notation_for_category: fail } }
      - { given: { polar_category: C, lowest_mdlt: -15, cold_notation: COLD }, checks: { cold_notation_for_category: pass } }
      - { given: { polar_category: C, lowest_mdlt: -8 }, checks: { cold_notation_for_category: not-applicable } }

  - id: upper-ice-waterline
    clause: "Sec 1, 1.3.1"
    title: Upper ice waterline
    text: The UIWL runs through the deepest draughts in ice at the bow, amidships and at the stern.
    treatment: definition

  - id: lower-ice-waterline
    clause: "Sec 1, 1.3.2"
    title: Lower ice waterline
    text: >-
      The LIWL runs through the lightest draughts in ice at the bow, amidships and at the stern. It allows for going
      through ice in ballast, and keeps the whole propeller under water.
    topic: machinery/propulsion
    applies: { polar_rules_apply: true }
    checks:
      propeller_submerged:
        title: Propeller under water at the lower ice waterline
        unit: m
        actual: propeller_draught
        at_least: propeller_top_height
    examples:
      - { given: { polar_class: PC5, propeller_draught: 6.4, propeller_top_height: 4.7 }, checks: { propeller_submerged: pass } }
      - { given: { polar_class: PC5, propeller_draught: 4.6, propeller_top_height: 4.7 }, checks: { propeller_submerged: fail } }

  - id: waterlines-submitted
    clause: "Sec 1, 1.3.3"
    title: Ice waterlines on the plans
    applies: { polar_rules_apply: true }
    checks:
      ice_waterlines_stated:
        title: Ice waterlines stated
        manual: Both ice waterlines appear on the plans for approval and on the class certificate.
    examples:
      - { given: { polar_class: PC5 }, checks: { ice_waterlines_stated: manual } }
      - { given: { polar_category: C }, checks: { ice_waterlines_stated: not-applicable } }

  - id: bow-form-for-class
    clause: "Sec 1, 1.4.1"
    title: Bow form
    text: >-
      POLAR CLASS 1 to 5 ships avoid vertical-sided bows and bulbs. POLAR CLASS 6 and 7 ships may have them, with their
      operating limits on the certificate.
    applies: { polar_rules_apply: true }
    checks:
      bow_suits_class:
        title: No bulb or vertical-sided bow
        applies: { polar_class: [PC1, PC2, PC3, PC4, PC5], icebreaker: false }
        holds: not bulb and bow_form != "vertical"
        reason: Only POLAR CLASS 6 and 7 may have a bulb or a bow with vertical sides.
      bow_suits_icebreaker:
        title: No bulb or vertical-sided bow on an icebreaker
        applies: { icebreaker: true }
        holds: not bulb and bow_form != "vertical"
        unmet: refer-to-society
        reason: The Rule Note accepts these bows for POLAR CLASS 6 and 7, and is silent on icebreakers.
      bow_limits_on_certificate:
        title: Operating limits of the bow
        applies: { polar_class: [PC6, PC7], any: [{ bulb: true }, { bow_form: vertical }] }
        manual: The class certificate states the limits that the bow imposes, such as no deliberate ramming.
    examples:
      - given: { polar_class: PC5, bow_form: icebreaking }
        checks: { bow_suits_class: pass, bow_suits_icebreaker: not-applicable, bow_limits_on_certificate: not-applicable }
      - { given: { polar_class: PC5, bow_form: icebreaking, bulb: true }, checks: { bow_suits_class: fail } }
      - { given: { polar_class: PC1, bow_form: vertical }, checks: { bow_suits_class: fail } }
      - given: { polar_class: PC6, bow_form: vertical }
        checks: { bow_suits_class: not-applicable, bow_limits_on_certificate: manual }
      - { given: { polar_class: PC4, icebreaker: true, bow_form: icebreaking }, checks: { bow_suits_icebreaker: pass } }
      - { given: { polar_class: PC7, icebreaker: true, bow_form: vertical }, checks: { bow_suits_icebreaker: refer-to-society } }

  - id: shallow-water-definition
    clause: "Sec 1, 1.5.1"
    title: Shallow water
    text: Water may be taken as shallow where less than 2 m remains under the keel.
    treatment: definition

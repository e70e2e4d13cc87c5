format: 1
topic: general
clauses:
  - id: application
    clause: "1.1.1"
    title: Application
    text: >-
      Part I covers ships for polar or ice-infested waters. Ships in polar waters follow Chapters 1 to 7, which spare
      ships outside SOLAS and non-commercial ships of the flag state. Ships registered with a polar class follow
      Annex 1. Ice class ships, for the northern Baltic or the Canadian Arctic, follow Chapter 8.
    refers_to: ClassNK Rules Part I, Chapters 1 to 7
    values:
      polar_class_ship:
        title: Annex 1 binds the ship
        internal: true
        # A ship with no class at all is asked for its polar class, so that it cannot pass with nothing checked.
        formula: given(polar_class) or not given(baltic_class)
      ice_class_ship: { title: Chapter 8 binds the ship, internal: true, formula: given(baltic_class) }
    checks:
      polar_waters:
        title: Operation in polar waters
        applies: { polar_class_ship: true }
        manual: The ship meets Chapters 1 to 7 of Part I, which are not held, as far as they bind it.
    examples:
      - { given: { polar_class: PC5 }, expect: { polar_class_ship: true, ice_class_ship: false } }
      - given: { baltic_class: IA }
        expect: { polar_class_ship: false, ice_class_ship: true }
        checks: { polar_waters: not-applicable }
      - given: { polar_class: PC7, baltic_class: IA }
        expect: { polar_class_ship: true, ice_class_ship: true }
        checks: { polar_waters: manual }

  - id: lower-ice-waterline
    clause: "1.2.1(24)"
    title: Lower ice waterline
    text: >-
      The LIWL joins the least draughts in ice forward, amidships and aft. Its choice allows for how the ship goes
      through ice in ballast, such as whether its propeller is under water.
    treatment: definition

  - id: annex-application
    clause: "Annex 1, 1.1.1"
    title: Application of Annex 1
    text: The Annex governs the materials, structure, equipment and machinery of a polar class ship.
    applies: { polar_class_ship: true }
    checks:
      annex_not_held:
        title: Clauses of Annex 1 that are not held
        manual: The ship meets the rest of Annex 1, chiefly welding and the machinery of Chapter 4.

  - id: polar-classes
    clause: "Annex 1, 1.2.2"
    title: Polar classes
    text: >-
      The owner chooses the class. Year-round: PC1 in all polar waters, PC2 in moderate multi-year ice, PC3 in
      second-year ice, PC4 in thick and PC5 in medium first-year ice. Summer and autumn: PC6 in medium and PC7 in thin
      first-year ice. PC3 to PC7 allow for inclusions of older ice.
    treatment: definition

  - id: lower-class
    clause: "Annex 1, 1.2.2-2"
    title: Hull and machinery of different classes
    text: Both get the lower class. The higher one is noted in the Classification Register.
    applies: { polar_class_ship: true }
    values:
      assigned_class:
        title: Polar class to be assigned
        cases:
          - when: not given(machinery_polar_class)
            not_applicable: the machinery has no class of its own
          - when: class_factors(machinery_polar_class, "CF_C") < class_factors(polar_class, "CF_C")
            formula: machinery_polar_class
          - formula: polar_class
    examples:
      - { given: { polar_class: PC4, machinery_polar_class: PC6 }, expect: { assigned_class: PC6 } }
      - { given: { polar_class: PC4, machinery_polar_class: PC2 }, expect: { assigned_class: PC4 } }

  - id: icebreaker-guidance
    clause: "Guidance I1.1.1"
    title: Icebreakers
    applies: { polar_class_ship: true, icebreaker: true }
    checks:
      icebreaker_additions:
        title: Further requirements for an icebreaker
        manual: The Society may add requirements for a ship that escorts, manages ice or works aggressively in it.
    examples:
      - { given: { polar_class: PC4, icebreaker: true }, checks: { icebreaker_additions: manual } }

  - id: documentation
    clause: "Guidance I1.1.2"
    title: Documentation
    checks:
      ice_draughts_recorded:
        title: Ice draughts on record
        manual: The Classification Register notes the fore, midship and aft draughts of both ice waterlines.

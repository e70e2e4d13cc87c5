format: 1
applies: { polar_rules_apply: true }
topic: hull/loads
clauses:
  - id: design-scenario
    clause: "Sec 2, 4.1.1"
    title: Design scenario
    text: The scantlings are set by a glancing blow of ice on the bow.
    treatment: definition

  - id: load-patch
    clause: "Sec 2, 4.1.2"
    title: Form of the design load
    text: The load is an even pressure on a rectangle, b high and w wide.
    treatment: definition

  - id: bow-load-areas
    clause: "Sec 2, 4.1.3"
    title: Areas that take the bow's load
    text: The load depends on the bow's shape in the bow area, and for classes 6 and 7 in the bow intermediate icebelt too.
    for: [plate, frame, primary_member]
    values:
      icebelt_takes_bow_load:
        for: ship
        title: The bow intermediate icebelt takes the bow's load
        internal: true
        formula: one_of(polar_class, "PC6", "PC7") and (not icebreaker or icebreaker_icebelt_takes_bow_load)
      icebreaker_icebelt_takes_bow_load:
        for: ship
        title: The same holds for icebreakers 6 and 7
        internal: true
        formula: "true"
      own_area_takes_bow_load:
        title: The member's area takes the bow's load
        internal: true
        formula: own_area == "B" or (own_area == "BIi" and icebelt_takes_bow_load)
      other_area_takes_bow_load:
        title: The member's second area takes the bow's load
        internal: true
        formula: other_area == "B" or (other_area == "BIi" and icebelt_takes_bow_load)
      member_load:
        title: Design load on the member
        internal: true
        cases:
          - when: own_area_takes_bow_load or (given(adjacent_area) and other_area_takes_bow_load)
            formula: 'leads_astern ? "astern" : takes_bulb_load ? "bulb" : "bow"'
          - when: takes_shallow_load and largest_area_factor == 0
            formula: '"shallow"'
          - formula: '"nonbow"'
    errata:
      - printed: the bow intermediate icebelt of POLAR CLASS 6 and 7 only
        used: that of icebreakers 6 and 7 too
        why: Tab 12 gives them the bow's factor of 1.00 there, as Tab 11 does.
        affects: [icebreaker_icebelt_takes_bow_load]
    examples:
      - for: plate
        given: { polar_class: PC5, area: BIi }
        expect: { member_load: nonbow }
        source: The text
      - for: plate
        given: { polar_class: PC6, area: BIi }
        expect: { member_load: bow }
        source: The text
      - for: plate
        given: { polar_class: PC7, icebreaker: true, area: BIi }
        expect: { member_load: bow }
        source: The text

  - id: nonbow-aspect-ratio
    clause: "Sec 2, 4.1.4"
    title: Load patch in the other areas
    text: Elsewhere the load does not depend on the hull's shape, and the patch has a fixed aspect ratio.
    values:
      nonbow_aspect_ratio: { title: Aspect ratio of the patch outside the bow, symbol: c_AR, internal: true, formula: "3.6" }
    examples:
      - given: { polar_class: PC5 }
        expect: { nonbow_aspect_ratio: 3.6 }
        source: The text

  - id: inertial-loads
    clause: "Sec 2, 4.1.9"
    title: Inertial loads
    checks:
      inertial_loads:
        title: Inertial loads on other structure
        manual: Structure that carries cargo, fuel, ballast or equipment is designed for the accelerations of Sec 3, 6.

  - id: class-factors
    clause: "Sec 2, 4.2.1"
    title: Class factors
    text: Tab 8 and Tab 9 give the factors. As we hold it, Tab 8 heads its displacement column C_A; 4.4.1 calls it C_Δ.
    values:
      C_C: { title: Crushing failure class factor, symbol: C_C, internal: true, formula: 'class_factors(polar_class, "C_C")' }
      C_F:
        title: Flexural failure class factor
        symbol: C_F
        internal: true
        cases:
          - { when: water == "brackish", formula: 'class_factors(polar_class, "C_F_brackish")' }
          - formula: class_factors(polar_class, "C_F_sea")
      C_D: { title: Load patch dimensions class factor, symbol: C_D, internal: true, formula: 'class_factors(polar_class, "C_D")' }
      C_delta:
        { title: Displacement class factor, symbol: C_Δ, unit: t, internal: true, formula: 'class_factors(polar_class, "C_delta")' }
      C_L: { title: Longitudinal strength class factor, symbol: C_L, internal: true, formula: 'class_factors(polar_class, "C_L")' }
      blunt_form_class:
        title: Class of a ship with a non-icebreaking form
        internal: true
        cases:
          - { when: 'one_of(polar_class, "PC6", "PC7")', formula: polar_class }
          - refer: Loads on a non-icebreaking form are given for POLAR CLASS 6 and 7 only.
      C_CV:
        title: Crushing failure class factor, non-icebreaking form
        symbol: C_C
        internal: true
        formula: vertical_bow_factors(blunt_form_class, "C_C")
      C_Q: { title: Line load class factor, symbol: C_Q, internal: true, formula: 'vertical_bow_factors(blunt_form_class, "C_Q")' }
      C_P: { title: Pressure class factor, symbol: C_P, internal: true, formula: 'vertical_bow_factors(blunt_form_class, "C_P")' }
    examples:
      - given: { polar_class: PC6 }
        expect: { C_C: 2.4, C_F: 5.49, C_D: 1.17, C_delta: 40000, C_L: 2.37, C_CV: 3.43, C_Q: 2.82, C_P: 0.65 }
        source: The text
      - given: { polar_class: PC5, water: brackish }
        expect: { C_F: 11.94 }
        source: The text
      - given: { polar_class: PC5 }
        expect: { C_CV: refer-to-society }
        source: The text

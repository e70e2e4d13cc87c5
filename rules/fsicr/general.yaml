format: 1
topic: general
clauses:
  - id: application
    clause: "1.1"
    title: Application of the 2021 regulations
    text: This edition binds ships contracted from 5 July 2021. Section 1.8 and chapter 2 bind ships of any age.
    binds: all-ships
    values:
      governing_edition:
        title: Edition that binds the ship
        cites: >-
          governing_edition_year == 2021 ? "application" : governing_edition_year == 2017 ? "edition-2017"
          : governing_edition_year == 2010 ? "edition-2010" : governing_edition_year == 2008 ? "edition-2008"
          : governing_edition_year == 2002 ? "edition-2002" : governing_edition_year == 1985 ? "edition-1985" : "edition-1971"
        formula: edition_names(governing_edition_year)
      governing_edition_year:
        title: Year of the edition that binds the ship
        internal: true
        cases:
          - { when: existing_ship and keel_date < "1986-11-01", formula: "1971" }
          - { when: existing_ship, formula: "1985" }
          - { when: contract_date >= "2021-07-05", formula: "2021" }
          - when: given(added_to_contract_date) or given(option_exercised_date) or given(type_changed_date)
            refer: chapter 1 knows one date of contract, and the ship gives later ones too
          - { when: contract_date >= "2019-01-01", formula: "2017" }
          - { when: contract_date >= "2017-12-01", formula: "2010", note: The regulations of 2017 may be applied instead (1.2). }
          - { when: contract_date >= "2012-01-01", formula: "2010" }
          - { when: contract_date >= "2010-01-01", formula: "2008" }
          - { when: contract_date >= "2003-09-01", formula: "2002" }
          - formula: 'keel_date >= "2003-09-01" ? 2002 : 1985'
    examples:
      - { given: { contract_date: "2021-07-05" }, expect: { governing_edition: Ice Class Regulations of 2021 } }
      - { given: { contract_date: "2021-07-04" }, expect: { governing_edition: Ice Class Regulations of 2017 } }
      - { given: { contract_date: "2019-01-01" }, expect: { governing_edition: Ice Class Regulations of 2017 } }
      - { given: { contract_date: "2018-12-31" }, expect: { governing_edition: Ice Class Regulations of 2010 } }
      - { given: { contract_date: "2012-01-01" }, expect: { governing_edition: Ice Class Regulations of 2010 } }
      - { given: { contract_date: "2011-12-31" }, expect: { governing_edition: Ice Class Regulations of 2008 } }
      - { given: { contract_date: "2010-01-01" }, expect: { governing_edition: Ice Class Regulations of 2008 } }
      - { given: { contract_date: "2009-12-31" }, expect: { governing_edition: Ice Class Regulations of 2002 } }
      - { given: { contract_date: "2002-05-01", keel_date: "2003-09-01" }, expect: { governing_edition: Ice Class Regulations of 2002 } }
      - { given: { contract_date: "2002-05-01" }, expect: { governing_edition: missing-input } }
      - { given: { contract_date: "2020-05-01", type_changed_date: "2022-01-01" }, expect: { governing_edition: refer-to-society } }
      - { given: { keel_date: "2003-08-31" }, expect: { governing_edition: Ice Class Rules of 1985 } }
      - { given: { keel_date: "1986-11-01" }, expect: { governing_edition: Ice Class Rules of 1985 } }
      - { given: { keel_date: "1986-10-31" }, expect: { governing_edition: Ice Class Rules of 1971 } }

  - id: edition-2017
    clause: "1.2"
    title: Application of the 2017 regulations
    text: They bind contracts from 1 January 2019 to 4 July 2021, and are optional for contracts from 1 December 2017.
    treatment: not-held
    refers_to: Ice Class Regulations 2017

  - id: edition-2010
    clause: "1.3"
    title: Application of the 2010 regulations
    text: They bind contracts of the years 2012 to 2018.
    treatment: not-held
    refers_to: Ice Class Regulations 2010

  - id: edition-2008
    clause: "1.4"
    title: Application of the 2008 regulations
    text: They bind contracts of the years 2010 and 2011.
    treatment: not-held
    refers_to: Ice Class Regulations 2008

  - id: edition-2002
    clause: "1.5"
    title: Application of the 2002 regulations
    text: They bind ships begun from 1 September 2003 and contracted before 2010.
    treatment: not-held
    refers_to: Ice Class Regulations 2002

  - id: edition-1985
    clause: "1.6"
    title: Application of the 1985 rules
    text: >-
      They bind ships begun from November 1986 to August 2003, whose owners may choose the engine output of the 2008
      regulations. In classes IA Super and IA, the newer engine output becomes binding in the twentieth year after delivery.
    treatment: not-held
    refers_to: Ice Class Rules 1985
    see: [existing-ib-ic, existing-ia]

  - id: edition-1971
    clause: "1.7"
    title: Application of the 1971 rules
    text: >-
      They bind ships begun before November 1986, whose owners may choose the engine output of 1985 or 2008. The
      twenty-year limit for classes IA Super and IA holds here too.
    treatment: not-held
    refers_to: Ice Class Rules 1971
    see: [existing-ia]

  - id: ice-classes
    clause: "1.8"
    title: Ice classes
    binds: all-ships
    text: >-
      IA Super normally copes with difficult ice unaided. IA, IB and IC cope with difficult, moderate and light ice, helped
      by an icebreaker at need. Classes II and III have no ice strengthening, and nothing here is computed for them.
    values:
      ice_class:
        title: Ice class
        internal: true
        cases:
          - { when: baltic_class == "ID", refer: these regulations have no class ID }
          - formula: baltic_class
    checks:
      ice_class:
        title: The ice class is one of these regulations
        actual: baltic_class
        holds: baltic_class != "ID"
        unmet: refer-to-society
        reason: These regulations have no class ID. Give IA Super, IA, IB or IC, or use the rules of the society that assigns ID.
    examples:
      - { given: { baltic_class: IC }, expect: { ice_class: IC }, checks: { ice_class: pass } }
      - { given: { baltic_class: ID }, expect: { ice_class: refer-to-society }, checks: { ice_class: refer-to-society } }

  - id: ice-waterlines
    clause: "2.1"
    title: Upper and lower ice waterlines
    binds: all-ships
    text: >-
      The UIWL envelops from above every waterline meant for service in ice, and the LIWL envelops them from below.
      Either may have knuckles.
    treatment: definition

  - id: ice-draughts
    clause: "2.2"
    title: Greatest and least draughts fore and aft
    binds: all-ships
    text: In ice the ship floats between the two ice waterlines, with its bow deep enough and its propeller under water.
    values:
      required_forward_draught:
        title: Least draught forward (formula 2.1)
        symbol: T_F
        unit: m
        formula: min((2 + 0.00025 * displacement) * h_i, 4 * h_i)
      propeller_immersion:
        title: Depth of the highest propeller tip at the lower ice waterline
        symbol: d_tip
        unit: m
        formula: propeller_draught - propeller_top_height
    checks:
      forward_draught: { title: Draught forward, unit: m, actual: forward_ice_draught, at_least: required_forward_draught }
      propeller_submerged:
        { title: Propeller under water, unit: m, actual: propeller_draught, above: propeller_top_height }
      propeller_depth:
        title: Propeller tip below the level ice
        unit: m
        when: propeller_immersion > 0
        otherwise: the propeller is not under water at all
        actual: propeller_immersion
        at_least: h_i
        unmet: manual
        reason: This depth is asked for where it is possible. Confirm that the tip cannot lie deeper.
      line_submerged:
        title: This propeller under water
        for: propulsion_line
        unit: m
        when: given(propeller_draught) or given(propeller_top_height)
        otherwise: the propeller lies as deep as the ship's
        actual: tip_depth
        above: "0"
      draught_documents:
        title: Ice draughts on record
        manual: >-
          The master has the draught limits for ice at hand, and the class certificate gives the greatest and least draughts
          forward, amidships and aft. Loading keeps within them, allowing for the salinity on the route.
      ballast_freezing:
        title: Ballast for the lower ice waterline
        manual: >-
          The LIWL leaves the ship reasonably able in ice when in ballast. Tanks above it that must be filled to reach it
          are guarded against freezing.
    examples:
      - given: { baltic_class: IA, displacement: 4000, forward_ice_draught: 2.3 }
        expect: { required_forward_draught: 2.4 }
        checks: { forward_draught: fail }
      - given: { baltic_class: IB, displacement: 20000, forward_ice_draught: 2.4 }
        expect: { required_forward_draught: 2.4 }
        checks: { forward_draught: pass }
      - given: { baltic_class: IA, propeller_draught: 5.6, propeller_top_height: 4.8 }
        expect: { propeller_immersion: 0.8 }
        checks: { propeller_submerged: pass, propeller_depth: pass }
      - given: { baltic_class: IA, propeller_draught: 5, propeller_top_height: 4.8 }
        checks: { propeller_submerged: pass, propeller_depth: manual }
      - given: { baltic_class: IA, propeller_draught: 4.5, propeller_top_height: 4.8 }
        checks: { propeller_submerged: fail, propeller_depth: not-applicable }
      - from: open-propeller
        given: { ship.propeller_draught: 5.8, ship.propeller_top_height: 4.8, propeller_draught: 4.8 }
        checks: { propeller_submerged: pass, line_submerged: fail }
      - { from: open-propeller, checks: { line_submerged: pass } }

  - id: entry-into-force
    clause: "8"
    title: Entry into force
    text: In force from 5 July 2021, annexes included.
    treatment: definition

  - id: sample-ships
    clause: Annex I
    title: Engine output of sample ships
    text: Worked results for checking a calculation. Three of them are examples of 3.2.
    treatment: not-held
    refers_to: Annex I of the regulations

  - id: draught-marking
    clause: Annex III
    title: Ice class draught marking
    binds: all-ships
    see: [ice-draughts]
    checks:
      draught_marking:
        title: Warning triangle and ice draught mark
        manual: >-
          If the fresh-water summer load line is above the UIWL anywhere, each side has an ICE mark at the greatest ice draught
          amidships, 540 mm aft of the load line ring's centre (or of the timber mark's vertical line). Over it stands a
          triangle of 300 mm sides, its top 1,000 mm above that load line but not above the deck line. The marks are welded
          on from 5 to 8 mm plate, painted reflective red or yellow, and lettered at the size of the load line mark.

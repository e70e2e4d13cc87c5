format: 1
applies: { polar_rules_apply: true }
topic: hull/loads
clauses:
  - id: icebreaking-bow
    clause: "Sec 2, 4.1.5"
    title: Bow with icebreaking form
    text: The stem angle lies between 0° and 80°, and the foremost station's normal frame angle exceeds 10°.
    applies: { bow_form: icebreaking }
    values:
      icebreaking_angles:
        title: The angles are those of an icebreaking bow
        internal: true
        formula: 0 < stem_angle < 80 and at_min(stations, x_from_stem, theta_i) > 10
    checks:
      icebreaking_bow_angles:
        title: Angles of an icebreaking bow
        holds: icebreaking_angles
        unmet: refer-to-society
        reason: An icebreaking bow has a stem angle under 80° and a normal frame angle over 10° at the foremost station.
    examples:
      - from: icebreaking-bow
        checks: { icebreaking_bow_angles: pass }
        source: The text
      - from: icebreaking-bow
        given: { stem_angle: 80 }
        expect: { bow_force: refer-to-society }
        checks: { icebreaking_bow_angles: refer-to-society }
        source: The text
      - from: vertical-bow
        given: { bow_form: icebreaking, stem_angle: 40 }
        expect: { bow_force: refer-to-society }
        checks: { icebreaking_bow_angles: refer-to-society }
        source: The text

  - id: vertical-bow
    clause: "Sec 2, 4.1.6"
    title: Bow with vertical sides
    text: POLAR CLASS 6 and 7 may have a bow whose normal frame angles are all 10° or less. It takes the non-icebreaking loads.
    applies: { bow_form: vertical }
    values:
      may_have_blunt_form:
        title: The class allows vertical sides or a bulb
        internal: true
        formula: one_of(polar_class, "PC6", "PC7") and not icebreaker
      vertical_angles:
        title: The angles are those of a bow with vertical sides
        internal: true
        formula: all_of(stations, theta_i <= 10)
    checks:
      vertical_bow_angles:
        title: Class and angles of a bow with vertical sides
        holds: may_have_blunt_form and vertical_angles
        unmet: refer-to-society
        reason: Vertical sides are for POLAR CLASS 6 and 7 only, with no normal frame angle over 10°.
    examples:
      - from: vertical-bow
        expect: { bow_force: 6008.19, bow_line_load: 4183.7, bow_pressure: 1773.98 }
        checks: { vertical_bow_angles: pass }
        source: Separate arithmetic
      - from: vertical-bow
        given: { polar_class: PC5 }
        expect: { bow_force: refer-to-society }
        checks: { vertical_bow_angles: refer-to-society }
        source: The text
      - from: icebreaking-bow
        given: { polar_class: PC6, bow_form: vertical }
        expect: { bow_force: refer-to-society }
        checks: { vertical_bow_angles: refer-to-society }
        source: The text

  - id: other-bow-forms
    clause: "Sec 2, 4.1.8"
    title: Other bow forms
    text: The Society sets the loads on any other bow.
    values:
      bow_load_defined:
        title: The bow has a form that 4.3 covers
        internal: true
        cases:
          - when: bow_form == "other"
            refer: The Society sets the loads on a bow that is neither icebreaking nor vertical-sided.
          - when: bow_form == "icebreaking" and not icebreaking_angles
            refer: bow_form is icebreaking, but that needs a stem angle under 80° and a foremost normal frame angle over 10°.
          - when: bow_form == "vertical" and not one_of(polar_class, "PC6", "PC7")
            refer: Loads on a bow with vertical sides are given for POLAR CLASS 6 and 7 only.
          - when: bow_form == "vertical" and not vertical_angles
            refer: bow_form is vertical, but a station has a normal frame angle over 10°.
          - when: bow_form == "vertical" and icebreaker
            formula: "true"
            note: The text gives no load on an icebreaker's vertical bow. That of the same POLAR CLASS is shown, for the Society to confirm.
          - when: count_of(stations) < 4
            formula: "true"
            note: Fewer than four stations are given, so the bow's loads may be too low.
          - formula: "true"
      member_suffices:
        for: plate
        title: The plate bears its load
        internal: true
        formula: thickness >= required_thickness
      # A load that is in doubt is still shown, but no member passes on it.
      load_settled:
        for: [plate, frame]
        title: No doubt about the load can change the member's result
        internal: true
        cases:
          - { when: 'not one_of(member_load, "bow", "bulb")', formula: "true" }
          - when: count_of(stations) < 4 and member_suffices
            refer: The member bears the load of the stations given, but the bow needs four. Add the others to stations.
          - when: icebreaker and (bow_form == "vertical" or member_load == "bulb" or bulb_position_open) and member_suffices
            refer: The member bears the load shown, but the Society sets the load on an icebreaker's bulb or vertical bow.
          - when: bulb_position_open and member_suffices != with(member_suffices, takes_bulb_load, true)
            formula: on_bulb # Absent here, so this asks for it.
          - formula: "true"
    checks:
      bow_form_covered:
        title: Bow form covered by the rules
        holds: bow_form != "other"
        unmet: refer-to-society
        reason: The Society sets the loads on a bow that is neither icebreaking nor vertical-sided.
    examples:
      - from: icebreaking-bow
        given: { bow_form: other }
        expect: { bow_force: refer-to-society }
        checks: { bow_form_covered: refer-to-society }
        source: The text
      - given:
          { polar_class: PC5, bow_form: icebreaking, stem_angle: 24,
            stations: [{ id: S1, x_from_stem: 3, waterline_angle: 34, normal_frame_angle: 52 }] }
        expect: { bow_load_defined: true }
        source: The text
      - for: plate
        from: [icebreaking-bow, coated-panel]
        given: { polar_class: PC6, bulb: true, area: B, thickness: 20 }
        expect: { required_thickness: 18.8214, load_settled: missing-input }
        checks: { shell_thickness: missing-input }
        source: Separate arithmetic gives 18.82 mm on the bow and 20.79 mm on the bulb
      - { for: plate, from: [icebreaking-bow, coated-panel], given: { polar_class: PC6, bulb: true, area: B, thickness: 21 }, checks: { shell_thickness: pass }, source: Enough for both }
      - { for: plate, from: [icebreaking-bow, coated-panel], given: { polar_class: PC6, bulb: true, area: B, thickness: 18 }, checks: { shell_thickness: fail }, source: Enough for neither }
      - for: plate
        from: [icebreaking-bow, coated-panel]
        given: { polar_class: PC6, bulb: true, area: B, thickness: 21, icebreaker: true, on_bulb: true }
        expect: { required_thickness: 20.7918 }
        checks: { shell_thickness: refer-to-society }
        source: Separate arithmetic
      - for: plate
        from: [coated-panel, vertical-bow]
        given: { bulb: false, area: B, thickness: 20, icebreaker: true }
        expect: { bow_force: 6008.19, required_thickness: 17.1243 }
        checks: { shell_thickness: refer-to-society }
        source: Separate arithmetic
      - for: plate
        from: [icebreaking-bow, coated-panel]
        given:
          { bulb: false, area: B, thickness: 22,
            stations: [ { id: S1, x_from_stem: 3, waterline_angle: 34, normal_frame_angle: 52 } ] }
        expect: { required_thickness: 21.4776 }
        checks: { shell_thickness: refer-to-society }
        source: Separate arithmetic

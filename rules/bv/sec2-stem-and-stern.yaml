format: 1
applies: { polar_rules_apply: true }
topic: hull/outfit
clauses:
  - id: stem
    clause: "Sec 2, 9.1.1"
    title: Stem
    text: >-
      A plate stem, and the shell of a blunt bow, are 1.3 times as thick as the shell beside them, and closely supported.
      A sharp stem is advised, above all under 150 m in length.
    for: plate
    values:
      stem_net_thickness:
        title: Required net thickness of a plate stem or blunt bow
        symbol: t_net,stem
        unit: mm
        internal: true
        formula: 1.3 * required_net_thickness
        assume: A stem plate's spacing, span and framing angle are those of the shell beside it.
      stem_plate:
        title: Is part of a plate stem or a blunt bow
        internal: true
        cases:
          - { when: given(on_stem) and on_stem, formula: "true" }
          - { when: not (given(stations) and (given(area) or given(x_from_aft))), formula: "false" }
          - { when: "not if_applicable(beside_stations and blunt_bow_length > 0, false)", formula: "false" }
          - when: given(x_from_aft) and length - x_from_aft <= blunt_bow_length
            formula: "true"
            note: The stations give a waterline angle of 30° or more at this plate, so it is part of a blunt bow.
          - when: not given(x_from_aft) and not given(on_stem)
            formula: "false"
            assume: The bow is blunt near the stem. A bow plate with no x_from_aft or on_stem lies aft of that part.
          - formula: "false"
      beside_stations:
        title: Lies in the part of the bow that the stations describe
        internal: true
        where:
          finer_below: given(on_stem) and given(height_above_base) and height_above_base < lower_ice_draught
        formula: >-
          (located_area == "B" or given(adjacent_area) and adjacent_area == "B")
          and not (given(on_bulb) and on_bulb) and not finer_below
      last_blunt_station:
        for: ship
        title: Aftmost station with a waterline angle of 30° or more, from the stem
        symbol: x_1
        unit: m
        internal: true
        formula: if_applicable(max_of(stations, x_from_stem, waterline_angle >= 30), 0)
      blunt_bow_length:
        for: ship
        title: Length of the blunt bow, from the stem
        symbol: l_blunt
        unit: m
        internal: true
        where:
          alpha_1:
            symbol: α_1
            unit: deg
            cases:
              - when: any_of(stations, waterline_angle >= 30)
                formula: at_max(stations, x_from_stem, waterline_angle, waterline_angle >= 30)
              - { when: given(stem_waterline_angle), formula: stem_waterline_angle }
              - formula: "0"
          x_2: { unit: m, formula: "min_of(stations, x_from_stem, x_from_stem > last_blunt_station)" }
          alpha_2:
            symbol: α_2
            unit: deg
            formula: at_min(stations, x_from_stem, waterline_angle, x_from_stem > last_blunt_station)
        cases:
          - { when: alpha_1 < 30, formula: "0" }
          # Where even the last station is blunt, so is all of the bow area.
          - formula: if_applicable(interpolate(30, alpha_2, x_2, alpha_1, last_blunt_station), length / 2)
    checks:
      stem_support_spacing:
        title: Spacing of the stem's floors or brackets
        unit: m
        when: stem_plate
        otherwise: The plate is not on the stem.
        actual: stem_support_spacing
        at_most: "0.6"
      stem_support_thickness:
        title: Thickness of the stem's floors or brackets
        unit: mm
        when: stem_plate
        otherwise: The plate is not on the stem.
        actual: stem_support_thickness
        at_least: thickness / 2
      stem_reinforcement:
        for: ship
        title: Extent of the stem's reinforcement
        manual: >-
          The stem is reinforced from the keel to the top of the bow area. Its plates, and any shell at 30° or more to
          the centreline, are listed with on_stem.
    errata:
      - printed: 1.3 times the adjacent shell's thickness according to [6.2]
        used: 1.3 times the net thickness, plus the corrosion and abrasion addition
        why: 6.2 gives net thicknesses, and 6.1.1 adds t_c to them.
        affects: [stem_net_thickness]
    examples:
      - for: plate
        from: [icebreaking-bow, coated-panel]
        given: { area: B, on_stem: true, thickness: 27, stem_support_spacing: 0.6, stem_support_thickness: 13 }
        expect: { required_thickness: 27.5943 }
        checks: { shell_thickness: fail, stem_support_spacing: pass, stem_support_thickness: fail }
        source: Separate arithmetic
      # The angle falls from 34° at 3 m to 29° at 9 m, and so passes 30° at 7.8 m from the stem.
      - for: plate
        from: [icebreaking-bow, coated-panel]
        given: { area: B, x_from_aft: 112.3, thickness: 27 }
        expect: { blunt_bow_length: 7.8, required_thickness: 27.5943 }
        checks: { shell_thickness: fail, stem_support_spacing: missing-input }
        source: Separate arithmetic
      - for: plate
        from: [icebreaking-bow, coated-panel]
        given: { area: B, x_from_aft: 112.3, on_stem: false }
        expect: { required_thickness: 27.5943 }
        source: Separate arithmetic
      - for: plate
        from: [icebreaking-bow, coated-panel]
        given: { area: B, x_from_aft: 112.1, thickness: 27 }
        expect: { required_thickness: 21.8033 }
        checks: { shell_thickness: pass, stem_support_spacing: not-applicable }
        source: Separate arithmetic
      - given: { stem_waterline_angle: 34, stations: [{ id: S1, x_from_stem: 3, waterline_angle: 28 }] }
        expect: { blunt_bow_length: 2 }
        source: Separate arithmetic
      - for: plate
        given: { on_stem: true, thickness: 30, stem_support_spacing: 0.7, stem_support_thickness: 15 }
        checks: { stem_support_spacing: fail, stem_support_thickness: pass }
        source: The text

  - id: propeller-clearance
    clause: "Sec 2, 9.2.1"
    title: Propeller tip clearance
    checks:
      propeller_tip_clearance:
        title: Propeller tip clearance
        manual: Ice cannot jam between blade tip and stern frame for want of clearance.

  - id: side-propeller-strengthening
    clause: "Sec 2, 9.2.2"
    title: Strengthening near side propellers
    text: On twin and triple screw ships the strengthening runs down to the double bottom for 1.5 m each way from the side propellers.
    applies: { has_side_propellers: true }
    values:
      has_side_propellers:
        title: Twin or triple screw ship
        internal: true
        formula: given(side_propeller_strengthening) and not given(side_propellers) or side_propellers
    checks:
      side_propeller_strengthening:
        { title: Strengthening near the side propellers, unit: m, actual: side_propeller_strengthening, at_least: "1.5" }
    examples:
      - given: { side_propellers: true, side_propeller_strengthening: 1.5 }
        checks: { side_propeller_strengthening: pass }
        source: The text
      - given: { side_propellers: true, side_propeller_strengthening: 1.4 }
        checks: { side_propeller_strengthening: fail }
        source: The text
      - { given: { side_propeller_strengthening: 1.4 }, checks: { side_propeller_strengthening: fail }, source: The text }

  - id: side-propeller-shafts
    clause: "Sec 2, 9.2.3"
    title: Shafts of side propellers
    applies: { has_side_propellers: true }
    checks:
      side_propeller_bossings:
        title: Bossings of the side propellers
        manual: Plated bossings enclose the side shafts and stern tubes, or the Society has examined the struts.

  - id: transom
    clause: "Sec 2, 9.2.4"
    title: Transom stern
    text: A transom within the strengthened area is strengthened like the midbody.
    values:
      transom_area_factor:
        for: [plate, frame, primary_member]
        title: Midbody factor at the level of the transom
        symbol: C_AF,M
        internal: true
        cases:
          - when: one_of(own_area, "Sl", "Sb") and one_of(other_area, "Sl", "Sb")
            formula: with(tabled_area_factor, own_area, "Ml")
          - formula: with(tabled_area_factor, own_area, "Mi")
    checks:
      transom:
        title: Transom stern
        manual: Any transom stays above the upper ice waterline, or is as narrow as it can be below it. Its members are listed with on_transom.
    errata:
      - printed: strengthened as the midship region
        used: the larger of the midbody's and the stern's area factor
        why: The transom lies in the stern region too, whose factor is the larger for icebreakers and the higher classes.
        affects: [transom_area_factor]
    examples:
      - for: plate
        given: { polar_class: PC7, area: Si, on_transom: true }
        expect: { area_factor: 0.45 }
        source: The text
      - for: plate
        given: { polar_class: PC5, area: Sl, on_transom: true }
        expect: { area_factor: 0.3 }
        source: The text
      - for: plate
        given: { polar_class: PC1, area: Si, on_transom: true }
        expect: { area_factor: 0.75 }
        source: The text

  - id: azimuth-loading
    clause: "Sec 2, 9.2.5"
    title: Azimuth propulsion
    text: Azimuth propulsion raises the ice loads aft. The Society decides by how much, and may use these coefficients.
    refers_to: NR584 Propulsors in ice
    applies: { azimuth_propulsion: true }
    values:
      azimuth_coefficient:
        for: [plate, frame, primary_member]
        title: Increase of the area factor for azimuth propulsion
        symbol: k_az
        internal: true
        cases:
          - { when: not azimuth_propulsion, formula: "1" }
          - formula: azimuth_coefficients(own_area)
            note: The area factors include the increases that 9.2.5 suggests for azimuth propulsion. The Society decides each case.
    checks:
      propulsor_support:
        title: Hull structure at the propulsors
        manual: The structure that carries each propulsor is assessed to NR584 for the ice loads on the propulsor.
    examples:
      - for: plate
        given: { polar_class: PC5, azimuth_propulsion: true, area: Ml }
        expect: { area_factor: 0.33 }
        source: The text
      - for: plate
        given: { polar_class: PC5, azimuth_propulsion: true, area: Si }
        expect: { area_factor: 0.6 }
        source: The text
      - for: plate
        given: { polar_class: PC5, azimuth_propulsion: true, area: Sl }
        expect: { area_factor: 0.325 }
        source: The text
      - for: plate
        given: { polar_class: PC5, azimuth_propulsion: true, area: Mi, adjacent_area: Si }
        expect: { area_factor: 0.6, hull_area: Si }
        source: The text

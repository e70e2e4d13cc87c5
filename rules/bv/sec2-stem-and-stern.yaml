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
    checks:
      stem_support_spacing:
        title: Spacing of the stem's floors or brackets
        unit: m
        when: given(on_stem) and on_stem
        otherwise: The plate is not on the stem.
        actual: stem_support_spacing
        at_most: "0.6"
      stem_support_thickness:
        title: Thickness of the stem's floors or brackets
        unit: mm
        when: given(on_stem) and on_stem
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

format: 1
topic: hull/plating
clauses:
  - id: plate-thickness
    clause: "4.3.2"
    title: Plate thickness in the ice belt
    text: >-
      The thickness carries the ice pressure between frames, with 2 mm added for abrasion and corrosion. Less may be approved
      where a coating that has proved itself in ice is applied and kept up.
    for: plate
    values:
      required_thickness:
        title: Required thickness
        symbol: t
        unit: mm
        cites: &by-place 'hull_area == "stem" ? "stem" : "plate-thickness"'
        formula: required_net_thickness + t_c
      belt_net_thickness:
        title: Thickness without the increment (formulas 4.5 and 4.6)
        symbol: t_net
        unit: mm
        for: [plate, frame]
        internal: true
        where:
          p_pl: { unit: N/mm², formula: 0.75 * shell_pressure }
        cases:
          - { when: transverse, formula: 667 * spacing * sqrt(f_1 * p_pl / sigma_y) }
          - formula: 667 * spacing * sqrt(shell_pressure / (f_2 * sigma_y))
      f_1:
        title: Factor for transverse framing
        symbol: f_1
        for: [plate, frame]
        internal: true
        formula: min(1.3 - 4.2 / (h / spacing + 1.8)^2, 1.0)
      f_2:
        title: Factor for longitudinal framing
        symbol: f_2
        for: [plate, frame]
        internal: true
        cases:
          - { when: h / spacing <= 1, formula: 0.6 + 0.4 / (h / spacing) }
          - { when: h / spacing <= 1.8, formula: 1.4 - 0.4 * (h / spacing) }
          - refer: f_2 is defined only up to h/s = 1.8, and these longitudinals are closer than that
      t_c:
        title: Increment for abrasion and corrosion
        symbol: t_c
        unit: mm
        internal: true
        cases:
          - { when: not given(corrosion_addition), formula: "2" }
          - { when: corrosion_addition >= 2, formula: corrosion_addition }
          - when: protected
            formula: corrosion_addition
            assume: An increment under 2 mm has been approved for the ice-resistant coating (4.3.2).
          - formula: "2"
            note: A corrosion addition under 2 mm needs an ice-resistant coating, so 2 mm is used where the plate is not protected.
      sigma_y:
        title: Yield stress
        symbol: σ_y
        unit: N/mm²
        for: [plate, frame, primary_member]
        internal: true
        cases:
          - { when: yield_stress == 235 or yield_stress >= 315, formula: yield_stress }
          - formula: yield_stress
            assume: The society accepts a yield stress that is neither 235 N/mm² nor at least 315 N/mm² (4.3.2).
      shell_pressure: { title: Ice pressure on the shell, symbol: p, unit: N/mm², internal: true, formula: p }
      # Not printed: the choice between the belt and the stem (4.7).
      required_net_thickness:
        title: Required thickness without the increment
        symbol: t_net
        unit: mm
        cites: *by-place
        cases:
          - { when: hull_area == "stem", formula: stem_net_thickness }
          - when: given(on_stem) and on_stem and not given(region)
            refer: the plate is marked on_stem. Give its region, which is "stem" if 4.7 covers it
          - formula: belt_net_thickness
    checks:
      shell_thickness:
        title: Shell plate thickness
        unit: mm
        cites: *by-place
        when: hull_area != "unstrengthened" and bluntness_settled
        otherwise: the plate is outside the ice-strengthened shell
        actual: thickness
        at_least: required_thickness
    examples:
      - from: baltic-panel
        given: { region: bow, thickness: 18 }
        expect: { required_net_thickness: 16.3377, required_thickness: 18.3377 }
        checks: { shell_thickness: fail }
      - from: baltic-panel
        given: { framing_angle: 0, spacing: 0.6, yield_stress: 235, thickness: 28, corrosion_addition: 3 }
        expect: { required_thickness: 25.3823 }
        checks: { shell_thickness: pass }
      - given:
          { baltic_class: IA Super, displacement: 12000, engine_output: 6000, region: stern, framing_angle: 0, spacing: 0.3,
            yield_stress: 265, corrosion_addition: 1, protected: true }
        expect: { required_thickness: 14.8441 }
      - { given: { corrosion_addition: 1 }, expect: { t_c: 2 } }
      - { given: { baltic_class: IA Super, spacing: 0.15 }, expect: { f_1: 1, f_2: refer-to-society } }
      - { given: { region: unstrengthened }, checks: { shell_thickness: not-applicable } }
      - { given: { area: B, on_stem: true }, checks: { shell_thickness: refer-to-society } }

  - id: stem
    clause: "4.7"
    title: Stem
    text: >-
      A shaped plate stem, and a blunt bow wherever α ≥ 30° and ψ ≥ 75°, takes the full pressure p in the formula for
      transverse framing. Floors or brackets back it closely. List such plates in the region "stem".
    for: plate
    values:
      stem_net_thickness:
        title: Stem thickness without the increment
        symbol: t_net
        unit: mm
        internal: true
        formula: 667 * spacing * sqrt(f_1 * p / sigma_y)
      blunt_bow:
        title: The bow is blunt at a quarter of the breadth
        for: ship
        internal: true
        formula: >-
          given(waterlines) and any_of(waterlines, given(waterline_angle) and given(buttock_angle)
          and waterline_angle >= 30 and psi >= 75)
      bluntness_settled:
        title: The plate cannot pass for want of knowing that the bow is blunt there
        internal: true
        cases:
          - { when: hull_area != "bow" or given(on_stem) or not blunt_bow, formula: "true" }
          - when: any_of(plates, hull_area == "stem") or thickness < required_thickness
            formula: "true"
            assume: The bow is blunt at B/4. A plate in the region "bow" lies where α < 30° or ψ < 75°.
          - refer: >-
              the bow is blunt at B/4 (4.7), and no plate is in the region "stem". Put the blunt part there, and give
              on_stem as false for the rest
      stem_reinforcement_top:
        title: Top of the stem reinforcement above the UIWL
        symbol: z_stem
        unit: m
        for: ship
        formula: "has_upper_bow_belt ? upper_bow_belt_top : 0.75"
    checks:
      stem_bracket_spacing:
        title: Spacing of the stem's floors or brackets
        unit: m
        when: hull_area == "stem"
        otherwise: the plate is no part of the stem
        actual: bracket_spacing
        at_most: "0.6"
      stem_bracket_thickness:
        title: Thickness of the stem's floors or brackets
        unit: mm
        when: hull_area == "stem"
        otherwise: the plate is no part of the stem
        actual: bracket_thickness
        at_least: thickness / 2
      stem_construction:
        title: Construction of the stem
        for: ship
        manual: >-
          The stem is of shaped plate or of rolled, cast or forged steel, reinforced from the keel up to 0.75 m over the UIWL,
          or through any upper bow belt. Its plates, and those of a blunt bow, are listed in the region "stem".
    examples:
      - given:
          { baltic_class: IA, displacement: 12000, engine_output: 6000, region: stem, spacing: 0.5, vertical_support_spacing: 0.8,
            yield_stress: 355, thickness: 24, bracket_spacing: 0.6, bracket_thickness: 11 }
        expect: { required_thickness: 22.5007 }
        checks: { stem_bracket_spacing: pass, stem_bracket_thickness: fail }
      # tan ψ = tan 65° / sin 32°, so ψ is 76.1°. With 60° it is 73.0°.
      - from: baltic-panel
        given: { region: bow, thickness: 40, waterlines: [{ id: UIWL, waterline_angle: 32, buttock_angle: 65 }] }
        checks: { shell_thickness: refer-to-society }
      - from: baltic-panel
        given: { region: bow, thickness: 40, waterlines: [{ id: UIWL, waterline_angle: 32, buttock_angle: 60 }] }
        checks: { shell_thickness: pass }
      - from: baltic-panel
        given: { region: bow, thickness: 8, waterlines: [{ id: UIWL, waterline_angle: 32, buttock_angle: 65 }] }
        checks: { shell_thickness: fail }
      - { given: { baltic_class: IB }, expect: { stem_reinforcement_top: 0.75 } }
      - { given: { baltic_class: IA, service_speed: 21 }, expect: { stem_reinforcement_top: 2.5 } }

format: 1
applies: { polar_rules_apply: true }
topic: hull/loads
clauses:
  - id: nonbow-force
    clause: "Sec 2, 4.4.1"
    title: Design ice force outside the bow
    text: The force grows with displacement, and more slowly above the class's limit.
    values:
      nonbow_force:
        title: Design ice force outside the bow
        symbol: F_NonBow
        unit: kN
        where:
          D: { symbol: Δ_ui, unit: t, formula: "max(displacement, 10000)" }
        cases:
          - { when: D <= C_delta, formula: 4.33 * C_C * D^0.64 }
          - formula: 0.36 * C_C * (12.02 * C_delta^0.64 + 0.10 * (D - C_delta))
    examples:
      - given: { polar_class: PC5, displacement: 13687 }
        expect: { nonbow_force: 5957.81 }
        source: Separate arithmetic
      - given: { polar_class: PC5, displacement: 4000 }
        expect: { nonbow_force: 4873.6 }
        source: Separate arithmetic
      - given: { polar_class: PC5, displacement: 70000 }
        expect: { nonbow_force: 16932.2 }
        source: Separate arithmetic
      - given: { polar_class: PC5, displacement: 100000 }
        expect: { nonbow_force: 20269.2 }
        source: Separate arithmetic

  - id: shallow-water-force
    clause: "Sec 2, 4.4.2"
    title: Design ice force on the bottom in shallow water
    text: In shallow water the bottom areas meet this force too, with an area factor of 1.00. The higher requirement governs.
    values:
      in_shallow_water:
        title: Navigates in shallow water
        internal: true
        cases:
          - when: given(shallow_water_speed) and not given(shallow_water)
            formula: "true"
            assume: The ship gives a shallow_water_speed, so it navigates in shallow water.
          - formula: shallow_water
      shallow_force:
        title: Design ice force on the bottom in shallow water
        symbol: F_Shallow
        unit: kN
        where:
          D: { symbol: Δ_ui, unit: t, formula: "max(displacement, 10000)" }
          C_W: { symbol: C_W, formula: waterplane_area / (length * breadth) }
          C_B: { symbol: C_B, formula: D / (1.025 * length * breadth * fore_draught) }
          V:
            symbol: V
            unit: kn
            cases:
              - { when: given(shallow_water_speed) or not given(service_speed), formula: shallow_water_speed }
              - { formula: service_speed, assume: The ship keeps its service speed in shallow water. Give shallow_water_speed if it is lower. }
        cases:
          - { when: not in_shallow_water, not_applicable: The ship does not navigate in shallow water. }
          - when: C_B > 1
            refer: The block coefficient, with the displacement taken as at least 10,000 t, exceeds 1. The shallow-water formula does not cover this ship.
          - when: C_B / C_W <= 0.5
            refer: C_B / C_W is 0.5 or less, where the shallow-water formula gives no positive force.
          - formula: D * V^2 / ((C_B / C_W - 0.5) * fore_draught) * 10^-3
      touches_bottom:
        for: [plate, frame, primary_member]
        title: Lies at least partly in a bottom area
        internal: true
        formula: one_of(located_area, "BIb", "Mb", "Sb") or (given(adjacent_area) and one_of(adjacent_area, "BIb", "Mb", "Sb"))
      takes_shallow_load:
        for: [plate, frame, primary_member]
        title: Takes the shallow-water load
        internal: true
        formula: touches_bottom and in_shallow_water
      shallow_area_factor:
        title: Hull area factor for the shallow-water load, from the notes to Tab 11 and Tab 12
        symbol: C_AF
        internal: true
        formula: "1.00"
    errata:
      - printed: Δ V² / ((C_B / C_W − 0.5) T) · 10⁻³
        used: as printed
        why: With V in knots its dimensions are not those of kN. Confirm the force with the Society.
        affects: [shallow_force]
    examples:
      - from: shallow-water-hull
        expect: { shallow_force: 878.066 }
        source: Separate arithmetic
      - from: shallow-water-hull
        given: { displacement: 3000, length: 70, breadth: 14 }
        expect: { shallow_force: refer-to-society }
        source: The text
      - from: shallow-water-hull
        given: { fore_draught: 13 }
        expect: { shallow_force: refer-to-society }
        source: The text
      - given:
          { polar_class: PC5, displacement: 13687, shallow_water: true, service_speed: 14, length: 120,
            breadth: 21.7, fore_draught: 7.65, waterplane_area: 2200 }
        expect: { shallow_force: 1195.15 }
        source: Separate arithmetic
      - { for: plate, given: { polar_class: PC5, area: Mb, shallow_water_speed: 5 }, expect: { area_factor: 1 }, source: Note 1 of Tab 11 }

  - id: nonbow-line-load
    clause: "Sec 2, 4.4.3"
    title: Line load outside the bow
    values:
      nonbow_line_load:
        { title: Line load outside the bow, symbol: q_NonBow, unit: kN/m, formula: 9.451 * C_D * nonbow_force^0.61 }
      shallow_line_load:
        title: Line load on the bottom in shallow water
        symbol: q_Shallow
        unit: kN/m
        formula: with(nonbow_line_load, nonbow_force, shallow_force)
    examples:
      - from: shallow-water-hull
        expect: { nonbow_line_load: 2486.29, shallow_line_load: 773.216 }
        source: Separate arithmetic

  - id: nonbow-patch
    clause: "Sec 2, 4.4.4"
    title: Design load patch outside the bow
    values:
      nonbow_patch_width:
        { title: Width of the load patch outside the bow, symbol: w_NonBow, unit: m, formula: nonbow_force / nonbow_line_load }
      nonbow_patch_height:
        title: Height of the load patch outside the bow
        symbol: b_NonBow
        unit: m
        formula: nonbow_patch_width / nonbow_aspect_ratio
      shallow_patch_width:
        { title: Width of the load patch in shallow water, symbol: w_Shallow, unit: m, formula: shallow_force / shallow_line_load }
      shallow_patch_height:
        title: Height of the load patch in shallow water
        symbol: b_Shallow
        unit: m
        formula: shallow_patch_width / nonbow_aspect_ratio
    examples:
      - from: shallow-water-hull
        expect:
          { nonbow_patch_width: 2.39626, nonbow_patch_height: 0.665629, shallow_patch_width: 1.1356,
            shallow_patch_height: 0.315445 }
        source: Separate arithmetic

  - id: average-pressure
    clause: "Sec 2, 4.5.1"
    title: Average pressure
    text: The average pressure is the force spread over the patch. Each member takes the patch of its own area.
    values:
      bow_average_pressure:
        title: Average pressure in the bow
        symbol: p_avg,Bow
        unit: kN/m²
        formula: bow_force / (bow_patch_width * bow_patch_height)
      nonbow_average_pressure:
        title: Average pressure outside the bow
        symbol: p_avg,NonBow
        unit: kN/m²
        formula: nonbow_force / (nonbow_patch_width * nonbow_patch_height)
      shallow_average_pressure:
        title: Average pressure on the bottom in shallow water
        symbol: p_avg,Shallow
        unit: kN/m²
        formula: shallow_force / (shallow_patch_width * shallow_patch_height)
      design_pressure:
        for: [plate, frame, primary_member]
        title: Average pressure on the member's patch
        symbol: p_avg
        unit: kN/m²
        cases:
          - { when: member_load == "nonbow", formula: nonbow_average_pressure }
          - { when: member_load == "bow", formula: bow_average_pressure }
          - { when: member_load == "shallow", formula: shallow_average_pressure }
          - { when: member_load == "bulb", formula: bulb_force / (patch_width * patch_height) }
          - formula: astern_force / (patch_width * patch_height)
      patch_width:
        for: [plate, frame, primary_member]
        title: Width of the member's load patch
        symbol: w
        unit: m
        cases:
          - { when: member_load == "nonbow", formula: nonbow_patch_width }
          - { when: member_load == "bow", formula: bow_patch_width }
          - { when: member_load == "shallow", formula: shallow_patch_width }
          - { when: member_load == "bulb", formula: bulb_force / bulb_line_load }
          - formula: astern_force / astern_line_load
      patch_height:
        for: [plate, frame, primary_member]
        title: Height of the member's load patch
        symbol: b
        unit: m
        cases:
          - { when: member_load == "nonbow", formula: nonbow_patch_height }
          - { when: member_load == "bow", formula: bow_patch_height }
          - { when: member_load == "shallow", formula: shallow_patch_height }
          - { when: member_load == "bulb", formula: bulb_line_load / bulb_pressure }
          - formula: astern_line_load / astern_pressure
    examples:
      - for: plate
        from: icebreaking-bow
        given: { area: B }
        expect: { bow_average_pressure: 4441.74, design_pressure: 4441.74, patch_width: 2.80823, patch_height: 0.540118 }
        source: Separate arithmetic
      - for: plate
        given: { polar_class: PC5, displacement: 13687, area: Mi }
        expect: { nonbow_average_pressure: 3735.25, design_pressure: 3735.25, patch_width: 2.39626, patch_height: 0.665629 }
        source: Separate arithmetic
      - for: plate
        from: shallow-water-hull
        given: { area: Mb }
        expect: { shallow_average_pressure: 2451.19, design_pressure: 2451.19, patch_width: 1.1356, patch_height: 0.315445 }
        source: Separate arithmetic

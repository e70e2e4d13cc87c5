format: 1
topic: hull/loads
clauses:
  - id: load-height
    clause: "4.2.1"
    title: Height of the loaded area
    text: Each class is meant for level ice up to h_i thick, of which only the height h presses on the hull at one time.
    values:
      h_i: { title: Level ice thickness, symbol: h_i, unit: m, internal: true, formula: 'ice_heights(ice_class, "h_i")' }
      h: { title: Height of the loaded area, symbol: h, unit: m, internal: true, formula: 'ice_heights(ice_class, "h")' }
      patch_height: { title: Height of the loaded area, symbol: h, unit: m, for: [plate, frame, primary_member], formula: h }
    examples:
      - { for: plate, given: { baltic_class: IA Super }, expect: { h_i: 1.0, patch_height: 0.35 } }
      - { given: { baltic_class: IC }, expect: { h_i: 0.4, h: 0.22 } }
      - { given: { baltic_class: ID }, expect: { h: refer-to-society } }

  - id: ice-pressure
    clause: "4.2.2"
    title: Ice pressure
    text: A nominal pressure is scaled for the ship's size and power, for the region, and for the length under load.
    for: [plate, frame, primary_member]
    values:
      k:
        title: Size and power of the ship (formula 4.3)
        symbol: k
        for: ship
        internal: true
        formula: sqrt(displacement * engine_output) / 1000
      c_d:
        title: Size factor (formula 4.2)
        symbol: c_d
        internal: true
        where:
          a: size_coefficients("a", load_region, k)
          b: size_coefficients("b", load_region, k)
        formula: min((a * k + b) / 1000, 1)
      c_p: { title: Region factor, symbol: c_p, internal: true, formula: "region_factors(ice_class, load_region)" }
      c_a:
        title: Load length factor (formula 4.4)
        symbol: c_a
        internal: true
        where:
          l_0: { unit: m, formula: "0.6" }
        formula: min(max(sqrt(l_0 / patch_width), 0.35), 1.0)
      p:
        title: Design ice pressure (formula 4.1)
        symbol: p
        unit: N/mm²
        internal: true
        where:
          p_0: { title: Nominal ice pressure, unit: N/mm², formula: "5.6" }
        formula: c_d * c_p * c_a * p_0
      design_pressure: { title: Design ice pressure, symbol: p, unit: kN/m², formula: 1000 * p }
    checks:
      output_on_drawing:
        title: Engine output on the shell expansion
        for: ship
        manual: The shell expansion states the output behind the scantlings, which counts every source of propulsion power in ice.
    examples:
      - for: plate
        given: { baltic_class: IA, displacement: 12000, engine_output: 6000, region: bow, framing_angle: 90, spacing: 0.4 }
        expect: { design_pressure: 2713.53, c_a: 1 }
      - for: plate
        given: { baltic_class: IA Super, displacement: 40000, engine_output: 15000, region: bow, framing_angle: 0, spacing: 0.6 }
        expect: { design_pressure: 2856.05 }
      - for: frame
        given: { baltic_class: IB, displacement: 40000, engine_output: 15000, region: stern, framing_angle: 0, span: 6 }
        expect: { design_pressure: 295.461, c_a: 0.35 }
      - for: frame
        given: { baltic_class: IC, displacement: 12000, engine_output: 6000, region: midbody, framing_angle: 90, spacing: 0.8 }
        expect: { design_pressure: 683.528 }
      - for: plate
        given: { displacement: 200000, engine_output: 40000, region: bow }
        expect: { c_d: 1 }

  - id: shell-load-length
    clause: "4.2.2, Table 4-4 (shell)"
    title: Load length of shell plating
    for: [plate, frame]
    values:
      transverse:
        title: The framing is transverse
        internal: true
        cases:
          - { when: framing_angle == 90, formula: "true" }
          - { when: framing_angle == 0, formula: "false" }
          - refer: >-
              the regulations know only transverse and longitudinal framing. Agree with the society which this is, and give
              a framing_angle of 90 or 0
      shell_load_length:
        title: Load length of the shell
        symbol: l_a
        unit: m
        internal: true
        formula: "transverse ? spacing : 1.7 * spacing"
      patch_width:
        title: Load length
        symbol: l_a
        unit: m
        for: plate
        cases:
          - { when: hull_area != "stem", formula: shell_load_length }
          - { when: given(vertical_support_spacing), formula: vertical_support_spacing }
          - formula: "0.6"
            assume: A stem plate with no vertical_support_spacing takes a load length of 0.6 m, which gives the highest pressure.
    examples:
      - { for: plate, given: { region: stem, spacing: 0.5 }, expect: { patch_width: 0.6, c_a: 1 } }
      - { for: plate, given: { region: bow, framing_angle: 0, spacing: 0.5 }, expect: { patch_width: 0.85 } }
      - { for: plate, given: { region: bow, framing_angle: 45, spacing: 0.5 }, expect: { patch_width: refer-to-society } }

  - id: frame-load-length
    clause: "4.2.2, Table 4-4 (frames)"
    title: Load length of frames
    for: frame
    values:
      patch_width: { title: Load length, symbol: l_a, unit: m, formula: "transverse ? spacing : total_span" }
    examples:
      - { given: { framing_angle: 90, spacing: 0.4, span: 3 }, expect: { patch_width: 0.4 } }
      - { given: { framing_angle: 0, spacing: 0.4, span: 3 }, expect: { patch_width: 3 } }

  - id: primary-load-length
    clause: "4.2.2, Table 4-4 (stringers and web frames)"
    title: Load length of stringers and web frames
    for: primary_member
    values:
      patch_width: { title: Load length, symbol: l_a, unit: m, formula: 'role == "stringer" ? total_span : 2 * web_frame_spacing' }
    examples:
      - { given: { role: stringer, span: 3 }, expect: { patch_width: 3 } }
      - { given: { role: web frame, web_frame_spacing: 2.4 }, expect: { patch_width: 4.8 } }

format: 1
topic: hull/frames
for: primary_member
clauses:
  - id: stringers
    clause: "4.5"
    title: Ice stringers
    text: A stringer has the section modulus and the shear area of 4.5.1 or 4.5.2, by whether it lies in the ice belt.
    values:
      by_formula:
        title: The member is checked by the formulas
        internal: true
        formula: hull_area != "unstrengthened" and not analysed
      between_supports:
        title: Distance between the supports, as the rest of the structure gives it
        unit: m
        internal: true
        formula: 'given(web_frame_spacing) and role == "stringer" ? web_frame_spacing : 0'
      line_load:
        title: Line load p·h, with its floor
        symbol: ph
        unit: MN/m
        internal: true
        formula: max(p * h, least_line_load)
      required_section_modulus:
        title: Required section modulus
        symbol: Z
        unit: cm³
        cites: &by-role 'role == "web frame" ? "web-frame-scantlings" : (distance_to_belt == 0 ? "stringers-within" : "stringers-outside")'
        cases:
          - { when: role == "web frame", formula: Z_web_frame }
          - formula: "distance_to_belt == 0 ? Z_within : Z_outside"
      required_shear_area:
        title: Required shear area
        symbol: A
        unit: cm²
        cites: *by-role
        cases:
          - { when: role == "web frame", formula: A_web_frame }
          - formula: "distance_to_belt == 0 ? A_within : A_outside"
    checks:
      stringer_modulus:
        title: Section modulus of a stringer
        unit: cm³
        cites: &by-position 'distance_to_belt == 0 ? "stringers-within" : "stringers-outside"'
        when: role == "stringer" and by_formula
        otherwise: &no-stringer the member is no ice stringer, or a direct analysis replaces the formulas
        actual: section_modulus
        at_least: required_section_modulus
      stringer_shear_area:
        title: Shear area of a stringer
        unit: cm²
        cites: *by-position
        when: role == "stringer" and by_formula
        otherwise: *no-stringer
        actual: shear_area
        at_least: required_shear_area

  - id: stringers-within
    clause: "4.5.1"
    title: Stringers within the ice belt
    values:
      m:
        title: Boundary condition factor, as in 4.4.3
        symbol: m
        internal: true
        cases:
          - { when: given(boundary_factor), formula: boundary_factor }
          - when: given(fixed_ends) and fixed_ends < 2 or given(end_brackets) and not end_brackets
            refer: m = 13.3 is for a continuous beam with brackets, and this stringer has other ends. Agree a boundary_factor with the society
          - formula: "13.3"
            assume: A stringer with no boundary_factor is a continuous beam with brackets, m = 13.3.
      f_6: { title: Spread of the load by the frames, symbol: f_6, internal: true, formula: "0.9" }
      f_7: { title: Safety factor, symbol: f_7, internal: true, formula: "1.8" }
      Z_within:
        title: Section modulus of a stringer in the belt (formula 4.11)
        symbol: Z
        unit: cm³
        internal: true
        formula: f_6 * f_7 * line_load * total_span^2 / (m * sigma_y) * 10^6
      A_within:
        title: Shear area of a stringer in the belt (formula 4.12)
        symbol: A
        unit: cm²
        internal: true
        where:
          f_8: "1.2"
        formula: sqrt(3) * f_6 * f_7 * f_8 * line_load * total_span / (2 * sigma_y) * 10^4
    examples:
      - given:
          { baltic_class: IA, displacement: 12000, engine_output: 6000, role: stringer, region: bow, span: 2.4, yield_stress: 355,
            fitted_modulus: 900, fitted_shear_area: 40 }
        expect: { required_section_modulus: 804.42, required_shear_area: 46.3271 }
        checks: { stringer_modulus: pass, stringer_shear_area: fail, web_frame_modulus: not-applicable }
      - given:
          { baltic_class: IC, displacement: 12000, engine_output: 6000, role: stringer, region: stern, span: 3, yield_stress: 235,
            boundary_factor: 10 }
        expect: { line_load: 0.15, required_section_modulus: 930.638 }
      - { given: { fixed_ends: 1 }, expect: { m: refer-to-society } }
      - { given: { end_brackets: false }, expect: { m: refer-to-society } }

  - id: stringers-outside
    clause: "4.5.2"
    title: Stringers outside the ice belt
    text: A stringer that carries ice frames from outside the belt takes less load the farther it is from the belt.
    values:
      belt_share:
        title: The factor 1 − h_s/l_s
        symbol: k_s
        internal: true
        cases:
          - { when: distance_to_belt == 0, formula: "1" }
          - when: distance_to_belt >= adjacent_stringer_distance
            refer: the next stringer is no farther off than the belt, so the formula leaves this one no load. Check h_s and l_s
          - formula: 1 - distance_to_belt / adjacent_stringer_distance
      f_9: { title: Spread of the load by the frames, symbol: f_9, internal: true, formula: "0.80" }
      f_10: { title: Safety factor, symbol: f_10, internal: true, formula: "1.8" }
      Z_outside:
        title: Section modulus of a stringer outside the belt (formula 4.13)
        symbol: Z
        unit: cm³
        internal: true
        formula: f_9 * f_10 * line_load * total_span^2 / (m * sigma_y) * belt_share * 10^6
      A_outside:
        title: Shear area of a stringer outside the belt (formula 4.14)
        symbol: A
        unit: cm²
        internal: true
        where:
          f_11: "1.2"
        formula: sqrt(3) * f_9 * f_10 * f_11 * line_load * total_span / (2 * sigma_y) * belt_share * 10^4
    examples:
      - given:
          { baltic_class: IA, displacement: 12000, engine_output: 6000, role: stringer, region: bow, span: 2.4, yield_stress: 355,
            distance_to_belt: 0.5, adjacent_stringer_distance: 2 }
        expect: { required_section_modulus: 536.28, required_shear_area: 30.8847 }
      - { given: { distance_to_belt: 2, adjacent_stringer_distance: 2 }, expect: { belt_share: refer-to-society } }

  - id: deck-strips
    clause: "4.5.3"
    title: Deck strips
    text: >-
      A narrow strip of deck beside a hatch that acts as a stringer is checked as one. Beside a very long hatch, the society may
      lower the floor on p·h from 0.15 MN/m as far as 0.10.
    values:
      least_line_load:
        title: Floor on p·h
        symbol: ph_min
        unit: MN/m
        internal: true
        cases:
          - when: given(permitted_line_load) and role == "stringer"
            formula: max(permitted_line_load / 1000, 0.10)
            assume: The society permits a lower floor on p·h for the deck strip; it is never taken under 0.10 MN/m (4.5.3).
          - formula: "0.15"
    checks:
      long_hatches:
        title: Hatch covers of long hatches
        for: ship
        manual: Weather deck covers and fittings of any hatch longer than B/2 allow for the sides bending inward under ice.
    examples:
      - { given: { role: stringer, permitted_line_load: 120 }, expect: { least_line_load: 0.12 } }
      - { given: { role: stringer, permitted_line_load: 80 }, expect: { least_line_load: 0.10 } }
      - { given: { role: web frame, permitted_line_load: 120 }, expect: { least_line_load: 0.15 } }

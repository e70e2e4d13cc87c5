format: 1
topic: inputs
clauses:
  - id: spans
    clause: Input check
    title: A span against the spacings
    text: A short span lowers every requirement. Brackets shorten one, but not to less than half; without them it loses little.
    values:
      unbracketed: { for: frame, formula: given(end_brackets) and not end_brackets }
    checks:
      span_against_spacing:
        for: [plate, frame]
        title: Span against the frame spacing
        fields: [span, spacing]
        where:
          short: { title: Less than any deliberate span, unit: m, formula: "0.5" }
        holds: span >= min(spacing, max(short, 0.4 * spacing))
        reason: No frame has supports so close for this spacing. Look for a slipped decimal point, or the two swapped.
      span_against_webs:
        for: frame
        title: Span of a longitudinal against the web frame spacing
        fields: [span, web_frame_spacing, framing_angle]
        when: framing_angle <= 20
        where:
          reaches:
            cases:
              - { when: span < 0.45 * web_frame_spacing, formula: "false" }
              - when: unbracketed and span < 0.8 * web_frame_spacing
                formula: "true"
                assume: A longitudinal with no end brackets, and a span well under web_frame_spacing, is taken to have a support between the web frames.
              - formula: "true"
        holds: reaches
        reason: A longitudinal spans from one web frame to the next. Correct one.
      attached_plate_span:
        for: frame
        title: Span against that of the plate named
        fields: [span, attached_plate.span]
        alongside: [load_distributing_stringers, end_brackets]
        holds: >-
          attached_plate.span >= (load_distributing_stringers ? 0.2 : 0.9) * span
          and span >= (unbracketed ? 0.8 : 0.45) * attached_plate.span
        reason: A plate's span is that of its frames with their brackets, unless load-distributing stringers divide it. Correct one.
      web_frame_spacings:
        for: primary_member
        title: Two spacings of one web frame
        fields: [spacing, web_frame_spacing, role, grillage, ship.polar_class]
        when: role == "web frame" and not grillage
        holds: spacing >= 0.99 * web_frame_spacing
        reason: A web frame's own spacing is that of the web frames, and not that of the frames between them. Correct one.
      web_stiffeners_within_span:
        for: [frame, primary_member]
        title: Spacing of the web's stiffeners against the span
        fields: [web_stiffener_spacing, span]
        holds: web_stiffener_spacing < span
        reason: No stiffener lies within the span. Correct one, or leave web_stiffener_spacing out.
    examples:
      - for: frame
        given: { span: 2, spacing: 0.4, framing_angle: 0, web_frame_spacing: 2.4 }
        checks: { span_against_spacing: pass, span_against_webs: pass }
      - for: frame
        given: { span: 0.22, spacing: 0.4, framing_angle: 0, web_frame_spacing: 2.2 }
        checks: { span_against_spacing: fail, span_against_webs: fail }
      - { for: plate, given: { span: 0.7, spacing: 0.8 }, checks: { span_against_spacing: pass } }
      - { for: plate, given: { span: 0.6, spacing: 2.4 }, checks: { span_against_spacing: fail }, source: The two are swapped }
      - { for: frame, given: &divided { span: 2.4, attached_plate: P1, plates: [{ id: P1, span: 0.8 }] }, checks: { attached_plate_span: fail } }
      - { for: frame, given: { <<: *divided, load_distributing_stringers: true }, checks: { attached_plate_span: pass } }
      - for: frame
        given: &short { span: 1.4, framing_angle: 0, web_frame_spacing: 2.4, attached_plate: P1, plates: [{ id: P1, span: 2.4 }] }
        checks: { span_against_webs: pass, attached_plate_span: pass }
      - { for: frame, given: { <<: *short, end_brackets: false }, checks: { span_against_webs: pass, attached_plate_span: fail } }
      - for: primary_member
        given: &web { polar_class: PC5, role: web frame, grillage: false, spacing: 0.4, web_frame_spacing: 2.4, span: 3, web_stiffener_spacing: 3 }
        checks: { web_frame_spacings: fail, web_stiffeners_within_span: fail }
      - for: primary_member
        given: { <<: *web, spacing: 2.4, web_stiffener_spacing: 0.4 }
        checks: { web_frame_spacings: pass, web_stiffeners_within_span: pass }

  - id: additions
    clause: Input check
    title: A corrosion addition of nothing
    text: Where a polar rulebook's own additions are not included, the ship's stand in for them, and none of them is zero.
    checks:
      shell_addition_possible:
        for: plate
        title: Corrosion addition of the shell
        fields: [corrosion_addition, ship.polar_class]
        when: corrosion_addition == 0
        holds: rulebook.shell_addition > 0
        reason: &nothing Steel in an ice-strengthened area always has an addition. Give the society's figure.
      frame_addition_possible:
        for: [frame, primary_member]
        title: Corrosion addition of the web and flange
        fields: [corrosion_addition, ship.polar_class]
        when: corrosion_addition == 0
        holds: rulebook.t_c > 0
        reason: *nothing
      plate_addition_possible:
        for: [frame, primary_member]
        title: Corrosion addition of the attached plate
        fields: [plate_corrosion_addition, ship.polar_class]
        when: plate_corrosion_addition == 0
        holds: rulebook.attached_plate_addition > 0
        reason: *nothing
    examples:
      - { under: classnk, for: plate, given: &bare { polar_class: PC5, area: Mi, corrosion_addition: 0 }, checks: { shell_addition_possible: fail } }
      - under: classnk
        for: frame
        given: { <<: *bare, plate_corrosion_addition: 0 }
        checks: { frame_addition_possible: fail, plate_addition_possible: fail }

  - id: categories
    clause: Input check
    title: A member's category against where it lies
    checks:
      side_category:
        for: plate
        title: Secondary plating against its area
        fields: [structural_category]
        alongside: [area, x_from_aft, height_above_base, shell_inclination]
        when: one_of(structural_category, "A1", "A2", "A3") and (given(area) or given(x_from_aft)) and not given(adjacent_area)
        holds: level < 2
        reason: A plate in a bottom area is bottom plating, whose category is B1.
      part_exposure:
        for: exposed_part
        title: Exposure against the kind of part
        fields: [category, exposure]
        holds: 'category == "appendage" ? exposure != "inboard" : category != "open structure" or exposure != "submerged"'
        reason: An appendage is never inboard, and a structure that is open to the weather is not submerged. Correct one.
    examples:
      - { for: plate, given: { structural_category: side, area: Mb }, checks: { side_category: fail } }
      - { for: plate, given: { structural_category: side, area: Ml }, checks: { side_category: pass } }
      - from: hull-with-boundaries
        under: classnk
        for: plate
        given: { structural_category: A2, x_from_aft: 60, height_above_base: 0, shell_inclination: 0 }
        checks: { side_category: fail }
      - { for: exposed_part, given: { category: appendage, exposure: inboard }, checks: { part_exposure: fail } }
      - { for: exposed_part, given: { category: open structure, exposure: submerged }, checks: { part_exposure: fail } }
      - { for: exposed_part, given: { category: appendage, exposure: submerged }, checks: { part_exposure: pass } }

format: 1
topic: inputs
clauses:
  - id: panel-layout
    clause: Input check
    title: The members of a panel
    text: A member that names a panel is part of a grillage, and the panel gives its span and its spacing.
    for: primary_member
    values:
      is_listed: { for: panel, formula: "true" }
      panel_room: { unit: m, formula: 'role == "stringer" ? panel.height : panel.length' }
    checks:
      panel_listed:
        title: Panel against the list of panels
        fields: [panel]
        holds: if_applicable(panel.is_listed, false)
        reason: None of the panels has this id. Correct it, or list the panel under panels.
      position_within_panel:
        title: Position against the size of the panel
        fields: [position_in_panel, panel]
        alongside: [role, panel.length, panel.height]
        holds: 0 < position_in_panel < panel_room
        reason: >-
          The member lies outside its panel, or on its edge. Measure a web frame from the aft bulkhead, and a stringer
          from the lower deck, in m.
      position_taken:
        title: Position against those of the other members
        fields: [position_in_panel, panel]
        holds: member_layout("others_at_same_place") == 0
        reason: Another member of this panel has the same role and the same position. Move one, or remove it.
      position_needs_panel:
        title: A position with no panel
        fields: [position_in_panel]
        holds: given(panel)
        reason: The member has a position in a panel, but names no panel. Add panel, with the id of one of the panels.
      span_within_panel:
        title: Span against the size of the panel
        fields: [span, panel]
        alongside: [role, panel.length, panel.height]
        holds: 'span <= 1.01 * (role == "stringer" ? panel.length : panel.height)'
        reason: The member is longer than its panel, and the beam model takes the span from the panel. Correct one, or leave span out.
      panel_framing:
        title: Framing of the panel against that of the plate named
        fields: [panel.framing_angle, attached_plate.framing_angle]
        holds: abs(panel.framing_angle - attached_plate.framing_angle) <= 1
        reason: The plate is part of the panel, so the same frames stiffen both. Correct one.
      cut_out_depth:
        title: Cut-out against the height of the web
        fields: [penetrating_frame_height, ship.polar_class]
        alongside: [web_height]
        holds: penetrating_frame_height < web_height
        reason: The frames that pass through the web are as deep as the web, so they cut it in two. Correct one height.
      supports_counted:
        title: Number of fixed ends against their supports
        fields: [fixed_ends]
        alongside: [start_support, end_support]
        when: given(start_support) or given(end_support)
        where:
          fixed: '(given(start_support) and start_support == "fixed" ? 1 : 0) + (given(end_support) and end_support == "fixed" ? 1 : 0)'
          open: "given(start_support) and given(end_support) ? 0 : 1"
        holds: fixed <= fixed_ends <= fixed + open
        reason: The two say different things about the ends. Correct one, or leave fixed_ends out.
      frames_supported:
        for: panel
        title: Members across the ordinary frames
        fields: [framing_angle]
        when: framing_angle == 0 or framing_angle == 90
        holds: '(framing_angle == 90 ? panel_members("stringers") : panel_members("web_frames")) > 0'
        reason: >-
          No member of this panel runs across its ordinary frames. Transverse frames need a stringer, and longitudinals
          need a web frame. Add one, or correct framing_angle.
      panel_member_count:
        for: panel
        title: Number of members in the panel
        fields: [length]
        holds: panel_members("web_frames") + panel_members("stringers") <= 60
        reason: The panel has more than 60 members, which is the most that can be calculated. Divide it at a bulkhead or a deck.
    examples:
      - for: primary_member
        given: &member
          role: web frame
          panel: side
          position_in_panel: 2
          panels: [{ id: side, length: 7, height: 3, framing_angle: 0 }]
        expect: { grillage: true, span: 3, spacing: 3.5 }
        checks: { panel_listed: pass, position_within_panel: pass, position_taken: pass, position_needs_panel: pass }
      - { for: primary_member, given: { <<: *member, role: stringer }, expect: { span: 7, spacing: 1.5 } }
      - { for: primary_member, given: { <<: *member, role: stringer, baltic_class: IA }, expect: { span: missing-input } }
      - for: primary_member
        given: { <<: *member, attached_plate: P1, plates: [{ id: P1, framing_angle: 90 }] }
        checks: { panel_framing: fail }
      - { for: primary_member, given: { <<: *member, span: 6 }, checks: { span_within_panel: fail } }
      - { for: primary_member, given: { <<: *member, span: 3 }, checks: { span_within_panel: pass } }
      - { for: primary_member, given: { <<: *member, panel: aft }, checks: { panel_listed: fail } }
      - { for: primary_member, given: { <<: *member, panel: null }, checks: { position_needs_panel: fail } }
      - { for: primary_member, given: { <<: *member, position_in_panel: 7 }, checks: { position_within_panel: fail } }
      - for: primary_member
        given: { polar_class: PC5, web_height: 300, penetrating_frame_height: 300, fixed_ends: 2, end_support: simple }
        checks: { cut_out_depth: fail, supports_counted: fail }
      - for: primary_member
        given: { polar_class: PC5, web_height: 300, penetrating_frame_height: 200, fixed_ends: 1, end_support: simple }
        checks: { cut_out_depth: pass, supports_counted: pass }
      - { for: panel, given: { length: 7, framing_angle: 90 }, checks: { frames_supported: fail, panel_member_count: pass } }

  - id: typed-stresses
    clause: Input check
    title: Typed stresses against the load
    text: >-
      No model can give a web frame or stringer less stress than statics allows. For bending, a quarter is taken off
      the bound to allow for brackets and for averaging over a mesh.
    for: primary_member
    checks:
      shear_stress_possible:
        title: Shear stress against the ice load
        unit: N/mm²
        fields: [shear_stress]
        alongside: [web_height, web_thickness, spacing, span]
        actual: shear_stress
        at_least: rulebook.least_shear_stress
        reason: &too-low >-
          Statics does not allow so low a stress in this member under its ice load. Correct the stresses, or leave both
          out to have them calculated.
      von_mises_stress_possible:
        title: Von Mises stress against the ice load
        unit: N/mm²
        fields: [von_mises_stress]
        alongside: [web_height, web_thickness, spacing, span]
        when: not given(analysis) or analysis != "non-linear"
        actual: von_mises_stress
        at_least: max(0.75 * rulebook.least_bending_stress, sqrt(3) * rulebook.least_shear_stress)
        reason: *too-low
    examples:
      - under: bv
        given: &stringer
          { polar_class: PC6, displacement: 13687, area: Mi, role: stringer, grillage: false, span: 3.2, spacing: 2.1,
            web_frame_spacing: 3.2, profile: tee, web_height: 750, web_thickness: 20, flange_width: 150, flange_thickness: 22,
            plate_thickness: 22, corrosion_addition: 1, plate_corrosion_addition: 2.5, protected: true, shear_stress: 60,
            von_mises_stress: 105 }
        checks: { shear_stress_possible: fail, von_mises_stress_possible: fail }
        source: Half of 1908.9 kN on 790.5 × 19 mm is 63.5 N/mm²
      - under: classnk
        given: { <<: *stringer, shear_stress: 65, von_mises_stress: 115 }
        checks: { shear_stress_possible: pass, von_mises_stress_possible: pass }

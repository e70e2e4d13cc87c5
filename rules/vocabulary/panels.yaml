# Panels of web frames and stringers, and the calculations that tools/grillage does on them.
format: 1
subjects:
  panel: { list: panels, title: Panels of web frames and stringers }
inputs:
  panel:
    length: { title: Length between bulkheads, symbol: L_p, unit: m, range: [0.5, 100], sample: 4 }
    height: { title: Height between decks, symbol: H_p, unit: m, range: [0.5, 30], sample: 2 }
    framing_angle:
      title: Angle between the ordinary frames and the waterline
      symbol: Ω
      unit: deg
      range: [0, 90]
      words: { transverse: 90, longitudinal: 0 }
      sample: 0
    spacing: { title: Spacing of the ordinary frames, symbol: s_f, unit: m, range: [0.1, 8], sample: 0.4 }
    ends:
      title: Support of the members at the edges
      type: choice
      choices: [fixed, simple]
      words: &support-words { clamped: fixed, pinned: simple, simply supported: simple }
      sample: fixed

  primary_member:
    panel:
      title: Id of its panel
      help: The members of one panel are calculated together. Leave out the stresses to have them calculated.
      type: text
      names: panel
    position_in_panel:
      title: Position in the panel
      help: For a web frame, from the aft bulkhead. For a stringer, above the lower deck.
      symbol: a
      unit: m
      range: [-100, 200]
    start_support:
      title: Support at the lower end of a web frame, or the aft end of a stringer
      help: It replaces the panel's ends for this end.
      type: choice
      choices: [fixed, simple]
      words: *support-words
    end_support:
      title: Support at the upper end of a web frame, or the forward end of a stringer
      help: It replaces the panel's ends for this end.
      type: choice
      choices: [fixed, simple]
      words: *support-words

calculations:
  beam_model:
    title: Forces in a member of a panel, with the patch at its worst place
    takes:
      applied_pressure: kN/m²
      patch_width: m
      patch_height: m
      beam_panel_length: m
      beam_panel_height: m
      beam_framing_angle: deg
      beam_frame_spacing: m
      beam_shear_area: cm²
      beam_modulus: cm³
    group:
      of: primary_member
      by: panel
      takes:
        role: "1"
        beam_position: m
        beam_inertia: cm⁴
        beam_web_area: cm²
        start_is_fixed: "1"
        end_is_fixed: "1"
    gives: { greatest_shear_force: kN, combined_shear_force: kN, combined_moment: kN·m }

  member_layout:
    title: Where a member lies among the others of its panel
    takes: { panel.length: m, panel.height: m }
    group: { of: primary_member, by: panel, takes: { role: "1", position_in_panel: m } }
    gives: { spacing: m, longest_bay: m, others_at_same_place: "1" }

  panel_members:
    title: The number of members that name a panel
    group: { of: primary_member, by: panel, takes: { role: "1" } }
    gives: { web_frames: "1", stringers: "1" }

format: 1
topic: inputs
clauses:
  - id: member-reliefs
    clause: Input check
    title: A figure that eases a member's check, against the rest of the ship
    checks:
      ice_zone_span:
        for: frame
        title: Span in the strengthened zone against the height
        fields: [span_in_ice_zone, height_above_base, span]
        alongside: [ship.draught, lower_ice_draught]
        holds: span_in_ice_zone >= min(span, belt_top - height_above_base, height_above_base - belt_foot)
        reason: At this height more of the frame lies in the strengthened zone, whichever way it runs.
      in_lieu_flange:
        for: frame
        title: A plate in place of a frame against its flange
        fields: [plate_in_lieu, flange_width]
        holds: not plate_in_lieu or flange_width == 0
        reason: A deck or bulkhead has no flange. Give only its thickness and the height of the frames beside it.
      web_frames_apart:
        for: primary_member
        title: Spacing of web frames against that of the frames
        fields: [web_frame_spacing]
        when: given(frames) and any_of(frames, given(spacing))
        holds: web_frame_spacing >= min_of(frames, spacing, given(spacing))
        reason: Web frames stand no closer than ordinary frames. Look for a slipped decimal point.
      bow_shell_listed:
        title: Thickness of the bow's shell against the plates
        unit: mm
        fields: [bow_shell_thickness, plates.thickness]
        actual: bow_shell_thickness
        at_least: min_of(plates, thickness, given(on_bulb) and not on_bulb and not (given(on_stem) and on_stem))
        reason: Every plate listed outside the bulb and the stem is thicker than this.
      bulb_section_forward:
        for: bulb_section
        title: A section of the bulb against the length
        fields: [x_from_stem]
        alongside: [length]
        when: has_length
        holds: x_from_stem <= 0.25 * L
        reason: No bulb reaches this far aft. The distance is measured from the stem.
    examples:
      - for: frame
        given: &belted { ship.draught: 7.4, lower_ice_draught: 4.9, span: 2.4, span_in_ice_zone: 0.3, height_above_base: 6.5 }
        checks: { ice_zone_span: fail }
      - { for: frame, given: { <<: *belted, height_above_base: 9 }, checks: { ice_zone_span: pass } }
      - { for: frame, given: { plate_in_lieu: true, flange_width: 80 }, checks: { in_lieu_flange: fail } }
      - { for: frame, given: { plate_in_lieu: false, flange_width: 80 }, checks: { in_lieu_flange: pass } }
      - { for: primary_member, given: { web_frame_spacing: 0.21, frames: [{ id: F, spacing: 0.35 }] }, checks: { web_frames_apart: fail } }
      - { for: primary_member, given: { web_frame_spacing: 2.1, frames: [{ id: F, spacing: 0.35 }] }, checks: { web_frames_apart: pass } }
      - { given: { bow_shell_thickness: 20, plates: &bow [{ id: P, on_bulb: false, thickness: 34 }] }, checks: { bow_shell_listed: fail } }
      - { given: { bow_shell_thickness: 34, plates: *bow }, checks: { bow_shell_listed: pass } }
      - { for: bulb_section, given: { length: 150, x_from_stem: 90 }, checks: { bulb_section_forward: fail } }
      - { for: bulb_section, given: { length: 150, x_from_stem: 4 }, checks: { bulb_section_forward: pass } }

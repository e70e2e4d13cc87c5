format: 1
topic: inputs
clauses:
  - id: member-reliefs
    clause: Input check
    title: A figure that eases a member's check, against the rest of the ship
    checks:
      in_lieu_flange:
        for: frame
        title: A plate in place of a frame against its flange
        fields: [plate_in_lieu]
        alongside: [profile, flange_width]
        when: given(flange_width) or given(profile)
        holds: 'not plate_in_lieu or (given(flange_width) ? flange_width == 0 : profile == "flat")'
        reason: A deck or bulkhead has no flange. Give only its thickness and the height of the frames beside it.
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
        under: fsicr
        given: &belted { baltic_class: IA, region: bow, ship.draught: 7.4, lower_ice_draught: 4.9, span: 2.4, span_in_ice_zone: 0.3, height_above_base: 6.5 }
        checks: { ice_zone_span: fail }
      - { for: frame, under: fsicr, given: { <<: *belted, height_above_base: 8.1 }, checks: { ice_zone_span: pass }, source: The zone ends at 7.4 + 1.0 m }
      - { for: frame, under: fsicr, given: { <<: *belted, height_above_base: 8 }, checks: { ice_zone_span: fail } }
      - { for: frame, under: fsicr, given: { <<: *belted, height_above_base: 9, service_speed: 18 }, checks: { ice_zone_span: fail }, source: It ends at 7.4 + 2.5 m }
      - { for: frame, under: fsicr, given: { <<: *belted, height_above_base: 3.7 }, checks: { ice_zone_span: fail }, source: It starts at 4.9 − 1.6 m }
      - { for: frame, under: fsicr, given: { <<: *belted, height_above_base: 9, region: rudder }, checks: { ice_zone_span: fail } }
      - { for: frame, given: { plate_in_lieu: true, flange_width: 80 }, checks: { in_lieu_flange: fail } }
      - { for: frame, given: { plate_in_lieu: false, flange_width: 80 }, checks: { in_lieu_flange: pass } }
      - { for: primary_member, given: { web_frame_spacing: 0.21, frames: [{ id: F, spacing: 0.35 }] }, checks: { web_frames_apart: fail } }
      - { for: primary_member, given: { web_frame_spacing: 2.1, frames: [{ id: F, spacing: 0.35 }] }, checks: { web_frames_apart: pass } }
      - { given: { bow_shell_thickness: 20, plates: &bow [{ id: P, on_bulb: false, thickness: 34 }] }, checks: { bow_shell_listed: fail } }
      - { given: { bow_shell_thickness: 34, plates: *bow }, checks: { bow_shell_listed: pass } }
      - { for: bulb_section, given: { length: 150, x_from_stem: 90 }, checks: { bulb_section_forward: fail } }
      - { for: bulb_section, given: { length: 150, x_from_stem: 4 }, checks: { bulb_section_forward: pass } }

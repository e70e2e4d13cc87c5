format: 1
topic: hull/frames
for: frame
clauses:
  - id: frame-attachment
    clause: "4.4.4.1"
    title: Attachment of frames to their supports
    checks:
      longitudinal_brackets:
        title: Brackets on a longitudinal frame
        when: ice_frame and not in_lieu and framing_angle == 0
        otherwise: the member is no ice longitudinal
        holds: end_brackets
        reason: A longitudinal needs brackets at every web frame and bulkhead that supports it.
      frame_attachment:
        title: Attachment of frames
        for: ship
        manual: >-
          Every ice frame is well fixed to each support. Longitudinals are bracketed to web frames and bulkheads, and transverse
          frames where they end on a deck or stringer. A web that passes through a support is tied to it on both sides.
          Brackets are no thinner than the web, with edges stiffened against buckling.
    examples:
      - { given: { region: bow, framing_angle: 0, end_brackets: false }, checks: { longitudinal_brackets: fail } }
      - { given: { region: bow, framing_angle: 0, end_brackets: true }, checks: { longitudinal_brackets: pass } }
      - { given: { region: bow, framing_angle: 90, end_brackets: false }, checks: { longitudinal_brackets: not-applicable } }
      - { given: { region: bow, framing_angle: 0 }, checks: { longitudinal_brackets: missing-input } }

  - id: frame-stability
    clause: "4.4.4.2"
    title: Support of frames against instability
    text: >-
      A web is thick enough for its height, half as thick as the net shell, and 9 mm at the least. So is a deck or bulkhead
      that takes a frame's place, to the depth of the frames beside it. Unsymmetrical and inclined frames are held against tripping.
    values:
      in_lieu: { title: A plate in place of a frame, internal: true, formula: given(plate_in_lieu) and plate_in_lieu }
      shell_pressure:
        title: Ice pressure on the shell at this frame
        symbol: p_shell
        unit: N/mm²
        internal: true
        formula: with(p, patch_width, shell_load_length)
      required_web_thickness:
        title: Required web thickness
        symbol: t_w
        unit: mm
        where:
          flat_bar: 'given(flange_width) ? flange_area == 0 : profile == "flat"'
          C: "not in_lieu and flat_bar ? 282 : 805"
        cases:
          - { when: barely_in_zone, not_applicable: under 15% of the span is in the strengthened zone (4.4.2.1) }
          - formula: max(web_height * sqrt(sigma_y) / C, belt_net_thickness / 2, 9)
    checks:
      web_thickness:
        title: Web thickness
        unit: mm
        when: ice_frame
        otherwise: the frame lies wholly or mostly outside the strengthened zone
        actual: web_thickness
        at_least: required_web_thickness
      tripping_supports:
        title: Distance between supports against tripping
        unit: m
        where:
          prone: one_of(profile, "angle", "bulb") or web_angle < 90 or profile == "tee" and given(flange_offset) and flange_offset > 0
          in_extent: >-
            baltic_class == "IA Super" or load_region == "bow" or baltic_class == "IA" and load_region == "midbody" or total_span > 4
        when: ice_frame and not in_lieu and prone and in_extent
        otherwise: the frame is symmetrical and square to the shell, or its class, region and span call for no supports
        actual: "not given(tripping_support_spacing) and total_span <= 1.3 ? total_span : min(tripping_support_spacing, total_span)"
        at_most: "1.3"
        reason: Fit brackets, intercostals or stringers, or show by direct calculation that another arrangement does as well.
      frame_welding:
        title: Welding of frames to the shell
        for: ship
        manual: Frames are welded to the shell continuously on both sides, with scallops only over the shell's butts.
    examples:
      - from: baltic-panel
        given: { profile: flat, web_height: 200, web_thickness: 13 }
        expect: { required_web_thickness: 13.3627 }
        checks: { web_thickness: fail, tripping_supports: not-applicable }
      - from: baltic-panel
        given: { profile: flat, plate_in_lieu: true, web_height: 450, web_thickness: 11 }
        expect: { required_web_thickness: 10.5325 }
        checks: { web_thickness: pass, frame_modulus: not-applicable }
      - given:
          { baltic_class: IA, displacement: 12000, engine_output: 6000, region: bow, framing_angle: 0, spacing: 0.6, span: 3,
            yield_stress: 235, plate_yield_stress: 355, profile: tee, web_height: 300 }
        expect: { required_web_thickness: 15.9149 }
        source: Separate arithmetic, with the shell's load length and the frame's yield stress
      - from: baltic-panel
        given: { baltic_class: IC, region: stern, span: 4, yield_stress: 235, profile: bulb, web_height: 160 }
        expect: { required_web_thickness: 9 }
        checks: { tripping_supports: not-applicable }
      - given: { baltic_class: IC, region: stern, profile: angle, span: 4.1, tripping_support_spacing: 1.4 }
        checks: { tripping_supports: fail }
      - given: { baltic_class: IA, region: midbody, profile: tee, web_angle: 80, span: 3, tripping_support_spacing: 1.3 }
        checks: { tripping_supports: pass }
      - { given: { baltic_class: IA, region: stern, profile: bulb, span: 3 }, checks: { tripping_supports: not-applicable } }
      - { given: { baltic_class: IA Super, region: stern, profile: bulb, span: 3 }, checks: { tripping_supports: missing-input } }
      - { given: { baltic_class: IB, region: bow, profile: bulb, span: 1.2 }, checks: { tripping_supports: pass } }
      - from: baltic-panel
        given: { profile: tee, web_height: 200, web_thickness: 10, flange_width: 0, flange_thickness: 0 }
        checks: { web_thickness: fail }
        source: a tee with no flange does not earn C = 805

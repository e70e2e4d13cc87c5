format: 1
applies: { polar_rules_apply: true }
topic: hull/frames
clauses:
  - id: framing-members
    clause: "Sec 2, 7.1.1"
    title: Framing members
    text: Framing members are the frames, longitudinals, load-carrying stringers and web frames under ice pressure.
    refers_to: NR467, Pt B, Ch 4 and Ch 7, Sec 3
    checks:
      load_distributing_stringers:
        title: Load-distributing stringers
        when: given(frames) and any_of(frames, given(load_distributing_stringers) and load_distributing_stringers)
        otherwise: No frame takes credit for a load-distributing stringer.
        manual: The load-distributing stringers are arranged and sized to NR467.
    examples:
      - given: { polar_class: PC5, frames: [{ id: F1, load_distributing_stringers: true }] }
        checks: { load_distributing_stringers: manual }
        source: The text

  - id: frame-fixity
    clause: "Sec 2, 7.1.2"
    title: Fixity of the supports
    text: An end is fixed where the member runs through its support or is bracketed to it, or where the restraint is shown.
    checks:
      frame_fixity:
        title: Fixity of the frames' ends
        manual: Each end counted in fixed_ends is fixed, and so is every end that lies in an ice-strengthened area.

  - id: frame-details
    clause: "Sec 2, 7.1.3"
    title: Intersections and end connections
    refers_to: NR467, Pt B, Ch 4
    checks:
      frame_details:
        title: Intersections and end connections
        manual: The crossings and end connections of framing members are detailed to NR467.

  - id: frame-span
    clause: "Sec 2, 7.1.4"
    title: Span and brackets
    refers_to: NR467, Pt B, Ch 4, Sec 6, [1.1]
    checks:
      frame_span:
        title: Spans and brackets
        manual: Spans are measured to NR467, and brackets stay stable both before and after yield.

  - id: net-scantlings
    clause: "Sec 2, 7.1.5"
    title: Net scantlings
    text: Section properties use net thicknesses. The shear area takes the member's whole depth, without the attached plate.
    for: [frame, primary_member]
    values:
      t_w:
        title: Net web thickness
        symbol: t_w
        unit: mm
        internal: true
        cases:
          - { when: web_thickness <= internal_addition, fail: The corrosion addition leaves nothing of the web. }
          - formula: web_thickness - internal_addition
      flanged:
        title: Has a flange
        internal: true
        cases:
          - when: profile == "flat" and given(flange_width) and flange_width > 0
            formula: "false"
            note: The profile is flat, so its flange is ignored.
          - { when: profile == "flat", formula: "false" }
          - when: flange_width <= web_thickness
            fail: The flange is no wider than the web. Give its width, or make the profile flat.
          - when: given(spacing) and flange_width > 1000 * spacing
            fail: The flange is wider than the spacing, so it runs into the next one.
          - { when: flange_thickness <= internal_addition, fail: The corrosion addition leaves nothing of the flange. }
          - formula: "true"
      t_f:
        { title: Net flange thickness, symbol: t_f, unit: mm, internal: true, formula: "flanged ? flange_thickness - internal_addition : 0" }
      b_f: { title: Flange width, symbol: b_f, unit: mm, internal: true, formula: "flanged ? flange_width : 0" }
      t_p:
        title: Net thickness of the attached plate
        symbol: t_p
        unit: mm
        internal: true
        cases:
          - { when: plate_thickness <= attached_plate_addition, fail: The corrosion addition leaves nothing of the attached plate. }
          - formula: plate_thickness - attached_plate_addition
    examples:
      - for: frame
        from: [coated-panel, tee-frame]
        expect: { t_w: 15, t_f: 17, b_f: 100, t_p: 23 }
        source: The text
      - for: frame
        from: [coated-panel, tee-frame]
        given: { web_thickness: 12, corrosion_addition: 12 }
        checks: { frame_shear_area: fail, frame_modulus: fail, web_slenderness: fail }
        source: The text
      - for: frame
        from: [coated-panel, tee-frame]
        given: { flange_width: 0 }
        checks: { frame_shear_area: fail, web_slenderness: fail }
        source: The text
      - for: frame
        from: [coated-panel, tee-frame]
        given: { plate_thickness: 2 }
        checks: { frame_modulus: fail, web_thickness: fail }
        source: The text
      - for: frame
        given: { profile: flat, flange_width: 100, flange_thickness: 18 }
        expect: { b_f: 0, t_f: 0 }
        source: The text
      - for: frame
        given: { polar_class: PC5, area: Mi, spacing: 0.4, profile: tee, web_thickness: 16, flange_width: 401, flange_thickness: 40 }
        checks: { flange_width: fail }
        source: The flanges overlap

  - id: frame-shear-area
    clause: "Sec 2, 7.2.1"
    title: Actual net shear area
    for: frame
    values:
      shear_area:
        title: Net effective shear area
        symbol: A_w
        unit: cm²
        where:
          h: { symbol: h, unit: mm, formula: web_height + t_f }
        formula: h * t_w * sin(web_angle) / 100
    examples:
      - for: frame
        from: tee-frame
        given: { area: Mi, spacing: 0.4, span: 2, framing_angle: 90, yield_stress: 355, protected: true }
        expect: { shear_area: 55.05 }
        source: The text
      - for: frame
        from: tee-frame
        given: { area: Mi, spacing: 0.4, span: 2, framing_angle: 90, yield_stress: 355, protected: true, web_angle: 80 }
        expect: { shear_area: 54.2137 }
        source: Separate arithmetic

  - id: frame-modulus-plate-axis
    clause: "Sec 2, 7.3.1"
    title: Plastic modulus with the neutral axis at the plate
    text: Where the attached plate's area is at least the frame's, the plastic neutral axis lies on the plate's inner face.
    for: frame
    values:
      A_web: { title: Net area of the web, symbol: A′_w, unit: cm², internal: true, formula: web_height * t_w / 100 }
      A_f: { title: Net area of the flange, symbol: A_f, unit: cm², internal: true, formula: b_f * t_f / 100 }
      A_p: { title: Net area of the attached plate, symbol: A_p, unit: cm², internal: true, formula: 10 * t_p * spacing }
      b_w:
        title: Centre of the flange from the web's mid-plane
        symbol: b_w
        unit: mm
        internal: true
        cases:
          - { when: not flanged, formula: "0" }
          - when: given(flange_offset) and flange_offset > b_f / 2
            fail: The flange_offset is more than half the flange width, so the flange misses the web.
          - { when: given(flange_offset), formula: flange_offset }
          - { when: profile == "tee", formula: "0" }
          - formula: (b_f - t_w) / 2
            assume: The flange of an angle or bulb is flush with one face of the web. Give flange_offset if it is not.
      flange_lever:
        title: Height of the flange's centre above the plate
        symbol: x_f
        unit: mm
        internal: true
        where:
          h_fc: { symbol: h_fc, unit: mm, formula: web_height + t_f / 2 }
        formula: h_fc * sin(web_angle) - b_w * cos(web_angle)
      plastic_modulus:
        title: Net effective plastic section modulus
        symbol: w_p
        unit: cm³
        where:
          x_p: { symbol: x_p, unit: mm, formula: "min((A_web + A_f) / (20 * spacing), t_p / 2)" }
          x_w: { symbol: x_w, unit: mm, formula: web_height * sin(web_angle) / 2 }
        cases:
          - when: A_p >= A_web + A_f
            formula: ((A_web + A_f) * x_p + A_web * x_w + A_f * flange_lever) / 10
          - formula: modulus_with_axis_in_web
    examples:
      - for: frame
        from: [coated-panel, tee-frame]
        expect: { plastic_modulus: 1588.58 }
        source: Separate arithmetic
      - for: frame
        from: coated-panel
        given:
          { profile: flat, web_height: 300, web_thickness: 24, plate_thickness: 25, fixed_ends: 2, end_brackets: false }
        expect: { plastic_modulus: 1094.51 }
        source: Separate arithmetic
      - for: frame
        from: [coated-panel, tee-frame]
        given: { profile: angle, web_angle: 70 }
        expect: { plastic_modulus: 1471.71 }
        source: Separate arithmetic
      - for: frame
        from: [coated-panel, tee-frame]
        given: { profile: bulb, flange_width: 55, flange_thickness: 35, web_angle: 70, flange_offset: 18 }
        expect: { plastic_modulus: 1560.1 }
        source: Separate arithmetic

  - id: frame-modulus-web-axis
    clause: "Sec 2, 7.3.2"
    title: Plastic modulus with the neutral axis in the web
    text: Where the frame's area exceeds the attached plate's, the plastic neutral axis lies z_a above the plate.
    for: frame
    values:
      modulus_with_axis_in_web:
        title: Plastic modulus with the neutral axis in the web
        symbol: w_p
        unit: cm³
        internal: true
        where:
          z_a:
            symbol: z_a
            unit: mm
            formula: (100 * A_f + web_height * t_w - 1000 * t_p * spacing) * sin(web_angle) / (2 * t_w)
          x_p: { symbol: x_p, unit: mm, formula: z_a + t_p / 2 }
          A_wa: { symbol: A_wa, unit: cm², formula: (web_height - z_a / sin(web_angle)) * t_w / 100 }
          x_wa: { symbol: x_wa, unit: mm, formula: (web_height - z_a / sin(web_angle)) * sin(web_angle) / 2 }
          A_wb: { symbol: A_wb, unit: cm², formula: t_w * z_a / (100 * sin(web_angle)) }
          x_wb: { symbol: x_wb, unit: mm, formula: z_a / 2 }
          x_f: { symbol: x_f, unit: mm, formula: flange_lever - z_a }
        cases:
          - when: z_a > web_height * sin(web_angle)
            refer: The flange outweighs web and plate together, so the neutral axis lies in the flange. No formula covers that.
          - formula: (A_p * x_p + A_wa * x_wa + A_wb * x_wb + A_f * x_f) / 10
    examples:
      - for: frame
        from: [coated-panel, tee-frame]
        given: { web_height: 600, web_thickness: 24 }
        expect: { plastic_modulus: 4848.84 }
        source: Separate arithmetic
      - for: frame
        from: [coated-panel, tee-frame]
        given: { profile: angle, web_height: 600, web_thickness: 24, web_angle: 65 }
        expect: { plastic_modulus: 4376.79 }
        source: Separate arithmetic
      - for: frame
        from: [coated-panel, tee-frame]
        given: { web_height: 100, flange_width: 400, flange_thickness: 40 }
        expect: { plastic_modulus: refer-to-society }
        source: The text

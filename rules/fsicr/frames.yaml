format: 1
topic: hull/frames
for: frame
clauses:
  - id: frames
    clause: "4.4"
    title: Frames
    text: A frame has the section modulus and the shear area of 4.4.2.1 or 4.4.3, by its direction. Brackets add no shear area.
    # Not printed: the choice between the formulas of 4.4.2.1 and 4.4.3.
    values:
      ice_frame:
        title: The frame needs ice scantlings
        internal: true
        formula: hull_area != "unstrengthened" and not barely_in_zone
      required_section_modulus:
        title: Required section modulus
        symbol: Z
        unit: cm³
        cites: &by-direction 'in_lieu ? "frame-stability" : (transverse ? "transverse-frames" : "longitudinal-frames")'
        cases:
          - &ordinary { when: barely_in_zone, not_applicable: under 15% of the span is in the strengthened zone (4.4.2.1) }
          - &in-lieu { when: in_lieu, not_applicable: a plate in place of a frame has only its thickness checked (4.4.4.2) }
          - formula: "transverse ? Z_transverse : Z_longitudinal"
      required_shear_area:
        title: Required shear area
        symbol: A
        unit: cm²
        cites: *by-direction
        cases:
          - *ordinary
          - *in-lieu
          - formula: "transverse ? A_transverse : A_longitudinal"
      shear_area:
        title: Effective shear area as built
        symbol: A_w
        unit: cm²
        cases:
          - { when: given(fitted_shear_area), formula: fitted_shear_area }
          - formula: tilt_factor * web_height * web_thickness / 100
    checks:
      frame_modulus:
        title: Section modulus
        unit: cm³
        cites: *by-direction
        when: ice_frame and not in_lieu
        otherwise: &no-ice-frame the member is a plate in place of a frame, or lies mostly outside the strengthened zone
        actual: section_modulus
        at_least: required_section_modulus
      frame_shear_area:
        title: Shear area
        unit: cm²
        cites: *by-direction
        when: ice_frame and not in_lieu
        otherwise: *no-ice-frame
        actual: shear_area
        at_least: required_shear_area
    examples:
      - from: baltic-panel
        given: { region: bow, span: 2.5, profile: flat, web_height: 150, web_thickness: 12, plate_thickness: 20 }
        expect: { shear_area: 18, section_modulus: 98.7479, required_section_modulus: 419.314 }
        checks: { frame_modulus: fail, frame_shear_area: pass }
      - from: baltic-panel
        given: { region: bow, span: 2.5, fitted_modulus: 500, fitted_shear_area: 5 }
        checks: { frame_modulus: pass, frame_shear_area: fail }

  - id: transverse-frames
    clause: "4.4.2.1"
    title: Section modulus and shear area of transverse frames
    text: Main and intermediate frames are alike. Ordinary scantlings do where under 15% of the span is in the zone of 4.4.1.
    values:
      Z_transverse:
        title: Section modulus of a transverse frame (formula 4.7)
        symbol: Z
        unit: cm³
        internal: true
        where:
          m_t: 7 * m_0 / (7 - 5 * h / total_span)
        cases:
          - { when: total_span < h, refer: "the span is shorter than the loaded height, which the formula takes to lie within it" }
          - formula: p * spacing * h * total_span / (m_t * sigma_y) * 10^6
      A_transverse:
        title: Shear area of a transverse frame (formula 4.8)
        symbol: A
        unit: cm²
        internal: true
        where:
          f_3: "1.2"
        formula: sqrt(3) * f_3 * p * h * spacing / (2 * sigma_y) * 10^4
      m_0:
        title: End condition factor
        symbol: m_0
        internal: true
        cases:
          - { when: given(end_condition), formula: end_condition_factors(end_condition) }
          - formula: end_condition_factors("simply supported")
            assume: A transverse frame with no end_condition is simply supported, the most demanding case of Table 4-7.
      barely_in_zone:
        title: Under 15% of the span is in the strengthened zone
        internal: true
        # Chapter 5 counts the whole rudder as ice belt.
        formula: given(span_in_ice_zone) and transverse and span_in_ice_zone < 0.15 * span and hull_area != "rudder"
    examples:
      - from: baltic-panel
        given: { spacing: 0.7, span: 3, yield_stress: 235, end_condition: continuous, span_in_ice_zone: 0.45 }
        expect: { required_section_modulus: 542.518, required_shear_area: 11.5362 }
      - { given: { end_condition: both fixed }, expect: { m_0: 7 } }
      - { given: { end_condition: one fixed }, expect: { m_0: 6 } }
      - { given: { baltic_class: IA Super, span: 0.25 }, expect: { Z_transverse: refer-to-society } }
      - given: { region: bow, framing_angle: 90, span: 3, span_in_ice_zone: 0.4 }
        checks: { frame_modulus: not-applicable, frame_shear_area: not-applicable }
      - { given: { region: rudder, framing_angle: 90, span: 3, span_in_ice_zone: 0.4 }, expect: { barely_in_zone: false } }

  - id: upper-ends
    clause: "4.4.2.2"
    title: Upper end of transverse framing
    checks:
      frame_upper_ends:
        title: Upper ends of transverse frames
        for: ship
        when: &any-transverse not given(frames) or any_of(frames, framing_angle > 0)
        otherwise: no transverse frame is listed
        manual: >-
          The strengthened part of each main and intermediate frame is fixed at its top to a deck, tank boundary or ice stringer.
          Above such a support at or over the belt's top, ordinary scantlings do, and an intermediate frame may end on a
          header as strong as the main frames.
    examples:
      - { for: ship, given: { frames: [{ id: F1, framing_angle: 90 }] }, checks: { frame_upper_ends: manual } }

  - id: lower-ends
    clause: "4.4.2.3"
    title: Lower end of transverse framing
    checks:
      frame_lower_ends:
        title: Lower ends of transverse frames
        for: ship
        when: *any-transverse
        otherwise: no transverse frame is listed
        manual: >-
          The strengthened part of each main and intermediate frame is fixed at its foot to a deck, tank boundary or ice stringer.
          Below such a support at or under the belt's bottom, an intermediate frame may end on a header as strong as the
          main frames, which stay strengthened as 4.4.1 asks.
    examples:
      - { for: ship, given: { frames: [{ id: F1, framing_angle: 0 }] }, checks: { frame_lower_ends: not-applicable } }

  - id: longitudinal-frames
    clause: "4.4.3"
    title: Longitudinal frames
    text: A bracketed, continuous beam has m = 13.3. Other ends, as in an end field, may call for less.
    values:
      Z_longitudinal:
        title: Section modulus of a longitudinal frame (formula 4.9)
        symbol: Z
        unit: cm³
        internal: true
        formula: f_4 * p * h * total_span^2 / (m * sigma_y) * 10^6
      A_longitudinal:
        title: Shear area of a longitudinal frame (formula 4.10)
        symbol: A
        unit: cm²
        internal: true
        where:
          f_5: "2.16"
        formula: sqrt(3) * f_4 * f_5 * p * h * total_span / (2 * sigma_y) * 10^4
      f_4: { title: Share of the load that one frame takes, symbol: f_4, internal: true, formula: 1 - 0.2 * h / spacing }
      m:
        title: Boundary condition factor
        symbol: m
        internal: true
        cases:
          - { when: given(boundary_factor), formula: boundary_factor }
          - when: >-
              given(fixed_ends) and fixed_ends < 2 or given(end_brackets) and not end_brackets
              or given(end_condition) and one_of(end_condition, "one fixed", "simply supported")
            refer: m = 13.3 is for a continuous beam with brackets, and this frame has other ends. Agree a boundary_factor with the society
          - formula: "13.3"
            assume: A longitudinal with no boundary_factor is a continuous beam with brackets, m = 13.3.
    checks:
      end_fields:
        title: Ends of longitudinals and stringers
        for: ship
        when: >-
          given(frames) and any_of(frames, given(framing_angle) and framing_angle == 0 and not given(boundary_factor))
          or any_of(primary_members, role == "stringer" and not given(boundary_factor))
        otherwise: no listed member relies on m = 13.3
        manual: Each one with no boundary_factor is a bracketed, continuous beam. In an end field, agree a smaller m with the society.
    examples:
      - from: baltic-panel
        given: { framing_angle: 0, spacing: 0.45, span: 2.4 }
        expect: { required_section_modulus: 212.795, required_shear_area: 22.059 }
      - given:
          { baltic_class: IB, displacement: 12000, engine_output: 6000, region: bow, framing_angle: 0, spacing: 0.45, span: 2.4,
            yield_stress: 355, fixed_ends: 1, boundary_factor: 11 }
        expect: { required_section_modulus: 444.727 }
      - { given: { fixed_ends: 1 }, expect: { m: refer-to-society } }
      - { given: { end_condition: simply supported }, expect: { m: refer-to-society } }
      - { given: { end_brackets: false }, expect: { m: refer-to-society } }
      - { given: { end_condition: continuous, end_brackets: true }, expect: { m: 13.3 } }
      - { for: ship, given: { primary_members: [{ id: S1, role: stringer }] }, checks: { end_fields: manual } }
      - { for: ship, given: { frames: [{ id: F1, framing_angle: 0, boundary_factor: 11 }] }, checks: { end_fields: not-applicable } }

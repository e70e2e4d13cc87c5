format: 1
topic: hull/frames
for: primary_member
clauses:
  - id: web-frame-load
    clause: "4.6.1"
    title: Ice load on a web frame
    text: A stringer or the longitudinals hand this force to the web frame. A stringer outside the belt hands over less.
    values:
      F:
        title: Ice load on a web frame (formula 4.15)
        symbol: F
        unit: MN
        internal: true
        where:
          f_12: "1.8"
        formula: f_12 * line_load * web_frame_spacing * belt_share
      web_frame_load:
        title: Ice load on the web frame
        symbol: F
        unit: kN
        cases:
          - { when: role == "web frame", formula: 1000 * F }
          - not_applicable: the member is a stringer
    examples:
      - given: { baltic_class: IA, displacement: 12000, engine_output: 6000, role: web frame, region: bow, web_frame_spacing: 2.1 }
        expect: { web_frame_load: 1163.05 }
      - given:
          { baltic_class: IC, displacement: 12000, engine_output: 6000, role: web frame, region: stern, web_frame_spacing: 3,
            distance_to_belt: 0.5, adjacent_stringer_distance: 2 }
        expect: { web_frame_load: 607.5 }
        source: 1.8 × 0.15 × 3 × 0.75 MN

  - id: web-frame-scantlings
    clause: "4.6.2"
    title: Section modulus and shear area of web frames
    text: The more of the section that shear uses up, the greater the modulus that bending needs.
    values:
      flange_ratio:
        title: Flange area over web area
        symbol: r
        internal: true
        cases:
          - { when: flange_area / shear_area > 2, refer: Table 4-8 stops at a flange of twice the web's area }
          - formula: flange_area / shear_area
      Q:
        title: Greatest shear force
        symbol: Q
        unit: MN
        internal: true
        cases:
          - { when: given(ice_shear_force), formula: ice_shear_force / 1000 }
          - formula: F
            assume: A web frame with no ice_shear_force takes the whole ice load as shear, Q = F, as it does with the load at one end.
      A_web_frame:
        title: Shear area of a web frame (formula 4.16)
        symbol: A
        unit: cm²
        internal: true
        where:
          alpha: { symbol: α, formula: 'web_frame_factors(flange_ratio, "alpha")' }
          f_13: "1.1"
        formula: sqrt(3) * alpha * f_13 * Q / sigma_y * 10^4
      Z_web_frame:
        title: Section modulus of a web frame (formula 4.17)
        symbol: Z
        unit: cm³
        internal: true
        where:
          M: { title: Greatest bending moment, unit: MN·m, formula: 0.193 * F * span }
          gamma: { symbol: γ, formula: 'web_frame_factors(flange_ratio, "gamma")' }
          A_a: { title: Area of flange and web, unit: cm², formula: flange_area + shear_area }
        cases:
          - { when: gamma * A_web_frame >= A_a, fail: "shear uses up the whole section, so no modulus is enough. Enlarge the web" }
          - formula: M / sigma_y * sqrt(1 / (1 - (gamma * A_web_frame / A_a)^2)) * 10^6
    checks:
      web_frame_modulus:
        title: Section modulus of a web frame
        unit: cm³
        when: role == "web frame" and by_formula
        otherwise: &no-web-frame the member is no ice web frame, or a direct analysis replaces the formulas
        actual: section_modulus
        at_least: required_section_modulus
      web_frame_shear_area:
        title: Shear area of a web frame
        unit: cm²
        when: role == "web frame" and by_formula
        otherwise: *no-web-frame
        actual: shear_area
        at_least: required_shear_area
    examples:
      - given:
          { baltic_class: IA, displacement: 12000, engine_output: 6000, role: web frame, region: bow, web_frame_spacing: 2.1, span: 4,
            yield_stress: 355, profile: tee, web_height: 750, web_thickness: 12, flange_width: 150, flange_thickness: 18,
            plate_thickness: 20 }
        expect:
          { required_shear_area: 74.5918, required_section_modulus: 2687.28, section_modulus: 3820.2 }
        checks: { web_frame_shear_area: pass, web_frame_modulus: pass }
        source: Separate arithmetic, with α = 1.195 and γ = 0.53 at a ratio of 0.3
      - given: { role: web frame, yield_stress: 235, profile: flat, web_height: 600, web_thickness: 15, ice_shear_force: 500 }
        expect: { required_shear_area: 60.806 }
      - given:
          { baltic_class: IA, displacement: 12000, engine_output: 6000, role: web frame, region: bow, web_frame_spacing: 2.1, span: 4,
            yield_stress: 235, profile: tee, web_height: 250, web_thickness: 8, flange_width: 100, flange_thickness: 12,
            plate_thickness: 20 }
        checks: { web_frame_shear_area: fail, web_frame_modulus: fail }
      - given: { profile: tee, web_height: 200, web_thickness: 10, flange_width: 250, flange_thickness: 20 }
        expect: { flange_ratio: refer-to-society }

format: 1
applies: { polar_rules_apply: true }
topic: hull/frames
for: [frame, primary_member]
clauses:
  - id: web-slenderness
    clause: "Sec 2, 7.4.1"
    title: Slenderness of the web
    values:
      web_ratio: { title: Web height over net thickness, symbol: λ_w, internal: true, formula: web_height / t_w }
      web_ratio_limit:
        title: Greatest web height over net thickness
        symbol: λ_max
        internal: true
        cases:
          - { when: flanged, formula: 805 / sqrt(yield_stress) }
          - formula: 282 / sqrt(yield_stress)
    checks:
      web_slenderness:
        title: Web slenderness
        when: strengthened and not relies_on_web_stiffeners
        otherwise: The member needs no ice strengthening, or its web is stiffened and checked under 7.4.2.
        actual: web_ratio
        at_most: web_ratio_limit
    examples:
      - for: frame
        from: [coated-panel, tee-frame]
        given: { web_height: 640 }
        expect: { web_ratio_limit: 42.725 }
        checks: { web_slenderness: pass }
        source: Separate arithmetic
      - for: frame
        from: [coated-panel, tee-frame]
        given: { web_height: 641 }
        checks: { web_slenderness: fail }
        source: The text
      - for: frame
        from: coated-panel
        given:
          { profile: flat, web_height: 300, web_thickness: 24, plate_thickness: 25, fixed_ends: 2, end_brackets: false }
        expect: { web_ratio_limit: 14.967 }
        checks: { web_slenderness: pass }
        source: Separate arithmetic
      - for: frame
        from: coated-panel
        given:
          { profile: flat, web_height: 345, web_thickness: 24, plate_thickness: 25, fixed_ends: 2, end_brackets: false }
        checks: { web_slenderness: fail }
        source: The text
      - for: frame
        from: coated-panel
        given:
          { area: Mb, profile: flat, web_height: 900, web_thickness: 24, plate_thickness: 25, fixed_ends: 2,
            end_brackets: false }
        checks: { web_slenderness: not-applicable }
        source: The text

  - id: stiffened-webs
    clause: "Sec 2, 7.4.2"
    title: Stiffened webs
    text: A web too deep for 7.4.1 needs stiffeners, and a thickness that suits their spacing.
    values:
      relies_on_web_stiffeners:
        title: The web relies on its stiffeners
        internal: true
        formula: given(web_stiffener_spacing) and web_ratio > web_ratio_limit
      stiffened_web_least_thickness:
        title: Least net thickness of a stiffened web
        symbol: t_w,min
        unit: mm
        internal: true
        where:
          c: { symbol: c, unit: mm, formula: web_height - 0.8 * penetrating_frame_height }
        cases:
          - when: penetrating_frame_height >= web_height
            fail: The frames that pass through the web are as deep as the web itself.
          - formula: 2.63 * c * sqrt(yield_stress) / sqrt(5.34 + 4 * (c / web_stiffener_spacing * 10^-3)^2) * 10^-3
    checks:
      stiffened_web_thickness:
        title: Net thickness of a stiffened web
        unit: mm
        when: strengthened and relies_on_web_stiffeners
        otherwise: The member needs no ice strengthening, or does not rely on web stiffeners.
        actual: t_w
        at_least: stiffened_web_least_thickness
      web_stiffeners:
        for: ship
        title: Web stiffeners
        when: >-
          (given(frames) and any_of(frames, given(web_stiffener_spacing)))
          or (given(primary_members) and any_of(primary_members, given(web_stiffener_spacing)))
        otherwise: No member has web stiffeners.
        manual: The stiffeners on deep webs are strong enough to keep those members stable.
    examples:
      - for: primary_member
        given:
          { polar_class: PC5, displacement: 13687, area: Mi, yield_stress: 355, profile: tee, web_height: 1200,
            web_thickness: 20, flange_width: 250, flange_thickness: 20, web_stiffener_spacing: 0.4,
            penetrating_frame_height: 350 }
        expect: { stiffened_web_least_thickness: 8.85594 }
        checks: { stiffened_web_thickness: pass, web_slenderness: not-applicable }
        source: Separate arithmetic
      - for: primary_member
        given:
          { polar_class: PC5, displacement: 13687, area: Mi, yield_stress: 355, profile: tee, web_height: 1200,
            web_thickness: 18.6, flange_width: 250, flange_thickness: 20, web_stiffener_spacing: 1.6,
            penetrating_frame_height: 350 }
        checks: { stiffened_web_thickness: fail }
        source: The text
      - given: { polar_class: PC5, frames: [{ id: F1, web_stiffener_spacing: 600 mm }] }
        checks: { web_stiffeners: manual }
        source: The text

  - id: web-thickness
    clause: "Sec 2, 7.4.3"
    title: Web thickness against the shell
    values:
      shell_yield_stress:
        title: Yield stress of the attached plate
        symbol: R_eH,p
        unit: N/mm²
        internal: true
        cases:
          - { when: given(plate_yield_stress), formula: plate_yield_stress }
          - formula: yield_stress
            assume: The attached plate has the frame's yield stress. Give plate_yield_stress if it differs.
    checks:
      web_thickness:
        title: Net web thickness
        unit: mm
        when: strengthened
        otherwise: This hull area needs no ice strengthening.
        actual: t_w
        at_least: 0.35 * t_p * sqrt(shell_yield_stress / 235)
    errata:
      - printed: t_net, which the list of symbols makes the required net thickness
        used: the net thickness of the plate as fitted
        why: The clause itself describes the attached plate, and ClassNK reads it so.
        affects: [web_thickness]
    examples:
      - for: frame
        from: [coated-panel, tee-frame]
        given: { web_thickness: 10.9 }
        checks: { web_thickness: pass }
        source: The text
      - for: frame
        from: [coated-panel, tee-frame]
        given: { web_thickness: 10.8 }
        checks: { web_thickness: fail }
        source: The text
      - for: frame
        from: [coated-panel, tee-frame]
        given: { web_thickness: 10.9, plate_yield_stress: 390 }
        checks: { web_thickness: fail }
        source: The text

  - id: welded-flanges
    clause: "Sec 2, 7.4.4"
    title: Flanges of welded profiles
    text: The flange is at least five net web thicknesses wide. Its outstand is measured from the web's mid-plane.
    refers_to: NR615, Sec 2, Fig 1
    values:
      welded_flange:
        title: Has a welded flange
        internal: true
        cases:
          - { when: profile == "flat", formula: "false" }
          - { when: profile == "bulb" and not given(welded), formula: "false" }
          - formula: welded or too_large_to_roll
      b_w:
        for: primary_member
        title: Centre of the flange from the web's mid-plane
        symbol: b_w
        unit: mm
        internal: true
        formula: 'one_of(profile, "angle", "bulb") ? (b_f - t_w) / 2 : 0'
      b_f_out:
        title: Outstand of the flange
        symbol: b_f-out
        unit: mm
        internal: true
        formula: b_f / 2 + b_w
    checks:
      flange_width:
        title: Flange width
        unit: mm
        when: strengthened and welded_flange
        otherwise: The member needs no ice strengthening, or has no welded flange.
        actual: b_f
        at_least: 5 * t_w
      flange_outstand:
        title: Flange outstand over net thickness
        when: strengthened and welded_flange
        otherwise: The member needs no ice strengthening, or has no welded flange.
        actual: b_f_out / t_f
        at_most: 155 / sqrt(yield_stress)
    examples:
      - for: frame
        from: [coated-panel, tee-frame]
        given: { flange_width: 75 }
        checks: { flange_width: pass, flange_outstand: pass }
        source: The text
      - for: frame
        from: [coated-panel, tee-frame]
        given: { flange_width: 74 }
        checks: { flange_width: fail }
        source: The text
      - for: frame
        from: [coated-panel, tee-frame]
        given: { flange_width: 280 }
        expect: { b_f_out: 140 }
        checks: { flange_outstand: fail }
        source: The text
      - for: frame
        from: [coated-panel, tee-frame]
        given: { profile: angle, flange_width: 150 }
        expect: { b_f_out: 142.5 }
        checks: { flange_outstand: fail }
        source: The text
      - for: frame
        from: [coated-panel, tee-frame]
        given: { profile: bulb, flange_width: 55 }
        checks: { flange_width: not-applicable }
        source: The text
      - for: primary_member
        given:
          { polar_class: PC5, displacement: 13687, area: Mi, yield_stress: 355, profile: angle, web_height: 1200,
            web_thickness: 20, flange_width: 250, flange_thickness: 20, web_stiffener_spacing: 0.4,
            penetrating_frame_height: 350 }
        expect: { b_f_out: 240.5 }
        checks: { flange_outstand: fail }
        source: The text
      - for: primary_member
        given: { polar_class: PC5, displacement: 13687, area: Mi, yield_stress: 355, profile: L 900x350x24/24, web_stiffener_spacing: 0.4 }
        expect: { welded_flange: true }
        checks: { flange_outstand: fail }
        source: The text. No mill rolls this angle, and (350 - 11.5) / 23 = 14.7 is more than 155 / sqrt(355) = 8.23.
      - for: frame
        given: { polar_class: PC5, area: Mi, profile: flat }
        expect: { welded_flange: false }
        checks: { flange_width: not-applicable }
        source: The text

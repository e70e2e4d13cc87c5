format: 1
topic: inputs
for: [frame, primary_member]
clauses:
  - id: overall-depth
    clause: Input check
    title: A profile given by its overall depth
    text: >-
      The rules take a web and a flange. A profile's web is its overall depth less its flange, and a bulb flat is
      replaced by its equivalent angle. No rule text that is held defines these, so they are conventions.
    values:
      bulb_thickness: { title: Flange thickness of the equivalent angle, symbol: t_f, unit: mm, formula: overall_depth / 9.2 - 2 }
      bulb_width:
        title: Flange width of the equivalent angle
        symbol: b_f
        unit: mm
        where:
          alpha: { symbol: α, formula: "overall_depth <= 120 ? 1.1 + (120 - overall_depth)^2 / 3000 : 1" }
        formula: alpha * (web_thickness + overall_depth / 6.7 - 2)
    derives:
      flange_thickness:
        from: overall_depth
        cases:
          - when: profile == "bulb"
            formula: bulb_thickness
            assume: &bulb >-
              A bulb flat h′ × t′ is taken as its equivalent angle, in mm: t_f = h′/9.2 − 2, h_w = h′ − t_f and
              b_f = α (t′ + h′/6.7 − 2), with α = 1 above h′ = 120.
          - not_applicable: only a bulb flat's flange follows from its depth
      flange_width:
        from: overall_depth
        cases:
          - { when: profile == "bulb", formula: bulb_width, assume: *bulb }
          - not_applicable: only a bulb flat's flange follows from its depth
      web_height:
        from: overall_depth
        cases:
          - { when: profile == "flat", formula: overall_depth }
          - { when: overall_depth > flange_thickness, formula: overall_depth - flange_thickness }
          - fail: the flange is as thick as the profile is deep
    checks:
      overall_depth:
        title: Overall depth against the web and the flange
        fields: [overall_depth, web_height]
        alongside: [flange_thickness]
        holds: 'abs(web_height + (profile == "flat" ? 0 : flange_thickness) - overall_depth) <= 0.5'
        reason: The web and the flange add up to the overall depth. Correct one, or leave web_height out.
      bulb_depth:
        title: Depth of a bulb flat
        fields: [overall_depth, profile]
        when: profile == "bulb"
        holds: 60 <= overall_depth <= 430
        reason: The equivalent angle is meant for bulb flats from 60 to 430 mm deep. Correct the depth, or give the web and flange in its place.
      bulb_flange_thickness:
        title: Flange thickness against the bulb flat's equivalent angle
        fields: [overall_depth, flange_thickness]
        when: profile == "bulb"
        holds: abs(flange_thickness - bulb_thickness) <= 0.5
        reason: The depth of a bulb flat gives its flange. Leave out flange_thickness.
      bulb_flange_width:
        title: Flange width against the bulb flat's equivalent angle
        fields: [overall_depth, flange_width]
        when: profile == "bulb"
        holds: abs(flange_width - bulb_width) <= 0.5
        reason: The depth and thickness of a bulb flat give its flange. Leave out flange_width.
    examples:
      # 200/9.2 − 2 = 19.739; 10 + 200/6.7 − 2 = 37.851.
      - given: { profile: HP 200x10 }
        expect: { flange_thickness: 19.739, web_height: 180.26, flange_width: 37.851 }
        checks: { bulb_depth: pass }
      # α = 1.1 + 400/3000; 1.23333 × (7 + 100/6.7 − 2) = 24.575.
      - { given: { profile: HP 100x7 }, expect: { flange_thickness: 8.8696, flange_width: 24.575 } }
      - { given: { profile: L 200x90x9/14 }, expect: { web_height: 186, flange_width: 90 } }
      - { given: { profile: flat, overall_depth: 200 }, expect: { web_height: 200, flange_width: missing-input } }
      - { given: { profile: HP 600x20 }, checks: { bulb_depth: fail } }
      - given: { profile: HP 200x10, web_height: 180.3, flange_width: 38, flange_thickness: 19.7 }
        checks: { overall_depth: pass, bulb_flange_thickness: pass, bulb_flange_width: pass }
      - given: { profile: HP 200x10, web_height: 200, flange_width: 60, flange_thickness: 25 }
        checks: { overall_depth: fail, bulb_flange_thickness: fail, bulb_flange_width: fail }

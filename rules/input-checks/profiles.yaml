format: 1
topic: inputs
for: [frame, primary_member]
clauses:
  - id: overall-depth
    clause: Input check
    title: A profile given by its overall depth
    text: >-
      The rules take a web and a flange. A profile's web is its overall depth less its flange, and a bulb flat is
      replaced by its equivalent angle. No rule text that is included defines these, so they are conventions.
    values:
      bulb_thickness: { title: Flange thickness of the equivalent angle, symbol: t_f, unit: mm, formula: overall_depth / 9.2 - 2 }
      bulb_width:
        title: Flange width of the equivalent angle
        symbol: b_f
        unit: mm
        where:
          alpha: { symbol: α, formula: "overall_depth <= 120 ? 1.1 + (120 - overall_depth)^2 / 3000 : 1" }
        formula: alpha * (web_thickness + overall_depth / 6.7 - 2)
    checks:
      bulb_depth:
        title: Depth of a bulb flat
        fields: [overall_depth, profile]
        when: profile == "bulb"
        holds: 60 <= overall_depth <= 430
        reason: The equivalent angle is meant for bulb flats from 60 to 430 mm deep. Correct the depth, or give the web and flange in its place.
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
      - { given: { profile: L 200x90x9/14 }, expect: { too_large_to_roll: false } }
      - { given: { profile: L 200x200x16 }, expect: { too_large_to_roll: false } }
      - { given: { profile: T 400x15+120x20, welded: false }, expect: { too_large_to_roll: false } }
      - { given: { profile: T 900x15+120x20, welded: true, too_large_to_roll: false }, checks: { rolled_size: pass } }
      - { given: { profile: L 900x350x24/24, too_large_to_roll: false }, checks: { rolled_size: fail } }
      - given: { profile: HP 200x10, web_height: 180.3, flange_width: 38, flange_thickness: 19.7 }
        checks: { overall_depth: pass, bulb_flange_thickness: pass, bulb_flange_width: pass }
      - given: { profile: HP 200x10, web_height: 200, flange_width: 60, flange_thickness: 25 }
        checks: { overall_depth: fail, bulb_flange_thickness: fail, bulb_flange_width: fail }

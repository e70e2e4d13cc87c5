format: 1
topic: inputs
for: plate
clauses:
  - id: stem
    clause: Input check
    title: A plate of the stem
    text: The region "stem", on_stem, and the floors or brackets behind a stem each say that a plate is part of it.
    values:
      has_stem_supports:
        formula: given(stem_support_spacing) or given(stem_support_thickness) or given(bracket_spacing) or given(bracket_thickness)
      at_stem:
        title: Lies where the stem cuts the upper ice waterline
        formula: >-
          given(x_from_aft) and given(height_above_base) and given(length) and given(ship.draught)
          and abs(length - x_from_aft) <= 0.25 and abs(height_above_base - ship.draught) <= 0.5
    checks:
      stem_flag:
        title: A plate said not to be on the stem
        fields: [on_stem]
        alongside: [stem_support_spacing, stem_support_thickness, bracket_spacing, bracket_thickness, x_from_aft]
        when: not on_stem
        holds: not (has_stem_supports or at_stem)
        reason: The other fields put the plate on the stem. Correct one side.
      stem_region:
        title: Named region against the stem
        fields: [region]
        alongside: [on_stem, stem_support_spacing, stem_support_thickness, bracket_spacing, bracket_thickness, x_from_aft]
        when: given(on_stem) or has_stem_supports or at_stem
        where:
          # The polar rules call a bow blunt from a waterline angle of 30°. The Baltic rules also need a flare of 75°.
          wide: >-
            given(waterlines) and any_of(waterlines, given(waterline_angle) and waterline_angle >= 30)
            or given(stations) and any_of(stations, waterline_angle >= 30)
            or (given(stem_waterline_angle) ? stem_waterline_angle >= 30 : given(polar_class) and not given(stations))
          baltic_stem_elsewhere: 'not if_applicable(rulebook.blunt_bow, false) or any_of(plates, given(region) and region == "stem")'
          blunt_for_polar_only: >-
            one_of(region, "bow", "upper bow", "forefoot", "unstrengthened") and not at_stem and wide and baltic_stem_elsewhere
        holds: 'region == "stem" ? on_stem : not on_stem or blunt_for_polar_only'
        reason: A plate of the stem has the region "stem", and no other plate has.
      stem_area:
        title: A stem plate against its area
        fields: [on_stem]
        alongside: [area, adjacent_area, x_from_aft]
        when: on_stem and (given(area) or given(x_from_aft))
        holds: along == 0 or given(adjacent_area) and adjacent_area == "B" or astern and along == 3
        reason: The stem lies in the bow area.
    examples:
      - given: { stem_support_spacing: 0.5, stem_support_thickness: 12 }
        expect: { on_stem: true, bracket_spacing: 0.5, bracket_thickness: 12 }
      - given: { region: stem, bracket_spacing: 0.5, bracket_thickness: 12 }
        expect: { on_stem: true, area: B, stem_support_spacing: 0.5, stem_support_thickness: 12 }
        checks: { stem_region: pass }
      - { given: { length: 120, ship.draught: 7, x_from_aft: 120, height_above_base: 7 }, expect: { on_stem: true } }
      - { given: { region: bow }, expect: { on_stem: missing-input, area: missing-input } }
      - { given: { on_stem: false, stem_support_spacing: 0.5 }, checks: { stem_flag: fail } }
      - { given: { on_stem: true, region: bow, area: Mi }, checks: { stem_region: fail, stem_area: fail } }
      - under: fsicr
        given: { on_stem: true, region: bow, waterlines: [{ id: U, waterline_angle: 32, buttock_angle: 40 }] }
        checks: { stem_region: pass }
        source: ψ = atan(tan 40° / sin 32°) = 58°, so the shell is blunt under the polar rules only
      - under: fsicr
        given: { on_stem: true, region: bow, waterlines: [{ id: U, waterline_angle: 32, buttock_angle: 70 }] }
        checks: { stem_region: fail }
        source: ψ = 79°
      - { given: { on_stem: false, region: stem }, checks: { stem_region: fail } }
      - given: { stem_support_spacing: 0.5, bracket_spacing: 0.9, stem_support_thickness: 12, bracket_thickness: 8 }
        checks: { stem_support_spacings: fail, stem_support_thicknesses: fail }

  - id: bulb-and-transom
    clause: Input check
    title: A member of a bulb or a transom
    for: [plate, frame, primary_member]
    values:
      transom_said: { for: plate, formula: given(on_transom) }
    checks:
      bulb_member:
        title: A member on the bulb against the ship and its area
        fields: [on_bulb]
        alongside: [bulb, area, adjacent_area]
        when: on_bulb
        holds: bulb and (not given(area) or along == 0 or given(adjacent_area) and adjacent_area == "B")
        reason: "A member on the bulb lies in the bow area of a ship that has bulb: true."
      bulb_position:
        title: A member said not to be on the bulb
        fields: [on_bulb, x_from_aft, height_above_base]
        alongside: [length, ship.draught]
        when: bulb and not on_bulb
        holds: x_from_aft <= length + 0.25 or height_above_base >= ship.draught
        reason: Under water, only the bulb lies forward of the stem.
      transom_member:
        title: A member on the transom against its area
        fields: [on_transom]
        alongside: [area, x_from_aft]
        when: on_transom and given(area)
        holds: along == 3 or astern and along == 0
        reason: A transom lies in the stern area.
      transom_unsaid:
        title: A stern member that may lie on a transom
        fields: [span, ship.polar_class]
        alongside: [on_transom]
        when: >-
          not transom_said and (given(area) or given(x_from_aft)) and along == 3
          and rulebook.transom_area_factor > if_applicable(rulebook.own_area_factor, 0)
        where:
          said: { formula: "true", assume: "A stern member with no on_transom is taken not to lie on a transom, where it would need more." }
        holds: said
    examples:
      - { given: { on_bulb: true, area: B }, checks: { bulb_member: fail } }
      - { given: { on_bulb: true, area: B, bulb: true }, checks: { bulb_member: pass } }
      - given: { bulb: true, length: 120, ship.draught: 7, on_bulb: false, x_from_aft: 123, height_above_base: 3 }
        checks: { bulb_position: fail }
      - { given: { on_transom: true, area: Mi }, checks: { transom_member: fail } }
      - { under: bv, given: { polar_class: PC7, area: Si, span: 2 }, checks: { transom_unsaid: pass }, source: Mi has 0.45 and Si 0.35 }
      - { under: bv, given: { polar_class: PC1, area: Si, span: 2 }, checks: { transom_unsaid: not-applicable } }

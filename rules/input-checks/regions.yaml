format: 1
topic: inputs
for: [plate, frame, primary_member]
clauses:
  - id: region-along
    clause: Input check
    title: A Baltic region against the position along the hull
    text: >-
      The boundaries shift with height, and each is measured from the stem at its own waterline, so the true one lies no
      further forward. Without waterlines they lie between bounds that hold for every ship.
    values:
      bow_region_end: { for: waterline, unit: m, formula: "if_applicable(rulebook.bow_region_end, bow_length)" }
      midbody_end:
        { for: waterline, unit: m, formula: "if_applicable(rulebook.midbody_region_end, bow_length + parallel_length)" }
      has_ends:
        for: ship
        formula: given(waterlines) and all_of(waterlines, given(draught) and given(bow_length) and given(parallel_length))
      from_stem: { title: Distance aft of the stem, unit: m, formula: L - x_from_aft }
      upwards:
        title: 0 at the lowest waterline and below, 1 at the highest and above
        where:
          low: { unit: m, formula: "min_of(waterlines, draught)" }
          high: { unit: m, formula: "max_of(waterlines, draught)" }
        cases:
          - { when: not given(height_above_base) or low == high, not_applicable: the height is not known }
          - formula: min(max((height_above_base - low) / (high - low), 0), 1)
      bow_region_least:
        unit: m
        cases:
          - { when: not has_ends, formula: "given(ship.bow_length) ? ship.bow_length : 0.08 * L" }
          - formula: >-
              if_applicable(interpolate(upwards, 0, at_min(waterlines, draught, bow_region_end), 1,
              at_max(waterlines, draught, bow_region_end)), min_of(waterlines, bow_region_end))
      midbody_least:
        unit: m
        cases:
          - { when: not has_ends, formula: L / 2 }
          - formula: >-
              if_applicable(interpolate(upwards, 0, at_min(waterlines, draught, midbody_end), 1,
              at_max(waterlines, draught, midbody_end)), min_of(waterlines, midbody_end))
      fits_position:
        where:
          # A member may be given the more heavily loaded region for some way beyond its boundary.
          bow_most: { unit: m, formula: "has_ends ? max_of(waterlines, bow_region_end) + 0.15 * L : 0.6 * L" }
          midbody_most: { unit: m, formula: "has_ends ? max_of(waterlines, midbody_end) + 0.15 * L : L" }
        cases:
          - { when: region == "midbody", formula: bow_region_least <= from_stem <= midbody_most }
          - { when: region == "stern", formula: from_stem >= midbody_least }
          - { when: region == "rudder", formula: x_from_aft <= 0.2 * L or double_ended and from_stem <= 0.2 * L }
          - formula: from_stem <= bow_most or astern
    checks:
      region_position:
        title: Named region against the position
        fields: [region, x_from_aft]
        alongside: [length, length_pp, rule_length]
        when: region != "unstrengthened"
        holds: fits_position
        reason: This position lies in another region. A member that crosses a boundary takes the region further forward.
      attached_region_position:
        for: [frame, primary_member]
        title: Region of the plate named against the position
        fields: [x_from_aft, attached_plate]
        alongside: [attached_plate.region, length, length_pp, rule_length]
        when: not given(region) and given(attached_plate.region) and region != "unstrengthened"
        holds: fits_position
        reason: This position lies in another region than the plate. Correct the position, or name the plate that lies there.
      stem_position:
        for: plate
        title: A stem plate against the position
        fields: [region, x_from_aft]
        when: region == "stem" and not astern
        holds: from_stem <= bow_region_least
        reason: The stem, and a blunt bow, lie in the bow region.
    examples:
      - under: fsicr
        for: frame
        given: &on_stern_plate { x_from_aft: 120, rule_length: 125, attached_plate: P, plates: [{ id: P, region: stern }] }
        checks: { attached_region_position: fail }
      - { under: fsicr, for: frame, given: { <<: *on_stern_plate, x_from_aft: 10 }, checks: { attached_region_position: pass } }
      - under: fsicr
        given: &ship
          { baltic_class: IA, rule_length: 125, ship.draught: 7.4, lower_ice_draught: 4.9, service_speed: 14,
            region: midbody, x_from_aft: 91,
            waterlines: [{ id: U, draught: 7.4, bow_length: 28, parallel_length: 72 },
                         { id: L, draught: 4.9, bow_length: 32, parallel_length: 58 }] }
        checks: { region_position: pass }
        source: The bow region ends 28 + 5 m from the stem at the UIWL, and 32 + 5 m at the LIWL
      - { under: fsicr, given: { <<: *ship, x_from_aft: 93 }, checks: { region_position: fail } }
      - { under: fsicr, given: { <<: *ship, height_above_base: 4.9 }, checks: { region_position: fail } }
      - { under: fsicr, given: { <<: *ship, region: stern, x_from_aft: 31 }, checks: { region_position: fail } }
      - { under: fsicr, given: { <<: *ship, region: stern, x_from_aft: 29 }, checks: { region_position: pass } }
      - { under: fsicr, given: { <<: *ship, region: bow, x_from_aft: 60 }, checks: { region_position: fail } }
      - { under: fsicr, for: plate, given: { <<: *ship, region: stem }, checks: { stem_position: fail } }
      - { given: { length: 125, region: rudder, x_from_aft: 120 }, checks: { region_position: fail } }
      - { given: { length: 125, region: midbody, x_from_aft: 120 }, checks: { region_position: fail } }
      - { given: { length: 125, region: stern, x_from_aft: 70 }, checks: { region_position: fail } }

  - id: region-level
    clause: Input check
    title: A Baltic region against the height
    text: Where the region along the hull is not known, the strengthening is taken to reach no further than at the stern.
    values:
      in_bow_region: { formula: given(x_from_aft) and from_stem < bow_region_least }
      in_midbody: { formula: given(x_from_aft) and from_stem < midbody_least }
      belt_top:
        title: Top of the ice belt
        unit: m
        formula: "ship.draught + (given(baltic_class) ? if_applicable(rulebook.belt_above, 0) : 0)"
      lowest_waterline: { for: ship, unit: m, formula: "given(lower_ice_draught) ? lower_ice_draught : given(waterlines) ? min_of(waterlines, draught) : draught" }
      belt_foot:
        title: Foot of the ice belt
        unit: m
        where:
          below:
            unit: m
            formula: >-
              in_bow_region or given(region) and one_of(region, "bow") ? rulebook.belt_below_bow
              : in_midbody or given(region) and region == "midbody" ? rulebook.belt_below_midbody : rulebook.belt_below_stern
        formula: "lowest_waterline - (given(baltic_class) ? if_applicable(below, 0) : 0)"
      strengthened_here:
        for: plate
        where:
          z: { unit: m, formula: height_above_base }
          upper_bow: given(service_speed) and given(x_from_aft) and if_applicable(z < ship.draught + rulebook.upper_bow_belt_top and from_stem < 0.2 * L, false)
          forefoot: given(baltic_class) and baltic_class == "IA Super" and given(x_from_aft) and from_stem < bow_least
        formula: "z > belt_foot ? z < belt_top or upper_bow : forefoot"
      framed_here:
        for: [frame, primary_member]
        where:
          above: { unit: m, formula: "in_bow_region and given(service_speed) ? rulebook.framing_above_bow : rulebook.framing_above_aft" }
          # IA Super bow framing has no figure: it is strengthened down to the tank top.
          below:
            unit: m
            formula: >-
              in_bow_region ? if_applicable(rulebook.framing_below_bow, rulebook.framing_below_midbody)
              : in_midbody ? rulebook.framing_below_midbody : rulebook.framing_below_stern
          # Framing may stop at a deck this far short.
          short: { unit: m, formula: "0.25" }
        formula: >-
          belt_foot < height_above_base < belt_top or given(baltic_class)
          and if_applicable(lowest_waterline - below + short < height_above_base < ship.draught + above - short, false)
    checks:
      region_height:
        for: plate
        title: Named region against the height
        fields: [region, height_above_base]
        alongside: [x_from_aft, ship.draught, lower_ice_draught]
        where:
          fits:
            cases:
              - { when: region == "unstrengthened", formula: not strengthened_here }
              - { when: region == "forefoot", formula: "height_above_base <= with(belt_foot, in_bow_region, true)" }
              - { when: region == "upper bow", formula: height_above_base >= belt_top }
              - formula: "true"
        holds: fits
        reason: At this height the shell is ice-strengthened, as part of another region than the one named.
      framing_height:
        for: [frame, primary_member]
        title: Unstrengthened framing against the height
        fields: [region, height_above_base]
        alongside: [x_from_aft, ship.draught, lower_ice_draught]
        when: region == "unstrengthened"
        holds: not framed_here
        reason: At this height the framing is ice-strengthened. Name its region.
    examples:
      - { under: fsicr, for: plate, given: &side { <<: *ship, x_from_aft: 60, region: unstrengthened, height_above_base: 7.8 }, checks: { region_height: fail } }
      - { under: fsicr, for: plate, given: { <<: *side, height_above_base: 8 }, checks: { region_height: pass }, source: The belt of IA ends 0.5 m over the UIWL }
      - { under: fsicr, for: plate, given: { <<: *side, height_above_base: 9, x_from_aft: 110, service_speed: 18 }, checks: { region_height: fail } }
      - { under: fsicr, for: plate, given: { <<: *side, height_above_base: 1, x_from_aft: 122, baltic_class: IA Super }, checks: { region_height: fail } }
      - { under: fsicr, for: plate, given: { <<: *side, region: forefoot, height_above_base: 4.1 }, checks: { region_height: fail } }
      - { under: fsicr, for: plate, given: { <<: *side, region: upper bow }, checks: { region_height: fail } }
      - { under: fsicr, for: plate, given: { <<: *side, region: midbody }, checks: { region_height: pass } }
      - { under: fsicr, for: frame, given: { <<: *side, height_above_base: 8.1 }, checks: { framing_height: fail } }
      - { under: fsicr, for: frame, given: { <<: *side, height_above_base: 8.5 }, checks: { framing_height: pass } }
      - { under: fsicr, given: { <<: *side, role: stringer, distance_to_belt: 1 }, checks: { stringer_distance: fail } }
      - { under: fsicr, given: { <<: *side, role: stringer, height_above_base: 8.9, distance_to_belt: 1 }, checks: { stringer_distance: pass } }

  - id: region-and-area
    clause: Input check
    title: A Baltic region against a polar area
    text: >-
      The two sets of boundaries differ, so only some pairs exclude each other. Where a position is given, it settles
      whether a bow intermediate member lies in the Baltic midbody.
    values:
      fits_region:
        cases:
          - { when: region == "unstrengthened", formula: given(height_above_base) or level > 0 }
          - { when: 'one_of(region, "midbody", "stern", "rudder")', formula: along > 1 or astern or along == 1 and region == "midbody" and given(x_from_aft) and has_ends }
          - formula: along < 3 or astern
    checks:
      region_area:
        title: Named region against the area
        fields: [region, area]
        holds: fits_region
        reason: &apart The region and the area lie in different parts of the hull. Correct one, or give the member's position.
      attached_region_area:
        for: [frame, primary_member]
        title: Region of the plate named against the area
        fields: [area, attached_plate]
        alongside: [attached_plate.region]
        when: not given(region) and given(attached_plate.region) and not given(attached_plate.area)
        holds: fits_region
        reason: *apart
      region_second_area:
        title: Named region against the second area
        fields: [region, adjacent_area]
        holds: with(fits_region, label, adjacent_area)
        reason: *apart
    examples:
      - { given: { region: midbody, area: BIi, adjacent_area: B }, checks: { region_area: fail, region_second_area: fail } }
      - { given: { region: bow, area: Mi, adjacent_area: BIi }, checks: { region_area: pass, region_second_area: pass } }
      - for: frame
        given: { area: B, attached_plate: P, plates: [{ id: P, region: stern }] }
        checks: { attached_region_area: fail }
      - for: frame
        given: { area: Si, attached_plate: P, plates: [{ id: P, region: stern }] }
        checks: { attached_region_area: pass }
      - { given: { region: bow, area: Si }, checks: { region_area: fail } }
      - { given: { region: unstrengthened, area: Mi }, checks: { region_area: fail } }
      - { given: { region: unstrengthened, area: Mb }, checks: { region_area: pass } }

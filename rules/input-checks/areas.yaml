format: 1
topic: inputs
for: [plate, frame, primary_member]
clauses:
  - id: area-boundaries
    clause: Input check
    title: Where the polar hull areas can end
    text: >-
      A boundary that the ship gives, or that its rulebook works out, is exact. Any other lies between bounds that hold
      for every ship, so a label is called wrong only where it must be.
    for: ship
    values:
      astern: { formula: icebreaking_astern or double_ended or given(stern_stations) and not given(icebreaking_astern) }
      bow_end:
        title: Aft boundary of the bow area, from the stem
        unit: m
        cases:
          - { when: given(bow_boundary), formula: bow_boundary }
          - { when: given(ten_degree_point), formula: rulebook.bow_area_end }
          - not_applicable: the boundary is not known
            assume: With no bow_boundary, named areas and stations are compared only with bounds that hold for every ship.
      bow_least:
        unit: m
        where:
          sampled: { unit: m, formula: "given(polar_class) and given(stations) ? min(max_of(stations, x_from_stem), 0.45 * L) : 0" }
        formula: >-
          if_applicable(bow_end, max(0.05 * L, sampled, given(stem_foot) ? stem_foot : 0, given(bow_length) ? bow_length / 2 : 0))
      shoulder_end:
        title: Aft boundary of the bow intermediate area, from the stem
        unit: m
        cases:
          - { when: given(bow_intermediate_boundary), formula: bow_intermediate_boundary }
          - { when: given(zero_degree_point), formula: rulebook.bow_intermediate_end }
          - not_applicable: the boundary is not known
      stern_end:
        title: Forward boundary of the stern area, from the aft end
        unit: m
        cases:
          - { when: given(stern_boundary), formula: stern_boundary }
          - { when: given(greatest_breadth_point), formula: rulebook.stern_area_end }
          - not_applicable: the boundary is not known
      stern_least: { unit: m, formula: "if_applicable(stern_end, 0.05 * L)" }
      aft_shoulder_end:
        title: Forward boundary of the aft bow intermediate area, from the aft end
        unit: m
        cases:
          - { when: given(aft_intermediate_boundary), formula: aft_intermediate_boundary }
          - when: given(bow_boundary) and given(bow_intermediate_boundary) and given(stern_boundary)
            formula: if_applicable(rulebook.aft_intermediate_end, 0)
          - formula: "0"
    examples:
      - given: { length: 120, stem_foot: 17, ten_degree_point: 30, zero_degree_point: 40, greatest_breadth_point: 40 }
        under: classnk
        expect: { bow_end: 30, shoulder_end: 44.8, stern_end: 28 }
        source: 40 + 0.04 × 120, and 0.7 × 40
      - { given: { length: 120, stem_foot: 17 }, expect: { bow_least: 17, stern_least: 6, aft_shoulder_end: 0 } }
      - { given: { aft_intermediate_boundary: 40 }, expect: { aft_shoulder_end: 40 } }

  - id: area-along
    clause: Input check
    title: A polar area against the position along the hull
    text: The aft end of a ship that runs astern may be labelled as stern or as bow, since it is both.
    values:
      label:
        title: The area named, or else the one that the rulebook finds
        formula: "given(area) or not given(x_from_aft) ? area : if_applicable(rulebook.located_area, rulebook.own_area)"
      along: { title: "0 bow, 1 bow intermediate, 2 midbody, 3 stern", formula: 'area_parts(label, "along")' }
      fits_along:
        where:
          d: { title: Distance aft of the stem, unit: m, formula: L - x_from_aft }
          leading_aft: astern and x_from_aft <= L / 2
        cases:
          - when: along == 0
            formula: leading_aft or d <= if_applicable(bow_end, if_applicable(shoulder_end, L / 2))
          - when: along == 1
            formula: x_from_aft >= stern_least and (leading_aft or bow_least <= d <= if_applicable(shoulder_end, L))
          - when: along == 2
            formula: >-
              d >= if_applicable(shoulder_end, bow_least) and x_from_aft >= stern_least
              and not (astern and x_from_aft < aft_shoulder_end)
          - formula: x_from_aft <= if_applicable(stern_end, L / 2)
    checks:
      area_position:
        title: Named area against the position
        fields: [area, x_from_aft]
        alongside: [adjacent_area, length, bow_boundary, bow_intermediate_boundary, stern_boundary, aft_intermediate_boundary]
        holds: fits_along or given(adjacent_area) and with(fits_along, label, adjacent_area)
        reason: This position lies in another part of the hull. Correct one, or give adjacent_area if the member crosses into it.
    examples:
      - { from: hull-with-boundaries, given: { area: B, x_from_aft: 94 }, checks: { area_position: pass } }
      - { from: hull-with-boundaries, given: { area: B, x_from_aft: 93 }, checks: { area_position: fail } }
      - { from: hull-with-boundaries, given: { area: BIl, x_from_aft: 80 }, checks: { area_position: pass } }
      - { from: hull-with-boundaries, given: { area: Mi, x_from_aft: 80 }, checks: { area_position: fail } }
      - { from: hull-with-boundaries, given: { area: Mi, adjacent_area: BIi, x_from_aft: 80 }, checks: { area_position: pass } }
      - { from: hull-with-boundaries, given: { area: Mi, adjacent_area: Ml, x_from_aft: 118 }, checks: { area_position: fail } }
      - { from: hull-with-boundaries, given: { area: Si, x_from_aft: 23 }, checks: { area_position: fail } }
      - { given: { length: 120, area: Mi, x_from_aft: 118 }, checks: { area_position: fail }, source: No bow is 2 m long }
      - { from: icebreaking-bow, given: { area: Mi, x_from_aft: 100 }, checks: { area_position: fail }, source: A bow station lies further aft }
      - { given: { length: 120, area: Mi, x_from_aft: 90 }, checks: { area_position: pass } }
      - { from: hull-with-boundaries, given: { icebreaking_astern: true, area: B, x_from_aft: 3 }, checks: { area_position: pass } }
      - { from: hull-with-boundaries, given: { icebreaking_astern: true, area: BIi, x_from_aft: 3 }, checks: { area_position: fail } }
      - { from: hull-with-boundaries, given: { icebreaking_astern: true, area: Mi, x_from_aft: 3 }, checks: { area_position: fail } }
      - from: hull-with-boundaries
        under: bv
        given: { double_ended: true, area: Mi, x_from_aft: 26 }
        checks: { area_position: fail }

  - id: area-level
    clause: Input check
    title: A polar area against the height and the slope of the shell
    text: A member reaches some way from the point that is given, so an icebelt label may stand a little under the belt.
    values:
      level: { title: "0 icebelt, 1 lower, 2 bottom", formula: 'area_parts(label, "level")' }
      belt_reach:
        for: ship
        title: Most that the icebelt is taken to reach under the lower ice waterline
        unit: m
        formula: "given(icebelt_depth) ? max(icebelt_depth, 1.5) : 1.5"
      fits_height:
        where:
          z: { unit: m, formula: height_above_base }
          # The bottom slopes at less than 7°, outwards and towards the ends.
          longest: { unit: m, formula: "has_length ? L : 400" }
          run: { unit: m, formula: "(given(breadth) ? breadth : min(longest / 2, 70)) / 2 + (along == 2 ? 0.05 : 0.3) * longest" }
        cases:
          - { when: along == 0, formula: "true" }
          - { when: level == 0, formula: not given(lower_ice_draught) or z >= lower_ice_draught - belt_reach - 1.5 }
          - { when: level == 2 and z > run * tan(7), formula: "false" }
          - { when: 'given(draught) and z >= draught - (given(icebelt_depth) ? icebelt_depth : belt_reach)', formula: "false" }
          # The keel needs no waterline to be known as bottom.
          - { when: not given(lower_ice_draught) and z == 0, formula: "true" }
          - { when: not given(icebelt_depth) and z >= lower_ice_draught - belt_reach, formula: "false" }
          - formula: not if_applicable(rulebook.in_icebelt, given(icebelt_depth) and z >= lower_ice_draught - icebelt_depth)
      fits_slope: { formula: along == 0 or level < 2 or shell_inclination <= 7 }
      fits_all:
        formula: >-
          (not given(x_from_aft) or fits_along) and (not given(height_above_base) or fits_height)
          and (not given(shell_inclination) or fits_slope)
    checks:
      area_height:
        title: Named area against the height
        fields: [area, height_above_base]
        alongside: [adjacent_area, ship.draught, lower_ice_draught, icebelt_depth]
        holds: fits_height or given(adjacent_area) and with(fits_height, label, adjacent_area)
        reason: This height lies at another level of the hull. Correct one, or give adjacent_area if the member crosses into it.
      area_slope:
        title: Named area against the slope of the shell
        fields: [area, shell_inclination]
        alongside: [adjacent_area]
        holds: fits_slope or given(adjacent_area) and with(fits_slope, label, adjacent_area)
        reason: A bottom area ends where the shell slopes at 7°.
      two_areas_position:
        title: Both named areas against the position
        fields: [area, adjacent_area, x_from_aft]
        alongside: [height_above_base, shell_inclination]
        when: fits_along != with(fits_along, label, adjacent_area)
        holds: fits_all or with(fits_all, label, adjacent_area)
        reason: The position lies in neither area. Name the one that it lies in.
    examples:
      - { from: hull-with-boundaries, given: { area: B, height_above_base: 0 }, checks: { area_height: pass } }
      - { from: hull-with-boundaries, given: { area: Mi, height_above_base: 4 }, checks: { area_height: pass } }
      - { from: hull-with-boundaries, given: { area: Mi, height_above_base: 0 }, checks: { area_height: fail } }
      - { from: hull-with-boundaries, given: { area: Ml, height_above_base: 6 }, checks: { area_height: fail } }
      - { from: hull-with-boundaries, given: { area: Ml, adjacent_area: Mi, height_above_base: 6 }, checks: { area_height: pass } }
      - { from: hull-with-boundaries, under: bv, given: { area: Ml, height_above_base: 5 }, checks: { area_height: fail } }
      - { from: hull-with-boundaries, under: bv, given: { area: Ml, height_above_base: 5, icebelt_depth: 0.8 }, checks: { area_height: pass } }
      - { from: hull-with-boundaries, under: classnk, given: { area: Ml, height_above_base: 4.5, icebelt_depth: 0.8 }, checks: { area_height: fail } }
      - { from: hull-with-boundaries, under: classnk, given: { area: Ml, height_above_base: 4.4 }, checks: { area_height: pass } }
      - { from: hull-with-boundaries, given: { breadth: 20, area: Mb, height_above_base: 2.1 }, checks: { area_height: fail } }
      - { given: { area: Mb, height_above_base: 7 }, checks: { area_height: fail } }
      - { given: { draught: 7, area: Sl, height_above_base: 6 }, checks: { area_height: fail } }
      - { given: { area: Sb, height_above_base: 0, shell_inclination: 40 }, checks: { area_height: pass, area_slope: fail } }
      - from: hull-with-boundaries
        given: { area: Mi, adjacent_area: BIl, x_from_aft: 76, height_above_base: 7 }
        checks: { area_position: pass, area_height: pass, two_areas_position: fail }
        source: The member lies in BIi

  - id: neighbours
    clause: Input check
    title: A second area is a neighbour of the first
    checks:
      area_neighbours:
        title: Second area against the first
        fields: [adjacent_area]
        alongside: [area, x_from_aft, height_above_base]
        when: given(area) or given(x_from_aft)
        where:
          other: area_parts(adjacent_area, "along")
          fore: min(along, other)
          aft: max(along, other)
          touch:
            cases:
              - { when: aft - fore <= 1, formula: "true" }
              # Aft, such a ship has a second bow and bow intermediate area.
              - { when: astern, formula: "true" }
              - { when: fore == 0 and aft == 2, formula: "if_applicable(bow_end >= shoulder_end, false)" }
              - formula: fore == 1 and if_applicable(shoulder_end + stern_end >= L, false)
          no_lower_area: given(lower_ice_draught) and lower_ice_draught <= belt_reach + 1
        holds: touch and (fore == 0 or abs(level - area_parts(adjacent_area, "level")) <= 1 or no_lower_area)
        reason: These two areas do not meet. List the member once for each boundary that it crosses.
    examples:
      - { given: { area: B, adjacent_area: BIb }, checks: { area_neighbours: pass } }
      - { given: { area: Mi, adjacent_area: Sl }, checks: { area_neighbours: pass } }
      - { given: { area: Mb, adjacent_area: Mi }, checks: { area_neighbours: fail } }
      - { given: { area: Mb, adjacent_area: Mi, lower_ice_draught: 2 }, checks: { area_neighbours: pass } }
      - { given: { area: Mi, adjacent_area: B }, checks: { area_neighbours: fail } }
      - { given: { area: Si, adjacent_area: BIi }, checks: { area_neighbours: fail } }
      - { given: { area: Si, adjacent_area: BIi, double_ended: true }, checks: { area_neighbours: pass } }

  - id: near-boundary
    clause: Input check
    title: A member that is placed by one point, near a boundary
    text: One point does not tell where a member ends, so the result says that it is taken not to cross.
    checks:
      boundary_unsaid:
        title: A member that may cross into another area
        fields: [x_from_aft, span, ship.polar_class]
        alongside: [height_above_base]
        when: >-
          not given(area) and not given(adjacent_area)
          and (level > 0 and runs_upwards and given(height_above_base) and with(label, height_above_base, height_above_base + span / 2) != label
          or runs_along and (with(along, x_from_aft, x_from_aft + span / 2) != along or with(along, x_from_aft, x_from_aft - span / 2) != along))
        where:
          said:
            formula: "true"
            assume: A member whose position is within half its span of another area is taken not to cross into it. Give adjacent_area if it does.
        holds: said
    examples:
      - from: hull-with-boundaries
        under: classnk
        for: frame
        given: &near { polar_class: PC5, framing_angle: 90, span: 2, x_from_aft: 60, height_above_base: 4, shell_inclination: 80 }
        checks: { boundary_unsaid: pass }
        source: The icebelt starts 4.5 m over the baseline
      - { from: hull-with-boundaries, under: classnk, for: frame, given: { <<: *near, span: 0.8 }, checks: { boundary_unsaid: not-applicable } }
      - from: hull-with-boundaries
        under: bv
        for: frame
        given: { <<: *near, framing_angle: 0, x_from_aft: 74.5, height_above_base: 7 }
        checks: { boundary_unsaid: pass }
        source: The bow intermediate area starts 75 m from the aft end

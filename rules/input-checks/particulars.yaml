# The bounds are wide on purpose: they catch a slipped decimal point or unit, and pass any hull that floats.
format: 1
topic: inputs
clauses:
  - id: fullness
    clause: Input check
    title: Displacement and waterplane against the dimensions
    values:
      has_length: { formula: given(length) or given(length_pp) or given(rule_length) or given(waterline_length) }
      L:
        title: Whichever length is given
        symbol: L_hull
        unit: m
        cases:
          - { when: given(length) or not has_length, formula: length }
          - { when: given(length_pp), formula: length_pp }
          - { when: given(rule_length), formula: rule_length }
          - formula: waterline_length
    checks:
      block_coefficient:
        title: Block coefficient
        fields: [displacement, breadth, draught]
        alongside: [length, length_pp, rule_length, waterline_length]
        when: has_length
        where:
          density: { unit: t/m³, formula: "1.025" }
          C_B: displacement / (density * L * breadth * draught)
        actual: C_B
        holds: 0.25 <= C_B <= 1.05
        reason: A hull's block coefficient lies between 0.25 and 1.05. Look for a wrong unit, or a point that stands for thousands.
      displacement_for_length:
        title: Displacement against the length
        fields: [displacement]
        alongside: [length, length_pp, rule_length, waterline_length]
        when: has_length and not (given(breadth) and given(draught))
        where:
          least: { unit: t/m³, formula: "0.0005" }
          most: { unit: t/m³, formula: "0.1" }
        holds: least <= displacement / L^3 <= most
        reason: No ship of this length has this displacement. Look for a wrong unit, or a point that stands for thousands.
      waterplane_coefficient:
        title: Waterplane coefficient
        fields: [waterplane_area, breadth]
        alongside: [length, length_pp, rule_length, waterline_length]
        when: has_length
        where: { C_WP: waterplane_area / (L * breadth) }
        actual: C_WP
        holds: 0.5 <= C_WP <= 1.1
        reason: A waterplane fills between half and all of its length times its breadth.
    examples:
      - { given: { length: 180, breadth: 32, draught: 11, displacement: 52.5 }, checks: { block_coefficient: fail } }
      - { given: { length_pp: 180, breadth: 32, draught: 11, displacement: 52500 }, checks: { block_coefficient: pass } }
      - { given: { length: 180, breadth: 32, draught: 11, displacement: 70000 }, checks: { block_coefficient: fail } }
      - { given: { rule_length: 180, displacement: 52.5 }, checks: { displacement_for_length: fail } }
      - { given: { waterline_length: 180, displacement: 52500 }, checks: { displacement_for_length: pass } }
      - { given: { length: 180, displacement: 52.5 }, checks: { displacement_for_length: fail } }
      - { given: { length: 20, displacement: 400 }, checks: { displacement_for_length: pass }, source: A tug }
      - { given: { length: 120, breadth: 20, waterplane_area: 220 }, checks: { waterplane_coefficient: fail } }
      - { given: { length: 120, breadth: 20, waterplane_area: 2200 }, checks: { waterplane_coefficient: pass } }

  - id: dimensions-agree
    clause: Input check
    title: One hull's lengths and breadths
    checks:
      length_pp_agrees:
        title: Length between perpendiculars against the length
        fields: [length_pp, length]
        holds: 0.8 <= length_pp / length <= 1.2
        reason: &lengths The lengths of one hull lie within a fifth of each other.
      rule_length_agrees:
        title: Rule length against the length
        fields: [rule_length]
        alongside: [length, length_pp]
        holds: 0.8 <= rule_length / L <= 1.2
        reason: *lengths
      waterline_length_agrees:
        title: Length of the waterline against the length
        fields: [waterline_length]
        alongside: [length, length_pp, rule_length]
        holds: 0.8 <= waterline_length / L <= 1.2
        reason: *lengths
      breadths_agree:
        title: Moulded breadth against the breadth
        fields: [moulded_breadth, breadth]
        holds: 0.8 <= moulded_breadth / breadth <= 1.3
        reason: The moulded breadth lies near that at the upper ice waterline.
    examples:
      - given: { length: 120, length_pp: 12, rule_length: 12, waterline_length: 210, breadth: 20, moulded_breadth: 2 }
        checks: { length_pp_agrees: fail, rule_length_agrees: fail, waterline_length_agrees: fail, breadths_agree: fail }
      - given: { length: 120, length_pp: 114, rule_length: 119, waterline_length: 124, breadth: 20, moulded_breadth: 21 }
        checks: { length_pp_agrees: pass, rule_length_agrees: pass, waterline_length_agrees: pass, breadths_agree: pass }

  - id: draught-order
    clause: Input check
    title: Order of the draughts
    text: The draughts at the ends may differ from those amidships by the trim.
    values:
      trim: { title: Most that an end lies deeper than amidships, unit: m, formula: 0.5 * draught }
    checks:
      draught_order:
        title: Lower ice waterline against the upper
        fields: [lower_ice_draught, draught]
        holds: lower_ice_draught <= draught
        reason: The lower ice waterline lies above the upper.
      forward_draught_order:
        title: Least draught forward against the upper ice waterline
        fields: [forward_ice_draught, draught]
        alongside: [fore_draught]
        holds: "forward_ice_draught <= (given(fore_draught) ? fore_draught : draught)"
        reason: The least draught forward is more than the greatest.
      fore_draught_agrees:
        title: Greatest fore draught against the upper ice waterline
        fields: [fore_draught, draught]
        holds: abs(fore_draught - draught) <= trim
        reason: No trim makes the two differ by half.
    examples:
      - given: { draught: 6, lower_ice_draught: 7, forward_ice_draught: 6.5, propeller_draught: 11 }
        checks: { draught_order: fail, forward_draught_order: fail, propeller_draught_agrees: fail }
      - given: { draught: 7.4, lower_ice_draught: 4.9, forward_ice_draught: 4, propeller_draught: 5.8, fore_draught: 7.6 }
        checks: { draught_order: pass, forward_draught_order: pass, propeller_draught_agrees: pass, fore_draught_agrees: pass }
      - { given: { draught: 7.4, fore_draught: 0.74 }, checks: { fore_draught_agrees: fail } }

  - id: boundary-order
    clause: Input check
    title: Order of the boundaries
    checks:
      boundary_order:
        title: Bow boundary against the bow intermediate boundary
        fields: [bow_boundary, bow_intermediate_boundary]
        holds: bow_boundary <= bow_intermediate_boundary
        reason: The bow intermediate area ends aft of the bow area. Both are measured from the stem.
      boundaries_fit:
        title: Bow and stern areas against the length
        fields: [bow_boundary, stern_boundary, length]
        holds: bow_boundary + stern_boundary <= length
        reason: The bow and stern areas overlap. One is measured from the stem, and the other from the aft end.
      within_hull:
        for: [plate, frame, primary_member, exposed_part, section, equipment]
        title: Position against the length
        fields: [x_from_aft]
        alongside: [length, length_pp, rule_length, waterline_length]
        when: has_length
        holds: -0.2 * L <= x_from_aft <= 1.2 * L
        reason: This lies beyond the ends of the ship.
    examples:
      - given: { length: 120, bow_boundary: 94, bow_intermediate_boundary: 75, stern_boundary: 30 }
        checks: { boundary_order: fail, boundaries_fit: fail }
      - { from: hull-with-boundaries, checks: { boundary_order: pass, boundaries_fit: pass } }
      - { for: section, given: { length: 120, x_from_aft: 160 }, checks: { within_hull: fail } }
      - { for: plate, given: { length: 120, x_from_aft: 126 }, checks: { within_hull: pass }, source: On a bulb }

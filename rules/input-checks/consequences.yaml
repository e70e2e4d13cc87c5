# Values that the formulas under `follows` in the vocabulary share, and the worked examples of those formulas.
format: 1
topic: inputs
clauses:
  - id: frames-nearby
    clause: Input check
    title: The listed frames in a member's part of the hull
    text: >-
      A stringer is crossed by the transverse frames of its area or region, and a web frame by the longitudinals. A deck or
      bulkhead in place of a frame lies beside the frames of its plate, or else beside those that run in its direction.
    for: [frame, primary_member]
    values:
      place: { title: Hull area or region, formula: rulebook.hull_area }
      is_profile: { for: frame, formula: not (given(plate_in_lieu) and plate_in_lieu) }
      runs_level: { for: frame, formula: framing_angle <= 20 }
      highest_adjacent_frame:
        for: frame
        unit: mm
        where:
          in_region:
            unit: mm
            cases:
              - { when: runs_level, formula: "max_of(frames, web_height, is_profile and runs_level, place)" }
              - formula: max_of(frames, web_height, is_profile and not runs_level, place)
        formula: if_applicable(max_of(frames, web_height, is_profile, attached_plate), in_region)
      lowest_adjacent_frame:
        for: frame
        unit: mm
        where:
          in_region:
            unit: mm
            cases:
              - { when: runs_level, formula: "min_of(frames, web_height, is_profile and runs_level, place)" }
              - formula: min_of(frames, web_height, is_profile and not runs_level, place)
        formula: if_applicable(min_of(frames, web_height, is_profile, attached_plate), in_region)
      profile_depth:
        for: frame
        title: Height with the flange
        unit: mm
        formula: 'profile == "flat" ? web_height : web_height + flange_thickness'
      least_frame_spacing:
        for: ship
        unit: m
        formula: "given(frames) ? if_applicable(min_of(frames, spacing, given(spacing) or given(attached_plate.spacing)), 0) : 0"
      highest_crossing_frame:
        for: primary_member
        unit: mm
        cases:
          - { when: role == "stringer", formula: "max_of(frames, profile_depth, is_profile and runs_upwards, place)" }
          - formula: max_of(frames, profile_depth, is_profile and runs_along, place)
      lowest_crossing_frame:
        for: primary_member
        unit: mm
        cases:
          - { when: role == "stringer", formula: "min_of(frames, profile_depth, is_profile and runs_upwards, place)" }
          - formula: min_of(frames, profile_depth, is_profile and runs_along, place)
      open_slot_depth:
        for: primary_member
        unit: mm
        formula: "given(penetrating_frame_height) and not (given(slots_closed) and slots_closed) ? penetrating_frame_height : 0"
    examples:
      - under: fsicr
        for: primary_member
        given: &framed
          role: web frame
          region: midbody
          frames:
            - { id: A, region: midbody, framing_angle: 0, spacing: 0.4, span: 2.1, profile: T 200x11+60x12 }
            - { id: B, region: midbody, framing_angle: 0, spacing: 0.4, span: 2.4, profile: HP 240x10 }
            - { id: C, region: midbody, framing_angle: 90, spacing: 0.35, profile: FB 300x20 }
            - { id: D, region: bow, framing_angle: 0, spacing: 0.4, span: 1, profile: FB 400x25 }
        expect: { penetrating_frame_height: 240 }
      - { under: fsicr, for: primary_member, given: { <<: *framed, role: stringer }, expect: { penetrating_frame_height: 300 } }
      - { under: fsicr, for: primary_member, given: { <<: *framed, region: stern }, expect: { penetrating_frame_height: 0 } }
      - { under: fsicr, for: primary_member, given: { <<: *framed, slots_closed: true }, expect: { penetrating_frame_height: 0 } }
      - { under: fsicr, for: primary_member, given: { <<: *framed, penetrating_frame_height: 212 }, checks: { slot_depth: pass } }
      - { under: fsicr, for: primary_member, given: { <<: *framed, penetrating_frame_height: 150 }, checks: { slot_depth: fail } }
      - under: fsicr
        for: primary_member
        given: { <<: *framed, baltic_class: IA, web_frame_spacing: 0.8, span: 0.42, effective_breadth: 0.7 }
        checks: { web_frames_apart: fail, primary_member_span: fail, effective_breadth_possible: fail }
      - under: fsicr
        for: primary_member
        given: { <<: *framed, baltic_class: IA, web_frame_spacing: 2.1, span: 4.2, effective_breadth: 0.7 }
        checks: { web_frames_apart: pass, primary_member_span: pass, effective_breadth_possible: pass }
      - under: bv
        for: primary_member
        given:
          { polar_class: PC5, role: web frame, area: Mi, web_stiffener_spacing: 0.5,
            frames: [{ id: A, area: Mi, framing_angle: 0, profile: FB 200x15 }, { id: B, area: Mi, framing_angle: 0, profile: FB 240x18 }] }
        expect: { penetrating_frame_height: 200 }
      - { under: fsicr, for: primary_member, given: { <<: *framed, role: stringer, penetrating_frame_height: 200 }, checks: { slot_depth: fail } }
      # The first frame of each list is the deck or bulkhead.
      - under: fsicr
        for: frame
        given:
          frames:
            - &deck { id: X, plate_in_lieu: true, region: bow, framing_angle: 0 }
            - &low { id: A, region: bow, framing_angle: 0, web_height: 200 }
            - &high { id: B, region: bow, framing_angle: 0, web_height: 260 }
            - &upright { id: C, region: bow, framing_angle: 90, web_height: 340 }
        expect: { web_height: 260 }
      - { under: fsicr, for: frame, given: { frames: [{ <<: *deck, framing_angle: 90 }, *high, *upright] }, expect: { web_height: 340 } }
      - { under: fsicr, for: frame, given: { frames: [{ <<: *deck, web_height: 200 }, *low, *high] }, checks: { in_lieu_height: pass } }
      - under: fsicr
        for: frame
        given: { frames: [{ <<: *deck, framing_angle: 90, web_height: 200 }, *low, *upright] }
        checks: { in_lieu_height: fail }
      - { given: { role: stringer, spacing: 2.4, adjacent_stringer_distance: 0.24 }, checks: { stringers_apart: fail } }
      - { for: frame, given: { attached_plate: P, plates: [{ id: P, region: rudder }] }, expect: { region: rudder } }
      - { for: frame, given: { region: stern, attached_plate: P, plates: [{ id: P, region: rudder }] }, checks: { attached_plate_region: fail } }

  - id: frame-slots
    clause: Input check
    title: Slots in a frame
    text: The rules take no slots from the shear area of an ordinary frame.
    for: frame
    values:
      open_slot_depth: { unit: mm, formula: "0" }

  - id: baltic-zones
    clause: Input check
    title: How far the Baltic strengthening reaches at a member
    text: The framing of an IA Super bow is strengthened down to the tank top, which lies no higher than the limit amidships.
    values:
      framing_zone_top:
        for: frame
        unit: m
        formula: 'ship.draught + (place == "bow" and given(service_speed) ? rulebook.framing_above_bow : rulebook.framing_above_aft)'
      framing_zone_foot:
        for: frame
        unit: m
        cases:
          - { when: place == "bow", formula: "lowest_waterline - if_applicable(rulebook.framing_below_bow, rulebook.framing_below_midbody)" }
          - { when: place == "midbody", formula: lowest_waterline - rulebook.framing_below_midbody }
          - formula: lowest_waterline - rulebook.framing_below_stern
      stringer_belt_top:
        for: primary_member
        unit: m
        cases:
          - when: place == "bow" and given(service_speed) and (not given(x_from_aft) or from_stem < 0.2 * L)
            formula: if_applicable(ship.draught + rulebook.upper_bow_belt_top, belt_top)
          - formula: belt_top
    examples:
      - under: fsicr
        given: &stringer
          { baltic_class: IA Super, ship.draught: 7.4, lower_ice_draught: 4.9, role: stringer, region: midbody,
            height_above_base: 3, adjacent_stringer_distance: 2 }
        expect: { distance_to_belt: 0.7 }
        source: The belt ends at 4.9 − 1.2 m
      - { under: fsicr, given: { <<: *stringer, region: bow, height_above_base: 9, service_speed: 19 }, expect: { distance_to_belt: 0 } }
      - { under: fsicr, given: { <<: *stringer, region: rudder, distance_to_belt: 0.7 }, checks: { stringer_distance: fail } }
      - under: fsicr
        for: frame
        given: &low-frame
          { baltic_class: IA, ship.draught: 7.4, lower_ice_draught: 4.9, region: midbody, span: 2.4, height_above_base: 4.1,
            span_in_ice_zone: 0.3 }
        checks: { ice_zone_span: fail }
        source: The zone starts at 4.9 − 1.3 m amidships, and at 4.9 − 1.0 m at the stern
      - { under: fsicr, for: frame, given: { <<: *low-frame, region: stern }, checks: { ice_zone_span: pass } }
      - { for: plate, given: &stem { vertical_support_spacing: 0.6, bracket_spacing: 0.5 }, expect: { spacing: 0.5 } }
      - { for: plate, given: { <<: *stem, spacing: 0.35 }, checks: { stem_plate_spacing: fail } }
      - for: plate
        given: { <<: *stem, spacing: 0.35, framing_angle: 90, vertical_support_spacing: 2.4 }
        checks: { stem_plate_spacing: not-applicable, stem_vertical_supports: fail }

  - id: propulsion-consequences
    clause: Input check
    title: What the propulsion lines and the waterlines say of the machinery
    text: >-
      The lower ice waterline joins the lowest points of all the waterlines in ice. Aft, it therefore lies no deeper than
      the straight line through its draughts forward and amidships.
    values:
      line_power: { for: propulsion_line, title: Power of one line, unit: kW, formula: 2 * pi * nominal_speed * nominal_torque }
      must_reverse:
        for: propulsion_line
        formula: 'given(direct_two_stroke) and direct_two_stroke and (given(propeller_type) ? propeller_type : ship.propeller_type) == "fixed"'
      greatest_aft_draught:
        title: Greatest draught aft at the lower ice waterline
        unit: m
        cases:
          - when: given(forward_ice_draught) and (given(lower_ice_draught) or given(waterlines))
            formula: 2 * lowest_waterline - forward_ice_draught
          - { when: given(draught), formula: "(given(lower_ice_draught) ? lower_ice_draught : draught) + trim" }
          - not_applicable: the trim is not known
    examples:
      - for: ship
        given: &twin-screw { propellers: 2, propulsion_lines: [{ id: L, nominal_speed: 2, nominal_torque: 430 }] }
        expect: { engine_output: 10807 }
        source: 2 × 2π × 2 × 430
      - { for: ship, given: { <<: *twin-screw, engine_output: 5400 }, checks: { output_of_lines: fail } }
      - { for: ship, given: { <<: *twin-screw, engine_output: 5400, double_ended: true }, checks: { output_of_lines: pass } }
      - { for: ship, given: { <<: *twin-screw, double_ended: true }, expect: { engine_output: 5403.5 } }
      - { given: { propellers: 1, side_propellers: true }, checks: { screws_agree: fail } }
      - { for: propulsion_line, given: { propellers: 2, engine_output: 10807, nominal_speed: 2 }, expect: { nominal_torque: 430 } }
      - given: &direct { propeller_type: fixed, propulsion_lines: [{ id: L, direct_two_stroke: true }] }
        expect: { reversing_engine: true }
      - { given: { <<: *direct, reversing_engine: false }, checks: { engine_reverses: fail } }
      - { given: { <<: *direct, reversing_engine: false, propeller_type: controllable }, checks: { engine_reverses: not-applicable } }
      - for: ship
        given: &trimmed { draught: 7.4, lower_ice_draught: 4.9, forward_ice_draught: 4, propeller_draught: 6.2 }
        checks: { propeller_draught_agrees: fail }
        source: 2 × 4.9 − 4.0 = 5.8 m
      - { for: ship, given: { <<: *trimmed, forward_ice_draught: null }, checks: { propeller_draught_agrees: pass } }
      - { for: propulsion_line, given: *trimmed, checks: { propeller_draught_agrees: fail } }
      - given: { hull_form_unknown: true, waterlines: [{ id: U, bow_waterline_area: 385, parallel_length: 72, waterline_angle: 26, buttock_angle: 55 }] }
        checks: { hull_form_known: fail }
      - given: { rudder_plate_thickness: 25, plates: [{ id: R, region: rudder, thickness: 16 }] }
        checks: { rudder_plate_listed: fail }
      - given: { pollutant_separation: 0.9, oil_tanks: [{ id: T, contents: cargo oil, shell_distance: 0.2 }] }
        checks: { pollutant_listed: fail }

  - id: steering-pressures
    clause: Input check
    title: The pressures and torques of a steering gear
    checks:
      safety_valve_order:
        title: Safety valves against the design pressure
        fields: [safety_valve_pressure, actuator_design_pressure]
        holds: safety_valve_pressure <= actuator_design_pressure
        reason: Safety valves open at or below the pressure for which the actuator is designed.
      relief_pressure_possible:
        title: Peak pressure of the fast relief against the safety valves
        fields: [fast_relief_pressure, safety_valve_pressure]
        holds: fast_relief_pressure >= safety_valve_pressure / 2
        reason: A relief that opens this early could not hold the rudder. 1 MPa is 10 bar.
      rudder_torque_possible:
        title: Open-water torque against the holding torque
        fields: [open_water_rudder_torque, actuator_holding_torque]
        holds: actuator_holding_torque <= 15 * open_water_rudder_torque
        reason: No actuator is this much stronger than its rudder needs in open water. Give both torques in kN·m.
    examples:
      - given: &gear
          { actuator_working_pressure: 190, actuator_design_pressure: 260, safety_valve_pressure: 210, fast_relief_pressure: 232,
            open_water_rudder_torque: 280, actuator_holding_torque: 950 }
        checks: { working_pressure_possible: pass, safety_valve_order: pass, relief_pressure_possible: pass, rudder_torque_possible: pass }
      - given: { <<: *gear, actuator_working_pressure: 19, actuator_design_pressure: 200, fast_relief_pressure: 23.2, open_water_rudder_torque: 28 }
        checks: { working_pressure_possible: fail, safety_valve_order: fail, relief_pressure_possible: fail, rudder_torque_possible: fail }

format: 1
subjects:
  waterline: { list: waterlines, title: Ice waterlines, needed: true, samples: [{ draught: 7.65 }, { draught: 6 }] }
  ice_belt: { list: ice_belts, title: Extents of the ice strengthening }
  thruster_ridge: { list: thruster_ridges, title: Thruster ridge loads }
inputs:
  ship:
    forward_ice_draught: { title: Least draught forward in ice, unit: m, range: [0.1, 35], sample: 4.5 }
    propellers: { title: Number of propellers, type: integer, range: [1, 8], sample: 1 }
    propeller_type:
      title: Propeller pitch
      type: choice
      choices: [controllable, fixed]
      words: { CP: controllable, CPP: controllable, FP: fixed, FPP: fixed }
      sample: controllable
      follows: { from: controllable_pitch, formula: 'controllable_pitch ? "controllable" : "fixed"' }
    electric_or_hydraulic_drive:
      title: Electric or hydraulic propulsion machinery
      type: boolean
      default: false
      follows:
        from: propulsion_lines.drive
        formula: any_of(propulsion_lines, one_of(drive, "electric", "other"))
        bound: true
        typed: at_most
        check: ship_drive_listed
        reason: Every line is driven by a diesel or a turbine.
      if_stale: left out
    propeller_diameter: { title: Propeller diameter, symbol: D_P, unit: m, range: [0.3, 15], sample: 4.4 }
    propeller_clearance:
      { title: Least distance from a propeller to the hull or stern frame, unit: m, range: [0, 10], sample: 0.9 }
    approved_propulsion_factor:
      { title: Factor K_e approved from model tests or finer calculation, symbol: K_e, range: [0.3, 5],
        depends_on: [propellers, propeller_type, propeller_diameter, electric_or_hydraulic_drive], if_stale: left out }
    hull_form_unknown:
      title: The bow's form parameters cannot be had for this existing ship
      type: boolean
      default: false
      follows:
        from: waterlines.bow_waterline_area
        depends_on: []
        formula: not all_of(waterlines, given(bow_waterline_area) and given(parallel_length) and given(waterline_angle) and given(buttock_angle))
        bound: true
        typed: at_most
        check: hull_form_known
        reason: The waterlines give the form parameters of the bow.

  waterline:
    draught: { title: Draught amidships, symbol: T, unit: m, range: [0.3, 35], sample: 7.65 }
    bow_length: { title: Length of the bow, symbol: L_BOW, unit: m, range: [0.5, 250], sample: 28 }
    parallel_length: { title: Length of the parallel midbody, symbol: L_PAR, unit: m, range: [0, 450], sample: 65 }
    bow_waterline_area: { title: Waterplane area of the bow, symbol: A_wf, unit: m², range: [1, 15000], sample: 400 }
    waterline_angle: { title: Waterline angle at B/4, symbol: α, unit: deg, range: [1, 90], sample: 24 }
    stem_angle: { title: "Rake of the stem, from the horizontal", symbol: φ_1, unit: deg, range: [1, 135], sample: 30 }
    buttock_angle: { title: "Rake of the bow at B/4, from the horizontal", symbol: φ_2, unit: deg, range: [1, 90], sample: 30 }
    approved_channel_resistance:
      title: Channel resistance approved from model tests or finer calculation
      symbol: R_CH
      unit: kN
      range: [5, 10000]
      depends_on:
        [baltic_class unless later, length_pp, breadth, bulb, draught, bow_length, parallel_length, bow_waterline_area,
         waterline_angle, stem_angle, buttock_angle]
      if_stale: left out

  ice_belt:
    region: { title: Baltic hull region, type: choice, choices: [bow, midbody, stern], sample: midbody }
    plating_above: { title: Reach of the ice belt above the upper ice waterline, unit: m, range: [0, 30], sample: 0.7 }
    plating_below: { title: Reach of the ice belt below the lower ice waterline, unit: m, range: [0, 30], sample: 1.2 }
    framing_above: { title: Reach of the ice framing above the upper ice waterline, unit: m, range: [0, 30], sample: 1.3 }
    framing_below: { title: Reach of the ice framing below the lower ice waterline, unit: m, range: [0, 30], sample: 2 }
    deck_at_top: { title: The ice framing's upper end is at a deck or tank boundary, type: boolean, default: false }
    deck_at_bottom: { title: The ice framing's lower end is at a deck or tank boundary, type: boolean, default: false }

  plate:
    region:
      title: Baltic hull region
      help: stem is a shaped plate stem, or a blunt bow where α ≥ 30° and ψ ≥ 75°. forefoot lies below the ice belt, and upper bow above it.
      type: choice
      choices: [bow, midbody, stern, stem, forefoot, upper bow, rudder, unstrengthened]
      sample: midbody
      locates: true
    vertical_support_spacing:
      title: Spacing of the vertical supports of a stem plate
      symbol: l_a
      unit: m
      range: [0.1, 10]
      follows:
        from: framing_angle
        depends_on: []
        cases:
          # Up to 0.6 m, the spacing of the supports does not lower the ice pressure.
          - { when: given(spacing) and framing_angle == 90, formula: "max(spacing, 0.6)" }
          - not_applicable: the plate has no transverse frames
        bound: true
        typed: at_most
        tolerance: 0.01
        check: stem_vertical_supports
        reason: Transverse frames are vertical supports of the plate.
    bracket_spacing:
      { title: Spacing of the floors or brackets behind a stem plate, unit: m, range: [0.1, 10],
        follows: { from: stem_support_spacing, formula: stem_support_spacing } }
    bracket_thickness:
      { title: Thickness of the floors or brackets behind a stem plate, unit: mm, range: [2, 150],
        follows: { from: stem_support_thickness, formula: stem_support_thickness } }

  frame, primary_member:
    region:
      title: Baltic hull region
      help: A stringer or web frame that carries ice frames belongs to their region, even where it lies outside the ice belt.
      type: choice
      choices: [bow, midbody, stern, rudder, unstrengthened]
      sample: midbody
      locates: true
      follows:
        - { from: measured_aft_of_entrance, depends_on: [], formula: framing_region_on_hull }
        - from: attached_plate.region
          cases:
            - { when: 'one_of(attached_plate.region, "bow", "stem")', formula: '"bow"' }
            - { when: attached_plate.region == "midbody", formula: '"midbody"' }
            - { when: attached_plate.region == "stern", formula: '"stern"' }
            - when: given(region) and one_of(region, "bow", "midbody")
              not_applicable: the region that is given takes no less pressure than the plate does
            - { when: attached_plate.region == "rudder", formula: '"rudder"' }
            - { when: attached_plate.region == "upper bow" and rulebook.has_upper_bow_belt, formula: '"bow"' }
            - not_applicable: the framing is not strengthened to the same height as the plating
          typed: same
          check: attached_plate_region
          reason: A frame lies in the region of its plate.
    effective_breadth:
      title: Effective breadth of the attached plate
      symbol: b_e
      unit: m
      range: [0.02, 10]
      depends_on: [spacing unless higher, span unless higher]
      if_stale: left out
      follows:
        for: primary_member
        from: span
        depends_on: [web_frame_spacing unless higher]
        formula: 'given(role) and role == "web frame" and given(web_frame_spacing) ? min(span, web_frame_spacing) : span'
        bound: true
        typed: at_most
        check: effective_breadth_possible
        reason: The plate that bends with a member is no wider than the span, or than the distance to the next member.
    fitted_modulus:
      title: Elastic section modulus as built, with the attached plate
      help: Replaces the modulus worked out from the dimensions.
      symbol: Z_a
      unit: cm³
      range: [1, 1000000]
      depends_on: [member_profile, plate_thickness unless higher, effective_breadth unless higher, spacing unless higher, span unless higher]
      if_stale: left out
    fitted_shear_area:
      title: Effective shear area as built, without brackets
      help: Replaces the area worked out from the dimensions.
      symbol: A_w
      unit: cm²
      range: [0.5, 5000]
      depends_on: [member_web, penetrating_frame_height unless lower]
      if_stale: left out
    boundary_factor:
      title: Boundary condition factor of a longitudinal or stringer
      help: A bracketed, continuous beam has 13.3. Other ends have less, as agreed with the society.
      symbol: m
      range: [2, 13.3]
      depends_on: [fixed_ends, end_brackets]
      if_stale: left out

  frame:
    end_condition:
      title: End condition of a transverse frame
      help: continuous runs over several decks or stringers; simply supported spans just two decks.
      type: choice
      choices: [both fixed, one fixed, continuous, simply supported]
      sample: continuous
      # A continuous frame has two fixed ends too. Of the two conditions that fit, it is the one that requires more.
      follows:
        from: fixed_ends
        formula: 'fixed_ends == 0 ? "simply supported" : fixed_ends == 1 ? "one fixed" : "continuous"'
    span_in_ice_zone:
      title: Part of the span inside the zone of strengthened framing
      unit: m
      range: [0, 30]
      depends_on: [baltic_zones, span]
      if_stale: left out
      follows:
        from: [height_above_base, region, attached_plate]
        depends_on: []
        cases:
          - { when: place == "rudder", formula: span }
          - { when: not given(height_above_base), not_applicable: the height of the frame is not given }
          # The frame may run up or down from the height that is given.
          - formula: min(span, framing_zone_top - height_above_base, height_above_base - framing_zone_foot)
        bound: true
        typed: at_least
        margin: 0.01
        check: ice_zone_span
        reason: More of this frame lies in the zone of strengthened framing, which reaches beyond the ice belt and covers the whole rudder.
    tripping_support_spacing: { title: Greatest distance between supports against tripping, unit: m, range: [0.1, 30] }
    plate_in_lieu: { title: "A deck, tank boundary or bulkhead in place of a frame", type: boolean }

  primary_member:
    web_angle: { title: Angle between web and plate, symbol: φ_w, unit: deg, range: [10, 90], default: 90 }
    distance_to_belt:
      title: Distance from the stringer to the ice belt
      help: 0 inside the belt. For a web frame, that of the stringer it carries.
      symbol: h_s
      unit: m
      range: [0, 20]
      default: 0
      depends_on: [baltic_zones]
      if_stale: left out
      follows:
        from: [height_above_base, region, attached_plate]
        depends_on: []
        where:
          outside: { unit: m, formula: "max(height_above_base - stringer_belt_top, belt_foot - height_above_base, 0)" }
        cases:
          - { when: not given(baltic_class), not_applicable: the ship has no Baltic ice belt }
          - { when: place == "rudder", formula: "0" }
          - { when: not given(height_above_base) or role != "stringer", not_applicable: the height of the stringer is not given }
          - { when: given(distance_to_belt) or given(adjacent_stringer_distance) and outside < adjacent_stringer_distance, formula: outside }
          - not_applicable: the stringer is checked as if it lay in the belt
        typed: at_most
        margin: 0.1
        check: stringer_distance
        reason: The stringer lies nearer to the ice belt than this.
    adjacent_stringer_distance:
      title: Distance to the next ice stringer
      symbol: l_s
      unit: m
      range: [0.2, 30]
      follows:
        from: spacing
        depends_on: []
        cases:
          - { when: role == "stringer", formula: 0.4 * spacing }
          - not_applicable: the spacing is that of the web frames
        bound: true
        typed: at_least
        check: stringers_apart
        reason: The next stringer lies at about the spacing of the stringers.
    permitted_line_load:
      { title: Least p·h that the society permits for a deck strip beside a very long hatch, unit: kN/m, range: [10, 150] }
    ice_shear_force:
      title: Greatest shear force in a web frame under the ice load
      symbol: Q
      unit: kN
      range: [10, 50000]
      depends_on: [baltic_hull_load, member_place, span, web_frame_spacing, distance_to_belt unless higher, adjacent_stringer_distance]
      if_stale: left out
    direct_analysis_accepted:
      { title: A direct analysis under the Baltic ice load is accepted in place of the formulas, type: boolean,
        depends_on: [baltic_hull_load, member_model], if_stale: left out }

  thruster_ridge:
    load_case: { title: Load case, type: choice, choices: [T4a, T4b, T5a, T5b], sample: T4a }
    projected_area:
      title: Projected area of the thruster
      help: The whole area in the direction of the load, also for T4b and T5b, over a height of no more than the ridge's thickness.
      symbol: A_t
      unit: m²
      range: [0.1, 200]
      sample: 9
    speed:
      { title: Design speed of the ship in ice, symbol: v_s, unit: m/s, range: [0.1, 20],
        depends_on: [baltic_class unless later], if_stale: left out }

  thruster_impact, thruster_ridge:
    thruster_position:
      title: Position of the thruster
      type: choice
      choices: [aft centreline, aft wing, bow]
      sample: aft wing
    yield_stress: { title: Yield stress of the thruster body, symbol: σ_y, unit: N/mm², range: [100, 1200], sample: 355 }
    nominal_stress:
      { title: Nominal von Mises stress in the body under this load, unit: N/mm², range: [0, 3000], sample: 180,
        depends_on: [thruster_load] }
    peak_stress:
      { title: Greatest stress at a local concentration under this load, unit: N/mm², range: [0, 3000], sample: 300,
        depends_on: [thruster_load] }

  machinery_part:
    nodular_cast_iron: { title: Made of nodular cast iron, type: boolean, default: false }
    ferritic: { title: The nodular cast iron is ferritic, type: boolean }
    bolt: { title: The part is a bolt, type: boolean }
    shafting: { title: The part is a shaft or belongs to the pitch mechanism, type: boolean }
    surface_hardened: { title: "Surface-hardened, as bearings and gear teeth are", type: boolean, default: false }

results:
  required_forward_draught: { stricter: higher }
  channel_resistance: { stricter: higher }
  section_modulus: { stricter: lower }
  required_section_modulus: { stricter: higher }
  ridge_load: { stricter: higher }

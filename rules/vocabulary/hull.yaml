format: 1
subjects:
  station:
    list: stations
    title: Bow stations
    needed: true
    samples:
      - { x_from_stem: 3.25 }
      - { x_from_stem: 9.75, waterline_angle: 26, normal_frame_angle: 42 }
      - { x_from_stem: 16.25, waterline_angle: 21, normal_frame_angle: 35 }
      - { x_from_stem: 22.75, waterline_angle: 15, normal_frame_angle: 26 }
  plate: { list: plates, title: Shell plates, needed: true }
  frame: { list: frames, title: Frames, needed: true }
  section: { list: sections, title: Hull girder sections, needed: true }
  primary_member: { list: primary_members, title: Web frames and stringers, samples: [{ panel: SAMPLE-panel, position_in_panel: 2 }] }
  equipment: { list: equipment, title: Equipment supports }
inputs:
  ship:
    bow_boundary: { title: "Aft boundary of the bow area, from the stem", unit: m, range: [0, 300], sample: 26 }
    bow_intermediate_boundary:
      { title: "Aft boundary of the bow intermediate area, from the stem", unit: m, range: [0, 400], sample: 45 }
    stern_boundary: { title: "Forward boundary of the stern area, from the aft end", unit: m, range: [0, 300], sample: 22 }
    stem_foot: { title: "Where the stem line meets the baseline, from the stem", unit: m, range: [0, 200], sample: 17 }
    parallel_side_aft_end: { title: "Aft end of the parallel side, from the aft end", unit: m, range: [0, 400], sample: 16 }
    always_hogging:
      title: The ship never sags in still water
      help: Asked only when a still_water_moment is positive, since a wrong sign there would lower the stress.
      type: boolean

  station:
    x_from_stem: { title: Distance aft of the stem, symbol: x, unit: m, range: [0, 500], sample: 3.25 }
    waterline_angle: { title: Waterline angle, symbol: α, unit: deg, range: [0, 90], sample: 30 }
    normal_frame_angle: { title: Normal frame angle, symbol: β′, unit: deg, range: [0, 89.9], sample: 45 }
    frame_angle: { title: "Frame angle, from the vertical", symbol: β, unit: deg, range: [0, 89.9] }
    buttock_angle: { title: "Buttock angle, from the horizontal", symbol: γ, unit: deg, range: [0.1, 90] }

  plate, frame, primary_member:
    area:
      title: Hull area
      help: B bow; BI bow intermediate, M midbody, S stern, each with i icebelt, l lower or b bottom.
      type: choice
      choices: [B, BIi, BIl, BIb, Mi, Ml, Mb, Si, Sl, Sb]
      words: { bow: B }
      sample: Mi
      locates: true
      follows:
        - for: [frame, primary_member]
          from: attached_plate
          depends_on: [attached_plate.area]
          cases:
            - when: given(x_from_aft) or given(attached_plate.adjacent_area)
              not_applicable: the frame has its own position, or its plate lies in two areas
            - formula: attached_plate.area
        - for: plate
          from: region
          cases:
            - { when: region == "stem" and not given(x_from_aft), formula: '"B"' }
            - not_applicable: every other region spans several areas
    adjacent_area:
      title: Second hull area of a member that crosses a boundary
      type: choice
      choices: [B, BIi, BIl, BIb, Mi, Ml, Mb, Si, Sl, Sb]
      words: { bow: B }
      follows:
        for: [frame, primary_member]
        from: attached_plate
        depends_on: [attached_plate.adjacent_area]
        where:
          other: "area == attached_plate.area ? attached_plate.adjacent_area : attached_plate.area"
        cases:
          - when: not given(attached_plate.adjacent_area) or not given(area) or given(x_from_aft)
            not_applicable: the plate lies in one area, or the frame has its own position
          - when: 'area_parts(other, "along") == along ? runs_upwards : runs_along'
            formula: other
          - not_applicable: the frame runs beside the boundary
    x_from_aft:
      title: Distance forward of the aft end
      symbol: x
      unit: m
      range: [-30, 520]
      follows:
        for: [frame, primary_member]
        from: attached_plate
        depends_on: []
        cases:
          - when: astern and given(attached_plate.area) and not given(attached_plate.adjacent_area)
            formula: attached_plate.x_from_aft
          - not_applicable: the area tells the frame's end of the ship, or the frame must give its own position
    height_above_base: { title: Height above the baseline, symbol: z, unit: m, range: [0, 60] }
    shell_inclination: { title: Inclination of the shell from the horizontal, unit: deg, range: [0, 180] }
    on_bulb:
      title: Lies on the bulb
      type: boolean
      follows:
        for: [frame, primary_member]
        from: attached_plate.on_bulb
        formula: attached_plate.on_bulb
        bound: true
        typed: at_least
        check: attached_plate_bulb
        reason: A frame lies where its plate does.
    spacing:
      title: Frame spacing
      symbol: s
      unit: m
      range: [0.1, 8]
      sample: 0.4
      follows:
        - for: frame
          from: attached_plate.spacing
          formula: attached_plate.spacing
          typed: same
          tolerance: 0.01
          check: attached_plate_spacing
          reason: A plate spans from one frame to the next.
        - for: primary_member
          from: panel
          depends_on: [panel, position_in_panel, panel.length, panel.height]
          formula: member_layout("spacing")
        - for: plate
          from: vertical_support_spacing
          depends_on: [vertical_support_spacing, bracket_spacing]
          cases:
            - when: given(spacing) and given(framing_angle)
              not_applicable: the plate is supported by frames as well
            - formula: min(vertical_support_spacing, bracket_spacing)
          typed: at_least
          tolerance: 0.01
          check: stem_plate_spacing
          reason: The spacing of a stem plate is that of the elements which support it. If frames support it too, give framing_angle.
    span:
      title: Span between supports
      symbol: l
      unit: m
      range: [0.2, 30]
      sample: 2
      follows:
        - for: primary_member
          from: panel
          depends_on: [panel, panel.length, panel.height]
          cases:
            - { when: role == "web frame", formula: panel.height }
            - { when: given(ship.baltic_class), not_applicable: the Baltic rules measure a stringer between web frames }
            - formula: panel.length
        - for: primary_member
          from: [web_height, overall_depth, web_frame_spacing, frames.spacing]
          depends_on: []
          where:
            depth: { unit: m, formula: "given(web_height) or given(overall_depth) ? web_height / 1000 : 0" }
            # Brackets shorten a span, but not to less than half.
            between_webs: { unit: m, formula: 'given(role) and role == "stringer" and given(web_frame_spacing) ? 0.45 * web_frame_spacing : 0' }
          formula: max(depth, between_webs, 1.5 * least_frame_spacing)
          bound: true
          typed: at_least
          check: primary_member_span
          reason: A web frame or stringer is longer than it is deep, and carries frames between its supports. Look for a misplaced decimal point.
    protected:
      title: Effective coating on the shell
      type: boolean
      default: false
      follows:
        for: [frame, primary_member]
        from: attached_plate.protected
        cases:
          - { when: given(attached_plate.protected), formula: attached_plate.protected }
          - not_applicable: the plate does not say
        typed: same
        check: attached_plate_coating
        reason: Both say whether this part of the shell is coated.
    yield_stress:
      title: Yield stress
      symbol: σ_y
      unit: N/mm²
      range: [150, 1000]
      sample: 355
      follows: &from-grade
        from: full_grade
        depends_on: [grade]
        formula: grade_yield_stress
    corrosion_addition:
      { title: Corrosion and abrasion addition, symbol: t_c0, unit: mm, range: [0, 15],
        depends_on: [polar_class unless later, area, protected], if_stale: kept }
    material_class: { title: Material class, type: choice, choices: [I, II, III], sample: I }
    exposure:
      title: Exposure
      help: submerged is below the level 0.3 m under the lower ice waterline; weather is above it; inboard is framing attached to weather-exposed plating.
      type: choice
      choices: [submerged, weather, inboard]
      sample: weather
      follows:
        from: height_above_base
        depends_on: [height_above_base, lower_ice_draught]
        where:
          reach: { title: Most that the member reaches above its given height, unit: m, formula: "given(span) ? max(span / 2, 1.5) : 1.5" }
        cases:
          - { when: height_above_base > wet_level, formula: dry_exposure }
          - { when: height_above_base + reach <= wet_level, formula: '"submerged"' }
          - when: given(measured_aft_of_stem)
            formula: dry_exposure
            assume: A member that may reach up to 0.3 m under the lower ice waterline is taken to be exposed. Give exposure if it does not.
          - not_applicable: the member may reach above that level

  plate, frame, primary_member, exposed_part, section:
    grade:
      title: Steel grade as fitted
      help: With its strength, as in DH36, it gives the yield stress. So do A, B, D, E and F.
      type: choice
      choices: [A, B, D, E, F, AH, DH, EH, FH]
      variants:
        { A: [A], B: [B], D: [D], E: [E], F: [F], AH: [AH32, AH36, AH40], DH: [DH32, DH36, DH40],
          EH: [EH32, EH36, EH40], FH: [FH32, FH36, FH40] }
      words:
        { A32: AH32, A36: AH36, A40: AH40, D32: DH32, D36: DH36, D40: DH40, E32: EH32, E36: EH36, E40: EH40,
          F32: FH32, F36: FH36, F40: FH40 }
      implies: yield_stress
      # No higher-strength grade is called B. Like B, grade AH is impact tested at 0 °C.
      variants_by:
        "235": [A, B, D, E, F]
        "315": [AH32, AH32, DH32, EH32, FH32]
        "355": [AH36, AH36, DH36, EH36, FH36]
        "390": [AH40, AH40, DH40, EH40, FH40]
      prefixes: [Grade, Gr, AB, ABS, BV, CCS, DNV, GL, K, KR, LR, NK, NV, PC, R, RI, RINA, RS, VL]
      sample: EH

  plate, frame:
    framing_angle:
      title: Angle between the frames and the waterline
      symbol: Ω
      unit: deg
      range: [0, 90]
      words: { transverse: 90, longitudinal: 0 }
      sample: 90
      follows:
        for: frame
        from: attached_plate.framing_angle
        formula: attached_plate.framing_angle
        typed: same
        margin: 1
        check: attached_plate_framing
        reason: A plate is framed in the direction of its frames.

  plate:
    thickness: { title: Thickness as built, symbol: t, unit: mm, range: [2, 250], sample: 25 }

  frame, primary_member:
    profile:
      title: Profile
      help: Write it with its sizes in mm, as in HP 200x10, L 200x90x9/14, T 400x15+120x20 or FB 300x25.
      type: choice
      choices: [flat, tee, angle, bulb]
      words: { flat bar: flat, FB: flat, T: tee, L: angle, HP: bulb, bulb flat: bulb }
      followed_by: grade
      shorthand:
        flat: web_height x web_thickness
        tee:
          - &overall
            sizes: overall_depth x web_thickness + flange_width x flange_thickness
            when: { profile_depths: overall }
            assume: The first figure of a built-up profile is its overall depth, as profile_depths declares.
          - &marked_overall
            { <<: *overall, sizes: overall_depth x web_thickness W + flange_width x flange_thickness F, alone: true }
          - &built
            sizes: web_height x web_thickness + flange_width x flange_thickness
            assume: >-
              The first figure of a built-up profile is the web alone: T 400x15+120x20 is 420 mm deep. If the
              figures are overall depths, add "profile_depths: overall" to the ship file.
          - &marked { <<: *built, sizes: web_height x web_thickness W + flange_width x flange_thickness F, alone: true }
        angle:
          - &rolled
            sizes: overall_depth x flange_width x web_thickness / flange_thickness
            gives: { welded: false }
            assume: >-
              An angle written as L 200x90x9/14 is rolled, and its figures are the overall depth, the flange's width,
              and the thicknesses of web and flange. One thickness holds for both.
          - { <<: *rolled, sizes: overall_depth x flange_width x web_thickness x flange_thickness }
          - { <<: *rolled, sizes: overall_depth x flange_width x web_thickness=flange_thickness }
          - *overall
          - *marked_overall
          - *marked
          - *built
        bulb:
          - sizes: overall_depth x web_thickness
      sample: tee
    overall_depth:
      title: Overall depth of the profile
      help: With the flange or bulb. It gives web_height, and a bulb flat's equivalent angle.
      symbol: h′
      unit: mm
      range: [30, 6000]
    web_height:
      title: "Web height, without the flange"
      symbol: h_w
      unit: mm
      range: [30, 6000]
      sample: 350
      follows:
        - from: overall_depth
          depends_on: [overall_depth, flange_thickness]
          cases:
            - { when: profile == "flat", formula: overall_depth }
            - { when: overall_depth > flange_thickness, formula: overall_depth - flange_thickness }
            - fail: the flange is as thick as the profile is deep
          typed: same
          margin: 0.5
          check: overall_depth
          reason: The web and the flange add up to the overall depth.
        # Where a plate takes the place of a frame, the height is that of the frames beside it. The listed frames are a
        # sample, so the highest of them is used, and a typed height is compared with the lowest.
        - for: frame
          from: plate_in_lieu
          depends_on: []
          cases:
            - when: plate_in_lieu
              formula: highest_adjacent_frame
              assume: A deck or bulkhead in place of a frame is checked to the height of the highest listed frame that may lie beside it.
            - not_applicable: the member is an ordinary frame
        - for: frame
          from: plate_in_lieu
          depends_on: [frame_depths]
          cases:
            - { when: plate_in_lieu, formula: lowest_adjacent_frame }
            - not_applicable: the member is an ordinary frame
          bound: true
          typed: at_least
          tolerance: 0.02
          check: in_lieu_height
          reason: A deck or bulkhead in place of a frame is checked to the height of the frames beside it. Leave web_height out to use theirs.
    web_thickness: { title: Web thickness as built, symbol: t_w, unit: mm, range: [2, 150], sample: 16 }
    flange_width:
      title: Flange width
      symbol: b_f
      unit: mm
      range: [0, 1500]
      sample: 100
      follows:
        from: overall_depth
        depends_on: [overall_depth, web_thickness]
        cases:
          - when: profile == "bulb"
            formula: bulb_width
            assume: &bulb >-
              A bulb flat h′ × t′ is taken as its equivalent angle, in mm: t_f = h′/9.2 − 2, h_w = h′ − t_f and
              b_f = α (t′ + h′/6.7 − 2), with α = 1 above h′ = 120.
          - not_applicable: only a bulb flat's flange follows from its depth
        typed: same
        margin: 0.5
        check: bulb_flange_width
        reason: The depth and the thickness of a bulb flat give its flange.
    flange_thickness:
      title: Flange thickness as built
      symbol: t_f
      unit: mm
      range: [0, 150]
      sample: 18
      follows:
        from: overall_depth
        depends_on: [overall_depth]
        cases:
          - when: profile == "bulb"
            formula: bulb_thickness
            assume: *bulb
          - not_applicable: only a bulb flat's flange follows from its depth
        typed: same
        margin: 0.5
        check: bulb_flange_thickness
        reason: The depth and the thickness of a bulb flat give its flange.
    welded: { title: Built up by welding, type: boolean, default: true }
    # The rule texts give no sizes for rolled sections, so these limits are our convention. They include the largest
    # shipbuilding angle, 600 x 150, the largest equal angle, 300 x 300, and a tee that is cut from the largest beam.
    too_large_to_roll:
      title: Too large or too thin to be a rolled section
      help: Such a section is checked as a welded one, however it is written.
      type: boolean
      default: false
      follows:
        from: welded
        depends_on: [profile, overall_depth, web_height, flange_width, flange_thickness]
        where:
          depth: { unit: mm, formula: web_height + flange_thickness }
        cases:
          - { when: 'welded or not one_of(profile, "angle", "tee")', formula: "false" }
          - { when: profile == "angle" and depth <= 600 and flange_width <= 150 and flange_width <= 18 * flange_thickness, formula: "false" }
          - { when: profile == "angle" and depth <= 300 and flange_width <= 300 and flange_width <= 18 * flange_thickness, formula: "false" }
          - { when: profile == "tee" and depth <= 600 and flange_width <= 500 and flange_width <= 30 * flange_thickness, formula: "false" }
          - formula: "true"
            assume: No mill rolls a section of this size, so it is checked as a welded one.
        typed: at_least
        check: rolled_size
        reason: No mill rolls a section of this size.
    plate_thickness:
      title: Attached plate thickness as built
      symbol: t_p
      unit: mm
      range: [2, 250]
      sample: 25
      follows:
        from: attached_plate.thickness
        formula: attached_plate.thickness
        typed: same
        check: attached_plate_thickness
        reason: The two are one plate.
    plate_yield_stress:
      title: Yield stress of the attached plate
      symbol: σ_yp
      unit: N/mm²
      range: [150, 1000]
      follows:
        from: attached_plate
        depends_on: [attached_plate.yield_stress]
        formula: attached_plate.yield_stress
        typed: same
        check: attached_plate_yield_stress
        reason: The two are one plate.
    plate_corrosion_addition:
      title: Corrosion addition of the attached plate
      symbol: t_cp0
      unit: mm
      range: [0, 15]
      depends_on: [polar_class unless later, area, protected]
      follows:
        from: attached_plate.corrosion_addition
        formula: attached_plate.corrosion_addition
        typed: same
        check: attached_plate_addition
        reason: The two are one plate.
    web_frame_spacing:
      title: Web frame spacing
      symbol: S_w
      unit: m
      range: [0.2, 30]
      sample: 2
      follows:
        for: primary_member
        from: [spacing, frames.spacing, frames.span]
        depends_on: []
        where:
          own: { unit: m, formula: 'given(spacing) and given(role) and role == "web frame" ? 0.9 * spacing : 0' }
          # The listed longitudinals may lie in another part of the same region, where the web frames are further apart.
          carried: { unit: m, formula: "given(frames) ? if_applicable(0.6 * min_of(frames, span, given(span) and runs_level, place), 0) : 0" }
        # Under the polar rules, a smaller spacing of the web frames never lowers a requirement.
        formula: "given(baltic_class) ? max(least_frame_spacing, own, carried) : least_frame_spacing"
        bound: true
        typed: at_least
        check: web_frames_apart
        reason: Web frames stand further apart than ordinary frames, and a longitudinal spans from one web frame to the next.
    web_stiffener_spacing: { title: Spacing of the stiffeners on the web, symbol: s_1, unit: m, range: [0.1, 10] }
    penetrating_frame_height:
      title: Height of the frames that pass through the web
      symbol: h_f
      unit: mm
      range: [0, 2000]
      default: 0
      help: >-
        On a web frame or stringer it is also the depth of the slots. If it is left out, it follows from the listed frames
        that cross the member.
      follows:
        - for: primary_member
          from: [frames.web_height, frames.overall_depth]
          depends_on: [frame_depths, slots_closed]
          cases:
            - { when: given(slots_closed) and slots_closed, formula: "0" }
            # Between stiffeners, a lower frame leaves more of the web free to buckle.
            - when: given(web_stiffener_spacing) and given(polar_class) and not given(baltic_class)
              formula: lowest_crossing_frame
            - formula: highest_crossing_frame
          assume: >-
            penetrating_frame_height is not given, so the listed frames that cross a web frame or stringer in its part of the
            hull are taken to pass through open slots in it. If they do not, give slots_closed.
        - for: primary_member
          from: [frames.web_height, frames.overall_depth]
          depends_on: []
          cases:
            - { when: given(slots_closed) and slots_closed or given(fitted_shear_area), not_applicable: the slots do not set the shear area }
            - formula: lowest_crossing_frame
          bound: true
          typed: at_least
          tolerance: 0.02
          check: slot_depth
          reason: >-
            Every listed frame that crosses this member is higher. Leave penetrating_frame_height out to use their height, or
            give slots_closed if the frames end at the web or collar plates are fitted.

  frame:
    web_angle: { title: Angle between web and plate, symbol: φ_w, unit: deg, range: [10, 90], default: 90 }
    flange_offset:
      { title: Centre of the flange from the web's mid-plane, symbol: b_w, unit: mm, range: [0, 750],
        depends_on: [profile, flange_width, web_thickness], if_stale: left out }
    fixed_ends:
      title: Number of fixed ends
      symbol: j
      type: integer
      range: [0, 2]
      sample: 2
      follows: { from: end_condition, formula: ends_of_condition, typed: same, check: end_fixity, reason: Both describe the same two ends. }
    end_brackets: { title: End brackets fitted, type: boolean, sample: false }
    load_distributing_stringers: { title: Load-distributing stringers fitted, type: boolean, default: false }

  primary_member:
    role: { title: Role, type: choice, choices: [web frame, stringer], sample: web frame }
    slots_closed:
      title: The web has no open slots
      help: The frames end at the web, or collar plates close their slots.
      type: boolean
    grillage:
      { title: Part of a grillage, type: boolean, sample: true,
        follows: { from: panel, formula: "true" } }
    analysis: { title: Model of the direct calculation, type: choice, choices: [beam, finite element, non-linear], sample: beam }
    shear_stress:
      { title: Nominal shear stress from the direct calculation, symbol: τ, unit: N/mm², range: [0, 3000], sample: 140,
        depends_on: [polar_hull_load, baltic_hull_load, member_model], if_stale: left out }
    von_mises_stress:
      { title: Nominal von Mises stress from the direct calculation, symbol: σ_vM, unit: N/mm², range: [0, 3000], sample: 290,
        depends_on: [polar_hull_load, baltic_hull_load, member_model], if_stale: left out }

  section:
    x_from_aft: { title: Distance forward of the aft end, symbol: x, unit: m, range: [0, 500], sample: 60 }
    yield_stress:
      { title: Yield stress, symbol: σ_y, unit: N/mm², range: [100, 1000], sample: 355,
        follows: *from-grade }
    tensile_strength: { title: Tensile strength, symbol: σ_u, unit: N/mm², range: [150, 1300], sample: 490 }
    still_water_moment:
      title: Permissible still-water sagging moment
      help: Sagging is negative. Where the least permissible moment is a hogging one, give it as positive, and set always_hogging.
      symbol: M_SW
      unit: kN·m
      range: [-30000000, 30000000]
      sample: -150000
    still_water_shear_positive:
      { title: Permissible positive still-water shear force, symbol: Q_SW+, unit: kN, range: [0, 500000], sample: 9000 }
    still_water_shear_negative:
      { title: Permissible negative still-water shear force, symbol: Q_SW−, unit: kN, range: [-500000, 0], sample: -9000 }
    deck_modulus:
      { title: Section modulus at the deck, symbol: Z_D, unit: m³, range: [0.005, 300], sample: 3.2,
        depends_on: [girder_section] }
    bottom_modulus:
      { title: Section modulus at the bottom, symbol: Z_B, unit: m³, range: [0.005, 300], sample: 3.8,
        depends_on: [girder_section] }
    shear_flow:
      { title: Shear flow for a unit shear force, symbol: q_v, unit: 1/mm, range: [0.000001, 0.01], sample: 0.00005,
        depends_on: [girder_section] }
    shear_thickness:
      { title: Net thickness at the point of shear, symbol: t_n50, unit: mm, range: [2, 250], sample: 18,
        depends_on: [girder_section] }

  equipment:
    x_from_aft: { title: Distance forward of the aft end, symbol: x, unit: m, range: [-30, 520], sample: 40 }
    height_above_waterline: { title: Distance from the waterline, symbol: H, unit: m, range: [-35, 80], sample: 3 }

results:
  bow_force: { stricter: higher }
  bow_line_load: { stricter: higher }
  bow_pressure: { stricter: higher }
  bow_average_pressure: { stricter: higher }
  nonbow_force: { stricter: higher }
  nonbow_line_load: { stricter: higher }
  nonbow_average_pressure: { stricter: higher }
  station_force: { stricter: higher }
  station_line_load: { stricter: higher }
  station_pressure: { stricter: higher }
  design_pressure: { stricter: higher }
  area_factor: { stricter: higher }
  required_net_thickness: { stricter: higher }
  required_thickness: { stricter: higher }
  shear_area: { stricter: lower }
  plastic_modulus: { stricter: lower }
  required_shear_area: { stricter: higher }
  required_plastic_modulus: { stricter: higher }
  required_grade: { stricter: higher, order: [A, AH, B, D, DH, E, EH, F, FH] }
  vertical_ice_force: { stricter: higher }
  ice_bending_moment: { stricter: larger }
  ice_shear_positive: { stricter: larger }
  ice_shear_negative: { stricter: larger }
  allowable_normal_stress: { stricter: lower }
  allowable_shear_stress: { stricter: lower }
  transverse_acceleration: { stricter: higher }
  icing_mass: { stricter: higher }
  icing_moment: { stricter: higher }
  rudder_design_speed: { stricter: higher }
  required_engine_output: { stricter: higher }
  impact_load: { stricter: higher }

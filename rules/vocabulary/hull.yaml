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
    adjacent_area:
      title: Second hull area of a member that crosses a boundary
      type: choice
      choices: [B, BIi, BIl, BIb, Mi, Ml, Mb, Si, Sl, Sb]
      words: { bow: B }
    x_from_aft: { title: Distance forward of the aft end, symbol: x, unit: m, range: [-30, 520] }
    height_above_base: { title: Height above the baseline, symbol: z, unit: m, range: [0, 60] }
    shell_inclination: { title: Inclination of the shell from the horizontal, unit: deg, range: [0, 180] }
    on_bulb: { title: Lies on the bulb, type: boolean }
    spacing: { title: Frame spacing, symbol: s, unit: m, range: [0.1, 8], sample: 0.4 }
    span: { title: Span between supports, symbol: l, unit: m, range: [0.2, 30], sample: 2 }
    protected: { title: Effective coating on the shell, type: boolean, default: false }
    yield_stress: { title: Yield stress, symbol: σ_y, unit: N/mm², range: [150, 1000], sample: 355 }
    corrosion_addition: { title: Corrosion and abrasion addition, symbol: t_c0, unit: mm, range: [0, 15] }
    material_class: { title: Material class, type: choice, choices: [I, II, III], sample: I }
    exposure:
      title: Exposure
      help: submerged is below the level 0.3 m under the lower ice waterline; weather is above it; inboard is framing attached to weather-exposed plating.
      type: choice
      choices: [submerged, weather, inboard]
      sample: weather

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
    web_height: { title: "Web height, without the flange", symbol: h_w, unit: mm, range: [30, 6000], sample: 350 }
    web_thickness: { title: Web thickness as built, symbol: t_w, unit: mm, range: [2, 150], sample: 16 }
    flange_width: { title: Flange width, symbol: b_f, unit: mm, range: [0, 1500], sample: 100 }
    flange_thickness: { title: Flange thickness as built, symbol: t_f, unit: mm, range: [0, 150], sample: 18 }
    welded: { title: Built up by welding, type: boolean, default: true }
    plate_thickness: { title: Attached plate thickness as built, symbol: t_p, unit: mm, range: [2, 250], sample: 25 }
    plate_yield_stress: { title: Yield stress of the attached plate, symbol: σ_yp, unit: N/mm², range: [150, 1000] }
    plate_corrosion_addition: { title: Corrosion addition of the attached plate, symbol: t_cp0, unit: mm, range: [0, 15] }
    web_frame_spacing: { title: Web frame spacing, symbol: S_w, unit: m, range: [0.2, 30], sample: 2 }
    web_stiffener_spacing: { title: Spacing of the stiffeners on the web, symbol: s_1, unit: m, range: [0.1, 10] }
    penetrating_frame_height:
      { title: Height of the frames that pass through the web, symbol: h_f, unit: mm, range: [0, 2000], default: 0 }

  frame:
    web_angle: { title: Angle between web and plate, symbol: φ_w, unit: deg, range: [10, 90], default: 90 }
    flange_offset: { title: Centre of the flange from the web's mid-plane, symbol: b_w, unit: mm, range: [0, 750] }
    fixed_ends: { title: Number of fixed ends, symbol: j, type: integer, range: [0, 2], sample: 2 }
    end_brackets: { title: End brackets fitted, type: boolean, sample: false }
    load_distributing_stringers: { title: Load-distributing stringers fitted, type: boolean, default: false }

  primary_member:
    role: { title: Role, type: choice, choices: [web frame, stringer], sample: web frame }
    grillage: { title: Part of a grillage, type: boolean, sample: true }
    analysis: { title: Model of the direct calculation, type: choice, choices: [beam, finite element, non-linear], sample: beam }
    shear_stress: { title: Nominal shear stress from the direct calculation, symbol: τ, unit: N/mm², range: [0, 3000], sample: 140 }
    von_mises_stress:
      { title: Nominal von Mises stress from the direct calculation, symbol: σ_vM, unit: N/mm², range: [0, 3000], sample: 290 }

  section:
    x_from_aft: { title: Distance forward of the aft end, symbol: x, unit: m, range: [0, 500], sample: 60 }
    yield_stress: { title: Yield stress, symbol: σ_y, unit: N/mm², range: [100, 1000], sample: 355 }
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
    deck_modulus: { title: Section modulus at the deck, symbol: Z_D, unit: m³, range: [0.005, 300], sample: 3.2 }
    bottom_modulus: { title: Section modulus at the bottom, symbol: Z_B, unit: m³, range: [0.005, 300], sample: 3.8 }
    shear_flow: { title: Shear flow for a unit shear force, symbol: q_v, unit: 1/mm, range: [0.000001, 0.01], sample: 0.00005 }
    shear_thickness: { title: Net thickness at the point of shear, symbol: t_n50, unit: mm, range: [2, 250], sample: 18 }

  equipment:
    x_from_aft: { title: Distance forward of the aft end, symbol: x, unit: m, range: [0, 500], sample: 40 }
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

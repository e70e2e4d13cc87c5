# `item` is the row of the circular's Appendix 1. Its Appendix 2 counts differently from 18 on.
format: 1
id: "314-47-1249c"
title: Circular Letter 314-47-1249c
publication: RS Circular Letter No. 314-47-1249c of 24 July 2019
cover: { number: 314-47-1249c, issued: "2019-07-24", subject: Ships with an ice class }
effective: "2019-07-24"
binds: contract
transcription:
  - The circular is in force from its publication and does not say which ships it binds. Applying it by date of contract is our reading.
changes:
  - item: 1
    amend: material-factor
    at: text
    old: Gives η by the steel's upper yield stress. One entry is for 390 N/mm².
    new: Gives η by the steel's upper yield stress. One entry is for 390 N/mm² and above.
    reason: The entry for 390 N/mm² now covers stronger steel too.

  - { item: 2, delete: scantlings-by-hull-shape, old: "3.10.1.1.4", reason: The provision that tied scantlings to hull shape is withdrawn. }

  - item: 3
    add: hull-angles
    at: text
    new: >-
      Figs. 3.10.1.2.1-1 to -4 show four angles, all taken at the design ice waterline: its slope α at a section,
      the frame's slope β there, its slope α_0 at the forward perpendicular, and the stem's slope φ.
    reason: The four figures get new captions.

  - item: 4
    add: hull-form
    at: text
    new: Keeping the hull shape inside the limits of Table 3.10.1.2.2 is a recommendation.
    reason: The new first sentence recommends the limits.

  - item: 5
    amend: hull-form-limits
    at: text
    old: The last column covers Ice1, among others.
    new: The last column does not cover Ice1.
    reason: Ice1 leaves the last column.

  - { item: 6, delete: icebreaker-hull-form, at: treatment, old: not-held, transcription: Only the new opening of the clause is held. }
  - item: 6
    add: icebreaker-hull-form
    at: checks
    new:
      icebreaker_waterlines:
        title: Waterlines of an icebreaker's bow
        applies: { icebreaker: true }
        manual: Over the first 0.25 L aft of the forward perpendicular, the waterlines at all service draughts are straight or convex.
      entrance_angle:
        title: Recommended entrance angle of an icebreaker
        applies: { icebreaker: true }
        unit: deg
        actual: stem_waterline_angle
        holds: 22 <= stem_waterline_angle <= 30
        unmet: manual
        reason: An entrance angle α_0 from 22° to 30° is recommended.
    reason: The first two sentences are replaced.

  - item: 7
    add: ice-regions
    at: text
    new: Where the chapter says nothing else, its calculations use the ice loadline as their design ice waterline.
    reason: A new paragraph fixes the design ice waterline.

  - { item: 8, add: stem-construction, at: text, new: The clause lacks its former second and third sentences., reason: Two sentences are struck. }

  - item: 9
    add: stem-types
    at: text
    new: The stem may be of plate, or combined with a welded bar (Fig. 3.10.2.6.2-1).
    reason: The new first sentence permits both kinds of stem.

  - item: 10
    add: ice-load
    at: text
    new: Where the bow's waterline angle exceeds 3°, a ship with a bulb or with β of 5° or less takes its ice load from 3.10.3.8.
    reason: A new paragraph sends vertical sides and bulbs to 3.10.3.8.
  - item: 10
    amend: ice-load
    at: values
    old:
      bow_pressure: { title: Ice pressure in the bow, symbol: p_AI, unit: kN/m², not_held: "RS Part II, Formula (3.10.3.2.1)" }
      bow_patch_height: { title: Height of the ice load in the bow, symbol: b_A, unit: m, not_held: "RS Part II, Formula (3.10.3.3.1)" }
      bow_patch_width: { title: Length of the ice load in the bow, symbol: l_A, unit: m, not_held: "RS Part II, Formula (3.10.3.4.1)" }
    new:
      vertical_section:
        for: station
        title: Section falls under 3.10.3.8
        internal: true
        formula: rs_region == "A" and waterline_angle > 3 and (bulb or beta <= 5)
      vertical_side_bow:
        title: Bow has a bulb or a vertical side
        internal: true
        formula: bulb or (given(bow_form) and bow_form == "vertical") or any_of(stations, vertical_section)
    reason: A new paragraph sends vertical sides and bulbs to 3.10.3.8.
  - item: 10
    add: ice-load
    at: errata
    new:
      - printed: a bulb "and" β ≤ 5 here, but a bulb "or" β < 5 in the heading of 3.10.3.8
        used: a bulb, or β ≤ 5°, where α > 3°
        why: 3.10.3.8 provides for ships without a bulb, and itself counts β = 5° as vertical.
        affects: [vertical_section]
    transcription: The new paragraph and the heading of 3.10.3.8 disagree.

  - item: 11
    amend: ice-pressure
    at: values
    old:
      shape_factor_v: { for: station, title: Shape factor for pressure, symbol: v, not_held: "RS Part II, 3.10.3.2.1 before 2019-07-24" }
      largest_shape_factor_v: { title: Largest v in region A, symbol: v_m, not_held: "RS Part II, 3.10.3.2.1 before 2019-07-24" }
    new:
      shape_factor_v:
        for: station
        title: Shape factor for pressure
        symbol: v
        where:
          f_v: (sin(waterline_angle) * cos(beta_n))^0.54 / (cos(beta_n)^0.17 * sin(beta_n)^0.25)
        cases:
          - { when: not recommended_form, formula: f_v * (0.9 + 0.3 * x_L + 0.005 * waterline_angle - 0.0015 * beta_n) }
          - { when: x_L <= 0.25, formula: (0.278 + 0.18 * x_L) * (waterline_angle^2 / beta)^0.25 }
          - formula: (0.343 - 0.08 * x_L) * (waterline_angle^2 / beta)^0.25
      region_distance:
        { title: Distance b, symbol: b, unit: m, internal: true, not_held: "RS Part II, Fig. 3.10.1.3.2", stand_in: ice_region_distance }
      design_section:
        for: station
        title: Section counts towards the largest shape factor
        internal: true
        formula: not one_of(rs_class, "Ice1", "Ice2", "Ice3") or x_L * length <= 0.58 * region_distance
      largest_shape_factor_v:
        title: Largest v in region A
        symbol: v_m
        cases:
          - { when: 'all_of(stations, vertical_section, rs_region == "A") and any_of(stations, vertical_section)', not_applicable: 3.10.3.8 covers every station of region A. }
          - when: design_sections and any_of(stations, rs_region == "A" and design_section)
            formula: max_of(stations, shape_factor_v, rs_region == "A" and design_section)
          - refer: No station is a design section of region A.
    reason: The shape factor v is defined anew, for recommended and for other hull shapes.
  - item: 11
    add: ice-pressure
    at: text
    new: >-
      v_m is the largest v of the region, over sections 0.025 L apart from the forward perpendicular; Ice1 to Ice3 count only
      those up to 0.58 b. For a concave frame on Arc4 to Arc9, β is the least over the service waterlines.
    reason: The new definition says which sections count.

  - item: 12
    amend: load-height
    at: values
    old:
      shape_factor_u: { for: station, title: Shape factor for load height, symbol: u, not_held: "RS Part II, 3.10.3.3.1 before 2019-07-24" }
      largest_shape_factor_u: { title: Largest u in region A, symbol: u_m, not_held: "RS Part II, 3.10.3.3.1 before 2019-07-24" }
    new:
      f_u:
        for: station
        title: Angle factor for other hull shapes
        symbol: f_u
        internal: true
        formula: (sin(waterline_angle) * cos(beta))^0.58 / (cos(beta)^0.33 * sin(beta)^0.5)
      shape_factor_u:
        for: station
        title: Shape factor for load height
        symbol: u
        where:
          k_B: "beta >= 7 ? 1 : 1.15 - 0.15 * beta / 7"
        cases:
          - { when: not recommended_form, formula: f_u * (0.72 + x_L + 0.001 * waterline_angle - 0.013 * x_L * beta_n) }
          - { when: x_L <= 0.25, formula: k_B * (0.635 + 0.61 * x_L) * sqrt(waterline_angle / beta) }
          - formula: k_B * (0.862 - 0.30 * x_L) * sqrt(waterline_angle / beta)
      largest_shape_factor_u:
        title: Largest u in region A
        symbol: u_m
        cases:
          - { when: 'all_of(stations, vertical_section, rs_region == "A") and any_of(stations, vertical_section)', not_applicable: 3.10.3.8 covers every station of region A. }
          - when: design_sections and any_of(stations, rs_region == "A" and design_section)
            formula: max_of(stations, shape_factor_u, rs_region == "A" and design_section)
          - refer: No station is a design section of region A.
    reason: The shape factor u is defined anew, for recommended and for other hull shapes.
  - item: 12
    add: load-height
    at: errata
    new:
      - printed: f_u on β, although f_v is on β′
        used: as printed
        why: The printed form is plausible. Ask the Register if β′ was meant, which would give a larger u.
        affects: [f_u]
    transcription: The new f_u may have lost its primes.

  - item: 13
    amend: load-length
    at: values/design_angle_a
    old: { title: Design side angle of region A, symbol: β_m A, unit: deg, not_held: "RS Part II, 3.10.3.4.1 before 2019-07-24" }
    new:
      title: Design side angle of region A
      symbol: β_m A
      unit: deg
      cases:
        - { when: 'all_of(stations, vertical_section, rs_region == "A") and any_of(stations, vertical_section)', not_applicable: 3.10.3.8 covers every station of region A. }
        - when: design_sections and any_of(stations, rs_region == "A" and design_section)
          formula: at_max(stations, shape_factor_u, beta_n, rs_region == "A" and design_section)
        - refer: No station is a design section of region A.
    reason: The angle is β′ at the section of region A where u peaks.

  - item: 14
    amend: load-length-a1
    at: values/design_angle_a1
    old: { title: Design side angle of region A1, symbol: β_m A1, unit: deg, not_held: "RS Part II, 3.10.3.4.2 before 2019-07-24" }
    new:
      title: Design side angle of region A1
      symbol: β_m A1
      unit: deg
      cases:
        - { when: 'not any_of(stations, rs_region == "A1")', not_applicable: No station lies in region A1. }
        - when: any_of(stations, rs_region == "A1" and design_section)
          formula: at_max(stations, shape_factor_u, beta_n, rs_region == "A1" and design_section)
        - refer: No station is a design section of region A1.
    reason: The angle is β′ at the section of region A1 where u peaks.

  - { item: 15, add: vertical-side-loads, reason: Bows with vertical sides or a bulb get an ice load of their own. }
  - { item: 15, add: class_factors, reason: Class factors for the new 3.10.3.8. }
  - { item: 15, add: pressure_coefficients, reason: Coefficients of v for the new 3.10.3.8.1. }
  - { item: 15, add: height_coefficients, reason: Coefficients of u_b for the new 3.10.3.8.2. }
  - { item: 15, add: length_coefficients, reason: Coefficients of u_l for the new 3.10.3.8.3. }

  - item: 16
    amend: shell-plating
    at: values/annual_wear
    old: { for: plate, title: Yearly loss of thickness, symbol: u, unit: mm/year, not_held: "RS Part II, 3.10.4.1 before 2019-07-24" }
    new:
      for: plate
      title: Yearly loss of thickness
      symbol: u
      unit: mm/year
      where:
        u_0: { title: Loss without a coating, unit: mm/year, not_held: "RS Part II, Table 3.10.4.1", stand_in: tabulated_wear }
      cases:
        - { when: coating_class == "I", formula: 0.50 * u_0 }
        - { when: coating_class == "II", formula: 0.75 * u_0 }
        - formula: u_0
    reason: A Class I coating may halve the yearly loss, and a Class II coating take a quarter off.
  - item: 16
    add: shell-plating
    at: checks/coating_approval
    new:
      title: Coating that earns the reduction
      when: given(plates) and any_of(plates, coating_class != "none")
      otherwise: No plate claims a coating class.
      manual: The coating meets Part XIII, 6.5.3, and Part III, 3.5.1 of the Register's rules for technical supervision.
    reason: The reduction holds only for a qualifying coating.
  - item: 16
    add: shell-plating
    at: checks/least_wear_allowance
    new:
      title: Least wear allowance with a coating
      when: given(plates) and any_of(plates, coating_class != "none")
      otherwise: No plate claims a coating class.
      manual: The reduced allowance Δs_sp0 is still at least that of 1.1.5.2.
    reason: The reduction has a floor.
  - item: 16
    add: shell-plating
    at: checks/coating_records
    new:
      title: Records of the reduction
      when: given(plates) and any_of(plates, coating_class != "none")
      otherwise: No plate claims a coating class.
      manual: The drawings also show the scantlings without the reduction, and the Classification Certificate records it (Part I, 2.3.1).
    reason: The reduction has to be recorded.

  - item: 17
    add: stem
    at: values/stem_eta
    new: { title: Material factor of the stem, symbol: η, internal: true, not_held: "RS Part II, Table 1.1.4.3", stand_in: stem_material_factor }
    reason: Both stem formulas now take the material factor of 1.1.4.3.
  - item: 17
    amend: stem
    at: values/required_stem_area
    old: { title: Required area of the stem, symbol: S, unit: cm², not_held: "RS Part II, Formula (3.10.4.10.1-1) before 2019-07-24" }
    new:
      title: Required area of the stem
      symbol: S
      unit: cm²
      where:
        k_k: { not_held: "RS Part II, k_k of 3.10.4.10.1", stand_in: stem_class_factor }
        f: { symbol: f(Δ), unit: cm², not_held: "RS Part II, f(Δ) of 3.10.4.10.1", stand_in: stem_displacement_term }
      formula: k_k * stem_eta * f
      assume: S is the stem's least cross-sectional area in cm². The circular gives the formula without its unit or scope.
    reason: Formula (3.10.4.10.1-1) is replaced.
  - item: 17
    amend: stem
    at: values/required_stem_modulus
    old: { title: Required section modulus of the stem, symbol: W, unit: cm³, not_held: "RS Part II, Formula (3.10.4.10.1-2) before 2019-07-24" }
    new:
      title: Required section modulus of the stem
      symbol: W
      unit: cm³
      where:
        p: { unit: kN/m², not_held: "RS Part II, p of 3.10.4.10.1", stand_in: stem_ice_pressure }
        b: { unit: m, not_held: "RS Part II, b of 3.10.4.10.1", stand_in: stem_load_height }
      formula: 1.16 * stem_eta * p * b
      assume: W is the stem's least section modulus in cm³, for p in kN/m² and b in m. The circular gives the formula without its units or scope.
    reason: Formula (3.10.4.10.1-2) is replaced.
  - item: 17
    add: stem
    at: text
    new: Formula (3.10.4.10.1-4) sets the least plate thickness for both combined and plate stems.
    reason: The paragraph before Formula (3.10.4.10.1-4) is replaced.

  - { item: 18, delete: sternframe, old: "3.10.4.10.2", reason: The sternframe's section requirements are withdrawn. }

  - { item: 19, delete: bulb-structure, at: treatment, old: not-held, transcription: "The new clause is held in full, and the old one is not." }
  - item: 19
    add: bulb-structure
    at: text
    new: The bulb is sized by the methods of 3.10.4, under the ice load of 3.10.3.8.2 to 3.10.3.8.5. Its shell is never thinner than that of region AI.
    reason: The bulb follows the general methods, with the new load.
  - item: 19
    add: bulb-structure
    at: checks
    new:
      bulb_shell_thickness:
        for: plate
        title: Bulb shell against region AI
        applies: { bulb: true }
        when: on_bulb
        otherwise: The plate is not on the bulb.
        unit: mm
        actual: thickness
        at_least: bow_shell_thickness
    reason: Region AI sets a floor for the bulb's shell.

  - { item: 20, delete: bulb-frame-web, old: "3.10.4.11.4", reason: The bulb's own rule for frame web area is withdrawn. }
  - { item: 21, delete: bulb-frame-modulus, old: "3.10.4.11.5", reason: The bulb's own rule for frame modulus is withdrawn. }

  - { item: 22, renumber: bulb-formulas, old: "3.10.4.11.6", new: "3.10.4.11.4", reason: The two clauses before it are gone. }
  - item: 22
    amend: bulb-formulas
    at: text
    old: Holds Formulas (3.10.4.11.6-1) to (3.10.4.11.6-5).
    new: Holds Formulas (3.10.4.11.4-1) to (3.10.4.11.4-5). In the first, s is the bulb's shell thickness from 3.10.4.11.3.
    reason: The formulas take the new number, and s is defined anew.

  - { item: 23, delete: bulb-stringers, old: "3.10.4.11.7", reason: The bulb's own rule for stringers and deep frames is withdrawn. }
  - { item: 24, delete: bulb-stringer-webs, old: "3.10.4.11.8", reason: The bulb's own rule for stringer webs is withdrawn. }
  - { item: 25, delete: bulb-deep-frame-webs, old: "3.10.4.11.9", reason: The bulb's own rule for deep frame webs is withdrawn. }

format: 1
base: false
topic: hull/loads
clauses:
  - id: vertical-side-loads
    clause: "3.10.3.8"
    title: Ice load on bows with vertical sides or a bulb
    text: >-
      Pressure (.1), height (.2) and length (.3) of the load each take the largest of their own shape factor
      over the vertical-sided sections. The bulb's pressure is taken on a waterline through the bulb.
      Intermediate regions, each with its own largest factors, are open to Ice1 to Ice3 when the vertical side
      runs back to the parallel body (.4), and to Arc4 to Arc7 with a bulb and a long bow (.5).
    see: [ice-load]
    values:
      arc_class: { title: Class is one of Arc4 to Arc7, internal: true, formula: 'one_of(rs_class, "Arc4", "Arc5", "Arc6", "Arc7")' }
      ship_in_range:
        title: The formulas cover the ship
        internal: true
        cases:
          - { when: icebreaker, refer: "3.10.3.8 is written for ice class ships, and gives no factors for icebreakers." }
          - { when: 'one_of(rs_class, "Arc8", "Arc9")', refer: 3.10.3.8 gives no factors for Arc8 or Arc9. }
          - { when: arc_class or 1000 <= displacement <= 200000, formula: "true" }
          - refer: 3.10.3.8 covers Ice1 to Ice3 only from 1,000 to 200,000 t.
      vertical_section: { for: bulb_section, title: Section falls under 3.10.3.8, internal: true, formula: bulb and waterline_angle > 3 }
      vertical_side_load:
        title: The bow's load follows 3.10.3.8
        internal: true
        cases:
          - { when: not vertical_side_bow, formula: "false" }
          - { when: not given(stations), formula: ship_in_range }
          - when: not any_of(stations, vertical_section)
            refer: No station of region A has α above 3° together with a bulb or β of 5° or less, so 3.10.3.8 has no section to work on.
          - when: any_of(stations, rs_region == "A" and waterline_angle > 3 and not vertical_section)
            formula: ship_in_range and design_sections
            note: Some stations slope by more than 5°. Their load follows 3.10.3.2 to 3.10.3.4, which are not held, and may be higher.
          - formula: ship_in_range and design_sections

      # 3.10.3.8.1
      vertical_side_v:
        for: [station, bulb_section]
        title: Shape factor for pressure on a vertical side
        symbol: v
        where:
          b_0: pressure_coefficients("b_0", rs_class, displacement)
          b_1: pressure_coefficients("b_1", rs_class, displacement)
          b_2: pressure_coefficients("b_2", rs_class, displacement)
          b_11: pressure_coefficients("b_11", rs_class, displacement)
          b_22: pressure_coefficients("b_22", rs_class, displacement)
          b_12: pressure_coefficients("b_12", rs_class, displacement)
          v: b_0 + b_1 * x_L + b_2 * waterline_angle + b_11 * x_L^2 + b_22 * waterline_angle^2 + b_12 * x_L * waterline_angle
        cases:
          - { when: not (vertical_section and ship_in_range), not_applicable: 3.10.3.8 does not cover this section. }
          - { when: v > 0, formula: v }
          - refer: The fit for v is not positive at this position and waterline angle.
      unit_pressure:
        title: Ice pressure for a shape factor of 1
        symbol: p_1
        unit: kN/m²
        internal: true
        where: { p_ref: 'class_factors("p_ref", rs_class, displacement)' }
        cases:
          - { when: arc_class, formula: 0.790 * p_ref * (displacement / 1000)^0.0614 }
          - { when: displacement <= 5000, formula: 0.985 * p_ref * (displacement / 1000)^0.0132 }
          - formula: 0.976 * p_ref * (displacement / 1000)^0.0052
      bow_pressure:
        title: Ice pressure in the bow
        symbol: p_AI
        unit: kN/m²
        where: { v_m: "max_of(stations, vertical_side_v)" }
        cases:
          - { when: vertical_side_load, formula: unit_pressure * v_m }
          - not_held: RS Part II, Formula (3.10.3.2.1)
      bulb_pressure:
        title: Ice pressure on the bulb
        symbol: p_AI
        unit: kN/m²
        where: { v_m: "max_of(bulb_sections, vertical_side_v)" }
        cases:
          - { when: not bulb, not_applicable: The ship has no bulb. }
          - { when: "ship_in_range and any_of(bulb_sections, vertical_section)", formula: unit_pressure * v_m }
          - refer: The bulb's pressure needs a section through the bulb with α above 3°. List the sections under bulb_sections.

      # 3.10.3.8.2
      vertical_side_u_b:
        for: station
        title: Shape factor for load height on a vertical side
        symbol: u_b
        where:
          b_0: height_coefficients("b_0", rs_class)
          b_1: height_coefficients("b_1", rs_class)
          b_11: height_coefficients("b_11", rs_class)
        cases:
          - { when: not (vertical_section and ship_in_range), not_applicable: 3.10.3.8 does not cover this section. }
          - { when: arc_class, not_applicable: Arc4 to Arc7 have a fixed load height. }
          - formula: b_0 + b_1 * x_L + b_11 * x_L^2
      uncapped_height:
        title: Height of the ice load before the structure caps it
        symbol: b_0
        unit: m
        internal: true
        where:
          b_H: class_factors("b_H", rs_class, displacement)
          b_ref: class_factors("b_ref", rs_class, displacement)
          u_bm: { symbol: "u_b,m", formula: "max_of(stations, vertical_side_u_b)" }
        cases:
          - { when: arc_class, formula: b_H }
          - formula: b_ref * u_bm
      bow_patch_height:
        title: Height of the ice load in the bow
        symbol: b_A
        unit: m
        cases:
          - { when: vertical_side_load, formula: "min(uncapped_height, stringer_spacing)" }
          - not_held: RS Part II, Formula (3.10.3.3.1)
      bulb_patch_height:
        title: Height of the ice load on the bulb
        symbol: b_A
        unit: m
        cases:
          - { when: bulb and vertical_side_load, formula: "min(uncapped_height, bulb_platform_spacing)" }
          - not_applicable: The ship has no bulb.

      # 3.10.3.8.3
      vertical_side_u_l:
        for: station
        title: Shape factor for load length on a vertical side
        symbol: u_l
        where:
          b_0: length_coefficients("b_0", rs_class, displacement)
          b_1: length_coefficients("b_1", rs_class, displacement)
          b_2: length_coefficients("b_2", rs_class, displacement)
          b_11: length_coefficients("b_11", rs_class, displacement)
          b_22: length_coefficients("b_22", rs_class, displacement)
          b_12: length_coefficients("b_12", rs_class, displacement)
          u_l: b_0 + b_1 * x_L + b_2 * waterline_angle + b_11 * x_L^2 + b_22 * waterline_angle^2 + b_12 * x_L * waterline_angle
        cases:
          - { when: not (vertical_section and ship_in_range), not_applicable: 3.10.3.8 does not cover this section. }
          - { when: u_l > 0, formula: u_l }
          - refer: "The fit for u_l is not positive here, as happens from about α = 80°: the section is outside its range."
      unit_length:
        title: Length of the ice load for a shape factor of 1
        symbol: l_1
        unit: m
        internal: true
        where: { l_ref: 'class_factors("l_ref", rs_class, displacement)' }
        cases:
          - { when: arc_class, formula: 0.337 * l_ref * (displacement / 1000)^0.2906 }
          - { when: displacement <= 5000, formula: 0.748 * l_ref * (displacement / 1000)^0.3065 }
          - formula: 0.218 * l_ref * (displacement / 1000)^0.3311
      bow_patch_width:
        title: Length of the ice load in the bow
        symbol: l_A
        unit: m
        where:
          u_lm: { symbol: "u_l,m", formula: "max_of(stations, vertical_side_u_l)" }
        cases:
          - { when: vertical_side_load, formula: unit_length * u_lm }
          - not_held: RS Part II, Formula (3.10.3.4.1)

      # 3.10.3.8.4 and 3.10.3.8.5: each station shows the load of the region that it lies in.
      in_intermediate_region:
        for: station
        title: Station has the load of an intermediate region
        internal: true
        cases:
          - { when: not (given(intermediate_region) and vertical_section and ship_in_range), formula: "false" }
          - { when: not arc_class, formula: "true", assume: "The vertical side runs from the forward perpendicular to the parallel body (3.10.3.8.4)." }
          - { when: not bulb, refer: 3.10.3.8.5 allows Arc4 to Arc7 an intermediate region only with a bulbous bow. }
          - { when: "any_of(stations, intermediate_region > 2, vertical_section)", refer: "3.10.3.8.5 adds one intermediate region to region A: number the two parts 1 and 2." }
          - { formula: "true", assume: "The bow is an extended one at the design waterline (3.10.3.8.5)." }
      region_pressure:
        for: station
        title: Ice pressure in the intermediate region
        symbol: p_AI
        unit: kN/m²
        where:
          v_m:
            cases:
              - { when: intermediate_region == 1, formula: "max_of(stations, vertical_side_v, vertical_section and intermediate_region == 1)" }
              - { when: intermediate_region == 2, formula: "max_of(stations, vertical_side_v, vertical_section and intermediate_region == 2)" }
              - { when: intermediate_region == 3, formula: "max_of(stations, vertical_side_v, vertical_section and intermediate_region == 3)" }
              - formula: max_of(stations, vertical_side_v, vertical_section and intermediate_region == 4)
        cases:
          - { when: in_intermediate_region, formula: unit_pressure * v_m }
          - not_applicable: The station is no vertical section of an intermediate region.
      region_patch_height:
        for: station
        title: Height of the ice load in the intermediate region
        symbol: b_A
        unit: m
        where:
          b_ref: class_factors("b_ref", rs_class, displacement)
          u_bm:
            symbol: u_b,m
            cases:
              - { when: intermediate_region == 1, formula: "max_of(stations, vertical_side_u_b, vertical_section and intermediate_region == 1)" }
              - { when: intermediate_region == 2, formula: "max_of(stations, vertical_side_u_b, vertical_section and intermediate_region == 2)" }
              - { when: intermediate_region == 3, formula: "max_of(stations, vertical_side_u_b, vertical_section and intermediate_region == 3)" }
              - formula: max_of(stations, vertical_side_u_b, vertical_section and intermediate_region == 4)
        cases:
          - { when: not in_intermediate_region, not_applicable: The station is no vertical section of an intermediate region. }
          - { when: arc_class, formula: bow_patch_height }
          - formula: min(b_ref * u_bm, stringer_spacing)
      region_patch_width:
        for: station
        title: Length of the ice load in the intermediate region
        symbol: l_A
        unit: m
        where:
          u_lm:
            symbol: u_l,m
            cases:
              - { when: intermediate_region == 1, formula: "max_of(stations, vertical_side_u_l, vertical_section and intermediate_region == 1)" }
              - { when: intermediate_region == 2, formula: "max_of(stations, vertical_side_u_l, vertical_section and intermediate_region == 2)" }
              - { when: intermediate_region == 3, formula: "max_of(stations, vertical_side_u_l, vertical_section and intermediate_region == 3)" }
              - formula: max_of(stations, vertical_side_u_l, vertical_section and intermediate_region == 4)
        cases:
          - { when: in_intermediate_region, formula: unit_length * u_lm }
          - not_applicable: The station is no vertical section of an intermediate region.
    errata:
      - printed: the coefficients of u_b are in Table 3.10.3.8.3
        used: Table 3.10.3.8.2
        why: Table 3.10.3.8.3 has the six coefficients of u_l, and Table 3.10.3.8.2 has just the three that u_b takes.
        affects: [vertical_side_u_b]
      - printed: l_ref is in Table 3.10.3.8.3-1
        used: Table 3.10.3.8.1-1
        why: No table has the printed number, and Table 3.10.3.8.1-1 has a row for l_ref.
        affects: [unit_length]
      - printed: for the bulb, only v_m moves to a waterline through the bulb
        used: as printed
        why: So the height and length of the bulb's load keep the shape factors of the design waterline.
        affects: [bulb_pressure, bulb_patch_height]
    # Expected numbers: the circular's formulas, worked separately in Python.
    examples:
      - given: { rs_class: Ice1, displacement: 3000, length: 100, stringer_spacing: 2, stations: [{ id: S1, x_from_stem: 5, waterline_angle: 30, frame_angle: 2 }] }
        expect: { bow_pressure: 1564.59, bow_patch_height: 1.133827, bow_patch_width: 2.825643 }
      - given: { rs_class: Ice2, displacement: 40000, length: 100, stringer_spacing: 2, stations: [{ id: S1, x_from_stem: 5, waterline_angle: 30, frame_angle: 2 }] }
        expect: { bow_pressure: 2190.893, bow_patch_height: 1.39644, bow_patch_width: 6.932888 }
      - given: { rs_class: Arc7, displacement: 40000, length: 100, stringer_spacing: 2, stations: [{ id: S1, x_from_stem: 5, waterline_angle: 30, frame_angle: 2 }] }
        expect: { bow_pressure: 17821.69, bow_patch_height: 2, bow_patch_width: 5.083728 }
      - for: station
        given: &regions
          { rs_class: Ice2, displacement: 40000, length: 100, stringer_spacing: 2, x_from_stem: 0, waterline_angle: 36, frame_angle: 2,
            intermediate_region: 1 }
        expect: { region_pressure: 2799.37, region_patch_height: 1.8264, region_patch_width: 5.71791 }
      - for: station
        given: { <<: *regions, x_from_stem: 5, waterline_angle: 30, intermediate_region: 2 }
        expect: { region_pressure: 2190.89, region_patch_height: 1.39644, region_patch_width: 6.93289 }
      - for: station
        given: { <<: *regions, x_from_stem: 15, waterline_angle: 18, intermediate_region: 3 }
        expect: { region_pressure: 1313.58, region_patch_height: 0.80076, region_patch_width: 8.38182 }
      - for: station
        given: { <<: *regions, x_from_stem: 20, waterline_angle: 12, intermediate_region: 4 }
        expect: { region_pressure: 1044.74, region_patch_height: 0.63504, region_patch_width: 8.61577 }
      - given: &bulb
          rs_class: Arc5
          displacement: 20000
          length: 100
          bulb: true
          stringer_spacing: 2.4
          bulb_platform_spacing: 1.6
          stations: [{ id: S1, x_from_stem: 0, waterline_angle: 30, frame_angle: 20, intermediate_region: 1 }]
          bulb_sections: [{ id: B1, x_from_stem: -2, waterline_angle: 42 }]
        expect: { bow_pressure: 6756.54, bulb_pressure: 7200.99, bow_patch_height: 2, bulb_patch_height: 1.6 }
      - for: station
        given: { <<: *bulb, x_from_stem: 0, waterline_angle: 30, intermediate_region: 1 }
        expect: { region_pressure: 6756.54, region_patch_height: 2 }
      - { for: station, given: { waterline_angle: 30, buttock_angle: 90 }, expect: { beta: 0, region_pressure: not-applicable } }
      - given:
          <<: *bulb
          bulb: false
          stations:
            - { id: S1, x_from_stem: 0, waterline_angle: 30, frame_angle: 5 }
            - { id: S2, x_from_stem: 2.5, waterline_angle: 45, frame_angle: 5.1 }
        expect: { bow_pressure: 6756.54 }
      - given: { rs_class: Arc5, stations: [{ id: S1, x_from_stem: 0, waterline_angle: 30, frame_angle: 20 }] }
        expect: { bow_pressure: not-held }
      - { given: { rs_class: Arc5, bow_form: vertical }, expect: { vertical_side_load: true, bow_pressure: missing-input } }

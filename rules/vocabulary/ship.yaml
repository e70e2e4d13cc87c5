format: 1
subjects:
  ship: { title: Ship, root: true }
inputs:
  ship:
    contract_date: { title: Date of contract for construction, type: date, sample: "2026-03-01" }
    added_to_contract_date:
      title: Date of the contract amendment that added this vessel or its option
      type: date
    option_exercised_date: { title: Date when the option for this vessel was exercised, type: date }
    type_changed_date: { title: Date of the revised contract that changed the ship type, type: date }
    keel_date:
      title: Date of keel laying, or of a similar stage of construction
      help: Needed only where a rule turns on it, as for a Baltic ship begun before September 2003.
      type: date
    delivery_date: { title: Date of delivery, type: date }
    assessment_date:
      title: Day of assessment
      help: Today if left out. --as-of overrides it.
      type: date

    polar_class:
      title: Polar class
      type: choice
      choices: [PC1, PC2, PC3, PC4, PC5, PC6, PC7]
      words:
        { polar class 1: PC1, polar class 2: PC2, polar class 3: PC3, polar class 4: PC4,
          polar class 5: PC5, polar class 6: PC6, polar class 7: PC7 }
      sample: PC5
    icebreaker: { title: Icebreaker notation, type: boolean, default: false }
    baltic_class:
      title: Baltic ice class
      type: choice
      choices: [IA Super, IA, IB, IC, ID]
      words: { 1A Super: IA Super, 1AS: IA Super, IAS: IA Super, 1A*: IA Super, IA*: IA Super, 1A: IA, 1B: IB, 1C: IC, 1D: ID }
      prefixes: [Ice, Ice class, Class, FS, FS ice class]
      sample: IA

    length: { title: Length at the upper ice waterline, symbol: L_UI, unit: m, range: [5, 500], sample: 120 }
    rule_length: { title: Rule length, symbol: L, unit: m, range: [5, 500], sample: 120 }
    length_pp: { title: Length between perpendiculars, symbol: L_pp, unit: m, range: [5, 500], sample: 120 }
    waterline_length:
      { title: Extreme length of the upper ice waterline, symbol: L_WL, unit: m, range: [5, 520], sample: 124 }
    breadth: { title: Breadth at the upper ice waterline, symbol: B, unit: m, range: [1, 100], sample: 21.7 }
    draught: { title: Draught at the upper ice waterline, symbol: T, unit: m, range: [0.3, 35], sample: 7.65 }
    lower_ice_draught: { title: Draught at the lower ice waterline, symbol: T_LIWL, unit: m, range: [0.3, 35], sample: 6 }
    displacement:
      { title: Displacement at the upper ice waterline, symbol: Δ, unit: t, range: [20, 1000000], sample: 13687 }
    waterplane_area:
      { title: Waterplane area at the upper ice waterline, symbol: A_WP, unit: m², range: [10, 50000], sample: 2200 }
    fp_offset:
      title: Distance of the forward perpendicular aft of the stem
      symbol: x_FP
      unit: m
      range: [-20, 20]
      sample: 0.5
    service_speed: { title: Greatest ahead service speed, symbol: V, unit: kn, range: [1, 60], sample: 14 }
    engine_output:
      title: Continuous propulsion output
      symbol: P
      unit: kW
      range: [10, 300000]
      sample: 9000
      help: The total of all shafts. If it is left out, it follows from the torque and the speed of the propulsion lines.
      follows:
        from: propulsion_lines.nominal_torque
        where:
          unlisted: "given(propellers) ? max(propellers - count_of(propulsion_lines), 0) : 0"
        cases:
          - when: not all_of(propulsion_lines, given(nominal_torque) and given(nominal_speed))
            not_applicable: a line does not give both its torque and its speed
          # Either end of a double-ended ship may take the whole output.
          - { when: double_ended, formula: "max_of(propulsion_lines, line_power)" }
          - formula: sum_of(propulsion_lines, line_power) + unlisted * min_of(propulsion_lines, line_power)
        typed: at_least
        tolerance: 0.1
        check: output_of_lines
        reason: >-
          The output is the total of all propellers, and their torque and speed give more than this. If the output is
          restricted, give the torque and the speed at the restricted output.

    bow_form: { title: Bow form, type: choice, choices: [icebreaking, vertical, other], sample: icebreaking }
    bulb: { title: Bulbous bow, type: boolean, default: false }
    stem_angle:
      { title: "Stem angle, from the horizontal", symbol: γ_stem, unit: deg, range: [0, 180], sample: 24 }
    stem_waterline_angle: { title: Waterline angle at the stem, symbol: α_stem, unit: deg, range: [1, 90], sample: 34 }
    bow_length: { title: Bow length, symbol: L_B, unit: m, range: [0.5, 250], sample: 28 }
    bow_exponent:
      title: Bow shape exponent
      help: 1 for a wedge, 0 for a landing craft bow, and between them for a spoon.
      symbol: e_b
      range: [0, 1]
      sample: 0.6
    water:
      title: Water
      type: choice
      choices: [sea, brackish]
      words: { open sea: sea, salt: sea }
      default: sea
    icebreaking_astern:
      { title: Operates astern in ice, type: boolean, default: false,
        switches_off: { when: false, check: astern_off } }
    azimuth_propulsion: { title: Azimuthing or podded main propulsion, type: boolean, default: false }

    ice_accretion:
      { title: Ice accretion is likely, type: boolean, sample: true,
        switches_off: { when: false } }
    exposed_deck_area: { title: Area of exposed decks and gangways, symbol: A_deck, unit: m², range: [0, 50000], sample: 2100 }
    exposed_deck_height:
      { title: Centroid of the exposed decks above the baseline, symbol: z_deck, unit: m, range: [0, 80], sample: 15 }
    lateral_area:
      title: Projected lateral area of one side above the water
      help: Continuous surfaces only; the allowance for rails, spars and rigging is added by the rules.
      symbol: A_lat
      unit: m²
      range: [0, 30000]
      sample: 1500
    lateral_area_height:
      { title: Centroid of the lateral area above the baseline, symbol: z_lat, unit: m, range: [0, 80], sample: 14.5 }

format: 1
subjects:
  stern_station: { list: stern_stations, title: Stern stations }
  exposed_part: { list: exposed_parts, title: Appendages and other exposed parts }
  plated_structure: { list: plated_structures, title: Decks and bulkheads at the shell }
inputs:
  ship:
    bow_top_height:
      { title: "Top of the bow area at the stem, above the upper ice waterline", unit: m, range: [0.5, 10] }
    icebelt_top_height: { title: Top of the icebelt above the upper ice waterline, unit: m, range: [0.5, 10] }
    icebelt_depth: { title: Foot of the icebelt below the lower ice waterline, unit: m, range: [0.3, 10] }
    bow_waterline_angle: { title: Waterline angle at the bow, symbol: α_bow, unit: deg, range: [1, 90], sample: 30 }
    aft_intermediate_boundary:
      title: Forward boundary of the aft bow intermediate area, from the aft end
      help: For a ship that runs astern in ice, whose stern area is designed as a bow.
      unit: m
      range: [0, 300]
    double_ended: { title: Double-ended ship, type: boolean, default: false }

    shallow_water:
      title: Navigates in shallow water
      help: Less than 2 m of water under the keel.
      type: boolean
      default: false
      switches_off: { when: false, check: shallow_water_off }
    fore_draught: { title: Greatest fore draught in ice, symbol: T_F, unit: m, range: [0.3, 35] }
    shallow_water_speed: { title: Speed in shallow water, symbol: V, unit: kn, range: [0.5, 60] }

    bow_point_1_x: { title: "First point on the bow waterline, from the aft end", symbol: x_1, unit: m, range: [1, 500] }
    bow_point_1_y: { title: Half breadth at the first point, symbol: y_1, unit: m, range: [0.01, 50] }
    bow_point_2_x: { title: "Second point on the bow waterline, from the aft end", symbol: x_2, unit: m, range: [1, 500] }
    bow_point_2_y: { title: Half breadth at the second point, symbol: y_2, unit: m, range: [0.01, 50] }

    other_steels:
      title: Other steels are exposed to the cold
      help: Steels without a hull grade, such as duplex stainless steel.
      type: boolean
      default: false
      switches_off: { when: false }
    other_steel_impact_energy:
      { title: Mean transverse Charpy energy of the other steels, symbol: KV, unit: J, range: [0, 500] }
    other_steel_test_temperature: { title: Charpy test temperature of the other steels, unit: °C, range: [-200, 30] }
    lowest_external_temperature: { title: Lowest external temperature, unit: °C, range: [-80, 10] }

    side_propellers:
      title: Twin or triple screw ship
      type: boolean
      default: false
      switches_off: { when: false }
      follows:
        from: propellers
        cases:
          - { when: several_screws, formula: "true" }
          - { when: given(side_propellers) and propellers == 1, formula: "false" }
          - not_applicable: the propellers may all lie on the centreline
        typed: same
        check: screws_agree
        reason: A ship with several propellers has side propellers, unless it is double-ended with one at each end.
    side_propeller_strengthening:
      title: Reach of the ice strengthening forward and aft of the side propellers
      help: The lesser of the two lengths over which it runs down to the double bottom.
      unit: m
      range: [0, 100]
    rudder_plate_thickness:
      title: Thinnest rudder plating or diaphragm in the ice-strengthened zone
      unit: mm
      range: [2, 250]
      sample: 30
      follows:
        from: plates.region
        depends_on: []
        formula: min_of(plates, thickness, given(region) and region == "rudder")
        bound: true
        typed: at_most
        check: rudder_plate_listed
        reason: A plate of the rudder that is listed is thinner than this.

  stern_station:
    x_from_aft: { title: Distance forward of the aft end, symbol: x, unit: m, range: [0, 500] }
    waterline_angle: { title: Waterline angle, symbol: α, unit: deg, range: [0, 90] }
    normal_frame_angle: { title: Normal frame angle, symbol: β′, unit: deg, range: [0, 89.9] }
    frame_angle: { title: "Frame angle, from the vertical", symbol: β, unit: deg, range: [0, 89.9] }
    buttock_angle: { title: "Buttock angle, from the horizontal", symbol: γ, unit: deg, range: [0.1, 90] }

  plate, frame, primary_member:
    on_transom:
      title: Lies on a transom
      type: boolean
      follows:
        for: [frame, primary_member]
        from: attached_plate.on_transom
        formula: attached_plate.on_transom
        typed: at_least
        check: attached_plate_transom
        reason: A frame lies where its plate does.

  plate:
    on_stem:
      title: Part of a plate stem or a blunt bow
      help: A bow is blunt where its shell stands at 30° or more to the centreline in plan.
      type: boolean
      follows:
        from: [region, stem_support_spacing, stem_support_thickness, bracket_spacing, bracket_thickness, height_above_base]
        depends_on: []
        assume: on_stem is not given, and is taken as true just for a plate whose region, brackets or position are those of a stem.
        cases:
          - { when: given(region) and region == "stem" or has_stem_supports or at_stem, formula: "true" }
          - { when: given(measured_aft_of_stem), formula: on_measured_stem or in_blunt_bow }
          - not_applicable: nothing puts the plate on the stem
    stem_support_spacing:
      title: Spacing of the floors or brackets behind the stem
      unit: m
      range: [0.1, 8]
      follows: { from: bracket_spacing, formula: bracket_spacing, typed: same, check: stem_support_spacings, reason: Both give one figure. }
    stem_support_thickness:
      title: Thickness of the floors or brackets behind the stem
      unit: mm
      range: [2, 150]
      follows: { from: bracket_thickness, formula: bracket_thickness, typed: same, check: stem_support_thicknesses, reason: Both give one figure. }
    waterline_strake_width:
      title: Width of the single side strake that starts 0.3 m below the lower ice waterline
      help: Give it for that strake only.
      unit: m
      range: [0.2, 6]

  frame:
    weld_factor: { title: Welding factor of the general hull rules, symbol: w_F, range: [0.01, 1] }

  section:
    point_modulus:
      { title: Section modulus at another point of the section, symbol: Z_A, unit: m³, range: [0.005, 3000],
        depends_on: [girder_section] }
    youngs_modulus: { title: Young's modulus of the member at that point, symbol: E, unit: N/mm², range: [5000, 250000] }

  exposed_part:
    category:
      title: Kind of part
      help: >-
        appendage is a stem or stern frame, rudder, horn, nozzle, bracket, skeg or ice knife; equipment includes machinery
        and foundations; open structure is open to the weather in service; the rest are the hull rules' member categories.
      type: choice
      choices: [appendage, equipment, open structure, secondary, primary, special]
      sample: appendage
    x_from_aft: { title: Distance forward of the aft end, symbol: x, unit: m, range: [-30, 520] }
    thickness: { title: Thickness as built, symbol: t, unit: mm, range: [2, 250], sample: 30 }
    yield_stress:
      title: Yield stress
      symbol: σ_y
      unit: N/mm²
      range: [150, 1000]
      sample: 355
      follows:
        from: full_grade
        depends_on: [grade]
        formula: grade_yield_stress
    material_class: { title: Material class, type: choice, choices: [I, II, III], sample: II }
    exposure: { title: Exposure, type: choice, choices: [submerged, weather, inboard], sample: submerged }

  plated_structure:
    adjacent_web_height:
      { title: Web height of the parallel web frame or stringer beside it, unit: mm, range: [30, 6000], sample: 900,
        depends_on: [primary_members.web_height unless lower, primary_members.overall_depth unless lower] }
    framing_depth:
      title: Depth of the frames that cross it
      unit: mm
      range: [30, 2000]
      sample: 350
      depends_on: [frames.web_height unless lower, frames.overall_depth unless lower, frames.flange_thickness unless lower]

format: 1
subjects:
  bulb_section: { list: bulb_sections, title: Sections through the bulb }
inputs:
  ship:
    rs_class:
      title: RS ice class
      type: choice
      choices: [Ice1, Ice2, Ice3, Arc4, Arc5, Arc6, Arc7, Arc8, Arc9]
      sample: Arc5
    recommended_hull_form:
      title: Hull shape keeps to RS 3.10.1.2.2 or 3.10.1.2.3
      type: boolean
      sample: true
      depends_on: [rs_class unless earlier, stations]
      if_stale: left out
    stringer_spacing:
      title: Distance between the side stringers in the bow
      help: It caps the height of the ice load, so give the largest distance.
      unit: m
      range: [0.2, 30]
      sample: 2.4
    bulb_platform_spacing:
      { title: Distance between the platforms or webs inside the bulb, unit: m, range: [0.2, 30] }
    bow_shell_thickness:
      title: Shell thickness in RS region AI
      symbol: s_AI
      unit: mm
      range: [2, 250]
      follows:
        from: plates.thickness
        depends_on: []
        formula: min_of(plates, thickness, given(on_bulb) and not on_bulb and not (given(on_stem) and on_stem))
        bound: true
        typed: at_least
        check: bow_shell_listed
        reason: Every plate that is listed outside the bulb and the stem is thicker than this.
    ice_region_distance: { title: Distance b of RS Fig. 3.10.1.3.2, symbol: b, unit: m, range: [0.5, 300] }

    stem_material_factor: { title: "Material factor of the stem, from RS Table 1.1.4.3", symbol: η, range: [0.2, 1.5] }
    stem_class_factor:
      { title: Factor k_k of RS 3.10.4.10.1, symbol: k_k, range: [0.05, 20],
        depends_on: [rs_class unless earlier], if_stale: left out }
    stem_displacement_term:
      { title: f(Δ) of RS 3.10.4.10.1, symbol: f(Δ), unit: cm², range: [1, 20000],
        depends_on: [displacement unless lower], if_stale: left out }
    stem_ice_pressure:
      { title: Pressure p of RS 3.10.4.10.1, symbol: p, unit: kN/m², range: [100, 60000],
        depends_on: [rs_class unless earlier, displacement unless lower, stations], if_stale: left out }
    stem_load_height:
      { title: Load height b of RS 3.10.4.10.1, symbol: b, unit: m, range: [0.05, 10],
        depends_on: [rs_class unless earlier, displacement unless lower, stations], if_stale: left out }
    stem_area: { title: Cross-sectional area of the stem as built, symbol: S, unit: cm², range: [1, 50000] }
    stem_modulus: { title: Section modulus of the stem as built, symbol: W, unit: cm³, range: [5, 1000000] }

  station:
    rs_region: { title: RS region of ice strengthening, type: choice, choices: [A, A1], default: A }
    intermediate_region:
      title: Number of the intermediate region that the station lies in
      help: List a station on a boundary twice, once for each region.
      type: integer
      range: [1, 4]

  bulb_section:
    x_from_stem: { title: Distance aft of the stem, symbol: x, unit: m, range: [-30, 100], sample: 0 }
    waterline_angle:
      title: Waterline angle
      help: At the ballast waterline if that cuts the bulb; if not, where the bulb's plating is within 5° of the vertical.
      symbol: α
      unit: deg
      range: [0, 90]
      sample: 35

  plate:
    tabulated_wear:
      { title: "Yearly loss of thickness, from RS Table 3.10.4.1", symbol: u, unit: mm/year, range: [0.01, 3],
        depends_on: [rs_class unless earlier], if_stale: left out }
    coating_class: { title: RS class of the ice-resistant coating, type: choice, choices: [none, I, II], default: none }

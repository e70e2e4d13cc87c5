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
    electric_or_hydraulic_drive: { title: Electric or hydraulic propulsion machinery, type: boolean, default: false }
    propeller_diameter: { title: Propeller diameter, symbol: D_P, unit: m, range: [0.3, 15], sample: 4.4 }
    propeller_clearance:
      { title: Least distance from a propeller to the hull or stern frame, unit: m, range: [0, 10], sample: 0.9 }
    approved_propulsion_factor:
      { title: Factor K_e approved from model tests or finer calculation, symbol: K_e, range: [0.3, 5] }
    hull_form_unknown: { title: The bow's form parameters cannot be had for this existing ship, type: boolean, default: false }

  waterline:
    draught: { title: Draught amidships, symbol: T, unit: m, range: [0.3, 35], sample: 7.65 }
    bow_length: { title: Length of the bow, symbol: L_BOW, unit: m, range: [0.5, 250], sample: 28 }
    parallel_length: { title: Length of the parallel midbody, symbol: L_PAR, unit: m, range: [0, 450], sample: 65 }
    bow_waterline_area: { title: Waterplane area of the bow, symbol: A_wf, unit: m², range: [1, 15000], sample: 400 }
    waterline_angle: { title: Waterline angle at B/4, symbol: α, unit: deg, range: [1, 90], sample: 24 }
    stem_angle: { title: "Rake of the stem, from the horizontal", symbol: φ_1, unit: deg, range: [1, 135], sample: 30 }
    buttock_angle: { title: "Rake of the bow at B/4, from the horizontal", symbol: φ_2, unit: deg, range: [1, 90], sample: 30 }
    approved_channel_resistance:
      { title: Channel resistance approved from model tests or finer calculation, symbol: R_CH, unit: kN, range: [5, 10000] }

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
    vertical_support_spacing: { title: Spacing of the vertical supports of a stem plate, symbol: l_a, unit: m, range: [0.1, 10] }
    bracket_spacing: { title: Spacing of the floors or brackets behind a stem plate, unit: m, range: [0.1, 10] }
    bracket_thickness: { title: Thickness of the floors or brackets behind a stem plate, unit: mm, range: [2, 150] }

  frame, primary_member:
    region:
      title: Baltic hull region
      help: A stringer or web frame that carries ice frames belongs to their region, even where it lies outside the ice belt.
      type: choice
      choices: [bow, midbody, stern, rudder, unstrengthened]
      sample: midbody
    effective_breadth: { title: Effective breadth of the attached plate, symbol: b_e, unit: m, range: [0.02, 10] }
    fitted_modulus:
      title: Elastic section modulus as built, with the attached plate
      help: Replaces the modulus worked out from the dimensions.
      symbol: Z_a
      unit: cm³
      range: [1, 1000000]
    fitted_shear_area:
      title: Effective shear area as built, without brackets
      help: Replaces the area worked out from the dimensions.
      symbol: A_w
      unit: cm²
      range: [0.5, 5000]
    boundary_factor:
      title: Boundary condition factor of a longitudinal or stringer
      help: A bracketed, continuous beam has 13.3. Other ends have less, as agreed with the society.
      symbol: m
      range: [2, 13.3]

  frame:
    end_condition:
      title: End condition of a transverse frame
      help: continuous runs over several decks or stringers; simply supported spans just two decks.
      type: choice
      choices: [both fixed, one fixed, continuous, simply supported]
      sample: continuous
    span_in_ice_zone: { title: Part of the span inside the zone of strengthened framing, unit: m, range: [0, 30] }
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
    adjacent_stringer_distance: { title: Distance to the next ice stringer, symbol: l_s, unit: m, range: [0.2, 30] }
    permitted_line_load:
      { title: Least p·h that the society permits for a deck strip beside a very long hatch, unit: kN/m, range: [10, 150] }
    ice_shear_force: { title: Greatest shear force in a web frame under the ice load, symbol: Q, unit: kN, range: [10, 50000] }
    direct_analysis_accepted:
      { title: A direct analysis under the Baltic ice load is accepted in place of the formulas, type: boolean }

  thruster_ridge:
    load_case: { title: Load case, type: choice, choices: [T4a, T4b, T5a, T5b], sample: T4a }
    projected_area:
      title: Projected area of the thruster
      help: The whole area in the direction of the load, also for T4b and T5b, over a height of no more than the ridge's thickness.
      symbol: A_t
      unit: m²
      range: [0.1, 200]
      sample: 9
    speed: { title: Design speed of the ship in ice, symbol: v_s, unit: m/s, range: [0.1, 20] }

  thruster_impact, thruster_ridge:
    thruster_position:
      title: Position of the thruster
      type: choice
      choices: [aft centreline, aft wing, bow]
      sample: aft wing
    yield_stress: { title: Yield stress of the thruster body, symbol: σ_y, unit: N/mm², range: [100, 1200], sample: 355 }
    nominal_stress: { title: Nominal von Mises stress in the body under this load, unit: N/mm², range: [0, 3000], sample: 180 }
    peak_stress: { title: Greatest stress at a local concentration under this load, unit: N/mm², range: [0, 3000], sample: 300 }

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

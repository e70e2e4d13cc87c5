# The general load formulas are not included. The circular supplies their shape factors.
format: 1
topic: hull/loads
clauses:
  - id: ice-load
    clause: "3.10.3.1"
    title: Ice load parameters
    values:
      bow_pressure: { title: Ice pressure in the bow, symbol: p_AI, unit: kN/m², not_held: "RS Part II, Formula (3.10.3.2.1)" }
      bow_patch_height: { title: Height of the ice load in the bow, symbol: b_A, unit: m, not_held: "RS Part II, Formula (3.10.3.3.1)" }
      bow_patch_width: { title: Length of the ice load in the bow, symbol: l_A, unit: m, not_held: "RS Part II, Formula (3.10.3.4.1)" }
    examples:
      - until: 314-47-1249c
        given: { rs_class: Arc5 }
        expect: { bow_pressure: not-held, bow_patch_height: not-held, bow_patch_width: not-held }

  - id: ice-pressure
    clause: "3.10.3.2.1"
    title: Ice pressure in the bow
    values:
      shape_factor_v: { for: station, title: Shape factor for pressure, symbol: v, not_held: "RS Part II, 3.10.3.2.1 before 2019-07-24" }
      largest_shape_factor_v: { title: Largest v in region A, symbol: v_m, not_held: "RS Part II, 3.10.3.2.1 before 2019-07-24" }
    # Expected numbers: the circular's formulas, worked separately in Python.
    examples:
      - { until: 314-47-1249c, given: { waterline_angle: 30, frame_angle: 40 }, expect: { shape_factor_v: not-held } }
      - since: 314-47-1249c
        given: { recommended_hull_form: true, length: 100, x_from_stem: 10, waterline_angle: 25, frame_angle: 40 }
        expect: { shape_factor_v: 0.5885003 }
      - since: 314-47-1249c
        given: { recommended_hull_form: true, length: 100, x_from_stem: 30, waterline_angle: 12, frame_angle: 6 }
        expect: { shape_factor_v: 0.7060631 }
      - since: 314-47-1249c
        given: { recommended_hull_form: false, length: 100, x_from_stem: 10, waterline_angle: 25, frame_angle: 40 }
        expect: { shape_factor_v: 0.6538319 }
      - since: 314-47-1249c
        given: { recommended_hull_form: true, length: 100, x_from_stem: 10, waterline_angle: 25, frame_angle: 0 }
        expect: { shape_factor_v: refer-to-society }
      - since: 314-47-1249c
        given: { recommended_hull_form: true, length: 100, x_from_stem: 10, waterline_angle: 25, normal_frame_angle: 35 }
        expect: { shape_factor_v: 0.5973196 }
      - since: 314-47-1249c
        given: { recommended_hull_form: true, length: 100, x_from_stem: 10, waterline_angle: 25, buttock_angle: 30 }
        expect: { shape_factor_v: 0.5925156 }
      - since: 314-47-1249c
        given: { recommended_hull_form: true, length: 100, x_from_stem: 12, waterline_angle: 25, frame_angle: 40, fp_offset: 2 }
        expect: { shape_factor_v: 0.5885003 }
      - since: 314-47-1249c
        from: arc5-bow
        expect: { largest_shape_factor_v: 0.749145 }

  - id: load-height
    clause: "3.10.3.3.1"
    title: Height of the ice load in the bow
    values:
      shape_factor_u: { for: station, title: Shape factor for load height, symbol: u, not_held: "RS Part II, 3.10.3.3.1 before 2019-07-24" }
      largest_shape_factor_u: { title: Largest u in region A, symbol: u_m, not_held: "RS Part II, 3.10.3.3.1 before 2019-07-24" }
    # Expected numbers: the circular's formulas, worked separately in Python.
    examples:
      - { until: 314-47-1249c, given: { waterline_angle: 30, frame_angle: 40 }, expect: { shape_factor_u: not-held } }
      - since: 314-47-1249c
        given: { recommended_hull_form: true, length: 100, x_from_stem: 10, waterline_angle: 25, frame_angle: 40 }
        expect: { shape_factor_u: 0.5502363 }
      - since: 314-47-1249c
        given: { recommended_hull_form: true, length: 100, x_from_stem: 30, waterline_angle: 12, frame_angle: 6 }
        expect: { shape_factor_u: 1.115168 }
      - since: 314-47-1249c
        given: { recommended_hull_form: false, length: 100, x_from_stem: 10, waterline_angle: 25, frame_angle: 40 }
        expect: { shape_factor_u: 0.5640333 }
      - since: 314-47-1249c
        given: { recommended_hull_form: true, length: 100, x_from_stem: 10, waterline_angle: 25, frame_angle: 0 }
        expect: { shape_factor_u: refer-to-society }
      - since: 314-47-1249c
        from: arc5-bow
        expect: { largest_shape_factor_u: 1.015622 }

  - id: load-length
    clause: "3.10.3.4.1"
    title: Length of the ice load in region A
    values:
      design_angle_a: { title: Design side angle of region A, symbol: β_m A, unit: deg, not_held: "RS Part II, 3.10.3.4.1 before 2019-07-24" }
    # Expected numbers: the circular's formulas, worked separately in Python.
    examples:
      - since: 314-47-1249c
        from: arc5-bow
        expect: { design_angle_a: 9.519747 }

  - id: load-length-a1
    clause: "3.10.3.4.2"
    title: Length of the ice load in region A1
    values:
      design_angle_a1: { title: Design side angle of region A1, symbol: β_m A1, unit: deg, not_held: "RS Part II, 3.10.3.4.2 before 2019-07-24" }
    # Expected numbers: the circular's formulas, worked separately in Python.
    examples:
      - since: 314-47-1249c
        from: arc5-bow
        expect: { design_angle_a1: 5.869811 }

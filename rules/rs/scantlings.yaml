format: 1
topic: hull/frames
clauses:
  # The two ship-wide checks of 3.10.4 and 3.10.4.1 have no stand-in on purpose:
  # they keep every verdict incomplete while the scantling formulas are not included.
  - id: scantlings
    clause: "3.10.4"
    title: Scantlings of the ice-strengthened structure
    values:
      framing_complies: { title: Framing meets 3.10.4, internal: true, not_held: "RS Part II, the framing formulas of 3.10.4" }
      required_shear_area: { for: frame, title: Required web area, unit: cm², not_held: "RS Part II, the framing formulas of 3.10.4" }
      required_plastic_modulus: { for: frame, title: Required section modulus, unit: cm³, not_held: "RS Part II, the framing formulas of 3.10.4" }
    checks:
      ice_framing: { title: Framing in the ice regions, holds: framing_complies }
    examples:
      - { given: { rs_class: Arc5 }, checks: { ice_framing: not-held } }

  - id: shell-plating
    clause: "3.10.4.1"
    title: Shell plating
    topic: hull/plating
    values:
      plating_complies: { title: Plating meets 3.10.4.1, internal: true, not_held: "RS Part II, Formula (3.10.4.1)" }
      required_thickness: { for: plate, title: Required shell thickness, unit: mm, not_held: "RS Part II, Formula (3.10.4.1)" }
      annual_wear:
        { for: plate, title: Yearly loss of thickness, symbol: u, unit: mm/year, not_held: "RS Part II, 3.10.4.1 before 2019-07-24" }
    checks:
      ice_plating: { title: Shell plating in the ice regions, holds: plating_complies }
    examples:
      - { given: { rs_class: Arc5 }, checks: { ice_plating: not-held } }
      - { until: 314-47-1249c, given: { tabulated_wear: 0.4, coating_class: I }, expect: { annual_wear: not-held } }
      - { since: 314-47-1249c, given: { tabulated_wear: 0.4 }, expect: { annual_wear: 0.4 } }
      - { since: 314-47-1249c, given: { tabulated_wear: 0.4, coating_class: II }, expect: { annual_wear: 0.3 }, source: 25% off 0.4 }
      - { since: 314-47-1249c, given: { tabulated_wear: 0.4, coating_class: I }, expect: { annual_wear: 0.2 }, source: 50% off 0.4 }
      - { since: 314-47-1249c, given: { coating_class: I }, expect: { annual_wear: not-held } }
      - since: 314-47-1249c
        given: { plates: [{ id: P1, coating_class: I }] }
        checks: { coating_approval: manual, least_wear_allowance: manual, coating_records: manual }
      - { since: 314-47-1249c, given: { plates: [{ id: P1, coating_class: none }] }, checks: { coating_approval: not-applicable } }

  - id: stem
    clause: "3.10.4.10.1"
    title: Scantlings of the stem
    topic: hull/outfit
    values:
      required_stem_area:
        { title: Required area of the stem, symbol: S, unit: cm², not_held: "RS Part II, Formula (3.10.4.10.1-1) before 2019-07-24" }
      required_stem_modulus:
        { title: Required section modulus of the stem, symbol: W, unit: cm³, not_held: "RS Part II, Formula (3.10.4.10.1-2) before 2019-07-24" }
      required_stem_thickness:
        { title: Required plate thickness of the stem, symbol: s, unit: mm, not_held: "RS Part II, Formula (3.10.4.10.1-4)" }
      stem_plate_complies: { title: Stem plate is thick enough, internal: true, not_held: "RS Part II, Formula (3.10.4.10.1-4)" }
    checks:
      stem_area: { title: Area of the stem, unit: cm², actual: stem_area, at_least: required_stem_area }
      stem_modulus: { title: Section modulus of the stem, unit: cm³, actual: stem_modulus, at_least: required_stem_modulus }
      stem_thickness: { title: Plate thickness of the stem, holds: stem_plate_complies }
    examples:
      - until: 314-47-1249c
        given: { stem_material_factor: 0.72, stem_class_factor: 1.1, stem_displacement_term: 500 }
        expect: { required_stem_area: not-held, required_stem_modulus: not-held }
      - since: 314-47-1249c
        given: { stem_material_factor: 0.72, stem_class_factor: 1.1, stem_displacement_term: 500, stem_area: 400 }
        expect: { required_stem_area: 396, required_stem_modulus: not-held, required_stem_thickness: not-held }
        checks: { stem_area: pass, stem_thickness: not-held }
        source: 1.1 × 0.72 × 500
      - since: 314-47-1249c
        given: { stem_material_factor: 0.72, stem_ice_pressure: 4000, stem_load_height: 1.25, stem_modulus: 4100 }
        expect: { required_stem_modulus: 4176, required_stem_area: not-held }
        checks: { stem_modulus: fail }
        source: 1.16 × 0.72 × 4000 × 1.25

  - id: sternframe
    clause: "3.10.4.10.2"
    title: Scantlings of the sternframe
    topic: hull/outfit
    treatment: not-held

  - id: bulb-structure
    clause: "3.10.4.11.3"
    title: Structure of a bulbous bow
    topic: hull/plating
    treatment: not-held
    examples:
      - { since: 314-47-1249c, given: { bulb: true, bow_shell_thickness: 30, on_bulb: true, thickness: 30 }, checks: { bulb_shell_thickness: pass } }
      - { since: 314-47-1249c, given: { bulb: true, bow_shell_thickness: 30, on_bulb: true, thickness: 29.5 }, checks: { bulb_shell_thickness: fail } }
      - { since: 314-47-1249c, given: { bulb: true, on_bulb: false, thickness: 20 }, checks: { bulb_shell_thickness: not-applicable } }

  - id: bulb-frame-web
    clause: "3.10.4.11.4"
    title: Web area of a conventional frame in the bulb
    treatment: not-held

  - id: bulb-frame-modulus
    clause: "3.10.4.11.5"
    title: Ultimate section modulus of a conventional frame in the bulb
    treatment: not-held

  - id: bulb-formulas
    clause: "3.10.4.11.6"
    title: Further formulas for the bulb
    text: Holds Formulas (3.10.4.11.6-1) to (3.10.4.11.6-5).
    treatment: not-held

  - id: bulb-stringers
    clause: "3.10.4.11.7"
    title: Side stringers and deep frames in the bulb
    treatment: not-held

  - id: bulb-stringer-webs
    clause: "3.10.4.11.8"
    title: Thickness of stringer webs and longitudinal plates in the bulb
    treatment: not-held

  - id: bulb-deep-frame-webs
    clause: "3.10.4.11.9"
    title: Thickness of deep frame webs and transverse plates in the bulb
    treatment: not-held

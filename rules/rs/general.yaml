# The base edition is known only through the numbers that Circular Letter 314-47-1249c cites.
# Titles say what the circular shows each clause to be about.
format: 1
topic: general
clauses:
  - id: material-factor
    clause: "Table 1.1.4.3"
    title: Material factor η
    topic: hull/materials
    text: Gives η by the steel's upper yield stress. One entry is for 390 N/mm².
    treatment: not-held

  - id: scantlings-by-hull-shape
    clause: "3.10.1.1.4"
    title: Dependence of the scantlings on hull shape
    treatment: not-held

  - id: hull-angles
    clause: "3.10.1.2.1"
    title: Angles that describe the hull shape
    treatment: not-held
    # These restate the stations in the terms that several clauses use. The circular changes none of them.
    values:
      x_L:
        for: [station, bulb_section]
        title: Distance from the forward perpendicular over the length
        symbol: x/L
        internal: true
        cases:
          - { when: x_from_stem > length, refer: The section lies aft of the ship. Check x_from_stem and length. }
          - when: "x_from_stem < (given(fp_offset) ? fp_offset : 0)"
            formula: "0"
            assume: A section ahead of the forward perpendicular is taken at x = 0, where the design sections start.
          - { when: given(fp_offset), formula: (x_from_stem - fp_offset) / length }
          - { formula: x_from_stem / length, assume: "The forward perpendicular is at the stem, since fp_offset is not given." }
      beta:
        for: station
        title: Frame angle
        symbol: β
        unit: deg
        internal: true
        cases:
          - { when: given(frame_angle) or not (given(normal_frame_angle) or given(buttock_angle)), formula: frame_angle }
          - { when: given(normal_frame_angle), formula: atan(tan(normal_frame_angle) / cos(waterline_angle)) }
          - { when: buttock_angle == 90, formula: "0" }
          - formula: atan(tan(waterline_angle) / tan(buttock_angle))
      beta_n:
        { for: station, title: Side angle in the normal section, symbol: β′, unit: deg, internal: true, formula: atan(tan(beta) * cos(waterline_angle)) }
      recommended_form:
        for: station
        title: The formulas for a recommended hull shape apply
        internal: true
        cases:
          - { when: beta == 0, refer: "The shape factors v and u of 3.10.3.2.1 and 3.10.3.3.1 have no value at β = 0." }
          - { when: recommended_hull_form, formula: "true" }
          - { when: waterline_angle == 90, refer: "At α = 90° the angle β′ is 0, outside the range of the shape factors." }
          - formula: "false"
      design_sections:
        title: The stations serve as the design sections
        internal: true
        cases:
          - when: min_of(stations, x_L) > 0
            formula: "true"
            note: No station lies at the forward perpendicular, where the design sections start. The largest shape factors may be too low.
          - { formula: "true", assume: "The stations stand for the design sections, which lie 0.025 L apart." }

  - id: hull-form
    clause: "3.10.1.2.2"
    title: Hull shape of ice class ships
    treatment: not-held

  - id: hull-form-limits
    clause: "Table 3.10.1.2.2"
    title: Limits of the hull shape parameters
    text: The last column covers Ice1, among others.
    treatment: not-held

  - id: icebreaker-hull-form
    clause: "3.10.1.2.3"
    title: Hull shape of icebreakers
    treatment: not-held
    examples:
      - { since: 314-47-1249c, given: { icebreaker: true, stem_waterline_angle: 22 }, checks: { entrance_angle: pass, icebreaker_waterlines: manual } }
      - { since: 314-47-1249c, given: { icebreaker: true, stem_waterline_angle: 30 }, checks: { entrance_angle: pass } }
      - { since: 314-47-1249c, given: { icebreaker: true, stem_waterline_angle: 21 }, checks: { entrance_angle: manual } }
      - { since: 314-47-1249c, given: { icebreaker: true, stem_waterline_angle: 31 }, checks: { entrance_angle: manual } }
      - { since: 314-47-1249c, given: { icebreaker: false }, checks: { entrance_angle: not-applicable } }

  - id: ice-regions
    clause: "3.10.1.3.2"
    title: Extent of the regions of ice strengthening
    topic: hull/areas
    treatment: not-held

  - id: stem-construction
    clause: "3.10.2.6.1"
    title: Construction of the stem
    topic: hull/outfit
    treatment: not-held

  - id: stem-types
    clause: "3.10.2.6.2"
    title: Combined and plate stems
    topic: hull/outfit
    treatment: not-held

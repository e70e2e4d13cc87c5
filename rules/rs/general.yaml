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

format: 1
topic: hull/outfit
applies: { polar_class_ship: true }
clauses:
  - id: plated-structures
    clause: "Annex 1, 3.5.7"
    title: Plated structures
    values:
      plated_structure_extent:
        for: plated_structure
        title: Inboard extent of the requirements
        unit: mm
        formula: min(adjacent_web_height, 2.5 * framing_depth)
    checks:
      plated_structures:
        title: Decks and bulkheads at the shell
        manual: Within the inboard extent, their plating and stiffeners fix the ends of the shell frames and stay stable under the ice load.
    examples:
      - { for: plated_structure, given: { adjacent_web_height: 900, framing_depth: 350 }, expect: { plated_structure_extent: 875 } }
      - { for: plated_structure, given: { adjacent_web_height: 800, framing_depth: 350 }, expect: { plated_structure_extent: 800 } }

  - id: stem-and-stern-frames
    clause: "Annex 1, 3.5.8"
    title: Stem and stern frames
    refers_to: ClassNK Rules Part I, 8.3.7 and 8.3.9
    checks:
      stem_and_stern_frames:
        title: Stem and stern frames
        manual: Their design satisfies the Society. The stem and stern rules of 8.3.7 and 8.3.9 may also bind PC6 and PC7.

  - id: bilge-keels
    clause: "Annex 1, 3.5.9"
    title: Bilge keels
    checks:
      bilge_keels:
        title: Bilge keels
        manual: A bilge keel can be torn off with little harm to the hull. Short separate lengths are advised.

  - id: appendages
    clause: "Annex 1, 3.5.10"
    title: Appendages
    checks:
      appendages:
        title: Appendages
        manual: Each appendage bears the forces that belong to its place on the hull, by loads and criteria that the Society accepts.

  - id: local-details
    clause: "Annex 1, 3.5.11"
    title: Local details
    checks:
      local_details:
        title: Local details
        manual: >-
          Details satisfy the Society. Cut-outs for longitudinals in strengthened areas normally have collar plates, and
          members are stiffened where a cut-out could make them unstable.

  - id: direct-calculations
    clause: "Annex 1, 3.5.12"
    title: Direct calculations
    topic: hull/frames
    text: A direct calculation does not replace the formulas. Where one checks a structural system, it applies the load patch.
    treatment: definition

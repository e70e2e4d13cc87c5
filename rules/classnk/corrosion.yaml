format: 1
topic: hull/materials
applies: { polar_class_ship: true }
clauses:
  - id: shell-corrosion
    clause: "Annex 1, 2.3.2"
    title: Corrosion and abrasion addition for the shell
    for: plate
    refers_to: ClassNK Rules Part I, Annex 1, 2.3.2
    values:
      shell_addition:
        title: Corrosion and abrasion addition
        symbol: t_s
        unit: mm
        internal: true
        not_held: ClassNK Rules Part I, Annex 1, 2.3.2
        stand_in: corrosion_addition
      attached_plate_addition:
        for: [frame, primary_member]
        title: Corrosion and abrasion addition of the attached plate
        symbol: t_s
        unit: mm
        internal: true
        not_held: ClassNK Rules Part I, Annex 1, 2.3.2
        stand_in: plate_corrosion_addition
    examples:
      - { for: plate, given: { area: Mi }, expect: { shell_addition: not-held } }
      - { for: frame, given: { plate_corrosion_addition: 3 }, expect: { attached_plate_addition: 3 } }

  - id: internal-corrosion
    clause: "Annex 1, 2.3.3"
    title: Corrosion addition for internal structure
    for: [frame, primary_member]
    refers_to: ClassNK Rules Part I, Annex 1, 2.3.3
    values:
      t_c:
        title: Corrosion deduction from web and flange
        symbol: t_c
        unit: mm
        internal: true
        not_held: ClassNK Rules Part I, Annex 1, 2.3.3
        stand_in: corrosion_addition
    examples:
      - { for: frame, given: { area: Mi }, expect: { t_c: not-held } }
      - { for: frame, given: { corrosion_addition: 1.5 }, expect: { t_c: 1.5 } }

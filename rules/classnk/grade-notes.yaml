format: 1
topic: hull/materials
clauses:
  - id: notes-to-table-2-1-2-1
    clause: "Annex 1, Table 2.1.2-1, notes"
    title: Notes to Table 2.1.2-1
    text: >-
      A single strake of class III within 0.4 L amidships is 5 L + 800 mm broad, up to 1,800 mm. AH is KA32 or KA36.
      DH is KD32 or KD36.
    treatment: definition

  - id: notes-to-table-2-1-2-2
    clause: "Annex 1, Table 2.1.2-2, notes"
    title: Notes to Table 2.1.2-2
    text: AH is KA32 or KA36.
    treatment: definition

  - id: notes-to-table-2-1-2-3
    clause: "Annex 1, Table 2.1.2-3, notes"
    title: Notes to Table 2.1.2-3
    text: EH is KE32 or KE36. DH is KD32 or KD36.
    treatment: definition

  - id: notes-to-table-2-1-2-4
    clause: "Annex 1, Table 2.1.2-4, notes"
    title: Notes to Table 2.1.2-4
    text: DH is KD32 or KD36.
    treatment: definition

  - id: clad-steel
    clause: "Annex 1, 2.1.2-5"
    title: Stainless clad steel
    text: Clad steel is graded by Tables 2.1.3-1 to 2.1.3-3, on the thickness of its base metal.
    treatment: definition

  - id: inboard-framing
    clause: "Annex 1, 2.1.3-3"
    title: Grades of inboard framing
    text: Table 2.1.3-3 grades the framing inside weather-exposed plating, and other members within 600 mm of that plating.
    treatment: definition

  - id: notes-to-table-2-1-3-3
    clause: "Annex 1, Table 2.1.3-3, note"
    title: Note to Tables 2.1.3-1 to 2.1.3-3
    text: MS is mild and HT high tensile steel. AH is KA32 or KA36. DH is KD32 or KD36. EH is KE32 or KE36. FH is KF32 or KF36.
    treatment: definition

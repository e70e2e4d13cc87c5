# A publication or correction of classnk. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-21"
reason: The amendments now list every change that their texts show, with notes on the transcription apart from the reasons. The test for the foot of the icebelt is a value of its own. No result changes.
base:
  - amend: lower-ice-waterline
    at: text
    old: The LIWL joins the least draughts in ice forward, amidships and aft. Its choice allows for how the ship goes through ice in ballast.
    new: The LIWL joins the least draughts in ice forward, amidships and aft. Its choice allows for how the ship goes through ice in ballast, such as whether its propeller is under water.

  - amend: load-scenario
    at: text
    old: "The design case is a glancing blow on the bow: an even pressure on a rectangular patch. The patch depends on the hull's shape in the bow, and in the bow intermediate icebelt of PC6 and PC7; elsewhere it does not."
    new: "The design case of the whole chapter is a glancing blow on the bow: an even pressure on a rectangular patch. The patch depends on the hull's shape in the bow, and in the bow intermediate icebelt of PC6 and PC7; elsewhere it does not."

  - add: class-factors
    at: text
    new: The class factors of Table 3.4.1-1 characterise the load of a glancing blow.

  - amend: hull-angles
    at: text
    old: The bow's loads follow from its angles at the UIWL, where tan β = tan α / tan γ and tan β′ = tan β · cos α.
    new: The loads of the bow, and of the bow intermediate icebelt of PC6 and PC7, follow from the angles at the UIWL, where tan β = tan α / tan γ and tan β′ = tan β · cos α.

  - amend: frame-shear-area
    at: text
    old: The net web counts over the frame's full depth, without the shell. A web at 75° or more counts as upright.
    new: This holds for any framing member. The net web counts over the frame's full depth, without the shell. A web at 75° or more counts as upright.

  - amend: framing
    at: text
    old: Frames carry the ice load on their net scantlings. The span is the moulded length, less what the Society allows for brackets. An end is fixed if the frame runs through its support or is bracketed to it.
    new: Frames carry the ice load on their net scantlings. The design span is the moulded length, less what the Society allows for brackets. An end is fixed if the frame runs through its support or is bracketed to it.

  - amend: longitudinal-frames
    at: text
    old: Shear and bending together stay below the load that makes the longitudinal collapse plastically.
    new: Shear and bending together stay below the load that makes the longitudinal collapse plastically. The span is its design span.

  - amend: girder-general
    at: text
    old: Ice loads combine with still-water loads alone. Bending, shear and buckling are checked along the ship.
    new: Ice loads need only be combined with still-water loads. Bending, shear and buckling are checked along the ship.

  - amend: hull-areas
    at: values/own_area/where/icebelt
    old: height_above_base >= lower_ice_draught - 1.5
    new: in_icebelt

  - add: hull-areas
    at: values/in_icebelt
    new:
      title: Lies no lower than the foot of the icebelt
      internal: true
      formula: height_above_base >= lower_ice_draught - 1.5

  - add: nonbow-load
    at: text
    new: These loads are for the midbody and stern, the lower and bottom bow intermediate areas, and the bow intermediate icebelt of PC1 to PC5.

  - add: nonbow-patch
    at: text
    new: "This patch is for a list of areas: the midbody, the stern and parts of the bow intermediate area."

  - amend: transverse-acceleration
    at: text
    old: Supports of essential equipment and main propulsion bear this acceleration, taken by itself.
    new: Supports of essential equipment and main propulsion bear this acceleration, taken by itself. F_i is the force of 3.4.2-4, and F_IB that of 3.6.2.

  - amend: icing
    at: text
    old: The stability calculations carry at least 30 kg/m² of ice on exposed decks, and 7.5 kg/m² on each side.
    new: The stability calculations carry at least 30 kg/m² of ice on the level parts of exposed decks, and 7.5 kg/m² on upright parts.

  - amend: ice-damage
    at: text
    old: The ship survives flooding from ice damage of these extents. Damage is longer when its centre is forward of the greatest breadth at the UIWL.
    new: The ship survives flooding from ice damage of these extents. Damage is longer when its centre is forward of the greatest breadth at the UIWL. Its height and position go by the deepest ice draught.

  - amend: stem-and-stern-frames
    at: checks/stem_and_stern_frames/manual
    old: Their design satisfies the Society. The stem and stern rules of Chapter 8 may also bind PC6 and PC7.
    new: Their design satisfies the Society. The stem and stern rules of 8.3.7 and 8.3.9 may also bind PC6 and PC7.

  - add: hull-areas-figure
    new:
      clause: "Annex 1, Fig. 1.2.3-1"
      title: Hull areas
      topic: hull/areas
      treatment: not-held

  - add: astern-areas-figure
    new:
      clause: "Annex 1, Fig. 1.2.3-2"
      title: Hull areas for working astern
      topic: hull/areas
      treatment: not-held

  - add: hull-angles-figure
    new:
      clause: "Annex 1, Fig. 3.4.2-1"
      title: Angles of the hull
      topic: hull/loads
      treatment: not-held

  - add: framing-angle-figure
    new:
      clause: "Annex 1, Fig. 3.5.1-1"
      title: Angle of the shell framing
      topic: hull/plating
      treatment: not-held

  - add: stiffener-figure
    new:
      clause: "Annex 1, Fig. 3.5.2-1"
      title: Dimensions of a stiffener
      topic: hull/frames
      treatment: not-held

  - add: web-stiffening-figure
    new:
      clause: "Annex 1, Fig. 3.5.6-1"
      title: Dimensions of a stiffened web
      topic: hull/frames
      treatment: not-held

  - add: bow-shape-figure
    new:
      clause: "Annex 1, Fig. 3.6.2-1"
      title: Shape of the bow
      topic: hull/girder
      treatment: not-held

  - add: bow-exponent-figure
    new:
      clause: "Annex 1, Fig. 3.6.2-2"
      title: Effect of the exponent on the shape of the bow
      topic: hull/girder
      treatment: not-held

  - add: notes-to-table-2-1-2-1
    new:
      clause: "Annex 1, Table 2.1.2-1, notes"
      title: Notes to Table 2.1.2-1
      text: A single strake of class III within 0.4 L amidships is 5 L + 800 mm broad, up to 1,800 mm. AH is KA32 or KA36. DH is KD32 or KD36.
      treatment: definition
      topic: hull/materials

  - add: notes-to-table-2-1-2-2
    new:
      clause: "Annex 1, Table 2.1.2-2, notes"
      title: Notes to Table 2.1.2-2
      text: AH is KA32 or KA36.
      treatment: definition
      topic: hull/materials

  - add: notes-to-table-2-1-2-3
    new:
      clause: "Annex 1, Table 2.1.2-3, notes"
      title: Notes to Table 2.1.2-3
      text: EH is KE32 or KE36. DH is KD32 or KD36.
      treatment: definition
      topic: hull/materials

  - add: notes-to-table-2-1-2-4
    new:
      clause: "Annex 1, Table 2.1.2-4, notes"
      title: Notes to Table 2.1.2-4
      text: DH is KD32 or KD36.
      treatment: definition
      topic: hull/materials

  - add: clad-steel
    new:
      clause: "Annex 1, 2.1.2-5"
      title: Stainless clad steel
      text: Clad steel is graded by Tables 2.1.3-1 to 2.1.3-3, on the thickness of its base metal.
      treatment: definition
      topic: hull/materials

  - add: inboard-framing
    new:
      clause: "Annex 1, 2.1.3-3"
      title: Grades of inboard framing
      text: Table 2.1.3-3 grades the framing inside weather-exposed plating, and other members within 600 mm of that plating.
      treatment: definition
      topic: hull/materials

  - add: notes-to-table-2-1-3-3
    new:
      clause: "Annex 1, Table 2.1.3-3, note"
      title: Note to Tables 2.1.3-1 to 2.1.3-3
      text: MS is mild and HT high tensile steel. AH is KA32 or KA36. DH is KD32 or KD36. EH is KE32 or KE36. FH is KF32 or KF36.
      treatment: definition
      topic: hull/materials

  - add: severe-icing
    new:
      clause: "Annex 1, 3.2.1-5"
      title: Heavier icing
      text: Where worse icing is expected, the designer chooses the amount for the calculation.
      treatment: definition
      topic: stability
      applies: {polar_class_ship: true}

  - add: part-title
    new:
      clause: "Part I"
      title: Title of Part I of the Rules
      text: Part I is called "Polar Class Ships and Ice Class Ships".
      treatment: definition
      topic: general

  - add: guidance-title
    new:
      clause: "Guidance I"
      title: Title of Part I of the Guidance
      text: Part I is called "Polar Class Ships and Ice Class Ships".
      treatment: definition
      topic: general
amendments:
  - add: 2017-1
    at: changes/1
    new:
      amend: part-title
      at: text
      old: Part I is called "Polar Class Ships and Ice Class Ships".
      new: Part I is called "Ships Operating in Polar Waters, Polar Class Ships and Ice Class Ships".
      reason: The title takes in ships that operate in polar waters.
      transcription: The former title is taken from the cover of the amendment.
  - delete: 2017-1
    at: changes/3/delete
    old: lower-ice-waterline
  - amend: 2017-1
    at: changes/3/at
    old: treatment
    new: text
  - amend: 2017-1
    at: changes/3/old
    old: definition
    new: The LIWL joins the least draughts in ice forward, amidships and aft. Its choice allows for how the ship goes through ice in ballast, such as whether its propeller is under water.
  - amend: 2017-1
    at: changes/3/reason
    old: The definition gains a requirement.
    new: Submergence of the propeller was an example, and becomes a requirement.
  - add: 2017-1
    at: changes/3/amend
    new: lower-ice-waterline
  - add: 2017-1
    at: changes/3/new
    new: The LIWL joins the least draughts in ice forward, amidships and aft. Its choice allows for how the ship goes through ice in ballast.
  - add: 2017-1
    at: changes/4
    new:
      item: 1.2.1(24)
      delete: lower-ice-waterline
      at: treatment
      old: definition
      transcription: The clause is no longer a bare definition.
  - add: 2017-1
    at: changes/6/transcription
    new: 1.1.1 shows no marks. Its -1 is taken as unchanged, and -2 to -4 as new.
  - amend: 2017-1
    at: changes/12/new
    old: The aft members have the hull areas of Fig. 1.2.3-2, which is not held.
    new: The aft members have the hull areas of Fig. 1.2.3-2.
  - add: 2017-1
    at: changes/14
    new:
      add: astern-areas-figure
      at: text
      new: Its title says that it shows the hull areas of a polar class ship meant to work astern in ice.
      reason: The figure gets a new title.
      transcription: The figure is not held, and its former title cannot be told from the new one.
  - add: 2017-1
    at: changes/15
    new:
      amend: clad-steel
      at: text
      old: Clad steel is graded by Tables 2.1.3-1 to 2.1.3-3, on the thickness of its base metal.
      new: Clad steel is graded by Tables 2.1.3-1 and 2.1.3-2, on the thickness of its base metal.
      reason: The reference drops Table 2.1.3-3, which is deleted.
  - add: 2017-1
    at: changes/16
    new:
      amend: notes-to-table-2-1-2-1
      at: text
      old: A single strake of class III within 0.4 L amidships is 5 L + 800 mm broad, up to 1,800 mm. AH is KA32 or KA36. DH is KD32 or KD36.
      new: Shell strakes in the hull areas are of grade B/AH at least. A single strake of class III within 0.4 L amidships is 5 L + 800 mm broad, up to 1,800 mm. AH is KA32, KA36 or KA40. DH is KD32, KD36 or KD40.
      reason: A new note sets a least grade for the shell, and the high tensile grades take in the 40 series.
      inferred: true
  - add: 2017-1
    at: changes/17
    new:
      amend: notes-to-table-2-1-2-2
      at: text
      old: AH is KA32 or KA36.
      new: AH is KA32, KA36 or KA40.
      reason: The high tensile grades take in the 40 series.
  - add: 2017-1
    at: changes/18
    new:
      amend: notes-to-table-2-1-2-3
      at: text
      old: EH is KE32 or KE36. DH is KD32 or KD36.
      new: EH is KE32, KE36 or KE40. DH is KD32, KD36 or KD40.
      reason: The high tensile grades take in the 40 series.
  - add: 2017-1
    at: changes/19
    new:
      amend: notes-to-table-2-1-2-4
      at: text
      old: DH is KD32 or KD36.
      new: DH is KD32, KD36 or KD40.
      reason: The high tensile grades take in the 40 series.
  - add: 2017-1
    at: changes/20
    new:
      delete: inboard-framing
      old: Annex 1, 2.1.3-3
      reason: Inboard framing no longer has grades of its own.
  - add: 2017-1
    at: changes/21
    new:
      add: notes-to-table-2-1-3-1
      new:
        clause: "Annex 1, Table 2.1.3-1, notes"
        title: Notes to Table 2.1.3-1
        topic: hull/materials
        text: Shell strakes in the hull areas are of grade B/AH at least. AH is KA32, KA36 or KA40. DH is KD32, KD36 or KD40. EH is KE32, KE36 or KE40.
        treatment: definition
      reason: The table gets notes, with a least grade for the shell and the 40 series.
  - add: 2017-1
    at: changes/22
    new:
      add: notes-to-table-2-1-3-2
      new:
        clause: "Annex 1, Table 2.1.3-2, notes (2) and (3)"
        title: Notes to Table 2.1.3-2
        topic: hull/materials
        text: Where the table gives no mild steel grade, mild steel may not be used. AH is KA32, KA36 or KA40. DH is KD32, KD36 or KD40. EH is KE32, KE36 or KE40. FH is KF32, KF36 or KF40.
        treatment: definition
      reason: The table says where mild steel is barred, and names its own grades, with the 40 series.
      inferred: true
  - add: 2017-1
    at: changes/23
    new:
      delete: notes-to-table-2-1-3-3
      old: Annex 1, Table 2.1.3-3, note
      reason: The note goes with its table.
  - add: 2017-1
    at: changes/26/transcription
    new: The amendment names no table in its place. Taking Table 2.1.3-1 is our reading.
  - add: 2017-1
    at: changes/35
    new:
      amend: load-scenario
      at: text
      old: "The design case of the whole chapter is a glancing blow on the bow: an even pressure on a rectangular patch. The patch depends on the hull's shape in the bow, and in the bow intermediate icebelt of PC6 and PC7; elsewhere it does not."
      new: "The design case of 3.3 is a glancing blow on the bow: an even pressure on a rectangular patch. The patch depends on the hull's shape in the bow, and in the bow intermediate icebelt of PC6 and PC7; elsewhere it does not."
      reason: The glancing blow is now the case for the local loads alone.
      inferred: true
  - amend: 2017-1
    at: changes/41/reason
    old: The criteria for disturbances and riding up are dropped.
    new: -1 to -3, on disturbances and riding up, are dropped.
  - add: 2017-1
    at: changes/42
    new:
      delete: severe-icing
      old: Annex 1, 3.2.1-5
      reason: The designer is no longer told to choose a heavier icing.
  - add: 2017-1
    at: changes/43
    new:
      amend: icing
      at: text
      old: The stability calculations carry at least 30 kg/m² of ice on the level parts of exposed decks, and 7.5 kg/m² on upright parts.
      new: The stability calculations carry at least 30 kg/m² of ice on exposed decks and gangways, and 7.5 kg/m² on each side above the water.
      reason: The allowance of -4 is rewritten. It takes in gangways, and the projected area of both sides.
  - add: 2017-1
    at: changes/48
    new:
      amend: ice-damage
      at: text
      old: The ship survives flooding from ice damage of these extents. Damage is longer when its centre is forward of the greatest breadth at the UIWL. Its height and position go by the deepest ice draught.
      new: The ship survives flooding from ice damage of these extents. Damage is longer when its centre is forward of the greatest breadth at the UIWL. Its height and position go by the draught at the UIWL.
      reason: The clause is rewritten, with the same extents. The UIWL's draught replaces the deepest ice draught.
  - add: 2017-1
    at: changes/55
    new:
      delete: class-factors
      at: text
      old: The class factors of Table 3.4.1-1 characterise the load of a glancing blow.
      reason: The opening sentence is struck, and the paragraph now holds the loads of the bow and of the other areas.
  - add: 2017-1
    at: changes/58
    new:
      amend: hull-angles
      at: text
      old: The loads of the bow, and of the bow intermediate icebelt of PC6 and PC7, follow from the angles at the UIWL, where tan β = tan α / tan γ and tan β′ = tan β · cos α.
      new: The bow's loads follow from its angles at the UIWL, where tan β = tan α / tan γ and tan β′ = tan β · cos α.
      reason: The item speaks of the bow area alone. 3.1.2 and 3.3.2 still give its load to that icebelt.
      transcription: The words show no mark here, but the amendment of 2020 prints the item without them.
      inferred: true
  - add: 2017-1
    at: changes/66
    new:
      amend: nonbow-load
      at: text
      old: These loads are for the midbody and stern, the lower and bottom bow intermediate areas, and the bow intermediate icebelt of PC1 to PC5.
      new: These loads are for the hull areas other than the bow.
      reason: The list of areas gives way to a general phrase.
      inferred: true
  - delete: 2017-1
    at: changes/69/renumber
    old: bow-average-pressure
  - amend: 2017-1
    at: changes/69/old
    old: Annex 1, 3.4.2-9
    new: "This patch is for a list of areas: the midbody, the stern and parts of the bow intermediate area."
  - amend: 2017-1
    at: changes/69/new
    old: Annex 1, 3.3.3 (bow)
    new: This patch is for every area that does not take the patch of the bow.
  - amend: 2017-1
    at: changes/69/reason
    old: The loads are regrouped.
    new: The list of areas gives way to a general phrase.
  - add: 2017-1
    at: changes/69/amend
    new: nonbow-patch
  - add: 2017-1
    at: changes/69/at
    new: text
  - amend: 2017-1
    at: changes/70/renumber
    old: nonbow-average-pressure
    new: bow-average-pressure
  - amend: 2017-1
    at: changes/70/old
    old: Annex 1, 3.4.3-3
    new: Annex 1, 3.4.2-9
  - amend: 2017-1
    at: changes/70/new
    old: Annex 1, 3.3.3 (other areas)
    new: Annex 1, 3.3.3 (bow)
  - amend: 2017-1
    at: changes/70/reason
    old: The loads are regrouped.
    new: One paragraph gives both average pressures.
  - add: 2017-1
    at: changes/71
    new:
      renumber: nonbow-average-pressure
      old: Annex 1, 3.4.3-3
      new: Annex 1, 3.3.3 (other areas)
      reason: One paragraph gives both average pressures.
  - amend: 2017-1
    at: changes/79/reason
    old: Frames in the bottom get a factor of their own.
    new: Frames in the bottom get a factor of their own, and bottom longitudinals leave the last row.
  - add: 2017-1
    at: changes/82
    new:
      amend: area-factors
      at: text
      old: Each hull area has a factor for the share of the load that it meets. A member across a boundary takes the larger. With azimuthing or podded propulsion, the Society considers the factors of the stern icebelt and lower stern.
      new: Each hull area has a factor for the share of the load that it meets. An Icebreaker takes it from Table 3.3.5-2. A member across a boundary takes the larger. With azimuthing or podded propulsion, the Society considers the factors of the stern icebelt and lower stern.
      reason: Icebreakers use Table 3.3.5-2.
      inferred: true
  - add: 2017-1
    at: changes/89
    new:
      amend: framing
      at: text
      old: Frames carry the ice load on their net scantlings. The design span is the moulded length, less what the Society allows for brackets. An end is fixed if the frame runs through its support or is bracketed to it.
      new: Frames carry the ice load on their net scantlings. The effective span is the moulded length, less what the Society allows for brackets. An end is fixed if the frame runs through its support or is bracketed to it.
      reason: The design span is now called the effective span.
      transcription: The old -3 becomes -7, so some of -1 to -6 are new or moved. No mark says which, and all are kept in both editions.
      inferred: true
  - add: 2017-1
    at: changes/91
    new:
      amend: frame-shear-area
      at: text
      old: This holds for any framing member. The net web counts over the frame's full depth, without the shell. A web at 75° or more counts as upright.
      new: This holds for a transverse or longitudinal local frame. The net web counts over the frame's full depth, without the shell. A web at 75° or more counts as upright.
      reason: The formula is narrowed from framing members to local frames.
  - add: 2017-1
    at: changes/93
    new:
      amend: frame-modulus
      at: text
      old: The plastic neutral axis lies at the plate while the plate's area is at least the frame's, and otherwise in the web.
      new: This holds for a transverse or longitudinal local frame. The plastic neutral axis lies at the plate while the plate's area is at least the frame's, and otherwise in the web.
      reason: The modulus gets a sub-paragraph of its own, for local frames.
      inferred: true
  - amend: 2017-1
    at: changes/108/amend
    old: longitudinal-frames
    new: transverse-frames
  - amend: 2017-1
    at: changes/108/at
    old: title
    new: text
  - amend: 2017-1
    at: changes/108/old
    old: Side longitudinals
    new: Shear and bending together stay below the load that makes the frame collapse plastically.
  - amend: 2017-1
    at: changes/108/new
    old: Longitudinal frames in the side
    new: Shear and bending together stay below the load that makes the frame collapse plastically. In the bottom, the patch's height lies along the frame, and the peak pressure factor is that of a bottom frame.
  - amend: 2017-1
    at: changes/108/reason
    old: The members are renamed.
    new: Every bottom frame is covered, with the patch's height along the frame.
  - add: 2017-1
    at: changes/108/inferred
    new: true
  - add: 2017-1
    at: changes/109
    new:
      amend: longitudinal-frames
      at: title
      old: Side longitudinals
      new: Longitudinal frames in the side
      reason: Side longitudinals are now called longitudinal local frames.
  - add: 2017-1
    at: changes/110
    new:
      amend: longitudinal-frames
      at: text
      old: Shear and bending together stay below the load that makes the longitudinal collapse plastically. The span is its design span.
      new: Shear and bending together stay below the load that makes the longitudinal collapse plastically. The span is the effective span of 3.4.2-5.
      reason: The span follows the new term of 3.4.2-5.
  - add: 2017-1
    at: changes/111
    new:
      amend: primary-members
      at: text
      old: The patch goes where the member is weakest in bending and shear together. A member outside a grillage follows the formulas for frames, with its own peak pressure factor. A grillage needs a suitable analysis.
      new: The patch goes where the member is weakest in bending and shear together. A member outside a grillage follows the formulas for frames, with its own peak pressure factor. The members of a grillage are normally sized by the methods of 3.4.12.
      reason: The sentence of -2 on grillages is struck, and a new -4 sends them to 3.4.12.
  - add: 2017-1
    at: changes/112
    new:
      amend: stem-and-stern-frames
      at: checks/stem_and_stern_frames/manual
      old: Their design satisfies the Society. The stem and stern rules of 8.3.7 and 8.3.9 may also bind PC6 and PC7.
      new: Their design satisfies the Society. The stem and stern rules of Chapter 8 may also bind PC6 and PC7.
      reason: The reference widens to the whole of Chapter 8.
      transcription: Both references stand side by side without marks. The first is taken as struck.
      inferred: true
  - add: 2017-1
    at: changes/118
    new:
      amend: girder-general
      at: text
      old: Ice loads need only be combined with still-water loads. Bending, shear and buckling are checked along the ship.
      new: Ice loads are to be combined with still-water loads alone. Bending, shear and buckling are checked along the ship.
      reason: A permission becomes a requirement.
  - delete: 2017-1
    at: changes/124/reason
    old: The old factor and the new run together in the text that we hold.
  - delete: 2017-1
    at: changes/124/inferred
    old: true
  - add: 2017-1
    at: changes/124/transcription
    new: The old factor and the new run together in the text that we hold.
  - add: 2017-1
    at: changes/125
    new:
      renumber: hull-angles-figure
      old: Annex 1, Fig. 3.4.2-1
      new: Annex 1, Fig. 3.3.2-1
      reason: Section 3.3 is gone.
  - add: 2017-1
    at: changes/126
    new:
      renumber: framing-angle-figure
      old: Annex 1, Fig. 3.5.1-1
      new: Annex 1, Fig. 3.4.1-1
      reason: Section 3.3 is gone.
  - add: 2017-1
    at: changes/127
    new:
      renumber: stiffener-figure
      old: Annex 1, Fig. 3.5.2-1
      new: Annex 1, Fig. 3.4.2-1
      reason: Section 3.3 is gone.
  - add: 2017-1
    at: changes/128
    new:
      renumber: web-stiffening-figure
      old: Annex 1, Fig. 3.5.6-1
      new: Annex 1, Fig. 3.4.6-1
      reason: Section 3.3 is gone.
  - add: 2017-1
    at: changes/129
    new:
      renumber: bow-shape-figure
      old: Annex 1, Fig. 3.6.2-1
      new: Annex 1, Fig. 3.5.2-1
      reason: Section 3.3 is gone.
  - add: 2017-1
    at: changes/130
    new:
      renumber: bow-exponent-figure
      old: Annex 1, Fig. 3.6.2-2
      new: Annex 1, Fig. 3.5.2-2
      reason: Section 3.3 is gone.
  - add: 2017-1
    at: changes/132
    new:
      item: 4.5.1(3)
      amend: transverse-acceleration
      at: text
      old: Supports of essential equipment and main propulsion bear this acceleration, taken by itself. F_i is the force of 3.4.2-4, and F_IB that of 3.6.2.
      new: Supports of essential equipment and main propulsion bear this acceleration, taken by itself. F_i is the force of 3.3.1-1(3)(b), and F_IB that of 3.5.2.
      reason: The references follow the new numbers.
  - add: 2017-1
    at: changes/133
    new:
      amend: guidance-title
      at: text
      old: Part I is called "Polar Class Ships and Ice Class Ships".
      new: Part I is called "Ships Operating in Polar Waters, Polar Class Ships and Ice Class Ships".
      reason: The title takes in ships that operate in polar waters.
      transcription: The former title is taken from the cover of the amendment.
  - amend: 2020-2
    at: changes/2/reason
    old: The length is renamed.
    new: L_UI replaces the length at the UIWL in the limits of the hull areas.
  - add: 2020-2
    at: changes/4
    new:
      item: 1.2.3(2)
      amend: bow-intermediate-area
      at: text
      old: It runs from the bow to 0.04 of the length aft of where the waterline angle reaches 0°.
      new: It runs from the bow to 0.04 L_UI aft of where the waterline angle reaches 0°.
      reason: The area ends 0.04 L_UI, not 0.04 of the length at the UIWL, past the point of 0°.
  - add: 2020-2
    at: changes/9
    new:
      item: Fig. 1.2.3-1
      add: hull-areas-figure
      at: text
      new: The figure is drawn anew, with a key to the areas.
      reason: The figure is amended.
      transcription: The figure is not held, so what changes in it is unknown.
  - add: 2020-2
    at: changes/10
    new:
      item: Fig. 1.2.3-2
      amend: astern-areas-figure
      at: text
      old: Its title says that it shows the hull areas of a polar class ship meant to work astern in ice.
      new: Its title says that it shows the hull areas of a polar class ship meant to work astern in ice. It is drawn anew, with a key to the areas.
      reason: The figure is amended.
      transcription: The figure is not held, so what changes in it is unknown.
  - add: 2020-2
    at: changes/11
    new:
      item: Table 2.1.2-5
      amend: polar_material_classes
      at: title
      old: Material classes of exposed members of polar class ships
      new: Material classes of exposed members of polar class ships (the length is L_UI)
      reason: The table measures 0.4 and 0.2 of L_UI, not of L.
  - amend: 2020-2
    at: changes/13/reason
    old: The length is renamed.
    new: The table measures 0.4 and 0.2 of L_UI, not of L.
  - amend: 2020-2
    at: changes/15/reason
    old: The length is renamed.
    new: The damage's length is a share of L_UI, not of the waterline's length.
  - amend: 2020-2
    at: changes/17/reason
    old: The length is renamed.
    new: L′ and its own definition give way to L_UI of 1.2.4-2, which is measured the same way.
  - amend: 2020-2
    at: changes/18/reason
    old: The displacement is renamed, and keeps its floor of 5,000 t.
    new: The displacement of 1.2.4-3, Δ_UI, replaces Δ_1, and keeps its floor of 5,000 t.
  - amend: 2020-2
    at: changes/19/item
    old: 3.3.1-2(1) and 3.5.2
    new: 3.3.1-1(3)
  - delete: 2020-2
    at: changes/19/amend
    old: class-factors
  - amend: 2020-2
    at: changes/19/at
    old: values/hull_displacement/symbol
    new: text
  - delete: 2020-2
    at: changes/19/old
    old: Δ_2
  - amend: 2020-2
    at: changes/19/new
    old: Δ_UI
    new: The force grows with Δ_UI, as 1.2.4-3 defines it.
  - amend: 2020-2
    at: changes/19/reason
    old: The displacement is renamed, and keeps its floor of 10,000 t.
    new: The displacement of 1.2.4-3, Δ_UI, replaces Δ_1, and keeps its floor of 5,000 t.
  - add: 2020-2
    at: changes/19/add
    new: bow-force
  - amend: 2020-2
    at: changes/20/item
    old: 3.3.1-2(1)
    new: 3.3.1-1(4)
  - amend: 2020-2
    at: changes/20/add
    old: nonbow-load
    new: vertical-bow
  - amend: 2020-2
    at: changes/20/at
    old: errata
    new: text
  - amend: 2020-2
    at: changes/20/new
    old:
      - printed: DF of a large ship ends in "− 1/1000 + CF_DIS", and has no condition
        used: the formula of 2017, where Δ_UI / 1000 exceeds CF_DIS
        why: Those terms are the remains of the condition, and without them the two branches meet.
        affects: [DF_large]
    new: The force grows with Δ_UI, as 1.2.4-3 defines it.
  - amend: 2020-2
    at: changes/20/reason
    old: The new formula is damaged in the text that we hold.
    new: The displacement of 1.2.4-3, Δ_UI, replaces Δ_1, and keeps its floor of 5,000 t.
  - delete: 2020-2
    at: changes/20/inferred
    old: true
  - add: 2020-2
    at: changes/21
    new:
      item: 3.3.1-2(1) and 3.5.2
      amend: class-factors
      at: values/hull_displacement/symbol
      old: Δ_2
      new: Δ_UI
      reason: The displacement of 1.2.4-3, Δ_UI, replaces Δ_2, and keeps its floor of 10,000 t.
  - add: 2020-2
    at: changes/22
    new:
      item: 3.3.1-2(1)
      amend: nonbow-load
      at: text
      old: These loads are for the hull areas other than the bow.
      new: These loads are for the hull areas other than the bow. The force grows with Δ_UI, as 1.2.4-3 defines it.
      reason: The displacement of 1.2.4-3, Δ_UI, replaces Δ_2, and keeps its floor of 10,000 t.
  - add: 2020-2
    at: changes/23
    new:
      item: 3.3.1-2(1)
      add: nonbow-load
      at: errata
      new:
        - printed: DF of a large ship ends in "− 1/1000 + CF_DIS", and has no condition
          used: the formula of 2017, where Δ_UI / 1000 exceeds CF_DIS
          why: Those terms are the remains of the condition, and without them the two branches meet.
          affects: [DF_large]
      transcription: The new formula is damaged in the text that we hold.
  - delete: 2020-2
    at: changes/25/delete
    old: ramming-force
  - amend: 2020-2
    at: changes/25/at
    old: values/vertical_ice_force/where/K_h/assume
    new: text
  - delete: 2020-2
    at: changes/25/old
    old: The loading condition for the ramming force is that of the upper ice waterline. Repeat the check for others.
  - add: 2020-2
    at: changes/25/add
    new: ramming-force
  - add: 2020-2
    at: changes/25/new
    new: The breadth, the displacement Δ_UI and the waterplane area are those of the UIWL.
  - delete: 2020-2
    at: changes/26/add
    old: ramming-force
  - amend: 2020-2
    at: changes/26/at
    old: errata
    new: values/vertical_ice_force/where/K_h/assume
  - delete: 2020-2
    at: changes/26/new
    old:
      - printed: no K_h under the root of F_IB,1
        used: Δ_UI / 1000 × K_h / 1000
        why: The struck formula and the 2017 text have it, and the divisor 1000 is still there twice.
      - printed: both "at the UIWL" and the sentence on loading conditions
        used: the UIWL
        why: The two conflict, and the sentence is the older.
  - delete: 2020-2
    at: changes/26/reason
    old: The new formula is damaged in the text that we hold.
  - delete: 2020-2
    at: changes/26/inferred
    old: true
  - add: 2020-2
    at: changes/26/delete
    new: ramming-force
  - add: 2020-2
    at: changes/26/old
    new: The loading condition for the ramming force is that of the upper ice waterline. Repeat the check for others.
  - add: 2020-2
    at: changes/26/transcription
    new: The sentence on loading conditions shows no mark, and is taken as struck.
  - add: 2020-2
    at: changes/27
    new:
      item: 3.5.2
      add: ramming-force
      at: errata
      new:
        - printed: no K_h under the root of F_IB,1
          used: Δ_UI / 1000 × K_h / 1000
          why: The struck formula and the 2017 text have it, and the divisor 1000 is still there twice.
        - printed: both "at the UIWL" and the sentence on loading conditions
          used: the UIWL
          why: The two conflict, and the sentence is the older.
      transcription: The new formula is damaged in the text that we hold.
  - add: 2020-2
    at: changes/28
    new:
      item: Fig. 3.5.2-1
      add: bow-shape-figure
      at: text
      new: The figure is drawn anew.
      reason: The figure is amended.
      transcription: The figure is not held, so what changes in it is unknown.
  - add: 2020-2
    at: changes/29
    new:
      item: Fig. 3.5.2-2
      add: bow-exponent-figure
      at: text
      new: The figure is drawn anew.
      reason: The figure is amended.
      transcription: The figure is not held, so what changes in it is unknown.
  - amend: 2020-2
    at: changes/31/reason
    old: The length is renamed.
    new: L′ and its own definition give way to L_UI of 1.2.4-2, which is measured the same way.
  - delete: 2020-2
    at: changes/33/reason
    old: The subscripts of L are lost in the text that we hold.
  - delete: 2020-2
    at: changes/33/inferred
    old: true
  - add: 2020-2
    at: changes/33/transcription
    new: The subscripts of L are lost in the text that we hold.
  - amend: 2021-1-1
    at: changes/3/reason
    old: Class ID loses its least speed. As we hold it, the struck row's name is garbled.
    new: Class ID loses its least speed.
  - add: 2021-1-1
    at: changes/3/transcription
    new: The name of the struck row is garbled in the text that we hold, and is read as ID.
  - amend: 2021-1-2
    at: changes/1/reason
    old: The wording on A and R_ceq is made clearer. The formulas stand.
    new: A is defined as the largest area that the ice block can touch.
  - add: 2021-1-2
    at: changes/1/transcription
    new: The paragraph has lost its marks. The formulas for F_ti and R_ceq are taken as unchanged.
  - add: 2021-1-2
    at: changes/2
    new:
      item: 8.6.5(2)(b)
      amend: thruster-impact
      at: text
      old: The struck part is taken as a hemisphere. Any other shape gets the radius of a circle with its contact area, up to half the block's thickness.
      new: The struck part is taken as a hemisphere. Any other shape gets the radius of a circle with its contact area, up to half the block's thickness. That radius takes the place of R_c.
      reason: R_ceq is said to take the place of R_c.
      inferred: true
  - amend: 2021-1-2
    at: changes/4/reason
    old: The contact area follows from the thruster's dimensions.
    new: Where the Guidance defines A, it follows from the thruster's dimensions.

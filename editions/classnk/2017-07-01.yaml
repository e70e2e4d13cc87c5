format: 1
id: "2017-1"
title: 2017 Amendment No.1
publication: Rule No.29 and Notice No.27, 1 June 2017
cover: { number: Rule No.29 and Notice No.27, adopted: "2017-01-30", approved: "2017-02-20", issued: "2017-06-01" }
effective: "2017-07-01"
binds: contract
changes:
  - amend: part-title
    at: text
    old: Part I is called "Polar Class Ships and Ice Class Ships".
    new: Part I is called "Ships Operating in Polar Waters, Polar Class Ships and Ice Class Ships".
    reason: The title takes in ships that operate in polar waters.
    editorial: true
    transcription: The former title is taken from the cover of the amendment.

  # Part I, Chapter 1
  - item: "1.1.1-4"
    amend: application
    at: text
    old: >-
      Part I covers ships for polar or ice-infested waters. Ships in polar waters follow Chapters 1 to 7, which spare
      ships outside SOLAS and non-commercial ships of the flag state. Ships registered with a polar class follow
      Annex 1. Ice class ships, for the northern Baltic or the Canadian Arctic, follow Chapter 8.
    new: >-
      Part I covers ships for polar or ice-infested waters. Ships in polar waters follow Chapters 1 to 7, which spare
      ships outside SOLAS and non-commercial ships of the flag state. Ships meant to sail unaided in polar ice follow
      Annex 1. Ice class ships, for the northern Baltic or the Canadian Arctic, follow Chapter 8.
    reason: A polar class ship is defined by independent navigation, not by its registration.
  - item: "1.2.1(24)"
    amend: lower-ice-waterline
    at: text
    old: >-
      The LIWL joins the least draughts in ice forward, amidships and aft. Its choice allows for how the ship goes
      through ice in ballast, such as whether its propeller is under water.
    new: >-
      The LIWL joins the least draughts in ice forward, amidships and aft. Its choice allows for how the ship goes
      through ice in ballast.
    reason: Submergence of the propeller was an example, and becomes a requirement.
  - { item: "1.2.1(24)", delete: lower-ice-waterline, at: treatment, old: definition, transcription: The clause is no longer a bare definition. }
  - item: "1.2.1(24)"
    add: lower-ice-waterline
    at: checks
    new:
      propeller_submerged: { title: Propeller at the lower ice waterline, manual: The whole propeller is under water at the LIWL. }
    reason: Submergence of the propeller was an example, and becomes a requirement.

  # Annex 1, Chapter 1
  - add: independent-operation
    reason: Hull form and power must suit independent operation.
    transcription: 1.1.1 shows no marks. Its -1 is taken as unchanged, and -2 to -4 as new.
    inferred: true
  - { add: bow-form-advice, reason: PC1 to PC5 should have icebreaking bows., inferred: true }
  - { add: ramming-restriction, reason: Vertical and bulbous bows may not ram., inferred: true }
  - amend: lower-class
    at: text
    old: Both get the lower class. The higher one is noted in the Classification Register.
    new: Both get the lower class. The higher one is noted in the Certificate of Classification.
    reason: The certificate takes the place of the register.
  - { add: icebreaker-notation, reason: Icebreakers get a notation of their own., inferred: true }
  - amend: hull-areas
    at: values/own_area/cases/5
    old:
      when: works_astern
      refer: the Society sets the aft hull areas of a ship that works astern in ice. Give the member's agreed area
    new: { when: works_astern, not_held: "ClassNK Rules Part I, Annex 1, Fig. 1.2.3-2", stand_in: area }
    reason: A figure, not the Society, sets the aft areas for working astern.
  - amend: hull-areas
    at: checks/astern_areas/manual
    old: The aft members have the hull areas that the Society has agreed for working astern in ice.
    new: The aft members have the hull areas of Fig. 1.2.3-2.
    reason: A figure, not the Society, sets the aft areas for working astern.
  - amend: stern-area
    at: values/least_stern_area_end/formula
    old: general
    new: "icebreaker ? max(general, parallel_side_aft_end + 0.04 * rule_length) : general"
    reason: An icebreaker's stern area reaches 0.04 L past the end of the parallel side.
    inferred: true
  - add: astern-areas-figure
    at: text
    new: Its title says that it shows the hull areas of a polar class ship meant to work astern in ice.
    reason: The figure gets a new title.
    transcription: The figure is not held, and its former title cannot be told from the new one.

  # Annex 1, Chapter 2
  - amend: clad-steel
    at: text
    old: Clad steel is graded by Tables 2.1.3-1 to 2.1.3-3, on the thickness of its base metal.
    new: Clad steel is graded by Tables 2.1.3-1 and 2.1.3-2, on the thickness of its base metal.
    reason: The reference drops Table 2.1.3-3, which is deleted.
  - amend: notes-to-table-2-1-2-1
    at: text
    old: >-
      A single strake of class III within 0.4 L amidships is 5 L + 800 mm broad, up to 1,800 mm. AH is KA32 or KA36.
      DH is KD32 or KD36.
    new: >-
      Shell strakes in the hull areas are of grade B/AH at least. A single strake of class III within 0.4 L amidships
      is 5 L + 800 mm broad, up to 1,800 mm. AH is KA32, KA36 or KA40. DH is KD32, KD36 or KD40.
    reason: A new note sets a least grade for the shell, and the high tensile grades take in the 40 series.
    inferred: true
  - amend: notes-to-table-2-1-2-2
    at: text
    old: AH is KA32 or KA36.
    new: AH is KA32, KA36 or KA40.
    reason: The high tensile grades take in the 40 series.
  - amend: notes-to-table-2-1-2-3
    at: text
    old: EH is KE32 or KE36. DH is KD32 or KD36.
    new: EH is KE32, KE36 or KE40. DH is KD32, KD36 or KD40.
    reason: The high tensile grades take in the 40 series.
  - amend: notes-to-table-2-1-2-4
    at: text
    old: DH is KD32 or KD36.
    new: DH is KD32, KD36 or KD40.
    reason: The high tensile grades take in the 40 series.
  - { delete: inboard-framing, old: "Annex 1, 2.1.3-3", reason: Inboard framing no longer has grades of its own. }
  - add: notes-to-table-2-1-3-1
    new:
      clause: "Annex 1, Table 2.1.3-1, notes"
      title: Notes to Table 2.1.3-1
      topic: hull/materials
      text: >-
        Shell strakes in the hull areas are of grade B/AH at least. AH is KA32, KA36 or KA40. DH is KD32, KD36 or
        KD40. EH is KE32, KE36 or KE40.
      treatment: definition
    reason: The table gets notes, with a least grade for the shell and the 40 series.
  - add: notes-to-table-2-1-3-2
    new:
      clause: "Annex 1, Table 2.1.3-2, notes (2) and (3)"
      title: Notes to Table 2.1.3-2
      topic: hull/materials
      text: >-
        Where the table gives no mild steel grade, mild steel may not be used. AH is KA32, KA36 or KA40. DH is KD32,
        KD36 or KD40. EH is KE32, KE36 or KE40. FH is KF32, KF36 or KF40.
      treatment: definition
    reason: The table says where mild steel is barred, and names its own grades, with the 40 series.
    inferred: true
  - { delete: notes-to-table-2-1-3-3, old: "Annex 1, Table 2.1.3-3, note", reason: The note goes with its table. }
  - add: plate-grades
    at: values/required_grade/cases/1
    new: { when: table_grade == "A" and least_grade == "A", formula: '"B"' }
    reason: Shell strakes in the hull areas are B/AH at least (note 1 to Tables 2.1.2-1 and 2.1.3-1).
    inferred: true
  - amend: grade_ranks
    at: title
    old: Steel grades in rising order of toughness (AH to FH are the 32 and 36 series)
    new: Steel grades in rising order of toughness (AH to FH are the 32, 36 and 40 series)
    reason: The notes to the grade tables take in KA40, KD40, KE40 and KF40.
    inferred: true
  - amend: steel-grades
    at: values/table_grade/cases/4
    old: { formula: "inboard_grades(graded_thickness, polar_class, steel_type)" }
    new:
      formula: submerged_grades(graded_thickness, member_class, steel_type)
      note: >-
        No table names inboard framing above the water since Table 2.1.3-3 was deleted. Table 2.1.3-2 is for plating
        alone, so Table 2.1.3-1 is used.
    reason: 2.1.3-3, on inboard framing, is deleted.
    transcription: The amendment names no table in its place. Taking Table 2.1.3-1 is our reading.
  - { delete: inboard_grades, old: "Annex 1, Table 2.1.3-3", reason: Inboard framing loses its own table. }

  # Annex 1, 3.1
  - { add: icebreaking-bow-angles, reason: Angles define the icebreaking bow. }
  - { add: vertical-bow-angles, reason: PC6 and PC7 may have vertical sides. }
  - { add: bulbous-bow, reason: PC6 and PC7 may have a bulb. }
  - amend: bow-form
    at: text
    old: The design loads are for icebreaking bows. The Society considers any other bow by itself.
    new: The design loads are for icebreaking bows, and for vertical and bulbous bows of PC6 and PC7. The Society considers any other.
    reason: Two more forms of bow get loads.
  - add: bow-form
    at: values/bow_loads/cases/1
    new:
      when: bow_form == "icebreaking" and not bulb and not icebreaking_angles
      refer: the bow is declared icebreaking, which needs a stem angle below 80° and β′ above 10° at the foremost station
    reason: The loads of an icebreaking bow hold only within its angles.
  - add: bow-form
    at: values/bow_loads/cases/3
    new: { when: 'bulb and one_of(polar_class, "PC6", "PC7")', formula: '"bulbous"' }
    reason: Bulbous bows of PC6 and PC7 get loads.
  - add: bow-form
    at: values/bow_loads/cases/4
    new: { when: 'bow_form == "vertical" and one_of(polar_class, "PC6", "PC7")', formula: '"vertical"' }
    reason: Vertical bows of PC6 and PC7 get loads.
  - amend: load-scenario
    at: text
    old: >-
      The design case of the whole chapter is a glancing blow on the bow: an even pressure on a rectangular patch. The
      patch depends on the hull's shape in the bow, and in the bow intermediate icebelt of PC6 and PC7; elsewhere it
      does not.
    new: >-
      The design case of 3.3 is a glancing blow on the bow: an even pressure on a rectangular patch. The patch depends
      on the hull's shape in the bow, and in the bow intermediate icebelt of PC6 and PC7; elsewhere it does not.
    reason: The glancing blow is now the case for the local loads alone.
    inferred: true
  - { add: ramming-scenario, reason: Longitudinal strength is tied to ramming., inferred: true }
  - add: ramming-force
    at: values/vertical_ice_force/cases/1
    new: { when: stem_angle >= 80, not_applicable: "a stem at 80° or more is not designed to ram (Annex 1, 3.1.2-2)" }
    reason: A steep stem has no ramming force.
    inferred: true
  - { add: ice-shear-force, at: applies/stem_angle, new: { below: 80 }, reason: A steep stem does not ram., inferred: true }
  - { add: ice-bending-moment, at: applies/stem_angle, new: { below: 80 }, reason: A steep stem does not ram., inferred: true }
  - { add: girder-criteria, at: applies/stem_angle, new: { below: 80 }, reason: A steep stem does not ram., inferred: true }

  # Annex 1, 3.2, and the old 3.3
  - { delete: positive-stability, old: "Annex 1, 3.2.1-1", reason: "-1 to -3, on disturbances and riding up, are dropped." }
  - { delete: severe-icing, old: "Annex 1, 3.2.1-5", reason: The designer is no longer told to choose a heavier icing. }
  - amend: icing
    at: text
    old: >-
      The stability calculations carry at least 30 kg/m² of ice on the level parts of exposed decks, and 7.5 kg/m² on
      upright parts.
    new: >-
      The stability calculations carry at least 30 kg/m² of ice on exposed decks and gangways, and 7.5 kg/m² on each
      side above the water.
    reason: The allowance of -4 is rewritten. It takes in gangways, and the projected area of both sides.
  - { add: icing, at: applies/ice_accretion, new: true, reason: Icing counts only where it is likely. }
  - amend: icing
    at: values/icing_mass/where/sides/formula
    old: 2 * lateral_area
    new: 2 * 1.05 * lateral_area
    reason: Rails, spars and rigging add 5% to the lateral area.
  - amend: icing
    at: values/icing_moment/where/sides/formula
    old: 2 * lateral_area * lateral_area_height
    new: 2 * 1.10 * lateral_area * lateral_area_height
    reason: Rails, spars and rigging add 10% to its static moment.
  - add: icing
    at: checks/ice_removal
    new: { title: Limiting and removing ice, manual: "The design gathers little ice, and the ship has the de-icing gear that the Society asks for." }
    reason: Ships must limit icing and be able to clear it.
  - amend: ice-damage
    at: text
    old: >-
      The ship survives flooding from ice damage of these extents. Damage is longer when its centre is forward of the
      greatest breadth at the UIWL. Its height and position go by the deepest ice draught.
    new: >-
      The ship survives flooding from ice damage of these extents. Damage is longer when its centre is forward of the
      greatest breadth at the UIWL. Its height and position go by the draught at the UIWL.
    reason: The clause is rewritten, with the same extents. The UIWL's draught replaces the deepest ice draught.
  - add: ice-damage
    at: checks/ice_damage_survival
    new:
      title: Survival factor after ice damage
      when: >-
        damage_stability_method == "probabilistic" or given(ship_type) and one_of(ship_type, "passenger ship", "ro-ro passenger ship")
      otherwise: the ship is a cargo ship, and meets the residual stability criteria of its own damage stability instrument
      actual: ice_damage_survival_factor
      at_least: "1"
    reason: The survival factor of Part C or CS, 4.2.3-1, must be 1 in every loading condition of the subdivision index. A cargo ship may meet the criteria of its own instrument instead.
  - { delete: bulkhead-relief, old: "Annex 1, 3.2.2-3", reason: PC5 to PC7 may no longer keep the damage between bulkheads. }
  - { delete: subdivision, old: "Annex 1, 3.3.1", reason: The section on subdivision is dropped. }
  - { delete: double-bottom, old: "Annex 1, 3.3.2", reason: The section on subdivision is dropped. }
  - { delete: pollutants, old: "Annex 1, 3.3.3", reason: The section on subdivision is dropped. }

  # Annex 1, 3.4 becomes 3.3
  - { renumber: class-factors, old: "Annex 1, 3.4.1", new: "Annex 1, 3.3.1", reason: Section 3.3 is gone. }
  - delete: class-factors
    at: text
    old: The class factors of Table 3.4.1-1 characterise the load of a glancing blow.
    reason: The opening sentence is struck, and the paragraph now holds the loads of the bow and of the other areas.
  - { renumber: class_factors, old: "Annex 1, Table 3.4.1-1", new: "Annex 1, Table 3.3.1-1", reason: Section 3.3 is gone. }
  - { renumber: hull-angles, old: "Annex 1, 3.4.2-1", new: "Annex 1, 3.3.1-1(1)", reason: The loads are regrouped. }
  - amend: hull-angles
    at: text
    old: >-
      The loads of the bow, and of the bow intermediate icebelt of PC6 and PC7, follow from the angles at the UIWL,
      where tan β = tan α / tan γ and tan β′ = tan β · cos α.
    new: The bow's loads follow from its angles at the UIWL, where tan β = tan α / tan γ and tan β′ = tan β · cos α.
    reason: The item speaks of the bow area alone. 3.1.2 and 3.3.2 still give its load to that icebelt.
    transcription: The words show no mark here, but the amendment of 2020 prints the item without them.
    inferred: true
  - { renumber: bow-maxima, old: "Annex 1, 3.4.2-2", new: "Annex 1, 3.3.1-1(2)", reason: The loads are regrouped. }
  - { renumber: bow-shape, old: "Annex 1, 3.4.2-3", new: "Annex 1, 3.3.1-1(3)(a)", reason: The loads are regrouped. }
  - { renumber: bow-force, old: "Annex 1, 3.4.2-4", new: "Annex 1, 3.3.1-1(3)(b)", reason: The loads are regrouped. }
  - { renumber: bow-aspect-ratio, old: "Annex 1, 3.4.2-5", new: "Annex 1, 3.3.1-1(3)(c)", reason: The loads are regrouped. }
  - { renumber: bow-line-load, old: "Annex 1, 3.4.2-6", new: "Annex 1, 3.3.1-1(3)(d)", reason: The loads are regrouped. }
  - { renumber: bow-pressure, old: "Annex 1, 3.4.2-7", new: "Annex 1, 3.3.1-1(3)(e)", reason: The loads are regrouped. }
  - { renumber: nonbow-load, old: "Annex 1, 3.4.3-1", new: "Annex 1, 3.3.1-2(1)", reason: The loads are regrouped. }
  - amend: nonbow-load
    at: text
    old: >-
      These loads are for the midbody and stern, the lower and bottom bow intermediate areas, and the bow intermediate
      icebelt of PC1 to PC5.
    new: These loads are for the hull areas other than the bow.
    reason: The list of areas gives way to a general phrase.
    inferred: true
  - { renumber: bow-patch, old: "Annex 1, 3.4.2-8", new: "Annex 1, 3.3.2-1", reason: The loads are regrouped. }
  - { renumber: nonbow-patch, old: "Annex 1, 3.4.3-2", new: "Annex 1, 3.3.2-2", reason: The loads are regrouped. }
  - amend: nonbow-patch
    at: text
    old: >-
      This patch is for a list of areas: the midbody, the stern and parts of the bow intermediate area.
    new: This patch is for every area that does not take the patch of the bow.
    reason: The list of areas gives way to a general phrase.
  - { renumber: bow-average-pressure, old: "Annex 1, 3.4.2-9", new: "Annex 1, 3.3.3 (bow)", reason: One paragraph gives both average pressures. }
  - { renumber: nonbow-average-pressure, old: "Annex 1, 3.4.3-3", new: "Annex 1, 3.3.3 (other areas)", reason: One paragraph gives both average pressures. }
  - { add: vertical-bow, reason: Bows with vertical sides get loads. }
  - { add: vertical_bow_factors, reason: Bows with vertical sides get class factors. }
  - amend: bow-force
    at: values/station_force/cases/2
    old: { refer: no formula covers this form of bow }
    new: { formula: 'bow_loads == "bulbous" ? bulb_force : vertical_force' }
    reason: Vertical and bulbous bows get their own force.
  - amend: bow-line-load
    at: values/station_line_load/cases/2
    old: { refer: no formula covers this form of bow }
    new: { formula: 'bow_loads == "bulbous" ? bulb_line_load : vertical_line_load' }
    reason: Vertical and bulbous bows get their own line load.
  - amend: bow-pressure
    at: values/station_pressure/cases/2
    old: { refer: no formula covers this form of bow }
    new: { formula: 'bow_loads == "bulbous" ? bulb_pressure : vertical_pressure' }
    reason: Vertical and bulbous bows get their own pressure.
  - { renumber: peak-pressure, old: "Annex 1, 3.4.4", new: "Annex 1, 3.3.4", reason: Section 3.3 is gone. }
  - { renumber: peak_pressure_factors, old: "Annex 1, Table 3.4.4-1", new: "Annex 1, Table 3.3.4-1", reason: Section 3.3 is gone. }
  - add: peak_pressure_factors
    row: bottom frame
    after: transverse frame without stringers
    new: [1.0]
    reason: Frames in the bottom get a factor of their own, and bottom longitudinals leave the last row.
    inferred: true
  - add: peak-pressure
    at: values/PPF_t/cases/1
    new: { when: bottom_structure, formula: 'peak_pressure_factors("bottom frame", spacing)' }
    reason: Frames in the bottom no longer take the factor of side frames.
    inferred: true
  - { renumber: area-factors, old: "Annex 1, 3.4.5", new: "Annex 1, 3.3.5", reason: Section 3.3 is gone. }
  - amend: area-factors
    at: text
    old: >-
      Each hull area has a factor for the share of the load that it meets. A member across a boundary takes the
      larger. With azimuthing or podded propulsion, the Society considers the factors of the stern icebelt and lower
      stern.
    new: >-
      Each hull area has a factor for the share of the load that it meets. An Icebreaker takes it from Table 3.3.5-2.
      A member across a boundary takes the larger. With azimuthing or podded propulsion, the Society considers the
      factors of the stern icebelt and lower stern.
    reason: Icebreakers use Table 3.3.5-2.
    inferred: true
  - { renumber: area_factors, old: "Annex 1, Table 3.4.5-1", new: "Annex 1, Table 3.3.5-1", reason: Section 3.3 is gone. }
  - { add: icebreaker_area_factors, reason: "Icebreakers get larger factors, most of all at the stern.", inferred: true }
  - amend: area-factors
    at: values/own_factor/cases/1
    old:
      when: icebreaker
      formula: area_factors(own_area, polar_class)
      note: This edition has no Icebreaker notation, so the ordinary hull area factors apply.
    new: { when: icebreaker, formula: "icebreaker_area_factors(own_area, polar_class)" }
    reason: Icebreakers use Table 3.3.5-2.
    inferred: true
  - amend: area-factors
    at: values/adjacent_factor/cases/1
    old:
      when: icebreaker
      formula: area_factors(adjacent_area, polar_class)
      note: This edition has no Icebreaker notation, so the ordinary hull area factors apply.
    new: { when: icebreaker, formula: "icebreaker_area_factors(adjacent_area, polar_class)" }
    reason: Icebreakers use Table 3.3.5-2 across a boundary too.
    inferred: true

  # Annex 1, 3.5 becomes 3.4
  - { renumber: plating, old: "Annex 1, 3.5.1", new: "Annex 1, 3.4.1", reason: Section 3.3 is gone. }
  - { renumber: framing, old: "Annex 1, 3.5.2", new: "Annex 1, 3.4.2", reason: Section 3.3 is gone. }
  - amend: framing
    at: text
    old: >-
      Frames carry the ice load on their net scantlings. The design span is the moulded length, less what the Society
      allows for brackets. An end is fixed if the frame runs through its support or is bracketed to it.
    new: >-
      Frames carry the ice load on their net scantlings. The effective span is the moulded length, less what the
      Society allows for brackets. An end is fixed if the frame runs through its support or is bracketed to it.
    reason: The design span is now called the effective span.
    transcription: >-
      The old -3 becomes -7, so some of -1 to -6 are new or moved. No mark says which, and all are kept in both
      editions.
    inferred: true
  - { renumber: frame-shear-area, old: "Annex 1, 3.5.2-3", new: "Annex 1, 3.4.2-7", reason: Section 3.3 is gone. }
  - amend: frame-shear-area
    at: text
    old: >-
      This holds for any framing member. The net web counts over the frame's full depth, without the shell. A web at
      75° or more counts as upright.
    new: >-
      This holds for a transverse or longitudinal local frame. The net web counts over the frame's full depth, without
      the shell. A web at 75° or more counts as upright.
    reason: The formula is narrowed from framing members to local frames.
  - { renumber: frame-modulus, old: "Annex 1, 3.5.2-3(1) and (2)", new: "Annex 1, 3.4.2-8", reason: Section 3.3 is gone. }
  - amend: frame-modulus
    at: text
    old: The plastic neutral axis lies at the plate while the plate's area is at least the frame's, and otherwise in the web.
    new: >-
      This holds for a transverse or longitudinal local frame. The plastic neutral axis lies at the plate while the
      plate's area is at least the frame's, and otherwise in the web.
    reason: The modulus gets a sub-paragraph of its own, for local frames.
    inferred: true
  - { renumber: transverse-frames, old: "Annex 1, 3.5.3", new: "Annex 1, 3.4.3", reason: Section 3.3 is gone. }
  - { renumber: longitudinal-frames, old: "Annex 1, 3.5.4", new: "Annex 1, 3.4.4", reason: Section 3.3 is gone. }
  - { renumber: primary-members, old: "Annex 1, 3.5.5", new: "Annex 1, 3.4.5", reason: Section 3.3 is gone. }
  - { renumber: frame-stability, old: "Annex 1, 3.5.6", new: "Annex 1, 3.4.6", reason: Section 3.3 is gone. }
  - { renumber: plated-structures, old: "Annex 1, 3.5.7", new: "Annex 1, 3.4.7", reason: Section 3.3 is gone. }
  - { renumber: stem-and-stern-frames, old: "Annex 1, 3.5.8", new: "Annex 1, 3.4.8", reason: Section 3.3 is gone. }
  - { renumber: bilge-keels, old: "Annex 1, 3.5.9", new: "Annex 1, 3.4.9", reason: Section 3.3 is gone. }
  - { renumber: appendages, old: "Annex 1, 3.5.10", new: "Annex 1, 3.4.10", reason: Section 3.3 is gone. }
  - { renumber: local-details, old: "Annex 1, 3.5.11", new: "Annex 1, 3.4.11", reason: Section 3.3 is gone. }
  - { renumber: direct-calculations, old: "Annex 1, 3.5.12", new: "Annex 1, 3.4.12", reason: Section 3.3 is gone. }
  - { add: oblique-frames, reason: Oblique frames are interpolated., inferred: true }
  - amend: framing
    at: values/patch_shear_area/cases/3
    old: { refer: this edition has no rule for oblique frames }
    new: { formula: oblique_shear_area }
    reason: Oblique frames get a shear area.
    inferred: true
  - amend: framing
    at: values/patch_modulus/cases/4
    old: { refer: this edition has no rule for oblique frames }
    new: { formula: oblique_modulus }
    reason: Oblique frames get a modulus.
    inferred: true
  - amend: transverse-frames
    at: title
    old: Transversely framed sides, and bottoms
    new: Bottom frames, and transverse frames in the side
    reason: Every bottom frame is covered, with the patch's height along the frame.
  - amend: transverse-frames
    at: text
    old: Shear and bending together stay below the load that makes the frame collapse plastically.
    new: >-
      Shear and bending together stay below the load that makes the frame collapse plastically. In the bottom, the
      patch's height lies along the frame, and the peak pressure factor is that of a bottom frame.
    reason: Every bottom frame is covered, with the patch's height along the frame.
    inferred: true
  - { amend: longitudinal-frames, at: title, old: Side longitudinals, new: Longitudinal frames in the side, reason: Side longitudinals are now called longitudinal local frames. }
  - amend: longitudinal-frames
    at: text
    old: >-
      Shear and bending together stay below the load that makes the longitudinal collapse plastically. The span is its
      design span.
    new: >-
      Shear and bending together stay below the load that makes the longitudinal collapse plastically. The span is the
      effective span.
    reason: The design span is now called the effective span.
  - amend: primary-members
    at: text
    old: >-
      The patch goes where the member is weakest in bending and shear together. A member outside a grillage follows
      the formulas for frames, with its own peak pressure factor. A grillage needs a suitable analysis.
    new: >-
      The patch goes where the member is weakest in bending and shear together. A member outside a grillage follows
      the formulas for frames, with its own peak pressure factor. The members of a grillage are normally sized by the
      methods of 3.4.12.
    reason: The sentence of -2 on grillages is struck, and a new -4 sends them to 3.4.12.
  - amend: stem-and-stern-frames
    at: checks/stem_and_stern_frames/manual
    old: Their design satisfies the Society. The stem and stern rules of 8.3.7 and 8.3.9 may also bind PC6 and PC7.
    new: Their design satisfies the Society. The stem and stern rules of Chapter 8 may also bind PC6 and PC7.
    reason: The reference widens to the whole of Chapter 8.
    transcription: Both references stand side by side without marks. The first is taken as struck.
    inferred: true
  - amend: direct-calculations
    at: text
    old: A direct calculation does not replace the formulas. Where one checks a structural system, it applies the load patch.
    new: >-
      A direct calculation does not replace the formulas for plating and local frames. A grillage of stringers and web
      frames needs one, linear or not, with the load patch alone placed where it does most harm.
    reason: Grillages must be calculated directly.
    inferred: true
  - { add: linear-analysis, reason: Linear calculations get stress limits., inferred: true }
  - { add: non-linear-analysis, reason: Non-linear calculations get criteria., inferred: true }
  - { add: polar-rudders, reason: Rudders must allow for ice impact., inferred: true }

  # Annex 1, 3.6 becomes 3.5
  - { renumber: girder-general, old: "Annex 1, 3.6.1", new: "Annex 1, 3.5.1", reason: Section 3.3 is gone. }
  - amend: girder-general
    at: text
    old: Ice loads need only be combined with still-water loads. Bending, shear and buckling are checked along the ship.
    new: Ice loads are to be combined with still-water loads alone. Bending, shear and buckling are checked along the ship.
    reason: A permission becomes a requirement.
  - { renumber: ramming-force, old: "Annex 1, 3.6.2", new: "Annex 1, 3.5.2", reason: Section 3.3 is gone. }
  - { renumber: ice-shear-force, old: "Annex 1, 3.6.3", new: "Annex 1, 3.5.3", reason: Section 3.3 is gone. }
  - { renumber: ice-bending-moment, old: "Annex 1, 3.6.4", new: "Annex 1, 3.5.4", reason: Section 3.3 is gone. }
  - { renumber: girder-criteria, old: "Annex 1, 3.6.5", new: "Annex 1, 3.5.5", reason: Section 3.3 is gone. }
  - amend: girder-criteria
    at: values/eta/formula
    old: "0.8"
    new: "icebreaker ? 0.6 : 0.8"
    reason: An icebreaker may use less of the steel's strength.
    inferred: true
  - add: girder-criteria
    at: errata
    new:
      - { printed: "0.8η", used: η, why: The 0.8 is the struck factor that η replaces., affects: [eta] }
    transcription: The old factor and the new run together in the text that we hold.

  # Annex 1, the figures of Chapter 3
  - { renumber: hull-angles-figure, old: "Annex 1, Fig. 3.4.2-1", new: "Annex 1, Fig. 3.3.2-1", reason: Section 3.3 is gone. }
  - { renumber: framing-angle-figure, old: "Annex 1, Fig. 3.5.1-1", new: "Annex 1, Fig. 3.4.1-1", reason: Section 3.3 is gone. }
  - { renumber: stiffener-figure, old: "Annex 1, Fig. 3.5.2-1", new: "Annex 1, Fig. 3.4.2-1", reason: Section 3.3 is gone. }
  - { renumber: web-stiffening-figure, old: "Annex 1, Fig. 3.5.6-1", new: "Annex 1, Fig. 3.4.6-1", reason: Section 3.3 is gone. }
  - { renumber: bow-shape-figure, old: "Annex 1, Fig. 3.6.2-1", new: "Annex 1, Fig. 3.5.2-1", reason: Section 3.3 is gone. }
  - { renumber: bow-exponent-figure, old: "Annex 1, Fig. 3.6.2-2", new: "Annex 1, Fig. 3.5.2-2", reason: Section 3.3 is gone. }

  # Annex 1, Chapter 4
  - amend: polar-thrusters
    at: checks/thruster_appendage_loads/manual
    old: Each thruster is designed for the appendage loads of 3.5.10.
    new: Each thruster is designed for the appendage loads of 3.4.10.
    reason: The reference follows the new numbers.
  - item: "4.5.1(3)"
    amend: transverse-acceleration
    at: text
    old: >-
      Supports of essential equipment and main propulsion bear this acceleration, taken by itself. F_i is the force of
      3.4.2-4, and F_IB that of 3.6.2.
    new: >-
      Supports of essential equipment and main propulsion bear this acceleration, taken by itself. F_i is the force of
      3.3.1-1(3)(b), and F_IB that of 3.5.2.
    reason: The references follow the new numbers.

  # Guidance
  - amend: guidance-title
    at: text
    old: Part I is called "Polar Class Ships and Ice Class Ships".
    new: Part I is called "Ships Operating in Polar Waters, Polar Class Ships and Ice Class Ships".
    reason: The title takes in ships that operate in polar waters.
    editorial: true
    transcription: The former title is taken from the cover of the amendment.
  - { delete: icebreaker-guidance, old: "Guidance I1.1.1", reason: The Icebreaker notation takes the place of case-by-case additions. }
  - amend: documentation
    at: checks/ice_draughts_recorded/manual
    old: The Classification Register notes the fore, midship and aft draughts of both ice waterlines.
    new: The Certificate of Classification shows the fore, midship and aft draughts of both ice waterlines.
    reason: The certificate takes the place of the register.

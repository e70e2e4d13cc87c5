format: 1
id: "2017-1"
title: 2017 Amendment No.1
publication: Rule No.29 and Notice No.27, 1 June 2017
effective: "2017-07-01"
binds: contract
changes:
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
  - { item: "1.2.1(24)", delete: lower-ice-waterline, at: treatment, old: definition, reason: The definition gains a requirement. }
  - item: "1.2.1(24)"
    add: lower-ice-waterline
    at: checks
    new:
      propeller_submerged: { title: Propeller at the lower ice waterline, manual: The whole propeller is under water at the LIWL. }
    reason: Submergence of the propeller was an example, and becomes a requirement.

  # Annex 1, Chapter 1
  - { add: independent-operation, reason: Hull form and power must suit independent operation., inferred: true }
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
      when: icebreaking_astern
      refer: the Society sets the aft hull areas of a ship that works astern in ice. Give the member's agreed area
    new: { when: icebreaking_astern, not_held: "ClassNK Rules Part I, Annex 1, Fig. 1.2.3-2", stand_in: area }
    reason: A figure, not the Society, sets the aft areas for working astern.
  - amend: hull-areas
    at: checks/astern_areas/manual
    old: The aft members have the hull areas that the Society has agreed for working astern in ice.
    new: The aft members have the hull areas of Fig. 1.2.3-2, which is not held.
    reason: A figure, not the Society, sets the aft areas for working astern.
  - amend: stern-area
    at: values/least_stern_area_end/formula
    old: general
    new: "icebreaker ? max(general, parallel_side_aft_end + 0.04 * rule_length) : general"
    reason: An icebreaker's stern area reaches 0.04 L past the end of the parallel side.
    inferred: true

  # Annex 1, Chapter 2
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
  - { delete: positive-stability, old: "Annex 1, 3.2.1-1", reason: The criteria for disturbances and riding up are dropped. }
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
  - add: ice-damage
    at: checks/ice_damage_survival
    new:
      title: Survival factor after ice damage
      when: damage_stability_method == "probabilistic"
      otherwise: the ship meets the residual stability criteria of its own damage stability instrument
      actual: ice_damage_survival_factor
      at_least: "1"
    reason: The survival factor of Part C or CS, 4.2.3-1, must be 1 in every loading condition of the subdivision index.
  - { delete: bulkhead-relief, old: "Annex 1, 3.2.2-3", reason: PC5 to PC7 may no longer keep the damage between bulkheads. }
  - { delete: subdivision, old: "Annex 1, 3.3.1", reason: The section on subdivision is dropped. }
  - { delete: double-bottom, old: "Annex 1, 3.3.2", reason: The section on subdivision is dropped. }
  - { delete: pollutants, old: "Annex 1, 3.3.3", reason: The section on subdivision is dropped. }

  # Annex 1, 3.4 becomes 3.3
  - { renumber: class-factors, old: "Annex 1, 3.4.1", new: "Annex 1, 3.3.1", reason: Section 3.3 is gone. }
  - { renumber: class_factors, old: "Annex 1, Table 3.4.1-1", new: "Annex 1, Table 3.3.1-1", reason: Section 3.3 is gone. }
  - { renumber: hull-angles, old: "Annex 1, 3.4.2-1", new: "Annex 1, 3.3.1-1(1)", reason: The loads are regrouped. }
  - { renumber: bow-maxima, old: "Annex 1, 3.4.2-2", new: "Annex 1, 3.3.1-1(2)", reason: The loads are regrouped. }
  - { renumber: bow-shape, old: "Annex 1, 3.4.2-3", new: "Annex 1, 3.3.1-1(3)(a)", reason: The loads are regrouped. }
  - { renumber: bow-force, old: "Annex 1, 3.4.2-4", new: "Annex 1, 3.3.1-1(3)(b)", reason: The loads are regrouped. }
  - { renumber: bow-aspect-ratio, old: "Annex 1, 3.4.2-5", new: "Annex 1, 3.3.1-1(3)(c)", reason: The loads are regrouped. }
  - { renumber: bow-line-load, old: "Annex 1, 3.4.2-6", new: "Annex 1, 3.3.1-1(3)(d)", reason: The loads are regrouped. }
  - { renumber: bow-pressure, old: "Annex 1, 3.4.2-7", new: "Annex 1, 3.3.1-1(3)(e)", reason: The loads are regrouped. }
  - { renumber: nonbow-load, old: "Annex 1, 3.4.3-1", new: "Annex 1, 3.3.1-2(1)", reason: The loads are regrouped. }
  - { renumber: bow-patch, old: "Annex 1, 3.4.2-8", new: "Annex 1, 3.3.2-1", reason: The loads are regrouped. }
  - { renumber: nonbow-patch, old: "Annex 1, 3.4.3-2", new: "Annex 1, 3.3.2-2", reason: The loads are regrouped. }
  - { renumber: bow-average-pressure, old: "Annex 1, 3.4.2-9", new: "Annex 1, 3.3.3 (bow)", reason: The loads are regrouped. }
  - { renumber: nonbow-average-pressure, old: "Annex 1, 3.4.3-3", new: "Annex 1, 3.3.3 (other areas)", reason: The loads are regrouped. }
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
    reason: Frames in the bottom get a factor of their own.
    inferred: true
  - add: peak-pressure
    at: values/PPF_t/cases/1
    new: { when: bottom_structure, formula: 'peak_pressure_factors("bottom frame", spacing)' }
    reason: Frames in the bottom no longer take the factor of side frames.
    inferred: true
  - { renumber: area-factors, old: "Annex 1, 3.4.5", new: "Annex 1, 3.3.5", reason: Section 3.3 is gone. }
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
  - { renumber: frame-shear-area, old: "Annex 1, 3.5.2-3", new: "Annex 1, 3.4.2-7", reason: Section 3.3 is gone. }
  - { renumber: frame-modulus, old: "Annex 1, 3.5.2-3(1) and (2)", new: "Annex 1, 3.4.2-8", reason: Section 3.3 is gone. }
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
  - { amend: longitudinal-frames, at: title, old: Side longitudinals, new: Longitudinal frames in the side, reason: The members are renamed. }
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
    reason: The old factor and the new run together in the text that we hold.
    inferred: true

  # Annex 1, Chapter 4
  - amend: polar-thrusters
    at: checks/thruster_appendage_loads/manual
    old: Each thruster is designed for the appendage loads of 3.5.10.
    new: Each thruster is designed for the appendage loads of 3.4.10.
    reason: The reference follows the new numbers.

  # Guidance
  - { delete: icebreaker-guidance, old: "Guidance I1.1.1", reason: The Icebreaker notation takes the place of case-by-case additions. }
  - amend: documentation
    at: checks/ice_draughts_recorded/manual
    old: The Classification Register notes the fore, midship and aft draughts of both ice waterlines.
    new: The Certificate of Classification shows the fore, midship and aft draughts of both ice waterlines.
    reason: The certificate takes the place of the register.

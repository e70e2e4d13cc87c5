format: 1
id: "2020-2"
title: 2020 Amendment No.2
publication: Rule No.112, 24 December 2020
cover: { number: Rule No.112, adopted: "2020-08-05", issued: "2020-12-24" }
effective: "2021-01-01"
binds: contract
changes:
  - item: "1.2.3(1) to (3)"
    amend: hull-areas
    at: values/area_length/formula
    old: waterline_length
    new: length
    reason: L_UI replaces the length at the UIWL in the limits of the hull areas.
  - item: "1.2.3(1) to (3)"
    amend: hull-areas
    at: values/area_length/symbol
    old: L_UIWL
    new: L_UI
    reason: L_UI replaces the length at the UIWL in the limits of the hull areas.
  - item: "1.2.3(1)"
    amend: bow-area
    at: values/least_bow_area_end/where/limit/formula
    old: fp_offset + 0.45 * area_length
    new: 0.45 * area_length
    reason: The bow's greatest length runs from the stem at the UIWL, not from the forward perpendicular.
  - item: "1.2.3(2)"
    amend: bow-intermediate-area
    at: text
    old: It runs from the bow to 0.04 of the length aft of where the waterline angle reaches 0°.
    new: It runs from the bow to 0.04 L_UI aft of where the waterline angle reaches 0°.
    reason: The area ends 0.04 L_UI, not 0.04 of the length at the UIWL, past the point of 0°.
  - item: "1.2.3(3)"
    amend: stern-area
    at: values/least_stern_area_end/formula
    old: "icebreaker ? max(general, parallel_side_aft_end + 0.04 * rule_length) : general"
    new: "icebreaker ? max(general, parallel_side_aft_end + 0.04 * length) : general"
    reason: An icebreaker's stern reaches 0.04 L_UI, not 0.04 L, past the end of the parallel side.

  - { item: "1.2.4", amend: terms, at: title, old: Waterline angle, new: Terms, reason: The paragraph gains two terms. }
  - item: "1.2.4-2"
    add: ice-length
    new:
      id: ice-length
      clause: "Annex 1, 1.2.4-2"
      title: Length L_UI
      topic: hull/areas
      text: >-
        L_UI runs level from the stem at the UIWL to the back of the rudder post, or else to the stock's centre. It is
        at least 96%, and need not pass 97%, of that waterline's extreme length. Unusual ends go to the Society.
      treatment: definition
    reason: One definition of the length serves the whole Annex.
  - item: "1.2.4-3"
    add: ice-displacement
    new:
      id: ice-displacement
      clause: "Annex 1, 1.2.4-3"
      title: Displacement Δ_UI
      topic: hull/areas
      text: The displacement at the UIWL. If several waterlines make up the UIWL, the heaviest counts.
      treatment: definition
      errata:
        - { printed: "displacement in kt", used: t, why: "Every formula divides it by 1,000." }
    reason: One definition of the displacement serves the whole Annex.

  - item: "Fig. 1.2.3-1"
    add: hull-areas-figure
    at: text
    new: The figure is drawn anew, with a key to the areas.
    reason: The figure is amended.
    transcription: The figure is not held, so what changes in it is unknown.
  - item: "Fig. 1.2.3-2"
    amend: astern-areas-figure
    at: text
    old: Its title says that it shows the hull areas of a polar class ship meant to work astern in ice.
    new: >-
      Its title says that it shows the hull areas of a polar class ship meant to work astern in ice. It is drawn anew,
      with a key to the areas.
    reason: The figure is amended.
    transcription: The figure is not held, so what changes in it is unknown.

  - item: "Table 2.1.2-5"
    amend: polar_material_classes
    at: title
    old: Material classes of exposed members of polar class ships
    new: Material classes of exposed members of polar class ships (the length is L_UI)
    reason: The table measures 0.4 and 0.2 of L_UI, not of L.
  - item: Table 2.1.2-5
    amend: material-classes
    at: values/material_length/formula
    old: rule_length
    new: length
    reason: The table measures 0.4 and 0.2 of L_UI, not of L.
  - item: Table 2.1.2-5
    amend: material-classes
    at: values/material_length/symbol
    old: L
    new: L_UI
    reason: The table measures 0.4 and 0.2 of L_UI, not of L.

  - item: "3.2.2(1)"
    amend: ice-damage
    at: values/damage_base_length/formula
    old: waterline_length
    new: length
    reason: The damage's length is a share of L_UI, not of the waterline's length.
  - item: "3.2.2(1)"
    amend: ice-damage
    at: values/damage_base_length/symbol
    old: L_UIWL
    new: L_UI
    reason: The damage's length is a share of L_UI, not of the waterline's length.

  - item: "3.3.1-1(3)"
    amend: bow-shape
    at: values/shape_coefficient/where/x/formula
    old: x_from_stem - fp_offset
    new: x_from_stem
    reason: Stations are measured from the stem, not from the forward perpendicular.
  - item: "3.3.1-1(3)"
    amend: bow-shape
    at: values/shape_coefficient/where/L/symbol
    old: L′
    new: L_UI
    reason: L′ and its own definition give way to L_UI of 1.2.4-2, which is measured the same way.
  - item: "3.3.1-1(3) and (4)"
    amend: class-factors
    at: values/bow_displacement/symbol
    old: Δ_1
    new: Δ_UI
    reason: The displacement of 1.2.4-3, Δ_UI, replaces Δ_1, and keeps its floor of 5,000 t.
  - item: "3.3.1-1(3)"
    add: bow-force
    at: text
    new: The force grows with Δ_UI, as 1.2.4-3 defines it.
    reason: The displacement of 1.2.4-3, Δ_UI, replaces Δ_1, and keeps its floor of 5,000 t.
  - item: "3.3.1-1(4)"
    add: vertical-bow
    at: text
    new: The force grows with Δ_UI, as 1.2.4-3 defines it.
    reason: The displacement of 1.2.4-3, Δ_UI, replaces Δ_1, and keeps its floor of 5,000 t.
  - item: "3.3.1-2(1) and 3.5.2"
    amend: class-factors
    at: values/hull_displacement/symbol
    old: Δ_2
    new: Δ_UI
    reason: The displacement of 1.2.4-3, Δ_UI, replaces Δ_2, and keeps its floor of 10,000 t.
  - item: "3.3.1-2(1)"
    amend: nonbow-load
    at: text
    old: These loads are for the hull areas other than the bow.
    new: These loads are for the hull areas other than the bow. The force grows with Δ_UI, as 1.2.4-3 defines it.
    reason: The displacement of 1.2.4-3, Δ_UI, replaces Δ_2, and keeps its floor of 10,000 t.
  - item: "3.3.1-2(1)"
    add: nonbow-load
    at: errata
    new:
      - printed: DF of a large ship ends in "− 1/1000 + CF_DIS", and has no condition
        used: the formula of 2017, where Δ_UI / 1000 exceeds CF_DIS
        why: Those terms are the remains of the condition, and without them the two branches meet.
        affects: [DF_large]
    transcription: The new formula is damaged in the text that we hold.

  - item: "3.5.2"
    amend: ramming-force
    at: values/vertical_ice_force/where/B
    old:
      title: Breadth
      unit: m
      cases:
        - { when: given(moulded_breadth), formula: moulded_breadth }
        - { formula: breadth, assume: The moulded breadth equals the breadth at the upper ice waterline. }
    new: { title: Breadth, symbol: B_UI, unit: m, formula: breadth }
    reason: The breadth is taken at the UIWL.
  - item: "3.5.2"
    add: ramming-force
    at: text
    new: The breadth, the displacement Δ_UI and the waterplane area are those of the UIWL.
    reason: Displacement and waterplane area are those of the UIWL, not of each loading condition.
    inferred: true
  - item: "3.5.2"
    delete: ramming-force
    at: values/vertical_ice_force/where/K_h/assume
    old: The loading condition for the ramming force is that of the upper ice waterline. Repeat the check for others.
    transcription: The sentence on loading conditions shows no mark, and is taken as struck.
  - item: "3.5.2"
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

  - item: "Fig. 3.5.2-1"
    add: bow-shape-figure
    at: text
    new: The figure is drawn anew.
    reason: The figure is amended.
    transcription: The figure is not held, so what changes in it is unknown.
  - item: "Fig. 3.5.2-2"
    add: bow-exponent-figure
    at: text
    new: The figure is drawn anew.
    reason: The figure is amended.
    transcription: The figure is not held, so what changes in it is unknown.

  - item: "3.5.3-1"
    amend: ice-shear-force
    at: values/shear_position/formula
    old: x_from_aft / rule_length
    new: x_from_aft / length
    reason: C_f is laid out along L_UI, not L.

  - item: "3.5.4-1"
    amend: ice-bending-moment
    at: values/ice_bending_moment/where/L/symbol
    old: L′
    new: L_UI
    reason: L′ and its own definition give way to L_UI of 1.2.4-2, which is measured the same way.
  - item: "3.5.4-1"
    amend: ice-bending-moment
    at: values/ice_bending_moment/where/position/formula
    old: x_from_aft / rule_length
    new: x_from_aft / length
    reason: C_m is laid out along L_UI, not L.
    inferred: true
  - item: "3.5.4-1"
    add: ice-bending-moment
    at: errata
    new:
      - printed: C_m along L
        used: along L_UI
        why: The same amendment moves C_f and the moment's own length to L_UI.
        affects: [ice_bending_moment]
    transcription: The subscripts of L are lost in the text that we hold.
  - item: "3.5.4-2"
    amend: ice-bending-moment
    at: values/sagging_moment/where/M_S/title
    old: Still-water moment of the loading condition
    new: Permissible still-water sagging moment
    reason: The still-water moment is the permissible one in sagging.

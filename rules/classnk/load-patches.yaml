format: 1
topic: hull/loads
applies: { polar_class_ship: true }
clauses:
  - id: bow-patch
    clause: "Annex 1, 3.4.2-8"
    title: Load patch of the bow
    values:
      bow_patch_width: { title: Width of the bow's load patch, symbol: w_Bow, unit: m, formula: bow_force / bow_line_load }
      bow_patch_height: { title: Height of the bow's load patch, symbol: b_Bow, unit: m, formula: bow_line_load / bow_pressure }
    examples:
      - given: &bow
          { polar_class: PC5, bow_form: icebreaking, stem_angle: 24, displacement: 13687, length: 120, fp_offset: 0,
            stations: [{ id: S1, x_from_stem: 4, waterline_angle: 30, normal_frame_angle: 45 }] }
        expect: { bow_patch_width: 2.83346, bow_patch_height: 0.537147 }
        source: separate arithmetic

  - id: bow-average-pressure
    clause: "Annex 1, 3.4.2-9"
    title: Average pressure on the bow
    values:
      bow_average_pressure:
        title: Average pressure on the bow's patch
        symbol: P_avg
        unit: kN/m²
        formula: bow_force / (bow_patch_height * bow_patch_width)
    examples:
      - { given: *bow, expect: { bow_average_pressure: 4265.04 } }

  - id: nonbow-load
    clause: "Annex 1, 3.4.3-1"
    title: Loads outside the bow
    text: >-
      These loads are for the midbody and stern, the lower and bottom bow intermediate areas, and the bow intermediate
      icebelt of PC1 to PC5.
    values:
      nonbow_force:
        title: Design ice force outside the bow
        symbol: F_NonBow
        unit: kN
        where:
          DF_large: { title: Displacement factor of a large ship, symbol: DF, formula: CF_DIS^0.64 + 0.10 * (hull_displacement / 1000 - CF_DIS) }
          DF:
            title: Displacement factor
            cases:
              - { when: hull_displacement / 1000 <= CF_DIS, formula: (hull_displacement / 1000)^0.64 }
              - formula: DF_large
        formula: 0.36 * CF_C * DF * 1000
      nonbow_line_load:
        title: Line load outside the bow
        symbol: Q_NonBow
        unit: kN/m
        formula: 0.639 * (nonbow_force / 1000)^0.61 * CF_D * 1000
    examples:
      - given: &hull { polar_class: PC5, displacement: 13687 }
        expect: { nonbow_force: 5955.27, nonbow_line_load: 2485.78 }
        source: separate arithmetic
      - { given: { polar_class: PC7, displacement: 70000 }, expect: { nonbow_force: 7795.57 } }
      - { given: { polar_class: PC1, displacement: 6000 }, expect: { nonbow_force: 27799.1 } }

  - id: nonbow-patch
    clause: "Annex 1, 3.4.3-2"
    title: Load patch outside the bow
    text: >-
      This patch is for a list of areas: the midbody, the stern and parts of the bow intermediate area.
    values:
      nonbow_patch_width: { title: Width of the load patch outside the bow, symbol: w_NonBow, unit: m, formula: nonbow_force / nonbow_line_load }
      nonbow_patch_height: { title: Height of the load patch outside the bow, symbol: b_NonBow, unit: m, formula: nonbow_patch_width / 3.6 }
    examples:
      - { given: *hull, expect: { nonbow_patch_width: 2.39574, nonbow_patch_height: 0.665483 } }

  - id: nonbow-average-pressure
    clause: "Annex 1, 3.4.3-3"
    title: Average pressure outside the bow
    values:
      nonbow_average_pressure:
        title: Average pressure on the patch outside the bow
        symbol: P_avg
        unit: kN/m²
        formula: nonbow_force / (nonbow_patch_height * nonbow_patch_width)
    examples:
      - { given: *hull, expect: { nonbow_average_pressure: 3735.3 } }

  - id: peak-pressure
    clause: "Annex 1, 3.4.4"
    title: Peak pressure
    text: Pressure peaks inside the patch, so a small member takes the average times a peak pressure factor.
    for: [plate, frame, primary_member]
    values:
      design_pressure:
        title: Average pressure on the member's patch
        symbol: P_avg
        unit: kN/m²
        formula: "takes_bow_load ? bow_average_pressure : nonbow_average_pressure"
      patch_height: { title: Height of the member's patch, symbol: b, unit: m, formula: "takes_bow_load ? bow_patch_height : nonbow_patch_height" }
      patch_width: { title: Width of the member's patch, symbol: w, unit: m, formula: "takes_bow_load ? bow_patch_width : nonbow_patch_width" }
      PPF_t:
        for: frame
        title: Peak pressure factor of a transverse or bottom frame
        symbol: PPF_t
        internal: true
        cases:
          - { when: load_distributing_stringers, formula: 'peak_pressure_factors("transverse frame with stringers", spacing)' }
          - formula: peak_pressure_factors("transverse frame without stringers", spacing)
      PPF_s:
        for: [frame, primary_member]
        title: Peak pressure factor of a longitudinal, stringer or web frame
        symbol: PPF_s
        internal: true
        formula: peak_pressure_factors("longitudinal or primary member", web_frame_spacing / patch_width)
    examples:
      - { for: plate, given: { <<: *bow, area: B }, expect: { design_pressure: 4265.04, patch_height: 0.537147, patch_width: 2.83346 } }
      - for: frame
        given: { <<: *hull, area: Mi, spacing: 0.4, web_frame_spacing: 1 }
        expect: { design_pressure: 3735.3, PPF_t: 1.4, PPF_s: 1.16518 }
      - for: frame
        given: { <<: *hull, area: Mi, spacing: 0.7, web_frame_spacing: 2, load_distributing_stringers: true }
        expect: { PPF_t: 1.0, PPF_s: 1.0 }
      - { for: frame, given: { <<: *hull, area: Mb, spacing: 0.4 }, until: "2017-1", expect: { PPF_t: 1.4 } }
      - { for: frame, given: { <<: *hull, area: Mb, spacing: 0.4 }, since: "2017-1", expect: { PPF_t: 1.0 } }

  - id: area-factors
    clause: "Annex 1, 3.4.5"
    title: Hull area factors
    text: >-
      Each hull area has a factor for the share of the load that it meets. A member across a boundary takes the larger.
      With azimuthing or podded propulsion, the Society considers the factors of the stern icebelt and lower stern.
    for: [plate, frame, primary_member]
    values:
      own_factor:
        title: Factor of the member's own area
        symbol: AF
        internal: true
        cases:
          - when: icebreaker
            formula: area_factors(own_area, polar_class)
            note: &no-notation This edition has no Icebreaker notation, so the ordinary hull area factors apply.
          - formula: area_factors(own_area, polar_class)
      adjacent_factor:
        title: Factor of the area across the boundary
        symbol: AF
        internal: true
        cases:
          - { when: icebreaker, formula: "area_factors(adjacent_area, polar_class)", note: *no-notation }
          - formula: area_factors(adjacent_area, polar_class)
      adjacent_governs:
        title: The area across the boundary has the larger factor
        internal: true
        formula: given(adjacent_area) and if_applicable(adjacent_factor, 0) > if_applicable(own_factor, 0)
      hull_area: { title: Governing hull area, formula: "adjacent_governs ? adjacent_area : own_area" }
      other_area: { title: The member's other hull area, internal: true, formula: "adjacent_governs ? own_area : adjacent_area" }
      # The other area can ask for more at the same factor: a slender bow is loaded less than the hull behind it,
      # and a longitudinal in the bottom follows the formulas of a transverse frame, even where that bottom has no factor of its own.
      two_patches:
        title: The member is also checked in its other area, at the larger factor
        internal: true
        formula: given(adjacent_area)
      other_area_case:
        title: The patch of the member's other hull area
        load_case: { when: two_patches, overrides: { hull_area: other_area } }
      area_factor:
        title: Hull area factor
        symbol: AF
        where:
          tabulated: "adjacent_governs ? adjacent_factor : own_factor"
        cases:
          - when: given(agreed_area_factor)
            formula: max(agreed_area_factor, if_applicable(tabulated, 0))
            note: The factor agreed with the Society is used where it exceeds the table's.
          - formula: tabulated
      strengthened:
        title: The member is to be strengthened for ice, by a settled factor
        internal: true
        where:
          stern_side: >-
            if_applicable(one_of(own_area, "Si", "Sl"), false) or given(adjacent_area) and one_of(adjacent_area, "Si", "Sl")
          stern: stern_side or if_applicable(own_area == "Sb", false)
        cases:
          - when: stern_side and azimuth_propulsion and not given(agreed_area_factor)
            refer: the Society sets the stern factors for azimuthing or podded propulsion. Give the member's agreed_area_factor
          - when: stern and works_astern and not given(agreed_area_factor)
            refer: >-
              the ordinary stern areas do not cover working astern in ice (Annex 1, 1.2.3). Give the area that applies
              instead, or the member's agreed_area_factor
          - formula: area_factor > 0
    examples:
      - { for: plate, given: { polar_class: PC4, area: Si }, expect: { area_factor: 0.60, strengthened: true } }
      - { for: plate, given: { polar_class: PC4, area: Si, icebreaker: true }, until: "2017-1", expect: { area_factor: 0.60 } }
      - { for: plate, given: { polar_class: PC4, area: Si, icebreaker: true }, since: "2017-1", expect: { area_factor: 0.80 } }
      - { for: plate, given: { polar_class: PC4, area: Mb }, expect: { area_factor: not-applicable } }
      - { for: plate, given: { polar_class: PC4, area: Mb, adjacent_area: Ml }, expect: { area_factor: 0.35, hull_area: Ml } }
      - { for: frame, given: { polar_class: PC4, area: Ml, adjacent_area: Mb }, expect: { area_factor: 0.35, hull_area: Ml } }
      - { for: frame, given: { polar_class: PC7, area: Sb, adjacent_area: Mb }, expect: { area_factor: not-applicable } }
      - { for: plate, given: { polar_class: PC7, area: Mi, adjacent_area: Si }, expect: { area_factor: 0.45, hull_area: Mi } }
      - for: plate
        given: { polar_class: PC7, area: Mi, adjacent_area: Si, icebreaker: true }
        since: "2017-1"
        expect: { area_factor: 0.80, hull_area: Si }
      - for: plate
        given: { polar_class: PC5, area: Si, azimuth_propulsion: true }
        expect: { area_factor: 0.50, strengthened: refer-to-society }
      - for: plate
        given: { polar_class: PC5, area: Si, azimuth_propulsion: true, agreed_area_factor: 0.65 }
        expect: { area_factor: 0.65, strengthened: true }
      - { for: plate, given: { polar_class: PC7, area: Sb, icebreaking_astern: true }, expect: { strengthened: refer-to-society } }
      - { for: plate, given: { polar_class: PC7, area: Si, double_ended: true }, expect: { strengthened: refer-to-society } }
      - for: plate
        given: { polar_class: PC7, area: Si, stern_stations: [{ id: A, x_from_aft: 3 }] }
        expect: { strengthened: refer-to-society }
      - for: plate
        given: { polar_class: PC7, area: Mi, adjacent_area: Si, icebreaker: true }
        until: "2017-1"
        expect: { area_factor: 0.45, hull_area: Mi, other_area: Si }

# A publication or correction of rs. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-21"
reason: Tables declare their units, the hull angles are defined in the base edition, and notes on the transcription stand apart from the reasons. No number moves.
base:
  - add: hull-angles
    at: values
    new:
      x_L:
        for: [station, bulb_section]
        title: Distance from the forward perpendicular over the length
        symbol: x/L
        internal: true
        cases:
          - when: x_from_stem > length
            refer: The section lies aft of the ship. Check x_from_stem and length.
          - when: "x_from_stem < (given(fp_offset) ? fp_offset : 0)"
            formula: "0"
            assume: A section ahead of the forward perpendicular is taken at x = 0, where the design sections start.
          - when: given(fp_offset)
            formula: (x_from_stem - fp_offset) / length
          - formula: x_from_stem / length
            assume: The forward perpendicular is at the stem, since fp_offset is not given.
      beta:
        for: station
        title: Frame angle
        symbol: β
        unit: deg
        internal: true
        cases:
          - when: given(frame_angle) or not (given(normal_frame_angle) or given(buttock_angle))
            formula: frame_angle
          - when: given(normal_frame_angle)
            formula: atan(tan(normal_frame_angle) / cos(waterline_angle))
          - when: buttock_angle == 90
            formula: "0"
          - formula: atan(tan(waterline_angle) / tan(buttock_angle))
      beta_n:
        for: station
        title: Side angle in the normal section
        symbol: β′
        unit: deg
        internal: true
        formula: atan(tan(beta) * cos(waterline_angle))
      recommended_form:
        for: station
        title: The formulas for a recommended hull shape apply
        internal: true
        cases:
          - when: beta == 0
            refer: The shape factors v and u of 3.10.3.2.1 and 3.10.3.3.1 have no value at β = 0.
          - when: recommended_hull_form
            formula: "true"
          - when: waterline_angle == 90
            refer: At α = 90° the angle β′ is 0, outside the range of the shape factors.
          - formula: "false"
      design_sections:
        title: The stations serve as the design sections
        internal: true
        cases:
          - when: min_of(stations, x_L) > 0
            formula: "true"
            note: No station lies at the forward perpendicular, where the design sections start. The largest shape factors may be too low.
          - formula: "true"
            assume: The stations stand for the design sections, which lie 0.025 L apart.
staged:
  - add: class_factors
    at: units
    new:
      D: t
      p_ref: kN/m²
      b_H: m
      b_ref: m
      l_ref: m

  - add: length_coefficients
    at: units
    new:
      D: t

  - add: pressure_coefficients
    at: units
    new:
      D: t
amendments:
  - delete: 314-47-1249c
    at: notes
    old:
      - The circular is in force from its publication and does not say which ships it binds. Applying it by date of contract is our reading.
  - delete: 314-47-1249c
    at: changes/6/reason
    old: The opening of the clause is now held.
  - add: 314-47-1249c
    at: changes/6/transcription
    new: Only the new opening of the clause is held.
  - amend: 314-47-1249c
    at: changes/12/reason
    old: The clause now picks the sections, and 3.10.3.8 gives the bow's load.
    new: A new paragraph sends vertical sides and bulbs to 3.10.3.8.
  - delete: 314-47-1249c
    at: changes/13/reason
    old: The new paragraph and the heading of 3.10.3.8 disagree.
  - add: 314-47-1249c
    at: changes/13/transcription
    new: The new paragraph and the heading of 3.10.3.8 disagree.
  - delete: 314-47-1249c
    at: changes/14/new/x_L
    old:
      for: [station, bulb_section]
      title: Distance from the forward perpendicular over the length
      symbol: x/L
      internal: true
      cases:
        - when: x_from_stem > length
          refer: The section lies aft of the ship. Check x_from_stem and length.
        - when: "x_from_stem < (given(fp_offset) ? fp_offset : 0)"
          formula: "0"
          assume: A section ahead of the forward perpendicular is taken at x = 0, where the design sections start.
        - when: given(fp_offset)
          formula: (x_from_stem - fp_offset) / length
        - formula: x_from_stem / length
          assume: The forward perpendicular is at the stem, since fp_offset is not given.
  - delete: 314-47-1249c
    at: changes/14/new/beta
    old:
      for: station
      title: Frame angle
      symbol: β
      unit: deg
      internal: true
      cases:
        - when: given(frame_angle) or not (given(normal_frame_angle) or given(buttock_angle))
          formula: frame_angle
        - when: given(normal_frame_angle)
          formula: atan(tan(normal_frame_angle) / cos(waterline_angle))
        - when: buttock_angle == 90
          formula: "0"
        - formula: atan(tan(waterline_angle) / tan(buttock_angle))
  - delete: 314-47-1249c
    at: changes/14/new/beta_n
    old:
      for: station
      title: Side angle in the normal section
      symbol: β′
      unit: deg
      internal: true
      formula: atan(tan(beta) * cos(waterline_angle))
  - delete: 314-47-1249c
    at: changes/14/new/recommended_form
    old:
      for: station
      title: The formulas for a recommended hull shape apply
      internal: true
      cases:
        - when: beta == 0
          refer: The shape factors v and u of 3.10.3.2.1 and 3.10.3.3.1 have no value at β = 0.
        - when: recommended_hull_form
          formula: "true"
        - when: waterline_angle == 90
          refer: At α = 90° the angle β′ is 0, outside the range of the shape factors.
        - formula: "false"
  - delete: 314-47-1249c
    at: changes/14/new/design_sections
    old:
      title: The stations serve as the design sections
      internal: true
      cases:
        - when: min_of(stations, x_L) > 0
          formula: "true"
          note: No station lies at the forward perpendicular, where the design sections start. The largest shape factors may be too low.
        - formula: "true"
          assume: The stations stand for the design sections, which lie 0.025 L apart.
  - delete: 314-47-1249c
    at: changes/17/reason
    old: The new f_u may have lost its primes.
  - add: 314-47-1249c
    at: changes/17/transcription
    new: The new f_u may have lost its primes.
  - delete: 314-47-1249c
    at: changes/34/reason
    old: The clause is replaced in full, so it is now held.
  - add: 314-47-1249c
    at: changes/34/transcription
    new: The new clause is held in full, and the old one is not.
  - add: 314-47-1249c
    at: transcription
    new:
      - The circular is in force from its publication and does not say which ships it binds. Applying it by date of contract is our reading.
examples:
  "ice-pressure": [{"until":"314-47-1249c","given":{"waterline_angle":30,"frame_angle":40},"expect":{"shape_factor_v":"not-held"}},{"since":"314-47-1249c","given":{"recommended_hull_form":true,"length":100,"x_from_stem":10,"waterline_angle":25,"frame_angle":40},"expect":{"shape_factor_v":0.5885003}},{"since":"314-47-1249c","given":{"recommended_hull_form":true,"length":100,"x_from_stem":30,"waterline_angle":12,"frame_angle":6},"expect":{"shape_factor_v":0.7060631}},{"since":"314-47-1249c","given":{"recommended_hull_form":false,"length":100,"x_from_stem":10,"waterline_angle":25,"frame_angle":40},"expect":{"shape_factor_v":0.6538319}},{"since":"314-47-1249c","given":{"recommended_hull_form":true,"length":100,"x_from_stem":10,"waterline_angle":25,"frame_angle":0},"expect":{"shape_factor_v":"refer-to-society"}},{"since":"314-47-1249c","given":{"recommended_hull_form":true,"length":100,"x_from_stem":10,"waterline_angle":25,"normal_frame_angle":35},"expect":{"shape_factor_v":0.5973196}},{"since":"314-47-1249c","given":{"recommended_hull_form":true,"length":100,"x_from_stem":10,"waterline_angle":25,"buttock_angle":30},"expect":{"shape_factor_v":0.5925156}},{"since":"314-47-1249c","given":{"recommended_hull_form":true,"length":100,"x_from_stem":12,"waterline_angle":25,"frame_angle":40,"fp_offset":2},"expect":{"shape_factor_v":0.5885003}},{"since":"314-47-1249c","from":"arc5-bow","expect":{"largest_shape_factor_v":0.749145}}]
  "load-height": [{"until":"314-47-1249c","given":{"waterline_angle":30,"frame_angle":40},"expect":{"shape_factor_u":"not-held"}},{"since":"314-47-1249c","given":{"recommended_hull_form":true,"length":100,"x_from_stem":10,"waterline_angle":25,"frame_angle":40},"expect":{"shape_factor_u":0.5502363}},{"since":"314-47-1249c","given":{"recommended_hull_form":true,"length":100,"x_from_stem":30,"waterline_angle":12,"frame_angle":6},"expect":{"shape_factor_u":1.115168}},{"since":"314-47-1249c","given":{"recommended_hull_form":false,"length":100,"x_from_stem":10,"waterline_angle":25,"frame_angle":40},"expect":{"shape_factor_u":0.5640333}},{"since":"314-47-1249c","given":{"recommended_hull_form":true,"length":100,"x_from_stem":10,"waterline_angle":25,"frame_angle":0},"expect":{"shape_factor_u":"refer-to-society"}},{"since":"314-47-1249c","from":"arc5-bow","expect":{"largest_shape_factor_u":1.015622}}]
  "load-length": [{"since":"314-47-1249c","from":"arc5-bow","expect":{"design_angle_a":9.519747}}]
  "load-length-a1": [{"since":"314-47-1249c","from":"arc5-bow","expect":{"design_angle_a1":5.869811}}]

# No formula here is printed. The text gives each requirement for one load, and says in words when several act.
format: 1
applies: { polar_rules_apply: true }
topic: hull/loads
clauses:
  - id: governing-cases
    clause: "Sec 2, 4.6.1 (governing cases)"
    title: Which case governs a member
    text: >-
      A member is worked out under each load that can reach it, and takes the highest requirement: its own patch,
      the patch across a boundary (4.6.1), the shallow-water load (4.4.2), and aft, on a ship that runs astern (1.1.5),
      the load that it meets going ahead. A stem plate then follows 9.1.1.
    see: [shell-thickness, transverse-frame-shear, transverse-frame-modulus]
    for: frame
    values:
      governing_net_thickness:
        for: plate
        title: Net thickness, as shell or as stem
        symbol: t_net
        unit: mm
        internal: true
        cases:
          - { when: stem_plate, formula: stem_net_thickness }
          - formula: required_net_thickness
      nonbow_case:
        for: &members [plate, frame, primary_member]
        title: The patch outside the bow, across the boundary
        load_case: { when: crosses_patches, overrides: { member_load: '"nonbow"' } }
        note: A member that crosses out of the bow's load takes the higher requirement of both patches, each with the larger area factor.
      icebelt_case:
        for: *members
        title: The bow's patch, in the icebelt beside the bulb
        load_case: { when: leaves_bulb, overrides: { member_load: '"bow"' } }
        note: A member that crosses from the bulb into the icebelt takes the higher requirement of the bulb's load and the bow's.
      shallow_case:
        for: *members
        title: The shallow-water load
        load_case: { when: 'takes_shallow_load and member_load != "shallow"', overrides: { member_load: '"shallow"' } }
        note: A bottom member in shallow water takes the higher requirement of two loads. The pressure and patch listed are the first load's.
      going_ahead:
        for: *members
        title: Going ahead
        load_case: { when: has_ahead_case, overrides: { own_area: ahead_area, other_area: ahead_other_area } }
      has_ahead_case:
        for: *members
        title: Lies in another area when the ship goes ahead
        internal: true
        cases:
          - when: leads_astern and (own_area != ahead_area or other_area != ahead_other_area)
            formula: "true"
            note: A ship that runs astern goes ahead too, so an aft member takes the higher requirement. The pressure and patch listed are for astern.
          - formula: "false"
      ahead_area:
        for: *members
        title: Hull area of an aft member when the ship goes ahead
        internal: true
        where:
          in_stern: not given(stern_boundary) or not given(x_from_aft) or x_from_aft <= stern_boundary
        cases:
          - { when: 'one_of(located_area, "B", "BIi")', formula: 'in_stern ? "Si" : "Mi"' }
          - { when: located_area == "BIl", formula: 'in_stern ? "Sl" : "Ml"' }
          - { when: located_area == "BIb", formula: 'in_stern ? "Sb" : "Mb"' }
          - formula: located_area
      ahead_other_area:
        for: *members
        title: Second hull area of an aft member when the ship goes ahead
        internal: true
        cases:
          - { when: 'given(adjacent_area) and not one_of(adjacent_area, "B", "BIi", "BIl", "BIb")', formula: adjacent_area }
          - formula: ahead_area
      ahead_applied_pressure:
        for: primary_member
        title: Pressure to apply on the patch for going ahead
        symbol: p_ahead
        unit: kN/m²
        cases:
          - &one-heading { when: not has_ahead_case, not_applicable: The member has no other load going ahead. }
          - formula: with(applied_pressure, going_ahead, true)
      ahead_patch_width:
        for: primary_member
        title: Width of the patch for going ahead
        symbol: w_ahead
        unit: m
        cases: [*one-heading, { formula: "with(patch_width, going_ahead, true)" }]
      ahead_patch_height:
        for: primary_member
        title: Height of the patch for going ahead
        symbol: b_ahead
        unit: m
        cases: [*one-heading, { formula: "with(patch_height, going_ahead, true)" }]
      # Earlier releases had these three names. No clause reads them.
      worst_load_thickness:
        { for: plate, title: Net thickness under the worst load, symbol: "t_net,max", unit: mm, internal: true, formula: required_net_thickness }
      worst_load_shear_area:
        { title: Shear area under the worst load, symbol: "A_R,max", unit: cm², internal: true, formula: required_shear_area }
      worst_load_modulus:
        { title: Plastic modulus under the worst load, symbol: "w_p,max", unit: cm³, internal: true, formula: required_plastic_modulus }
    # Expected values are from separate arithmetic. The stern is so flat that it takes little load astern.
    examples:
      - for: plate
        given: &astern
          { polar_class: PC1, icebreaker: true, azimuth_propulsion: true, icebreaking_astern: true, displacement: 13687, length: 120,
            stern_boundary: 24, area: Si, framing_angle: 90, spacing: 0.4, span: 2, yield_stress: 355,
            stern_stations: [{ id: A1, x_from_aft: 3, waterline_angle: 20, normal_frame_angle: 70 },
              { id: A2, x_from_aft: 9, waterline_angle: 18, normal_frame_angle: 68 },
              { id: A3, x_from_aft: 15, waterline_angle: 16, normal_frame_angle: 65 },
              { id: A4, x_from_aft: 21, waterline_angle: 13, normal_frame_angle: 60 }] }
        expect: { required_net_thickness: 39.0103, worst_load_thickness: 39.0103 }
      - { for: plate, given: { <<: *astern, adjacent_area: Sl }, expect: { ahead_other_area: Sl } }
      # The bow's pressure of 3349.11 governs over the bulb's: 15.8 * 0.4 * sqrt(1.4 * 3349.11 / 355) / (1 + 0.4 / 0.6).
      - for: plate
        from: icebreaking-bow
        given:
          { polar_class: PC6, bulb: true, on_bulb: true, area: B, adjacent_area: BIi, framing_angle: 90, spacing: 0.4, span: 0.4,
            yield_stress: 355 }
        expect: { required_net_thickness: 13.7811 }
      - for: frame
        from: [coated-panel, tee-frame]
        given: { area: BIb, framing_angle: 0 }
        expect: { worst_load_shear_area: 8.50102, worst_load_modulus: 205.097 }
      - { for: plate, given: { <<: *astern, adjacent_area: BIi, x_from_aft: 23 }, expect: { required_net_thickness: 39.0103 } }
      - { for: plate, given: { <<: *astern, area: BIi, x_from_aft: 20 }, expect: { required_net_thickness: 39.0103 } }
      - { for: plate, given: { <<: *astern, area: BIl, x_from_aft: 30 }, expect: { ahead_area: Ml } }
      - { for: plate, given: { <<: *astern, area: BIb, x_from_aft: 20 }, expect: { ahead_area: Sb } }
      - for: primary_member
        given: { <<: *astern, framing_angle: null, grillage: true }
        expect: { ahead_applied_pressure: 14705.3, ahead_patch_width: 3.0803, ahead_patch_height: 0.855639 }

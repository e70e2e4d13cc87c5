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
      worst_load_thickness:
        for: plate
        title: Net thickness under the worst load
        symbol: t_net,max
        unit: mm
        internal: true
        cases:
          - { when: second_load == "none" and not has_ahead_case, formula: net_thickness_for_load }
          - formula: >-
              max(net_thickness_for_load,
              crosses_patches ? with(net_thickness_for_load, member_load, "nonbow") : 0,
              leaves_bulb ? with(net_thickness_for_load, member_load, "bow") : 0,
              takes_shallow_load ? with(net_thickness_for_load, member_load, "shallow") : 0,
              has_ahead_case ? if_applicable(with(net_thickness_for_load, going_ahead, true), 0) : 0)
      worst_load_shear_area:
        title: Shear area under the worst load
        symbol: A_R,max
        unit: cm²
        internal: true
        cases:
          - { when: second_load == "none" and not has_ahead_case, formula: shear_area_for_load }
          - formula: >-
              max(shear_area_for_load,
              crosses_patches ? with(shear_area_for_load, member_load, "nonbow") : 0,
              leaves_bulb ? with(shear_area_for_load, member_load, "bow") : 0,
              takes_shallow_load ? with(shear_area_for_load, member_load, "shallow") : 0,
              has_ahead_case ? if_applicable(with(shear_area_for_load, going_ahead, true), 0) : 0)
      worst_load_modulus:
        title: Plastic modulus under the worst load
        symbol: w_p,max
        unit: cm³
        internal: true
        cases:
          - { when: second_load == "none" and not has_ahead_case, formula: modulus_for_load }
          - formula: >-
              max(modulus_for_load,
              crosses_patches ? with(modulus_for_load, member_load, "nonbow") : 0,
              leaves_bulb ? with(modulus_for_load, member_load, "bow") : 0,
              takes_shallow_load ? with(modulus_for_load, member_load, "shallow") : 0,
              has_ahead_case ? if_applicable(with(modulus_for_load, going_ahead, true), 0) : 0)
      has_ahead_case:
        for: &members [plate, frame, primary_member]
        title: Lies in another area when the ship goes ahead
        internal: true
        cases:
          - when: leads_astern and (own_area != ahead_area or other_area != with(other_area, going_ahead, true))
            formula: "true"
            note: A ship that runs astern goes ahead too, so an aft member takes the higher requirement. The pressure and patch listed are for astern.
          - formula: "false"
      going_ahead: { for: *members, title: The case of going ahead is being worked out, internal: true, formula: "false" }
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
        expect: { required_net_thickness: 39.0103 }
      - { for: plate, given: { <<: *astern, adjacent_area: BIi, x_from_aft: 23 }, expect: { required_net_thickness: 39.0103 } }
      - { for: plate, given: { <<: *astern, area: BIi, x_from_aft: 20 }, expect: { required_net_thickness: 39.0103 } }
      - { for: plate, given: { <<: *astern, area: BIl, x_from_aft: 30 }, expect: { ahead_area: Ml } }
      - { for: plate, given: { <<: *astern, area: BIb, x_from_aft: 20 }, expect: { ahead_area: Sb } }
      - for: primary_member
        given: { <<: *astern, framing_angle: null, grillage: true }
        expect: { ahead_applied_pressure: 14705.3, ahead_patch_width: 3.0803, ahead_patch_height: 0.855639 }

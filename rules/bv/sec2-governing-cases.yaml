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
      the patch across a boundary (4.6.1), and the shallow-water load (4.4.2). A stem plate then follows 9.1.1.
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
          - { when: given(on_stem) and on_stem, formula: stem_net_thickness }
          - formula: required_net_thickness
      worst_load_thickness:
        for: plate
        title: Net thickness under the worst load
        symbol: t_net,max
        unit: mm
        internal: true
        cases:
          - { when: second_load == "none", formula: net_thickness_for_load }
          - formula: >-
              max(net_thickness_for_load,
              crosses_patches ? with(net_thickness_for_load, member_load, "nonbow") : 0,
              takes_shallow_load ? with(net_thickness_for_load, member_load, "shallow") : 0)
      worst_load_shear_area:
        title: Shear area under the worst load
        symbol: A_R,max
        unit: cm²
        internal: true
        cases:
          - { when: second_load == "none", formula: shear_area_for_load }
          - formula: >-
              max(shear_area_for_load,
              crosses_patches ? with(shear_area_for_load, member_load, "nonbow") : 0,
              takes_shallow_load ? with(shear_area_for_load, member_load, "shallow") : 0)
      worst_load_modulus:
        title: Plastic modulus under the worst load
        symbol: w_p,max
        unit: cm³
        internal: true
        cases:
          - { when: second_load == "none", formula: modulus_for_load }
          - formula: >-
              max(modulus_for_load,
              crosses_patches ? with(modulus_for_load, member_load, "nonbow") : 0,
              takes_shallow_load ? with(modulus_for_load, member_load, "shallow") : 0)

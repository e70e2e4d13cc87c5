format: 1
id: bv
title: Bureau Veritas NR527
publication: NR527 R06, January 2026
held_from: "2026-01-01"
held_to: "2026-01-01"
notes:
  - NR527 R06 names no day of entry into force, so it is taken to bind contracts from 2026-01-01. The July 2024 edition is not held.
order: [Sec, App]
former_cases:
  shell-thickness/required_thickness:
    - { when: stem_plate, formula: stem_net_thickness + shell_addition }
    - formula: required_net_thickness + shell_addition
  shell-thickness/required_net_thickness:
    - { when: 'second_load == "none" and not has_ahead_case', formula: net_thickness_for_load }
    - when: not has_ahead_case
      formula: >-
        max(net_thickness_for_load, crosses_patches ? with(net_thickness_for_load, member_load, "nonbow") : 0,
        takes_shallow_load ? with(net_thickness_for_load, member_load, "shallow") : 0)
    - &astern { refer: an amendment of these cases leaves out the load going ahead. Amend governing-cases instead }
  transverse-frame-shear/required_shear_area:
    - { when: 'second_load == "none" and not has_ahead_case', formula: shear_area_for_load }
    - when: not has_ahead_case
      formula: >-
        max(shear_area_for_load, crosses_patches ? with(shear_area_for_load, member_load, "nonbow") : 0,
        takes_shallow_load ? with(shear_area_for_load, member_load, "shallow") : 0)
    - *astern
  transverse-frame-modulus/required_plastic_modulus:
    - { when: 'second_load == "none" and not has_ahead_case', formula: modulus_for_load }
    - when: not has_ahead_case
      formula: >-
        max(modulus_for_load, crosses_patches ? with(modulus_for_load, member_load, "nonbow") : 0,
        takes_shallow_load ? with(modulus_for_load, member_load, "shallow") : 0)
    - *astern

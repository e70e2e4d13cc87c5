# The lock on the published editions of classnk. Only "icerules lint --record" writes this file.
format: 1
records:
  - date: "2026-12-21"
    reason: First release.
    changes:
      - "base: published"
      - "amendment 2017-1: published"
      - "amendment 2020-2: published"
      - "amendment 2021-1-1: published"
      - "amendment 2021-1-2: published"
  - date: "2026-12-21"
    reason: Tables declare the units of their keys and named entries. No number moves.
    changes:
      - "base: class_factors changed"
      - "base: inboard_grades changed"
      - "base: submerged_grades changed"
      - "base: weather_grades changed"
      - "base: baltic_ice_blocks changed"
  - date: "2026-12-21"
    reason: The amendments now list every change that their texts show, with notes on the transcription apart from the reasons. The test for the foot of the icebelt is a value of its own. No result changes.
    changes:
      - "base: lower-ice-waterline changed"
      - "base: load-scenario changed"
      - "base: class-factors changed"
      - "base: hull-angles changed"
      - "base: hull-areas-figure added"
      - "base: astern-areas-figure added"
      - "base: hull-angles-figure added"
      - "base: framing-angle-figure added"
      - "base: stiffener-figure added"
      - "base: web-stiffening-figure added"
      - "base: bow-shape-figure added"
      - "base: bow-exponent-figure added"
      - "base: frame-shear-area changed"
      - "base: framing changed"
      - "base: longitudinal-frames changed"
      - "base: girder-general changed"
      - "base: notes-to-table-2-1-2-1 added"
      - "base: notes-to-table-2-1-2-2 added"
      - "base: notes-to-table-2-1-2-3 added"
      - "base: notes-to-table-2-1-2-4 added"
      - "base: clad-steel added"
      - "base: inboard-framing added"
      - "base: notes-to-table-2-1-3-3 added"
      - "base: hull-areas changed"
      - "base: nonbow-load changed"
      - "base: nonbow-patch changed"
      - "base: transverse-acceleration changed"
      - "base: icing changed"
      - "base: severe-icing added"
      - "base: ice-damage changed"
      - "base: stem-and-stern-frames changed"
      - "base: part-title added"
      - "base: guidance-title added"
      - "amendment 2017-1: changes to part-title added"
      - "amendment 2017-1: changes to lower-ice-waterline changed"
      - "amendment 2017-1: changes to independent-operation changed"
      - "amendment 2017-1: changes to hull-areas changed"
      - "amendment 2017-1: changes to astern-areas-figure added"
      - "amendment 2017-1: changes to clad-steel added"
      - "amendment 2017-1: changes to notes-to-table-2-1-2-1 added"
      - "amendment 2017-1: changes to notes-to-table-2-1-2-2 added"
      - "amendment 2017-1: changes to notes-to-table-2-1-2-3 added"
      - "amendment 2017-1: changes to notes-to-table-2-1-2-4 added"
      - "amendment 2017-1: changes to inboard-framing added"
      - "amendment 2017-1: changes to notes-to-table-2-1-3-1 added"
      - "amendment 2017-1: changes to notes-to-table-2-1-3-2 added"
      - "amendment 2017-1: changes to notes-to-table-2-1-3-3 added"
      - "amendment 2017-1: changes to steel-grades changed"
      - "amendment 2017-1: changes to load-scenario added"
      - "amendment 2017-1: changes to girder-criteria changed"
      - "amendment 2017-1: changes to positive-stability changed"
      - "amendment 2017-1: changes to severe-icing added"
      - "amendment 2017-1: changes to icing changed"
      - "amendment 2017-1: changes to ice-damage changed"
      - "amendment 2017-1: changes to class-factors changed"
      - "amendment 2017-1: changes to hull-angles changed"
      - "amendment 2017-1: changes to nonbow-load changed"
      - "amendment 2017-1: changes to nonbow-patch changed"
      - "amendment 2017-1: changes to bow-average-pressure changed"
      - "amendment 2017-1: changes to nonbow-average-pressure changed"
      - "amendment 2017-1: changes to peak_pressure_factors changed"
      - "amendment 2017-1: changes to area-factors changed"
      - "amendment 2017-1: changes to framing changed"
      - "amendment 2017-1: changes to frame-shear-area changed"
      - "amendment 2017-1: changes to frame-modulus changed"
      - "amendment 2017-1: changes to transverse-frames changed"
      - "amendment 2017-1: changes to longitudinal-frames changed"
      - "amendment 2017-1: changes to primary-members changed"
      - "amendment 2017-1: changes to stem-and-stern-frames changed"
      - "amendment 2017-1: changes to girder-general changed"
      - "amendment 2017-1: changes to hull-angles-figure added"
      - "amendment 2017-1: changes to framing-angle-figure added"
      - "amendment 2017-1: changes to stiffener-figure added"
      - "amendment 2017-1: changes to web-stiffening-figure added"
      - "amendment 2017-1: changes to bow-shape-figure added"
      - "amendment 2017-1: changes to bow-exponent-figure added"
      - "amendment 2017-1: changes to transverse-acceleration added"
      - "amendment 2017-1: changes to guidance-title added"
      - "amendment 2020-2: changes to hull-areas changed"
      - "amendment 2020-2: changes to bow-intermediate-area added"
      - "amendment 2020-2: changes to hull-areas-figure added"
      - "amendment 2020-2: changes to astern-areas-figure added"
      - "amendment 2020-2: changes to polar_material_classes added"
      - "amendment 2020-2: changes to material-classes changed"
      - "amendment 2020-2: changes to ice-damage changed"
      - "amendment 2020-2: changes to bow-shape changed"
      - "amendment 2020-2: changes to class-factors changed"
      - "amendment 2020-2: changes to bow-force added"
      - "amendment 2020-2: changes to vertical-bow added"
      - "amendment 2020-2: changes to nonbow-load changed"
      - "amendment 2020-2: changes to ramming-force changed"
      - "amendment 2020-2: changes to bow-shape-figure added"
      - "amendment 2020-2: changes to bow-exponent-figure added"
      - "amendment 2020-2: changes to ice-bending-moment changed"
      - "amendment 2021-1-1: changes to rudder_speeds changed"
      - "amendment 2021-1-2: changes to thruster-impact changed"
  - date: "2026-12-21"
    reason: The amendments of 2017, 2020 and 2021 list every change that their texts show, among them titles, table notes, figures and reworded sentences. Notes on the transcription stand apart from the reasons. No result changes.
    changes: ["amendment 2017-1: changes to longitudinal-frames changed"]
  - date: "2026-12-21"
    reason: A double-ended ship, or one that lists stern stations, is now treated as working astern. It used to pass on the ordinary stern areas.
    changes:
      - "base: hull-areas changed"
      - "base: area-factors changed"
      - "base: transverse-acceleration changed"
      - "base: default of ship.double_ended added"
      - "amendment 2017-1: changes to hull-areas changed"
  - date: "2026-12-21"
    reason: A double-ended ship now counts as going stern first, for the speed of a thruster's impact.
    changes: ["base: thruster-ice-block changed"]
  - date: "2026-12-24"
    reason: A primary or special exposed part now takes at least its class in Table 2.1.2-1.
    changes: ["base: part-grades changed"]
  - date: "2026-12-24"
    reason: A longitudinal that runs from the side into an unstrengthened bottom is checked by the bottom's formulas too, which can ask for more. A passenger ship needs a survival factor of 1 whatever its method of damage stability.
    changes: ["base: area-factors changed", "amendment 2017-1: changes to ice-damage changed"]
  - date: "2026-12-25"
    reason: The patch of a member's second hull area is declared once, as a load case, and each requirement takes the worse of the two. No number changes.
    changes:
      - "base: frame-modulus changed"
      - "base: framing changed"
      - "base: primary-members changed"
      - "base: area-factors changed"
      - "base: plating changed"
  - date: "2026-12-25"
    reason: The stresses of a member of a grillage are calculated by the beam model where the ship file gives none.
    changes:
      - "base: primary-members changed"
      - "base: beam-model-structure added"
      - "base: beam-model-section added"
      - "base: beam-model-stresses added"
      - "base: beam-model-statics added"
      - "amendment 2017-1: linear-analysis changed"
      - "amendment 2017-1: non-linear-analysis changed"
  - date: "2026-12-25"
    reason: The 2017 changes to the title of Part I are marked as editorial; no rule changes.
    changes:
      - "amendment 2017-1: changes to part-title changed"
      - "amendment 2017-1: changes to guidance-title changed"
  - date: "2026-12-25"
    reason: A bulb flat is graded by its nominal thickness, and no longer by the flange of its equivalent angle, which is no thickness as built.
    changes: ["base: frame-grades changed"]
  - date: "2026-12-25"
    reason: An angle or tee that is larger than any rolled section is checked as a welded one, however it is written.
    changes:
      - "base: frame-stability changed"
      - "base: default of frame.too_large_to_roll added"
      - "base: default of primary_member.too_large_to_roll added"
  - date: "2026-12-25"
    reason: The least stresses of the beam model now apply where a member's span or spacing is left out, and a member that nothing crosses lists that it is taken as part of a grillage.
    changes: ["base: beam-model-structure changed", "base: beam-model-statics changed"]
fingerprints:
  base:
    its publication and date: db5f0122909c1b04
    application: ebcc75cbb78aad84
    lower-ice-waterline: 9e417cddb7886feb
    annex-application: 950d9ab30d701e8d
    polar-classes: 5bcc42cdf70ce1da
    lower-class: 09a4688f9fcbe316
    icebreaker-guidance: 0fd4b9095198a7a0
    documentation: 0756f4cf9a696949
    bow-form: d0f501be79c51b76
    load-scenario: 1188f15a2f461b2a
    class-factors: 4d9c0a8b335302cd
    hull-angles: f15e1b6ea237fe80
    bow-maxima: 8ca0c27634b5ddb6
    bow-shape: 487842617f5bd432
    bow-force: d0c6fd479f3de69c
    bow-aspect-ratio: c9954301af710821
    bow-line-load: a71d5d5e26a8024d
    bow-pressure: 7ea79627f2fd2788
    shell-corrosion: b588b279ebbbbcb6
    internal-corrosion: 9a5aa3921e38d8c2
    hull-areas-figure: 259c9103cdebfd4c
    astern-areas-figure: 6f85242b53be53ba
    hull-angles-figure: bc1eef9206bfdf5f
    framing-angle-figure: 37284d5d137f7e8c
    stiffener-figure: 71f8ae9d8f3c0588
    web-stiffening-figure: cb8651d103a5f948
    bow-shape-figure: f3f4aedaa012eb20
    bow-exponent-figure: 49d99fe4839c4a48
    frame-shear-area: 3eb219054c99c9d6
    frame-modulus: 21141a04e9949468
    frame-stability: 808f7c7bb90e4237
    framing: 8543e18820853c24
    transverse-frames: 6c80e3151bb9ab53
    longitudinal-frames: 39875da64e4a081c
    primary-members: 1be88a144ea22914
    beam-model-structure: 856ac156d25f29e9
    beam-model-section: 028c9fcc32789463
    beam-model-stresses: 99293051a184062d
    beam-model-statics: 88b23b47b8353732
    girder-general: c2227599efed7fc7
    ramming-force: ec2ce2e812b83aec
    ice-shear-force: 6407d68539e8d312
    ice-bending-moment: 24e41277fca0e56f
    girder-criteria: 8c5227317317ef10
    notes-to-table-2-1-2-1: 770b856b880e70cc
    notes-to-table-2-1-2-2: a0ef12c86ff453eb
    notes-to-table-2-1-2-3: 8670c9ab30549728
    notes-to-table-2-1-2-4: 3bbf8c292f27151e
    clad-steel: b60b707175cde597
    inboard-framing: 07caa86945c232c3
    notes-to-table-2-1-3-3: 17e77bc51efec0f7
    steel-grades: 5c6d89535bb77c1f
    plate-grades: 5b00a169e08ee6ba
    frame-grades: a05aa0ce76ea5503
    part-grades: a83a78ad26707f0a
    hull-areas: 5d3909c52617f735
    bow-area: fb11f96feb7051e3
    bow-intermediate-area: b470ba2d44326e1d
    stern-area: c425af1cfd1da7b9
    terms: 4a0ed1b357f02f81
    ice-class-rest: 7a20c2a5fe53018e
    ice-class-hull: 245fb331d5957f20
    rudder-speed: ba84cfa33a638100
    rudder-ice-belt: b553a33ff0d2d848
    ice-knife: ac4ef81700e60a21
    backing-into-ridges: 516e760315dc93b1
    thruster-ice-block: 8b96778e16011ced
    thruster-impact: ce95f5e797f74581
    bow-patch: 267db0bf28647a09
    bow-average-pressure: f50f86ace6901470
    nonbow-load: 42eb1c70c1279be5
    nonbow-patch: 14da5dd0af6abab4
    nonbow-average-pressure: 752e63fa4af8af3e
    peak-pressure: 111fec3992b8a3a3
    area-factors: 0b3eab2add0a7ecc
    polar-thrusters: 0100d3ebde48157d
    other-accelerations: c142f2f5b1448e2c
    transverse-acceleration: c01271e1cafb4f9b
    material-classes: 6b7199ccb8b11019
    plating: "996415282e361998"
    icing: 167b9387e1b02243
    positive-stability: 41966110b203077d
    severe-icing: 30aef5aa5bcf6d30
    ice-damage: d295f46d70e091ed
    bulkhead-relief: bda514450388453e
    subdivision: fb61b44ff76dae67
    double-bottom: 3773360baddf4c9c
    pollutants: 00c19732503f0614
    plated-structures: 4dcc7c290e43d912
    stem-and-stern-frames: 38635575f76f7c6b
    bilge-keels: e5429475ac38fdd8
    appendages: 66421d7b6c6277c2
    local-details: 946db408582f9115
    direct-calculations: 2d748957eea057e5
    part-title: c283572bb6c3c977
    guidance-title: 64f65d37b6aedb25
    area_factors: 3de571ffea5b432b
    class_factors: 2ebc4c295633ab2e
    grade_ranks: 01ccc3663018fda9
    inboard_grades: 30279f8cf8b15946
    long_ship_grades: ea40646371bbacf4
    material_classes: f1a02080fa5cb0cb
    peak_pressure_factors: 6bdbf2d3f25acc42
    polar_material_classes: f6de275ed19cd9d1
    rudder_speeds: 583610cf2cfd8271
    submerged_grades: 9194d11d9afca50b
    weather_grades: 5ba72f6ac906136e
    baltic_ice_blocks: 85fedb3e99f1a523
    baltic_design_ice_blocks: e7349f8b7601268a
    baltic_centreline_speeds: e5436084a23ee593
    baltic_wing_speeds: d9c45cc59b78b64b
    dating/contract-date: 4933e69df2cc206f
    default of ship.double_ended: fcbcf165908dd18a
    default of ship.icebreaking_astern: fcbcf165908dd18a
    default of ship.azimuth_propulsion: fcbcf165908dd18a
    default of ship.icebreaker: fcbcf165908dd18a
    default of primary_member.penetrating_frame_height: 5feceb66ffc86f38
    default of primary_member.web_angle: 69f59c273b6e669a
    default of ship.bulb: fcbcf165908dd18a
    default of ship.use_fsicr_tables: fcbcf165908dd18a
    default of ship.pulling_propeller: fcbcf165908dd18a
    default of frame.load_distributing_stringers: fcbcf165908dd18a
    default of frame.web_angle: 69f59c273b6e669a
    default of frame.welded: b5bea41b6c623f7c
    default of frame.too_large_to_roll: fcbcf165908dd18a
    default of primary_member.welded: b5bea41b6c623f7c
    default of primary_member.too_large_to_roll: fcbcf165908dd18a
    default of frame.penetrating_frame_height: 5feceb66ffc86f38
    default of ship.excused_from_ride_up: fcbcf165908dd18a
  amendment 2017-1:
    its date and terms: 4f37864f8be55880
    independent-operation: 0b70693702fe21b7
    bow-form-advice: e13e1eeb1de86bf9
    ramming-restriction: 906486e22e859464
    icebreaker-notation: 44711ef0055b49b9
    icebreaking-bow-angles: 07cf18a9e5ddbc15
    vertical-bow-angles: 1687ae74cd6020e0
    bulbous-bow: 9577babebaf7ed06
    ramming-scenario: 4a0f553a03635df4
    vertical-bow: 4c19e7a9e2f803f2
    vertical_bow_factors: eb37559edfcc9a38
    icebreaker_area_factors: b040969d58e5a09f
    oblique-frames: d8f2b7fd07614859
    linear-analysis: b7e2835a80b46395
    non-linear-analysis: 88832cfe09e33361
    polar-rudders: 61a73272cd763a36
    changes to part-title: d83c75dd7e9b4d58
    changes to application: fb348ebd7d35ec38
    changes to lower-ice-waterline: 224c5261b8df7637
    changes to independent-operation: 675e05de3fc5e362
    changes to bow-form-advice: 16c26fc3cfa124bf
    changes to ramming-restriction: de5a79fe276b8e8e
    changes to lower-class: 15a642c32970936f
    changes to icebreaker-notation: ac0636c9dcbce168
    changes to hull-areas: 21f3c20e17c0a23d
    changes to stern-area: c108e67c76ae2b81
    changes to astern-areas-figure: 161cf49821b70c3e
    changes to clad-steel: 80c2fd480008a793
    changes to notes-to-table-2-1-2-1: ba64281d26ed430b
    changes to notes-to-table-2-1-2-2: fff51deb6b4d4f04
    changes to notes-to-table-2-1-2-3: 82c16e9cb708630c
    changes to notes-to-table-2-1-2-4: a244fefc13a9e2d2
    changes to inboard-framing: db3755d8e7dc6ff9
    changes to notes-to-table-2-1-3-1: 216fe5ac73aac74d
    changes to notes-to-table-2-1-3-2: f40d09b1e03e6d44
    changes to notes-to-table-2-1-3-3: fec9cc13d41634fa
    changes to plate-grades: 92f28b117cdcfd95
    changes to grade_ranks: ede4bfca42fc15bb
    changes to steel-grades: 3152d872d6095e32
    changes to inboard_grades: 3d41e5cb06de5faa
    changes to icebreaking-bow-angles: 833e939ced552224
    changes to vertical-bow-angles: 20040e62c08373e8
    changes to bulbous-bow: 1ea899bdf7cbbe2f
    changes to bow-form: cac6213071f64d69
    changes to load-scenario: ed4378df1fae1f12
    changes to ramming-scenario: c4969971410c5e6d
    changes to ramming-force: 48931d1184c865d5
    changes to ice-shear-force: 5d0360503828d450
    changes to ice-bending-moment: ddd97f6a81b7b8fe
    changes to girder-criteria: e40c4c55ee39d4ff
    changes to positive-stability: 7f98a375436a306a
    changes to severe-icing: 23344e3dba40d9a9
    changes to icing: 8a94bbf09f06e6f5
    changes to ice-damage: 35fd37e562995d7f
    changes to bulkhead-relief: e6746a8c5b74bb88
    changes to subdivision: 85242eb939e3e8cc
    changes to double-bottom: 04670526f13d02eb
    changes to pollutants: c56cebec9ef4e663
    changes to class-factors: 52a091526816fe16
    changes to class_factors: 0a5b089596d0a3d2
    changes to hull-angles: 5a5225181c3d313f
    changes to bow-maxima: d2556634727f290b
    changes to bow-shape: b69545e3613b3959
    changes to bow-force: 83eb89a4b6e75054
    changes to bow-aspect-ratio: 2e09c227c2c5d58f
    changes to bow-line-load: 13c8a26b91ec7b1d
    changes to bow-pressure: a994814ba626e587
    changes to nonbow-load: ac2d4c466e389ac8
    changes to bow-patch: 80c323e4d92e888e
    changes to nonbow-patch: d9b00705feeb204d
    changes to bow-average-pressure: 84922cdd5b764257
    changes to nonbow-average-pressure: 568adbb2c7a506b0
    changes to vertical-bow: 35e34152fdebb0f8
    changes to vertical_bow_factors: 03b221f6259e0277
    changes to peak-pressure: 671a2d555c62fe2e
    changes to peak_pressure_factors: 03ae0ded7a1068bc
    changes to area-factors: ae6e5a892092f7ef
    changes to area_factors: 5902924be55d99ce
    changes to icebreaker_area_factors: 49a11b4ee32db95b
    changes to plating: c0c881f1b7487c05
    changes to framing: 8b5d223c72ef1f9f
    changes to frame-shear-area: 3739b51f0353b268
    changes to frame-modulus: fdd063527e02a05a
    changes to transverse-frames: c5d4e1ca1999564b
    changes to longitudinal-frames: 2902f69245f0b476
    changes to primary-members: f65a709ade8c0479
    changes to frame-stability: 0bf6b624b6822a7a
    changes to plated-structures: 5670d6b2da7f93da
    changes to stem-and-stern-frames: cc1ee316d9bfeeb5
    changes to bilge-keels: 5f331eebbba0bd62
    changes to appendages: d46e2bbb4b1c5af3
    changes to local-details: cdc1b4692329e7ff
    changes to direct-calculations: 39837eddc376c555
    changes to oblique-frames: 1531a2b06cbd73cd
    changes to linear-analysis: 876099de4c0113eb
    changes to non-linear-analysis: 81668d226120b3c5
    changes to polar-rudders: 759af1e64e4163d1
    changes to girder-general: 4119fd41ebe7ca39
    changes to hull-angles-figure: 6cbb4854a6a15a3e
    changes to framing-angle-figure: d24a256883f6071f
    changes to stiffener-figure: 26e445e9eda32006
    changes to web-stiffening-figure: 229f7686fafb5e3b
    changes to bow-shape-figure: f7fcf01e9d49f936
    changes to bow-exponent-figure: 1b4c648f85daf3c7
    changes to polar-thrusters: a330be35ae9085f4
    changes to transverse-acceleration: b4e068b6410d7b00
    changes to guidance-title: a0f7c22a0223ad2f
    changes to icebreaker-guidance: 3c381dc0e9fb51e1
    changes to documentation: b9873e693c89d8a0
  amendment 2020-2:
    its date and terms: 70cbdd28c2697830
    changes to hull-areas: 6676312837295cec
    changes to bow-area: 4e73b792df31f67b
    changes to bow-intermediate-area: 582f215c4f9d186c
    changes to stern-area: 41790ae79dbf709a
    changes to terms: 2fee5c76366622b8
    changes to ice-length: 693232f8adffcbe4
    changes to ice-displacement: 84fd3666c1e9ccc5
    changes to hull-areas-figure: 973c43d2b92f9752
    changes to astern-areas-figure: 825df4758be9788e
    changes to polar_material_classes: 7a11b08dbcf24ff1
    changes to material-classes: ed4eac33d2819253
    changes to ice-damage: 7a2e0b29e08580d4
    changes to bow-shape: b5daedc11fc05c36
    changes to class-factors: 9f76c87880780968
    changes to bow-force: 95da49bfe24b10cd
    changes to vertical-bow: 7699779b2a57680f
    changes to nonbow-load: 814c71ac1e9a5eb5
    changes to ramming-force: e733bb7b8ee86cf4
    changes to bow-shape-figure: dcb52a22709862ca
    changes to bow-exponent-figure: 52663ab761d63291
    changes to ice-shear-force: fcb242097470189c
    changes to ice-bending-moment: 6997e86ff850946a
  amendment 2021-1-1:
    its date and terms: a73f51d41d9928cc
    changes to rudder-speed: 415eafb474a13f19
    changes to rudder-ice-belt: b42bfab361a74f89
    changes to rudder_speeds: e511c962767f08a6
  amendment 2021-1-2:
    its date and terms: a11cb8c6e5c381c6
    thruster-contact-area: 4a771c1efe54a0b3
    changes to thruster-impact: cb9ae3f7dcab13f5
    changes to thruster-contact-area: f5526fefcd050af5

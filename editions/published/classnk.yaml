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
fingerprints:
  base:
    its publication and date: db5f0122909c1b04
    application: ebcc75cbb78aad84
    lower-ice-waterline: 479674327b045e20
    annex-application: 950d9ab30d701e8d
    polar-classes: 5bcc42cdf70ce1da
    lower-class: 09a4688f9fcbe316
    icebreaker-guidance: 0fd4b9095198a7a0
    documentation: 0756f4cf9a696949
    bow-form: d0f501be79c51b76
    load-scenario: e21cfd1d69810d49
    class-factors: c5fcdf5812630b2b
    hull-angles: b53780e1198b7aab
    bow-maxima: 8ca0c27634b5ddb6
    bow-shape: 487842617f5bd432
    bow-force: d0c6fd479f3de69c
    bow-aspect-ratio: c9954301af710821
    bow-line-load: a71d5d5e26a8024d
    bow-pressure: 7ea79627f2fd2788
    shell-corrosion: b588b279ebbbbcb6
    internal-corrosion: 9a5aa3921e38d8c2
    frame-shear-area: 573ecf7d3ffa2c87
    frame-modulus: e38b0da66fa109b7
    frame-stability: dd897544b8ed82e6
    framing: edf332cd3060029c
    transverse-frames: 6c80e3151bb9ab53
    longitudinal-frames: 45c33fa8cdd548fb
    primary-members: 38df636fcbfd85d0
    girder-general: 3b6fceb50729188b
    ramming-force: ec2ce2e812b83aec
    ice-shear-force: 6407d68539e8d312
    ice-bending-moment: 24e41277fca0e56f
    girder-criteria: 8c5227317317ef10
    steel-grades: 5c6d89535bb77c1f
    plate-grades: 5b00a169e08ee6ba
    frame-grades: 4f227bdf2cf6d51e
    part-grades: 6fc0ea2caa43d8ac
    hull-areas: 4da6a61d8c70f557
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
    thruster-ice-block: bb3ee04b3c2ccea0
    thruster-impact: ce95f5e797f74581
    bow-patch: 267db0bf28647a09
    bow-average-pressure: f50f86ace6901470
    nonbow-load: 19df567381900c88
    nonbow-patch: 02d62f1ce9a35a1d
    nonbow-average-pressure: 752e63fa4af8af3e
    peak-pressure: 111fec3992b8a3a3
    area-factors: 5f2b6e89de4ec37b
    polar-thrusters: 0100d3ebde48157d
    other-accelerations: c142f2f5b1448e2c
    transverse-acceleration: a149636a7ecac17c
    material-classes: 6b7199ccb8b11019
    plating: fee1f4d3497fc136
    icing: 6bffcc4c996f9050
    positive-stability: 41966110b203077d
    ice-damage: b1ea9e9ea9f44efe
    bulkhead-relief: bda514450388453e
    subdivision: fb61b44ff76dae67
    double-bottom: 3773360baddf4c9c
    pollutants: 00c19732503f0614
    plated-structures: 4dcc7c290e43d912
    stem-and-stern-frames: a7975f4ff90ef3f6
    bilge-keels: e5429475ac38fdd8
    appendages: 66421d7b6c6277c2
    local-details: 946db408582f9115
    direct-calculations: 2d748957eea057e5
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
    default of ship.use_fsicr_tables: fcbcf165908dd18a
    default of ship.pulling_propeller: fcbcf165908dd18a
    default of ship.icebreaking_astern: fcbcf165908dd18a
    default of ship.azimuth_propulsion: fcbcf165908dd18a
    default of ship.bulb: fcbcf165908dd18a
    default of ship.icebreaker: fcbcf165908dd18a
    default of frame.load_distributing_stringers: fcbcf165908dd18a
    default of frame.web_angle: 69f59c273b6e669a
    default of primary_member.web_angle: 69f59c273b6e669a
    default of frame.welded: b5bea41b6c623f7c
    default of primary_member.welded: b5bea41b6c623f7c
    default of frame.penetrating_frame_height: 5feceb66ffc86f38
    default of primary_member.penetrating_frame_height: 5feceb66ffc86f38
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
    linear-analysis: 8def519a09ecf6c9
    non-linear-analysis: 5998918b4096567b
    polar-rudders: 61a73272cd763a36
    changes to application: fb348ebd7d35ec38
    changes to lower-ice-waterline: 6897a79454874eaa
    changes to independent-operation: 07baefa395d35ba1
    changes to bow-form-advice: 16c26fc3cfa124bf
    changes to ramming-restriction: de5a79fe276b8e8e
    changes to lower-class: 15a642c32970936f
    changes to icebreaker-notation: ac0636c9dcbce168
    changes to hull-areas: cd3a8a84cef795cf
    changes to stern-area: c108e67c76ae2b81
    changes to plate-grades: 92f28b117cdcfd95
    changes to grade_ranks: ede4bfca42fc15bb
    changes to steel-grades: 66cb11ef7eb611e7
    changes to inboard_grades: 3d41e5cb06de5faa
    changes to icebreaking-bow-angles: 833e939ced552224
    changes to vertical-bow-angles: 20040e62c08373e8
    changes to bulbous-bow: 1ea899bdf7cbbe2f
    changes to bow-form: cac6213071f64d69
    changes to ramming-scenario: c4969971410c5e6d
    changes to ramming-force: 48931d1184c865d5
    changes to ice-shear-force: 5d0360503828d450
    changes to ice-bending-moment: ddd97f6a81b7b8fe
    changes to girder-criteria: 800a6beed0815760
    changes to positive-stability: 75cab3ac3e5e03d4
    changes to icing: 69e9db534d47a18c
    changes to ice-damage: b4d5699121776c05
    changes to bulkhead-relief: e6746a8c5b74bb88
    changes to subdivision: 85242eb939e3e8cc
    changes to double-bottom: 04670526f13d02eb
    changes to pollutants: c56cebec9ef4e663
    changes to class-factors: 0f6e357b7d1d0f4d
    changes to class_factors: 0a5b089596d0a3d2
    changes to hull-angles: 4daf8f6959121aec
    changes to bow-maxima: d2556634727f290b
    changes to bow-shape: b69545e3613b3959
    changes to bow-force: 83eb89a4b6e75054
    changes to bow-aspect-ratio: 2e09c227c2c5d58f
    changes to bow-line-load: 13c8a26b91ec7b1d
    changes to bow-pressure: a994814ba626e587
    changes to nonbow-load: b428b97402e19727
    changes to bow-patch: 80c323e4d92e888e
    changes to nonbow-patch: aacd03bc98c92588
    changes to bow-average-pressure: cff8fa43611363ec
    changes to nonbow-average-pressure: 015fe1eb2a9df824
    changes to vertical-bow: 35e34152fdebb0f8
    changes to vertical_bow_factors: 03b221f6259e0277
    changes to peak-pressure: 671a2d555c62fe2e
    changes to peak_pressure_factors: 77cfc1afa6457f9a
    changes to area-factors: aae7c44bd6aafa20
    changes to area_factors: 5902924be55d99ce
    changes to icebreaker_area_factors: 49a11b4ee32db95b
    changes to plating: c0c881f1b7487c05
    changes to framing: d55a202c03e7a586
    changes to frame-shear-area: 7f723da6b063d538
    changes to frame-modulus: be095cf75a6a4eb7
    changes to transverse-frames: 98f21a3356561b6a
    changes to longitudinal-frames: 29039ec3c4c65f2f
    changes to primary-members: 3d94e33e0238c98d
    changes to frame-stability: 0bf6b624b6822a7a
    changes to plated-structures: 5670d6b2da7f93da
    changes to stem-and-stern-frames: 4150c7f335510775
    changes to bilge-keels: 5f331eebbba0bd62
    changes to appendages: d46e2bbb4b1c5af3
    changes to local-details: cdc1b4692329e7ff
    changes to direct-calculations: 39837eddc376c555
    changes to oblique-frames: 1531a2b06cbd73cd
    changes to linear-analysis: 876099de4c0113eb
    changes to non-linear-analysis: 81668d226120b3c5
    changes to polar-rudders: 759af1e64e4163d1
    changes to girder-general: 444308f98fb0ecbb
    changes to polar-thrusters: a330be35ae9085f4
    changes to icebreaker-guidance: 3c381dc0e9fb51e1
    changes to documentation: b9873e693c89d8a0
  amendment 2020-2:
    its date and terms: 70cbdd28c2697830
    changes to hull-areas: f0547f2eef203ea5
    changes to bow-area: 4e73b792df31f67b
    changes to stern-area: 41790ae79dbf709a
    changes to terms: 2fee5c76366622b8
    changes to ice-length: 693232f8adffcbe4
    changes to ice-displacement: 84fd3666c1e9ccc5
    changes to material-classes: ca42c0133738315d
    changes to ice-damage: 991339d2a38c0de5
    changes to bow-shape: 17cdf6d61942a8be
    changes to class-factors: e750cc4e83224449
    changes to nonbow-load: 294084e8a4f5426c
    changes to ramming-force: 9ea034bc76b5e160
    changes to ice-shear-force: fcb242097470189c
    changes to ice-bending-moment: 02237d2a8bd64a25
  amendment 2021-1-1:
    its date and terms: a73f51d41d9928cc
    changes to rudder-speed: 415eafb474a13f19
    changes to rudder-ice-belt: b42bfab361a74f89
    changes to rudder_speeds: 77d7b8b0ecbff086
  amendment 2021-1-2:
    its date and terms: a11cb8c6e5c381c6
    thruster-contact-area: 4a771c1efe54a0b3
    changes to thruster-impact: 470de6f3b3364e2c
    changes to thruster-contact-area: f5526fefcd050af5

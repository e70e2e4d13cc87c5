# The lock on the published editions of bv. Only "icerules lint --record" writes this file.
format: 1
records:
  - date: "2026-12-21"
    reason: First release.
    changes: ["base: published"]
  - date: "2026-12-21"
    reason: Sec 2, 9.1.1 now binds a plate where the stations show a blunt bow. Tab 3, note 1 is granted only within the one waterline strake. A ship that runs astern keeps its load case for going ahead, and its midbody no longer sets the rudder's thickness. 6.1.1, 7.5.2 and 7.5.3 lead with their printed formulas, with the choice of load case apart.
    changes:
      - "base: astern-operation changed"
      - "base: governing-cases added"
      - "base: weather-grades changed"
      - "base: shell-thickness changed"
      - "base: rudder-scantlings changed"
      - "base: stem changed"
      - "base: transverse-frame-shear changed"
      - "base: transverse-frame-modulus changed"
  - date: "2026-12-21"
    reason: Tables declare the units of their keys and named entries. No number moves.
    changes:
      - "base: allowable_normal_stresses changed"
      - "base: allowable_shear_stresses changed"
      - "base: class_factors changed"
      - "base: direct_calculation_stresses changed"
      - "base: general_grades changed"
      - "base: moment_distribution changed"
      - "base: peak_pressure_factors_longitudinals changed"
      - "base: peak_pressure_factors changed"
      - "base: shear_distribution changed"
      - "base: weather_grades changed"
  - date: "2026-12-21"
    reason: A ship that runs astern now has an aft bow intermediate region (Sec 2, 1.1.5) for members that give only their position. They were taken as midbody.
    changes: ["base: hull-areas changed", "base: astern-operation changed"]
  - date: "2026-12-24"
    reason: A member that crosses from the bulb into the bow intermediate icebelt now bears the bow's load too, as Sec 2, 4.1.3 asks.
    changes: ["base: governing-cases changed", "base: area-factor changed"]
  - date: "2026-12-25"
    reason: The load cases of a member are declared once, by name, and each requirement takes the worst of them. No number changes.
    changes:
      - "base: astern-operation changed"
      - "base: governing-cases changed"
      - "base: shell-thickness changed"
      - "base: transverse-frame-shear changed"
      - "base: transverse-frame-modulus changed"
  - date: "2026-12-25"
    reason: The stresses of a web frame or stringer are calculated by the beam model where the ship file gives none.
    changes:
      - "base: direct-calculation-criteria changed"
      - "base: beam-model-structure added"
      - "base: beam-model-section added"
      - "base: beam-model-stresses added"
      - "base: beam-model-statics added"
  - date: "2026-12-25"
    reason: A bulb flat is graded by its nominal thickness, and no longer by the flange of its equivalent angle, which is no thickness as built.
    changes: ["base: steel-grades changed"]
  - date: "2026-12-25"
    reason: Where the web frame spacing is not given, a single web frame's spacing or a stringer's span stands for it, as a listed assumption.
    changes: ["base: single-primary-members changed"]
  - date: "2026-12-25"
    reason: An angle or tee that is larger than any rolled section is checked as a welded one, however it is written.
    changes:
      - "base: welded-flanges changed"
      - "base: default of frame.too_large_to_roll added"
      - "base: default of primary_member.too_large_to_roll added"
  - date: "2026-12-25"
    reason: The beam model reads the angle of a web, which is 90° unless it is given.
    changes: ["base: default of primary_member.web_angle added"]
  - date: "2026-12-25"
    reason: The least stresses of the beam model now apply where a member's span or spacing is left out, and a member that nothing crosses lists that it is taken as part of a grillage.
    changes: ["base: beam-model-structure changed", "base: beam-model-statics changed"]
  - date: "2026-12-25"
    reason: A member that the beam model calculates alone is taken to stand outside a grillage unless it says otherwise, as a listed assumption.
    changes: ["base: grillage-members changed"]
fingerprints:
  base:
    its publication and date: 6b53f3bdc8297002
    pwom-application: 8fa0af994375d51d
    pwom-outline: db5dab5ce3dfab3d
    application: 689af620edee9bbf
    choice-of-class: 98caab6ecb722fad
    choice-of-category: d0cfb6255545c370
    icebreaker-definition: f7afef0269fcbb0d
    sections-that-apply: 844f522f12dd887a
    lower-class: dabc6c9130e28246
    cold-for-class: 9b911872ee70ed05
    cold-for-category: 8fb3ab5d0f1f5c38
    upper-ice-waterline: f9cd8aae334154b7
    lower-ice-waterline: 76bbc27e8bbd4fdf
    waterlines-submitted: 3bbbc75b756d9f00
    bow-form-for-class: 30a05492cadad73f
    shallow-water-definition: 16402cfb80da8c1e
    engine-output-scope: d69de5c007b3493c
    icebreaker-output: 31077aa59d569dda
    polar-class-scope: d753d9d9bd05fafe
    icebreaker-scope: 35bc06ca28144141
    categories: 008f20eae27af868
    category-from-class: d3e9aaedc55aaa1d
    hull-areas: 124e10a85bcac2ad
    hull-ice-waterlines: 7ea078cfbc3aad07
    bow-boundary: 0484b80a6fce782e
    bottom-boundary: 296c9fa25bb20e4e
    icebreaker-stern-boundary: 3d4299e3e9afb193
    bow-angle-guidance: 26d55a25822eaf2c
    astern-operation: aaf5cea6d177d12e
    icebreaking-bow: 72f2b9ac539a86d0
    vertical-bow: fc85438258c82db8
    other-bow-forms: 52a5efe468958df4
    bow-force: 6ca9495056e749d1
    bow-line-load: e83daf1add442a9d
    bow-pressure: c4ceea5d3592720d
    bow-patch: aeae8288092ad26c
    bow-angles: a8fd90c04403c26c
    bow-sub-regions: e311d3d755d139b0
    bow-shape: b678be2cd5c645b6
    bow-aspect-ratio: 87bb68966f66db51
    bulb-loads: 0a6bf1366fe2dac9
    framing-members: 47210a8c40430aed
    frame-fixity: 7c5db175a1f5e8e2
    frame-details: 9bbad96ca6ddfbdc
    frame-span: e1854ff5c3209d94
    net-scantlings: 5a3b5d08fcc7dd08
    frame-shear-area: 0dae0404f059c22a
    frame-modulus-plate-axis: 70a4294972caa275
    frame-modulus-web-axis: 5f7f07ee3b1049f5
    web-slenderness: f8fdf0c4350dab84
    stiffened-webs: 5a77c0d7ee2553f3
    web-thickness: 1853948ebbc1873c
    welded-flanges: 87d694a9dec6eda7
    ramming-scenario: fa181bddb24c5747
    girder-load-combination: 2dc9765841e5abe8
    vertical-ice-force: 5f2adfeac20da9e3
    ice-bending-moment: 4f116dd34bed00e0
    ice-shear-force: 204ea130c959fd93
    girder-normal-stress: ec8f100e22660493
    girder-other-materials: dd3962f8a17c3553
    girder-normal-criteria: 23f0c2c5ebdab986
    girder-shear-stress: b8fd31141c283019
    girder-shear-criteria: ae41144461a3500d
    girder-buckling: 9f50d38cce2491c1
    governing-cases: 8803d6cf9c30e5c4
    steel-grades: 73ff4b04f0359e49
    submerged-grades: f027b3f84d8a37ca
    weather-grades: 105bd19a84bbe453
    design-scenario: 091ee02397d72c73
    load-patch: 04d48a7701eb7a30
    bow-load-areas: e202286e86f74bda
    nonbow-aspect-ratio: 35cdf88b40814576
    inertial-loads: 6da315f86ddc8087
    class-factors: f927c1dd04cf504d
    peak-pressure: fda2f97685ffbdca
    area-factor: f1f43810018607ab
    azimuth-stern-factors: 9bbda8c0c876042e
    longitudinal-frames: ed5c1ca210622c74
    longitudinal-frame-shear: 9b8c7a619be47e1c
    longitudinal-frame-modulus: 0cfbd45f330240af
    oblique-frames: 5809e38a984152df
    material-classes: e52928ff23524f5a
    castings: e28f627e03a6e29e
    other-steels: caa17f7f130d3ff3
    nonbow-force: b9e6010ee4f726f4
    shallow-water-force: 9c2262b8be35a649
    nonbow-line-load: e448f3b65f9b1274
    nonbow-patch: 3ad260b58fc9ebdd
    average-pressure: f3a49625b7d56fdd
    shell-thickness: 30e4cd912619b805
    transverse-plating: 3c4af6351cff41d3
    longitudinal-plating: bbbd595b0998f087
    oblique-plating: f13fd1748c9ade0f
    primary-member-load: 9c44c63ffe750278
    grillage-members: d00554886c809e6e
    single-primary-members: 7bbb33fd7ba4358c
    primary-member-stability: de4d419b5bac0e26
    direct-calculation-scope: 82b3832e9b9a7e54
    direct-calculation-loads: 85f3c74ffe51bc49
    direct-calculation-patch: e14f84687a44285e
    direct-calculation-model: b4afa8ea5f840764
    direct-calculation-boundaries: 4c9007b8172d2bb4
    direct-calculation-criteria: f3a7283342beb36c
    plated-structures: 6441539d7738fdd5
    plated-structure-fixity: 5e62db31df01f762
    plated-structure-stability: dcd34c237baae040
    beam-model-structure: 5a86459970c7852a
    beam-model-section: 4bdfe3246650edf8
    beam-model-stresses: 1a8e211219ad3221
    beam-model-statics: f9643101f2386db6
    rudder-scantlings: 03f42d586ff9f4e9
    ice-knife: 258580af77dc8b73
    stem: 5a74f6396bc12c6a
    propeller-clearance: 9338726c51c05824
    side-propeller-strengthening: ddd41d9d246152fa
    side-propeller-shafts: b759ffe2fb66488c
    transom: 4e3e13d84e853338
    azimuth-loading: cadb87f69ddf1619
    transverse-frames: d7d49e3fee99e88a
    transverse-frame-shear: c616d94c4ccc03e7
    transverse-frame-modulus: b1f16b62a875a5c6
    continuous-welds: 3bc47cc8e92cf7b5
    weld-leg-length: ef271946c9a2d051
    shell-corrosion: 87ac87a598c0c29c
    internal-corrosion: 4c34939fa154baac
    machinery-supports: 526e4eee07be02c8
    longitudinal-acceleration: c1bfec2be1d59748
    vertical-acceleration: 7d5629df773906aa
    transverse-acceleration: b9b407e3e2601ef4
    parts-in-sea-water: 16cabf8c9c09cf9d
    parts-at-sea-temperature: 632cf7278c08a222
    parts-in-cold-air: 1cbe5bfca6377910
    bollard-start: 522ec72750442eef
    full-pitch: aee6bc4eab1d060d
    air-receivers: d73db94a61267442
    other-air-users: d3e16b342b61726b
    air-compressors: 19cce758868570da
    emergency-power-heating: f27c3160de36f026
    emergency-power-starting: 31b3e77a14d02ec6
    machinery-application: 541995122d00b367
    propellers-covered: 4386f5243fe97be0
    azimuth-propulsion-rules: a135518bcb4527e8
    transverse-thrusters-pointer: 7401d2cf23b1b93f
    machinery-documents: 1d1f6f9b758d6a19
    alternative-machinery-design: f84f3df64c934c4d
    propeller-load-principle: 4de0938dfae8c869
    propeller-ice-loads: af2e880df93cf60a
    propulsion-components: 95b96ae64d448aaa
    bearings: c0f671dc9a5ab806
    rudder-stops: b0c87896a374557c
    holding-torque: d1c9388cf1b76ccb
    actuator-pressure: b8806f8253aed49b
    torque-relief: 514e6e17fff96b8c
    fast-torque-relief: 24af516a335d6248
    machinery-ice-protection: a55840c7c55c5442
    tank-freezing: d6b3364000aa9a14
    pipe-blockage: 1aa900f13a4cdba9
    cooling-water: fd5a445781fc26d4
    ice-boxes: 4bc1cb64a3a4aa79
    ice-box-separation: 6df677a7c51214a1
    sea-inlet-valves: a332f4334549f5c3
    ice-box-vents: 19ace660107c0df0
    sea-bay-freezing: 253adc14defe7a1e
    cooling-recirculation: ee03947e182886c6
    ice-box-access: 3ad7ce4bfcb95b9f
    ice-box-gratings: eef96234e9bfddb0
    ballast-freezing: d8f22d6ccd557656
    air-intakes: 604f5c86ef685198
    intake-air-temperature: e087a42e369ba35d
    thruster-grids: d0cbc184404d52e7
    polar-code-application: 0ecbd5348814fc30
    polar-code-contents: 3ddd98aa4534a429
    outside-classification: b11dee4095321b92
    low-air-temperature: 1a220e03ee3bf1af
    mean-daily-low: 19971ad956c13aef
    service-temperature: ba9d3a913d1804ee
    cold-temperatures: 0659bcb8b74b5128
    plans-for-approval: ac87848095c0c507
    documents-for-information: 7afe1a5874e156b1
    operational-assessment: 52755320cbf4ea6b
    assessment-method: 5ee4f7429145db4c
    operating-profile: baa17c2c64add26d
    assessment-hazards: 48d9c1bf50cbf86d
    assessment-outcome: f538a37824ff8c8c
    machinery-in-frost: b112d4b9b2643af7
    cold-machinery: 98ef34287aa09176
    category-machinery: 884df2603b4f1834
    fire-systems-in-frost: 0678c6a1cb251a50
    cold-fire-systems: 68ecbb9beb8fb406
    escape: 2234cf49d4d8714e
    evacuation: 7121ef02da5b3cdb
    survival: f698ac13f08980f2
    nautical-information: 0f0bc97fd86b6d2a
    navigation-equipment: a47b5552a658a56e
    additional-navigation-equipment: a6678812cc620bee
    ship-communication: 90166cb5f6621c9d
    survival-craft-communication: 803e599518f2d64e
    oil-pollution-scope: de85166ba29aeb82
    fuel-tanks: 7ca3d132764575ab
    small-tankers: ba497ca4a8c74b7b
    cargo-oil-tanks: 84f9ccce502e6413
    residue-tanks: 934c63815af67168
    sewage: a37e53ada6f85752
    pwom-on-board: b14eaa6d494273f2
    pwom-content: 1158b25f8f09c44c
    cold-structure-materials: db59de503254cd44
    category-hull: 982887f35d0ad1a1
    hatches-and-doors: 81f03cebbf0a147c
    cold-closing-appliances: 14ef12f8d5058b42
    icing: 7b18426a4a76a723
    ice-damage: 675f58eb17ab3dad
    allowable_normal_stresses: 2baa0a0b8fe6000c
    allowable_shear_stresses: c2e9e631cf55b6bc
    area_factors: 92bb3c8cb760d76f
    azimuth_coefficients: 3713b43f8926e45e
    bow_angles: 32c04367093d7ead
    buckling_load_cases: 99fb86ad91ed4117
    class_factors: 30441c073f130b03
    corrosion_additions: 11abab92d548ec1d
    direct_calculation_stresses: 1996b33a9be67068
    general_grades: 9f8a9ccb8d867456
    grade_toughness: f03de6832bed4daf
    icebelt_heights: a84be1069fdff391
    icebreaker_area_factors: 8a3aa58c68f76441
    material_classes: 9ff455a680090341
    moment_distribution: 7c4893db41c5c364
    peak_pressure_factors_longitudinals: 49b4b279c155eadf
    peak_pressure_factors: 02edf73cf94ad3b4
    rudder_speeds: 49a2884805d033e5
    polar_categories: b186498f70b77040
    class_descriptions: b08bfd5c1e371c37
    icebreaker_outputs: d204a79e5d633fb9
    fast_relief_speeds: f64de448a28b5dbd
    relief_speeds: 27ed09a1846dbad8
    steering_factors: 5d3adace7c02edf7
    shear_distribution: 2f3712aa73b279f6
    vertical_bow_factors: b05037e3d8314e08
    weather_grades: 8bcbc80eb8d265cd
    weld_area_coefficients: cc1d64382a27d97d
    dating/contract-date: 4933e69df2cc206f
    default of ship.icebreaker: fcbcf165908dd18a
    default of ship.bulb: fcbcf165908dd18a
    default of ship.icebreaking_astern: fcbcf165908dd18a
    default of ship.double_ended: fcbcf165908dd18a
    default of ship.azimuth_propulsion: fcbcf165908dd18a
    default of ship.shallow_water: fcbcf165908dd18a
    default of primary_member.penetrating_frame_height: 5feceb66ffc86f38
    default of primary_member.web_angle: 69f59c273b6e669a
    default of primary_member.protected: fcbcf165908dd18a
    default of ship.water: 61248de591af1d24
    default of ship.solas_ship: b5bea41b6c623f7c
    default of ship.output_from_tests: fcbcf165908dd18a
    default of ship.other_steels: fcbcf165908dd18a
    default of frame.load_distributing_stringers: fcbcf165908dd18a
    default of frame.web_angle: 69f59c273b6e669a
    default of plate.protected: fcbcf165908dd18a
    default of frame.protected: fcbcf165908dd18a
    default of frame.penetrating_frame_height: 5feceb66ffc86f38
    default of frame.welded: b5bea41b6c623f7c
    default of frame.too_large_to_roll: fcbcf165908dd18a
    default of primary_member.welded: b5bea41b6c623f7c
    default of primary_member.too_large_to_roll: fcbcf165908dd18a
    default of ship.side_propellers: fcbcf165908dd18a
    default of ship.withstands_rapid_turning: fcbcf165908dd18a
    default of ship.emergency_hand_starting: fcbcf165908dd18a
    default of ship.ice_friction_angle: 4a44dc15364204a8
    default of ship.ndo_notation: fcbcf165908dd18a
    default of ship.rudder_steering: b5bea41b6c623f7c
    default of ship.air_starting: b5bea41b6c623f7c
    default of ship.cold_di_notation: fcbcf165908dd18a
    default of ship.pulling_propeller: fcbcf165908dd18a
    default of ship.equivalent_survival_appliances: fcbcf165908dd18a

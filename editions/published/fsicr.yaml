# The lock on the published editions of fsicr. Only "icerules lint --record" writes this file.
format: 1
records:
  - date: "2026-12-21"
    reason: First release.
    changes: ["base: published"]
  - date: "2026-12-21"
    reason: Propellers and shafting (6.5 to 6.6.4) are now held. Chapter 1 names the edition that binds, chapter 2 binds ships of any age, and the twenty-year limit on engine output follows the delivery date.
    changes:
      - "base: propeller-blade changed"
      - "base: blade-stress added"
      - "base: blade-criterion added"
      - "base: blade-fatigue added"
      - "base: blade-fatigue-criterion added"
      - "base: twenty-years added"
      - "base: required-output changed"
      - "base: application changed"
      - "base: ice-classes changed"
      - "base: ice-waterlines changed"
      - "base: ice-draughts changed"
      - "base: draught-marking changed"
      - "base: propeller-loads changed"
      - "base: blade-loads changed"
      - "base: open-backward-force added"
      - "base: open-forward-force added"
      - "base: open-load-cases added"
      - "base: ducted-backward-force added"
      - "base: ducted-forward-force added"
      - "base: ducted-load-cases added"
      - "base: spindle-torque added"
      - "base: load-distribution added"
      - "base: ice-load-cycles added"
      - "base: axial-loads changed"
      - "base: ice-thrust added"
      - "base: design-thrust added"
      - "base: torsional-loads changed"
      - "base: open-ice-torque added"
      - "base: ducted-ice-torque added"
      - "base: non-resonant-torque added"
      - "base: blade-failure-load changed"
      - "base: blade-failure-force added"
      - "base: blade-failure-torque added"
      - "base: propulsion-design-principle changed"
      - "base: propeller-hub changed"
      - "base: shaft-line changed"
      - "base: shaft-components added"
      - "base: thruster-impact changed"
      - "base: thruster-ridge changed"
      - "base: resonant-torque added"
      - "base: time-domain added"
      - "base: frequency-domain added"
      - "base: torsional-guidance added"
      - "base: bollard_speeds added"
      - "base: bollard_thrusts added"
      - "base: class_impacts added"
      - "base: edition_names added"
      - "base: engine_torques added"
      - "base: fatigue_exemption added"
      - "base: fatigue_regression added"
      - "base: gamma_values added"
      - "base: harmonic_factors added"
      - "base: impact_durations added"
      - "base: impact_magnifications added"
      - "base: propeller_locations added"
      - "base: default of propulsion_line.simulation_has_mean_torque added"
  - date: "2026-12-21"
    reason: "4.7: where the waterlines show a blunt bow, a bow plate no longer passes unless the blunt part is listed as stem."
    changes: ["base: plate-thickness changed", "base: stem changed"]
  - date: "2026-12-21"
    reason: Tables declare the units of their keys and named entries. No number moves.
    changes:
      - "base: bow_first_ridges changed"
      - "base: gamma_values changed"
      - "base: ice_blocks changed"
      - "base: output_1985_factors changed"
      - "base: propulsion_factors changed"
      - "base: thruster_first_ridges changed"
      - "base: web_frame_factors changed"
  - date: "2026-12-21"
    reason: A shallow IB or IC propeller raises its thruster to IA even with no line listed. Old IB and IC ships are checked against Annex II, and an old contract asks for the keel date. A line's own propeller must be submerged, its pitch mechanism and torsional analysis are checked whenever given, and an azimuthing line counts as a thruster.
    changes:
      - "base: blade-stress changed"
      - "base: blade-fatigue changed"
      - "base: existing-ib-ic changed"
      - "base: twenty-years changed"
      - "base: ice-draughts changed"
      - "base: propeller-loads changed"
      - "base: ice-load-cycles changed"
      - "base: torsional-loads changed"
      - "base: propeller-hub changed"
      - "base: thruster-principle changed"
      - "base: time-domain changed"
  - date: "2026-12-21"
    reason: A double-ended ship now counts as going stern first, for its propellers and thrusters.
    changes:
      - "base: ice-load-cycles changed"
      - "base: thruster-impact changed"
      - "base: thruster-ridge changed"
      - "base: default of ship.double_ended added"
  - date: "2026-12-25"
    reason: 6.4.2 names blade bolts, shafts and pitch mechanisms, so it also applies to those that stand in sea water.
    changes: ["base: wetted-materials changed", "base: cold-materials changed"]
  - date: "2026-12-25"
    reason: A span runs from support to support (4.1, NB1), so brackets do not shorten it, and no rudder frame lies outside the ice belt (chapter 5).
    changes:
      - "base: frame-stability changed"
      - "base: transverse-frames changed"
      - "base: longitudinal-frames changed"
      - "base: span-and-spacing changed"
      - "base: frame-load-length changed"
      - "base: primary-load-length changed"
      - "base: stringers changed"
      - "base: stringers-within changed"
      - "base: stringers-outside changed"
  - date: "2026-12-25"
    reason: An existing ship also needs its output at both ice waterlines (3.2.4 with 3.2.2).
    changes: ["base: twenty-years changed", "base: new-ships changed"]
  - date: "2026-12-25"
    reason: A stated reach of the strengthening at the side propellers is checked against the 1.5 m of 4.8.
    changes: ["base: stern changed"]
  - date: "2026-12-25"
    reason: A stem plate whose vertical supports are not described takes the load length that gives the highest pressure.
    changes: ["base: shell-load-length changed"]
  - date: "2026-12-25"
    reason: A longitudinal spans at least from one to the next of the web frames that are listed on its plate (4.1, NB1).
    changes: ["base: span-and-spacing changed"]
  - date: "2026-12-25"
    reason: The waterlines of an existing ship matter only once its twenty years have run out.
    changes: ["base: twenty-years changed"]
fingerprints:
  base:
    its publication and date: 63d55d1489d416fd
    starting-air: 43aa393b579a11fd
    sea-inlets: b0f9719af8c47c54
    propeller-blade: 27195b2f5a5de778
    blade-stress: fe9991ddea9ae5d8
    blade-criterion: abbdb305c13d7875
    blade-fatigue: d46c922bb38b1ff6
    blade-fatigue-criterion: 2f02003900dfe72a
    existing-ib-ic: 21d776dc5999ec44
    existing-ia: 791074e82bbc9462
    twenty-years: 0688a315398757f5
    output-1985: 12eb7e430451493c
    output-definition: b301273477e12118
    required-output: 7c628ac39c107a05
    output-symbols: 8ede6958000254d1
    new-ships: 9081e5e576fdce53
    other-output-methods: 698d241a8ad4899f
    frame-attachment: d0e9709d8cf2c186
    frame-stability: c67db8623f131a5e
    frames: 9efa8fab3ab6f622
    transverse-frames: 7f08c517340532a5
    upper-ends: d69ade10c38a4ecb
    lower-ends: 6c0dc2066c970fe3
    longitudinal-frames: d40648fb1d4822b3
    application: 94b0e674daba6232
    edition-2017: 34ee7f504450aed2
    edition-2010: 81ccaaa43e5e2153
    edition-2008: 686416fad880636e
    edition-2002: a8067294207fa9f3
    edition-1985: b7e8376a17c7192d
    edition-1971: 3625eff32b86530d
    ice-classes: fb7332aa3cea1bba
    ice-waterlines: 46f00ee08cc9aaa1
    ice-draughts: ea88a6fbd8710ea7
    entry-into-force: f54ecf99ccc99227
    sample-ships: 10678d938f670469
    draught-marking: c73d17249046d4a6
    hull-general: 94d79fec64bd64b5
    span-and-spacing: bd402c72951a4ccd
    section-modulus: c6ea0ec3fec9f0ad
    effective-section: 514396be33db35a1
    load-height: 1a4de6b3278f9759
    ice-pressure: a9ce6d801465c76d
    shell-load-length: f91f02ed4db0d018
    frame-load-length: 2ff90c0b1305891f
    primary-load-length: 7f7c907c57ae8f58
    stern: 154b8612b8abd2de
    rudder: 24ec7244f745b6ae
    plate-thickness: ec72711f7f07a380
    stem: 0e7971003583f1bd
    propeller-loads: 236b652cc7786000
    blade-loads: ae4498ff8813ff50
    open-backward-force: e3b955c7dc93a75e
    open-forward-force: 24576b421efc6d48
    open-load-cases: 96f406ed540c071d
    ducted-backward-force: b002c8a4db5f7526
    ducted-forward-force: bda7f818a93eeb58
    ducted-load-cases: f98aed7344cda805
    spindle-torque: 47ba82d49784c1b4
    load-distribution: f009a081307b23a4
    ice-load-cycles: b6a60a9b50b95a09
    propulsion-scope: 7b1b0bb11925bdf9
    propulsion-symbols: 837a9545d45b17f8
    design-ice: 2d7a4d1b9588d89c
    wetted-materials: 8dff5f19dd868257
    cold-materials: 842a83e03a61c40d
    alternative-design: 0f4cf53e2ab6586d
    alternative-loading: 5859c2abd6ce4e61
    alternative-levels: 22286ae8628b8fc4
    hull-regions: a5491faa5d5cc1a8
    ice-belt: 5ff9df41b515a82d
    framing-extent: ccab4ed8a4667e71
    axial-loads: c86786f12acbb0c3
    ice-thrust: c530f81104e682ae
    design-thrust: b6b80446d438a1a5
    torsional-loads: bf4721ff55e929f5
    open-ice-torque: c4a9c4bc7e1aba88
    ducted-ice-torque: d35f3a1ccdd87874
    non-resonant-torque: 286b0f0012aab07d
    blade-failure-load: 336da4dc708a0813
    blade-failure-force: 40b022b170183033
    blade-failure-torque: 9900c58a8725c82b
    propulsion-design-principle: f0a9b6c839a30818
    propeller-hub: 54ca7775fe499132
    shaft-line: b65d87341b1e1b32
    shaft-components: e42c628ab3f8dfb4
    stringers: 3260115cf6d42bd9
    stringers-within: fa38805a0816a809
    stringers-outside: 31e5bdb87584c062
    deck-strips: ec11080982295c9c
    thruster-principle: feb6036738ccc94e
    thruster-impact: bccc2aa366af82cf
    thruster-ridge: 46beb60a06ce0502
    thruster-strength: a8d641cbe6bf2f39
    thruster-vibration: 47af547c3d3e2d87
    resonant-torque: fa206e7cfcf2d04d
    time-domain: a551fd42aed393c7
    frequency-domain: 72151d201ff4644f
    torsional-guidance: 87d541b6f7c195df
    web-frame-load: c1f3f892683b441b
    web-frame-scantlings: f2423cb9305da859
    belt_extents: 46b739bd35a4a99a
    bollard_speeds: eb11e883f83761cb
    bollard_thrusts: cc9a3ca2e06435b1
    bow_first_ridges: a46c63ba78f4c8f0
    brash_ice: 2540980858581dab
    centreline_impact_speeds: 024a6fa9d14ee8d0
    class_impacts: 59d05b5cd4a74a07
    edition_names: 76c328d8a5b4c394
    end_condition_factors: ceed2cce48b47e6e
    engine_torques: b58533fac9793f67
    existing_layer_coefficients: da8492ab58eaadf2
    fatigue_exemption: 3f959a4a02425f0f
    fatigue_regression: 06378092383b2ece
    framing_extents: 567d3ed52882a191
    gamma_values: 4ee445e8f23fc270
    harmonic_factors: 4cfcb3032c17b82d
    ice_blocks: 9f762533dc007da4
    ice_heights: ea5f0e7147cee6c8
    impact_durations: 3152d6b97876100a
    impact_load_cases: a1ffcce4d96a6771
    impact_magnifications: f6869425f1e7d193
    layer_coefficients: f8256f473fd58b80
    output_1985_factors: d3e5cc7deb5c18ba
    propeller_ice_blocks: c386038849584a4e
    propeller_locations: b54e25874db6f219
    propulsion_factors: 16402845680fe596
    region_factors: cd88d10c6247e2b6
    ridge_load_cases: b237151ad1f437fe
    rudder_speeds: 9cc58f8d25867793
    size_coefficients: f2d6c34c7f79bd05
    thruster_first_ridges: 99f5a5ee62fd1049
    web_frame_factors: 96436091c2603d9f
    wing_impact_speeds: 0c9dc568962133d6
    dating/contract-date: 4933e69df2cc206f
    default of ship.bulb: fcbcf165908dd18a
    default of ship.electric_or_hydraulic_drive: fcbcf165908dd18a
    default of ship.hull_form_unknown: fcbcf165908dd18a
    default of frame.web_angle: 69f59c273b6e669a
    default of primary_member.web_angle: 69f59c273b6e669a
    default of primary_member.penetrating_frame_height: 5feceb66ffc86f38
    default of plate.protected: fcbcf165908dd18a
    default of ice_belt.deck_at_top: fcbcf165908dd18a
    default of ice_belt.deck_at_bottom: fcbcf165908dd18a
    default of primary_member.distance_to_belt: 5feceb66ffc86f38
    default of ship.azimuth_propulsion: fcbcf165908dd18a
    default of machinery_part.surface_hardened: fcbcf165908dd18a
    default of machinery_part.nodular_cast_iron: fcbcf165908dd18a
    default of ship.icebreaking_astern: fcbcf165908dd18a
    default of ship.double_ended: fcbcf165908dd18a
    default of ship.pulling_propeller: fcbcf165908dd18a
    default of propulsion_line.simulation_has_mean_torque: fcbcf165908dd18a
    default of ship.air_starting: b5bea41b6c623f7c
    default of ship.rudder_steering: b5bea41b6c623f7c

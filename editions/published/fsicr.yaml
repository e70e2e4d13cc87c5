# The lock on the published editions of fsicr. Only "icerules lint --record" writes this file.
format: 1
records:
  - date: "2026-12-21"
    reason: First release.
    changes: ["base: published"]
fingerprints:
  base:
    its publication and date: 63d55d1489d416fd
    starting-air: 43aa393b579a11fd
    sea-inlets: b0f9719af8c47c54
    existing-ib-ic: f62985caab04dedd
    existing-ia: 791074e82bbc9462
    output-1985: 12eb7e430451493c
    output-definition: b301273477e12118
    required-output: 0ed4519acf1b8be7
    output-symbols: 8ede6958000254d1
    new-ships: e724ac827bfde647
    other-output-methods: 698d241a8ad4899f
    frame-attachment: d0e9709d8cf2c186
    frame-stability: 6265044ea1e59941
    frames: 9efa8fab3ab6f622
    transverse-frames: 0a1fd5a51d4ca7fd
    upper-ends: d69ade10c38a4ecb
    lower-ends: 6c0dc2066c970fe3
    longitudinal-frames: 751582e8567f9530
    application: a7a4f19ecac13b40
    edition-2017: 34ee7f504450aed2
    edition-2010: 81ccaaa43e5e2153
    edition-2008: 686416fad880636e
    edition-2002: a8067294207fa9f3
    edition-1985: b7e8376a17c7192d
    edition-1971: 3625eff32b86530d
    ice-classes: 0d5ad40aaa4ac46b
    ice-waterlines: a40210b4509c1926
    ice-draughts: 3dca3c10502fece0
    entry-into-force: f54ecf99ccc99227
    sample-ships: 10678d938f670469
    draught-marking: 8a075b13a3330131
    hull-general: 94d79fec64bd64b5
    span-and-spacing: 2108fc4ee9519f7c
    section-modulus: c6ea0ec3fec9f0ad
    effective-section: 514396be33db35a1
    load-height: 1a4de6b3278f9759
    ice-pressure: a9ce6d801465c76d
    shell-load-length: 8a4ca1e18a08173b
    frame-load-length: 5bea1614c66ac48d
    primary-load-length: 89c84b14c0a1d69a
    stern: 3e2e36a8d04576a1
    rudder: 24ec7244f745b6ae
    plate-thickness: 08aff4a90bf85f1f
    stem: faeebbfdd8b24732
    propulsion-scope: 7b1b0bb11925bdf9
    propulsion-symbols: 837a9545d45b17f8
    design-ice: 2d7a4d1b9588d89c
    wetted-materials: 4ca2d5014ff1981b
    cold-materials: 3541b10700d454ab
    propeller-loads: 56807bd1da713253
    blade-loads: 87b6de863956de7a
    axial-loads: 75d23e7f2040404e
    torsional-loads: 584f14aad191ab9d
    blade-failure-load: 16615f3a990acd6c
    propulsion-design-principle: f78c2f6faf6ec946
    propeller-blade: a444e6dbaf7146fb
    propeller-hub: 3d8c8c2d22826be5
    shaft-line: 6a790582066fb918
    alternative-design: 0f4cf53e2ab6586d
    alternative-loading: 5859c2abd6ce4e61
    alternative-levels: 22286ae8628b8fc4
    hull-regions: a5491faa5d5cc1a8
    ice-belt: 5ff9df41b515a82d
    framing-extent: ccab4ed8a4667e71
    stringers: a793eaa67b8b5f4a
    stringers-within: f0e8f25f2f42ae60
    stringers-outside: 8b89b37d3776ae92
    deck-strips: ec11080982295c9c
    thruster-principle: da507f4c4b4345c6
    thruster-impact: 0cf2193849cf26ed
    thruster-ridge: 5a69f664196cdb1d
    thruster-strength: a8d641cbe6bf2f39
    thruster-vibration: 47af547c3d3e2d87
    web-frame-load: c1f3f892683b441b
    web-frame-scantlings: f2423cb9305da859
    belt_extents: 46b739bd35a4a99a
    bow_first_ridges: 7da89cc266c8933c
    brash_ice: 2540980858581dab
    centreline_impact_speeds: 024a6fa9d14ee8d0
    end_condition_factors: ceed2cce48b47e6e
    existing_layer_coefficients: da8492ab58eaadf2
    framing_extents: 567d3ed52882a191
    ice_blocks: 61b3436340e2713e
    ice_heights: ea5f0e7147cee6c8
    impact_load_cases: a1ffcce4d96a6771
    layer_coefficients: f8256f473fd58b80
    output_1985_factors: 68cc297eb4f735f3
    propeller_ice_blocks: c386038849584a4e
    propulsion_factors: 78f482522745a039
    region_factors: cd88d10c6247e2b6
    ridge_load_cases: b237151ad1f437fe
    rudder_speeds: 9cc58f8d25867793
    size_coefficients: f2d6c34c7f79bd05
    thruster_first_ridges: cf24908d24c95510
    web_frame_factors: dbdcd63071d81e39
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
    default of ship.pulling_propeller: fcbcf165908dd18a
    default of ship.icebreaking_astern: fcbcf165908dd18a
    default of ship.air_starting: b5bea41b6c623f7c
    default of ship.rudder_steering: b5bea41b6c623f7c

# The lock on the published editions of rs. Only "icerules lint --record" writes this file.
format: 1
records:
  - date: "2026-12-21"
    reason: First release.
    changes: ["base: published", "amendment 314-47-1249c: published"]
  - date: "2026-12-21"
    reason: Tables declare their units, the hull angles are defined in the base edition, and notes on the transcription stand apart from the reasons. No number moves.
    changes:
      - "base: hull-angles changed"
      - "amendment 314-47-1249c: its date and terms changed"
      - "amendment 314-47-1249c: class_factors changed"
      - "amendment 314-47-1249c: pressure_coefficients changed"
      - "amendment 314-47-1249c: length_coefficients changed"
      - "amendment 314-47-1249c: changes to icebreaker-hull-form changed"
      - "amendment 314-47-1249c: changes to ice-load changed"
      - "amendment 314-47-1249c: changes to ice-pressure changed"
      - "amendment 314-47-1249c: changes to load-height changed"
      - "amendment 314-47-1249c: changes to bulb-structure changed"
fingerprints:
  base:
    its publication and date: 4703636157ee6046
    material-factor: 40247b335e55dd6b
    scantlings-by-hull-shape: ecb6c530a4400bf2
    hull-angles: 5c4d9de88a451a3c
    hull-form: 4eaa762be0348ccc
    hull-form-limits: f238cee11e4e53cb
    icebreaker-hull-form: e7e18d3def6b1c29
    ice-regions: c86d7af2d9032140
    stem-construction: e95bbe10c474c453
    stem-types: ec9fd43d367557d4
    ice-load: 7ad9a65c4ce909e6
    ice-pressure: ec62282c3de6d36e
    load-height: 05cb56ad8e4f8f70
    load-length: 61b1987713f3b09c
    load-length-a1: c2e5b782c1daa543
    scantlings: fd180c6c6a18fb1b
    shell-plating: 2c3d1cd898ce7916
    stem: 7b26f1ee72344e77
    sternframe: 78f2b61de1d339a3
    bulb-structure: afacd75675215f4a
    bulb-frame-web: c99f3a7c8c47f815
    bulb-frame-modulus: d30373a426d5c8d0
    bulb-formulas: d9b1aebbd08b6825
    bulb-stringers: 507f8b7457ced97a
    bulb-stringer-webs: 26114a5c4ba9ddf2
    bulb-deep-frame-webs: c0539c270964c648
    dating/contract-date: 4933e69df2cc206f
  amendment 314-47-1249c:
    its date and terms: 91e2fca0244445f3
    vertical-side-loads: dc995b67b23fa071
    class_factors: c49f7d44e7e23c04
    pressure_coefficients: f90303603843cc81
    height_coefficients: a012220e96dbbb89
    length_coefficients: 3651559b961b2d5a
    changes to material-factor: 080e8b1d8d0a3e41
    changes to scantlings-by-hull-shape: 1eccd60ed7b7b4ef
    changes to hull-angles: c706c65ab24b22a8
    changes to hull-form: ad0dd62f60e0a50c
    changes to hull-form-limits: c1ee5642de23f265
    changes to icebreaker-hull-form: 180a533621617504
    changes to ice-regions: 26e5abc2fb876544
    changes to stem-construction: b43e79b33d063cc1
    changes to stem-types: 4edf26f7ecef44bb
    changes to ice-load: a977b56cdea71fc0
    changes to ice-pressure: e78da4efecb8dd96
    changes to load-height: a621d043885aa1b8
    changes to load-length: f337e68bbacb3632
    changes to load-length-a1: 2795a9d3e0b15c9c
    changes to vertical-side-loads: 2bfb6b20ea2dd09f
    changes to class_factors: d4413947629fd67f
    changes to pressure_coefficients: 248902c70cc2f88a
    changes to height_coefficients: 8a4f8fd6a467127f
    changes to length_coefficients: d177790dc47881fa
    changes to shell-plating: dcad76fab0d3d983
    changes to stem: 42d4184889560f38
    changes to sternframe: 42b833fd3d337467
    changes to bulb-structure: 0591039ddaf957cc
    changes to bulb-frame-web: a27082456c4ebf05
    changes to bulb-frame-modulus: 5c7b6bdfc755a105
    changes to bulb-formulas: e955cbec7dbdde83
    changes to bulb-stringers: 89f78ea66d8e5426
    changes to bulb-stringer-webs: 1e73afe308aea5b0
    changes to bulb-deep-frame-webs: a72133324fe81ea9
    default of station.rs_region: 798640599597df7a
    default of ship.bulb: fcbcf165908dd18a
    default of ship.icebreaker: fcbcf165908dd18a
    default of plate.coating_class: 30a0924a3360be68

# The lock on the published editions of rs. Only "icerules lint --record" writes this file.
format: 1
records:
  - date: "2026-12-21"
    reason: First release.
    changes: ["base: published", "amendment 314-47-1249c: published"]
fingerprints:
  base:
    its publication and date: 4703636157ee6046
    material-factor: 40247b335e55dd6b
    scantlings-by-hull-shape: ecb6c530a4400bf2
    hull-angles: 576af53b1e3fdc02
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
    its date and terms: 0da8f419b3ea268a
    vertical-side-loads: dc995b67b23fa071
    class_factors: 7b62c350efbebce6
    pressure_coefficients: 4f3e67f1c4332fa2
    height_coefficients: a012220e96dbbb89
    length_coefficients: 4874e77dde320897
    changes to material-factor: 080e8b1d8d0a3e41
    changes to scantlings-by-hull-shape: 1eccd60ed7b7b4ef
    changes to hull-angles: c706c65ab24b22a8
    changes to hull-form: ad0dd62f60e0a50c
    changes to hull-form-limits: c1ee5642de23f265
    changes to icebreaker-hull-form: ed0d583d847a2606
    changes to ice-regions: 26e5abc2fb876544
    changes to stem-construction: b43e79b33d063cc1
    changes to stem-types: 4edf26f7ecef44bb
    changes to ice-load: d24881d28575cc73
    changes to ice-pressure: 6b01f19182b7c5ca
    changes to load-height: 960c6879b8811a4b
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
    changes to bulb-structure: 8a23b51a958e3bae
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

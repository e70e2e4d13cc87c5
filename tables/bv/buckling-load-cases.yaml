format: 1
id: buckling_load_cases
clause: "Sec 2, Tab 17"
title: Hull girder loads for the buckling check, from the still-water and ice loads
row_keys: [load]
parameters: [still_water, ice]
columns: [IHG1, IHG2]
rows:
  - [vertical bending moment, "= still_water + ice", "= ice"]
  - [horizontal bending moment, not-required, not-required]
  - [vertical shear force, "= ice", "= still_water + ice"]
  - [horizontal shear force, 0, 0]
  - [torsional moment, 0, 0]
errata:
  - printed: M_sw-HIV
    used: M_SW-min
    why: No M_sw-HIV is defined, and 5.3.1 adds the ice moment to M_SW-min.
    row: vertical bending moment
    columns: [IHG1]

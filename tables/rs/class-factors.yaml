format: 1
base: false
id: class_factors
clause: "Table 3.10.3.8.1-1"
title: Class factors for vertical sides and bulbous bows
units: { D: t, p_ref: kN/m², b_H: m, b_ref: m, l_ref: m }
row_keys: [factor]
column_keys: [class, D]
columns:
  - "Ice1 | 1000 <= D <= 5000"
  - "Ice2 | 1000 <= D <= 5000"
  - "Ice3 | 1000 <= D <= 5000"
  - "Ice1 | 5000 < D <= 200000"
  - "Ice2 | 5000 < D <= 200000"
  - "Ice3 | 5000 < D <= 200000"
  - "Arc4 | any"
  - "Arc5 | any"
  - "Arc6 | any"
  - "Arc7 | any"
rows:
  - [p_ref, 1100, 1430, 1760, 1120, 1460, 1810, 3620, 5910, 10360, 16020]
  - [b_H, not-required, not-required, not-required, not-required, not-required, not-required, 1.5, 2.0, 3.7, 4.8]
  - [b_ref, 0.65, 0.80, 1.00, 0.65, 0.80, 1.00, not-required, not-required, not-required, not-required]
  - [l_ref, 3.66, 4.33, 4.27, 12.05, 14.22, 13.94, 4.55, 4.52, 4.39, 4.23]
notes:
  - text: Ice1 to Ice3 have one fit up to 5,000 t and another above it. They do not meet, so the loads jump there.
    row: p_ref
    columns:
      - "Ice1 | 1000 <= D <= 5000"
      - "Ice2 | 1000 <= D <= 5000"
      - "Ice3 | 1000 <= D <= 5000"
      - "Ice1 | 5000 < D <= 200000"
      - "Ice2 | 5000 < D <= 200000"
      - "Ice3 | 5000 < D <= 200000"

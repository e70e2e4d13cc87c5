format: 1
id: impact_magnifications
clause: "Table 6-11"
title: Magnification of an ice impact
row_keys: [excitation]
columns: [C_q]
rows:
  - [case 1, 0.75]
  - [case 2, 1.0]
  - [case 3, 0.5]
  - [case 4, 0.5]

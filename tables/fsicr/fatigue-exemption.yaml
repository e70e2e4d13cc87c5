format: 1
id: fatigue_exemption
clause: "Table 6-13"
title: Coefficients of the exemption from fatigue calculations
row_keys: [coefficient]
column_keys: [ducted]
columns: [false, true]
rows:
  - [B_1, 0.00328, 0.00223]
  - [B_2, 1.0076, 1.0071]
  - [B_3, 2.101, 2.471]

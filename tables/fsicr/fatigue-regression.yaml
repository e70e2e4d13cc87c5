format: 1
id: fatigue_regression
clause: "Table 6-14"
title: Coefficients of ρ for an S-N curve of two slopes
row_keys: [coefficient]
column_keys: [ducted]
columns: [false, true]
rows:
  - [C_1, 0.000747, 0.000534]
  - [C_2, 0.0645, 0.0533]
  - [C_3, -0.0565, -0.0459]
  - [C_4, 2.22, 2.584]

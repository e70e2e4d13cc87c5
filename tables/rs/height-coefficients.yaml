format: 1
base: false
id: height_coefficients
clause: "Table 3.10.3.8.2"
title: Coefficients of the shape factor u_b
row_keys: [factor]
column_keys: [class]
columns: [Ice1, Ice2, Ice3]
rows:
  - [b_0, 2.283, 2.283, 2.146]
  - [b_1, -11.88, -11.85, -10.28]
  - [b_11, 22.14, 22.02, 17.60]

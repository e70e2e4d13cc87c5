format: 1
id: layer_coefficients
clause: "Table 3-2"
title: Coefficients of C_1 and C_2 for new ships
row_keys: [coefficient]
columns: [value]
rows:
  - [f_1, 23] # N/m²
  - [f_2, 45.8] # N/m
  - [f_3, 14.7] # N/m
  - [f_4, 29] # N/m²
  - [g_1, 1530] # N
  - [g_2, 170] # N/m
  - [g_3, 400] # N/m^1.5

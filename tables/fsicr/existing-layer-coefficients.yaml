format: 1
id: existing_layer_coefficients
clause: "Table 3-3"
title: Coefficients of C_1 and C_2 for existing ships
row_keys: [coefficient]
columns: [value]
rows:
  - [f_1, 10.3] # N/m²
  - [f_2, 45.8] # N/m
  - [f_3, 2.94] # N/m
  - [f_4, 5.8] # N/m²
  - [g_1, 1530] # N
  - [g_2, 170] # N/m
  - [g_3, 400] # N/m^1.5

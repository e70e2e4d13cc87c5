format: 1
id: region_factors
clause: "Table 4-3"
title: Factor c_p of each hull region
row_keys: [class]
column_keys: [region]
columns: [bow, midbody, stern]
rows:
  - [IA Super, 1.0, 1.0, 0.75]
  - [IA, 1.0, 0.85, 0.65]
  - [IB, 1.0, 0.70, 0.45]
  - [IC, 1.0, 0.50, 0.25]

format: 1
id: size_coefficients
clause: "Table 4-2"
title: Coefficients a and b of the size factor
row_keys: [coefficient]
column_keys: [region, k]
columns: ["bow | k <= 12", "bow | k > 12", "midbody, stern | k <= 12", "midbody, stern | k > 12"]
rows:
  - [a, 30, 6, 8, 2]
  - [b, 230, 518, 214, 286]

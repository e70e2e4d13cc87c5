format: 1
id: area_factors
clause: "Annex 1, Table 3.4.5-1"
title: Hull area factors
row_keys: [area]
column_keys: [class]
columns: [PC1, PC2, PC3, PC4, PC5, PC6, PC7]
rows:
  - [B, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00]
  - [BIi, 0.90, 0.85, 0.85, 0.80, 0.80, 1.00, 1.00]
  - [BIl, 0.70, 0.65, 0.65, 0.60, 0.55, 0.55, 0.50]
  - [BIb, 0.55, 0.50, 0.45, 0.40, 0.35, 0.30, 0.25]
  - [Mi, 0.70, 0.65, 0.55, 0.55, 0.50, 0.45, 0.45]
  - [Ml, 0.50, 0.45, 0.40, 0.35, 0.30, 0.25, 0.25]
  - [Mb, 0.30, 0.30, 0.25, not-required, not-required, not-required, not-required]
  - [Si, 0.75, 0.70, 0.65, 0.60, 0.50, 0.40, 0.35]
  - [Sl, 0.45, 0.40, 0.35, 0.30, 0.25, 0.25, 0.25]
  - [Sb, 0.35, 0.30, 0.30, 0.25, 0.15, not-required, not-required]

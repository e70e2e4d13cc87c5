format: 1
base: false
id: vertical_bow_factors
clause: "Annex 1, Table 3.3.1-2"
title: Class factors for bows with vertical sides
row_keys: [class]
columns: [CF_CV, CF_QV, CF_PV]
rows:
  - [PC6, 3.43, 2.82, 0.65]
  - [PC7, 2.60, 2.33, 0.65]

format: 1
id: class_factors
clause: "Annex 1, Table 3.4.1-1"
title: Class factors
units: { CF_DIS: kt }
row_keys: [class]
columns: [CF_C, CF_F, CF_D, CF_DIS, CF_L]
rows:
  - [PC1, 17.69, 68.60, 2.01, 250, 7.46]
  - [PC2, 9.89, 46.80, 1.75, 210, 5.46]
  - [PC3, 6.06, 21.17, 1.53, 180, 4.17]
  - [PC4, 4.50, 13.48, 1.42, 130, 3.15]
  - [PC5, 3.10, 9.00, 1.31, 70, 2.50]
  - [PC6, 2.40, 5.49, 1.17, 40, 2.37]
  - [PC7, 1.80, 4.06, 1.11, 22, 1.81]

format: 1
id: class_factors
clause: "Sec 2, Tab 8"
title: Class factors for an icebreaking bow form
units: { C_delta: t }
row_keys: [class]
columns: [C_C, C_F_brackish, C_F_sea, C_D, C_delta, C_L]
rows:
  - [PC1, 17.69, 76.92, 68.60, 2.01, 250000, 7.46]
  - [PC2, 9.89, 54.45, 46.80, 1.75, 210000, 5.46]
  - [PC3, 6.06, 25.64, 21.17, 1.53, 180000, 4.17]
  - [PC4, 4.50, 17.05, 13.48, 1.42, 130000, 3.15]
  - [PC5, 3.10, 11.94, 9.00, 1.31, 70000, 2.50]
  - [PC6, 2.40, 8.70, 5.49, 1.17, 40000, 2.37]
  - [PC7, 1.80, 6.69, 4.06, 1.11, 22000, 1.81]
notes:
  - text: The brackish-water factor is for water fresher than the sea, typically under 31 ppt of salt.
    columns: [C_F_brackish]

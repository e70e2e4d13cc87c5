format: 1
id: harmonic_factors
clause: "Table 6-12"
title: Coefficients of the excitation in the frequency domain
row_keys: [Z, excitation]
columns: [C_q0, C_q1, alpha_1, C_q2, alpha_2, E_0]
rows:
  - ["3 | case 1", 0.375, 0.36, -90, 0, 0, 1]
  - ["3 | case 2", 0.7, 0.33, -90, 0.05, -45, 1]
  - ["3 | case 3", 0.25, 0.25, -90, 0, 0, 2]
  - ["3 | case 4", 0.2, 0.25, 0, 0.05, -90, 1]
  - ["4 | case 1", 0.45, 0.36, -90, 0.06, -90, 1]
  - ["4 | case 2", 0.9375, 0, -90, 0.0625, -90, 1]
  - ["4 | case 3", 0.25, 0.25, -90, 0, 0, 2]
  - ["4 | case 4", 0.2, 0.25, 0, 0.05, -90, 1]
  - ["5 | case 1", 0.45, 0.36, -90, 0.06, -90, 1]
  - ["5 | case 2", 1.19, 0.17, -90, 0.02, -90, 1]
  - ["5 | case 3", 0.3, 0.25, -90, 0.048, -90, 2]
  - ["5 | case 4", 0.2, 0.25, 0, 0.05, -90, 1]
  - ["6 | case 1", 0.45, 0.36, -90, 0.05, -90, 1]
  - ["6 | case 2", 1.435, 0.1, -90, 0, 0, 1]
  - ["6 | case 3", 0.3, 0.25, -90, 0.048, -90, 2]
  - ["6 | case 4", 0.2, 0.25, 0, 0.05, -90, 1]
errata:
  - { row: "3 | case 3", columns: [alpha_2], printed: a blank, used: 0, why: "C_q2 is 0 there, so the angle has no effect." }

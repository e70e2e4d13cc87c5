format: 1
id: output_1985_factors
clause: "Annex II"
title: Factor f_4 and output P_0 (kW) of the 1985 rules, by displacement (t)
units: { D: t, P_0: kW }
row_keys: [factor]
column_keys: [class, D]
columns: ["IB | D < 30000", "IC | D < 30000", "IB | D >= 30000", "IC | D >= 30000"]
rows:
  - [f_4, 0.22, 0.18, 0.13, 0.11]
  - [P_0, 370, 0, 3070, 2100]

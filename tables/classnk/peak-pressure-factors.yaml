format: 1
id: peak_pressure_factors
clause: "Annex 1, Table 3.4.4-1"
title: Peak pressure factors (x is the spacing s in m, or S_w / w for the last row)
row_keys: [member]
parameters: [x]
columns: [PPF]
rows:
  - [transversely framed plating, "= max(1.8 - x, 1.2)"]
  - [longitudinally framed plating, "= max(2.2 - 1.2 * x, 1.5)"]
  - [transverse frame with stringers, "= max(1.6 - x, 1.0)"]
  - [transverse frame without stringers, "= max(1.8 - x, 1.2)"]
  - [longitudinal or primary member, "= x >= 0.5 ? 1.0 : 2.0 - 2.0 * x"]
errata:
  - row: longitudinal or primary member
    printed: one branch of PPF_s beside the stringers and the other beside the longitudinals
    used: both branches for stringers, longitudinals and web frames
    why: The three rows share a merged cell, as in BV NR527 Sec 2, Tab 10.

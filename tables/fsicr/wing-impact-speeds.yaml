format: 1
id: wing_impact_speeds
clause: "Table 6-19"
title: Impact speeds of a wing thruster aft, or of any thruster at the bow
unit: m/s
row_keys: [impact]
column_keys: [class]
columns: [IA Super, IA, IB, IC]
rows:
  - [main direction, 6, 5, 5, 5]
  - [reversing, 4, 3, 3, 3]
  - [transverse, 4, 3, 3, 3]
errata:
  - columns: [IC]
    printed: IB over the last column
    used: IC
    why: IB heads the column before it too, and the neighbouring tables end with IC.

format: 1
id: centreline_impact_speeds
clause: "Table 6-18"
title: Impact speeds of a thruster aft on the centreline
unit: m/s
row_keys: [impact]
column_keys: [class]
columns: [IA Super, IA, IB, IC]
rows:
  - [main direction, 6, 5, 5, 5]
  - [reversing, 4, 3, 3, 3]
  - [transverse bow first, 3, 2, 2, 2]
  - [transverse stern first, 4, 3, 3, 3]

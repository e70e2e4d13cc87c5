format: 1
id: ice_heights
clause: "Table 4-1"
title: Level ice thickness and height of the loaded area
unit: m
row_keys: [class]
columns: [h_i, h]
rows:
  - [IA Super, 1.0, 0.35]
  - [IA, 0.8, 0.30]
  - [IB, 0.6, 0.25]
  - [IC, 0.4, 0.22]

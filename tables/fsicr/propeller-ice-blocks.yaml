format: 1
id: propeller_ice_blocks
clause: "Table 6-3"
title: Thickness of the design ice block that enters the propeller
unit: m
row_keys: [class]
columns: [H_ice]
rows:
  - [IA Super, 1.75]
  - [IA, 1.5]
  - [IB, 1.2]
  - [IC, 1.0]

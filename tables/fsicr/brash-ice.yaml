format: 1
id: brash_ice
clause: "3.2.2"
title: Depth of brash ice at the middle of the channel
unit: m
row_keys: [class]
columns: [H_M]
rows:
  - ["IA Super, IA", 1.0]
  - [IB, 0.8]
  - [IC, 0.6]

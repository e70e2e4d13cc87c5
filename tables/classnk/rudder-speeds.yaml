format: 1
id: rudder_speeds
clause: "Table I8.13"
title: Least speed for rudder scantlings
unit: kn
row_keys: [class]
columns: [speed]
rows:
  - [IA Super, 20]
  - [IA, 18]
  - [IB, 16]
  - [IC, 14]
  - [ID, 14]

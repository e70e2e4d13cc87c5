format: 1
id: rudder_speeds
clause: "5"
title: Least speed for the design of the rudder and steering gear
unit: kn
row_keys: [class]
columns: [speed]
rows:
  - [IA Super, 20]
  - [IA, 18]
  - [IB, 16]
  - [IC, 14]

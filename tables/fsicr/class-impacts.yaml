format: 1
id: class_impacts
clause: "Table 6-6"
title: Impacts in a lifetime, for each rev/s of nominal speed
row_keys: [class]
columns: [N_class]
rows:
  - [IA Super, 9000000]
  - [IA, 6000000]
  - [IB, 3400000]
  - [IC, 2100000]

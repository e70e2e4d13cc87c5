format: 1
id: belt_extents
clause: "Table 4-5"
title: Vertical extent of the ice belt
unit: m
row_keys: [class, region]
columns: [above UIWL, below LIWL]
rows:
  - ["IA Super | bow, midbody", 0.60, 1.20]
  - ["IA Super | stern", 0.60, 1.0]
  - ["IA | bow", 0.50, 0.90]
  - ["IA | midbody, stern", 0.50, 0.75]
  - ["IB, IC | bow", 0.40, 0.70]
  - ["IB, IC | midbody, stern", 0.40, 0.60]

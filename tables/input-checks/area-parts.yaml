format: 1
id: area_parts
clause: Input check
title: Place of each polar area, counted from the bow and from the icebelt
row_keys: [area]
columns: [along, level]
rows:
  - [B, 0, 0]
  - [BIi, 1, 0]
  - [BIl, 1, 1]
  - [BIb, 1, 2]
  - [Mi, 2, 0]
  - [Ml, 2, 1]
  - [Mb, 2, 2]
  - [Si, 3, 0]
  - [Sl, 3, 1]
  - [Sb, 3, 2]

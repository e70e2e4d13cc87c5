format: 1
id: corrosion_additions
clause: "Sec 2, Tab 7"
title: Corrosion and abrasion additions for shell plating
unit: mm
row_keys: [area]
column_keys: [protected, class]
columns:
  - "true | PC1, PC2, PC3"
  - "true | PC4, PC5"
  - "true | PC6, PC7"
  - "false | PC1, PC2, PC3"
  - "false | PC4, PC5"
  - "false | PC6, PC7"
rows:
  - ["B, BIi", 3.5, 2.5, 2.0, 7.0, 5.0, 4.0]
  - ["BIl, Mi, Si", 2.5, 2.0, 2.0, 5.0, 4.0, 3.0]
  - ["Ml, Mb, Sl, Sb, BIb", 2.0, 2.0, 2.0, 4.0, 3.0, 2.5]

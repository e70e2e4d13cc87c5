format: 1
id: material_classes
clause: "Sec 2, Tab 4"
title: Material classes of structural members
row_keys: [member]
columns: [material_class]
rows:
  - [shell plating in B or BIi, II]
  - [secondary or primary member, I]
  - [appendage, II]
  - [inboard framing, I]
  - [open structure, I]
  - [special member forward, II]

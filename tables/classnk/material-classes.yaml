format: 1
id: material_classes
clause: "Annex 1, Table 2.1.2-1"
title: Material classes of members in general (extent is the midship part of L that reaches the member; 0 is grade A/AH)
row_keys: [category]
column_keys: [extent]
columns: ["extent <= 0.4", "0.4 < extent <= 0.6", "extent > 0.6"]
rows:
  - ["A1, A2, A3", 1, 0, 0]
  - ["B1, B2, B3, B4, B5", 2, 0, 0]
  - ["C1, C2, C3", 3, 2, 1]
  - [C4, 3, 2, 1]
  - [C5, 3, 3, 2]
  - [C6, 2, 2, 1]
  - [C7, 3, 2, 1]
  - ["C8, C9", 3, 2, 1]
notes:
  - row: "C1, C2, C3"
    columns: ["extent <= 0.4"]
    text: A single class III strake is at least 5L + 800 mm wide, up to 1,800 mm, where the geometry allows.
  - row: C7
    columns: ["extent <= 0.4"]
    text: A single class III strake is at least 5L + 800 mm wide, up to 1,800 mm, where the geometry allows.

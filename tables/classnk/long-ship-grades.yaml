format: 1
id: long_ship_grades
clause: "Annex 1, Table 2.1.2-3"
title: Least grades within 0.4L amidships where L exceeds 250 m
row_keys: [category]
column_keys: [steel]
columns: [MS, HT]
rows:
  - ["C1, C2", E, EH]
  - ["C6, C7", D, DH]
notes:
  - row: "C1, C2"
    text: A single E or EH strake is at least 5L + 800 mm wide, up to 1,800 mm, where the geometry allows.

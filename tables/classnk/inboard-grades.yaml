format: 1
id: inboard_grades
clause: "Annex 1, Table 2.1.3-3"
title: Steel grades for inboard framing on plating exposed to the weather
units: { t: mm }
row_keys: [t]
column_keys: [class, steel]
columns: ["PC1, PC2, PC3, PC4, PC5 | MS", "PC1, PC2, PC3, PC4, PC5 | HT", "PC6, PC7 | MS", "PC6, PC7 | HT"]
rows:
  - ["t <= 20", B, AH, B, AH]
  - ["20 < t <= 35", D, DH, B, AH]
  - ["35 < t <= 45", D, DH, D, DH]
  - ["45 < t <= 50", E, EH, D, DH]

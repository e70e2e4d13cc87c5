format: 1
id: weather_grades
clause: "Annex 1, Table 2.1.3-2"
title: Steel grades for plating exposed to the weather
units: { t: mm }
row_keys: [t]
column_keys: [material_class, class, steel]
columns:
  - "I | PC1, PC2, PC3, PC4, PC5 | MS"
  - "I | PC1, PC2, PC3, PC4, PC5 | HT"
  - "I | PC6, PC7 | MS"
  - "I | PC6, PC7 | HT"
  - "II | PC1, PC2, PC3, PC4, PC5 | MS"
  - "II | PC1, PC2, PC3, PC4, PC5 | HT"
  - "II | PC6, PC7 | MS"
  - "II | PC6, PC7 | HT"
  - "III | PC1, PC2, PC3 | MS"
  - "III | PC1, PC2, PC3 | HT"
  - "III | PC4, PC5 | MS"
  - "III | PC4, PC5 | HT"
  - "III | PC6, PC7 | MS"
  - "III | PC6, PC7 | HT"
rows:
  - ["t <= 10", B, AH, B, AH, B, AH, B, AH, E, EH, E, EH, B, AH]
  - ["10 < t <= 15", B, AH, B, AH, D, DH, B, AH, E, EH, E, EH, D, DH]
  - ["15 < t <= 20", D, DH, B, AH, D, DH, B, AH, E, EH, E, EH, D, DH]
  - ["20 < t <= 25", D, DH, B, AH, D, DH, B, AH, E, EH, E, EH, D, DH]
  - ["25 < t <= 30", D, DH, B, AH, E, EH, D, DH, E, EH, E, EH, E, EH]
  - ["30 < t <= 35", D, DH, B, AH, E, EH, D, DH, E, EH, E, EH, E, EH]
  - ["35 < t <= 40", D, DH, D, DH, E, EH, D, DH, not-permitted, FH, E, EH, E, EH]
  - ["40 < t <= 45", E, EH, D, DH, E, EH, D, DH, not-permitted, FH, E, EH, E, EH]
  - ["45 < t <= 50", E, EH, D, DH, E, EH, D, DH, not-permitted, FH, not-permitted, FH, E, EH]
notes:
  - row: "25 < t <= 30"
    columns: ["II | PC1, PC2, PC3, PC4, PC5 | MS", "II | PC1, PC2, PC3, PC4, PC5 | HT"]
    text: One side shell strake, up to 1.8 m wide and starting 0.3 m under the lowest ice waterline, may be D or DH.

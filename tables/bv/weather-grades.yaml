format: 1
id: weather_grades
clause: "Sec 2, Tab 3"
title: Steel grades for plating exposed to the weather
units: { t: mm }
row_keys: [t]
column_keys: [material_class, class, steel]
columns:
  - "I | PC1, PC2, PC3, PC4, PC5 | NSS"
  - "I | PC1, PC2, PC3, PC4, PC5 | HSS"
  - "I | PC6, PC7 | NSS"
  - "I | PC6, PC7 | HSS"
  - "II | PC1, PC2, PC3, PC4, PC5 | NSS"
  - "II | PC1, PC2, PC3, PC4, PC5 | HSS"
  - "II | PC6, PC7 | NSS"
  - "II | PC6, PC7 | HSS"
  - "III | PC1, PC2, PC3 | NSS"
  - "III | PC1, PC2, PC3 | HSS"
  - "III | PC4, PC5 | NSS"
  - "III | PC4, PC5 | HSS"
  - "III | PC6, PC7 | NSS"
  - "III | PC6, PC7 | HSS"
rows:
  - ["t <= 10", B, AH, B, AH, B, AH, B, AH, E, EH, E, EH, B, AH]
  - ["10 < t <= 15", B, AH, B, AH, D, DH, B, AH, E, EH, E, EH, D, DH]
  - ["15 < t <= 20", D, DH, B, AH, D, DH, B, AH, E, EH, E, EH, D, DH]
  - ["20 < t <= 25", D, DH, B, AH, D, DH, B, AH, E, EH, E, EH, E, EH]
  - ["25 < t <= 30", D, DH, B, AH, E, EH, D, DH, E, EH, E, EH, E, EH]
  - ["30 < t <= 35", D, DH, B, AH, E, EH, D, DH, E, EH, E, EH, E, EH]
  - ["35 < t <= 40", D, DH, D, DH, E, EH, D, DH, not-permitted, FH, E, EH, E, EH]
  - ["40 < t <= 45", E, EH, D, DH, E, EH, D, DH, not-permitted, FH, E, EH, E, EH]
  - ["t > 45", E, EH, D, DH, E, EH, D, DH, not-permitted, FH, not-permitted, FH, E, EH]
notes:
  - text: One side strake, at most 1.8 m wide and starting 0.3 m below the lower ice waterline, may be of grade D or DH. Give its waterline_strake_width.
    row: "25 < t <= 30"
    columns: ["II | PC1, PC2, PC3, PC4, PC5 | NSS", "II | PC1, PC2, PC3, PC4, PC5 | HSS"]
errata:
  - printed: E and EH for material class III, classes 6 and 7, 20 < t ≤ 25 mm
    used: as printed
    why: ClassNK's matching table has D and DH. The printed grades are plausible and the stricter.
    row: "20 < t <= 25"
    columns: ["III | PC6, PC7 | NSS", "III | PC6, PC7 | HSS"]

format: 1
id: submerged_grades
clause: "Annex 1, Table 2.1.3-1"
title: Steel grades more than 0.3 m below the lower ice waterline
units: { t: mm }
row_keys: [t]
column_keys: [material_class, steel]
columns: ["I | MS", "I | HT", "II | MS", "II | HT", "III | MS", "III | HT"]
rows:
  - ["t <= 15", A, AH, A, AH, A, AH]
  - ["15 < t <= 20", A, AH, A, AH, B, AH]
  - ["20 < t <= 25", A, AH, B, AH, D, DH]
  - ["25 < t <= 30", A, AH, D, DH, D, DH]
  - ["30 < t <= 35", B, AH, D, DH, E, EH]
  - ["35 < t <= 40", B, AH, D, DH, E, EH]
  - ["40 < t <= 50", D, DH, E, EH, E, EH]

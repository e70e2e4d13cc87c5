format: 1
id: general_grades
clause: "Sec 2, Tab 5"
title: Steel grades by material class
units: { t: mm }
row_keys: [t]
column_keys: [material_class, steel]
columns: ["I | NSS", "I | HSS", "II | NSS", "II | HSS", "III | NSS", "III | HSS"]
rows:
  - ["t <= 15", A, AH, A, AH, A, AH]
  - ["15 < t <= 20", A, AH, A, AH, B, AH]
  - ["20 < t <= 25", A, AH, B, AH, D, DH]
  - ["25 < t <= 30", A, AH, D, DH, D, DH]
  - ["30 < t <= 35", B, AH, D, DH, E, EH]
  - ["35 < t <= 40", B, AH, D, DH, E, EH]
  - ["40 < t <= 50", D, DH, E, EH, E, EH]
  - ["50 < t <= 60", D, DH, E, EH, F, FH]
  - ["60 < t <= 80", E, EH, F, FH, F, FH]
  - ["80 < t <= 100", F, FH, F, FH, F, FH]

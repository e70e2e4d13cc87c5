format: 1
id: grade_toughness
clause: "Sec 2, 2.1.1"
title: Order of the steel grades by toughness
row_keys: [grade]
columns: [rank]
rows:
  - [A, 1]
  - ["B, AH", 2]
  - ["D, DH", 3]
  - ["E, EH", 4]
  - ["F, FH", 5]

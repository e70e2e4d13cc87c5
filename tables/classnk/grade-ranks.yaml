format: 1
id: grade_ranks
clause: "Annex 1, 2.1.3"
title: Steel grades in rising order of toughness (AH to FH are the 32 and 36 series)
row_keys: [grade]
columns: [rank]
rows:
  - ["A, AH", 1]
  - [B, 2]
  - ["D, DH", 3]
  - ["E, EH", 4]
  - ["F, FH", 5]

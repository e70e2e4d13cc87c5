format: 1
id: propeller_locations
clause: "Table 6-7"
title: Propeller location factor
row_keys: [location]
columns: [k_1]
rows:
  - [centre, 1]
  - [wing, 2]
  - ["pulling, bow, stern first", 3]

format: 1
id: ridge_load_cases
clause: "Table 6-20"
title: Share of the ridge force in each load case
row_keys: [load_case]
columns: [share]
rows:
  - [T4a, 1]
  - [T4b, 0.5]
  - [T5a, 1]
  - [T5b, 0.5]
notes:
  - { row: T4b, text: "The load of T4b is half of F_tr, on half of the area. The symmetric case needs checking too." }
  - { row: T5b, text: "The load of T5b is half of F_tr, on half of the area. The symmetric case needs checking too." }

format: 1
id: impact_load_cases
clause: "Table 6-16"
title: Share of the impact force in each load case
row_keys: [load_case]
columns: [share]
rows:
  - [T1a, 1]
  - [T1b, 0.5]
  - [T1c, 1]
  - [T2a, 1]
  - [T2b, 0.5]
  - [T3a, 1]
  - [T3b, 1]
notes:
  - { row: T1b, text: "The load of T1b is half of F_ti, on half of the area. The symmetric case needs checking too." }
  - { row: T2b, text: "The load of T2b is half of F_ti, on half of the area. The symmetric case needs checking too." }

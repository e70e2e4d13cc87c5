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

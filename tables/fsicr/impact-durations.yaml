format: 1
id: impact_durations
clause: "Table 6-11"
title: Duration of an ice impact, by the number of blades
row_keys: [excitation]
column_keys: [Z]
unit: deg
columns: [3, 4, 5, 6]
rows:
  - [case 1, 90, 90, 72, 60]
  - [case 2, 135, 135, 135, 135]
  - [case 3, 45, 45, 36, 30]
  - [case 4, 45, 45, 36, 30]

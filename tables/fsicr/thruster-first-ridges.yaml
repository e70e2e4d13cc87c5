format: 1
id: thruster_first_ridges
clause: "Table 6-22"
title: Design ridge (m) and penetration speeds (m/s) for a ship that goes thruster first
units: { consolidated layer: m, H_r: m, longitudinal speed: m/s, transverse speed: m/s }
row_keys: [parameter]
column_keys: [class]
columns: [IA Super, IA, IB, IC]
rows:
  - [consolidated layer, 1.5, 1.5, 1.2, 1.0]
  - [H_r, 8, 8, 6.5, 5]
  - [longitudinal speed, 6, 4, 4, 4]
  - [transverse speed, 3, 2, 2, 2]

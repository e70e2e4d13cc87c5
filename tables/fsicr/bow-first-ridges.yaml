format: 1
id: bow_first_ridges
clause: "Table 6-21"
title: Design ridge (m) and penetration speeds (m/s) for aft thrusters of a ship that goes bow first
units: { consolidated layer: m, H_r: m, longitudinal speed: m/s, transverse speed: m/s }
row_keys: [parameter]
column_keys: [class]
columns: [IA Super, IA, IB, IC]
rows:
  - [consolidated layer, 1.5, 1.5, 1.2, 1.0]
  - [H_r, 8, 8, 6.5, 5]
  - [longitudinal speed, 4, 2, 2, 2]
  - [transverse speed, 2, 1, 1, 1]

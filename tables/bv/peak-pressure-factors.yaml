format: 1
id: peak_pressure_factors
clause: "Sec 2, Tab 10"
title: Peak pressure factors for plating, transverse frames and bottom frames
units: { s: m }
row_keys: [member]
parameters: [s]
columns: [factor]
rows:
  - [transversely framed plating, "= max(1.8 - s, 1.2)"]
  - [longitudinally framed plating, "= max(2.2 - 1.2 * s, 1.5)"]
  - [frame with stringers, "= max(1.6 - s, 1.0)"]
  - [frame without stringers, "= max(1.8 - s, 1.2)"]
  - [bottom frame, 1.0]

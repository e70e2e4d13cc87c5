format: 1
id: fast_relief_speeds
clause: "Sec 3, Tab 5"
title: Rudder turning speeds for an icebreaker's fast-acting relief
unit: deg/s
row_keys: [class]
columns: [speed]
rows:
  - ["PC1, PC2", 40]
  - ["PC3, PC4, PC5", 20]
  - ["PC6, PC7", 15]

format: 1
id: relief_speeds
clause: "Sec 3, Tab 4"
title: Rudder turning speeds for the torque relief
unit: deg/s
row_keys: [class]
columns: [speed]
rows:
  - ["PC1, PC2", 10]
  - ["PC3, PC4, PC5", 7.5]
  - ["PC6, PC7", 6]

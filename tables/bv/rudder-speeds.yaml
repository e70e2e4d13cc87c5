format: 1
id: rudder_speeds
clause: "Sec 2, Tab 19"
title: Least speed for the design of the rudder
unit: kn
row_keys: [class]
columns: [speed]
rows:
  - [PC1, 26]
  - [PC2, 24]
  - [PC3, 23]
  - [PC4, 22]
  - [PC5, 21]
  - [PC6, 20]
  - [PC7, 18]

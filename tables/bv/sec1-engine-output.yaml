format: 1
id: icebreaker_outputs
clause: "Sec 1, Tab 1"
title: Minimum engine output of icebreakers
unit: kW
row_keys: [class]
columns: [output]
rows:
  - [PC1, 44000]
  - [PC2, 22000]
  - [PC3, 11000]
  - [PC4, 6000]
  - ["PC5, PC6, PC7", not-required]

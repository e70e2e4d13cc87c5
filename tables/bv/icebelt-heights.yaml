format: 1
id: icebelt_heights
clause: "Sec 2, Tab 1"
title: Height h_i of the hull areas above the upper ice waterline
unit: m
row_keys: [class]
columns: [h_i]
rows:
  - ["PC1, PC2, PC3, PC4", 1.5]
  - ["PC5, PC6, PC7", 1.0]

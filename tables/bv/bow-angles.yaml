format: 1
id: bow_angles
clause: "Sec 2, Tab 2"
title: Greatest bow angles, as guidance
unit: deg
row_keys: [angle]
column_keys: [class]
columns: [PC1, PC2, PC3, PC4, PC5, PC6, PC7]
rows:
  - [stem, 25, 25, 30, 30, 45, 60, 70]
  - [waterline, 30, 30, 30, 30, 40, 40, 40]

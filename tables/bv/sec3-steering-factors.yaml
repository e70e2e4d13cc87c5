format: 1
id: steering_factors
clause: "Sec 3, Tab 3"
title: Ice class factors on the open-water rudder torque
row_keys: [class]
columns: [factor]
rows:
  - ["PC1, PC2", 5]
  - ["PC3, PC4, PC5", 3]
  - ["PC6, PC7", 1.5]

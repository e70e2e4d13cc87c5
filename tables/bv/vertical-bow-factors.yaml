format: 1
id: vertical_bow_factors
clause: "Sec 2, Tab 9"
title: Class factors for a bow without icebreaking form
row_keys: [class]
columns: [C_C, C_Q, C_P]
rows:
  - [PC6, 3.43, 2.82, 0.65]
  - [PC7, 2.60, 2.33, 0.65]

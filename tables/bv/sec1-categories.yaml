format: 1
id: polar_categories
clause: "Sec 1, Tab 3"
title: POLAR CAT allowed for each POLAR CLASS or icebreaker notation; any other ship is category C
row_keys: [class]
columns: [category]
rows:
  - ["PC1, PC2, PC3, PC4, PC5", A]
  - ["PC6, PC7", B]

format: 1
id: moment_distribution
clause: "Sec 2, Tab 13"
title: Distribution factor C_H1 of the ice bending moment, by r = x / L_ui
units: { r: "1" }
row_keys: [r]
columns: [C_H1]
rows:
  - ["0 <= r < 0.5", "= 2 * r"]
  - ["0.5 <= r <= 0.7", 1.0]
  - ["0.7 < r < 0.95", "= -2.8 * r + 2.96"]
  - ["0.95 <= r <= 1", "= 6 * (1 - r)"]

format: 1
id: shear_distribution
clause: "Sec 2, Tab 14"
title: Distribution factor C_H2 of the ice shear force, by r = x / L_ui
units: { r: "1" }
row_keys: [r]
columns: [positive, negative]
rows:
  - ["0 <= r < 0.2", 0.0, "= -2.5 * r"]
  - ["0.2 <= r <= 0.6", 0.0, -0.5]
  - ["0.6 < r < 0.8", "= 10 / 3 * r - 2", "= 2.5 * r - 2"]
  - ["0.8 <= r < 0.9", "= 10 / 3 * r - 2", 0.0]
  - ["0.9 <= r <= 1", 1.0, 0.0]
errata:
  - printed: three blank cells
    used: the cell above each
    why: They are merged cells. Filled so, both curves are continuous and agree with ClassNK's.

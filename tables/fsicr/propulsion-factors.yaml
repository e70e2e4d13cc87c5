format: 1
id: propulsion_factors
clause: "Table 3-1"
title: Factor K_e of conventional propulsion
units: { n: "1" }
row_keys: [n]
columns: [CP or electric or hydraulic, FP]
rows:
  - ["0 < n <= 1", 2.03, 2.26]
  - ["1 < n <= 2", 1.44, 1.60]
  - ["2 < n <= 3", 1.18, 1.31]

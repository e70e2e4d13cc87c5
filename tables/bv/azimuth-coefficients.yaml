format: 1
id: azimuth_coefficients
clause: "Sec 2, 9.2.5"
title: Increase of the hull area factors for azimuth propulsion
row_keys: [area]
columns: [coefficient]
rows:
  - [Ml, 1.10]
  - [Si, 1.20]
  - [Sl, 1.30]
  - ["B, BIi, BIl, BIb, Mi, Mb, Sb", 1.00]

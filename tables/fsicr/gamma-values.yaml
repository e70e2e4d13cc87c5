format: 1
id: gamma_values
clause: "Table 6-15"
title: The parameter G, by the ratio m/k
units: { ratio: "1" }
row_keys: [ratio]
interpolate: true
columns: [G]
rows:
  - [3, 6]
  - [3.5, 11.6]
  - [4, 24]
  - [4.5, 52.3]
  - [5, 120]
  - [5.5, 287.9]
  - [6, 720]
  - [6.5, 1871]
  - [7, 5040]
  - [7.5, 14034]
  - [8, 40320]
  - [8.5, 119292]
  - [9, 362880]
  - [9.5, 1133000]
  - [10, 3629000]
  - [10.5, 11899000]
  - [11, 39917000]
  - [11.5, 136843000]
  - [12, 479002000]

format: 1
id: web_frame_factors
clause: "Table 4-8"
title: Factors α and γ of a web frame, by the ratio of flange area to web area
interpolate: true
units: { ratio: "1" }
row_keys: [ratio]
columns: [alpha, gamma]
rows:
  - [0, 1.5, 0]
  - [0.2, 1.23, 0.44]
  - [0.4, 1.16, 0.62]
  - [0.6, 1.11, 0.71]
  - [0.8, 1.09, 0.76]
  - [1.0, 1.07, 0.80]
  - [1.2, 1.06, 0.83]
  - [1.4, 1.05, 0.85]
  - [1.6, 1.05, 0.87]
  - [1.8, 1.04, 0.88]
  - [2.0, 1.04, 0.89]
notes:
  - text: Between the listed ratios, α and γ are interpolated linearly; the text gives no rule.

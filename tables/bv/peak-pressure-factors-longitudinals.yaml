format: 1
id: peak_pressure_factors_longitudinals
clause: "Sec 2, Tab 10"
title: Peak pressure factor for stringers, side longitudinals and web frames, by r = S_w / w
units: { r: "1" }
row_keys: [r]
columns: [C_PS]
rows:
  - ["r < 0.5", "= 2.0 - 2.0 * r"]
  - ["r >= 0.5", 1.0]

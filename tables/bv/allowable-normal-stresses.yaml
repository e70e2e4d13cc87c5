format: 1
id: allowable_normal_stresses
clause: "Sec 2, Tab 15"
title: Allowable normal stress, by ratio = R_eH / R_m
unit: N/mm²
units: { ratio: "1", R_eH: N/mm², R_m: N/mm² }
row_keys: [ratio]
column_keys: [icebreaker]
parameters: [R_eH, R_m]
columns: ["false", "true"]
rows:
  - ["ratio <= 0.7", "= 0.87 * R_eH", "= 0.65 * R_eH"]
  - ["ratio > 0.7", "= 0.35 * (R_eH + R_m)", "= 0.26 * (R_eH + R_m)"]

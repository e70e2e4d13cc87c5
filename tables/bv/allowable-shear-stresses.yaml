format: 1
id: allowable_shear_stresses
clause: "Sec 2, Tab 16"
title: Allowable shear stress, by ratio = R_eH / R_m
unit: N/mm²
units: { ratio: "1", R_eH: N/mm², R_m: N/mm² }
row_keys: [ratio]
column_keys: [icebreaker]
parameters: [R_eH, R_m]
columns: ["false", "true"]
rows:
  - ["ratio <= 0.7", "= 0.50 * R_eH", "= 0.37 * R_eH"]
  - ["ratio > 0.7", "= 0.20 * (R_eH + R_m)", "= 0.15 * (R_eH + R_m)"]

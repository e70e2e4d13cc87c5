format: 1
id: direct_calculation_stresses
clause: "Sec 2, Tab 18"
title: Greatest stresses in a direct calculation
unit: N/mm²
units: { R_eH: N/mm² }
row_keys: [model]
parameters: [R_eH]
columns: [shear, von_mises]
rows:
  - [beam, "= 0.50 * R_eH", "= R_eH"]
  - [finite element, "= 0.57 * R_eH", "= 1.15 * R_eH"]

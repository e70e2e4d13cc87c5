format: 1
id: weld_area_coefficients
clause: "Sec 2, Tab 6"
title: Area coefficient R_0 for the welds of frames
row_keys: [shell, place]
columns: [R_0]
rows:
  - ["side | span", 2.5]
  - ["side | ends", 4]
  - ["bottom | span", 3.2]
  - ["bottom | ends", 4.5]

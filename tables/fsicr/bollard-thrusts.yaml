format: 1
id: bollard_thrusts
clause: "Table 6-8"
title: Bollard thrust where it is not known, over the nominal thrust
row_keys: [pitch, drive]
column_keys: [ducted]
columns: [false, true]
rows:
  - ["controllable | any", 1.25, 1.1]
  - ["fixed | turbine, electric", 1, 1]
  - ["fixed | diesel", 0.85, 0.75]
  - ["fixed | other", refer-to-society, refer-to-society]

format: 1
id: bollard_speeds
clause: "Table 6-9"
title: Propeller speed in bollard condition where it is not known, over the nominal speed
row_keys: [pitch, drive]
columns: [n]
rows:
  - ["controllable | any", 1]
  - ["fixed | turbine, electric", 1]
  - ["fixed | diesel", 0.85]
  - ["fixed | other", refer-to-society]

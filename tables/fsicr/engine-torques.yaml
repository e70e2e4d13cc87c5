format: 1
id: engine_torques
clause: "Table 6-10"
title: Greatest torque where it is not known, over the nominal torque, for a drive that is not electric
row_keys: [pitch, drive]
columns: [Q_emax]
rows:
  - ["controllable | any", 1]
  - ["fixed | turbine", 1]
  - ["fixed | diesel", 0.75]
  - ["fixed | other", refer-to-society]

format: 1
id: ice_blocks
clause: "Table 6-17"
title: Ice block that strikes a thruster (H_iced in m, m_ice in kg) and dynamic magnification
units: { H_iced: m, m_ice: kg }
row_keys: [class]
columns: [H_iced, m_ice, C_DMI]
rows:
  - [IA Super, 1.17, 8670, 1.3]
  - [IA, 1.0, 5460, 1.2]
  - [IB, 0.8, 2800, 1.1]
  - [IC, 0.67, 1600, 1]

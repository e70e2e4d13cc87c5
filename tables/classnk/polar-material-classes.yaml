format: 1
id: polar_material_classes
clause: "Annex 1, Table 2.1.2-5"
title: Material classes of exposed members of polar class ships
row_keys: [member]
columns: [class]
rows:
  - [shell in B or BIi, 2]
  - [secondary or primary outside the midship 0.4 of the length, 1]
  - [stem or stern frame or appendage struck by ice, 2]
  - [inboard within 600 mm of exposed plating, 1]
  - [hold that is open in cold weather, 1]
  - [special within the forward 0.2 of the length, 2]
errata:
  - printed: Greek letters and one blank in place of the classes
    used: II, I, II, I, I, II
    why: BV NR527 Sec 2, Tab 4 has the same rows with these classes.

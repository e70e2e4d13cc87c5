format: 1
id: framing_extents
clause: "Table 4-6"
title: Vertical extent of the strengthened framing
unit: m
row_keys: [class, region]
columns: [above UIWL, below LIWL]
rows:
  - ["IA Super | bow", 1.2, not-required]
  - ["IA Super | midbody", 1.2, 2.0]
  - ["IA Super | stern", 1.2, 1.6]
  - ["IA, IB, IC | bow", 1.0, 1.6]
  - ["IA, IB, IC | midbody", 1.0, 1.3]
  - ["IA, IB, IC | stern", 1.0, 1.0]
notes:
  - row: IA Super | bow
    columns: [below LIWL]
    text: No distance is set, because this framing is strengthened all the way to the tank top, or past the top of the floors.

format: 1
id: class_descriptions
clause: "Sec 1, Tab 2"
title: Ice that each POLAR CLASS or icebreaker notation is meant for, with its typical thickness in m
row_keys: [class]
columns: [number, operations, ice, thickness_from, thickness_to]
rows:
  - [PC1, 1, year-round, all polar waters, 3.0, 4.0]
  - [PC2, 2, year-round, moderate multi-year ice, 2.5, 3.0]
  - [PC3, 3, year-round, "second-year ice, perhaps with some multi-year ice", 2.0, 2.5]
  - [PC4, 4, year-round, "thick first-year ice, perhaps with some old ice", 1.5, 2.0]
  - [PC5, 5, year-round, "medium first-year ice, perhaps with some old ice", 1.0, 1.5]
  - [PC6, 6, summer and autumn, "medium first-year ice, perhaps with some old ice", 0.7, 1.0]
  - [PC7, 7, summer and autumn, "thin first-year ice, perhaps with some old ice", 0.5, 0.7]
notes:
  - columns: [thickness_from, thickness_to]
    text: The typical ice thicknesses assume unaided operation in less than 6/10 ice cover, or more than 6/10 for an icebreaker.

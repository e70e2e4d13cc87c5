format: 1
id: edition_names
clause: "1.1 to 1.7"
title: Editions of the regulations
row_keys: [year]
columns: [name]
rows:
  - [1971, Ice Class Rules of 1971]
  - [1985, Ice Class Rules of 1985]
  - [2002, Ice Class Regulations of 2002]
  - [2008, Ice Class Regulations of 2008]
  - [2010, Ice Class Regulations of 2010]
  - [2017, Ice Class Regulations of 2017]
  - [2021, Ice Class Regulations of 2021]

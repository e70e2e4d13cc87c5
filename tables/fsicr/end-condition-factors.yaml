format: 1
id: end_condition_factors
clause: "Table 4-7"
title: Factor m_0 for the end conditions of a transverse frame
row_keys: [end_condition]
columns: [m_0]
rows:
  - [both fixed, 7] # as in a bulk carrier that has top wing tanks
  - [one fixed, 6] # from tank top to main deck, in a ship with one deck
  - [continuous, 5.7] # over several decks or stringers
  - [simply supported, 5] # spanning just two decks

format: 1
id: classnk
title: ClassNK Rules Part I
publication: Rules and Guidance for the Survey and Construction of Steel Ships, Part I
held_to: "2021-07-01"
notes:
  - >-
    Only the clauses of Part I that its amendments of 2017, 2020 and 2021 print are included. Other amendments before,
    between and after them are not, and the text before 1 July 2017 is rebuilt from the 2017 amendment.
order: [Part, "1", "8", Annex, Guidance, Beam]
borrows:
  baltic_ice_blocks: fsicr/ice_blocks
  baltic_design_ice_blocks: fsicr/propeller_ice_blocks
  baltic_centreline_speeds: fsicr/centreline_impact_speeds
  baltic_wing_speeds: fsicr/wing_impact_speeds

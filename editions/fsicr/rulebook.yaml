format: 1
id: fsicr
title: Finnish-Swedish Ice Class Regulations
publication: Traficom regulation TRAFICOM/68863/03.04.01.00/2021, in force 5 July 2021
held_from: "2021-07-05"
held_to: "2021-07-05"
order: [Annex]

format: 1
id: fsicr
title: Finnish-Swedish Ice Class Regulations
publication: Traficom regulation TRAFICOM/68863/03.04.01.00/2021, in force 5 July 2021
held_from: "2021-07-05"
held_to: "2021-07-05"
notes:
  - The propeller and shafting clauses (6.5 and 6.6.1 to 6.6.4) are not held, so no result covers them.
order: [Annex]

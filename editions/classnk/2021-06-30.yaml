format: 1
id: "2021-1-1"
title: 2021 Amendment No.1, 1-1
publication: Rule No.29, 30 June 2021
cover: { number: Rule No.29, adopted: "2021-01-27", issued: "2021-06-30" }
effective: "2021-06-30"
binds: contract
early_adoption: true
changes:
  - item: "8.4.3-1"
    amend: rudder-speed
    at: values/rudder_design_speed/formula
    old: max(service_speed, rudder_speeds(baltic_class))
    new: 'baltic_class == "ID" ? service_speed : max(service_speed, rudder_speeds(baltic_class))'
    reason: The least speed binds IA Super to IC only.
    inferred: true
  - item: "8.4.3-2"
    add: rudder-ice-belt
    at: applies/baltic_class
    new: [IA Super, IA, IB, IC]
    reason: The rudder of class ID no longer counts as ice belt.
    inferred: true
  - item: Table I8.13
    delete: rudder_speeds
    row: ID
    old: [14]
    reason: Class ID loses its least speed.
    transcription: The name of the struck row is garbled in the text that we hold, and is read as ID.
    inferred: true

format: 1
topic: general
clauses:
  - id: part-title
    clause: "Part I"
    title: Title of Part I of the Rules
    text: Part I is called "Polar Class Ships and Ice Class Ships".
    treatment: definition

  - id: guidance-title
    clause: "Guidance I"
    title: Title of Part I of the Guidance
    text: Part I is called "Polar Class Ships and Ice Class Ships".
    treatment: definition

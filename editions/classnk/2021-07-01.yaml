format: 1
id: "2021-1-2"
title: 2021 Amendment No.1, 1-2
publication: Rule No.29 and Notice No.28, 30 June 2021
cover: { number: Rule No.29 and Notice No.28, adopted: "2021-01-27", issued: "2021-06-30" }
effective: "2021-07-01"
binds: all-ships
changes:
  - item: "8.6.5(2)(b)"
    amend: thruster-impact
    at: values/impact_area/title
    old: Contact area
    new: Largest contact area that the sizes of the part and the block allow
    reason: A is defined as the largest area that the ice block can touch.
    transcription: The paragraph has lost its marks. The formulas for F_ti and R_ceq are taken as unchanged.
    inferred: true
  - item: "8.6.5(2)(b)"
    amend: thruster-impact
    at: text
    old: >-
      The struck part is taken as a hemisphere. Any other shape gets the radius of a circle with its contact area, up
      to half the block's thickness.
    new: >-
      The struck part is taken as a hemisphere. Any other shape gets the radius of a circle with its contact area, up
      to half the block's thickness. That radius takes the place of R_c.
    reason: R_ceq is said to take the place of R_c.
    inferred: true
  - item: I8.6.5
    add: thruster-contact-area
    reason: The Guidance defines the contact area for load cases T1c, T3a and T3b.
  - item: I8.6.5
    amend: thruster-impact
    at: values/impact_area/formula
    old: contact_area
    new: "given(contact_area) ? contact_area : guidance_area"
    reason: Where the Guidance defines A, it follows from the thruster's dimensions.

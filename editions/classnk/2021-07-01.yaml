format: 1
id: "2021-1-2"
title: 2021 Amendment No.1, 1-2
publication: Rule No.29 and Notice No.28, 30 June 2021
effective: "2021-07-01"
binds: all-ships
changes:
  - item: "8.6.5(2)(b)"
    amend: thruster-impact
    at: values/impact_area/title
    old: Contact area
    new: Largest contact area that the sizes of the part and the block allow
    reason: The wording on A and R_ceq is made clearer. The formulas stand.
    inferred: true
  - item: I8.6.5
    add: thruster-contact-area
    reason: The Guidance defines the contact area for load cases T1c, T3a and T3b.
  - item: I8.6.5
    amend: thruster-impact
    at: values/impact_area/formula
    old: contact_area
    new: "given(contact_area) ? contact_area : guidance_area"
    reason: The contact area follows from the thruster's dimensions.

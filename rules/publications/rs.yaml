format: 1
title: Rules for the Classification and Construction of Sea-Going Ships, 2019 (ND No. 2-020101-114-E)
part: "Part II: Hull"
restated: true
limits_in_text: true
headings:
  "1": Design principles
  "1.1": General
  "3": Requirements for structures of ships of special design
  "3.10": Strengthening of ice class ships and icebreakers
labels:
  class_factors: { D: Δ }
  pressure_coefficients: { D: Δ }
  length_coefficients: { D: Δ }
conditions:
  icebreaker: [the ship is an icebreaker, the ship is not an icebreaker]
  bulb: [the ship has a bulbous bow, the ship has no bulb]
  design_section: [the section is a design section, the section is no design section]
  recommended_form: [the hull has a recommended shape, the hull has another shape]
  vertical_section: [the section falls under 3.10.3.8, the section does not fall under 3.10.3.8]
logic_only: [vertical_section, vertical_side_bow, design_section, region_distance]
notice:
  form: circular
  wording:
    letter:
      - { style: heading, text: Russian Maritime Register of Shipping }
      - { style: heading, text: Circular letter }
      - { style: centred, text: "No. {number}" }
      - { style: centred, text: "dated {issued}" }
      - { label: Subject, text: "Amendments to the {publication}" }
      - { label: Items of supervision, text: "{subject}" }
      - { label: Entry into force, text: "{effective}" }
      - { label: Appendices, text: "1: list of the amendments. 2: text of the amendments to {part}." }
      - { label: Signed by, text: "{signed_by}" }
      - The Rules are amended as the appendices to this letter set out. Two actions follow.
      - 1. Each branch office makes the letter known to its surveyors, and to the organisations concerned in its area.
      - 2. The Register applies the letter in its work.
      - { label: Amended or new paragraphs and tables, text: "{amended}" }
      - { label: Contact, text: "{contact}" }
    # The circular does not say which ships it applies to.
    by_contract: ""
    paragraph: Para {clause}
    sub_paragraph: Para {clause}

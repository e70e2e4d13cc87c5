format: 1
title: Rules for the Survey and Construction of Steel Ships
part: "Part I: Ships Operating in Polar Waters, Polar Class Ships and Ice Class Ships"
restated: true
limits_in_text: true
headings:
  "1": { number: Chapter 1, title: General }
  "1.2": Definitions
  "8": { number: Chapter 8, title: Ice class ships }
  "8.4": Fundamental requirements of machinery
  "8.4.3": Rudders and steering arrangements
  "8.6": Design of propellers and propulsion shafting systems
  "8.6.5": Azimuthing main propulsors
  "Annex 1": Special requirements for the materials, hull structures, equipment and machinery of polar class ships
  "Annex 1, 1": { number: Chapter 1, title: General }
  "Annex 1, 1.1": General
  "Annex 1, 1.2": Definitions
  "Annex 1, 2": { number: Chapter 2, title: Materials and welding }
  "Annex 1, 2.1": Material
  "Annex 1, 3": { number: Chapter 3, title: Hull structure }
  "Annex 1, 3.1": Application
  "Annex 1, 3.2": Subdivision and stability
  "Annex 1, 3.3": Design ice load
  "Annex 1, 3.4": Local strength
  "Annex 1, 3.5": Longitudinal strength
  "Annex 1, 4": { number: Chapter 4, title: Machinery installations }
  "Annex 1, 4.3": Design of propulsion shafting system
  "Annex 1, 4.5": Fastening loading accelerations
  Guidance: { number: Guidance, title: for Part I }
former_headings:
  "2017-1":
    "Annex 1, 3.3": Subdivision
    "Annex 1, 3.4": Design ice load
    "Annex 1, 3.5": Local strength
    "Annex 1, 3.6": Longitudinal strength
conditions:
  icebreaker: [the ship is an icebreaker, the ship is not an icebreaker]
  bulb: [the ship has a bulbous bow, the ship has no bulb]
  azimuth_propulsion: [the main propulsion is azimuthing or podded, the main propulsion is not azimuthing or podded]
  load_distributing_stringers: [load-distributing stringers are fitted, no load-distributing stringers are fitted]
  grillage: [the member is part of a grillage, the member is not part of a grillage]
  end_brackets: [end brackets are fitted, no end brackets are fitted]
  welded: [the section is welded, the section is rolled]
  polar_class_ship: [the ship is a polar class ship, the ship is not a polar class ship]
  ice_class_ship: [the ship is an ice class ship, the ship is not an ice class ship]
logic_only:
  [polar_class_ship, ice_class_ship, least_bow_area_end, least_stern_area_end,
   beam-model-structure, beam-model-section, beam-model-stresses, beam-model-statics]
notice:
  form: notice
  wording:
    cover:
      - { style: title, text: "{publication}" }
      - { style: heading, text: "{part}" }
      - { style: heading, text: "{title}" }
      - { style: centred, text: "{number}, {issued}" }
      - { style: centred, text: "Resolved by the Technical Committee on {adopted}" }
      - { style: centred, text: "Approved by the Board of Directors on {approved}" }
    opening:
      - "{number}, {issued}"
      - { style: heading, text: "Amendment to the {publication}" }
      - "Parts of the “{publication}” have been amended as set out below."
      - { style: heading, text: "{part}" }
    amended: "{clause} has been amended as follows."
    added: "{clause} has been added as follows."
    deleted: "{clause} has been deleted."
    renumbered: "{former} has been renumbered {clause}."
    renumbered_and_amended: "{former} has been renumbered {clause}, and amended as follows."
    contract_note:
      - >-
        The date of the contract for construction is as IACS Procedural Requirement No.29 defines it. In short, it is the
        day on which the owner and the builder sign the contract for the ship, or for its series.

format: 1
base: false
topic: general
applies: { polar_class_ship: true }
clauses:
  - id: independent-operation
    clause: "Annex 1, 1.1.1-2"
    title: Independent operation
    checks:
      independent_operation:
        title: Hull form and power for independent operation
        manual: >-
          Hull form and power keep the ship moving unaided in the ice of its class. If the design does not aim at that,
          the Certificate of Classification says so.

  - id: bow-form-advice
    clause: "Annex 1, 1.1.1-3"
    title: Bows of PC1 to PC5
    text: These classes should avoid vertical sides and bulbs, and keep to the angles of an icebreaking bow.
    treatment: definition
    see: [bow-form]

  - id: ramming-restriction
    clause: "Annex 1, 1.1.1-4"
    title: Vertical and bulbous bows of PC6 and PC7
    applies: { polar_class: [PC6, PC7], any: [{ bow_form: vertical }, { bulb: true }] }
    checks:
      ramming_restriction:
        title: Restriction on ramming
        manual: The Certificate of Classification bars intentional ramming.
    examples:
      - { given: { polar_class: PC6, bow_form: vertical }, checks: { ramming_restriction: manual } }
      - { given: { polar_class: PC6, bow_form: icebreaking }, checks: { ramming_restriction: not-applicable } }

  - id: icebreaker-notation
    clause: "Annex 1, 1.2.2-3"
    title: Icebreaker notation
    text: >-
      A polar class ship with the power and size to work aggressively in ice, and which meets the Annex's
      icebreaker clauses, gets the added notation Icebreaker (ICB).
    treatment: definition

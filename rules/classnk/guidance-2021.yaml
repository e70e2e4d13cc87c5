format: 1
base: false
topic: machinery/thrusters
for: thruster_impact
applies: { ice_class_ship: true, baltic_class: [IA Super, IA, IB, IC] }
clauses:
  - id: thruster-contact-area
    clause: "Guidance I8.6.5"
    title: Contact area on a thruster
    text: >-
      In T1c the area is the nozzle's thickness times the contact height. In T3a and T3b it is a circle, whose diameter
      is the pod's, or the nozzle's length when the nozzle is struck.
    values:
      guidance_area:
        title: Contact area by the Guidance
        symbol: A
        unit: m²
        internal: true
        where:
          H_ice:
            title: Contact height
            unit: m
            cases:
              - when: not given(ice_block_thickness) and use_fsicr_tables
                formula: baltic_design_ice_blocks(baltic_class)
                note: >-
                  The contact height H_ice is from Table 6-3 of the Finnish-Swedish regulations of 2021, in place of
                  ClassNK's Table I8.14. Those regulations themselves use the thinner block of their Table 6-17 here.
              - formula: block_thickness
          on_nozzle:
            title: The nozzle is struck
            cases:
              - { when: given(struck_part) or given(nozzle_length) == given(pod_diameter), formula: struck_part == "nozzle" }
              - formula: given(nozzle_length)
        cases:
          - { when: load_case == "T1c", formula: nozzle_thickness * H_ice }
          - { when: load_case == "T3b" and on_nozzle, formula: pi * nozzle_length^2 / 4 }
          - { when: 'one_of(load_case, "T3a", "T3b")', formula: pi * pod_diameter^2 / 4 }
          - not_applicable: the Guidance gives no area for this load case
    checks:
      contact_area:
        title: Contact area against the Guidance's
        unit: m²
        when: >-
          given(contact_area) and (load_case == "T1c" ? given(nozzle_thickness)
          : one_of(load_case, "T3a", "T3b") and (given(pod_diameter) or given(nozzle_length)))
        otherwise: the impact does not give both an area and the dimensions to compare it with
        actual: contact_area
        at_least: guidance_area
    examples:
      - given: { baltic_class: IA, load_case: T1c, nozzle_thickness: 0.3, ice_block_thickness: 1.2 }
        expect: { impact_area: 0.36, impact_radius: 0.338514 }
      - { given: { baltic_class: IA, load_case: T1c, nozzle_thickness: 0.3, use_fsicr_tables: true }, expect: { impact_area: 0.45 } }
      - { given: { baltic_class: IA, load_case: T3a, pod_diameter: 0.8, ice_block_thickness: 1 }, expect: { impact_radius: 0.4 } }
      - { given: { baltic_class: IA, load_case: T3b, struck_part: body, pod_diameter: 2 }, expect: { impact_area: 3.14159 } }
      - { given: { baltic_class: IA, load_case: T3b, struck_part: nozzle, nozzle_length: 1.2 }, expect: { impact_area: 1.13097 } }
      - { given: { baltic_class: IA, load_case: T3a, pod_diameter: 2, contact_area: 3 }, checks: { contact_area: fail } }
      - { given: { baltic_class: IA, load_case: T3b, pod_diameter: 2 }, expect: { impact_area: 3.14159 } }
      - { given: { baltic_class: IA, load_case: T3b, nozzle_length: 1.2 }, expect: { impact_area: 1.13097 } }
      - { given: { baltic_class: IA, load_case: T3b, pod_diameter: 2, nozzle_length: 1.2 }, expect: { impact_area: missing-input } }

format: 1
topic: machinery/propulsion
clauses:
  - id: propulsion-scope
    clause: "6.1"
    title: Scope
    text: >-
      Chapter 6 covers open and ducted propellers of either pitch type, and main thrusters, under the ice loads of a normal
      service life. It leaves out a stopped propeller dragged through ice, and ice that enters a turned thruster from the side.
    treatment: definition

  - id: propulsion-symbols
    clause: "6.2"
    title: Definitions
    text: The symbols and loads of chapter 6. The block that strikes a thruster is two thirds as thick as H_ice.
    treatment: definition

  - id: design-ice
    clause: "6.3"
    title: Design ice conditions
    text: All classes work in channels, and IA Super also in level ice and by ramming. The design block measures H_ice by 2 H_ice by 3 H_ice.
    values:
      propeller_ice_thickness:
        title: Thickness of the design ice block that enters the propeller
        symbol: H_ice
        unit: m
        formula: propeller_ice_blocks(ice_class)
    examples:
      - { given: { baltic_class: IA Super }, expect: { propeller_ice_thickness: 1.75 }, source: Table 6-3 }
      - { given: { baltic_class: IB }, expect: { propeller_ice_thickness: 1.2 }, source: Table 6-3 }

  - id: wetted-materials
    clause: "6.4.1"
    title: Materials exposed to sea water
    text: Wetted parts stretch 15% or more. Unless of bronze or austenitic steel, they absorb 20 J at −10 °C; nodular cast iron, 10 J.
    for: machinery_part
    values:
      impact_tested:
        title: The part needs a Charpy V test
        internal: true
        formula: >-
          exposed_to == "sea water" and not one_of(material, "bronze", "austenitic steel")
          or at_sea_temperature
    checks:
      elongation:
        title: Elongation, in per cent
        when: exposed_to == "sea water"
        otherwise: the part is not in sea water
        actual: elongation
        at_least: "15"
      impact_energy:
        title: Charpy V energy
        unit: J
        when: impact_tested
        otherwise: &untested neither 6.4.1 nor 6.4.2 asks for an impact test of this part
        actual: impact_energy
        at_least: "nodular_cast_iron ? 10 : 20"
      impact_test_temperature:
        title: Temperature of the Charpy V test
        unit: °C
        when: impact_tested
        otherwise: *untested
        actual: impact_test_temperature
        required: "-10"
        holds: impact_test_temperature <= -10
    examples:
      - given: { exposed_to: sea water, material: bronze, elongation: 14 }
        checks: { elongation: fail, impact_energy: not-applicable }
      - given: { exposed_to: sea water, material: steel, elongation: 15, impact_energy: 19, impact_test_temperature: 0 }
        checks: { elongation: pass, impact_energy: fail, impact_test_temperature: fail }
      - given: { exposed_to: sea water, material: other ductile, nodular_cast_iron: true, impact_energy: 10, impact_test_temperature: -10 }
        checks: { impact_energy: pass, impact_test_temperature: pass }

  - id: cold-materials
    clause: "6.4.2"
    title: Materials exposed to sea water temperature
    text: >-
      Shafts, bolts, pitch mechanisms and the like are ductile, with the impact energies of 6.4.1. Surface-hardened parts are
      exempt. Ferritic nodular cast iron may serve for anything but bolts.
    for: machinery_part
    values:
      at_sea_temperature:
        title: The part falls under 6.4.2
        internal: true
        cases:
          - { when: exposed_to == "cold air", formula: "false" }
          - when: exposed_to == "sea temperature" or given(bolt) and bolt or given(shafting) and shafting
            formula: not surface_hardened
          - { when: given(bolt) and given(shafting), formula: "false" }
          - formula: "false"
            assume: >-
              A part in sea water is taken to be a blade, a hub or a thruster body. Mark a bolt with bolt: true, and a shaft or
              a part of the pitch mechanism with shafting: true, because 6.4.2 applies to these too.
    checks:
      ductile_material:
        title: Ductile material
        when: at_sea_temperature
        otherwise: the part is surface-hardened, or is not one of those that 6.4.2 names
        holds: 'nodular_cast_iron ? ferritic and not bolt : material != "other"'
        reason: Use steel or another ductile material. Nodular cast iron must be ferritic, and is barred from bolts.
    examples:
      - given: { exposed_to: sea temperature, material: steel, impact_energy: 20 }
        checks: { ductile_material: pass, impact_energy: pass }
      - given: { exposed_to: sea temperature, nodular_cast_iron: true, ferritic: true, bolt: true }
        checks: { ductile_material: fail }
      - given: { exposed_to: sea temperature, surface_hardened: true }
        checks: { ductile_material: not-applicable, impact_energy: not-applicable }
      - given: { exposed_to: sea water, material: other ductile, nodular_cast_iron: true, ferritic: true, bolt: true }
        checks: { ductile_material: fail }
        source: The text names blade bolts, which stand in sea water
      - given: { exposed_to: sea water, material: austenitic steel, bolt: true, elongation: 20, impact_energy: 12 }
        checks: { elongation: pass, impact_energy: fail }
      - given: { exposed_to: sea water, material: austenitic steel, shafting: true, impact_energy: 19 }
        checks: { impact_energy: fail }
      - { given: { exposed_to: cold air, bolt: true }, checks: { ductile_material: not-applicable } }
      - given: { exposed_to: sea water, material: austenitic steel, bolt: false, shafting: false }
        checks: { ductile_material: not-applicable, impact_energy: not-applicable }

  - id: alternative-design
    clause: "6.7.1"
    title: Scope of the alternative design procedure
    text: >-
      A full design study that satisfies the Administration or the society may replace 6.5 and 6.6. It starts from the ice of
      6.3, covers fatigue and peak loads, and keeps to the pyramid strength principle.
    treatment: definition
    see: [propeller-loads]

  - id: alternative-loading
    clause: "6.7.2"
    title: Loading in the alternative procedure
    text: The study's hydrodynamic and ice loads rest on estimates that can be accepted.
    treatment: definition

  - id: alternative-levels
    clause: "6.7.3"
    title: Design levels in the alternative procedure
    text: >-
      The study shows a fair margin against yield in every part but the blade, a fair factor on cumulative fatigue, and no
      harmful torsional resonance from ice on the propeller.
    treatment: definition

format: 1
topic: machinery/propulsion
applies: { polar_rules_apply: true }
clauses:
  - id: machinery-application
    clause: "Sec 3, 1.1.1"
    title: Application
    text: >-
      Sec 3 binds POLAR CLASS ships and icebreakers. It covers conventional propulsion and steering, and the emergency
      and auxiliary systems that the ship's safety depends on.
    treatment: definition

  - id: propellers-covered
    clause: "Sec 3, 1.1.2"
    title: Propellers covered
    text: Stern propellers, open or ducted, of fixed or controllable pitch.
    treatment: definition

  - id: azimuth-propulsion-rules
    clause: "Sec 3, 1.1.3"
    title: Azimuth propulsion
    refers_to: NR584
    applies: { azimuth_propulsion: true }
    checks:
      azimuth_propulsors: { title: Azimuth propulsors, manual: The azimuth propulsion units meet NR584. }
    examples:
      - { given: { polar_class: PC5, azimuth_propulsion: true }, checks: { azimuth_propulsors: manual } }
      - { given: { polar_class: PC5 }, checks: { azimuth_propulsors: not-applicable } }

  - id: transverse-thrusters-pointer
    clause: "Sec 3, 1.1.4"
    title: Transverse thrusters
    text: Sec 3, 7.5.1 covers them.
    treatment: definition
    see: [thruster-grids]

  - id: machinery-documents
    clause: "Sec 3, 1.2.1"
    title: Drawings and particulars
    checks:
      machinery_documents:
        title: Machinery documents
        manual: >-
          The Society has the environmental conditions; the propulsion and steering drawings, with operating limits and
          load control; an account of how each system is sited, shielded from frost, ice and snow, and shown to work in
          them; and the calculations for Sec 3.
    examples:
      - { given: { polar_class: PC5 }, checks: { machinery_documents: manual } }
      - { given: { polar_category: C }, checks: { machinery_documents: not-applicable } }

  - id: alternative-machinery-design
    clause: "Sec 3, 1.3.1"
    title: Alternative design
    text: A full design study may be offered in place of these rules. The Society may ask for agreed tests to confirm it.
    treatment: definition

  - id: propeller-load-principle
    clause: "Sec 3, 3.1.1"
    title: Design principle
    text: >-
      The design loads are the largest expected once in the ship's life in normal service, which excludes dragging a
      stopped propeller through ice. They combine ice and water loads and serve for strength alone. They rest on the
      greatest backward and forward blade forces, F_b and F_f, which are never applied together.
    treatment: definition

  - id: propeller-ice-loads
    clause: "Sec 3, 3.2.1"
    title: Design ice loads on the propulsion system
    text: >-
      Tab 1 points into NR584, Sec 3: [2.1] for propeller and ice interaction, [2.2] for class factors, [2.3] for open
      and ducted propellers, [2.4] for blade failure, [2.5] for axial loads and [2.6] for torsion.
    refers_to: NR584, Sec 3, [2]
    checks:
      propulsion_ice_loads: { title: Propulsion ice loads, manual: The propulsion system is designed for the ice loads of NR584. }
    examples:
      - { given: { polar_class: PC5 }, checks: { propulsion_ice_loads: manual } }

  - id: propulsion-components
    clause: "Sec 3, 3.3.1"
    title: Design of the propulsion components
    text: >-
      Tab 2 points into NR584, Sec 3: [3.1] for principles, [3.2] for fatigue, [3.3] for blades, [3.4] for blade bolts
      and pitch control, [3.5] for the propeller's fit, and [3.6] for shafts, connections, gears, clutches, couplings,
      brakes and seals.
    refers_to: NR584, Sec 3, [3]
    checks:
      propulsion_components: { title: Propulsion components, manual: The propeller and the shaft line meet the design rules of NR584. }
    examples:
      - { given: { polar_class: PC5 }, checks: { propulsion_components: manual } }

  - id: bearings
    clause: "Sec 3, 3.3.2"
    title: Bearings
    text: >-
      The two aftmost bearings survive the blade failure load F_ex. Rolling bearings last 40,000 hours by ISO 281:2007.
      Thrust bearings and housings take the greatest response thrust, and the axial force from F_ex, with a safety
      factor of 1.0. Shafts turn at rated speed in every case but F_ex.
    refers_to: NR584, Sec 3, [2.4] and [2.5]
    checks:
      aft_bearings:
        title: Aft bearings
        manual: After a blade failure load on the aft stern tube bearing and the next one, the ship can still operate.
      rolling_bearing_life:
        title: Life of the rolling bearings
        unit: h
        when: given(bearing_life) or rolling_bearings
        otherwise: the shaft line has no rolling bearings
        actual: bearing_life
        at_least: 40000
      thrust_bearing_strength: { title: Safety factor of the thrust bearing, actual: thrust_bearing_safety_factor, at_least: 1.0 }
      pulling_propeller_hub:
        title: Hub of a pulling propeller
        applies: { pulling_propeller: true }
        manual: The bearing design takes special account of ice striking the hub.
    examples:
      - given: { polar_class: PC5, bearing_life: 40000, thrust_bearing_safety_factor: 1.0, pulling_propeller: true }
        checks: { rolling_bearing_life: pass, thrust_bearing_strength: pass, aft_bearings: manual, pulling_propeller_hub: manual }
      - given: { polar_class: PC5, rolling_bearings: true, bearing_life: 39000, thrust_bearing_safety_factor: 0.95 }
        checks: { rolling_bearing_life: fail, thrust_bearing_strength: fail, pulling_propeller_hub: not-applicable }
      - { given: { polar_class: PC5, rolling_bearings: false }, checks: { rolling_bearing_life: not-applicable } }
      - { given: { polar_class: PC5, rolling_bearings: true }, checks: { rolling_bearing_life: missing-input } }

format: 1
topic: machinery/steering
applies: { ice_class_ship: true }
clauses:
  - id: ice-class-rest
    clause: "8"
    title: The rest of Chapter 8
    topic: general
    text: Of Chapter 8, only 8.4.3 and 8.6.5(2) are held. It implements the Finnish-Swedish ice class rules.
    refers_to: ClassNK Rules Part I, Chapter 8
    checks:
      ice_class_machinery:
        title: Clauses of Chapter 8 that are not held
        manual: The ship meets the rest of Chapter 8, on hull, engine output and machinery.

  - id: ice-class-hull
    clause: "8.3"
    title: Hull structure of an ice class ship
    topic: hull
    refers_to: ClassNK Rules Part I, 8.3
    checks:
      # Listed members must not look checked when no held clause has read them.
      ice_class_scantlings:
        title: Plates and frames of an ice class ship
        when: given(plates) or given(frames) or given(primary_members)
        otherwise: the ship lists no plates or frames
        where:
          verified: { not_held: "ClassNK Rules Part I, 8.3", stand_in: ice_class_scantlings_verified }
        holds: verified
    examples:
      - { given: { baltic_class: IA, plates: [{ id: P1 }] }, checks: { ice_class_scantlings: not-held } }
      - given: { baltic_class: IA, plates: [{ id: P1 }], ice_class_scantlings_verified: true }
        checks: { ice_class_scantlings: pass }
      - { given: { baltic_class: IA, primary_members: [{ id: W1 }] }, checks: { ice_class_scantlings: not-held } }

  - id: rudder-speed
    clause: "8.4.3-1"
    title: Speed for rudder scantlings
    text: Rudder and steering gear follow the general rules, at a service speed no lower than that of Table I8.13.
    refers_to: ClassNK Rules Part C, Chapter 3, and Part D, Chapter 15
    values:
      rudder_design_speed:
        title: Speed for the scantlings of rudder and steering gear
        symbol: V
        unit: kn
        formula: max(service_speed, rudder_speeds(baltic_class))
    checks:
      rudder_scantlings:
        title: Rudder scantlings
        manual: Rudder post, stock, pintles and steering gear meet Parts C and D at the design speed.
    examples:
      - { given: { baltic_class: IA Super, service_speed: 15 }, expect: { rudder_design_speed: 20 } }
      - { given: { baltic_class: IA, service_speed: 15 }, expect: { rudder_design_speed: 18 } }
      - { given: { baltic_class: IB, service_speed: 15 }, expect: { rudder_design_speed: 16 } }
      - { given: { baltic_class: IC, service_speed: 12 }, expect: { rudder_design_speed: 14 } }
      - { given: { baltic_class: IC, service_speed: 15 }, expect: { rudder_design_speed: 15 } }
      - { given: { baltic_class: ID, service_speed: 12 }, until: "2021-1-1", expect: { rudder_design_speed: 14 } }
      - { given: { baltic_class: ID, service_speed: 12 }, since: "2021-1-1", expect: { rudder_design_speed: 12 } }

  - id: rudder-ice-belt
    clause: "8.4.3-2"
    title: Local scantlings of the rudder
    checks:
      rudder_ice_belt:
        title: Rudder plating and frames
        manual: The whole rudder counts as ice belt, under the midbody's ice pressure for plating and frames.
    examples:
      - { given: { baltic_class: IC }, checks: { rudder_ice_belt: manual } }
      - { given: { baltic_class: ID }, until: "2021-1-1", checks: { rudder_ice_belt: manual } }
      - { given: { baltic_class: ID }, since: "2021-1-1", checks: { rudder_ice_belt: not-applicable } }

  - id: ice-knife
    clause: "8.4.3-3"
    title: Protection of the rudder
    applies: { baltic_class: [IA Super, IA] }
    checks:
      ice_knife:
        title: Ice knife
        manual: >-
          An ice knife that reaches below the LIWL, or its equal, shields the stock and the rudder's top from intact ice.
          A flap rudder and its knife need special thought.
    examples:
      - { given: { baltic_class: IA }, checks: { ice_knife: manual } }
      - { given: { baltic_class: IB }, checks: { ice_knife: not-applicable } }

  - id: backing-into-ridges
    clause: "8.4.3-4"
    title: Backing into a ridge
    applies: { baltic_class: [IA Super, IA] }
    checks:
      steering_relief_valves: { title: Relief valves, manual: The steering hydraulics have relief valves. }
      steering_strength:
        title: Strength of the steering gear
        manual: Stock, coupling, horn and the like bear the load that would yield a stock of the required diameter.
      rudder_stoppers: { title: Rudder stoppers, manual: Rudder stoppers or a like device are fitted. }
    examples:
      - { given: { baltic_class: IA Super }, checks: { rudder_stoppers: manual } }
      - { given: { baltic_class: IC }, checks: { steering_relief_valves: not-applicable } }

format: 1
topic: hull/outfit
clauses:
  - id: stern
    clause: "4.8"
    title: Stern
    text: Propeller tips should clear the hull by the level ice thickness. Side propellers and azimuthing thrusters call for more strength aft.
    checks:
      propeller_clearance:
        title: Clearance between propeller and hull
        unit: m
        actual: propeller_clearance
        at_least: h_i
        unmet: manual
        reason: This clearance is a recommendation, to spare the blade tips. Confirm that a smaller one is accepted.
      azimuth_stern:
        title: Stern of a ship with azimuthing thrusters
        when: has_thrusters
        otherwise: the ship has no azimuthing main propulsion
        manual: The aft structure allows for the heavier ice loads that come with the thrusters' manoeuvrability.
      side_propeller_strengthening:
        title: Strengthening forward and aft of the side propellers
        unit: m
        when: given(side_propeller_strengthening)
        otherwise: no side_propeller_strengthening is given, so the manual item side_propellers covers it
        actual: side_propeller_strengthening
        at_least: "1.5"
      side_propellers:
        title: Hull at the side propellers
        when: propellers > 1
        otherwise: the ship has a single screw
        manual: >-
          From 1.5 m ahead of each side propeller to 1.5 m behind it, shell and framing are strengthened down to the tank top.
          Side shafts and stern tubes run in plated bossings, or on struts whose strength and attachment have been studied.
    errata:
      - printed: a clearance of h_0, with a pointer to 4.2.1
        used: h_i, the level ice thickness
        why: 4.2.1 defines only h_i and h, and h_i is the greater. The h_0 of 6.2 is the depth of the propeller shaft.
        affects: [propeller_clearance]
    examples:
      - given: { baltic_class: IA, propeller_clearance: 0.8, propellers: 1 }
        checks: { propeller_clearance: pass, side_propellers: not-applicable, azimuth_stern: not-applicable }
      - given: { baltic_class: IA, propeller_clearance: 0.5, propellers: 2, azimuth_propulsion: true }
        checks: { propeller_clearance: manual, side_propellers: manual, azimuth_stern: manual }
      - { given: { propellers: 2, side_propeller_strengthening: 1.5 }, checks: { side_propeller_strengthening: pass } }
      - { given: { propellers: 2, side_propeller_strengthening: 1.4 }, checks: { side_propeller_strengthening: fail } }

  - id: rudder
    clause: "5"
    title: Rudder and steering arrangements
    text: >-
      Rudder and steering gear follow the society's rules, at no less than the speed of the class. The whole rudder counts as
      ice belt under the midbody's pressure: list its plates and frames in the region "rudder".
    refers_to: the classification society's rules for rudders and steering gear
    values:
      rudder_design_speed:
        title: Speed for the design of rudder and steering gear
        symbol: V
        unit: kn
        formula: max(service_speed, rudder_speeds(ice_class))
    checks:
      rudder_scantlings:
        title: Rudder and steering gear
        applies: { rudder_steering: true }
        manual: >-
          Post, stock, pintles and steering engine meet the society's rules at the rudder design speed. The gear's parts bear
          the load that would yield a stock of the required diameter.
      rudder_ice_belt:
        title: Local scantlings of the rudder
        applies: { rudder_steering: true }
        when: not given(plates) or not given(frames) or not (any_of(plates, given(region) and region == "rudder") and any_of(frames, given(region) and region == "rudder"))
        otherwise: the rudder's plates and frames are listed and checked
        manual: The rudder's plating and frames meet chapter 4 as midbody ice belt. List them in the region "rudder" to have this computed.
      ice_knife:
        title: Ice knife
        applies: { rudder_steering: true, baltic_class: [IA Super, IA] }
        manual: >-
          An ice knife, reaching under the LIWL where it can, or its equal keeps unbroken ice off the stock and the rudder's top.
          A flap rudder and its knife have had special study.
      rudder_stoppers:
        title: Rudder stoppers
        applies: { rudder_steering: true, baltic_class: [IA Super, IA] }
        manual: Stoppers or the like take the load when ice forces the rudder over, going astern or in a ridge.
      steering_relief_valves:
        title: Relief valves of the steering gear
        applies: { rudder_steering: true }
        when: not given(hydraulic_steering) or hydraulic_steering
        otherwise: the steering gear is not hydraulic
        manual: The hydraulics that turn the rudder have pressure relief valves.
    examples:
      - { given: { baltic_class: IA Super, service_speed: 15 }, expect: { rudder_design_speed: 20 }, checks: { ice_knife: manual } }
      - { given: { baltic_class: IA, service_speed: 15 }, expect: { rudder_design_speed: 18 } }
      - { given: { baltic_class: IB, service_speed: 15 }, expect: { rudder_design_speed: 16 }, checks: { ice_knife: not-applicable } }
      - { given: { baltic_class: IC, service_speed: 12 }, expect: { rudder_design_speed: 14 } }
      - { given: { baltic_class: IC, service_speed: 15 }, expect: { rudder_design_speed: 15 } }
      - { given: { rudder_steering: true, hydraulic_steering: false }, checks: { rudder_ice_belt: manual, steering_relief_valves: not-applicable } }

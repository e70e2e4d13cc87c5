format: 1
applies: { polar_rules_apply: true }
topic: hull/outfit
clauses:
  - id: rudder-scantlings
    clause: "Sec 2, 10.1.1"
    title: Rudder scantlings
    text: >-
      The rudder and steering gear are sized to NR467 for the service speed or the speed of Tab 19, whichever is higher.
      In the strengthened zone, rudder plates and diaphragms are as thick as the stern's shell must be.
    refers_to: NR467, Pt B, Ch 12, Sec 1
    applies: { rudder_steering: true }
    values:
      rudder_design_speed:
        title: Design speed of the rudder
        symbol: V
        unit: kn
        cases:
          - { when: service_speed > rudder_speeds(polar_class), formula: service_speed }
          - formula: rudder_speeds(polar_class)
            note: With the speed of Tab 19, the coefficients r_1 and r_2 of NR467 are 1.0 for any rudder profile.
      in_stern_region:
        for: plate
        title: Is a strengthened plate of the stern region
        internal: true
        where:
          # The stern of a ship that runs astern may be named as a bow. The midbody beside it is no part of it.
          stern_as_bow: >-
            leads_astern and (located_area == "B"
            or one_of(located_area, "BIi", "BIl", "BIb") and not (given(stern_boundary) and x_from_aft > stern_boundary))
        formula: >-
          strengthened and (one_of(located_area, "Si", "Sl", "Sb") or stern_as_bow
          or (given(adjacent_area) and one_of(adjacent_area, "Si", "Sl", "Sb")))
      required_rudder_thickness:
        title: Required thickness of rudder plating and diaphragms
        symbol: t_R
        unit: mm
        cases:
          - when: count_of(plates, in_stern_region and (one_of(own_area, "Si", "B") or one_of(other_area, "Si", "B"))) == 0
            refer: The rudder's plating follows the stern's shell, but no plate of the stern icebelt is listed. Add one to plates.
          - formula: max_of(plates, required_thickness, in_stern_region)
    checks:
      rudder_plating:
        title: Rudder plating and diaphragms
        unit: mm
        when: known(rudder_plate_thickness)
        actual: rudder_plate_thickness
        at_least: required_rudder_thickness
      rudder_scantlings:
        title: Rudder and steering gear
        manual: The rudder post, stock, pintles and steering gear are sized to NR467 for the rudder's design speed.
    examples:
      - given: { polar_class: PC5, service_speed: 14 }
        expect: { rudder_design_speed: 21 }
        source: The text
      - given: { polar_class: PC7, service_speed: 19 }
        expect: { rudder_design_speed: 19 }
        source: The text
      - given:
          { polar_class: PC5, displacement: 13687, rudder_plate_thickness: 15,
            plates: [
              { id: P1, area: Si, spacing: 0.4, span: 2, framing_angle: 90, yield_stress: 355, protected: true },
              { id: P2, area: Sl, spacing: 0.4, span: 2, framing_angle: 90, yield_stress: 355, protected: true },
              { id: P3, area: BIi, spacing: 0.4, span: 2, framing_angle: 90, yield_stress: 355, protected: true } ] }
        expect: { required_rudder_thickness: 15.189 }
        checks: { rudder_plating: fail }
        source: Separate arithmetic
      - given:
          { polar_class: PC5, displacement: 13687, rudder_plate_thickness: 16,
            plates: [
              { id: P1, area: Si, spacing: 0.4, span: 2, framing_angle: 90, yield_stress: 355, protected: true },
              { id: P2, area: Sl, spacing: 0.4, span: 2, framing_angle: 90, yield_stress: 355, protected: true },
              { id: P3, area: BIi, spacing: 0.4, span: 2, framing_angle: 90, yield_stress: 355, protected: true } ] }
        checks: { rudder_plating: pass }
        source: The text
      - given: { polar_class: PC5, rudder_plate_thickness: 12, plates: [{ id: P2, area: Sl }] }
        checks: { rudder_plating: refer-to-society }
        source: The stern icebelt asks for more than the lower area

  - id: ice-knife
    clause: "Sec 2, 10.1.2"
    title: Ice knife
    applies: { rudder_steering: true }
    checks:
      ice_knife:
        title: Ice knife
        manual: An ice knife or its equal shields the rudder stock and the rudder's top edge.

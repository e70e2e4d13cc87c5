format: 1
topic: polar-code/navigation
applies: { polar_code_applies: true }
clauses:
  - id: nautical-information
    clause: "Sec 4, 3.8.1"
    title: Nautical information
    reference: Polar Code I-A, 9.3.1
    checks:
      ice_information: { title: Ice information, manual: The ship can receive and show up-to-date ice reports for its area. }
    examples:
      - { given: { polar_category: C }, checks: { ice_information: manual } }

  - id: navigation-equipment
    clause: "Sec 4, 3.8.2"
    title: Navigational equipment
    reference: Polar Code I-A, 9.3.2
    refers_to: SOLAS V/22.1.9.4
    checks:
      clear_view:
        title: View from the bridge
        manual: Whatever its size, the ship meets SOLAS V/22.1.9.4, and has a clear view astern as its bridge layout allows.
      echo_sounders:
        title: Echo sounders
        applies: { ice_classed: true }
        manual: There are two independent echo sounders, or one with two independent transducers.
      hull_sensors:
        title: Sensors below the hull
        applies: { ice_classed: true }
        manual: Any required sensor that stands out below the hull is guarded from ice.
      bridge_wings:
        title: Bridge wings
        applies: { polar_cat: [A, B] }
        manual: The bridge wings are closed in, or otherwise shelter the equipment and the people on them.
      antenna_de_icing:
        title: Antennas kept clear
        applies: { ice_accretion: true }
        manual: Ice cannot build up on the antennas that navigation and radio need.
      non_magnetic_heading:
        title: Heading
        manual: Two independent non-magnetic devices give the heading, each on both main and emergency power.
      gnss_compass:
        title: GNSS compass
        applies: { highest_latitude: { above: 80 } }
        manual: There is a GNSS compass or its equal, on both main and emergency power.
    examples:
      - given: { polar_class: PC7, ice_accretion: true, highest_latitude: 80.1 }
        checks:
          { clear_view: manual, echo_sounders: manual, hull_sensors: manual, bridge_wings: manual, antenna_de_icing: manual,
            non_magnetic_heading: manual, gnss_compass: manual }
      - given: { polar_category: C, baltic_class: IA, ice_accretion: false, highest_latitude: 80 }
        checks: { echo_sounders: manual, bridge_wings: not-applicable, antenna_de_icing: not-applicable, gnss_compass: not-applicable }
      - { given: { polar_category: C, other_ice_class: false }, checks: { echo_sounders: not-applicable, gnss_compass: missing-input } }

  - id: additional-navigation-equipment
    clause: "Sec 4, 3.8.3"
    title: Additional navigational equipment
    reference: Polar Code I-A, 9.3.3
    checks:
      ice_searchlights:
        title: Searchlights
        applies:
          any: [{ extended_darkness: true }, { extended_daylight: false }, { daylight_only: false }]
        manual: Two narrow-beam searchlights, turned from the bridge, cover all 360° between them, or ice can be seen by other means.
      stop_light:
        title: Red stop light
        applies: { icebreaker_escort: true }
        manual: >-
          A flashing red light, switched on by hand, shows astern when the ship has stopped. It carries two nautical
          miles, over the arcs that the collision regulations set for a stern light.
    errata:
      - printed: searchlights for a ship that does not operate in areas of 24-hour daylight
        used: searchlights unless the ship operates only in such areas
        why: A ship that sails in both polar day and darkness still has to see the ice at night.
        affects: [ice_searchlights]
    examples:
      - { given: { extended_darkness: true, extended_daylight: true, icebreaker_escort: true }, checks: { ice_searchlights: manual, stop_light: manual } }
      - { given: { extended_darkness: false, extended_daylight: true, daylight_only: false }, checks: { ice_searchlights: manual } }
      - { given: { extended_darkness: false, extended_daylight: false }, checks: { ice_searchlights: manual } }
      - given: { extended_darkness: false, extended_daylight: true, daylight_only: true, icebreaker_escort: false }
        checks: { ice_searchlights: not-applicable, stop_light: not-applicable }

  - id: ship-communication
    clause: "Sec 4, 3.9.1"
    title: Ship communication
    reference: Polar Code I-A, 10.3.1
    topic: polar-code/communication
    checks:
      ship_radio:
        title: Radio in the cold and at high latitude
        manual: The ship can reach other ships and the shore at the latitudes and temperatures that it will meet.
      gmdss_area_a4:
        title: GMDSS beyond 76°
        applies: { highest_latitude: { above: 76 } }
        manual: The GMDSS equipment covers sea areas A1 to A4 (see COMSAR/Circ.32).
      rescue_radio:
        title: Search and rescue radio
        manual: The ship has two-way voice or data links to the rescue coordination centres, and voice to aircraft on 121.5 and 123.1 MHz.
      telemedical_link: { title: Telemedical link, manual: The ship has two-way voice and data links to a telemedical service. }
      astern_sound_signal:
        title: Sound signal astern
        applies: { icebreaker: true }
        manual: A horn facing aft gives following ships the escort and emergency signals of the International Code of Signals.
    examples:
      - given: { icebreaker: true, highest_latitude: 77 }
        checks: { ship_radio: manual, gmdss_area_a4: manual, rescue_radio: manual, telemedical_link: manual, astern_sound_signal: manual }
      - { given: { highest_latitude: 76 }, checks: { gmdss_area_a4: not-applicable, astern_sound_signal: not-applicable } }

  - id: survival-craft-communication
    clause: "Sec 4, 3.9.2"
    title: Communication from survival craft and rescue boats
    reference: Polar Code I-A, 10.3.2
    topic: polar-code/communication
    checks:
      every_craft_equipped:
        title: Radio for every craft
        manual: There is mandatory radio equipment for all boats and survival craft launched at once, spare capacity included.
      boat_radio:
        title: Radio in lifeboats and rescue boats
        applies: { in_low_air_temperature: true }
        manual: Each boat carries a device to alert the shore, one to be located and one to talk on scene, such as an EPIRB, a SART and a VHF.
      raft_radio:
        title: Radio in other survival craft
        applies: { in_low_air_temperature: true }
        manual: Each other craft carries a device to be located and one to talk on scene, such as a SART and a VHF.
      battery_procedures:
        title: Battery life
        manual: Procedures in the PWOM, such as insulation or spare batteries, keep that equipment usable until the latest expected rescue.
      radio_endurance:
        title: Endurance of the radio equipment
        manual: >-
          At the PST, the equipment stays ready until the latest expected rescue, and then runs as long as its standard
          asks: A.810(19) and MSC.471(101) for an EPIRB, A.802(19) for a radar transponder, MSC.246(83) for an AIS-SART,
          MSC.149(77) for a VHF.
    examples:
      - given: { lowest_mdlt: -20 }
        checks: { every_craft_equipped: manual, boat_radio: manual, raft_radio: manual, battery_procedures: manual, radio_endurance: manual }
      - { given: { lowest_mdlt: -5 }, checks: { boat_radio: not-applicable, raft_radio: not-applicable, battery_procedures: manual } }

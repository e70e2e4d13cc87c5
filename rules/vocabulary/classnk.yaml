format: 1
inputs:
  ship:
    moulded_breadth:
      { title: "Moulded breadth, where it differs from that at the upper ice waterline", symbol: B, unit: m, range: [1, 100] }
    ten_degree_point: { title: "Where the upper ice waterline's angle falls to 10°, from the stem", unit: m, range: [0, 400] }
    zero_degree_point: { title: "Where the upper ice waterline's angle falls to 0°, from the stem", unit: m, range: [0, 450] }
    greatest_breadth_point:
      title: Greatest breadth at the upper ice waterline, from the aft perpendicular
      help: With a parallel midbody, its aft end.
      unit: m
      range: [0, 400]

    excused_from_ride_up: { title: The society accepts that the ship cannot ride up on ice, type: boolean, default: false }
    ride_up_gm:
      { title: Metacentric height when poised on the stem on ice, symbol: GM, unit: m, range: [-10, 30], sample: 0.6,
        depends_on: [polar_class unless later, displacement, draught, breadth, length, stem_angle] }
    ride_up_freeboard:
      { title: Least freeboard when poised on the stem on ice, unit: m, range: [-10, 40], sample: 1.5,
        depends_on: [polar_class unless later, displacement, draught, breadth, length, stem_angle] }
    pollutant_separation:
      title: Least distance of any pollutant from the outer shell
      help: Leave out the working liquids that PC6 and PC7 may carry in the double bottom.
      unit: m
      range: [0, 30]
      sample: 0.9
      follows:
        from: oil_tanks.shell_distance
        depends_on: []
        formula: min_of(oil_tanks, shell_distance, contents == "cargo oil")
        bound: true
        typed: at_most
        check: pollutant_listed
        reason: A cargo oil tank that is listed lies nearer to the shell than this.

    use_fsicr_tables:
      title: Take thruster impact data that is not given from the Finnish-Swedish tables
      help: They stand in for ClassNK's Tables I8.14 and I8.26 to I8.28, which are not included.
      type: boolean
      default: false
    ice_class_scantlings_verified:
      { title: Plates and frames were found to meet ClassNK's Chapter 8 by other means, type: boolean,
        depends_on: [baltic_hull_load, plates, frames, primary_members], if_stale: left out }

  plate, frame, primary_member:
    agreed_area_factor:
      title: Hull area factor agreed with the society
      help: For stern members of a ship that has azimuthing propulsion or works astern in ice.
      symbol: AF
      range: [0.1, 2]
      depends_on: [polar_class unless later, area]

  plate:
    structural_category:
      title: Structural member category
      help: >-
        As in ClassNK's Table 2.1.2-1. In the shell: A3 side, B1 bottom and keel, C1 sheer strake, C6 bilge strake of a
        ship under 150 m with a double bottom over its full breadth, C7 any other bilge strake.
      type: choice
      choices: [A1, A2, A3, B1, B2, B3, B4, B5, C1, C2, C3, C4, C5, C6, C7, C8, C9]
      words: { side: A3, bottom: B1, keel: B1, sheer strake: C1, bilge strake: C7 }
    in_cargo_region: { title: Lies in the cargo region, type: boolean }

  primary_member:
    flange_offset: { title: Centre of the flange from the web's mid-plane, symbol: b_w, unit: mm, range: [0, 750] }
    fixed_ends: { title: Number of fixed ends, symbol: j, type: integer, range: [0, 2] }
    end_brackets: { title: End brackets fitted, type: boolean }

  section:
    critical_plate_stress:
      title: Critical buckling stress of the deck plating and stiffener webs
      symbol: σ_c
      unit: N/mm²
      range: [5, 1000]
      sample: 280
      depends_on: [x_from_aft, yield_stress unless higher]
    critical_stiffener_stress:
      { title: Critical buckling stress of the deck stiffeners, symbol: σ_c, unit: N/mm², range: [5, 1000], sample: 300,
        depends_on: [x_from_aft, yield_stress unless higher] }
    critical_shear_stress:
      { title: Critical buckling stress in shear, symbol: τ_c, unit: N/mm², range: [5, 600], sample: 170,
        depends_on: [x_from_aft, yield_stress unless higher, shear_thickness unless higher] }

format: 1
subjects:
  thruster_impact: { list: thruster_impacts, title: Thruster ice impacts }
inputs:
  thruster_impact:
    load_case: { title: Load case, type: choice, choices: [T1a, T1b, T1c, T2a, T2b, T3a, T3b], sample: T1a }
    radius: { title: Radius of the part that is struck, symbol: R_c, unit: m, range: [0.02, 10], sample: 0.5 }
    contact_area: { title: Contact area of a part that is no hemisphere, symbol: A, unit: m², range: [0.001, 100] }
    speed:
      { title: Ship speed at contact, symbol: v_s, unit: m/s, range: [0.1, 20],
        depends_on: [baltic_class unless later], if_stale: left out }
    ice_block_mass:
      { title: Mass of the ice block, symbol: m_ice, unit: kg, range: [50, 200000],
        depends_on: [baltic_class unless later], if_stale: left out }
    ice_block_thickness:
      { title: Thickness of the ice block, symbol: H_ice, unit: m, range: [0.1, 6],
        depends_on: [baltic_class unless later], if_stale: left out }
    dynamic_factor:
      { title: Dynamic magnification factor, symbol: C_DMI, range: [0.5, 5],
        depends_on: [baltic_class unless later], if_stale: left out }
    struck_part: { title: Part that is struck, type: choice, choices: [body, nozzle, hub] }
    nozzle_thickness: { title: Nozzle thickness, symbol: H_nz, unit: m, range: [0.02, 3] }
    nozzle_length: { title: Nozzle length, symbol: L_nz, unit: m, range: [0.1, 10] }
    pod_diameter: { title: Diameter of the pod body, symbol: D_pod, unit: m, range: [0.1, 10] }

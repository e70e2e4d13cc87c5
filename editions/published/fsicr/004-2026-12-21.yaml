# A publication or correction of fsicr. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-21"
reason: Tables declare the units of their keys and named entries. No number moves.
base:
  - add: bow_first_ridges
    at: units
    new:
      consolidated layer: m
      H_r: m
      longitudinal speed: m/s
      transverse speed: m/s

  - add: ice_blocks
    at: units
    new:
      H_iced: m
      m_ice: kg

  - add: output_1985_factors
    at: units
    new:
      D: t
      P_0: kW

  - add: propulsion_factors
    at: units
    new:
      n: "1"

  - add: thruster_first_ridges
    at: units
    new:
      consolidated layer: m
      H_r: m
      longitudinal speed: m/s
      transverse speed: m/s

  - add: web_frame_factors
    at: units
    new:
      ratio: "1"

  - add: gamma_values
    at: units
    new:
      ratio: "1"

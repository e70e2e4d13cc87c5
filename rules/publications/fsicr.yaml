format: 1
restated: true
limits_in_text: true
headings:
  "1": General
  "2": Ice class draught
  "3": Engine output
  "4": Hull structural design
  "4.2": Ice load
  "4.3": Shell plating
  "4.4.2": Transverse frames
  "4.4.4": General on framing
  "4.6": Web frames
  "6": Propulsion machinery
  "6.4": Materials
  "6.6": Design
  "6.6.5": Azimuthing main propulsors
  "6.7": Alternative design procedure
  "7": Miscellaneous machinery requirements
labels:
  gamma_values: { ratio: m/k }
  harmonic_factors: { alpha_1: α_1, alpha_2: α_2 }
  output_1985_factors: { D: Δ }
  propulsion_factors: { n: propellers }
  web_frame_factors: { ratio: A_f / A_w, alpha: α, gamma: γ }
conditions:
  bulb: [the ship has a bulbous bow, the ship has no bulb]
  rudder_steering: [the ship is steered by a rudder, the ship has no rudder]
  air_starting: [the propulsion engines start on compressed air, the propulsion engines do not start on compressed air]
  hydraulic_steering: [the steering gear is hydraulic, the steering gear is not hydraulic]
  protected: [the shell has an effective coating, the shell has no effective coating]
  double_ended: [the ship is double-ended, the ship is not double-ended]
  pulling_propeller: [the propeller pulls, the propeller pushes]

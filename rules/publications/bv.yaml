format: 1
title: Ships Operating in Polar Waters and Icebreakers
restated: true
limits_in_text: true
headings:
  "Sec 1": { number: Section 1, title: General }
  "Sec 1, 1": General
  "Sec 1, 1.1": Application
  "Sec 1, 1.2": Additional requirement
  "Sec 1, 1.3": Ice waterlines
  "Sec 1, 1.4": Bow form
  "Sec 1, 1.5": Shallow water
  "Sec 1, 1.6": Output of propulsion machinery
  "Sec 1, 2": Additional class notations POLAR CLASS
  "Sec 1, 2.1": Scope
  "Sec 1, 3": Service notations Icebreaker
  "Sec 1, 3.1": Scope
  "Sec 1, 4": Additional service features POLAR CAT
  "Sec 1, 4.1": Scope
  "Sec 2": { number: Section 2, title: Structural requirements for Polar Class ships and icebreakers }
  "Sec 2, 1": General
  "Sec 2, 1.1": Hull areas
  "Sec 2, 1.2": Hull shape
  "Sec 2, 2": Materials and welding
  "Sec 2, 2.1": Material classes and grades
  "Sec 2, 2.2": Welding
  "Sec 2, 3": Corrosion/abrasion additions and steel renewal
  "Sec 2, 3.1": Corrosion/abrasion additions
  "Sec 2, 4": Design ice loads
  "Sec 2, 4.1": General
  "Sec 2, 4.2": Glancing impact load characteristics - Class factors
  "Sec 2, 4.3": Bow area
  "Sec 2, 4.4": Hull areas other than the bow area
  "Sec 2, 4.5": Pressure within the design load patch
  "Sec 2, 4.6": Hull area factor
  "Sec 2, 5": Longitudinal strength
  "Sec 2, 5.1": Application
  "Sec 2, 5.2": Hull girder ice loads
  "Sec 2, 5.3": Normal stress
  "Sec 2, 5.4": Shear stress
  "Sec 2, 5.5": Buckling
  "Sec 2, 6": Shell plating
  "Sec 2, 6.1": General
  "Sec 2, 6.2": Net thickness
  "Sec 2, 7": Framing scantlings
  "Sec 2, 7.1": General
  "Sec 2, 7.2": Actual net effective shear area of ordinary stiffeners
  "Sec 2, 7.3": Actual net effective plastic section modulus of ordinary stiffeners
  "Sec 2, 7.4": Structural stability
  "Sec 2, 7.5": Ordinary stiffeners in bottom structures and transverse ordinary stiffeners in side structures
  "Sec 2, 7.6": Longitudinal ordinary stiffeners in side structures
  "Sec 2, 7.7": Oblique ordinary stiffeners
  "Sec 2, 7.8": Web frames and load-carrying stringers
  "Sec 2, 7.9": Direct structural calculations
  "Sec 2, 8": Plated structures
  "Sec 2, 8.1": General
  "Sec 2, 9": Stem and stern arrangement
  "Sec 2, 9.1": Fore part
  "Sec 2, 9.2": Aft part
  "Sec 2, 10": Hull outfittings
  "Sec 2, 10.1": Rudders
  "Sec 3": { number: Section 3, title: Machinery requirements for Polar Class ships and icebreakers }
  "Sec 3, 1": General
  "Sec 3, 1.1": Application
  "Sec 3, 1.2": Drawings and particulars to be submitted
  "Sec 3, 1.3": Alternative design
  "Sec 3, 2": Materials
  "Sec 3, 2.1": Materials exposed to sea water
  "Sec 3, 2.2": Materials exposed to sea water temperature
  "Sec 3, 2.3": Material exposed to low air temperature
  "Sec 3, 3": Propulsion system
  "Sec 3, 3.1": Design principle
  "Sec 3, 3.2": Design ice loads
  "Sec 3, 3.3": Design of the propulsion system components
  "Sec 3, 4": Steering system
  "Sec 3, 4.1": Protection of the steering system
  "Sec 3, 4.2": Rudder actuator
  "Sec 3, 5": Prime movers
  "Sec 3, 5.1": Propulsion engines
  "Sec 3, 5.2": Starting arrangements
  "Sec 3, 5.3": Emergency power units
  "Sec 3, 6": Machinery fastening loading accelerations
  "Sec 3, 6.1": General
  "Sec 3, 6.2": Accelerations
  "Sec 3, 7": Other systems and equipment
  "Sec 3, 7.1": Auxiliary systems
  "Sec 3, 7.2": Sea inlets and cooling water systems
  "Sec 3, 7.3": Ballast tanks
  "Sec 3, 7.4": Ventilation system
  "Sec 3, 7.5": Transverse thrusters
  "Sec 4": { number: Section 4, title: Ships operating in polar waters (POLAR CAT) }
  "Sec 4, 1": General
  "Sec 4, 1.1": Application
  "Sec 4, 1.2": Definitions
  "Sec 4, 1.3": Documents to be submitted
  "Sec 4, 2": Operational assessment
  "Sec 4, 2.1": General
  "Sec 4, 2.2": Methodology
  "Sec 4, 3": Safety
  "Sec 4, 3.1": Polar Water Operational Manual (PWOM)
  "Sec 4, 3.2": Ship structure
  "Sec 4, 3.3": Stability
  "Sec 4, 3.4": Watertight and weathertight integrity
  "Sec 4, 3.5": Machinery installations
  "Sec 4, 3.6": Fire safety and protection
  "Sec 4, 3.7": Life-saving appliances
  "Sec 4, 3.8": Safety of navigation
  "Sec 4, 3.9": Communication
  "Sec 4, 4": Pollution prevention
  "Sec 4, 4.1": Pollution by oil
  "Sec 4, 4.2": Pollution by sewage
  "App 1": { number: Appendix 1, title: Polar Water Operational Manual (PWOM) }
  "App 1, 1": General
  "App 1, 1.1": Application
  "App 1, 1.2": Table of contents
labels:
  class_factors: { C_delta: "C_Δ, in t", C_F_brackish: "C_F, brackish water", C_F_sea: "C_F, open sea" }
  allowable_normal_stresses: { ratio: R_eH / R_m }
  allowable_shear_stresses: { ratio: R_eH / R_m }
  direct_calculation_stresses: { shear: Shear stress, von_mises: Von Mises stress }
logic_only:
  [governing-cases, design_pressure, patch_width, patch_height,
   beam-model-structure, beam-model-section, beam-model-stresses, beam-model-statics]
conditions:
  icebreaker: [the ship is an icebreaker, the ship is not an icebreaker]
  bulb: [the ship has a bulbous bow, the ship has no bulb]
  cold_di_notation: [the ship has the notation COLD DI, the ship does not have the notation COLD DI]
  rudder_steering: [the ship is steered by a rudder, the ship has no rudder]
  azimuth_propulsion: [the main propulsion is azimuthing or podded, the main propulsion is not azimuthing or podded]
  air_starting: [the propulsion engines start on compressed air, the propulsion engines do not start on compressed air]
  load_distributing_stringers: [load-distributing stringers are fitted, no load-distributing stringers are fitted]
  hydraulic_steering: [the steering gear is hydraulic, the steering gear is not hydraulic]
  protected: [the shell has an effective coating, the shell has no effective coating]
  double_ended: [the ship is double-ended, the ship is not double-ended]
  pulling_propeller: [the propeller pulls, the propeller pushes]
  grillage: [the member is part of a grillage, the member is not part of a grillage]
  end_brackets: [end brackets are fitted, no end brackets are fitted]
  controllable_pitch: [the propeller has a controllable pitch, the propeller has a fixed pitch]

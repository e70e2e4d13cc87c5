# The load cases of an azimuthing main propulsor, under a rulebook that checks its stresses.
format: 1
parts:
  thruster impact: { for: thruster_impact, strengthened_by: thruster_nominal_stress, checks: [thruster_nominal_stress], apart: true }
  thruster ridge load: { for: thruster_ridge, strengthened_by: thruster_nominal_stress, checks: [thruster_nominal_stress], apart: true }

hulls:
  - class: baltic_class
    named_by: load_case
    located_by: [load_case]
    areas:
      T1a: &impact { title: Thruster load case, parts: [thruster impact], only_if: { has_thrusters: true } }
      T1b: { <<: *impact }
      T1c: { <<: *impact, only_if: { has_thruster_nozzle: true } }
      T2a: { <<: *impact }
      T2b: { <<: *impact }
      T3a: { <<: *impact }
      T3b: { <<: *impact }
      T4a: { <<: *impact, parts: [thruster ridge load] }
      T4b: { <<: *impact, parts: [thruster ridge load] }
      T5a: { <<: *impact, parts: [thruster ridge load], only_if: { has_lateral_ridge_case: true } }
      T5b: { <<: *impact, parts: [thruster ridge load] }

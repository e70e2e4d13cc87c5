# A publication or correction of bv. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-21"
reason: Tables declare the units of their keys and named entries. No number moves.
base:
  - add: allowable_normal_stresses
    at: units
    new:
      ratio: "1"
      R_eH: N/mm²
      R_m: N/mm²

  - add: allowable_shear_stresses
    at: units
    new:
      ratio: "1"
      R_eH: N/mm²
      R_m: N/mm²

  - add: class_factors
    at: units
    new:
      C_delta: t

  - add: direct_calculation_stresses
    at: units
    new:
      R_eH: N/mm²

  - add: general_grades
    at: units
    new:
      t: mm

  - add: moment_distribution
    at: units
    new:
      r: "1"

  - add: peak_pressure_factors_longitudinals
    at: units
    new:
      r: "1"

  - add: peak_pressure_factors
    at: units
    new:
      s: m

  - add: shear_distribution
    at: units
    new:
      r: "1"

  - add: weather_grades
    at: units
    new:
      t: mm

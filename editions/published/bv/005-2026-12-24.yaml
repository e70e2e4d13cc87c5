# A publication or correction of bv. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-24"
reason: A member that crosses from the bulb into the bow intermediate icebelt now bears the bow's load too, as Sec 2, 4.1.3 asks.
base:
  - add: area-factor
    at: values/second_load/cases
    before: otherwise
    new:
      when: leaves_bulb
      formula: '"bow"'
      note: A member that crosses from the bulb into the icebelt takes the higher requirement of the bulb's load and the bow's.

  - add: area-factor
    at: values/leaves_bulb
    new:
      title: Runs from the bulb into an icebelt that takes the bow's load
      internal: true
      formula: given(adjacent_area) and (own_area == "BIi" or other_area == "BIi") and not crosses_patches and member_load == "bulb"

  - amend: governing-cases
    at: values/worst_load_thickness/cases/otherwise/formula
    old: 'max(net_thickness_for_load, crosses_patches ? with(net_thickness_for_load, member_load, "nonbow") : 0, takes_shallow_load ? with(net_thickness_for_load, member_load, "shallow") : 0, has_ahead_case ? if_applicable(with(net_thickness_for_load, going_ahead, true), 0) : 0)'
    new: 'max(net_thickness_for_load, crosses_patches ? with(net_thickness_for_load, member_load, "nonbow") : 0, leaves_bulb ? with(net_thickness_for_load, member_load, "bow") : 0, takes_shallow_load ? with(net_thickness_for_load, member_load, "shallow") : 0, has_ahead_case ? if_applicable(with(net_thickness_for_load, going_ahead, true), 0) : 0)'

  - amend: governing-cases
    at: values/worst_load_shear_area/cases/otherwise/formula
    old: 'max(shear_area_for_load, crosses_patches ? with(shear_area_for_load, member_load, "nonbow") : 0, takes_shallow_load ? with(shear_area_for_load, member_load, "shallow") : 0, has_ahead_case ? if_applicable(with(shear_area_for_load, going_ahead, true), 0) : 0)'
    new: 'max(shear_area_for_load, crosses_patches ? with(shear_area_for_load, member_load, "nonbow") : 0, leaves_bulb ? with(shear_area_for_load, member_load, "bow") : 0, takes_shallow_load ? with(shear_area_for_load, member_load, "shallow") : 0, has_ahead_case ? if_applicable(with(shear_area_for_load, going_ahead, true), 0) : 0)'

  - amend: governing-cases
    at: values/worst_load_modulus/cases/otherwise/formula
    old: 'max(modulus_for_load, crosses_patches ? with(modulus_for_load, member_load, "nonbow") : 0, takes_shallow_load ? with(modulus_for_load, member_load, "shallow") : 0, has_ahead_case ? if_applicable(with(modulus_for_load, going_ahead, true), 0) : 0)'
    new: 'max(modulus_for_load, crosses_patches ? with(modulus_for_load, member_load, "nonbow") : 0, leaves_bulb ? with(modulus_for_load, member_load, "bow") : 0, takes_shallow_load ? with(modulus_for_load, member_load, "shallow") : 0, has_ahead_case ? if_applicable(with(modulus_for_load, going_ahead, true), 0) : 0)'
examples:
  "area-factor": [{"for":"plate","given":{"polar_class":"PC5","area":"Mi"},"expect":{"area_factor":0.5},"source":"The text"},{"for":"plate","given":{"polar_class":"PC5","icebreaker":true,"area":"Si"},"expect":{"area_factor":0.8},"source":"The text"},{"for":"plate","given":{"polar_class":"PC5","area":"Mb"},"expect":{"area_factor":"not-applicable"},"source":"The text"},{"for":"plate","given":{"polar_class":"PC5","area":"Mb","shallow_water":true},"expect":{"area_factor":1},"source":"The text"},{"for":"plate","given":{"polar_class":"PC5","area":"Mb","adjacent_area":"Ml"},"expect":{"area_factor":0.3,"hull_area":"Ml"},"source":"The text"},{"for":"plate","given":{"polar_class":"PC5","area":"BIi","adjacent_area":"Mi"},"expect":{"area_factor":0.8,"hull_area":"BIi","second_load":"none"},"source":"The text"},{"for":"plate","given":{"polar_class":"PC5","area":"BIi","adjacent_area":"B"},"expect":{"area_factor":1,"hull_area":"B","member_load":"bow","second_load":"nonbow"},"source":"The text"},{"for":"plate","given":{"polar_class":"PC6","bulb":true,"on_bulb":true,"area":"B","adjacent_area":"BIi"},"expect":{"member_load":"bulb","second_load":"bow"},"source":"4.1.3 gives the bow's load to the bow intermediate icebelt of PC6"}]

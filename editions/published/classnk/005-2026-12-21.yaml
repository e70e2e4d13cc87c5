# A publication or correction of classnk. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-21"
reason: A double-ended ship, or one that lists stern stations, is now treated as working astern. It used to pass on the ordinary stern areas.
base:
  - amend: hull-areas
    at: values/own_area/cases/(icebreaking_astern)/when
    old: icebreaking_astern
    new: works_astern

  - add: hull-areas
    at: values/works_astern
    new:
      for: ship
      title: Works astern in ice
      internal: true
      cases:
        - when: double_ended
          formula: "true"
        - when: given(stern_stations) and not given(icebreaking_astern)
          formula: "true"
          assume: The ship lists stern_stations, so it is taken to work astern in ice.
        - formula: icebreaking_astern

  - delete: hull-areas
    at: checks/astern_areas/applies/icebreaking_astern
    old: true

  - add: hull-areas
    at: checks/astern_areas/applies/works_astern
    new: true

  - amend: area-factors
    at: values/strengthened/cases/(stern and icebreaking_astern and not given(agreed_area_factor))/when
    old: stern and icebreaking_astern and not given(agreed_area_factor)
    new: stern and works_astern and not given(agreed_area_factor)

  - amend: transverse-acceleration
    at: values/transverse_acceleration/where/F_aft/formula
    old: "icebreaking_astern ? 1.5 : 0.5"
    new: "works_astern ? 1.5 : 0.5"
amendments:
  - amend: 2017-1
    at: changes/11/old/when
    old: icebreaking_astern
    new: works_astern
  - amend: 2017-1
    at: changes/11/new/when
    old: icebreaking_astern
    new: works_astern
examples:
  "area-factors": [{"for":"plate","given":{"polar_class":"PC4","area":"Si"},"expect":{"area_factor":0.6,"strengthened":true}},{"for":"plate","given":{"polar_class":"PC4","area":"Si","icebreaker":true},"until":"2017-1","expect":{"area_factor":0.6}},{"for":"plate","given":{"polar_class":"PC4","area":"Si","icebreaker":true},"since":"2017-1","expect":{"area_factor":0.8}},{"for":"plate","given":{"polar_class":"PC4","area":"Mb"},"expect":{"area_factor":"not-applicable"}},{"for":"plate","given":{"polar_class":"PC4","area":"Mb","adjacent_area":"Ml"},"expect":{"area_factor":0.35,"hull_area":"Ml"}},{"for":"frame","given":{"polar_class":"PC4","area":"Ml","adjacent_area":"Mb"},"expect":{"area_factor":0.35,"hull_area":"Ml"}},{"for":"frame","given":{"polar_class":"PC7","area":"Sb","adjacent_area":"Mb"},"expect":{"area_factor":"not-applicable"}},{"for":"plate","given":{"polar_class":"PC7","area":"Mi","adjacent_area":"Si"},"expect":{"area_factor":0.45,"hull_area":"Mi"}},{"for":"plate","given":{"polar_class":"PC7","area":"Mi","adjacent_area":"Si","icebreaker":true},"since":"2017-1","expect":{"area_factor":0.8,"hull_area":"Si"}},{"for":"plate","given":{"polar_class":"PC5","area":"Si","azimuth_propulsion":true},"expect":{"area_factor":0.5,"strengthened":"refer-to-society"}},{"for":"plate","given":{"polar_class":"PC5","area":"Si","azimuth_propulsion":true,"agreed_area_factor":0.65},"expect":{"area_factor":0.65,"strengthened":true}},{"for":"plate","given":{"polar_class":"PC7","area":"Sb","icebreaking_astern":true},"expect":{"strengthened":"refer-to-society"}},{"for":"plate","given":{"polar_class":"PC7","area":"Si","double_ended":true},"expect":{"strengthened":"refer-to-society"}},{"for":"plate","given":{"polar_class":"PC7","area":"Si","stern_stations":[{"id":"A","x_from_aft":3}]},"expect":{"strengthened":"refer-to-society"}},{"for":"plate","given":{"polar_class":"PC7","area":"Mi","adjacent_area":"Si","icebreaker":true},"until":"2017-1","expect":{"area_factor":0.45,"hull_area":"Mi","other_area":"Si"}}]

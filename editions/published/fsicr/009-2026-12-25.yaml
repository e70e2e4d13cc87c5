# A publication or correction of fsicr. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-25"
reason: An existing ship also needs its output at both ice waterlines (3.2.4 with 3.2.2).
base:
  - add: new-ships
    at: values/both_waterlines_listed
    new:
      title: The waterlines include the UIWL and the LIWL
      for: ship
      internal: true
      where:
        deepest: max_of(waterlines, draught)
        shallowest: min_of(waterlines, draught)
        upper_covered: deepest > shallowest and not given(draught) or deepest >= draught - 0.01
        lower_covered: deepest > shallowest and not given(lower_ice_draught) or shallowest <= lower_ice_draught + 0.01
      formula: upper_covered and lower_covered

  - delete: new-ships
    at: checks/both_waterlines/where
    old:
      deepest: max_of(waterlines, draught)
      shallowest: min_of(waterlines, draught)
      upper_covered: deepest > shallowest and not given(draught) or deepest >= draught - 0.01
      lower_covered: deepest > shallowest and not given(lower_ice_draught) or shallowest <= lower_ice_draught + 0.01

  - amend: new-ships
    at: checks/both_waterlines/holds
    old: upper_covered and lower_covered
    new: both_waterlines_listed

  - add: twenty-years
    at: values/waterlines_decide_output
    new:
      title: The listed waterlines decide whether the output is enough
      internal: true
      cases:
        - when: engine_output < required_engine_output or both_waterlines_listed
          formula: "true"
        - refer: 3.2.2 asks for the output at the UIWL and at the LIWL. List both under waterlines

  - amend: twenty-years
    at: checks/twenty_year_output/when
    old: output_deadline_passed
    new: output_deadline_passed and waterlines_decide_output
examples:
  "twenty-years": [{"given":{"baltic_class":"IA","keel_date":"2003-03-01","delivery_date":"2004-11-30","assessment_date":"2024-01-01","engine_output":900,"propellers":1,"propeller_type":"controllable","propeller_diameter":3,"waterlines":[{"id":"UIWL","approved_channel_resistance":60}]},"expect":{"output_deadline_year":2024},"checks":{"twenty_year_output":"fail","engine_output":"fail"}},{"given":{"baltic_class":"IA","keel_date":"2003-03-01","delivery_date":"2004-11-30","assessment_date":"2023-12-31","engine_output":900,"propellers":1,"propeller_type":"controllable","propeller_diameter":3,"waterlines":[{"id":"UIWL","approved_channel_resistance":60}]},"checks":{"twenty_year_output":"not-applicable","engine_output":"not-held"}},{"given":{"baltic_class":"IA","keel_date":"2003-03-01","delivery_date":"2004-11-30","assessment_date":"2023-12-31","engine_output":1000,"propellers":1,"propeller_type":"controllable","propeller_diameter":3,"waterlines":[{"id":"UIWL","approved_channel_resistance":60}]},"checks":{"engine_output":"pass"}},{"given":{"baltic_class":"IA","keel_date":"2003-03-01","delivery_date":"2004-11-30","assessment_date":"2024-01-01","engine_output":1000,"propellers":1,"propeller_type":"controllable","propeller_diameter":3,"waterlines":[{"id":"UIWL","draught":7,"approved_channel_resistance":60}],"ship.draught":7,"lower_ice_draught":5},"checks":{"twenty_year_output":"refer-to-society"}},{"given":{"baltic_class":"IA","keel_date":"2003-03-01","delivery_date":"2004-11-30","assessment_date":"2024-01-01","engine_output":1000,"propellers":1,"propeller_type":"controllable","propeller_diameter":3,"waterlines":[{"id":"UIWL","draught":7,"approved_channel_resistance":60},{"id":"LIWL","draught":5,"approved_channel_resistance":60}]},"checks":{"twenty_year_output":"pass"}},{"given":{"baltic_class":"IA","keel_date":null,"delivery_date":"2004-11-30","assessment_date":"2024-01-01","engine_output":900,"propellers":1,"propeller_type":"controllable","propeller_diameter":3,"waterlines":[{"id":"UIWL","approved_channel_resistance":60}],"contract_date":"2002-01-01"},"checks":{"twenty_year_output":"missing-input"}},{"given":{"baltic_class":"IA","keel_date":"2003-03-01","delivery_date":null,"assessment_date":"2024-01-01","engine_output":900,"propellers":1,"propeller_type":"controllable","propeller_diameter":3,"waterlines":[{"id":"UIWL","approved_channel_resistance":60}]},"checks":{"twenty_year_output":"missing-input","engine_output":"missing-input"}},{"given":{"baltic_class":"IA","keel_date":"2003-09-01","delivery_date":"2004-11-30","assessment_date":"2024-01-01","engine_output":900,"propellers":1,"propeller_type":"controllable","propeller_diameter":3,"waterlines":[{"id":"UIWL","approved_channel_resistance":60}]},"checks":{"twenty_year_output":"not-applicable","engine_output":"fail"}}]

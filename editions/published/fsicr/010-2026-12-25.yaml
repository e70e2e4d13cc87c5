# A publication or correction of fsicr. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-25"
reason: A stated reach of the strengthening at the side propellers is checked against the 1.5 m of 4.8.
base:
  - add: stern
    at: checks/side_propeller_strengthening
    new:
      title: Strengthening forward and aft of the side propellers
      unit: m
      when: given(side_propeller_strengthening)
      otherwise: no side_propeller_strengthening is given, so the manual item side_propellers covers it
      actual: side_propeller_strengthening
      at_least: "1.5"
examples:
  "stern": [{"given":{"baltic_class":"IA","propeller_clearance":0.8,"propellers":1},"checks":{"propeller_clearance":"pass","side_propellers":"not-applicable","azimuth_stern":"not-applicable"}},{"given":{"baltic_class":"IA","propeller_clearance":0.5,"propellers":2,"azimuth_propulsion":true},"checks":{"propeller_clearance":"manual","side_propellers":"manual","azimuth_stern":"manual"}},{"given":{"propellers":2,"side_propeller_strengthening":1.5},"checks":{"side_propeller_strengthening":"pass"}},{"given":{"propellers":2,"side_propeller_strengthening":1.4},"checks":{"side_propeller_strengthening":"fail"}}]

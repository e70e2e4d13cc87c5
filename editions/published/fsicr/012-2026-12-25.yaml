# A publication or correction of fsicr. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-25"
reason: A longitudinal spans at least from one to the next of the web frames that are listed on its plate (4.1, NB1).
base:
  - add: span-and-spacing
    at: values/between_supports/where/listed
    new:
      unit: m
      cases:
        - when: given(web_frame_spacing) or not given(attached_plate) or not given(primary_members) or transverse
          formula: "0"
        - formula: if_applicable(min_of(primary_members, web_frame_spacing, given(web_frame_spacing), attached_plate), 0)

  - amend: span-and-spacing
    at: values/between_supports/formula
    old: max(webs, plate)
    new: max(webs, listed, plate)
examples:
  "span-and-spacing": [{"for":"frame","given":{"framing_angle":0,"span":1.5,"web_frame_spacing":2.1},"expect":{"total_span":2.1}},{"for":"frame","given":{"framing_angle":90,"span":1.5,"web_frame_spacing":2.1},"expect":{"total_span":1.5}},{"for":"frame","given":{"span":2,"attached_plate":"P","plates":[{"id":"P","span":2.4}]},"expect":{"total_span":2.4}},{"for":"frame","given":{"framing_angle":0,"span":2.1,"attached_plate":"P","plates":[{"id":"P"},{"id":"Q"}],"primary_members":[{"id":"W","role":"web frame","attached_plate":"P","web_frame_spacing":3.2},{"id":"X","role":"web frame","attached_plate":"Q","web_frame_spacing":2.6}]},"expect":{"total_span":3.2}},{"for":"primary_member","given":{"role":"stringer","span":1.8,"web_frame_spacing":2.4},"expect":{"total_span":2.4}},{"for":"primary_member","given":{"role":"web frame","span":1.8,"web_frame_spacing":2.4},"expect":{"total_span":1.8}}]

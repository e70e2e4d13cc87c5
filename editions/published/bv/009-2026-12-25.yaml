# A publication or correction of bv. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-25"
reason: Where the web frame spacing is not given, a single web frame's spacing or a stringer's span stands for it, as a listed assumption.
base:
  - delete: single-primary-members
    at: values/single_member_peak_factor/formula
    old: C_PS

  - add: single-primary-members
    at: values/single_member_peak_factor/cases
    new:
      - when: not given(web_frame_spacing) and given(role) and given(spacing) and given(span) and not given(panel)
        formula: 'with(C_PS, web_frame_spacing, role == "stringer" ? span : spacing)'
        assume: web_frame_spacing is not given, so it is taken as the spacing of a web frame, or the span of a stringer.
      - formula: C_PS
examples:
  "single-primary-members": [{"for":"primary_member","given":{"polar_class":"PC5","displacement":13687,"area":"Mi","grillage":false,"role":"stringer","span":1,"spacing":2},"expect":{"primary_peak_factor":1.16537},"source":"Separate arithmetic"},{"for":"primary_member","given":{"polar_class":"PC5","displacement":13687,"area":"Mi","grillage":false,"web_frame_spacing":1},"expect":{"primary_peak_factor":1.16537},"source":"Separate arithmetic"}]

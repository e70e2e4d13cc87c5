# A publication or correction of fsicr. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-25"
reason: A span runs from support to support (4.1, NB1), so brackets do not shorten it, and no rudder frame lies outside the ice belt (chapter 5).
base:
  - amend: frame-stability
    at: checks/tripping_supports/where/in_extent
    old: baltic_class == "IA Super" or load_region == "bow" or baltic_class == "IA" and load_region == "midbody" or span > 4
    new: baltic_class == "IA Super" or load_region == "bow" or baltic_class == "IA" and load_region == "midbody" or total_span > 4

  - amend: frame-stability
    at: checks/tripping_supports/actual
    old: "not given(tripping_support_spacing) and span <= 1.3 ? span : min(tripping_support_spacing, span)"
    new: "not given(tripping_support_spacing) and total_span <= 1.3 ? total_span : min(tripping_support_spacing, total_span)"

  - amend: transverse-frames
    at: values/barely_in_zone/formula
    old: given(span_in_ice_zone) and transverse and span_in_ice_zone < 0.15 * span
    new: given(span_in_ice_zone) and transverse and span_in_ice_zone < 0.15 * span and hull_area != "rudder"

  - amend: transverse-frames
    at: values/Z_transverse/where/m_t
    old: 7 * m_0 / (7 - 5 * h / span)
    new: 7 * m_0 / (7 - 5 * h / total_span)

  - amend: transverse-frames
    at: values/Z_transverse/cases/(span < h)/when
    old: span < h
    new: total_span < h

  - amend: transverse-frames
    at: values/Z_transverse/cases/otherwise/formula
    old: p * spacing * h * span / (m_t * sigma_y) * 10^6
    new: p * spacing * h * total_span / (m_t * sigma_y) * 10^6

  - amend: longitudinal-frames
    at: values/Z_longitudinal/formula
    old: f_4 * p * h * span^2 / (m * sigma_y) * 10^6
    new: f_4 * p * h * total_span^2 / (m * sigma_y) * 10^6

  - amend: longitudinal-frames
    at: values/A_longitudinal/formula
    old: sqrt(3) * f_4 * f_5 * p * h * span / (2 * sigma_y) * 10^4
    new: sqrt(3) * f_4 * f_5 * p * h * total_span / (2 * sigma_y) * 10^4

  - delete: span-and-spacing
    at: treatment
    old: definition

  - add: span-and-spacing
    at: values
    new:
      total_span:
        title: Span from support to support
        symbol: l
        unit: m
        for: [frame, primary_member]
        internal: true
        cases:
          - when: between_supports > span
            formula: between_supports
            note: Brackets do not shorten a span (4.1, NB1). The web_frame_spacing, or the span of the attached plate, is longer than the member's own span, and is used in its place.
          - formula: span
      between_supports:
        title: Distance between the supports, as the rest of the structure gives it
        unit: m
        for: frame
        internal: true
        where:
          webs:
            unit: m
            formula: "given(web_frame_spacing) and not transverse ? web_frame_spacing : 0"
          plate:
            unit: m
            formula: "given(attached_plate.span) ? attached_plate.span : 0"
        formula: max(webs, plate)

  - amend: frame-load-length
    at: values/patch_width/formula
    old: "transverse ? spacing : span"
    new: "transverse ? spacing : total_span"

  - amend: primary-load-length
    at: values/patch_width/formula
    old: 'role == "stringer" ? span : 2 * web_frame_spacing'
    new: 'role == "stringer" ? total_span : 2 * web_frame_spacing'

  - add: stringers
    at: values/between_supports
    new:
      title: Distance between the supports, as the rest of the structure gives it
      unit: m
      internal: true
      formula: 'given(web_frame_spacing) and role == "stringer" ? web_frame_spacing : 0'

  - amend: stringers-within
    at: values/Z_within/formula
    old: f_6 * f_7 * line_load * span^2 / (m * sigma_y) * 10^6
    new: f_6 * f_7 * line_load * total_span^2 / (m * sigma_y) * 10^6

  - amend: stringers-within
    at: values/A_within/formula
    old: sqrt(3) * f_6 * f_7 * f_8 * line_load * span / (2 * sigma_y) * 10^4
    new: sqrt(3) * f_6 * f_7 * f_8 * line_load * total_span / (2 * sigma_y) * 10^4

  - amend: stringers-outside
    at: values/Z_outside/formula
    old: f_9 * f_10 * line_load * span^2 / (m * sigma_y) * belt_share * 10^6
    new: f_9 * f_10 * line_load * total_span^2 / (m * sigma_y) * belt_share * 10^6

  - amend: stringers-outside
    at: values/A_outside/formula
    old: sqrt(3) * f_9 * f_10 * f_11 * line_load * span / (2 * sigma_y) * belt_share * 10^4
    new: sqrt(3) * f_9 * f_10 * f_11 * line_load * total_span / (2 * sigma_y) * belt_share * 10^4
examples:
  "transverse-frames": [{"from":"baltic-panel","given":{"spacing":0.7,"span":3,"yield_stress":235,"end_condition":"continuous","span_in_ice_zone":0.45},"expect":{"required_section_modulus":542.518,"required_shear_area":11.5362}},{"given":{"end_condition":"both fixed"},"expect":{"m_0":7}},{"given":{"end_condition":"one fixed"},"expect":{"m_0":6}},{"given":{"baltic_class":"IA Super","span":0.25},"expect":{"Z_transverse":"refer-to-society"}},{"given":{"region":"bow","framing_angle":90,"span":3,"span_in_ice_zone":0.4},"checks":{"frame_modulus":"not-applicable","frame_shear_area":"not-applicable"}},{"given":{"region":"rudder","framing_angle":90,"span":3,"span_in_ice_zone":0.4},"expect":{"barely_in_zone":false}}]
  "span-and-spacing": [{"for":"frame","given":{"framing_angle":0,"span":1.5,"web_frame_spacing":2.1},"expect":{"total_span":2.1}},{"for":"frame","given":{"framing_angle":90,"span":1.5,"web_frame_spacing":2.1},"expect":{"total_span":1.5}},{"for":"frame","given":{"span":2,"attached_plate":"P","plates":[{"id":"P","span":2.4}]},"expect":{"total_span":2.4}},{"for":"primary_member","given":{"role":"stringer","span":1.8,"web_frame_spacing":2.4},"expect":{"total_span":2.4}},{"for":"primary_member","given":{"role":"web frame","span":1.8,"web_frame_spacing":2.4},"expect":{"total_span":1.8}}]

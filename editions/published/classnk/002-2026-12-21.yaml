# A publication or correction of classnk. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-21"
reason: Tables declare the units of their keys and named entries. No number moves.
base:
  - add: class_factors
    at: units
    new:
      CF_DIS: kt

  - add: inboard_grades
    at: units
    new:
      t: mm

  - add: submerged_grades
    at: units
    new:
      t: mm

  - add: weather_grades
    at: units
    new:
      t: mm
examples:
  "bow-maxima": [{"from":"icebreaking-bow","given":{"fp_offset":0,"stations":[{"id":"S1","x_from_stem":4,"waterline_angle":36,"normal_frame_angle":60},{"id":"S2","x_from_stem":20,"waterline_angle":28,"normal_frame_angle":25}]},"expect":{"bow_force":8968.34,"bow_line_load":3341.07,"bow_pressure":4571.02},"checks":{"bow_stations":"manual"},"source":"separate arithmetic"}]
  "plating": [{"from":"midbody-panel","given":{"thickness":17},"expect":{"required_net_thickness":13.1979,"required_thickness":"not-held"},"checks":{"shell_thickness":"not-held"},"source":"separate arithmetic"},{"from":"midbody-panel","given":{"thickness":13},"checks":{"shell_thickness":"fail"},"source":"13 is below the net 13.1979"},{"from":"midbody-panel","given":{"thickness":17,"corrosion_addition":4},"expect":{"required_thickness":17.1979},"checks":{"shell_thickness":"fail"}},{"from":"midbody-panel","given":{"thickness":17,"corrosion_addition":3},"checks":{"shell_thickness":"pass"}},{"from":"midbody-panel","given":{"span":0.6,"thickness":17},"expect":{"required_net_thickness":12.2603}},{"from":"midbody-panel","given":{"framing_angle":20,"thickness":17},"expect":{"required_net_thickness":17.2956}},{"from":"midbody-panel","given":{"spacing":0.9,"framing_angle":0,"thickness":17},"expect":{"required_net_thickness":31.5055}},{"from":"midbody-panel","given":{"framing_angle":35,"thickness":17},"expect":{"required_net_thickness":16.0663}},{"from":"midbody-panel","given":{"spacing":2,"span":0.5,"thickness":17},"expect":{"required_net_thickness":"refer-to-society"}},{"from":"midbody-panel","given":{"area":"Mb","thickness":17},"expect":{"required_thickness":"not-applicable"},"checks":{"shell_thickness":"not-applicable"}},{"from":["icebreaking-bow","midbody-panel"],"given":{"area":"B","thickness":17,"adjacent_area":"BIi","fp_offset":0,"stations":[{"id":"S1","x_from_stem":4,"waterline_angle":6,"normal_frame_angle":45}]},"expect":{"area_factor":1,"required_net_thickness":18.6647},"source":"separate arithmetic; the patch aft of this slender bow governs, at the bow's factor"}]
  "oblique-frames": [{"from":["midbody-panel","tee-frame"],"given":{"framing_angle":60,"corrosion_addition":2,"plate_corrosion_addition":3,"web_frame_spacing":2},"expect":{"oblique_shear_area":19.4017,"oblique_modulus":421.292},"source":"separate arithmetic"}]

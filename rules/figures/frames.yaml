format: 1
sketches:
  - title: Governing frames
    for: frame
    by: hull_area
    shape: profile
    web: [web_height, web_thickness]
    flange: [flange_width, flange_thickness]
    plate: plate_thickness
    angle: web_angle

# How a yard writes its schedule. These fields say how other fields are read, and no clause uses them.
format: 1
subjects:
  frame_spacing: { list: frame_spacings, title: Frame table }
inputs:
  ship:
    profile_depths:
      title: First figure of a built-up profile
      help: In T 400x15+120x20, 400 is the web alone, or the overall depth with the flange.
      type: choice
      choices: [web, overall]
      words: { web alone: web, web height: web, overall depth: overall, overall depths: overall }
    frame_zero: { title: "Position of frame 0, forward of the aft end", unit: m, range: [-30, 520] }

  frame_spacing:
    from: { title: From frame, type: integer, range: [-1000, 2000] }
    to: { title: To frame, type: integer, range: [-1000, 2000] }
    spacing: { title: Frame spacing, unit: m, range: [0.1, 8] }

scales:
  - words: ["#", Fr, Frame]
    table: frame_spacings
    origin: frame_zero
    offset_unit: mm
    forwards: [x_from_aft, stern_boundary, parallel_side_aft_end, bow_point_1_x, bow_point_2_x]
    length: length
    backwards: [x_from_stem, bow_boundary, bow_intermediate_boundary, stem_foot, ten_degree_point, zero_degree_point]
    assume: Frame numbers count forward by frame_spacings, from frame 0 at frame_zero forward of the aft end

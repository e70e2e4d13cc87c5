# What a ship file's hull_form supplies for the input checks. Nobody types these.
format: 1
inputs:
  ship:
    measured_draught: { title: Draught at which the hull form was measured, unit: m }
    measured_lower_ice_draught: { title: Lower draught at which the hull form was measured, unit: m }
    measured_waterline_length: { title: Length of the waterline on the hull form, unit: m }
    measured_breadth: { title: Breadth on the hull form, unit: m }
    measured_displacement: { title: Displacement of the hull form, unit: t }
    measured_waterplane_area: { title: Waterplane area of the hull form, unit: m² }
    measured_stem_angle: { title: Stem angle on the hull form, unit: deg }
    measured_stem_waterline_angle: { title: Waterline angle at the stem on the hull form, unit: deg }
    measured_bulb: { title: The hull form has a bulb, type: boolean }
    measured_bow_exponent: { title: Bow shape exponent of the hull form }
    measured_bow_length: { title: Bow length of the hull form, unit: m }
    measured_stem_foot: { title: Foot of the stem on the hull form, unit: m }
    measured_ten_degree_point: { title: Point of 10° on the hull form, unit: m }
    measured_zero_degree_point: { title: Point of 0° on the hull form, unit: m }
    measured_greatest_breadth_point: { title: Point of greatest breadth on the hull form, unit: m }
    measured_parallel_side_aft_end: { title: Aft end of the parallel side on the hull form, unit: m }

  station, stern_station, waterline:
    measured_waterline_angle: { title: Waterline angle on the hull form, unit: deg }

  station, stern_station:
    measured_normal_frame_angle: { title: Normal frame angle on the hull form, unit: deg }
    measured_frame_angle: { title: Frame angle on the hull form, unit: deg }

  waterline:
    measured_bow_length: { title: Length of the bow on the hull form, unit: m }
    measured_parallel_length: { title: Length of the parallel midbody on the hull form, unit: m }
    measured_bow_waterline_area: { title: Waterplane area of the bow on the hull form, unit: m² }
    measured_stem_angle: { title: Rake of the stem on the hull form, unit: deg }
    measured_buttock_angle: { title: Rake of the bow at B/4 on the hull form, unit: deg }

  plate, frame, primary_member:
    measured_shell_inclination: { title: Inclination of the shell on the hull form, unit: deg }
    measured_shell_waterline_angle: { title: Angle of the shell to the centreline on the hull form, unit: deg }
    measured_aft_of_stem: { title: "Distance aft of the stem, at this height", unit: m }
    measured_aft_of_forefoot: { title: Distance aft of where the bow profile leaves the keel line, unit: m }
    measured_aft_of_entrance: { title: "Distance aft of the start of the parallel side, at this height", unit: m }
    measured_aft_of_parallel_side: { title: "Distance aft of the end of the parallel side, at this height", unit: m }
    measured_off_hull: { title: The position lies off the hull form, type: boolean }

# Dependencies that several inputs share. A name here may stand in any `depends_on`.
# "unless later" means further down the input's list of choices, which for these classes is a lower class.
format: 1
dependency_groups:
  polar_hull_load:
    [polar_class unless later, icebreaker, displacement unless lower, length, bow_form, bulb, stem_angle, stations, water,
     icebreaking_astern, double_ended, stern_stations, azimuth_propulsion, shallow_water, shallow_water_speed unless lower,
     fore_draught, bow_boundary, bow_intermediate_boundary, stern_boundary]
  baltic_hull_load: [baltic_class unless later, displacement unless lower, engine_output unless lower]
  baltic_zones:
    [baltic_class unless later, ship.draught unless lower, lower_ice_draught unless higher, service_speed unless lower,
     region, height_above_base, x_from_aft]

  member_place: [area, adjacent_area, region, x_from_aft, height_above_base, on_bulb, on_transom]
  member_web: [profile, overall_depth, web_height, web_thickness, web_angle]
  member_profile: [member_web, flange_width, flange_thickness]
  member_model:
    [member_place, member_profile, role, grillage, span, spacing, web_frame_spacing, fixed_ends, end_brackets,
     penetrating_frame_height unless lower, plate_thickness unless higher, corrosion_addition unless lower,
     plate_corrosion_addition unless lower, protected, panel, position_in_panel, start_support, end_support, panels,
     primary_members.overall_depth, primary_members.web_height, primary_members.web_thickness,
     primary_members.flange_width, primary_members.flange_thickness]
  frame_depths: [frames.profile, frames.overall_depth, frames.web_height, frames.flange_thickness]

  # Only the frames that run along the ship are part of the hull girder.
  longitudinal_frames:
    inputs:
      [frames.profile, frames.overall_depth unless higher, frames.web_height unless higher, frames.web_thickness unless higher,
       frames.flange_width unless higher, frames.flange_thickness unless higher, frames.spacing unless lower]
    below: { framing_angle: 70 }
  girder_section: [x_from_aft, plates.thickness unless higher, longitudinal_frames]

  machinery_class: [polar_class unless later, machinery_polar_class unless later, icebreaker]
  propeller_size:
    [propeller_diameter, ship.propeller_diameter, propeller_type, ship.propeller_type, ducted, blades, expanded_area_ratio,
     hub_diameter, pitch, nominal_speed]
  blade_section: [root_chord, root_thickness, root_radius, chord_07, leading_chord_08, trailing_chord_08]
  # A lower class takes the ice loads of IA when its propeller lies near the surface.
  propeller_load:
    [baltic_class unless later, propeller_size, propeller_draught unless higher, ship.propeller_draught unless higher,
     propeller_top_height unless lower, ship.propeller_top_height unless lower]
  propeller_load_cycles: [propeller_load, position, icebreaking_astern, double_ended, azimuth_propulsion, ship.azimuth_propulsion]
  blade_failure: [propeller_size, blade_section, yield_stress unless lower, tensile_strength unless lower]
  shaft_dynamics: [drive, direct_two_stroke, blades, nominal_speed, engine_side_inertia, total_inertia]
  torsional_response: [propeller_load, shaft_dynamics, nominal_torque, bollard_speed, bollard_pitch]
  thruster_load:
    [baltic_class unless later, load_case, thruster_position, speed, icebreaking_astern, double_ended, pulling_propeller,
     propeller_draught unless higher, propeller_top_height unless lower, thruster_impacts, thruster_ridges]

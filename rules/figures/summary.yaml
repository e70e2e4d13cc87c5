# The first two pages of the calculation report, and its gauging sheet. A name that a rulebook lacks is left out.
format: 1
particulars:
  [polar_class, baltic_class, rs_class, icebreaker, length, rule_length, length_pp, breadth, draught, lower_ice_draught,
   displacement, engine_output, service_speed]

design_loads:
  [bow_force, bow_line_load, bow_pressure, bow_average_pressure, bow_patch_width, bow_patch_height, nonbow_force,
   nonbow_line_load, nonbow_average_pressure, nonbow_patch_width, nonbow_patch_height, shallow_force, vertical_ice_force,
   required_engine_output]

scantlings:
  patch: [patch_width, patch_height]
  pressure: design_pressure
  spacing: spacing
  span: span
  grade: { input: grade, check: steel_grade }
  # Without a hull form, the areas are found along the upper ice waterline, and those below take the same lengths.
  waterline: { length: [length, rule_length], height: draught }
  below: { BIl: BIi, BIb: BIi, Ml: Mi, Mb: Mi, Sl: Si, Sb: Si }
  members:
    plate:
      title: Plate
      size: [thickness]
      checks: { shell_thickness: t }
    frame:
      title: Frame
      size: &profile [profile, overall_depth, web_height, web_thickness, flange_width, flange_thickness]
      checks: { frame_modulus: Z, frame_shear_area: A }
    primary_member:
      title: Primary member
      each: role
      size: *profile
      checks:
        { direct_von_mises_stress: σ, direct_shear_stress: τ, stringer_modulus: Z, stringer_shear_area: A,
          web_frame_modulus: Z, web_frame_shear_area: A }

gauging:
  margin: renewal_margin
  members:
    plate:
      part: shell plate
      thickness: thickness
      addition: [shell_addition, t_c]
      required: required_thickness
    frame:
      part: web
      thickness: web_thickness
      net: [t_w, t_wn]
      thins_with: [flange_thickness]
      keeps: [web_height, flange_width]
      checks: [frame_shear_area, frame_modulus, web_thickness, web_slenderness, stiffened_web_thickness, flange_outstand]
    primary_member:
      part: web
      thickness: web_thickness
      net: [t_w, t_wn]

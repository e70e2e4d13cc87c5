# The ladders that `icerules highest` climbs, each with its highest class first.
format: 1
ladders:
  polar_class:
    order: [PC1, PC2, PC3, PC4, PC5, PC6, PC7]
    tied:
      polar_category: [A, A, A, A, A, B, B]
      machinery_polar_class: [PC1, PC2, PC3, PC4, PC5, PC6, PC7]
    limited_by: [machinery_polar_class]
    review: [corrosion_addition, plate_corrosion_addition, agreed_area_factor, shear_stress, von_mises_stress]

  baltic_class:
    order: [IA Super, IA, IB, IC, ID]
    void_above: [ice_class_scantlings_verified, direct_analysis_accepted, approved_channel_resistance, ice_shear_force]
    review:
      [ice_block_mass, ice_block_thickness, speed, nominal_stress, peak_stress, blade_fe_stress, forward_principal_stress,
       backward_principal_stress, analysed_spindle_torque, simulated_torque, first_order_response, second_order_response,
       boss_extreme_stress, boss_fatigue_stress, mechanism_extreme_stress, mechanism_fatigue_stress, shaft_extreme_stress,
       shaft_fatigue_stress]

  rs_class:
    order: [Arc9, Arc8, Arc7, Arc6, Arc5, Arc4, Ice3, Ice2, Ice1]
    void_above: [stem_class_factor, stem_ice_pressure, stem_load_height, tabulated_wear, recommended_hull_form]

# The ships over which `diff --consequences` tries a change to the Russian Register's rules. They are invented, and so
# are the figures that stand in for texts that are not included.
format: 1
spaces:
  rs:
    title: Ships with an RS ice class
    rows: rs_class
    along: displacement
    subjects:
      ship:
        vary:
          rs_class: all
          displacement: [3000, 10000, 25000, 60000, 150000]
          bow_form: [icebreaking, vertical]
          bulb: all
        when: not bulb or bow_form == "vertical"
        given:
          length: = 5.4 * displacement^(1 / 3)
          fp_offset: 0
          recommended_hull_form: = bow_form == "icebreaking"
          stem_waterline_angle: 28
          stringer_spacing: 2.4
          bulb_platform_spacing: 1.6
          ice_region_distance: = 0.25 * length
          bow_shell_thickness: 30
          stem_material_factor: 0.72
          stem_class_factor: 1
          stem_displacement_term: = 0.8 * displacement^(2 / 3)
          stem_ice_pressure: 7000
          stem_load_height: 1.2
      station:
        each:
          - { x_from_stem: 0, waterline_angle: 28 }
          - { x_from_stem: = 0.025 * length, waterline_angle: 27 }
          - { x_from_stem: = 0.05 * length, waterline_angle: 25 }
          - { x_from_stem: = 0.075 * length, waterline_angle: 23 }
          - { x_from_stem: = 0.1 * length, waterline_angle: 20 }
          - { x_from_stem: = 0.3 * length, waterline_angle: 3, rs_region: A1 }
        given: { frame_angle: '= bow_form == "vertical" ? 3 : 12 + waterline_angle' }
      bulb_section:
        when: bulb
        each:
          - { x_from_stem: 0, waterline_angle: 42 }
          - { x_from_stem: = 0.025 * length, waterline_angle: 30 }
      plate:
        vary: { coating_class: all }
        given: { on_bulb: = bulb, tabulated_wear: 0.4 }
    typical: { displacement: 25000, bow_form: icebreaking, bulb: false }
    also: { icebreaker: [true] }
    labels:
      bow_form: { icebreaking: icebreaking bow, vertical: vertical bow }
      bulb: { "true": with a bulb, "false": no bulb }
      icebreaker: { "true": icebreakers, "false": other than icebreakers }
      coating_class: { none: uncoated, I: coating of class I, II: coating of class II }
    notes:
      - The figures that stand in for texts that are not included, such as the stem's factors and the yearly wear, are invented.

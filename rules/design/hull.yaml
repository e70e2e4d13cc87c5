# How the members of a ship are laid on its hull form: to weigh their steel, and to write a first design.
format: 1
shell:
  kinds: [plate, frame]
  along: x_from_aft
  up: height_above_base
  # The rules need a spacing to tell where some members lie. Any usual one gives the same answer.
  trial: { spacing: 0.4 }
  placed_by: [stations]
  needs: a class, lower_ice_draught, and length or rule_length
  # The areas are found by trying points along each section, and a narrow band could lie between two of them. The Baltic
  # upper bow belt is such a band: it runs from the top of the ice belt to about 2.5 m above the waterline. A point at
  # 2.2 m lies inside it, and just above the polar bow area, which ends at 2.0 m.
  sample_above_waterline: [2.2]
  of_one_place:
    [area, adjacent_area, region, exposure, attached_plate, shell_inclination, waterline_strake_width, on_bulb, on_stem,
     on_transom]
  also_weighed:
    primary_member: { on: frame, each: role }
  left_out: [brackets, stiffeners on webs, decks and bulkheads, welds]

first_design:
  members:
    plate:
      <<: &framing { framing_angle: transverse, spacing: 0.4, span: 2, yield_stress: 355, grade: EH36 }
      material_class: II
      thickness: 20
    frame:
      <<: *framing
      # Both polar rulebooks put inboard framing in material class I.
      material_class: I
      profile: flat
      web_height: 200
      web_thickness: 15
      fixed_ends: 2
      end_brackets: false
      end_condition: continuous
      web_frame_spacing: 2
      tripping_support_spacing: 1
  in_area:
    stem:
      plate:
        stem_support_spacing: 0.6
        stem_support_thickness: 25
        vertical_support_spacing: 0.6
        bracket_spacing: 0.4
        bracket_thickness: 25
  if_needed: { corrosion_addition: 3, on_bulb: false, exposure: submerged }
  raised_to_required: [rudder_plate_thickness, stem_support_thickness, bracket_thickness]
  particulars:
    - { inputs: [length, length_pp, rule_length], share: 0.97, of: length, decimals: 2 }
    - { inputs: [lower_ice_draught], share: 0.8, of: draught, decimals: 1 }
    - { inputs: [fp_offset], share: 0, of: length, decimals: 0 }
  placing:
    - { class: baltic_class, inputs: [rule_length, lower_ice_draught, service_speed] }
    - { inputs: [length, lower_ice_draught] }

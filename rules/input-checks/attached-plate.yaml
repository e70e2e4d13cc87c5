format: 1
topic: inputs
for: [frame, primary_member]
clauses:
  - id: attached-plate
    clause: Input check
    title: A frame and the plate that it names
    text: The plate that a frame names is its attached plate, so what the frame leaves out is read from that plate.
    values:
      is_listed: { for: plate, formula: "true" }
    derives:
      plate_thickness: { from: attached_plate, formula: attached_plate.thickness }
      plate_yield_stress: { from: attached_plate, formula: attached_plate.yield_stress }
      plate_corrosion_addition: { from: attached_plate, formula: attached_plate.corrosion_addition }
    checks:
      attached_plate_listed:
        title: Attached plate against the list of plates
        fields: [attached_plate]
        when: given(plates)
        holds: if_applicable(attached_plate.is_listed, false)
        reason: None of the plates has this id. Correct it, or list the plate.
      attached_plate_thickness:
        title: Attached plate's thickness against the plate named
        fields: [plate_thickness, attached_plate.thickness]
        holds: plate_thickness == attached_plate.thickness
        reason: The two are one plate. Correct one, or leave plate_thickness out.
      attached_plate_yield_stress:
        title: Attached plate's yield stress against the plate named
        fields: [plate_yield_stress, attached_plate]
        alongside: [attached_plate.yield_stress]
        holds: plate_yield_stress == attached_plate.yield_stress
        reason: The two are one plate. Correct one, or leave plate_yield_stress out.
      attached_plate_addition:
        title: Attached plate's corrosion addition against the plate named
        fields: [plate_corrosion_addition, attached_plate.corrosion_addition]
        holds: plate_corrosion_addition == attached_plate.corrosion_addition
        reason: The two are one plate. Correct one, or leave plate_corrosion_addition out.
    examples:
      - given: &named
          { attached_plate: P1, plates: [{ id: P1, thickness: 30, yield_stress: 315, corrosion_addition: 3 }] }
        expect: { plate_thickness: 30, plate_yield_stress: 315, plate_corrosion_addition: 3 }
        checks: { attached_plate_listed: pass }
      - given: { <<: *named, plate_thickness: 16, plate_yield_stress: 355, plate_corrosion_addition: 2 }
        expect: { plate_thickness: 16 }
        checks: { attached_plate_thickness: fail, attached_plate_yield_stress: fail, attached_plate_addition: fail }
      - given: { <<: *named, plate_thickness: 30, plate_yield_stress: 315, plate_corrosion_addition: 3 }
        checks: { attached_plate_thickness: pass, attached_plate_yield_stress: pass, attached_plate_addition: pass }
      - given: { <<: *named, attached_plate: P2 }
        expect: { plate_thickness: missing-input }
        checks: { attached_plate_listed: fail }

  - id: attached-place
    clause: Input check
    title: A frame lies where its plate does
    text: A frame may run on beyond its plate, so it is enough that one of the frame's areas is one of the plate's.
    values:
      in_plate_area:
        formula: label == attached_plate.label or given(attached_plate.adjacent_area) and label == attached_plate.adjacent_area
      transom_said: { formula: given(on_transom) or given(attached_plate.on_transom) }
      runs_upwards: { for: [plate, frame], formula: framing_angle > 20 }
      runs_along: { for: [plate, frame], formula: framing_angle < 70 }
    derives:
      area:
        from: attached_plate
        cases:
          - when: given(x_from_aft) or given(attached_plate.adjacent_area)
            not_applicable: the frame has its own position, or its plate lies in two areas
          - formula: attached_plate.area
      adjacent_area:
        from: attached_plate
        where:
          other: "area == attached_plate.area ? attached_plate.adjacent_area : attached_plate.area"
        cases:
          - when: not given(attached_plate.adjacent_area) or not given(area) or given(x_from_aft)
            not_applicable: the plate lies in one area, or the frame has its own position
          - when: 'area_parts(other, "along") == along ? runs_upwards : runs_along'
            formula: other
          - not_applicable: the frame runs beside the boundary
      x_from_aft:
        from: attached_plate
        cases:
          - when: astern and given(attached_plate.area) and not given(attached_plate.adjacent_area)
            formula: attached_plate.x_from_aft
          - not_applicable: the area tells the frame's end of the ship, or the frame must give its own position
      on_transom: { from: attached_plate, formula: attached_plate.on_transom }
      protected:
        from: attached_plate
        cases:
          - { when: given(attached_plate.protected), formula: attached_plate.protected }
          - not_applicable: the plate does not say
      region:
        from: [attached_plate, measured_aft_of_entrance]
        cases:
          - { when: given(measured_aft_of_entrance), formula: framing_region_on_hull }
          - { when: 'one_of(attached_plate.region, "bow", "stem")', formula: '"bow"' }
          - { when: attached_plate.region == "midbody", formula: '"midbody"' }
          - { when: attached_plate.region == "stern", formula: '"stern"' }
          - not_applicable: the framing is strengthened beyond the plating
      spacing: { for: frame, from: attached_plate, formula: attached_plate.spacing }
      framing_angle: { for: frame, from: attached_plate, formula: attached_plate.framing_angle }
    checks:
      attached_plate_area:
        title: Area against that of the plate named
        fields: [area, attached_plate]
        alongside: [attached_plate.area, attached_plate.x_from_aft, adjacent_area, attached_plate.adjacent_area]
        when: given(attached_plate.area) or given(attached_plate.x_from_aft)
        holds: in_plate_area or given(adjacent_area) and with(in_plate_area, label, adjacent_area)
        reason: A frame lies in the area of its plate. Correct one, or give adjacent_area if the frame crosses into it.
      attached_plate_region:
        title: Region against that of the plate named
        fields: [region, attached_plate.region]
        when: one_of(attached_plate.region, "bow", "stem", "midbody", "stern")
        holds: region == attached_plate.region or region == "bow" and attached_plate.region == "stem"
        reason: A frame lies in the region of its plate.
      attached_plate_spacing:
        for: frame
        title: Spacing against that of the plate named
        fields: [spacing, attached_plate.spacing]
        holds: abs(spacing / attached_plate.spacing - 1) <= 0.01
        reason: A plate spans from one frame to the next. Correct one, or leave the frame's spacing out.
      attached_plate_framing:
        for: frame
        title: Direction against the framing of the plate named
        fields: [framing_angle, attached_plate.framing_angle]
        holds: abs(framing_angle - attached_plate.framing_angle) <= 1
        reason: A plate is framed in the direction of its frames. Correct one, or leave the frame's framing_angle out.
      attached_plate_coating:
        title: Coating against that of the plate named
        fields: [protected, attached_plate.protected]
        holds: protected == attached_plate.protected
        reason: Both say whether this part of the shell is coated. Correct one.
      attached_plate_transom:
        title: A frame said not to be on the transom, against the plate named
        fields: [on_transom, attached_plate.on_transom]
        holds: on_transom or not attached_plate.on_transom
        reason: &there A frame lies where its plate does. Correct one.
      attached_plate_bulb:
        title: A frame said not to be on the bulb, against the plate named
        fields: [on_bulb, attached_plate.on_bulb]
        holds: on_bulb or not attached_plate.on_bulb
        reason: *there
      attached_plate_exposure:
        title: Exposure against that of the plate named
        fields: [exposure, attached_plate]
        alongside: [attached_plate.exposure, attached_plate.height_above_base]
        when: exposure == "submerged" and (given(attached_plate.exposure) or given(attached_plate.height_above_base))
        holds: attached_plate.exposure != "weather"
        reason: A frame on a plate that is exposed to the weather is inboard, and not submerged. Correct one.
    examples:
      - for: frame
        given: &placed
          attached_plate: P1
          plates: [{ id: P1, area: Mi, region: midbody, spacing: 0.4, framing_angle: 90, protected: false }]
        expect: { area: Mi, region: midbody, spacing: 0.4, framing_angle: 90 }
      - for: frame
        given: { <<: *placed, area: Mb, region: stern, spacing: 0.3, framing_angle: 0, protected: true }
        checks:
          { attached_plate_area: fail, attached_plate_region: fail, attached_plate_spacing: fail,
            attached_plate_framing: fail, attached_plate_coating: fail }
      - { given: { <<: *placed, area: Ml, adjacent_area: Mi }, checks: { attached_plate_area: pass } }
      - { given: { attached_plate: P1, plates: [{ id: P1, region: stem }] }, expect: { area: B, region: bow } }
      - { given: { attached_plate: P1, plates: [{ id: P1, region: stern }] }, expect: { region: stern } }
      - for: frame
        given: &crossing { area: Ml, framing_angle: 90, attached_plate: P1, plates: [{ id: P1, area: Ml, adjacent_area: Mi }] }
        expect: { adjacent_area: Mi }
      - { for: frame, given: { <<: *crossing, framing_angle: 0 }, expect: { adjacent_area: missing-input } }
      - for: frame
        given: { area: Mi, framing_angle: 0, attached_plate: P1, plates: [{ id: P1, area: BIi, adjacent_area: Mi }] }
        expect: { adjacent_area: BIi }
      - given: &aft { icebreaking_astern: true, attached_plate: P1, plates: [{ id: P1, area: BIi, x_from_aft: 30 }] }
        expect: { x_from_aft: 30, area: BIi, adjacent_area: missing-input }
      - { given: { <<: *aft, icebreaking_astern: false }, expect: { x_from_aft: missing-input } }
      - given: &flagged { attached_plate: P1, plates: [{ id: P1, on_transom: true, on_bulb: true, protected: true, exposure: weather }] }
        expect: { on_transom: true, transom_said: true, protected: true }
      - given: { <<: *flagged, on_transom: false, on_bulb: false, exposure: submerged }
        checks: { attached_plate_transom: fail, attached_plate_bulb: fail, attached_plate_exposure: fail }
      - from: hull-with-boundaries
        under: classnk
        given: { area: Mi, attached_plate: P1, plates: [{ id: P1, x_from_aft: 110, height_above_base: 7 }] }
        checks: { attached_plate_area: fail }

  - id: primary-direction
    clause: Input check
    title: The direction of a web frame or stringer
    for: primary_member
    values:
      runs_upwards: { formula: not given(role) or role == "web frame" }
      runs_along: { formula: not given(role) or role == "stringer" }
    examples:
      - { given: { <<: *crossing, framing_angle: null, role: web frame }, expect: { adjacent_area: Mi, runs_along: false } }

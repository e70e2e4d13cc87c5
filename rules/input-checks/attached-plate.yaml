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
    checks:
      attached_plate_listed:
        title: Attached plate against the list of plates
        fields: [attached_plate]
        when: given(plates)
        holds: if_applicable(attached_plate.is_listed, false)
        reason: None of the plates has this id. Correct it, or list the plate.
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
    checks:
      attached_plate_area:
        title: Area against that of the plate named
        fields: [area, attached_plate]
        alongside: [attached_plate.area, attached_plate.x_from_aft, adjacent_area, attached_plate.adjacent_area]
        when: given(attached_plate.area) or given(attached_plate.x_from_aft)
        holds: in_plate_area or given(adjacent_area) and with(in_plate_area, label, adjacent_area)
        reason: A frame lies in the area of its plate. Correct one, or give adjacent_area if the frame crosses into it.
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

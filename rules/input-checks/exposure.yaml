format: 1
topic: inputs
clauses:
  - id: exposure
    clause: Input check
    title: Exposure against the member and its height
    for: [plate, frame, primary_member]
    values:
      wet_level: { for: ship, title: Level under which steel is submerged, unit: m, formula: lower_ice_draught - 0.3 }
      dry_exposure: { for: plate, formula: '"weather"' }
    checks:
      shell_exposure:
        for: plate
        title: Exposure of a shell plate
        fields: [exposure]
        holds: exposure != "inboard"
        reason: A shell plate is never inboard. Give weather or submerged as its exposure.
      submerged_position:
        title: Exposure against the height
        fields: [exposure, height_above_base]
        alongside: [lower_ice_draught, ship.draught]
        when: exposure == "submerged"
        holds: height_above_base <= lowest_waterline - 0.3
        reason: A member is submerged only where it lies 0.3 m or more under the lower ice waterline.
    examples:
      - { for: plate, given: { lower_ice_draught: 6, height_above_base: 5.8 }, expect: { exposure: weather } }
      - { for: frame, given: { lower_ice_draught: 6, height_above_base: 5.8 }, expect: { exposure: inboard } }
      - { for: plate, given: { lower_ice_draught: 6, height_above_base: 5 }, expect: { exposure: missing-input } }
      - { for: plate, given: { lower_ice_draught: 6, height_above_base: 4 }, expect: { exposure: submerged } }
      - { for: plate, given: { lower_ice_draught: 6, height_above_base: 5, measured_aft_of_stem: 9 }, expect: { exposure: weather } }
      - { for: plate, given: { exposure: inboard }, checks: { shell_exposure: fail } }
      - { given: { exposure: submerged, lower_ice_draught: 6, height_above_base: 5.7 }, checks: { submerged_position: pass } }
      - { given: { exposure: submerged, lower_ice_draught: 6, height_above_base: 5.8 }, checks: { submerged_position: fail } }
      - { given: { exposure: submerged, ship.draught: 7, height_above_base: 8 }, checks: { submerged_position: fail } }

  - id: framing-exposure
    clause: Input check
    title: Framing lies inside the shell
    for: [frame, primary_member]
    values:
      dry_exposure: { formula: '"inboard"' }

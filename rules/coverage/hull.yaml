# What a ship must list for a pass to cover its whole hull. The rulebook decides which of these areas are
# strengthened: those where a trial member is bound by the check under `strengthened_by`.
format: 1
declared_absent_by: absent_areas
parts:
  plate:
    for: plate
    strengthened_by: shell_thickness
    trial: { framing_angle: 90, spacing: 0.4 }
    checks: [shell_thickness, steel_grade]
  exposed strake: { for: plate, strengthened_by: shell_thickness, checks: [steel_grade], where: { exposure: weather } }
  frame: { for: frame, strengthened_by: frame_shear_area, checks: [frame_shear_area, steel_grade] }
  web frame:
    for: primary_member
    where: { role: web frame }
    checks: [direct_von_mises_stress, web_slenderness, web_frame_modulus, analysis_stress]
  stringer:
    for: primary_member
    where: { role: stringer }
    checks: [direct_von_mises_stress, web_slenderness, stringer_modulus, analysis_stress]
  propulsion line: { for: propulsion_line, checks: [blade_strength] }

hulls:
  - class: polar_class
    named_by: area
    located_by: [located_area, own_area, area]
    also_in: adjacent_area
    areas:
      B:
        title: Bow
        parts: &icebelt [plate, exposed strake, frame]
        unless: { leads_astern: true, on_bulb: true }
      stem:
        title: Plate stem or blunt bow
        parts: [plate]
        within: B
        where: { stem_plate: true }
        unless: &aft { leads_astern: true }
        absent_if: max_of(stations, waterline_angle) < 30
      bulb: { title: Bulb, parts: &shell [plate, frame], within: B, where: { on_bulb: true }, only_if: { bulb: true } }
      BIi:
        title: Bow intermediate icebelt
        parts: *icebelt
        unless: *aft
        absent_if: bow_intermediate_boundary <= bow_boundary
      BIl:
        title: Bow intermediate lower
        parts: *shell
        unless: *aft
        absent_if: bow_intermediate_boundary <= bow_boundary or lower_ice_draught <= 1.5
      BIb: { title: Bow intermediate bottom, parts: *shell, unless: *aft, absent_if: "true" }
      aft BIi:
        <<: &aft-shoulder
          where: { leads_astern: true }
          only_if: { runs_astern: true }
          absent_if: "given(aft_intermediate_boundary) ? aft_intermediate_boundary <= stern_boundary : bow_intermediate_boundary <= bow_boundary"
        title: Aft bow intermediate icebelt
        parts: *icebelt
        within: BIi
      aft BIl:
        <<: *aft-shoulder
        title: Aft bow intermediate lower
        parts: *shell
        within: BIl
        absent_if: >-
          (given(aft_intermediate_boundary) ? aft_intermediate_boundary <= stern_boundary : bow_intermediate_boundary <= bow_boundary)
          or lower_ice_draught <= 1.5
      aft BIb: { <<: *aft-shoulder, title: Aft bow intermediate bottom, parts: *shell, within: BIb, absent_if: "true" }
      Mi: { title: Midbody icebelt, parts: *icebelt, absent_if: bow_intermediate_boundary + stern_boundary >= length }
      Ml:
        title: Midbody lower
        parts: *shell
        absent_if: bow_intermediate_boundary + stern_boundary >= length or lower_ice_draught <= 1.5
      Mb:
        title: Midbody bottom
        parts: *shell
        # A hull as full as this has a flat of bottom amidships.
        absent_if: bow_intermediate_boundary + stern_boundary >= length or displacement < 0.7 * 1.025 * length * breadth * draught
      Si: { title: Stern icebelt, parts: *icebelt }
      Sl: { title: Stern lower, parts: *shell, absent_if: lower_ice_draught <= 1.5 }
      Sb: { title: Stern bottom, parts: *shell, absent_if: "true" }
      web frames: &web-frames
        title: Ice web frames
        parts: [web frame]
        # Longitudinals need web frames to carry them.
        absent_if: not any_of(frames, framing_angle < 70)
      stringers: &stringers
        title: Ice stringers
        parts: [stringer]
        absent_if: not any_of(frames, load_distributing_stringers)

  - class: baltic_class
    named_by: region
    located_by: [hull_area]
    areas:
      stem:
        title: Plate stem or blunt bow
        parts: [plate]
        absent_if: not any_of(waterlines, waterline_angle >= 30 and sin(buttock_angle) >= tan(75) * sin(waterline_angle) * cos(buttock_angle))
      bow: { title: Bow region, parts: *shell }
      forefoot: { title: Forefoot, parts: [plate] }
      upper bow: { title: Upper bow ice belt, parts: [plate] }
      midbody: { title: Midbody region, parts: *shell }
      stern: { title: Stern region, parts: *shell }
      rudder:
        title: Rudder
        parts: *shell
        only_if: { rudder_steering: true }
        absent_if: azimuth_propulsion and not given(rudder_steering)
      web frames: *web-frames
      stringers: *stringers
      propulsion lines: { title: Main propulsion lines, parts: [propulsion line] }

  - class: rs_class
    areas:
      ice regions: { title: Ice regions, parts: *shell }

peaks:
  girder:
    title: Hull girder at the peak of the ice moment
    for: section
    check: normal_stress
    value: ice_bending_moment
    along: x_from_aft
    over: [length, rule_length]
    share: 0.95

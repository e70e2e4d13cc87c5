format: 1
topic: hull/frames
for: [frame, primary_member]
applies: { polar_class_ship: true }
clauses:
  - id: frame-shear-area
    clause: "Annex 1, 3.5.2-3"
    title: Shear area as fitted
    text: >-
      This holds for any framing member. The net web counts over the frame's full depth, without the shell. A web at
      75° or more counts as upright.
    values:
      t_wn:
        title: Net web thickness
        symbol: t_wn
        unit: mm
        internal: true
        cases:
          - { when: web_thickness <= t_c, fail: the corrosion deduction leaves no web }
          - formula: web_thickness - t_c
      t_fn:
        title: Net flange thickness
        symbol: t_fn
        unit: mm
        internal: true
        cases:
          - { when: profile == "flat", formula: "0" }
          - when: flange_thickness <= t_c or flange_width <= web_thickness
            fail: the profile has no net flange that is wider than its web. Correct the flange, or give the profile as flat
          - formula: flange_thickness - t_c
      b_f: { title: Flange width, symbol: b_f, unit: mm, internal: true, formula: 'profile == "flat" ? 0 : flange_width' }
      phi_w:
        title: Angle of the web
        symbol: φ_w
        unit: deg
        internal: true
        cases:
          - { when: 75 <= web_angle < 90, formula: "90", note: "A web at 75° or more is taken as upright, as the clause allows." }
          - formula: web_angle
      shear_area:
        title: Net shear area as fitted
        symbol: A_w
        unit: cm²
        where:
          h: { title: Height of the stiffener, unit: mm, formula: web_height + t_fn }
        formula: h * t_wn * sin(phi_w) / 100
    examples:
      - for: frame
        given: &tee
          { profile: tee, web_height: 350, web_thickness: 16, flange_width: 100, flange_thickness: 18, corrosion_addition: 2,
            plate_thickness: 25, plate_corrosion_addition: 3, spacing: 0.4 }
        expect: { shear_area: 51.24 }
        source: separate arithmetic
      - { for: frame, given: { <<: *tee, web_angle: 75 }, expect: { shear_area: 51.24 } }
      - { for: frame, given: { <<: *tee, profile: flat, web_angle: 60 }, expect: { shear_area: 42.4352 } }
      - { for: frame, given: { <<: *tee, web_thickness: 2 }, expect: { shear_area: fail } }
      - { for: frame, given: { <<: *tee, flange_width: 0 }, expect: { shear_area: fail } }

  - id: frame-modulus
    clause: "Annex 1, 3.5.2-3(1) and (2)"
    title: Plastic section modulus as fitted
    text: The plastic neutral axis lies at the plate while the plate's area is at least the frame's, and otherwise in the web.
    values:
      t_pn:
        title: Net thickness of the attached plate
        symbol: t_pn
        unit: mm
        internal: true
        cases:
          - { when: plate_thickness <= attached_plate_addition, fail: the corrosion addition leaves no attached plate }
          - formula: plate_thickness - attached_plate_addition
      shell_yield_stress:
        title: Yield stress of the shell
        symbol: σ_y
        unit: N/mm²
        internal: true
        cases:
          - { when: given(plate_yield_stress), formula: plate_yield_stress }
          - { formula: yield_stress, assume: The attached plate has the yield stress of its frame. }
      A_fn: { title: Net area of the flange, symbol: A_fn, unit: cm², internal: true, formula: b_f * t_fn / 100 }
      b_w:
        title: Centre of the flange from the web's mid-plane
        symbol: b_w
        unit: mm
        internal: true
        cases:
          - { when: profile == "flat", formula: "0" }
          - { when: given(flange_offset), formula: flange_offset }
          - { when: profile == "tee", formula: "0" }
          - { formula: (flange_width - web_thickness) / 2, assume: The flange of an angle or bulb is flush with one face of its web. }
      plastic_modulus:
        title: Net plastic section modulus as fitted
        symbol: Z_p
        unit: cm³
        where:
          A_pn: { title: Net area of the frame, unit: cm², formula: web_height * t_wn / 100 + A_fn }
          h_fc: { title: Height to the centre of the flange, unit: mm, formula: web_height + t_fn / 2 }
          z_na:
            title: Plastic neutral axis above the plate
            unit: mm
            formula: (100 * A_fn + web_height * t_wn - 1000 * t_pn * spacing) / (2 * t_wn)
        cases:
          - when: 10 * t_pn * spacing >= A_pn
            formula: >-
              A_pn * t_pn / 20 + web_height^2 * t_wn * sin(phi_w) / 2000
              + A_fn * (h_fc * sin(phi_w) - b_w * cos(phi_w)) / 10
          - when: z_na > web_height
            refer: the plastic neutral axis lies in the flange, which the formula does not cover
          - formula: >-
              t_pn * spacing * (z_na + t_pn / 2) * sin(phi_w) + ((web_height - z_na)^2 + z_na^2) * t_wn * sin(phi_w) / 2000
              + A_fn * ((h_fc - z_na) * sin(phi_w) - b_w * cos(phi_w)) / 10
    checks:
      attached_plate:
        for: frame
        title: Net thickness of the attached plate
        unit: mm
        when: strengthened
        actual: t_pn
        at_least: worst(shell_net_thickness)
        reason: the section properties hold only on shell plating that is thick enough itself
    examples:
      - { for: frame, given: *tee, expect: { plastic_modulus: 1501.8 }, source: separate arithmetic }
      - { for: frame, given: { <<: *tee, plate_thickness: 15 }, expect: { plastic_modulus: 1407.49 } }
      - { for: frame, given: { <<: *tee, profile: angle, web_angle: 60 }, expect: { plastic_modulus: 1276.58 } }
      - for: frame
        given: { <<: *tee, profile: bulb, web_angle: 60, flange_offset: 30, plate_thickness: 15 }
        expect: { plastic_modulus: 1194.92 }
      - { for: frame, given: { <<: *tee, flange_width: 600, flange_thickness: 40 }, expect: { plastic_modulus: refer-to-society } }
      - for: frame
        given: &loaded { <<: *tee, polar_class: PC5, displacement: 13687, area: Mi, span: 2, yield_stress: 355, framing_angle: 90 }
        checks: { attached_plate: pass }
      - { for: frame, given: { <<: *loaded, plate_thickness: 16 }, checks: { attached_plate: fail } }
      - for: frame
        given:
          { <<: *loaded, plate_thickness: 21, area: B, adjacent_area: BIi, bow_form: icebreaking, stem_angle: 24, length: 120, fp_offset: 0,
            stations: [{ id: S1, x_from_stem: 4, waterline_angle: 6, normal_frame_angle: 45 }] }
        checks: { attached_plate: fail }
        source: 18 mm net, against 18.66 mm under the patch aft of the bow
      - { for: frame, given: { <<: *tee, profile: flat }, expect: { b_w: 0, plastic_modulus: 911.4 } }

  - id: frame-stability
    clause: "Annex 1, 3.5.6"
    title: Structural stability of framing
    text: >-
      A web keeps within a limit of slenderness. One that cannot is stiffened, and then has a least thickness. A welded
      flange has a least width and a greatest outstand.
    values:
      greatest_web_slenderness:
        title: Greatest ratio of web height to net thickness
        internal: true
        formula: '(profile == "flat" ? 282 : 805) / sqrt(yield_stress)'
      stiffened_web:
        title: The web relies on stiffeners
        internal: true
        formula: given(web_stiffener_spacing) and web_height / t_wn > greatest_web_slenderness
      web_thickness_for_plate:
        title: Net web thickness to match the shell
        symbol: t_wn
        unit: mm
        internal: true
        formula: 0.35 * t_pn * sqrt(shell_yield_stress / 235)
      welded_flange:
        title: The profile has a welded flange
        internal: true
        formula: '(welded or too_large_to_roll) and one_of(profile, "tee", "angle")'
    checks:
      web_slenderness:
        title: Web slenderness
        when: area_factor > 0 and not stiffened_web
        otherwise: the web is stiffened
        actual: web_height / t_wn
        at_most: greatest_web_slenderness
      stiffened_web_thickness:
        title: Net thickness of a stiffened web
        unit: mm
        when: area_factor > 0 and stiffened_web
        otherwise: the web does not rely on stiffeners
        where:
          c_1:
            unit: mm
            cases:
              - { when: penetrating_frame_height >= web_height, fail: the frames that pass through the web are as high as the web }
              - formula: web_height - 0.8 * penetrating_frame_height
          c_2: { unit: mm, formula: 1000 * web_stiffener_spacing }
        actual: t_wn
        at_least: max(2.63e-3 * c_1 * sqrt(yield_stress / (5.34 + 4 * (c_1 / c_2)^2)), web_thickness_for_plate)
      web_thickness:
        title: Net web thickness against the shell's
        unit: mm
        when: area_factor > 0 and not stiffened_web
        otherwise: the check of a stiffened web covers it
        actual: t_wn
        at_least: web_thickness_for_plate
        unmet: refer-to-society
        reason: the text sets this limit for stiffened webs; ask whether the Society applies it to this one
      flange_width:
        title: Flange width
        unit: mm
        when: area_factor > 0 and welded_flange
        otherwise: the profile has no welded flange
        actual: b_f
        at_least: 5 * t_wn
      flange_outstand:
        title: Flange outstand over its net thickness
        when: area_factor > 0 and welded_flange
        otherwise: the profile has no welded flange
        where:
          b_out: { title: Outstand from the web's mid-plane, unit: mm, formula: b_f / 2 + b_w }
        actual: b_out / t_fn
        at_most: 155 / sqrt(yield_stress)
      web_stiffeners:
        for: ship
        title: Web stiffeners
        manual: Where a web relies on stiffeners, they are strong enough to keep the member stable.
    errata:
      - printed: 0.35 t_pn √(σ_y / 235) stands under stiffened webs only
        used: any other web that misses it is referred to the Society
        why: BV NR527 applies the same limit to every web.
        affects: [web_thickness]
      - printed: b_out, without a definition
        used: from the web's mid-plane to the farther edge of the flange
        why: BV NR527 measures it so, and it is the stricter reading.
        affects: [flange_outstand]
    examples:
      - for: frame
        given: *loaded
        expect: { greatest_web_slenderness: 42.725, web_thickness_for_plate: 9.46392 }
        checks:
          { web_slenderness: pass, stiffened_web_thickness: not-applicable, web_thickness: pass, flange_width: pass, flange_outstand: pass }
      - for: frame
        given: { <<: *loaded, profile: flat }
        expect: { greatest_web_slenderness: 14.967 }
        checks: { web_slenderness: fail, flange_width: not-applicable }
      - { for: frame, given: { <<: *loaded, plate_thickness: 40 }, checks: { web_thickness: refer-to-society } }
      - { for: frame, given: { <<: *loaded, flange_width: 69 }, checks: { flange_width: fail } }
      - { for: frame, given: { <<: *loaded, profile: angle, flange_width: 140 }, checks: { flange_outstand: fail } }
      - { for: frame, given: { <<: *loaded, profile: angle, flange_width: 139 }, checks: { flange_outstand: pass } }
      - for: primary_member
        given: &deep
          { <<: *tee, polar_class: PC5, area: Mi, yield_stress: 355, web_height: 1200, penetrating_frame_height: 350,
            web_stiffener_spacing: 0.8 }
        checks: { web_slenderness: not-applicable, stiffened_web_thickness: pass }
        source: separate arithmetic gives 13.9827 mm against 14 mm
      - for: primary_member
        given: { <<: *deep, web_stiffener_spacing: 0.81 }
        checks: { stiffened_web_thickness: fail }
        source: separate arithmetic gives 14.0689 mm against 14 mm
      - { for: frame, given: { <<: *loaded, plate_yield_stress: 235 }, expect: { web_thickness_for_plate: 7.7 }, source: 0.35 × 22 }

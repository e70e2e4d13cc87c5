# The ships over which `diff --consequences` tries a change to Baltic ice class rules. They are invented: a family of
# similar single-screw cargo ships.
format: 1
spaces:
  baltic:
    title: Baltic ice class ships
    rows: baltic_class
    columns: region
    along: displacement
    subjects:
      ship:
        vary:
          baltic_class: all
          displacement: [2000, 5000, 15000, 40000, 100000]
          bulb: all
        given:
          length_pp: = 5.16 * displacement^(1 / 3)
          rule_length: = 0.99 * length_pp
          breadth: = 0.16 * length_pp
          draught: = 0.058 * length_pp
          lower_ice_draught: = 0.66 * draught
          service_speed: = 3.2 + sqrt(length_pp)
          engine_output: = 8.8 * displacement^(2 / 3)
          installed_power: = 1.2 * engine_output
          propellers: 1
          propeller_type: controllable
          propeller_diameter: = 0.62 * draught
          propeller_top_height: = 0.65 * draught
          propeller_draught: = 0.78 * draught
          hydraulic_steering: true
          reversing_engine: false
          inlet_pipe_area: = installed_power / 66000
          use_fsicr_tables: true
      waterline:
        each:
          - { draught: = 0.058 * length_pp, bow_length: = 0.22 * length_pp, parallel_length: = 0.56 * length_pp, waterline_angle: 26, buttock_angle: 55 }
          - { draught: = lower_ice_draught, bow_length: = 0.25 * length_pp, parallel_length: = 0.45 * length_pp, waterline_angle: 22, buttock_angle: 48 }
        given:
          bow_waterline_area: = 0.66 * bow_length * breadth
          stem_angle: "= bulb ? 90 : 35"
      ice_belt:
        vary: { region: all }
      plate:
        vary: { region: [bow, midbody, stern, stem, forefoot, upper bow, rudder], framing_angle: [transverse, longitudinal] }
        given: { spacing: 0.4, vertical_support_spacing: 0.6, yield_stress: 355 }
        size:
          - { by: thickness, from: 5, to: 100, step: 0.5 }
      frame:
        vary: { region: [bow, midbody, stern, rudder], framing_angle: [transverse, longitudinal] }
        given: { spacing: 0.4, span: 2.4, end_condition: continuous, end_brackets: true, profile: tee, yield_stress: 355 }
        size:
          - by: web_height
            from: 60
            to: 1300
            ratio: 1.02
            sets: &tee
              web_thickness: = max(9, web_height / 18)
              flange_width: = 5.5 * web_thickness
              flange_thickness: = 1.2 * web_thickness
      primary_member:
        vary: { region: [bow, midbody, stern], role: all }
        given: { spacing: 2.4, web_frame_spacing: 2.4, span: '= role == "stringer" ? 2.4 : 4.2', profile: tee, yield_stress: 355 }
        size:
          - by: web_height
            from: 150
            to: 2400
            ratio: 1.02
            sets: *tee
            checks: [stringer_shear_area, stringer_modulus, web_frame_shear_area, web_frame_modulus]
      thruster_impact:
        vary: { load_case: [T1a, T1b, T1c, T2a, T2b, T3a, T3b], thruster_position: all }
        # The struck part is given by its radius, and again by its dimensions alone.
        each: [{ radius: = 0.2 * propeller_diameter }, { struck_part: body }]
        given:
          pod_diameter: = 0.4 * propeller_diameter
          nozzle_thickness: = 0.08 * propeller_diameter
          yield_stress: 355
      thruster_ridge:
        vary: { load_case: [T4a, T4b, T5a, T5b], thruster_position: all }
        given: { projected_area: = 0.6 * propeller_diameter^2, yield_stress: 355 }
    typical: { displacement: 15000, bulb: false }
    also:
      azimuth_propulsion: [true]
      propeller_type: [fixed]
      propellers: [2, 3]
      service_speed: [11]
      yield_stress: [235]
      spacing: [0.7]
      end_condition: [both fixed, one fixed, simply supported]
    labels:
      role: { web frame: web frames, stringer: stringers }
      bulb: { "true": with a bulb, "false": no bulb }
      framing_angle: { "90": transverse framing, "0": longitudinal framing }
      azimuth_propulsion: { "true": azimuth propulsion, "false": no azimuth propulsion }
      propeller_type: { controllable: controllable pitch, fixed: fixed pitch }
    notes:
      - Frames are welded tees of one family of shapes, 0.4 m apart on a span of 2.4 m, in steel of 355 N/mm².

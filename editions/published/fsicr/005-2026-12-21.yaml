# A publication or correction of fsicr. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-21"
reason: A shallow IB or IC propeller raises its thruster to IA even with no line listed. Old IB and IC ships are checked against Annex II, and an old contract asks for the keel date. A line's own propeller must be submerged, its pitch mechanism and torsional analysis are checked whenever given, and an azimuthing line counts as a thruster.
base:
  - add: existing-ib-ic
    at: values/begun_before_2003
    new:
      title: Begun before 1 September 2003, asking for the keel date where the contract is as old
      internal: true
      formula: existing_ship or given(contract_date) and contract_date < "2003-09-01" and keel_date < "2003-09-01"

  - add: existing-ib-ic
    at: binds
    new: all-ships

  - add: existing-ib-ic
    at: checks
    new:
      existing_output:
        title: Engine output of a ship built to the 1985 rules
        unit: kW
        when: one_of(baltic_class, "IB", "IC") and begun_before_2003 and keel_date >= "1986-11-01"
        otherwise: the ship is no ship of class IB or IC under the 1985 rules
        actual: engine_output
        at_least: output_1985
        reason: The ship needs this output to keep its class, unless its owner asks for that of the 2008 regulations (1.6).

  - add: ice-draughts
    at: checks/line_submerged
    new:
      title: This propeller under water
      for: propulsion_line
      unit: m
      when: given(propeller_draught) or given(propeller_top_height)
      otherwise: the propeller lies as deep as the ship's
      actual: tip_depth
      above: "0"

  - add: propeller-loads
    at: values/thruster_class/cases
    before: otherwise
    new:
      when: given(propeller_draught) and given(propeller_top_height)
      formula: 'propeller_immersion < h_i ? "IA" : ice_class'

  - amend: propeller-loads
    at: values/thruster_class/cases/otherwise/assume
    old: With no propulsion_lines, the propellers are taken to lie h_i under the water. If not, thrusters are designed as for IA.
    new: With no propeller_draught or propeller_top_height, the tips are taken to lie h_i under the water. If not, thrusters are designed as for IA.

  - add: propeller-loads
    at: values/azimuthing
    new:
      title: This unit is azimuthing
      internal: true
      cases:
        - when: given(azimuth_propulsion)
          formula: azimuth_propulsion
        - when: any_of(propulsion_lines, given(azimuth_propulsion) and azimuth_propulsion)
          formula: ship.azimuth_propulsion
        - formula: has_thrusters

  - delete: torsional-loads
    at: values/peak_torque/formula
    old: "torsional_resonance ? resonant_torque : non_resonant_torque"

  - add: torsional-loads
    at: values/peak_torque/cases
    new:
      - when: torsional_resonance
        formula: resonant_torque
      - when: given(simulated_torque) or given(first_order_response) or given(second_order_response)
        formula: max(non_resonant_torque, resonant_torque)
        assume: A torsional analysis is given for a line with no resonance. The greater of its torque and the estimate of 6.5.3.3 is taken.
      - formula: non_resonant_torque

  - amend: propeller-hub
    at: checks/mechanism_strength/when
    old: line_pitch_type == "controllable"
    new: has_pitch_mechanism

  - amend: propeller-hub
    at: checks/mechanism_fatigue/when
    old: line_pitch_type == "controllable"
    new: has_pitch_mechanism

  - amend: propeller-hub
    at: checks/mechanism_blade_failure/when
    old: line_pitch_type == "controllable"
    new: has_pitch_mechanism

  - add: propeller-hub
    at: values
    new:
      has_pitch_mechanism:
        title: The line has a pitch mechanism
        internal: true
        formula: given(mechanism_extreme_stress) or given(mechanism_fatigue_stress) or given(mechanism_failure_stress) or line_pitch_type == "controllable"

  - amend: thruster-principle
    at: values/has_thrusters/formula
    old: given(thruster_impacts) or given(thruster_ridges) or azimuth_propulsion
    new: given(thruster_impacts) or given(thruster_ridges) or given(propulsion_lines) and any_of(propulsion_lines, given(azimuth_propulsion) and azimuth_propulsion) or azimuth_propulsion

  - add: thruster-principle
    at: values/has_thruster_nozzle
    new:
      title: A thruster has a nozzle, and so the load case T1c
      internal: true
      formula: has_thrusters and given(propulsion_lines) and any_of(propulsion_lines, azimuthing and given(ducted) and ducted)

  - add: thruster-principle
    at: values/has_lateral_ridge_case
    new:
      title: A thruster is ducted or pushes, and so has the load case T5a
      internal: true
      formula: has_thruster_nozzle or has_thrusters and not pulling_propeller and (not given(propulsion_lines) or any_of(propulsion_lines, azimuthing and position != "pulling"))

  - delete: blade-stress
    at: values/blade_stress/where/C_1
    old:
      symbol: C_1
      cases:
        - when: given(root_stress_factor)
          formula: root_stress_factor
        - formula: "1.6"
          assume: With no root_stress_factor, 1.6 is taken.

  - amend: blade-stress
    at: values/blade_stress/cases/otherwise/formula
    old: C_1 * M_BL / (100 * root_chord * root_thickness^2)
    new: root_factor * M_BL / (100 * root_chord * root_thickness^2)

  - add: blade-stress
    at: values/root_factor
    new:
      title: Actual stress over that of the beam equation
      symbol: C_1
      internal: true
      cases:
        - when: given(root_stress_factor)
          formula: root_stress_factor
        - formula: "1.6"
          assume: With no root_stress_factor, 1.6 is taken.

  - delete: blade-fatigue
    at: values/characteristic_fatigue_strength/where
    old:
      gamma_e:
        symbol: γ_ε
        cases:
          - when: given(scatter_and_size_factor)
            formula: scatter_and_size_factor
          - formula: "0.67"
            assume: With no scatter_and_size_factor, 0.67 is taken.
      gamma_v:
        symbol: γ_v
        cases:
          - when: given(variable_amplitude_factor)
            formula: variable_amplitude_factor
          - formula: "0.75"
            assume: With no variable_amplitude_factor, 0.75 is taken.
      gamma_m:
        symbol: γ_m
        cases:
          - when: given(mean_stress_factor)
            formula: mean_stress_factor
          - formula: "0.75"
            assume: With no mean_stress_factor, 0.75 is taken.

  - add: blade-fatigue
    at: values/gamma_e
    new:
      title: Reduction for scatter and size
      internal: true
      symbol: γ_ε
      cases:
        - when: given(scatter_and_size_factor)
          formula: scatter_and_size_factor
        - formula: "0.67"
          assume: With no scatter_and_size_factor, 0.67 is taken.

  - add: blade-fatigue
    at: values/gamma_v
    new:
      title: Reduction for variable amplitude
      internal: true
      symbol: γ_v
      cases:
        - when: given(variable_amplitude_factor)
          formula: variable_amplitude_factor
        - formula: "0.75"
          assume: With no variable_amplitude_factor, 0.75 is taken.

  - add: blade-fatigue
    at: values/gamma_m
    new:
      title: Reduction for mean stress
      internal: true
      symbol: γ_m
      cases:
        - when: given(mean_stress_factor)
          formula: mean_stress_factor
        - formula: "0.75"
          assume: With no mean_stress_factor, 0.75 is taken.

  - amend: twenty-years
    at: values/output_deadline_year/cases/(not existing_ship or not one_of(baltic_class, "IA Super", "IA"))/when
    old: not existing_ship or not one_of(baltic_class, "IA Super", "IA")
    new: not begun_before_2003 or not one_of(baltic_class, "IA Super", "IA")

  - amend: ice-load-cycles
    at: values/ice_load_cycles/where/k_3/formula
    old: "(given(azimuth_propulsion) ? azimuth_propulsion : has_thrusters) ? 1.2 : 1"
    new: "azimuthing ? 1.2 : 1"

  - add: time-domain
    at: errata
    new:
      - printed: linear ramps in the text, while Figure 6-4 draws ramps like a quarter of a sine and leaves out an unfinished last impact
        used: as printed in the text, with every impact that begins within the sequence
        why: The figure is an illustration. The two agree between the ramps, and within them differ by up to a fifth of the full torque.
        affects: [milling_torque]
examples:
  "existing-ib-ic": [{"given":{"baltic_class":"IB","keel_date":"1995-01-01","displacement":9000,"breadth":19,"propeller_type":"fixed","stem_angle":60,"engine_output":2511},"checks":{"existing_output":"fail"}},{"given":{"baltic_class":"IB","keel_date":"1995-01-01","displacement":9000,"breadth":19,"propeller_type":"fixed","stem_angle":60,"engine_output":2512},"checks":{"existing_output":"pass"}},{"given":{"baltic_class":"IB","keel_date":"1986-10-31","displacement":9000,"breadth":19,"propeller_type":"fixed","stem_angle":60,"engine_output":2511},"checks":{"existing_output":"not-applicable"}},{"given":{"baltic_class":"IB","keel_date":null,"displacement":9000,"breadth":19,"propeller_type":"fixed","stem_angle":60,"engine_output":2511,"contract_date":"1994-01-01"},"checks":{"existing_output":"missing-input"}},{"given":{"baltic_class":"IB","keel_date":"2003-08-31"},"expect":{"under_1985_output":true}},{"given":{"baltic_class":"IC","keel_date":"1980-01-01"},"expect":{"under_1985_output":true}},{"given":{"baltic_class":"IB","keel_date":"2003-09-01"},"expect":{"under_1985_output":false}},{"given":{"baltic_class":"IA","keel_date":"1999-01-01"},"expect":{"existing_ship":true,"under_1985_output":false}}]
  "twenty-years": [{"given":{"baltic_class":"IA","keel_date":"2003-03-01","delivery_date":"2004-11-30","assessment_date":"2024-01-01","engine_output":900,"propellers":1,"propeller_type":"controllable","propeller_diameter":3,"waterlines":[{"id":"UIWL","approved_channel_resistance":60}]},"expect":{"output_deadline_year":2024},"checks":{"twenty_year_output":"fail","engine_output":"fail"}},{"given":{"baltic_class":"IA","keel_date":"2003-03-01","delivery_date":"2004-11-30","assessment_date":"2023-12-31","engine_output":900,"propellers":1,"propeller_type":"controllable","propeller_diameter":3,"waterlines":[{"id":"UIWL","approved_channel_resistance":60}]},"checks":{"twenty_year_output":"not-applicable","engine_output":"not-held"}},{"given":{"baltic_class":"IA","keel_date":"2003-03-01","delivery_date":"2004-11-30","assessment_date":"2023-12-31","engine_output":1000,"propellers":1,"propeller_type":"controllable","propeller_diameter":3,"waterlines":[{"id":"UIWL","approved_channel_resistance":60}]},"checks":{"engine_output":"pass"}},{"given":{"baltic_class":"IA","keel_date":null,"delivery_date":"2004-11-30","assessment_date":"2024-01-01","engine_output":900,"propellers":1,"propeller_type":"controllable","propeller_diameter":3,"waterlines":[{"id":"UIWL","approved_channel_resistance":60}],"contract_date":"2002-01-01"},"checks":{"twenty_year_output":"missing-input"}},{"given":{"baltic_class":"IA","keel_date":"2003-03-01","delivery_date":null,"assessment_date":"2024-01-01","engine_output":900,"propellers":1,"propeller_type":"controllable","propeller_diameter":3,"waterlines":[{"id":"UIWL","approved_channel_resistance":60}]},"checks":{"twenty_year_output":"missing-input","engine_output":"missing-input"}},{"given":{"baltic_class":"IA","keel_date":"2003-09-01","delivery_date":"2004-11-30","assessment_date":"2024-01-01","engine_output":900,"propellers":1,"propeller_type":"controllable","propeller_diameter":3,"waterlines":[{"id":"UIWL","approved_channel_resistance":60}]},"checks":{"twenty_year_output":"not-applicable","engine_output":"fail"}}]
  "ice-draughts": [{"given":{"baltic_class":"IA","displacement":4000,"forward_ice_draught":2.3},"expect":{"required_forward_draught":2.4},"checks":{"forward_draught":"fail"}},{"given":{"baltic_class":"IB","displacement":20000,"forward_ice_draught":2.4},"expect":{"required_forward_draught":2.4},"checks":{"forward_draught":"pass"}},{"given":{"baltic_class":"IA","propeller_draught":5.6,"propeller_top_height":4.8},"expect":{"propeller_immersion":0.8},"checks":{"propeller_submerged":"pass","propeller_depth":"pass"}},{"given":{"baltic_class":"IA","propeller_draught":5,"propeller_top_height":4.8},"checks":{"propeller_submerged":"pass","propeller_depth":"manual"}},{"given":{"baltic_class":"IA","propeller_draught":4.5,"propeller_top_height":4.8},"checks":{"propeller_submerged":"fail","propeller_depth":"not-applicable"}},{"from":"open-propeller","given":{"ship.propeller_draught":5.8,"ship.propeller_top_height":4.8,"propeller_draught":4.8},"checks":{"propeller_submerged":"pass","line_submerged":"fail"}},{"from":"open-propeller","checks":{"line_submerged":"pass"}}]
  "propeller-loads": [{"from":"open-propeller","given":{"baltic_class":"IB","propeller_draught":5.39},"expect":{"line_class":"IA","line_ice_thickness":1.5,"thruster_class":"IA"},"checks":{"propeller_and_shafting":"not-applicable"}},{"from":"open-propeller","given":{"baltic_class":"IB","propeller_draught":5.4},"expect":{"line_class":"IB","line_ice_thickness":1.2,"thruster_class":"IB"}},{"from":"open-propeller","given":{"baltic_class":"IA Super","propeller_draught":5},"expect":{"line_class":"IA Super"}},{"given":{"baltic_class":"IC"},"expect":{"thruster_class":"IC"},"checks":{"propeller_and_shafting":"manual"}},{"given":{"baltic_class":"IA"},"expect":{"thruster_class":"IA"}},{"for":"ship","given":{"baltic_class":"IC","propeller_draught":4.3,"propeller_top_height":4},"expect":{"thruster_class":"IA"}},{"for":"ship","given":{"baltic_class":"IC","propeller_draught":4.4,"propeller_top_height":4},"expect":{"thruster_class":"IC"}}]
  "non-resonant-torque": [{"from":"open-propeller","given":{"torsional_resonance":false,"direct_two_stroke":false,"nominal_torque":430,"engine_side_inertia":14000,"total_inertia":26000},"expect":{"peak_torque":740.307}},{"from":"open-propeller","given":{"torsional_resonance":false,"direct_two_stroke":false,"nominal_torque":430,"engine_side_inertia":14000,"total_inertia":26000,"simulated_torque":900},"expect":{"peak_torque":1330}},{"from":"open-propeller","given":{"torsional_resonance":false,"direct_two_stroke":false,"nominal_torque":430,"engine_side_inertia":14000,"total_inertia":26000,"simulated_torque":250},"expect":{"peak_torque":740.307}},{"from":"ducted-propeller","given":{"torsional_resonance":false,"direct_two_stroke":true,"nominal_torque":160,"vibratory_torque":45,"engine_side_inertia":3000,"total_inertia":5000},"expect":{"peak_torque":308.199}},{"from":"open-propeller","given":{"drive":"electric","motor_peak_torque":600},"expect":{"engine_torque":600}},{"from":"ducted-propeller","given":{"drive":"turbine","nominal_torque":160},"expect":{"engine_torque":160}},{"from":"open-propeller","given":{"greatest_engine_torque":470},"expect":{"engine_torque":470}}]
  "propeller-hub": [{"from":"open-propeller","given":{"boss_yield_stress":390,"boss_extreme_stress":300,"boss_failure_stress":390,"boss_fatigue_strength":90,"boss_fatigue_stress":60},"checks":{"boss_strength":"fail","boss_fatigue":"fail","boss_blade_failure":"fail"}},{"from":"open-propeller","given":{"boss_yield_stress":391,"boss_extreme_stress":300,"boss_failure_stress":390,"boss_fatigue_strength":91,"boss_fatigue_stress":60},"checks":{"boss_strength":"pass","boss_fatigue":"pass","boss_blade_failure":"pass"}},{"from":"open-propeller","given":{"mechanism_yield_stress":390,"mechanism_extreme_stress":300,"mechanism_failure_stress":390,"mechanism_fatigue_strength":90,"mechanism_fatigue_stress":60},"checks":{"mechanism_strength":"fail","mechanism_fatigue":"fail","mechanism_blade_failure":"fail"}},{"from":"open-propeller","given":{"mechanism_yield_stress":391,"mechanism_extreme_stress":300,"mechanism_failure_stress":390,"mechanism_fatigue_strength":91,"mechanism_fatigue_stress":60},"checks":{"mechanism_strength":"pass","mechanism_fatigue":"pass","mechanism_blade_failure":"pass"}},{"from":"ducted-propeller","given":{"mechanism_yield_stress":390,"mechanism_extreme_stress":310},"checks":{"mechanism_strength":"fail"}},{"from":"ducted-propeller","checks":{"mechanism_strength":"not-applicable","boss_strength":"missing-input"}}]
  "thruster-principle": [{"given":{"azimuth_propulsion":true},"checks":{"thruster_load_cases":"manual","thruster_blade_loss":"manual"}},{"given":{"azimuth_propulsion":false},"checks":{"thruster_load_cases":"not-applicable"}},{"given":{"propulsion_lines":[{"id":"pod","azimuth_propulsion":true,"ducted":false,"position":"pulling"},{"id":"shaft","ducted":true,"position":"centre"}]},"expect":{"has_thrusters":true,"has_thruster_nozzle":false,"has_lateral_ridge_case":false}},{"given":{"azimuth_propulsion":true,"propulsion_lines":[{"id":"unit","ducted":true,"position":"pulling"}]},"expect":{"has_thruster_nozzle":true,"has_lateral_ridge_case":true}}]

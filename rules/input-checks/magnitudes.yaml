# The bounds are wide on purpose, as in particulars.yaml.
format: 1
topic: inputs
clauses:
  - id: girder-figures
    clause: Input check
    title: A hull girder's loads and buckling stresses
    text: >-
      Away from the ends, a permissible moment is about a hundredth of the ship's weight times its length, and a shear
      force a twentieth of its weight. A figure in MN is a thousandth of that. Zero is taken as meant.
    for: section
    values:
      weight:
        for: ship
        unit: kN
        where: { g: { unit: kN/t, formula: "9.81" } }
        formula: g * displacement
      clear_of_ends: { formula: has_length and 0.15 * L <= x_from_aft <= 0.87 * L }
    checks:
      still_water_moment_possible:
        title: Still-water moment against the ship's weight
        fields: [still_water_moment, x_from_aft, displacement]
        when: clear_of_ends and still_water_moment < 0
        holds: abs(still_water_moment) >= 0.00005 * weight * L
        reason: No ship of this size is limited to so small a moment. Give it in kN·m, or write its unit.
      still_water_shear_possible:
        title: Still-water shear forces against the ship's weight
        fields: [still_water_shear_positive, still_water_shear_negative, x_from_aft, displacement]
        where:
          least: { unit: kN, formula: 0.0003 * weight }
        when: clear_of_ends
        holds: not (0 < still_water_shear_positive < least or 0 < -still_water_shear_negative < least)
        reason: No ship of this size is limited to so small a force. Give it in kN, or write its unit.
      critical_plate_possible:
        title: Plating's buckling stress against the yield stress
        fields: [critical_plate_stress, yield_stress]
        holds: critical_plate_stress <= yield_stress
        reason: &elastic A critical stress is never above that at which the steel yields. Correct an elastic one for plasticity.
      critical_stiffener_possible:
        title: Stiffeners' buckling stress against the yield stress
        fields: [critical_stiffener_stress, yield_stress]
        holds: critical_stiffener_stress <= yield_stress
        reason: *elastic
      critical_shear_possible:
        title: Buckling stress in shear against the yield stress
        fields: [critical_shear_stress, yield_stress]
        holds: critical_shear_stress <= 0.58 * yield_stress
        reason: *elastic
    examples:
      - given: &section
          { length: 120, displacement: 13687, x_from_aft: 60, yield_stress: 235, still_water_moment: -240000,
            still_water_shear_positive: 9000, still_water_shear_negative: 0, critical_plate_stress: 190,
            critical_stiffener_stress: 235, critical_shear_stress: 135 }
        checks:
          { still_water_moment_possible: pass, still_water_shear_possible: pass, critical_plate_possible: pass,
            critical_stiffener_possible: pass, critical_shear_possible: pass }
      - given:
          { <<: *section, still_water_moment: -240, still_water_shear_negative: -9, critical_plate_stress: 400,
            critical_stiffener_stress: 900, critical_shear_stress: 200 }
        checks:
          { still_water_moment_possible: fail, still_water_shear_possible: fail, critical_plate_possible: fail,
            critical_stiffener_possible: fail, critical_shear_possible: fail }

  - id: parts-of-the-ship
    clause: Input check
    title: Decks and tanks against the ship
    checks:
      deck_area_possible:
        title: Exposed decks against the dimensions
        fields: [exposed_deck_area, length, breadth]
        holds: exposed_deck_area >= 0.15 * length * breadth
        reason: &small No ship of this size shows so little to the weather. Look for a slipped decimal point.
      lateral_area_possible:
        title: Lateral area against the length
        fields: [lateral_area, length]
        holds: lateral_area >= 0.01 * length^2
        reason: *small
      fuel_tank_order:
        title: Largest fuel tank against the fuel capacity
        fields: [largest_fuel_tank, fuel_capacity]
        holds: largest_fuel_tank <= fuel_capacity
        reason: The fuel capacity is that of all the tanks together.
      tank_within_hull:
        for: oil_tank
        title: A tank's distance from the shell against the breadth
        fields: [shell_distance, breadth]
        holds: shell_distance <= breadth / 2
        reason: No point of a hull lies further from the shell than half its breadth. Look for a wrong unit.
    examples:
      - for: ship
        given: &decks
          { length: 120, breadth: 20, exposed_deck_area: 2100, lateral_area: 1500, largest_fuel_tank: 90, fuel_capacity: 480 }
        checks: { deck_area_possible: pass, lateral_area_possible: pass, fuel_tank_order: pass }
      - for: ship
        given: { <<: *decks, exposed_deck_area: 210, lateral_area: 15, fuel_capacity: 48 }
        checks: { deck_area_possible: fail, lateral_area_possible: fail, fuel_tank_order: fail }
      - { for: oil_tank, given: { breadth: 20, shell_distance: 12 }, checks: { tank_within_hull: fail } }
      - { for: oil_tank, given: { breadth: 20, shell_distance: 0.9 }, checks: { tank_within_hull: pass } }

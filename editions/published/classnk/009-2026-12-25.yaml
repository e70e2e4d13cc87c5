# A publication or correction of classnk. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-25"
reason: The patch of a member's second hull area is declared once, as a load case, and each requirement takes the worse of the two. No number changes.
base:
  - amend: frame-modulus
    at: checks/attached_plate/at_least
    old: "two_patches ? max(shell_net_thickness, with(shell_net_thickness, hull_area, other_area)) : shell_net_thickness"
    new: worst(shell_net_thickness)

  - delete: framing
    at: values/required_shear_area/cases
    old:
      - when: two_patches
        formula: max(patch_shear_area, with(patch_shear_area, hull_area, other_area))
      - formula: patch_shear_area

  - add: framing
    at: values/required_shear_area/formula
    new: worst(patch_shear_area)

  - delete: framing
    at: values/required_plastic_modulus/cases
    old:
      - when: two_patches
        formula: max(patch_modulus, with(patch_modulus, hull_area, other_area))
      - formula: patch_modulus

  - add: framing
    at: values/required_plastic_modulus/formula
    new: worst(patch_modulus)

  - delete: primary-members
    at: values/required_shear_area/cases
    old:
      - when: two_patches
        formula: max(patch_shear_area, with(patch_shear_area, hull_area, other_area))
      - formula: patch_shear_area

  - add: primary-members
    at: values/required_shear_area/formula
    new: worst(patch_shear_area)

  - delete: primary-members
    at: values/required_plastic_modulus/cases
    old:
      - when: two_patches
        formula: max(patch_modulus, with(patch_modulus, hull_area, other_area))
      - formula: patch_modulus

  - add: primary-members
    at: values/required_plastic_modulus/formula
    new: worst(patch_modulus)

  - add: primary-members
    at: values/needs_direct_calculation
    new:
      title: The member's stresses are to be calculated
      internal: true
      formula: grillage and strengthened

  - add: primary-members
    at: values/applied_pressure
    new:
      title: Pressure to apply on the patch
      symbol: p
      unit: kN/m²
      internal: true
      formula: "area_factor * (grillage ? 1 : PPF_s) * design_pressure"

  - add: primary-members
    at: values/t_w
    new:
      title: Net web thickness
      symbol: t_wn
      unit: mm
      internal: true
      formula: t_wn

  - add: primary-members
    at: values/t_f
    new:
      title: Net flange thickness
      symbol: t_fn
      unit: mm
      internal: true
      formula: t_fn

  - add: primary-members
    at: values/t_p
    new:
      title: Net thickness of the attached plate
      symbol: t_pn
      unit: mm
      internal: true
      formula: t_pn

  - add: area-factors
    at: values/other_area_case
    new:
      title: The patch of the member's other hull area
      load_case:
        when: two_patches
        overrides:
          hull_area: other_area

  - delete: plating
    at: values/required_net_thickness/cases
    old:
      - when: two_patches
        formula: max(shell_net_thickness, with(shell_net_thickness, hull_area, other_area))
      - formula: shell_net_thickness

  - add: plating
    at: values/required_net_thickness/formula
    new: worst(shell_net_thickness)

# A publication or correction of fsicr. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-25"
reason: 6.4.2 names blade bolts, shafts and pitch mechanisms, so it also applies to those that stand in sea water.
base:
  - amend: wetted-materials
    at: values/impact_tested/formula
    old: exposed_to == "sea water" and not one_of(material, "bronze", "austenitic steel") or exposed_to == "sea temperature" and not surface_hardened
    new: exposed_to == "sea water" and not one_of(material, "bronze", "austenitic steel") or at_sea_temperature

  - amend: cold-materials
    at: checks/ductile_material/when
    old: exposed_to == "sea temperature" and not surface_hardened
    new: at_sea_temperature

  - amend: cold-materials
    at: checks/ductile_material/otherwise
    old: the part is surface-hardened, or is no dry part at sea temperature
    new: the part is surface-hardened, or is not one of those that 6.4.2 names

  - add: cold-materials
    at: values
    new:
      at_sea_temperature:
        title: The part falls under 6.4.2
        internal: true
        cases:
          - when: exposed_to == "cold air"
            formula: "false"
          - when: exposed_to == "sea temperature" or given(bolt) and bolt or given(shafting) and shafting
            formula: not surface_hardened
          - when: given(bolt) and given(shafting)
            formula: "false"
          - formula: "false"
            assume: "A part in sea water is taken to be a blade, a hub or a thruster body. Mark a bolt with bolt: true, and a shaft or a part of the pitch mechanism with shafting: true, because 6.4.2 applies to these too."
examples:
  "cold-materials": [{"given":{"exposed_to":"sea temperature","material":"steel","impact_energy":20},"checks":{"ductile_material":"pass","impact_energy":"pass"}},{"given":{"exposed_to":"sea temperature","nodular_cast_iron":true,"ferritic":true,"bolt":true},"checks":{"ductile_material":"fail"}},{"given":{"exposed_to":"sea temperature","surface_hardened":true},"checks":{"ductile_material":"not-applicable","impact_energy":"not-applicable"}},{"given":{"exposed_to":"sea water","material":"other ductile","nodular_cast_iron":true,"ferritic":true,"bolt":true},"checks":{"ductile_material":"fail"},"source":"The text names blade bolts, which stand in sea water"},{"given":{"exposed_to":"sea water","material":"austenitic steel","bolt":true,"elongation":20,"impact_energy":12},"checks":{"elongation":"pass","impact_energy":"fail"}},{"given":{"exposed_to":"sea water","material":"austenitic steel","shafting":true,"impact_energy":19},"checks":{"impact_energy":"fail"}},{"given":{"exposed_to":"cold air","bolt":true},"checks":{"ductile_material":"not-applicable"}},{"given":{"exposed_to":"sea water","material":"austenitic steel","bolt":false,"shafting":false},"checks":{"ductile_material":"not-applicable","impact_energy":"not-applicable"}}]

# A publication or correction of classnk. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-24"
reason: A primary or special exposed part now takes at least its class in Table 2.1.2-1.
base:
  - add: part-grades
    at: values/member_class/where/general
    new:
      title: Class by Table 2.1.2-1
      cases:
        - when: not one_of(category, "primary", "special")
          formula: "0"
        - when: category == "primary" and not given(x_from_aft)
          formula: "0"
          assume: With no x_from_aft, a primary part's material_class is taken to meet Table 2.1.2-1.
        - formula: 'material_classes(category == "primary" ? "B1" : "C1", abs(2 * x_from_aft / rule_length - 1))'

  - add: part-grades
    at: values/member_class/cases
    before: raised and (not given(material_class) or material_class == "I")
    new:
      when: given(material_class) and material_class == "III"
      formula: material_class

  - add: part-grades
    at: values/member_class/cases
    before: raised and (not given(material_class) or material_class == "I")
    new:
      when: general == 3
      formula: '"III"'
      note: Table 2.1.2-1 sets class III for a special part within 0.4L amidships.

  - add: part-grades
    at: values/member_class/cases
    before: raised and (not given(material_class) or material_class == "I")
    new:
      when: general == 2
      formula: '"II"'
      note: Table 2.1.2-1 sets class II at this position.
examples:
  "part-grades": [{"given":{"category":"appendage","thickness":30,"yield_stress":355,"exposure":"submerged"},"expect":{"required_grade":"DH"}},{"given":{"category":"secondary","thickness":30,"yield_stress":355,"exposure":"submerged","material_class":"I"},"expect":{"required_grade":"AH"}},{"given":{"category":"special","thickness":30,"yield_stress":355,"exposure":"submerged","material_class":"I","rule_length":100,"length":100,"x_from_aft":70},"expect":{"member_class":"III"}},{"given":{"category":"special","thickness":30,"yield_stress":355,"exposure":"submerged","material_class":"I","rule_length":100,"length":100,"x_from_aft":25},"expect":{"member_class":"II"}},{"given":{"category":"special","thickness":30,"yield_stress":355,"exposure":"submerged","material_class":"I","rule_length":100,"length":100,"x_from_aft":19},"expect":{"member_class":"I"}},{"given":{"category":"special","thickness":30,"yield_stress":355,"exposure":"submerged","material_class":"III","rule_length":100,"length":100,"x_from_aft":25},"expect":{"member_class":"III"}},{"given":{"category":"primary","thickness":30,"yield_stress":355,"exposure":"submerged","material_class":"I","rule_length":100,"length":100,"x_from_aft":70},"expect":{"member_class":"II"}},{"given":{"category":"primary","thickness":30,"yield_stress":355,"exposure":"submerged","material_class":"I","rule_length":100,"length":100,"x_from_aft":71},"expect":{"member_class":"I"}},{"given":{"category":"primary","thickness":30,"yield_stress":355,"exposure":"submerged","material_class":"I"},"expect":{"member_class":"I"}},{"given":{"category":"equipment","thickness":30,"yield_stress":355,"exposure":"submerged"},"expect":{"required_grade":"not-applicable"}}]

format: 1
topic: inputs
for: [plate, frame, primary_member, exposed_part, section]
clauses:
  - id: grade-strength
    clause: Input check
    title: Steel grade and yield stress
    text: >-
      A grade's name says its strength: 32 is 315 N/mm², 36 is 355, 40 is 390, and a grade with no H is 235. No rule
      text that is included defines these, so they are conventions.
    values:
      higher_strength: { title: Higher strength grade, formula: 'one_of(grade, "AH", "DH", "EH", "FH")' }
      grade_yield_stress:
        title: Yield stress of the grade
        symbol: σ_y
        unit: N/mm²
        cases:
          - { when: 'one_of(full_grade, "AH32", "DH32", "EH32", "FH32")', formula: "315" }
          - { when: 'one_of(full_grade, "AH36", "DH36", "EH36", "FH36")', formula: "355" }
          - { when: 'one_of(full_grade, "AH40", "DH40", "EH40", "FH40")', formula: "390" }
          - formula: "235"
    checks:
      grade_against_yield_stress:
        title: Steel grade against the yield stress
        fields: [grade, yield_stress]
        when: given(full_grade) or not higher_strength
        unit: N/mm²
        where:
          nominal: { unit: N/mm², formula: "higher_strength ? grade_yield_stress : 235" }
          # Specifications in ksi round to a whole number of them.
          in_ksi: { unit: N/mm², formula: round(nominal / 6.894757) * 6.894757 }
        actual: yield_stress
        required: nominal
        holds: 0.99 * nominal <= yield_stress <= nominal or abs(yield_stress - in_ksi) < 0.01
        reason: The grade has another yield stress. Correct one, or leave yield_stress out.
      higher_strength_grade:
        title: Higher strength grade against the yield stress
        fields: [grade, yield_stress]
        when: higher_strength and not given(full_grade)
        holds: yield_stress > 235
        reason: An H grade is stronger than 235 N/mm². Correct one, or give the grade in full, as in DH36.
    examples:
      - { given: { grade: VL D36 }, expect: { yield_stress: 355 } }
      - { given: { grade: A32 }, expect: { yield_stress: 315 } }
      - { given: { grade: KF40 }, expect: { yield_stress: 390 } }
      - { given: { grade: Grade E }, expect: { yield_stress: 235 } }
      - { given: { grade: DH }, expect: { yield_stress: missing-input } }
      - { given: { grade: DH32, yield_stress: 355 }, checks: { grade_against_yield_stress: fail } }
      - { given: { grade: DH36, yield_stress: 315 }, checks: { grade_against_yield_stress: fail } }
      - { given: { grade: D, yield_stress: 355 }, checks: { grade_against_yield_stress: fail } }
      - { given: { grade: DH32, yield_stress: 315 }, checks: { grade_against_yield_stress: pass } }
      - { given: { grade: DH32, yield_stress: 46 ksi }, checks: { grade_against_yield_stress: pass } }
      - { given: { grade: DH, yield_stress: 235 }, checks: { higher_strength_grade: fail } }
      - { given: { grade: DH, yield_stress: 460 }, checks: { higher_strength_grade: pass } }

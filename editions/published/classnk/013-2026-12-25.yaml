# A publication or correction of classnk. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-25"
reason: An angle or tee that is larger than any rolled section is checked as a welded one, however it is written.
base:
  - amend: frame-stability
    at: values/welded_flange/formula
    old: welded and one_of(profile, "tee", "angle")
    new: (welded or too_large_to_roll) and one_of(profile, "tee", "angle")
amendments:
  - add: 2017-1
    at: cover
    new:
      number: Rule No.29 and Notice No.27
      adopted: 2017-01-30
      approved: 2017-02-20
      issued: 2017-06-01
  - add: 2020-2
    at: cover
    new:
      number: Rule No.112
      adopted: 2020-08-05
      issued: 2020-12-24
  - add: 2021-1-1
    at: cover
    new:
      number: Rule No.29
      adopted: 2021-01-27
      issued: 2021-06-30
  - add: 2021-1-2
    at: cover
    new:
      number: Rule No.29 and Notice No.28
      adopted: 2021-01-27
      issued: 2021-06-30

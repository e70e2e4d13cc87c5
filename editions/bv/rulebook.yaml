format: 1
id: bv
title: Bureau Veritas NR527
publication: NR527 R06, January 2026
held_from: "2026-01-01"
held_to: "2026-01-01"
notes:
  - NR527 R06 names no day of entry into force, so it is applied to contracts from 2026-01-01. The July 2024 edition is not included.
order: [Sec, App, Beam]

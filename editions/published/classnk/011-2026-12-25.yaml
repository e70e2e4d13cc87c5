# A publication or correction of classnk. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-25"
reason: The 2017 changes to the title of Part I are marked as editorial; no rule changes.
amendments:
  - add: 2017-1
    at: changes/1/editorial
    new: true
  - add: 2017-1
    at: changes/133/editorial
    new: true

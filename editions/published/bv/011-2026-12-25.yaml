# A publication or correction of bv. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-25"
reason: The beam model reads the angle of a web, which is 90° unless it is given.

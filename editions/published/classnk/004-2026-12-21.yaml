# A publication or correction of classnk. Only "icerules lint --record" writes this file.
format: 1
date: "2026-12-21"
reason: The amendments of 2017, 2020 and 2021 list every change that their texts show, among them titles, table notes, figures and reworded sentences. Notes on the transcription stand apart from the reasons. No result changes.
amendments:
  - amend: 2017-1
    at: changes/110/new
    old: Shear and bending together stay below the load that makes the longitudinal collapse plastically. The span is the effective span of 3.4.2-5.
    new: Shear and bending together stay below the load that makes the longitudinal collapse plastically. The span is the effective span.
  - amend: 2017-1
    at: changes/110/reason
    old: The span follows the new term of 3.4.2-5.
    new: The design span is now called the effective span.

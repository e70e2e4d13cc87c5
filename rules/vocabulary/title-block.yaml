# The title block of the calculation report. No clause reads these.
format: 1
inputs:
  ship:
    renewal_margin:
      title: Your own margin over the required net thickness, at which steel is renewed
      help: Only the gauging sheet uses it. The rule texts that are included give no renewal criterion.
      unit: mm
      range: [0, 10]
    project: { title: Project, type: text }
    document_number: { title: Document number, type: text }
    revision: { title: Revision, type: text }
    prepared_by: { title: Prepared by, type: text }
    checked_by: { title: Checked by, type: text }

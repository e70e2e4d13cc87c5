# The title block of the calculation report. No clause reads these.
format: 1
inputs:
  ship:
    project: { title: Project, type: text }
    document_number: { title: Document number, type: text }
    revision: { title: Revision, type: text }
    prepared_by: { title: Prepared by, type: text }
    checked_by: { title: Checked by, type: text }

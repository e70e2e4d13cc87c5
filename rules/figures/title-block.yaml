format: 1
title_block: [project, document_number, revision, prepared_by, checked_by]
footer: [document_number, revision]

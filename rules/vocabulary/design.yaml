format: 1
inputs:
  frame, primary_member:
    attached_plate:
      title: Id of the attached plate
      help: Sizing copies that plate's new thickness to plate_thickness. The checks read plate_thickness alone.
      type: text

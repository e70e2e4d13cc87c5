format: 1
inputs:
  frame, primary_member:
    attached_plate:
      title: Id of the attached plate
      help: That plate gives the thickness, yield stress and corrosion addition of the attached plate, where they are left out.
      type: text
      names: plate

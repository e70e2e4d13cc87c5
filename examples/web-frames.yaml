# One panel of the midbody ice belt of an invented PC5 ship: three web frames and a stringer. See docs/web-frames.md.
name: Midbody panel
contract_date: 2026-03-01
polar_class: PC5
displacement: 6400

panels:
  - { id: side, length: 8, height: 3.6, framing_angle: transverse, spacing: 0.4, ends: fixed }

defaults:
  primary_members:
    { panel: side, area: Mi, plate_thickness: 22, grade: DH36, material_class: I, exposure: inboard, protected: true,
      corrosion_addition: 1, plate_corrosion_addition: 2.5 }

primary_members:
  - { id: W1, role: web frame, position_in_panel: 2, profile: T 800x20+200x22, effective_breadth: 0.7 }
  - { id: W2, role: web frame, position_in_panel: 4, profile: T 800x20+200x22, effective_breadth: 0.7 }
  - { id: W3, role: web frame, position_in_panel: 6, profile: T 800x20+200x22, effective_breadth: 0.7 }
  - { id: S1, role: stringer, position_in_panel: 1.8, profile: T 750x20+150x22, effective_breadth: 0.5,
      penetrating_frame_height: 220 }

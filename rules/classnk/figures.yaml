# No figure is included. These are the ones that an amendment redraws, retitles or renumbers.
format: 1
clauses:
  - id: hull-areas-figure
    clause: "Annex 1, Fig. 1.2.3-1"
    title: Hull areas
    topic: hull/areas
    treatment: not-held

  - id: astern-areas-figure
    clause: "Annex 1, Fig. 1.2.3-2"
    title: Hull areas for working astern
    topic: hull/areas
    treatment: not-held

  - id: hull-angles-figure
    clause: "Annex 1, Fig. 3.4.2-1"
    title: Angles of the hull
    topic: hull/loads
    treatment: not-held

  - id: framing-angle-figure
    clause: "Annex 1, Fig. 3.5.1-1"
    title: Angle of the shell framing
    topic: hull/plating
    treatment: not-held

  - id: stiffener-figure
    clause: "Annex 1, Fig. 3.5.2-1"
    title: Dimensions of a stiffener
    topic: hull/frames
    treatment: not-held

  - id: web-stiffening-figure
    clause: "Annex 1, Fig. 3.5.6-1"
    title: Dimensions of a stiffened web
    topic: hull/frames
    treatment: not-held

  - id: bow-shape-figure
    clause: "Annex 1, Fig. 3.6.2-1"
    title: Shape of the bow
    topic: hull/girder
    treatment: not-held

  - id: bow-exponent-figure
    clause: "Annex 1, Fig. 3.6.2-2"
    title: Effect of the exponent on the shape of the bow
    topic: hull/girder
    treatment: not-held

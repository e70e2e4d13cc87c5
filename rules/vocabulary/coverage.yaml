format: 1
inputs:
  ship:
    absent_areas:
      title: Hull areas that the ship does not have
      help: >-
        They are then no gap in coverage. Give stem for a cast or forged stem, a bottom area where the shell is nowhere
        flat, and web frames or stringers if the ice frames span between decks and bulkheads alone.
      type: choices
      choices: [B, BIi, BIl, BIb, Mi, Ml, Mb, Si, Sl, Sb, stem, bulb, bow, midbody, stern, forefoot, upper bow, rudder,
        aft BIi, aft BIl, aft BIb, web frames, stringers]

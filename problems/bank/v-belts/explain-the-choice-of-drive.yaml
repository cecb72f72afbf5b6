format: 1
id: v-belts/explain-the-choice-of-drive
title: Belts or a chain for a jaw crusher
difficulty: medium
tags: [choice of drive, wedge action, slip]
statement: |
  A motor is to drive a jaw crusher through a reduction of 4 to 1, with the shafts close together.
  The site is dusty, the load comes in blows, and now and then a lump of steel jams the jaws. The
  crusher's exact speed does not matter.

steps:
  choice:
    ask: |
      Make the case for V-belts here, against both a flat belt and a roller chain. Give one drawback
      that must be accepted.
    rubric:
      - text: Explains that wedging in the grooves gives grip despite the small wrap, where a flat belt would slip or need a high tension
        points: 2
      - Says that belts cushion blows, or slip in a jam, where a chain would pass the load on
      - Notes that belts need no oil, whereas a chain's joints wear quickly in dust
      - Gives a real drawback, such as retensioning, replacement in sets, load on the bearings or lower efficiency
    answer: |
      A large reduction at short centres leaves little wrap on the motor's pulley, so a flat belt would
      need a very high tension. A V-belt wedges in its groove, which roughly triples the effective
      friction, and so it grips at a moderate tension.

      The belts are elastic and soften the blows. If the jaws jam they slip, which protects the motor
      and the shafts. A chain cannot slip, so something would break. It would also need oil and a
      sealed casing, or dust would grind away its joints.

      In return, the belts must be retensioned as they stretch, and replaced as a matched set.

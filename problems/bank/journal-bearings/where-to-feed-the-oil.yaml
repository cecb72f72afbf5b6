format: 1
id: journal-bearings/where-to-feed-the-oil
title: Placing an oil groove
difficulty: medium
tags: [oil supply, oil film, design]
statement: |
  A horizontal shaft presses steadily downwards on a hydrodynamic bearing. Oil at low pressure is to
  enter through one groove, cut along most of the length of the bush.

steps:
  place:
    ask: Where should the groove be?
    options:
      unloaded: On the line where the gap is widest
      bottom: At the very bottom, in line with the load
      thinnest: On the line where the film is thinnest
      peak: On the line where the pressure peaks
    answer: unloaded
    feedback:
      bottom: A groove holds the film next to it at the pressure of the supply.
      thinnest: A groove there would drain the end of the wedge that carries the load.
      peak: The film's pressure there is far above the supply's. Which way would oil flow?
    explanation: |
      Oil enters easily where the film has little pressure, and the journal carries it round into the
      wedge. A groove in the loaded region lets the pressure escape, and can cut the load capacity
      by more than half.

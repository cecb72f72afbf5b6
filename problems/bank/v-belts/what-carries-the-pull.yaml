format: 1
id: v-belts/what-carries-the-pull
title: Inside a V-belt
difficulty: easy
tags: [construction, materials]
statement: |
  A V-belt is cut through for a class. It has a fabric wrapper, a thin top layer of rubber, a row of
  cords and a deep rubber base.

steps:
  choice:
    ask: Which part carries most of the tension?
    options:
      cords: The row of cords
      wrapper: The fabric wrapper
      base: The deep rubber base
      top: The top layer of rubber
    answer: cords
    feedback:
      wrapper: It is cut on the bias so that it stretches easily, and is there to resist wear.
      base: It has the most area, but rubber has a very low modulus.
      top: It is stretched in bending, but takes little force in doing so.
    explanation: |
      The cords are far stiffer than the rubber, so they take nearly all the pull. They lie at the
      pitch line, where bending neither stretches nor shortens them. The rubber supports them and
      passes their load to the sides of the groove.

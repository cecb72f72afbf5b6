format: 1
id: rolling-bearings/bearing-for-a-rocker-arm
title: A bearing for a rocker arm
difficulty: easy
tags: [bearing types, roller bearings]
statement: |
  A rocker arm swings through a small angle on a hardened pin, under a heavy radial load and no
  thrust. The hole in the arm can be only 5 mm larger in diameter than the pin.

steps:
  choice:
    ask: Which bearing suits it?
    options:
      needle: A needle roller bearing
      deep: A deep groove ball bearing
      spherical: A spherical roller bearing
      taper: A taper roller bearing
    answer: needle
    feedback:
      deep: Balls small enough to fit, with their rings, would carry very little.
      spherical: It is strong, but its section is among the deepest of all.
      taper: Its cup and cone need radial room, and there is no thrust to justify them.
    explanation: |
      Many long, thin rollers give a great length of line contact in very little radial space, and
      can run directly on a hardened pin. The reversing motion also helps to keep them from skewing.

format: 1
id: rolling-bearings/bearing-for-a-crusher
title: A bearing for a stone crusher
difficulty: easy
tags: [bearing types, misalignment]
statement: |
  The shaft of a stone crusher bends by about 1° at its bearings. They carry very heavy radial
  loads, with some thrust in each direction.

steps:
  choice:
    ask: Which type suits them best?
    options:
      spherical: Double-row spherical roller
      ball: Double-row self-aligning ball
      cylindrical: Double-row cylindrical roller
      angular: Double-row angular contact ball
    answer: spherical
    feedback:
      ball: It would follow the shaft, but its point contacts are too weak for such loads.
      cylindrical: The slope of the shaft would throw the load onto the ends of the rollers.
      angular: This type is stiff against tilting, so the slope would overload it.
    explanation: |
      Barrel-shaped rollers in a spherical outer race can swivel by a degree or more while keeping
      long contacts. With two inclined rows, the bearing also takes thrust both ways.

format: 1
id: rolling-bearings/a-shaft-that-grows
title: A shaft that grows as it warms
difficulty: medium
tags: [bearing types, mounting]
statement: |
  A long, fast shaft is located by a ball bearing at one end. The bearing at the other end carries a
  heavy radial load, and both of its rings must be tight fits. The shaft grows by 1 mm as it warms.

steps:
  choice:
    ask: Which bearing should go at that other end?
    options:
      cylindrical: A cylindrical roller bearing with a ribless ring
      taper: A taper roller bearing with a very small cone angle
      deep: A deep groove ball bearing of the heavy series
      double: An angular contact ball bearing with two rows
    answer: cylindrical
    feedback:
      taper: Axial movement would either jam it or leave it loose.
      deep: Its grooves hold the rings in line, so it would fight the locating bearing.
      double: It holds the shaft firmly in both axial directions.
    explanation: |
      Cylindrical rollers can slide along a ring that has no ribs, so the growth is taken up inside
      the bearing. Their line contact carries a heavy radial load, and their low friction suits high
      speed.

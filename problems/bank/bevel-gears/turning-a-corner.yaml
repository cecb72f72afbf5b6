format: 1
id: bevel-gears/turning-a-corner
title: Turning a drive through a corner
difficulty: easy
tags: [gear types, geometry]
statement: |
  A line shaft must drive a cross shaft at the same speed, through one pair of bevel gears. The two
  axes meet at a right angle.

steps:
  cones:
    ask: What must the pitch angles of the two gears be?
    options:
      mitre: 45° and 45°
      thirds: 30° and 60°
      flat: 90° and 90°
      pressure: 20° and 70°
    answer: mitre
    feedback:
      thirds: These cones fit the corner, but their bases differ in size.
      flat: A pitch angle of 90° makes a flat crown gear, and two of those cannot mesh.
      pressure: The pressure angle shapes the teeth. It does not set the cones.
    explanation: |
      The pitch angles add up to the angle between the shafts. Equal speeds need equal pitch
      diameters, and so equal cones. Such a pair are called mitre gears.

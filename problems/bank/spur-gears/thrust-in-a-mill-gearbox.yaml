format: 1
id: spur-gears/thrust-in-a-mill-gearbox
title: End thrust in a rolling-mill gearbox
difficulty: easy
tags: [gear types, forces]
statement: |
  A rolling-mill gearbox has parallel shafts. Its designer wants each tooth to take up its load
  gradually, for quiet running, but the bearings can accept almost no end thrust.

steps:
  kind:
    ask: Which gears meet both needs?
    options:
      double: Double helical gears
      single: Single helical gears
      spur: Full-depth spur gears
      stub: Stub-tooth spur gears
      spiral: Spiral bevel gears
    answer: double
    feedback:
      single: These engage gradually, but the inclined teeth push the shaft along its axis.
      spur: These give no thrust, but each tooth meets its mate across the whole face at once.
      stub: Shorter teeth are stronger, but still meet across the whole face at once.
      spiral: These are for shafts that intersect, and they give end thrust.
    explanation: |
      An inclined tooth enters the mesh at one end and takes up its load gradually, but part of that
      load acts along the shaft. A double helical, or herringbone, gear has two halves of opposite
      hand, whose thrusts cancel within the gear.

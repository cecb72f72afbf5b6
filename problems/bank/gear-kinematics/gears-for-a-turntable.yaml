format: 1
id: gear-kinematics/gears-for-a-turntable
title: One stage for a display turntable
difficulty: easy
tags: [gear types, velocity ratio]
statement: |
  A display turntable needs a reduction of 60 to 1 in one small stage. Its motor shaft is square to
  the output shaft and passes to one side of it. Efficiency hardly matters.

steps:
  choice:
    ask: Which pair suits the job?
    options:
      worm: A worm and its wheel
      straight: Straight bevel gears
      spiral: Spiral bevel gears
      spur: A spur pinion and ring gear
      double: Double helical gears
    answer: worm
    feedback:
      straight: Their axes must meet, and one stage gives only a small ratio.
      spiral: They run quietly, but their axes must still meet.
      spur: An internal pair is compact, but its shafts are parallel.
      double: These join parallel shafts.
    explanation: |
      A single-start worm moves its wheel on by one tooth in each turn, so 60 teeth give 60 to 1. Its
      axis is square to the wheel's and does not meet it. The price is heavy sliding, which wastes
      power and often stops the wheel from driving the worm backwards.

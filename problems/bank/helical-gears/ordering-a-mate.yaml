format: 1
id: helical-gears/ordering-a-mate
title: Ordering a mate for a pinion
difficulty: easy
tags: [hand of helix, helix angle]
statement: |
  A pinion has a right-hand helix of 20° and a normal module of 3 mm. It is to drive an external gear
  with three times as many teeth, on a parallel shaft. The pressure angles will match.

steps:
  choice:
    ask: Which gear should be ordered?
    options:
      left: Left-hand, 20° helix, normal module 3 mm
      right: Right-hand, 20° helix, normal module 3 mm
      square: Right-hand, 70° helix, normal module 3 mm
      steep: Left-hand, 60° helix, normal module 3 mm
      coarse: Left-hand, 20° helix, normal module 9 mm
    answer: left
    feedback:
      right: These two would mesh only with their shafts crossed at 40°.
      square: These two would mesh only with their shafts crossed at 90°.
      steep: The ratio comes from the numbers of teeth, not from the helix angles.
      coarse: Teeth mesh only if their pitches are equal.
    explanation: |
      On parallel shafts the teeth must lie along each other where the pitch cylinders touch. For an
      external pair, that takes equal helix angles of opposite hand. The normal modules and pressure
      angles must be equal too.

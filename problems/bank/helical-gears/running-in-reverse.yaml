format: 1
id: helical-gears/running-in-reverse
title: A hoist that raises and lowers
difficulty: hard
tags: [axial thrust, bearings, tooth forces]
statement: |
  A hoist's motor drives its drum through single helical gears. It raises a heavy load at a steady
  speed, and then lowers it at a steady speed, holding it back all the way down. Neglect friction.

steps:
  choice:
    ask: How does the axial thrust on the pinion during lowering compare with that during raising?
    options:
      same: It has the same size and the same direction
      reversed: It has the same size and the opposite direction
      zero: It falls to zero, since the motor is not driving
      smaller: It is halved, since gravity now helps the motor
    answer: same
    feedback:
      reversed: Ask which flanks of the teeth are pressed together in each case.
      zero: The teeth still hold the whole load.
      smaller: At a steady speed with no friction, the torque is set by the load alone.
    explanation: |
      The direction of the thrust depends on the hand of the helix and the direction of the torque,
      not of the motion. The hanging load presses the same flanks together with the same force,
      whether it rises or falls. Thrust reverses only when the torque does, as in a travel drive that
      pushes both ways.

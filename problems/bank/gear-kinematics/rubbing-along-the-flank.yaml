format: 1
id: gear-kinematics/rubbing-along-the-flank
title: Rubbing along a flank
difficulty: easy
tags: [sliding velocity, path of contact]
statement: |
  Two external involute spur gears run at a steady speed. Follow one pair of teeth from the moment
  that they touch until they part.

steps:
  choice:
    ask: How does the speed of sliding between them change?
    options:
      vee: It falls to zero at the pitch point, then grows again
      peak: It rises to a peak at the pitch point, then falls again
      steady: It stays equal to the pitch line velocity throughout
      falls: It falls steadily, and is zero as the teeth part
    answer: vee
    feedback:
      peak: Compare the velocities of the two gears where their pitch circles touch.
      steady: Sliding is the difference between the velocities of the two flanks, not the velocity of either.
      falls: As they part, the driver's tip is sweeping across the other tooth's root.
    explanation: |
      The sliding velocity is $(\omega_1 + \omega_2) x$, where $x$ is the distance from the pitch
      point to the point of contact. It reverses at the pitch point, where the teeth roll for an
      instant, and is greatest at one end of the path of contact.

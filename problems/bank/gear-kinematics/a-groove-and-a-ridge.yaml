format: 1
id: gear-kinematics/a-groove-and-a-ridge
title: A groove on one gear and a ridge on the other
difficulty: hard
tags: [tooth failure, friction]
statement: |
  The soft steel gears of a slow, heavily loaded winch have been run with thin oil. Each driving tooth
  now has a smooth groove along its pitch line, and each driven tooth has a ridge there. Hardly any
  metal has been lost.

steps:
  choice:
    ask: What made these marks?
    options:
      flow: Friction dragged the yielding surface along the flanks
      fatigue: Fatigue cracks lifted flakes out of the flanks
      grit: Grit was rolled between the teeth and lapped the flanks
      tips: The driven gear's tips struck the flanks below the base circle
    answer: flow
    feedback:
      fatigue: That would leave craters, and could not raise a ridge.
      grit: Lapping takes metal away from both gears.
      tips: That would mark the roots, not the pitch line.
    explanation: |
      This is plastic deformation. Sliding reverses at the pitch line, so friction pulls the surface
      away from that line on the driver and towards it on the driven tooth. Harder teeth and a more
      viscous oil prevent it.

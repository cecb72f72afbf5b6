format: 1
id: v-belts/flat-flywheel
title: V-belts on a plain flywheel
difficulty: hard
tags: [pulleys, grip]
statement: |
  A small grooved motor pulley drives a press through V-belts, at short centres. At the press, the
  belts run on the plain, ungrooved rim of a large flywheel, and they do not slip there.

steps:
  choice:
    ask: What lets the flywheel do without grooves?
    options:
      wrap: Its large angle of contact gives grip without wedging
      tension: The two spans have nearly equal tensions when they reach it
      slow: Its rim moves much more slowly than that of the motor pulley
      inertia: Its inertia raises the friction between the belts and its rim
    answer: wrap
    feedback:
      tension: Each span has the same tension from end to end.
      slow: Both rims move at the speed of the belts.
      inertia: Friction depends on the surfaces and on the force between them.
    explanation: |
      The flywheel can hold a tension ratio of $e^{\mu\theta}$, and the grooved pulley one of
      $e^{\mu\theta/\sin\beta}$. With a large ratio and short centres, the belts may wrap 240° of
      the flywheel but only 120° of the pulley. Wedging roughly triples the exponent, and the
      flywheel's wrap doubles it. So the plain flywheel has about two thirds of the grooved pulley's
      exponent, which is enough for a drive designed to suit. A plain motor pulley would have a third.

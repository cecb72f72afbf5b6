format: 1
id: spur-gears/derive-the-size-of-an-arm
title: A formula for the arms of a wheel
difficulty: medium
tags: [construction, arms, strength]
statement: |
  A tangential load $W$ acts at the pitch circle of a wheel of pitch diameter $D$. Its $n$ arms share
  the load equally. Treat each as a cantilever that reaches from the wheel's axis to the pitch circle.

  An arm's section is a solid ellipse. Its major axis, of full length $a$, lies in the plane of the
  wheel, and its minor axis is half as long. An ellipse with full axes $p$ and $q$ has a second moment
  of area $\pi p^3 q / 64$ about the axis $q$.

steps:
  a:
    ask: The major axis at which the greatest bending stress in an arm just reaches $\sigma$
    expression: (32 * W * D / (pi * n * sigma))^(1/3)
    variables:
      W: tangential load
      D: pitch diameter
      n: number of arms
      sigma: allowable bending stress
    points: 2
    mistakes:
      - formula: (64 * W * D / (pi * n * sigma))^(1/3)
        says: A factor of 2 is astray. Check the arm's length, and the distance to its outermost fibre.
      - formula: (16 * W * D / (pi * n * sigma))^(1/3)
        says: That would suit a round arm. The minor axis is only half the major axis.
      - formula: (32 * W * D / (pi * sigma))^(1/3)
        says: That puts the whole load on one arm.
    explanation: |
      Each arm carries $W/n$ at a radius $D/2$, so $M = W D / (2 n)$. With a minor axis of $a/2$,
      $I = \pi a^4 / 128$. The outermost fibre is $a/2$ from the neutral axis, so $Z = \pi a^3 / 64$.
      Putting $M = \sigma Z$ gives $a^3 = 32 W D / (\pi n \sigma)$.

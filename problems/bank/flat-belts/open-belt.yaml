format: 1
id: flat-belts/open-belt
title: Laying out an open belt for a thresher
difficulty: easy
tags: [open belt, angle of contact, belt length, slip]
statement: |
  An engine drives a thresher through an open flat belt. The engine's pulley is {{ d }} in diameter
  and turns at {{ N_1 }}. The thresher's pulley is {{ D }} in diameter, and the shafts are {{ x }}
  apart. Slip costs the thresher {{ s }} of the speed that it would otherwise have.

  Neglect the belt's thickness and its sag. Keep four figures in the length, and do not drop its
  smallest term.

given:
  d:   {label: Diameter of the driving pulley, unit: mm, one_of: [180, 200, 224, 250, 280]}
  D:   {label: Diameter of the driven pulley, unit: mm, one_of: [560, 630, 710, 800, 900]}
  x:   {label: Centre distance, unit: mm, range: [1600, 3000], by: 50}
  N_1: {label: Speed of the driving pulley, unit: rpm, range: [900, 1500], by: 50}
  s:   {label: Total slip, unit: "%", one_of: [2.5, 3, 3.5, 4]}

figures:
  - kind: belt-drive
    with:
      diameters: [d, D]
      centres: x
      speeds: N_1
      names: [Engine, Thresher]

steps:
  N_2:
    ask: Speed of the thresher's pulley
    unit: rpm
    formula: N_1 * d / D * (1 - s / 100)
    mistakes:
      - formula: N_1 * d / D
        says: That would be its speed if the belt did not slip.
  alpha:
    ask: Angle between each straight span and the line of centres
    unit: deg
    formula: asin((D - d) / (2 * x))
    mistakes:
      - formula: asin((D + d) / (2 * x))
        says: The sum of the radii belongs to a crossed belt.
  theta:
    ask: Angle of contact on the smaller pulley
    unit: deg
    formula: 180 - 2 * alpha
    mistakes:
      - formula: 180 + 2 * alpha
        says: That is the angle of contact on the larger pulley.
  L:
    ask: Length of the belt
    unit: mm
    formula: pi / 2 * (D + d) + 2 * x + (D - d)^2 / (4 * x)
    # The small last term is all that tells the two layouts apart.
    tolerance: 0.25%
    points: 2
    mistakes:
      - formula: pi / 2 * (D + d) + 2 * x + (D + d)^2 / (4 * x)
        says: That is the length of a crossed belt on these pulleys.

examples:
  - given:
      {d: 250, D: 710, x: 2000, N_1: 1200, s: 3}
    expect:
      {N_2: 409.8591549, alpha: 6.603625049, theta: 166.7927499, L: 5534.414474}

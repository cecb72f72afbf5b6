format: 1
id: flat-belts/crossed-belt
title: A crossed belt to reverse a tumbling barrel
difficulty: medium
tags: [crossed belt, angle of contact, belt length]
statement: |
  A tumbling barrel must turn the opposite way to its line shaft, so the flat belt between them is
  crossed. The pulleys are {{ d }} and {{ D }} in diameter, and their shafts are {{ x }} apart. A guard
  is to be fitted where the two spans cross.

  The belt is of {{ material }}, and both pulleys have a surface of {{ surface }}. Use the table
  “Friction between belt and pulley”. Neglect the belt's thickness, its sag and centrifugal tension.
  Keep four figures in the length, and do not drop its smallest term.

given:
  d:        {label: Diameter of the smaller pulley, unit: mm, one_of: [200, 224, 250, 280, 315, 355]}
  D:        {label: Diameter of the larger pulley, unit: mm, one_of: [500, 560, 630, 710, 800]}
  x:        {label: Centre distance, unit: mm, range: [2000, 3600], by: 50}
  material: {label: Belt, one_of: [oak-tanned leather, chrome-tanned leather, stitched canvas, rubber, balata]}
  surface:  {label: Pulley surface, one_of: [dry iron, wood, compressed paper]}

figures:
  - kind: belt-drive
    with:
      diameters: [d, D]
      centres: x
      layout: crossed
      names: [Line shaft, Barrel]

steps:
  alpha:
    ask: Angle between each straight span and the line of centres
    unit: deg
    formula: asin((D + d) / (2 * x))
    mistakes:
      - formula: asin((D - d) / (2 * x))
        says: The difference of the radii belongs to an open belt.
  theta:
    ask: Angle of contact on the smaller pulley
    unit: deg
    formula: 180 + 2 * alpha
    mistakes:
      - formula: 180 - 2 * alpha
        says: A crossed belt wraps more than half of each pulley.
  L:
    ask: Length of the belt
    unit: mm
    formula: pi / 2 * (D + d) + 2 * x + (D + d)^2 / (4 * x)
    # The small last term is all that tells the two layouts apart.
    tolerance: 0.25%
    points: 2
    mistakes:
      - formula: pi / 2 * (D + d) + 2 * x + (D - d)^2 / (4 * x)
        says: That is the length of an open belt on these pulleys.
  x_c:
    ask: Distance from the smaller pulley's centre to the point where the spans cross
    unit: mm
    formula: x * d / (D + d)
    mistakes:
      - formula: x / 2
        says: The spans cross half-way only if the pulleys are equal. Use similar triangles.
  mu:
    ask: Coefficient of friction
    formula: lookup(belt_friction.mu, belt == material, pulley == surface)
    tolerance: exact
  theta_r:
    label: Angle of contact in radians
    unit: rad
    formula: radians(theta)
  R:
    ask: Ratio of tight-side to slack-side tension when the belt is about to slip
    formula: exp(mu * theta_r)

examples:
  - given:
      {d: 250, D: 630, x: 2400, material: balata, surface: wood}
    expect:
      {alpha: 10.56397759, theta: 201.1279552, L: 6262.967434, x_c: 681.8181818, mu: 0.35,
       R: 3.416514101}

format: 1
id: rolling-bearings/rating-for-reliability
title: Load rating for a reliability above 90 %
difficulty: medium
tags: [reliability, systems, dynamic rating]
statement: |
  A roller conveyor's drive line runs at {{ N }} in {{ n }} identical ball bearings, each under
  a steady radial load of {{ W }}. The plant wants each bearing to last {{ L_h }} with a
  reliability of {{ R }}.

  Catalogues rate bearings for 90 % reliability. Take the life at a reliability $R$, written
  as a fraction, from

  $$\frac{L}{L_{90}} = \left[\frac{\ln R}{\ln 0.9}\right]^{1/1.17}$$

  and let the bearings fail independently of each other.

given:
  N:   {label: Shaft speed, unit: rpm, one_of: [360, 480, 720, 960, 1450]}
  W:   {label: Radial load on each bearing, unit: kN, range: [1.5, 6], by: 0.25}
  L_h: {label: Life wanted, unit: h, range: [6000, 20000], by: 1000}
  R:   {label: Reliability of each bearing, unit: "%", one_of: [94, 95, 96, 97, 98]}
  n:   {label: Number of bearings, one_of: [3, 4, 6, 8]}

require:
  # The two usual mistakes in the rating must give different numbers.
  - abs(L_90^0.3 / L^(1/3) - 1) >= 0.025

steps:
  L:
    ask: Life wanted, in revolutions
    unit: Mrev
    formula: 60 * N * L_h / 10^6
    mistakes:
      - formula: N * L_h / 10^6
        says: The speed is per minute and the life is in hours. A factor of 60 is missing.
  a:
    ask: Life ratio $L/L_{90}$
    formula: (ln(R / 100) / ln(0.9))^(1/1.17)
    mistakes:
      - formula: (ln(R / 100) / ln(0.9))^1.17
        says: The power is the reciprocal of 1.17.
  L_90:
    ask: Rating life to look for in the catalogue
    unit: Mrev
    formula: L / a
    mistakes:
      - formula: L * a
        says: A higher reliability needs a longer rating life, so divide by the life ratio.
  C:
    ask: Basic dynamic load rating needed
    unit: kN
    formula: W * L_90^(1/3)
    empirical: true
    points: 2
    mistakes:
      - formula: W * L_90^0.3
        says: The life exponent 10/3 is for rollers. These are ball bearings.
      - formula: W * L^(1/3)
        says: The catalogue rating goes with the life at 90 % reliability.
  R_s:
    ask: Chance that all {{ n }} bearings last that long
    unit: "%"
    formula: 100 * (R / 100)^n
    tolerance: 0.2
    mistakes:
      - formula: 100 - 100 * (R / 100)^n
        says: That is the chance that at least one bearing fails.
      - formula: (R / 100)^n
        says: That is a fraction. Give it as a percentage.

examples:
  - given: {N: 720, W: 4, L_h: 12000, R: 95, n: 4}
    expect: {L: 518.4, a: 0.5405124868, L_90: 959.0897763, C: 39.44691811, R_s: 81.450625}
  - given: {N: 1450, W: 5, L_h: 8000, R: 99, n: 1}
    expect: {L: 696, a: 0.1342085161, L_90: 5185.960027, C: 86.54587889}

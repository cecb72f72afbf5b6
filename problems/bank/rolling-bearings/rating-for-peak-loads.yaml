format: 1
id: rolling-bearings/rating-for-peak-loads
title: Load rating for a bearing with short peaks of load
difficulty: easy
tags: [duty cycle, dynamic rating]
statement: |
  The crankshaft of a baling press turns steadily at {{ N }}. One of its ball bearings carries
  a radial load of {{ W_2 }} while the ram presses, which is {{ t_2 }} of the time, and
  {{ W_1 }} for the rest. There is no axial load, and the service factor is 1.

  Find the basic dynamic load rating for a rating life of {{ L_h }}.

given:
  N:   {label: Shaft speed, unit: rpm, range: [90, 300], by: 10}
  W_1: {label: Load between strokes, unit: kN, range: [1.5, 4], by: 0.5}
  W_2: {label: Load while pressing, unit: kN, range: [7, 14], by: 0.5}
  t_2: {label: Time spent pressing, unit: "%", one_of: [10, 15, 20, 25]}
  L_h: {label: Rating life wanted, unit: h, range: [4000, 12000], by: 1000}

figures:
  - kind: duty-cycle
    with:
      loads: [W_1, W_2]
      shares: [100 - t_2, t_2]

steps:
  W_e:
    ask: Equivalent steady load
    unit: kN
    formula: (((100 - t_2) * W_1^3 + t_2 * W_2^3) / 100)^(1/3)
    points: 2
    mistakes:
      - formula: ((100 - t_2) * W_1 + t_2 * W_2) / 100
        says: That is the plain mean. In a ball bearing, damage goes as the cube of the load.
  L:
    ask: Rating life, in revolutions
    unit: Mrev
    formula: 60 * N * L_h / 10^6
    mistakes:
      - formula: N * L_h / 10^6
        says: The speed is per minute and the life is in hours. A factor of 60 is missing.
  C:
    ask: Basic dynamic load rating needed
    unit: kN
    formula: W_e * L^(1/3)
    empirical: true
    mistakes:
      - formula: W_e * L^0.3
        says: The life exponent 10/3 is for rollers. This is a ball bearing.
      - formula: W_2 * L^(1/3)
        says: That sizes the bearing as if the peak load never let up. Use the equivalent load.

examples:
  - given: {N: 150, W_1: 2, W_2: 8, t_2: 10, L_h: 5000}
    expect: {W_e: 3.879754829, L: 45, C: 13.79987397}

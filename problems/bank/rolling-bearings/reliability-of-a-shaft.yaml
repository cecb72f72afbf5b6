format: 1
id: rolling-bearings/reliability-of-a-shaft
title: Risk that a shaft loses either of its bearings
difficulty: hard
tags: [reliability, systems, life]
statement: |
  The input shaft of a gearbox turns at {{ N }} in one ball bearing and one cylindrical roller
  bearing. Their ratings and steady equivalent loads are given. The gearbox is overhauled after
  {{ L_h }}. How likely is it to be stopped before then by a failed bearing?

  The bearings fail independently. For either of them, the fraction $R$ that reaches a life $L$ obeys

  $$\frac{L}{L_{90}} = \left[\frac{\ln R}{\ln 0.9}\right]^{1/1.17}$$

  where $L_{90}$ is its rating life. Give reliabilities to a tenth of one per cent.

given:
  N:   {label: Shaft speed, unit: rpm, one_of: [720, 960, 1200, 1440]}
  L_h: {label: Time to overhaul, unit: h, range: [8000, 14000], by: 1000}
  C_1: {label: Dynamic rating of the ball bearing, unit: kN, range: [36, 48], by: 1}
  W_1: {label: Load on the ball bearing, unit: kN, range: [3.4, 4.8], by: 0.1}
  C_2: {label: Dynamic rating of the roller bearing, unit: kN, range: [50, 64], by: 1}
  W_2: {label: Load on the roller bearing, unit: kN, range: [6, 8], by: 0.1}

require:
  - 80 <= R_1 <= 98
  - 80 <= R_2 <= 98

steps:
  L:
    ask: Revolutions before the overhaul
    unit: Mrev
    formula: 60 * N * L_h / 10^6
  L_1:
    ask: Rating life of the ball bearing
    unit: Mrev
    formula: (C_1 / W_1)^3
    empirical: true
    mistakes:
      - formula: (C_1 / W_1)^(10/3)
        says: The life exponent 10/3 is for rollers.
  L_2:
    ask: Rating life of the roller bearing
    unit: Mrev
    formula: (C_2 / W_2)^(10/3)
    empirical: true
    mistakes:
      - formula: (C_2 / W_2)^3
        says: The life exponent 3 is for balls.
  R_1:
    ask: Reliability of the ball bearing at the overhaul
    unit: "%"
    formula: 100 * 0.9^((L / L_1)^1.17)
    tolerance: 0.2
    points: 2
  R_2:
    ask: Reliability of the roller bearing at the overhaul
    unit: "%"
    formula: 100 * 0.9^((L / L_2)^1.17)
    tolerance: 0.2
    points: 2
  F_s:
    ask: Chance that at least one of the two fails
    unit: "%"
    formula: 100 - R_1 * R_2 / 100
    tolerance: 0.2
    mistakes:
      - formula: 100 - min(R_1, R_2)
        says: The better bearing may fail too. Both have to survive.

examples:
  - given: {N: 960, L_h: 10000, C_1: 40, W_1: 4, C_2: 56, W_2: 7}
    expect: {L: 576, L_1: 1000, L_2: 1024, R_1: 94.62437516, R_2: 94.76757055, F_s: 10.32677852}

format: 1
id: rolling-bearings/ratings-of-a-ball-bearing
title: Rating a ball bearing from its balls
difficulty: medium
tags: [static rating, dynamic rating, ball bearings]
statement: |
  A cable-stranding machine has a special {{ kind }} bearing that is in no catalogue. The table of
  givens describes it. Estimate its ratings from

  $$C_0 = f_0\, i Z D^2 \cos\alpha$$

  $$C = f_c (i \cos\alpha)^{0.7} Z^{2/3} D^{1.8}$$

  which are in newtons when $D$ is in millimetres. For balls larger than 25.4 mm, replace $D^{1.8}$
  by $3.647 D^{1.4}$. Take $f_0$ from *Factors for the static rating of rolling bearings*.

  The inner ring turns at {{ N }} under a steady, purely radial load. How large may that load be, for
  a rating life of {{ L_h }}?

given:
  kind:  {label: Type of bearing, symbol: '\text{type}', one_of: [deep groove ball, angular contact ball, self-aligning ball]}
  i:     {label: Rows of balls, formula: "1 if kind == 'deep groove ball' else 2"}
  alpha: {label: Contact angle, unit: deg, formula: "0 if kind == 'deep groove ball' else 30 if kind == 'angular contact ball' else 12"}
  Z:     {label: Balls in each row, range: [9, 15], by: 1}
  D:     {label: Ball diameter, unit: mm, one_of: [10, 11, 12, 14, 16, 18, 20, 22, 28, 30, 32, 35]}
  f_c:   {label: Factor for the dynamic rating, formula: "59 if kind == 'deep groove ball' else 56 if kind == 'angular contact ball' else 33"}
  N:     {label: Speed, unit: rpm, range: [200, 900], by: 50}
  L_h:   {label: Rating life wanted, unit: h, range: [8000, 20000], by: 2000}

steps:
  f_0:
    ask: Factor $f_0$
    unit: MPa
    formula: lookup(static_rating_factors.f_0, type == kind)
    tolerance: exact
  C_0:
    ask: Basic static load rating
    unit: kN
    formula: f_0 * i * Z * D^2 * cos(alpha) / 1000
  s:
    label: Term for the size of the balls
    formula: D^1.8 if D <= 25.4 else 3.647 * D^1.4
    empirical: true
  C:
    ask: Basic dynamic load rating
    unit: kN
    formula: f_c * (i * cos(alpha))^0.7 * Z^(2/3) * s / 1000
    empirical: true
    points: 2
    mistakes:
      - formula: f_c * (i * cos(alpha))^0.7 * Z^(2/3) * (3.647 * D^1.4 if D <= 25.4 else D^1.8) / 1000
        says: That form is for the other range of ball sizes.
  L:
    ask: Rating life wanted, in revolutions
    unit: Mrev
    formula: 60 * N * L_h / 10^6
  W:
    ask: Greatest radial load
    unit: kN
    formula: C / L^(1/3)
    empirical: true
    mistakes:
      - formula: C / L^0.3
        says: The life exponent 10/3 is for rollers. This is a ball bearing.

examples:
  - given: {kind: angular contact ball, Z: 12, D: 16, N: 500, L_h: 10000}
    expect: {f_0: 12.3, C_0: 65.44657899, C: 63.39435667, L: 300, W: 9.46985903}
  - given: {kind: self-aligning ball, Z: 12, D: 30, N: 500, L_h: 10000}
    expect: {f_0: 3.33, C_0: 70.35620063, C: 117.9988288, L: 300, W: 17.62668371}
  - given: {kind: deep groove ball, Z: 12, D: 20, N: 500, L_h: 10000}
    expect: {f_0: 12.3, C_0: 59.04, C: 67.94541692, L: 300, W: 10.14969713}

format: 1
id: rolling-bearings/select-a-deep-groove-bearing
title: Selecting a deep groove bearing by trial
difficulty: hard
tags: [selection, deep groove, iteration, data book]
statement: |
  The shaft of a process pump turns at {{ N }} and puts a steady {{ W_R }} radially and {{ W_A }}
  axially on one deep groove ball bearing of the 300 series. The inner ring rotates and the service
  factor is 1. The rating life must cover {{ years }} years of {{ days }} working days, at
  {{ hours }} a day.

  The axial factor depends on the bearing's static rating, so work by trial. Use *Load ratings of
  radial ball bearings* and *Dynamic load factors for deep groove ball bearings*, always taking the
  row with the **nearest** $W_A/C_0$.

  1. For the first trial, suppose that $W_A/C_0 = 0.5$. Find the smallest bearing that would do.
  2. For the second, use that bearing's static rating, and again find the smallest that would do.
  3. Go on until you have a bearing that is adequate with the factors for its **own** static rating.
     You may choose any such bearing whose dynamic rating is at most 1.4 times what it needs.

given:
  N:     {label: Shaft speed, unit: rpm, one_of: [720, 960, 1200, 1450]}
  W_R:   {label: Radial load, unit: N, range: [2000, 4400], by: 100}
  W_A:   {label: Axial load, unit: N, one_of: [1500, 1600, 1700, 1900, 2000, 2100, 2300, 2400, 2500, 2700, 2900, 3100, 3300, 3400, 3700, 3800, 4100]}
  years: {label: Years of service, symbol: n_y, range: [3, 6], by: 1}
  days:  {label: Working days in a year, symbol: n_d, one_of: [250, 300]}
  hours: {label: Running time each day, symbol: t, unit: h, one_of: [8, 10, 12, 16]}

require:
  # Past the limit in every row, so that the thrust counts whichever bearing is tried.
  - W_A >= 0.46 * W_R
  - C_1 <= 75

steps:
  L_h:
    label: Rating life wanted, in hours
    unit: h
    formula: years * days * hours
  L:
    ask: Rating life wanted, in revolutions
    unit: Mrev
    formula: 60 * N * L_h / 10^6
  X:
    label: Radial factor, as $W_A/W_R$ is above every limit $e$
    formula: lookup(deep_groove_factors.X, ratio == 0.5)
    tolerance: exact
  Y_1:
    label: Axial factor in the first trial
    formula: lookup(deep_groove_factors.Y, ratio == 0.5)
    tolerance: exact
  W_1:
    ask: Equivalent load in the first trial
    unit: N
    formula: X * W_R + Y_1 * W_A
  C_1:
    ask: Dynamic rating needed in the first trial
    unit: kN
    formula: W_1 * L^(1/3) / 1000
    empirical: true
  first:
    ask: Number of the bearing that the first trial gives
    symbol: '\text{first}'
    formula: lookup(ball_bearings.bearing, type == 'deep groove', series == 300, C >= C_1)
    tolerance: exact
  C_0f:
    label: Static rating of that bearing
    symbol: 'C_{0,\text{first}}'
    unit: kN
    formula: lookup(ball_bearings.C_0, type == 'deep groove', bearing == first)
    tolerance: exact
  q_2:
    label: Ratio $W_A/C_0$ for that bearing
    formula: W_A / (1000 * C_0f)
  Y_2:
    ask: Axial factor in the second trial
    formula: nearest(deep_groove_factors.Y, ratio == q_2)
    tolerance: exact
  W_2:
    label: Equivalent load in the second trial
    unit: N
    formula: X * W_R + Y_2 * W_A
  C_2:
    ask: Dynamic rating needed in the second trial
    unit: kN
    formula: W_2 * L^(1/3) / 1000
    empirical: true
  second:
    ask: Number of the bearing that the second trial gives
    symbol: '\text{second}'
    formula: lookup(ball_bearings.bearing, type == 'deep groove', series == 300, C >= C_2)
    tolerance: exact
  number:
    ask: Number of the bearing that you finally choose
    symbol: '\text{bearing}'
    accept: >-
      number in list(ball_bearings.bearing, type == 'deep groove', series == 300)
      and 1 <= 1000 * lookup(ball_bearings.C, type == 'deep groove', bearing == number)
      / (L^(1/3) * (X * W_R + W_A * nearest(deep_groove_factors.Y,
      ratio == W_A / (1000 * lookup(ball_bearings.C_0, type == 'deep groove', bearing == number))))) <= 1.4
    tolerance: exact
    empirical: true
    points: 3
  C_0:
    label: Static rating of the chosen bearing
    unit: kN
    formula: lookup(ball_bearings.C_0, type == 'deep groove', bearing == number)
    tolerance: exact
  q:
    label: Ratio $W_A/C_0$ for the chosen bearing
    formula: W_A / (1000 * C_0)
  Y:
    label: Axial factor for the chosen bearing
    formula: nearest(deep_groove_factors.Y, ratio == q)
    tolerance: exact
  W:
    ask: Equivalent load on the bearing that you chose
    unit: N
    formula: X * W_R + Y * W_A
  C:
    label: Dynamic rating of the chosen bearing
    unit: kN
    formula: lookup(ball_bearings.C, type == 'deep groove', bearing == number)
    tolerance: exact
  L_b:
    ask: Rating life of the bearing that you chose, in hours
    unit: h
    formula: (1000 * C / W)^3 * 10^6 / (60 * N)
    empirical: true

examples:
  - given: {N: 1600, W_R: 4000, W_A: 5000, years: 5, days: 300, hours: 10}
    expect:
      {L_h: 15000, L: 1440, X: 0.56, W_1: 7240, C_1: 81.75721019, first: 315, q_2: 0.06944444444,
       Y_2: 1.6, W_2: 10240, C_2: 115.6345072, second: 319, number: 320, Y: 1.8, W: 11240,
       L_b: 18862.16479}

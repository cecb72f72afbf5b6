format: 1
id: rolling-bearings/select-a-self-aligning-bearing
title: Selecting a self-aligning bearing by trial
difficulty: hard
tags: [selection, self-aligning, iteration, data book]
statement: |
  The long shaft of a screw conveyor turns at {{ N }} in self-aligning ball bearings of the light
  (200) series. One of them carries a steady {{ W_R }} radially and {{ W_A }} axially, and needs a
  rating life of {{ L }}. The service and rotation factors are both 1.

  The load factors depend on the bore, which is not yet settled. Use *Dynamic load factors for
  self-aligning ball bearings* and *Load ratings of radial ball bearings*.

  1. For a first trial, take the factors for a bore of {{ d_1 }}, and find the smallest bearing that
     would do.
  2. Go on until you have a bearing that is adequate with the factors for its **own** bore. You may
     choose any such bearing whose dynamic rating is at most 1.5 times what it needs.

given:
  N:   {label: Shaft speed, unit: rpm, range: [100, 300], by: 20}
  W_R: {label: Radial load, unit: N, range: [4000, 8000], by: 100}
  W_A: {label: Axial load, unit: N, range: [1500, 2800], by: 100}
  L:   {label: Rating life wanted, unit: Mrev, range: [40, 200], by: 10}
  d_1: {label: Bore for the first trial, unit: mm, one_of: [45, 50, 60, 70]}

require:
  # Every bearing that is large enough then has a limit e below the load ratio.
  - 0.295 <= W_A / W_R <= 0.5
  - 28 <= C_1 <= 78

steps:
  r:
    ask: Ratio of axial to radial load
    formula: W_A / W_R
  e_1:
    label: Limit of the load ratio in the first trial
    formula: lookup(self_aligning_factors.e, series == 200, d_greatest >= d_1)
    tolerance: exact
  X_1:
    label: Radial factor in the first trial
    formula: 1 if r <= e_1 else lookup(self_aligning_factors.X_2, series == 200, d_greatest >= d_1)
    tolerance: exact
  Y_t:
    ask: Axial factor in the first trial
    formula: >-
      lookup(self_aligning_factors.Y_1, series == 200, d_greatest >= d_1) if r <= e_1
      else lookup(self_aligning_factors.Y_2, series == 200, d_greatest >= d_1)
    tolerance: exact
  W_t:
    ask: Equivalent load in the first trial
    unit: N
    formula: X_1 * W_R + Y_t * W_A
  C_1:
    ask: Dynamic rating needed in the first trial
    unit: kN
    formula: W_t * L^(1/3) / 1000
    empirical: true
  first:
    ask: Number of the bearing that the first trial gives
    symbol: '\text{first}'
    formula: lookup(ball_bearings.bearing, type == 'self-aligning', series == 200, C >= C_1)
    tolerance: exact
  number:
    ask: Number of the bearing that you finally choose
    symbol: '\text{bearing}'
    accept: >-
      number in list(ball_bearings.bearing, type == 'self-aligning', series == 200)
      and 1 <= 1000 * lookup(ball_bearings.C, type == 'self-aligning', bearing == number)
      / (L^(1/3) * (0.65 * W_R + W_A * lookup(self_aligning_factors.Y_2, series == 200,
      d_greatest >= lookup(ball_bearings.d, type == 'self-aligning', bearing == number)))) <= 1.5
    tolerance: exact
    empirical: true
    points: 3
  d:
    ask: Bore of the bearing that you chose
    unit: mm
    formula: lookup(ball_bearings.d, type == 'self-aligning', bearing == number)
    tolerance: exact
  e:
    label: Limit of the load ratio for that bore
    formula: lookup(self_aligning_factors.e, series == 200, d_greatest >= d)
    tolerance: exact
  X:
    label: Radial factor for that bore
    formula: 1 if r <= e else lookup(self_aligning_factors.X_2, series == 200, d_greatest >= d)
    tolerance: exact
  Y:
    label: Axial factor for that bore
    formula: >-
      lookup(self_aligning_factors.Y_1, series == 200, d_greatest >= d) if r <= e
      else lookup(self_aligning_factors.Y_2, series == 200, d_greatest >= d)
    tolerance: exact
  W:
    label: Equivalent load on the chosen bearing
    unit: N
    formula: X * W_R + Y * W_A
  C_min:
    ask: Dynamic rating needed, with the factors for your bearing
    unit: kN
    formula: W * L^(1/3) / 1000
    empirical: true
  C:
    label: Dynamic rating of the chosen bearing
    unit: kN
    formula: lookup(ball_bearings.C, type == 'self-aligning', bearing == number)
    tolerance: exact
  L_b:
    ask: Rating life of your bearing, in hours
    unit: h
    formula: L * (C / C_min)^3 * 10^6 / (60 * N)

examples:
  - given: {N: 300, W_R: 7000, W_A: 2100, L: 160, d_1: 60}
    expect:
      {r: 0.3, X_1: 0.65, Y_t: 3.5, W_t: 11900, C_1: 64.60313927, first: 219, number: 220, d: 100,
       Y: 3.8, C_min: 68.02330547, L_b: 12643.24598}
  - given: {N: 200, W_R: 5000, W_A: 2000, L: 38, d_1: 50}
    expect: {C_1: 34.46024792, first: 214, number: 216, C_min: 36.47743316}

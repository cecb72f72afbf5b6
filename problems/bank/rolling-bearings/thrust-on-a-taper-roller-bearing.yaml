format: 1
id: rolling-bearings/thrust-on-a-taper-roller-bearing
title: How much thrust a taper roller bearing can take
difficulty: medium
tags: [equivalent load, taper roller, life, data book]
statement: |
  The wheel shaft of a worm reducer turns at {{ N }}. One of its taper roller bearings has a bore of
  {{ d }} and a basic dynamic load rating of {{ C }}. It carries {{ W_R }} radially and {{ W_A }}
  axially, which includes any thrust from the opposite bearing. The inner ring rotates, and the
  service factor is 1.

  Find its rating life, using *Dynamic load factors for taper roller bearings*. A new use for the
  reducer will add thrust, but leave the speed and radial load as they are. How large may the whole
  axial load become, if a rating life of {{ L_min }} is enough?

given:
  d:     {label: Bore, unit: mm, one_of: [35, 40, 45, 50]}
  C:     {label: Basic dynamic load rating, unit: kN, formula: 46 if d == 35 else 54 if d == 40 else 60 if d == 45 else 68}
  N:     {label: Shaft speed, unit: rpm, range: [100, 240], by: 10}
  W_R:   {label: Radial load, unit: kN, range: [7, 12], by: 0.25}
  W_A:   {label: Present axial load, unit: kN, range: [2.5, 6], by: 0.25}
  L_min: {label: Rating life for the new use, unit: h, range: [5000, 10000], by: 1000}

require:
  - 1.6 * L_min <= L_h <= 100000

steps:
  e:
    ask: Limit $e$ of the load ratio
    formula: lookup(taper_roller_factors.e, d_least <= d, d_greatest >= d)
    tolerance: exact
  X:
    label: Radial factor above the limit
    formula: lookup(taper_roller_factors.X_2, d_least <= d, d_greatest >= d)
    tolerance: exact
  Y:
    ask: Axial factor $Y$ that applies above that limit
    formula: lookup(taper_roller_factors.Y_2, d_least <= d, d_greatest >= d)
    tolerance: exact
  W:
    ask: Present equivalent load
    unit: kN
    formula: W_R if W_A / W_R <= e else X * W_R + Y * W_A
    mistakes:
      - formula: X * W_R + Y * W_A if W_A / W_R <= e else W_R
        says: Those factors belong to the other side of the limit. Compare the load ratio with $e$.
  L_h:
    ask: Present rating life, in hours
    unit: h
    formula: (C / W)^(10/3) * 10^6 / (60 * N)
    empirical: true
    points: 2
    mistakes:
      - formula: (C / W)^3 * 10^6 / (60 * N)
        says: The life exponent 3 is for balls. This is a roller bearing.
  L:
    ask: Rating life for the new use, in revolutions
    unit: Mrev
    formula: 60 * N * L_min / 10^6
  W_max:
    ask: Greatest equivalent load for the new use
    unit: kN
    formula: C / L^0.3
    empirical: true
  A_max:
    ask: Greatest axial load for the new use
    symbol: 'W_{A,\max}'
    unit: kN
    formula: (W_max - X * W_R) / Y
    points: 2

examples:
  - given: {d: 40, N: 150, W_R: 9, W_A: 5, L_min: 6000}
    expect: {e: 0.37, W: 11.6, L_h: 18715.87169, L: 54, W_max: 16.31832701, A_max: 7.948954381}
  - given: {d: 45, N: 150, W_R: 9, W_A: 3, L_min: 6000}
    expect: {e: 0.41, W: 9, L_h: 61961.22001, L: 54, W_max: 18.13147445, A_max: 10.02170652}

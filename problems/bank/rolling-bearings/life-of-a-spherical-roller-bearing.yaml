format: 1
id: rolling-bearings/life-of-a-spherical-roller-bearing
title: Life of a spherical roller bearing in a hammer mill
difficulty: medium
tags: [life, equivalent load, spherical roller, data book]
statement: |
  The rotor of a small hammer mill turns at {{ N }} in spherical roller bearings with a bore of
  {{ d }} and a basic dynamic load rating of {{ C }}. The locating bearing carries {{ W_R }} radially
  and {{ W_A }} axially. Its inner ring rotates, and the service factor is {{ K_S }}.

  Use *Dynamic load factors for spherical roller bearings* to find whether it has a rating life of
  {{ L_min }}.

given:
  d:     {label: Bore, unit: mm, one_of: [35, 40, 45, 50, 55]}
  C:     {label: Basic dynamic load rating, unit: kN, formula: 64 if d == 35 else 74 if d == 40 else 78 if d == 45 else 85 if d == 50 else 100}
  N:     {label: Rotor speed, unit: rpm, one_of: [720, 960, 1200, 1440]}
  W_R:   {label: Radial load, unit: kN, range: [2.4, 4.4], by: 0.1}
  W_A:   {label: Axial load, unit: kN, range: [0.5, 1.4], by: 0.05}
  K_S:   {label: Service factor, one_of: [1.5, 1.75, 2]}
  L_min: {label: Rating life wanted, unit: h, one_of: [12000, 15000, 20000, 25000]}

require:
  - 4000 <= L_h <= 80000

steps:
  r:
    ask: Ratio of axial to radial load
    formula: W_A / W_R
  e:
    ask: Limit $e$ of that ratio
    formula: lookup(spherical_roller_factors.e, d_least <= d, d_greatest >= d)
    tolerance: exact
  X:
    ask: Radial factor $X$
    formula: 1 if r <= e else lookup(spherical_roller_factors.X_2, d_least <= d, d_greatest >= d)
    tolerance: exact
  Y:
    ask: Axial factor $Y$
    formula: >-
      lookup(spherical_roller_factors.Y_1, d_least <= d, d_greatest >= d) if r <= e
      else lookup(spherical_roller_factors.Y_2, d_least <= d, d_greatest >= d)
    tolerance: exact
  W:
    ask: Design load, with the service factor
    unit: kN
    formula: K_S * (X * W_R + Y * W_A)
  L:
    ask: Rating life, in revolutions
    unit: Mrev
    formula: (C / W)^(10/3)
    empirical: true
    points: 2
    mistakes:
      - formula: (C / W)^3
        says: The life exponent 3 is for balls. This is a roller bearing.
  L_h:
    ask: Rating life, in hours
    unit: h
    formula: 10^6 * L / (60 * N)
  verdict:
    ask: Is the bearing adequate?
    options: [adequate, not adequate]
    formula: "'adequate' if L_h >= L_min else 'not adequate'"

examples:
  - given: {d: 40, N: 1200, W_R: 3, W_A: 0.6, K_S: 1.5, L_min: 20000}
    expect:
      {r: 0.2, e: 0.27, X: 1, Y: 2.5, W: 6.75, L: 2927.02539, L_h: 40653.13042, verdict: adequate}
  - given: {d: 50, N: 1200, W_R: 3, W_A: 1.2, K_S: 1.5, L_min: 20000}
    expect:
      {r: 0.4, e: 0.23, X: 0.67, Y: 4.4, W: 10.935, L: 930.3944858, L_h: 12922.14564,
       verdict: not adequate}

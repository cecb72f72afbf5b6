format: 1
id: rolling-bearings/check-a-deep-groove-bearing
title: Checking a deep groove bearing that carries thrust
difficulty: medium
tags: [equivalent load, deep groove, interpolation, data book]
statement: |
  A drawing for a centrifugal separator shows deep groove ball bearing {{ number }}, with its
  {{ ring }} ring turning at {{ N }}. The bearing carries a steady {{ W_R }} radially and {{ W_A }}
  axially, and the service factor is 1. Will it give a rating life of {{ L_h }}?

  Use *Load ratings of radial ball bearings*, *Rotation factors for rolling bearings* and *Dynamic load
  factors for deep groove ball bearings*. Interpolate in a straight line between the rows of the last,
  and compare $W_A/W_R$ itself with $e$.

given:
  number: {label: Bearing number, symbol: '\text{bearing}', range: [308, 313], by: 1}
  ring:   {label: Ring that rotates, symbol: '\text{ring}', one_of: [inner, outer]}
  N:      {label: Speed, unit: rpm, one_of: [720, 960, 1200, 1440]}
  W_R:    {label: Radial load, unit: N, range: [2000, 4500], by: 100}
  W_A:    {label: Axial load, unit: N, range: [1500, 3200], by: 100}
  L_h:    {label: Rating life wanted, unit: h, range: [8000, 20000], by: 1000}

require:
  # Past the limit in every row, so that no reading of the table takes the thrust out.
  - W_A >= 0.46 * W_R
  - 0.65 <= C_min / C <= 1.5

steps:
  C_0:
    ask: Basic static load rating of the bearing
    unit: kN
    formula: lookup(ball_bearings.C_0, type == 'deep groove', bearing == number)
    tolerance: exact
  q:
    ask: Ratio $W_A/C_0$
    formula: W_A / (1000 * C_0)
  e:
    ask: Limit $e$ of the load ratio
    formula: interpolate(deep_groove_factors.e, ratio == q)
    tolerance: 2%
  X:
    label: Radial factor, as $W_A/W_R$ is above the limit
    formula: lookup(deep_groove_factors.X, ratio == 0.5)
    tolerance: exact
  Y:
    ask: Axial factor $Y$
    formula: interpolate(deep_groove_factors.Y, ratio == q)
  V:
    ask: Rotation factor $V$
    formula: lookup(bearing_rotation_factors.V, ring == ring)
    tolerance: exact
  W:
    ask: Equivalent radial load
    unit: N
    formula: X * V * W_R + Y * W_A
  L:
    ask: Rating life wanted, in revolutions
    unit: Mrev
    formula: 60 * N * L_h / 10^6
  C_min:
    ask: Basic dynamic load rating needed
    unit: kN
    formula: W * L^(1/3) / 1000
    empirical: true
    points: 2
  C:
    label: Basic dynamic load rating of the bearing
    unit: kN
    formula: lookup(ball_bearings.C, type == 'deep groove', bearing == number)
    tolerance: exact
  verdict:
    ask: Is the bearing adequate?
    options: [adequate, not adequate]
    formula: "'adequate' if C >= C_min else 'not adequate'"

examples:
  - given: {number: 319, ring: inner, N: 1600, W_R: 4000, W_A: 5000, L_h: 15000}
    expect:
      {C_0: 112, q: 0.04464285714, e: 0.2446428571, Y: 1.769047619, V: 1, L: 1440,
       C_min: 125.1793012, verdict: not adequate}
  - given: {number: 311, ring: outer, N: 960, W_R: 3000, W_A: 2000, L_h: 10000}
    expect: {C_0: 42.5, V: 1.2, W: 5521.882353, C_min: 45.94391262, verdict: adequate}

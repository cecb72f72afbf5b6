format: 1
id: rolling-bearings/ratings-of-a-roller-bearing
title: Rating a taper roller bearing from its rollers
difficulty: medium
tags: [static rating, dynamic rating, static equivalent load, taper roller]
statement: |
  The hub of a trailer has a taper roller bearing with a {{ layout }} of rollers. A row has {{ Z }}
  rollers, each {{ l }} long overall, with a chamfer of {{ c }} at each end that carries no load. With
  lengths in millimetres, the ratings in newtons of a bearing with $i$ rows of rollers of effective
  length $l_e$ are

  $$C_0 = f_0\, i Z l_e D \cos\alpha$$

  $$C = f_c (i\, l_e \cos\alpha)^{7/9} Z^{3/4} D^{29/27}$$

  Parked across a slope, the trailer puts {{ W_R }} radially and {{ W_A }} axially on the bearing.
  Find the ratings and the static safety factor $C_0/W_0$. Use *Factors for the static rating of
  rolling bearings* and *Static load factors for radial bearings*.

given:
  layout: {label: Rows, symbol: '\text{rows}', one_of: [single row, double row]}
  Z:      {label: Rollers in each row, range: [15, 21], by: 1}
  D:      {label: Mean roller diameter, unit: mm, range: [7, 11], by: 0.5}
  l:      {label: Overall roller length, unit: mm, range: [13, 19], by: 1}
  c:      {label: Length of each chamfer, unit: mm, one_of: [0.5, 0.6, 0.8]}
  alpha:  {label: Contact angle, unit: deg, range: [11, 16], by: 1}
  f_c:    {label: Factor for the dynamic rating, range: [80, 88], by: 2}
  W_R:    {label: Radial load, unit: kN, range: [10, 22], by: 1}
  W_A:    {label: Axial load, unit: kN, range: [5, 14], by: 0.5}

require:
  - W_A <= W_R
  - s_0 >= 1.5

steps:
  i:
    label: Number of rows
    formula: 1 if layout == 'single row' else 2
    tolerance: exact
  l_e:
    ask: Effective length of a roller
    unit: mm
    formula: l - 2 * c
    mistakes:
      - formula: l - c
        says: There is a chamfer at each end.
  f_0:
    label: Factor for the static rating
    unit: MPa
    formula: lookup(static_rating_factors.f_0, type == 'radial roller')
    tolerance: exact
  C_0:
    ask: Basic static load rating
    unit: kN
    formula: f_0 * i * Z * l_e * D * cos(alpha) / 1000
  C:
    ask: Basic dynamic load rating
    unit: kN
    formula: f_c * (i * l_e * cos(alpha))^(7/9) * Z^(3/4) * D^(29/27) / 1000
    empirical: true
    points: 2
  X_0:
    label: Static radial factor
    formula: lookup(static_load_factors.X_0, type == 'taper roller', layout == layout)
    tolerance: exact
  Y_0:
    ask: Static axial factor $Y_0$
    formula: lookup(static_load_factors.Y_tan, type == 'taper roller', layout == layout) / tan(alpha)
  W_0:
    ask: Static equivalent radial load
    unit: kN
    formula: max(X_0 * W_R + Y_0 * W_A, W_R)
  s_0:
    ask: Static safety factor
    formula: C_0 / W_0

examples:
  - given: {layout: single row, Z: 18, D: 9, l: 16, c: 0.5, alpha: 14, f_c: 84, W_R: 16, W_A: 6}
    expect: {l_e: 15, C_0: 50.92888208, C: 62.4040484, Y_0: 0.8823718054, W_0: 16, s_0: 3.18305513}
  - given: {layout: double row, Z: 18, D: 9, l: 16, c: 0.5, alpha: 14, f_c: 84, W_R: 16, W_A: 6}
    expect:
      {l_e: 15, C_0: 101.8577642, C: 106.99099, Y_0: 1.764743611, W_0: 26.58846166,
       s_0: 3.830900992}

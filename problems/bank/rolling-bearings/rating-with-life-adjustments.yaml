format: 1
id: rolling-bearings/rating-with-life-adjustments
title: A bearing for a hot fan, with life adjustment factors
difficulty: medium
tags: [reliability, life adjustment, selection, data book]
statement: |
  A flue-gas fan turns at {{ N }}. One of its deep groove ball bearings carries a steady equivalent
  load of {{ W }}, and must last {{ L_h }} with a reliability of {{ R }}. Hot, thin oil and the grade
  of steel both shorten its life, so that

  $$\frac{L}{L_{90}} = a_c\, a_m \left[\frac{\ln R}{\ln 0.9}\right]^{1/1.17}$$

  where $R$ is a fraction and $L_{90}$ is the catalogue's rating life. Find the rating needed, and the
  smallest bearing of the 300 series in *Load ratings of radial ball bearings* that has it.

given:
  N:   {label: Fan speed, unit: rpm, one_of: [580, 720, 960, 1440]}
  W:   {label: Equivalent load, unit: kN, range: [1, 3.6], by: 0.1}
  L_h: {label: Life wanted, unit: h, range: [12000, 30000], by: 2000}
  R:   {label: Reliability, unit: "%", range: [95, 99], by: 1}
  a_c: {label: Factor for operating conditions, range: [0.7, 0.9], by: 0.05}
  a_m: {label: Factor for material, range: [0.8, 0.95], by: 0.05}

require:
  - C <= 110

steps:
  L:
    ask: Life wanted, in revolutions
    unit: Mrev
    formula: 60 * N * L_h / 10^6
  a:
    ask: Life ratio $L/L_{90}$, with both adjustments
    formula: a_c * a_m * (ln(R / 100) / ln(0.9))^(1/1.17)
    points: 2
  L_90:
    ask: Rating life needed
    unit: Mrev
    formula: L / a
    mistakes:
      - formula: L * a
        says: Each adjustment calls for a longer rating life, so divide by the life ratio.
  C:
    ask: Basic dynamic load rating needed
    unit: kN
    formula: W * L_90^(1/3)
    empirical: true
    mistakes:
      - formula: W * L^(1/3)
        says: The catalogue rating goes with the rating life, not with the life wanted.
  number:
    ask: Number of the smallest adequate deep groove bearing in the 300 series
    symbol: '\text{bearing}'
    formula: lookup(ball_bearings.bearing, type == 'deep groove', series == 300, C >= C)
    tolerance: exact

examples:
  - given: {N: 720, W: 1, L_h: 24000, R: 99, a_c: 0.9, a_m: 0.85}
    expect: {L: 1036.8, a: 0.1026695149, L_90: 10098.42115, C: 21.61479692, number: 306}

format: 1
id: rolling-bearings/static-load-on-a-thrust-bearing
title: Static load on the foot bearing of a jib crane
difficulty: easy
tags: [static equivalent load, thrust bearings]
statement: |
  The post of a jib crane stands on a single-direction thrust roller bearing, with a contact angle of
  {{ alpha }}. It hardly turns, so it is sized by its static rating. It carries {{ W_A }} axially and
  {{ W_R }} radially.

  The static equivalent axial load is $W_0 = 2.3 W_R \tan\alpha + W_A$, provided that
  $W_R/W_A \le 0.44 \cot\alpha$. The basic static load rating must be at least {{ s_0 }} times $W_0$.

given:
  alpha: {label: Contact angle, unit: deg, one_of: [48, 50, 55, 60]}
  W_A:   {label: Axial load, unit: kN, range: [60, 180], by: 5}
  W_R:   {label: Radial load, unit: kN, range: [10, 36], by: 1}
  s_0:   {label: Static safety factor, one_of: [2, 2.5, 3, 4]}

require:
  - W_R <= 0.9 * W_max

steps:
  W_max:
    ask: Greatest radial load for which the formula holds, at this axial load
    unit: kN
    formula: 0.44 * W_A / tan(alpha)
  W_0:
    ask: Static equivalent axial load
    unit: kN
    formula: 2.3 * W_R * tan(alpha) + W_A
  C_0:
    ask: Least basic static load rating
    unit: kN
    formula: s_0 * W_0

examples:
  - given: {alpha: 50, W_A: 120, W_R: 20, s_0: 2.5}
    expect: {W_max: 44.30446053, W_0: 174.8206653, C_0: 437.0516631}

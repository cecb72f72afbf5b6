format: 1
id: chain-drives/links-and-centres
title: Cutting a chain to length
difficulty: medium
tags: [chain length, centre distance]
statement: |
  The feed roll of a wood chipper is driven by {{ size }} roller chain, on sprockets of {{ T_1 }} and
  {{ T_2 }} teeth. The first layout puts the shafts {{ x_0 }} apart.

  Find the number of links that this layout needs, and take the nearest even number. Then find the
  centre distance at which that chain would be taut. The shafts are set {{ s }} closer than this, so
  that the chain can sag. The pitch and both formulas are with the table “Roller chain dimensions
  and breaking loads”. The changes are small, so keep at least four figures throughout.

given:
  size: {label: Chain number, one_of: [08B, 10B, 12B]}
  T_1:  {label: Teeth on the smaller sprocket, range: [17, 25], by: 2}
  T_2:  {label: Teeth on the larger sprocket, range: [45, 76], by: 1}
  x_0:  {label: Centre distance of the first layout, unit: mm, range: [420, 860], by: 5}
  s:    {label: Allowance for sag, unit: mm, one_of: [3, 4, 5]}

figures:
  - kind: chain-drive
    with:
      teeth: [T_1, T_2]
      centres: x_0
      names: [Driver, Feed roll]

require:
  - 30 * p <= x_0 <= 49 * p
  # Clear of an odd number, so that a rounded pitch gives the same chain.
  - abs(K_0 - K) <= 0.7

steps:
  p:
    ask: Pitch of the chain
    unit: mm
    formula: lookup(roller_chains.p, chain == size)
  T_m:
    label: Mean number of teeth
    formula: (T_1 + T_2) / 2
  C:
    label: Term for the difference in teeth
    formula: ((T_2 - T_1) / (2 * pi))^2
  K_0:
    ask: Number of links for the first layout, before rounding
    formula: T_m + 2 * x_0 / p + C * p / x_0
    tolerance: 0.5%
    points: 2
    mistakes:
      - formula: T_m + x_0 / p + C * p / x_0
        says: The chain has two spans between the sprockets.
      - formula: T_m + 2 * x_0 / p
        says: That holds for equal sprockets. Unequal ones need a third term.
  K:
    ask: Number of links in the chain
    formula: 2 * round(K_0 / 2)
    tolerance: exact
  x:
    ask: Centre distance with that chain taut
    unit: mm
    formula: p / 4 * (K - T_m + sqrt((K - T_m)^2 - 8 * C))
    tolerance: 0.25%
    points: 2
    mistakes:
      - formula: x_0
        says: That is the first layout. Rounding the number of links changes the centre distance.
  x_s:
    ask: Centre distance at which the shafts are set
    unit: mm
    formula: x - s
    tolerance: 0.25%

examples:
  - given:
      {size: 10B, T_1: 19, T_2: 57, x_0: 620, s: 4}
    expect:
      {p: 15.875, K_0: 117.0467831, K: 118, x: 627.6568456, x_s: 623.6568456}

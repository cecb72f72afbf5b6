format: 1
id: chain-drives/sprocket-geometry
title: Small sprockets on a baking oven
difficulty: easy
tags: [sprockets, pitch diameter, chordal action]
statement: |
  The slow band of a baking oven is driven through {{ size }} roller chain. To save space the driving
  sprocket has only {{ T_1 }} teeth. It turns steadily at {{ N_1 }}, and the driven sprocket has
  {{ T_2 }} teeth. Take the pitch from the table “Roller chain dimensions and breaking loads”.

  On a sprocket, the pins lie at the corners of a regular polygon whose side is one pitch. So the
  chain's speed is not steady: its least value is $\cos(180°/T_1)$ times its greatest. With so
  few teeth, find its mean speed from the length of chain drawn in at each turn, not from the pitch
  circle.

given:
  size: {label: Chain number, one_of: [08B, 10B, 12B, 16B, 20B, 24B]}
  T_1:  {label: Teeth on the driving sprocket, range: [11, 17], by: 1}
  T_2:  {label: Teeth on the driven sprocket, range: [30, 60], by: 1}
  N_1:  {label: Speed of the driving sprocket, unit: rpm, range: [20, 120], by: 5}

figures:
  - kind: chain-drive
    with:
      teeth: [T_1, T_2]
      speeds: N_1
      names: [Driver, Oven band]

steps:
  p:
    ask: Pitch of the chain
    unit: mm
    formula: lookup(roller_chains.p, chain == size)
  D_1:
    ask: Pitch diameter of the driving sprocket
    unit: mm
    formula: p / sin(180 / T_1)
    mistakes:
      - formula: p / sin(360 / T_1)
        says: Half a pitch and the pitch radius make a right-angled triangle, with half the angle of one tooth.
  D_2:
    ask: Pitch diameter of the driven sprocket
    unit: mm
    formula: p / sin(180 / T_2)
  N_2:
    ask: Mean speed of the driven sprocket
    unit: rpm
    formula: N_1 * T_1 / T_2
  v:
    ask: Mean speed of the chain
    unit: m/s
    formula: T_1 * p * N_1 / 60000
  delta:
    ask: Fall from the chain's greatest speed to its least, as a percentage of the greatest
    unit: "%"
    formula: 100 * (1 - cos(180 / T_1))
    tolerance: 3%

examples:
  - given:
      {size: 16B, T_1: 13, T_2: 45, N_1: 60}
    expect:
      {p: 25.4, D_1: 106.1359693, D_2: 364.1239105, N_2: 17.33333333, v: 0.3302, delta: 2.905818257}

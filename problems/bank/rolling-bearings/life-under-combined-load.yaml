format: 1
id: rolling-bearings/life-under-combined-load
title: Life of an angular contact bearing under combined load
statement: |
  The worm shaft of a winch turns at {{ N }} in a single-row angular contact ball bearing with a
  basic dynamic load rating of {{ C }}. The bearing carries {{ W_R }} radially and {{ W_A }}
  along the shaft. The inner ring rotates, and shocks call for a service factor of {{ K_S }}.

  For this type of bearing, $X = 1$ and $Y = 0$ while $W_A/W_R \le 1.14$. Above that ratio,
  $X = 0.35$ and $Y = 0.57$. Find the life that 90 % of such bearings will reach.

given:
  N:   {label: Shaft speed, unit: rpm, one_of: [480, 720, 960, 1440]}
  C:   {label: Basic dynamic load rating, unit: kN, range: [38, 65], by: 0.5}
  W_R: {label: Radial load, unit: N, range: [2200, 5000], by: 100}
  W_A: {label: Axial load, unit: N, range: [1500, 7000], by: 100}
  K_S: {label: Service factor, one_of: [1.5, 2]}

require:
  - r <= 3
  - 2000 <= L_h <= 60000

steps:
  r:
    ask: Ratio of axial to radial load
    formula: W_A / W_R
    mistakes:
      - formula: W_R / W_A
        says: The ratio is upside down. The axial load goes on top.
  W_e:
    ask: Equivalent radial load, before the service factor
    unit: N
    formula: W_R if r <= 1.14 else 0.35 * W_R + 0.57 * W_A
    mistakes:
      - formula: 0.35 * W_R + 0.57 * W_A if r <= 1.14 else W_R
        says: Those factors belong to the other side of the limit. Compare the load ratio with 1.14.
  W:
    ask: Design load
    unit: N
    formula: K_S * W_e
    mistakes:
      - formula: W_e / K_S
        says: A service factor raises the load that the bearing is designed for.
  L:
    ask: Rating life, in revolutions
    unit: Mrev
    formula: (1000 * C / W)^3
    empirical: true
    points: 2
    mistakes:
      - formula: (1000 * C / W)^(10/3)
        says: The life exponent 10/3 is for rollers. This is a ball bearing.
  L_h:
    ask: Rating life, in hours
    unit: h
    formula: 10^6 * L / (60 * N)
    mistakes:
      - formula: 10^6 * L / N
        says: That is in minutes.

examples:
  - given: {N: 1440, C: 53, W_R: 2500, W_A: 1500, K_S: 1.5}
    expect: {r: 0.6, W_e: 2500, W: 3750, L: 2823.149037}

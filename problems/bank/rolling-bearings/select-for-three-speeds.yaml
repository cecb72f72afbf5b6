format: 1
id: rolling-bearings/select-for-three-speeds
title: Selecting a bearing for a three-speed drive
difficulty: medium
tags: [selection, duty cycle, deep groove, data book]
statement: |
  The output shaft of a three-speed winder gearbox puts these steady, purely radial loads on a deep
  groove ball bearing, whose inner ring rotates:

  | Gear | Share of the time | Load | Speed |
  |---|---|---|---|
  | First | {{ t_1 }} | {{ W_1 }} | {{ N_1 }} |
  | Second | {{ t_2 }} | {{ W_2 }} | {{ N_2 }} |
  | Third | {{ t_3 }} | {{ W_3 }} | {{ N_3 }} |

  The service factor is 1, and the rating life must be {{ L_h }}. From *Load ratings of radial ball
  bearings*, choose any adequate bearing, of any series, with a bore from {{ d_min }} to {{ d_max }}.
  Its dynamic rating may be at most 1.4 times what is needed. If none is that close, take the
  adequate one with the lowest rating.

given:
  t_1:   {label: Time in first gear, unit: "%", range: [10, 30], by: 5}
  t_2:   {label: Time in second gear, unit: "%", range: [20, 40], by: 5}
  t_3:   {label: Time in third gear, unit: "%", formula: 100 - t_1 - t_2}
  W_1:   {label: Load in first gear, unit: kN, range: [7, 10], by: 0.5}
  W_2:   {label: Load in second gear, unit: kN, range: [4, 6], by: 0.25}
  W_3:   {label: Load in third gear, unit: kN, range: [2, 3.5], by: 0.25}
  N_1:   {label: Speed in first gear, unit: rpm, one_of: [150, 180, 210]}
  N_2:   {label: Speed in second gear, unit: rpm, one_of: [300, 350, 400]}
  N_3:   {label: Speed in third gear, unit: rpm, one_of: [600, 700, 800]}
  L_h:   {label: Rating life wanted, unit: h, range: [8000, 20000], by: 1000}
  d_min: {label: Least bore, unit: mm, one_of: [30, 35, 40]}
  d_max: {label: Greatest bore, unit: mm, formula: d_min + 10}

figures:
  - kind: duty-cycle
    with:
      loads: [W_1, W_2, W_3]
      shares: [t_1, t_2, t_3]
      speeds: [N_1, N_2, N_3]

require:
  - C_min < lookup(ball_bearings.C, type == 'deep groove', series == 400, d == d_max)

steps:
  N_m:
    ask: Mean speed
    unit: rpm
    formula: (t_1 * N_1 + t_2 * N_2 + t_3 * N_3) / 100
  W_e:
    ask: Equivalent steady load
    unit: kN
    formula: ((t_1 * N_1 * W_1^3 + t_2 * N_2 * W_2^3 + t_3 * N_3 * W_3^3) / (100 * N_m))^(1/3)
    points: 2
    mistakes:
      - formula: ((t_1 * W_1^3 + t_2 * W_2^3 + t_3 * W_3^3) / 100)^(1/3)
        says: Damage is done by revolutions, not by time. Weight each load by its speed as well.
  L:
    ask: Rating life wanted, in revolutions
    unit: Mrev
    formula: 60 * N_m * L_h / 10^6
  C_min:
    ask: Basic dynamic load rating needed
    unit: kN
    formula: W_e * L^(1/3)
    empirical: true
  C_least:
    label: Lowest adequate rating within the limits of size
    unit: kN
    formula: lookup(ball_bearings.C, type == 'deep groove', d >= d_min, d <= d_max, C >= C_min)
    tolerance: exact
  C_max:
    label: Highest rating allowed
    unit: kN
    formula: max(1.4 * C_min, C_least)
  number:
    ask: Number of the bearing that you choose
    symbol: '\text{bearing}'
    accept: >-
      number in list(ball_bearings.bearing, type == 'deep groove', d >= d_min, d <= d_max)
      and C_min <= lookup(ball_bearings.C, type == 'deep groove', bearing == number) <= C_max
    tolerance: exact
    points: 2
  D:
    ask: Bore of the housing for your bearing, from *Dimensions of radial ball bearings*
    label: Outside diameter of the chosen bearing
    unit: mm
    formula: lookup(ball_bearing_sizes.D, bearing == number)
    tolerance: exact

examples:
  - given:
      {t_1: 25, t_2: 20, W_1: 6, W_2: 7.5, W_3: 2, N_1: 150, N_2: 600, N_3: 300, L_h: 2500,
       d_min: 30}
    expect: {N_m: 322.5, W_e: 5.710170071, L: 48.375, C_min: 20.80603714, number: 208, D: 80}

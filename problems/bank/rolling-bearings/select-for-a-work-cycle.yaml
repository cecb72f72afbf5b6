format: 1
id: rolling-bearings/select-for-a-work-cycle
title: Selecting a bearing for a cycle with thrust and shock
difficulty: hard
tags: [selection, duty cycle, service factor, deep groove]
statement: |
  A deep groove ball bearing on the rotor shaft of a batch mixer goes through this cycle, with its
  inner ring rotating:

  | Stage | Share of the time | Speed |
  |---|---|---|
  | Breaking lumps | {{ t_1 }} | {{ N_1 }} |
  | Wetting | {{ t_2 }} | {{ N_2 }} |
  | Kneading | {{ t_3 }} | {{ N_3 }} |
  | Blending | {{ t_4 }} | {{ N_4 }} |

  | Stage | Radial load | Axial load | Service factor |
  |---|---|---|---|
  | Breaking lumps | {{ R_1 }} | {{ A_1 }} | {{ K_1 }} |
  | Wetting | {{ R_2 }} | {{ A_2 }} | {{ K_2 }} |
  | Kneading | {{ R_3 }} | {{ A_3 }} | {{ K_3 }} |
  | Blending | {{ R_4 }} | {{ A_4 }} | {{ K_4 }} |

  For this estimate, take $X$ = {{ X }} and $Y$ = {{ Y }} in every stage, whatever the bearing. The
  rating life must be {{ L_h }}. From the {{ family }} series in *Load ratings of radial ball bearings*,
  choose any bearing with enough dynamic rating, but no more than 1.4 times what is needed.

given:
  t_1: {label: Time breaking lumps, unit: "%", one_of: [5, 10, 15]}
  t_2: {label: Time wetting, unit: "%", one_of: [10, 15, 20]}
  t_3: {label: Time kneading, unit: "%", one_of: [20, 25, 30]}
  t_4: {label: Time blending, unit: "%", formula: 100 - t_1 - t_2 - t_3}
  R_1: {label: Radial load breaking lumps, symbol: 'W_{R1}', unit: N, range: [1800, 2800], by: 200}
  R_2: {label: Radial load wetting, symbol: 'W_{R2}', unit: N, range: [1300, 1900], by: 200}
  R_3: {label: Radial load kneading, symbol: 'W_{R3}', unit: N, range: [1000, 1800], by: 200}
  R_4: {label: Radial load blending, symbol: 'W_{R4}', unit: N, range: [800, 1400], by: 200}
  A_1: {label: Axial load breaking lumps, symbol: 'W_{A1}', unit: N, range: [900, 1500], by: 100}
  A_2: {label: Axial load wetting, symbol: 'W_{A2}', unit: N, range: [700, 1100], by: 100}
  A_3: {label: Axial load kneading, symbol: 'W_{A3}', unit: N, range: [1000, 1600], by: 100}
  A_4: {label: Axial load blending, symbol: 'W_{A4}', unit: N, range: [1200, 2000], by: 100}
  N_1: {label: Speed breaking lumps, unit: rpm, one_of: [250, 300, 350]}
  N_2: {label: Speed wetting, unit: rpm, one_of: [400, 450, 500]}
  N_3: {label: Speed kneading, unit: rpm, one_of: [550, 600, 650]}
  N_4: {label: Speed blending, unit: rpm, one_of: [750, 850, 950]}
  K_1: {label: Service factor breaking lumps, one_of: [2.5, 3]}
  K_2: {label: Service factor wetting, value: 1.5}
  K_3: {label: Service factor kneading, value: 2}
  K_4: {label: Service factor blending, value: 1}
  X:   {label: Radial factor, value: 1}
  Y:   {label: Axial factor, one_of: [1.4, 1.5, 1.6]}
  L_h: {label: Rating life wanted, unit: h, range: [8000, 24000], by: 1000}
  family: {label: Series, symbol: '\text{series}', one_of: [200, 300]}

steps:
  W_1:
    ask: Design load when breaking lumps, with its service factor
    unit: N
    formula: K_1 * (X * R_1 + Y * A_1)
  W_2:
    ask: Design load when wetting
    unit: N
    formula: K_2 * (X * R_2 + Y * A_2)
  W_3:
    ask: Design load when kneading
    unit: N
    formula: K_3 * (X * R_3 + Y * A_3)
  W_4:
    ask: Design load when blending
    unit: N
    formula: K_4 * (X * R_4 + Y * A_4)
  N_m:
    label: Mean speed
    unit: rpm
    formula: (t_1 * N_1 + t_2 * N_2 + t_3 * N_3 + t_4 * N_4) / 100
  L:
    ask: Rating life wanted, in revolutions
    unit: Mrev
    formula: 60 * N_m * L_h / 10^6
  W_e:
    ask: Equivalent steady load for the cycle
    unit: N
    formula: ((t_1 * N_1 * W_1^3 + t_2 * N_2 * W_2^3 + t_3 * N_3 * W_3^3 + t_4 * N_4 * W_4^3) / (100 * N_m))^(1/3)
    points: 2
    mistakes:
      - formula: ((t_1 * W_1^3 + t_2 * W_2^3 + t_3 * W_3^3 + t_4 * W_4^3) / 100)^(1/3)
        says: Damage is done by revolutions, not by time. Weight each load by its speed as well.
  C_min:
    ask: Basic dynamic load rating needed
    unit: kN
    formula: W_e * L^(1/3) / 1000
    empirical: true
  number:
    ask: Number of the bearing that you choose
    symbol: '\text{bearing}'
    accept: >-
      number in list(ball_bearings.bearing, type == 'deep groove', series == family)
      and C_min <= lookup(ball_bearings.C, type == 'deep groove', bearing == number) <= 1.4 * C_min
    tolerance: exact
    points: 2
  d:
    ask: Diameter of the shaft seat for your bearing
    unit: mm
    formula: lookup(ball_bearings.d, type == 'deep groove', bearing == number)
    tolerance: exact

examples:
  - given:
      {t_1: 10, t_2: 10, t_3: 20, R_1: 2000, R_2: 1500, R_3: 1000, R_4: 1200, A_1: 1200, A_2: 1000,
       A_3: 1500, A_4: 2000, N_1: 400, N_2: 500, N_3: 600, N_4: 800, K_1: 3, Y: 1.5, L_h: 15000,
       family: 200}
    expect:
      {W_1: 11400, W_2: 4500, W_3: 6500, W_4: 4200, L: 621, W_e: 5766.896412, C_min: 49.20085885,
       number: 215, d: 75}

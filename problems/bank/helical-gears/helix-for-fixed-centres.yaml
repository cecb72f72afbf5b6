format: 1
id: helical-gears/helix-for-fixed-centres
title: Helix angles for a countershaft
difficulty: medium
tags: [helix angle, centre distance, axial thrust]
statement: |
  A two-stage helical reducer for a conveyor takes {{ P }} at {{ N_1 }}. In the first stage, a pinion
  of {{ T_1 }} teeth drives a gear of {{ T_2 }} teeth on the countershaft. Both have a normal module of
  {{ m_N }}. The casing fixes their centres at exactly {{ A }}, and the helix angle, measured from the
  axis, must be chosen to fit.

  The countershaft also carries the pinion of the second stage, of pitch diameter {{ D_3 }}. The hands
  are such that the two thrusts on this shaft oppose each other. Find the helix angle of the second
  stage at which they cancel. Neglect friction.

given:
  P:   {label: Power, unit: kW, range: [4, 15], by: 0.5}
  N_1: {label: Input speed, unit: rpm, one_of: [960, 1440]}
  # Odd counts and whole modules keep m_N (T_1 + T_2) / 2 to three figures.
  T_1: {label: Teeth on the first pinion, range: [19, 27], by: 2}
  T_2: {label: Teeth on the first gear, range: [53, 79], by: 2}
  m_N: {label: Normal module of the first stage, unit: mm, one_of: [2, 3]}
  A:
    label: Centre distance of the first stage
    unit: mm
    formula: 10 * ceil(m_N * (T_1 + T_2) / 18.5)
  D_3: {label: Pitch diameter of the second pinion, unit: mm, range: [70, 100], by: 5}

require:
  - alpha_1 <= 32
  - 0.35 <= D_3 / D_2 <= 0.7

figures:
  - kind: shaft
    caption: The countershaft.
    with:
      parts: [bearing, gear, gear, bearing]
      names: ["", First gear, Second pinion, ""]

steps:
  m:
    ask: Transverse module of the first stage, in the plane of rotation
    unit: mm
    formula: 2 * A / (T_1 + T_2)
  cos_alpha:
    label: Cosine of the helix angle
    symbol: '\cos\alpha_1'
    formula: m_N / m
  alpha_1:
    ask: Helix angle of the first stage
    unit: deg
    formula: acos(cos_alpha)
    points: 2
  D_2:
    ask: Pitch diameter of the first gear
    unit: mm
    formula: m_N * T_2 / cos(alpha_1)
  N_2:
    label: Speed of the countershaft
    unit: rpm
    formula: N_1 * T_1 / T_2
  omega_2:
    label: Angular velocity of the countershaft
    unit: rad/s
    formula: 2 * pi * N_2 / 60
  M_2:
    ask: Torque in the countershaft
    unit: N*m
    formula: 1000 * P / omega_2
  W_T_2:
    ask: Tangential force on the first gear
    unit: N
    formula: 2000 * M_2 / D_2
  tan_alpha:
    label: Tangent of the helix angle
    symbol: '\tan\alpha_1'
    formula: tan(alpha_1)
  W_A:
    ask: Size of the axial thrust on the first gear
    unit: N
    formula: W_T_2 * tan_alpha
  W_T_3:
    ask: Tangential force on the second pinion
    unit: N
    formula: 2000 * M_2 / D_3
  alpha_2:
    ask: Helix angle of the second stage at which the thrusts cancel
    unit: deg
    formula: atan(W_A / W_T_3)
    points: 2
    mistakes:
      - formula: alpha_1
        says: The two wheels carry the same torque but not the same tangential force, so equal angles give unequal thrusts.

examples:
  - given: {P: 7.5, N_1: 1440, T_1: 21, T_2: 66, m_N: 2.5, D_3: 80}
    expect:
      {alpha_1: 25.00783323, D_2: 182.0689655, M_2: 156.3128905, W_T_2: 1717.073419,
       W_A: 800.9702989, W_T_3: 3907.822263, alpha_2: 11.5832511}

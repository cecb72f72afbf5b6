format: 1
id: spur-gears/design-a-high-speed-pair
title: A high-speed pair that must not wear
difficulty: hard
tags: [design, dynamic load, wear, module, hardness]
statement: |
  A small steam turbine at {{ N_P }} passes a steady {{ P }} to a pump, through a reduction of about
  {{ G }} to 1. The spur pinion's pitch diameter is fixed at {{ D_P }}. Both gears are of one steel,
  with a Brinell hardness of {{ BHN }}. Their 20° stub teeth are ground to an error $e$ of {{ e }},
  on a face {{ k }} modules wide. In newtons and millimetres, with $v$ in m/s, use these:

  - $y = 0.175 - 0.841/T$, and $C_v = c/(c + \sqrt{v})$ with $c$ = {{ c }};
  - the dynamic load $W_D = W_T + \dfrac{21 v (b C + W_T)}{21 v + \sqrt{b C + W_T}}$, with
    $C = 0.115 \, e E / 2$;
  - the static tooth load $W_S = \sigma_e b \pi m y$, with $\sigma_e = 1.75 \, \mathrm{BHN}$;
  - the wear load $W_w = D_P b Q K$, with $Q = 2 T_G / (T_G + T_P)$,
    $K = 2 \sigma_{es}^2 \sin\phi / (1.4 E)$ and $\sigma_{es} = 2.8 \, \mathrm{BHN} - 70$.

  First find the least module by the Lewis equation, with a service factor of 1 and $T = D_P/m$.
  Then find by trial any module in *Standard modules* that is no smaller, gives the pinion a whole
  number of teeth from 24 to 60, and makes $W_w$ at least $W_D$. Round the wheel's teeth to the
  nearest whole number, taking a half upwards. Report the loads for the module that you settle on.

given:
  P:       {label: Power, unit: kW, range: [60, 130], by: 5}
  N_P:     {label: Pinion speed, unit: rpm, range: [2600, 3200], by: 100}
  # In quarters, so that no rounding of the ratio can change the wheel's teeth.
  G:       {label: Reduction wanted, range: [1.5, 3.25], by: 0.25}
  D_P:     {label: Pitch diameter of the pinion, unit: mm, one_of: [144, 168, 192]}
  BHN:     {label: Brinell hardness, symbol: '\mathrm{BHN}', range: [230, 290], by: 10}
  sigma_o: {label: Allowable static stress, unit: MPa, one_of: [210, 230, 245]}
  E:       {label: Young's modulus, unit: MPa, value: 200000}
  e:       {label: Tooth error in action, unit: mm, one_of: [0.01, 0.0125]}
  k:       {label: Face width in modules, one_of: [10, 11, 12]}
  c:       {label: Constant in the velocity factor, value: 5.6}

require:
  - 20 <= v <= 30
  # A pinion of 24 teeth would pass in wear, so some module is sound.
  - D_P * b_24 * K * 2 * G / (G + 1) >= 1.02 * WD_24
  # Wear rules out the finest teeth, or there would be nothing to find by trial.
  - T_P < 48

steps:
  v:
    ask: Pitch line velocity
    unit: m/s
    formula: pi * D_P * N_P / 60000
  W_T:
    ask: Tangential load
    unit: N
    formula: 1000 * P / v
  C_v:
    ask: Velocity factor
    formula: c / (c + sqrt(v))
    empirical: true
  m_min:
    ask: Least module by the Lewis equation
    unit: mm
    solve: W_T == sigma_o * C_v * k * pi * m_min^2 * (0.175 - 0.841 * m_min / D_P)
    between: [0.1, D_P / 8]
    points: 2
  C:
    ask: Deformation factor $C$
    unit: N/mm
    formula: 0.115 * e * E / 2
  sigma_es:
    label: Surface endurance limit
    unit: MPa
    formula: 2.8 * BHN - 70
    empirical: true
  K:
    ask: Load stress factor $K$
    unit: MPa
    formula: 2 * sigma_es^2 * sin(20) / (1.4 * E)
  b_24:
    label: Face width for a first trial, with 24 teeth
    unit: mm
    formula: k * D_P / 24
  WD_24:
    label: Dynamic load in that trial
    symbol: W_{D,24}
    unit: N
    formula: W_T + 21 * v * (b_24 * C + W_T) / (21 * v + sqrt(b_24 * C + W_T))
    empirical: true
  m:
    ask: The module that you settle on
    unit: mm
    accept: >-
      m in gear_modules.m and m >= m_min and D_P / m == round(D_P / m) and 24 <= D_P / m <= 60
      and D_P * k * m * K * 2 / (1 + D_P / (m * round(G * D_P / m)))
      >= W_T + 21 * v * (k * m * C + W_T) / (21 * v + sqrt(k * m * C + W_T))
    empirical: true
    tolerance: exact
    points: 3
  b:
    ask: Face width, with your module
    unit: mm
    formula: k * m
  T_P:
    ask: Teeth on the pinion
    formula: D_P / m
    tolerance: exact
  T_G:
    ask: Teeth on the wheel
    formula: round(G * T_P)
    tolerance: exact
  W_D:
    ask: Dynamic load
    unit: N
    formula: W_T + 21 * v * (b * C + W_T) / (21 * v + sqrt(b * C + W_T))
    empirical: true
    points: 2
  Q:
    label: Ratio factor
    formula: 2 * T_G / (T_G + T_P)
  W_w:
    ask: Limiting wear load
    unit: N
    formula: D_P * b * Q * K
  sigma_e:
    label: Flexural endurance limit
    unit: MPa
    formula: 1.75 * BHN
    empirical: true
  W_S:
    ask: Static tooth load of the weaker member
    unit: N
    formula: sigma_e * b * pi * m * (0.175 - 0.841 / T_P)
  n_S:
    ask: Margin against breakage, $W_S / W_D$
    formula: W_S / W_D

examples:
  - given: {P: 55, N_P: 2500, G: 1.666666667, D_P: 175, BHN: 260, sigma_o: 245, e: 0.015, k: 10, c: 0.75}
    expect:
      {v: 22.90744643, W_T: 2400.965999, C_v: 0.1354726593, m_min: 3.834900878, C: 172.5,
       K: 1.057731495, m: 5, b: 50, T_P: 35, T_G: 58, W_D: 11451.40863, W_w: 11544.05879,
       W_S: 53950.57064, n_S: 4.71126063}

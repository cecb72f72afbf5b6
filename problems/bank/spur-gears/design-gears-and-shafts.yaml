format: 1
id: spur-gears/design-gears-and-shafts
title: Gears and both shafts for a pulp beater
difficulty: hard
tags: [design, lewis equation, module, shafts]
statement: |
  A pulp beater takes {{ P }} from a pinion of {{ T_P }} teeth at {{ N_P }}, through a reduction of
  {{ G }} to 1. Design the gears and shafts for {{ K_s }} times the running torque, at full speed.

  **Gears.** The teeth are 20° full depth, on a face {{ k }} modules wide. Both gears have an
  allowable static stress of {{ sigma_o }}. Use the Lewis equation with $y = 0.154 - 0.912/T$ and
  $C_v = c/(c + v)$, where $c$ is {{ c }}. Choose any module in *Standard modules* that is strong
  enough, and no more than 35 % above the least.

  **Shafts.** Each gear overhangs its bearing by {{ x }}, centre to centre, and weighs
  $w = 0.00118 \, T b m^2$ newtons, with $b$ and $m$ in millimetres. Take the load that bends each shaft
  as $\sqrt{W_N^2 + w^2 + 2 W_N w \cos\phi}$, where $W_N$ is the normal tooth load. Size the solid
  shafts by the maximum shear stress theory, at {{ tau }}.

given:
  P:       {label: Power, unit: kW, range: [12, 50], by: 1}
  N_P:     {label: Pinion speed, unit: rpm, one_of: [480, 580, 720, 960]}
  T_P:     {label: Teeth on the pinion, range: [20, 28], by: 2}
  G:       {label: Reduction, one_of: [2.5, 3, 3.5, 4]}
  K_s:     {label: Design torque over running torque, one_of: [1.25, 1.5]}
  k:       {label: Face width in modules, one_of: [10, 11, 12]}
  sigma_o: {label: Allowable static stress of the gears, unit: MPa, one_of: [70, 105, 140, 196]}
  c:       {label: Constant in the velocity factor, unit: m/s, one_of: [3, 4.5]}
  x:       {label: Overhang, unit: mm, range: [100, 140], by: 10}
  tau:     {label: Allowable shear stress of the shafts, unit: MPa, one_of: [35, 40, 45, 50]}

figures:
  - kind: shaft
    caption: Either shaft, seen in the plane of the load that bends it. The span between the bearings is not to scale.
    with:
      parts: [bearing, bearing, gear]
      spans: [2 * x, x]
      loads: [0, 0, 1]
      names: ["", "", Pinion or wheel]

require:
  # For every sound module, the velocity factor applies and the pinion has room for its shaft.
  - u * 1.35 * m_min <= 12.5
  - d_P <= 0.45 * m_min * T_P
  - k * 1.35 * m_min <= 1.2 * x

steps:
  y_P:
    ask: Form factor of the pinion
    formula: 0.154 - 0.912 / T_P
  u:
    label: Pitch line velocity for each millimetre of module
    unit: m/(s*mm)
    formula: pi * T_P * N_P / 60000
  m_min:
    ask: Least module at which the teeth carry the design load
    unit: mm
    solve: 1000 * K_s * P / (u * m_min) == sigma_o * (c / (c + u * m_min)) * k * pi * m_min^2 * y_P
    between: [0.5, 50]
    points: 3
  m:
    ask: The module that you choose
    unit: mm
    formula: next_up(m_min, list(gear_modules.m, choice == 'first'))
    accept: m in gear_modules.m and m_min <= m <= 1.35 * m_min
    tolerance: exact
  b:
    ask: Face width, with your module
    unit: mm
    formula: k * m
  D_P:
    ask: Pitch diameter of the pinion
    unit: mm
    formula: m * T_P
  D_G:
    ask: Pitch diameter of the wheel
    unit: mm
    formula: G * D_P
  v:
    ask: Pitch line velocity
    unit: m/s
    formula: pi * D_P * N_P / 60000
  W_T:
    ask: Design tangential load
    unit: N
    formula: 1000 * K_s * P / v
  W_N:
    ask: Normal tooth load
    unit: N
    formula: W_T / cos(20)
  w_P:
    label: Weight of the pinion
    unit: N
    formula: 0.00118 * T_P * b * m^2
    empirical: true
  w_G:
    label: Weight of the wheel
    unit: N
    formula: G * w_P
  M_P:
    ask: Bending moment in the pinion's shaft
    unit: N*m
    formula: x * sqrt(W_N^2 + w_P^2 + 2 * W_N * w_P * cos(20)) / 1000
  Me_P:
    ask: Equivalent torque on the pinion's shaft
    symbol: M_{eP}
    unit: N*m
    formula: sqrt(M_P^2 + (W_T * D_P / 2000)^2)
  d_P:
    ask: Least diameter of the pinion's shaft
    unit: mm
    formula: (16000 * Me_P / (pi * tau))^(1/3)
  M_G:
    ask: Bending moment in the wheel's shaft
    unit: N*m
    formula: x * sqrt(W_N^2 + w_G^2 + 2 * W_N * w_G * cos(20)) / 1000
  Me_G:
    ask: Equivalent torque on the wheel's shaft
    symbol: M_{eG}
    unit: N*m
    formula: sqrt(M_G^2 + (W_T * D_G / 2000)^2)
  d_G:
    ask: Least diameter of the wheel's shaft
    unit: mm
    formula: (16000 * Me_G / (pi * tau))^(1/3)

examples:
  - given: {P: 15, N_P: 1440, T_P: 25, G: 2.88, K_s: 1.25, k: 10, sigma_o: 56, c: 6, x: 100, tau: 35}
    expect:
      {y_P: 0.11752, u: 1.884955592, m_min: 4.977924711, m: 5, b: 50, D_P: 125, D_G: 360,
       v: 9.424777961, W_T: 1989.436789, W_N: 2117.11441, Me_P: 248.5214824, d_P: 33.06907144,
       Me_G: 421.1825085, d_G: 39.42673351}
  - given: {P: 45, N_P: 800, T_P: 18, G: 3.5, K_s: 1, k: 10, sigma_o: 180, c: 3, x: 100, tau: 40}
    expect:
      {y_P: 0.1033333333, u: 0.7539822369, m_min: 6.443684262, m: 8, b: 80, D_P: 144, D_G: 504,
       v: 6.031857895, W_T: 7460.387957, W_N: 7939.179038, Me_P: 967.0460008, d_P: 49.74915982,
       Me_G: 2054.997016, d_G: 63.95980113}

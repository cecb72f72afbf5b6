format: 1
id: helical-gears/power-rating
title: Rating the double helical gears of a turbine pump
difficulty: medium
tags: [lewis equation, velocity factor, weaker member, double helical]
statement: |
  A steam turbine drives a pump through a pair of steel double helical gears. The pinion has {{ T_P }}
  teeth and turns at {{ N_P }}, and the gear has {{ T_G }} teeth. The teeth are 20° full depth in the
  normal plane, with a normal module $m_N$ of {{ m_N }} and a helix angle $\alpha$ of {{ alpha }}. The
  two halves together have a face width $b$ of {{ b }}, along the axis, and share the load equally. The
  allowable static stress $\sigma_o$ is {{ sigma_P }} in the pinion and {{ sigma_G }} in the gear.

  Find the power that the pair can carry, with a service factor of 1. Use the Lewis equation with the
  **normal** module, $W_T = \sigma_o C_v \, b \, \pi m_N \, y'$. Here $y' = 0.154 - 0.912/T_E$, and
  $T_E = T/\cos^3\alpha$ is not rounded to a whole number. Take $C_v$ from *Velocity factors for helical
  gears*.

given:
  T_P:     {label: Teeth on the pinion, range: [19, 28], by: 1}
  T_G:     {label: Teeth on the gear, range: [70, 130], by: 1}
  m_N:     {label: Normal module, unit: mm, one_of: [2.5, 3, 4]}
  alpha:   {label: Helix angle, unit: deg, one_of: [25, 30, 35]}
  b:       {label: Face width, unit: mm, formula: 20 * m_N}
  N_P:     {label: Pinion speed, unit: rpm, range: [1500, 3600], by: 100}
  sigma_P: {label: Allowable static stress of the pinion, unit: MPa, one_of: [196, 210, 230]}
  sigma_G: {label: Allowable static stress of the gear, unit: MPa, one_of: [140, 175, 196]}

require:
  - 5.3 <= v <= 19

steps:
  D_P:
    ask: Pitch diameter of the pinion
    unit: mm
    formula: m_N * T_P / cos(alpha)
  v:
    ask: Pitch line velocity
    unit: m/s
    formula: pi * D_P * N_P / 60000
  C_v:
    ask: Velocity factor
    formula: 6 / (6 + v) if v <= 10 else 15 / (15 + v) if v <= 20 else 5.6 / (5.6 + sqrt(v))
    empirical: true
    mistakes:
      - formula: 15 / (15 + v) if v <= 10 else 6 / (6 + v)
        says: That factor belongs to another range of velocity.
  y_P:
    ask: Form factor of the pinion
    symbol: "y'_P"
    formula: 0.154 - 0.912 * cos(alpha)^3 / T_P
    mistakes:
      - formula: 0.154 - 0.912 / T_P
        says: A helical tooth has the shape of its normal section, so use the formative number of teeth.
  y_G:
    ask: Form factor of the gear
    symbol: "y'_G"
    formula: 0.154 - 0.912 * cos(alpha)^3 / T_G
  weaker:
    ask: Which member is the weaker in bending?
    options: [pinion, gear]
    formula: "'pinion' if sigma_P * y_P <= sigma_G * y_G else 'gear'"
  S:
    label: Strength factor $\sigma_o y'$ of the weaker member
    unit: MPa
    formula: sigma_P * y_P if weaker == 'pinion' else sigma_G * y_G
  W_T:
    ask: Tangential load that the pair can carry
    unit: N
    formula: S * C_v * b * pi * m_N
    points: 2
  P:
    ask: Power that the pair can carry
    unit: kW
    formula: W_T * v / 1000

examples:
  - given: {T_P: 24, T_G: 96, m_N: 3, alpha: 30, N_P: 3000, sigma_P: 210, sigma_G: 140}
    expect:
      {D_P: 83.13843876, v: 13.05935542, C_v: 0.5345810613, y_P: 0.129318276, y_G: 0.147829569,
       weaker: gear, W_T: 6256.411318, P: 81.70469907}
  - given: {T_P: 24, T_G: 96, m_N: 3, alpha: 30, N_P: 1800, sigma_P: 210, sigma_G: 196}
    expect:
      {D_P: 83.13843876, v: 7.835613253, C_v: 0.4336634662, y_P: 0.129318276, y_G: 0.147829569,
       weaker: pinion, W_T: 6659.696158, P: 52.18280348}

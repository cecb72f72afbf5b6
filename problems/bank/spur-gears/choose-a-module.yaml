format: 1
id: spur-gears/choose-a-module
title: Choosing the module for a hoist drive
difficulty: medium
tags: [lewis equation, module, weaker member]
statement: |
  The first stage of a hoist passes {{ P }} from a pinion with {{ T_P }} teeth, turning at
  {{ N_P }}, through a reduction of {{ G }} to 1. The teeth are 20° full depth and the face is
  to be {{ k }} modules wide. The allowable static stress is {{ sigma_P }} in the pinion and
  {{ sigma_G }} in the gear.

  Size the teeth by the Lewis equation, with a service factor of 1, a form factor
  $y = 0.154 - 0.912/T$ and a velocity factor $C_v = 3/(3 + v)$, where $v$ is in m/s. Then
  choose any module from the cutters in stock that is strong enough, and no more than 40 % above
  the least that would do.

given:
  P:       {label: Power, unit: kW, range: [6, 36], by: 0.5}
  N_P:     {label: Pinion speed, unit: rpm, one_of: [200, 250, 300, 360, 450, 500]}
  T_P:     {label: Teeth on the pinion, range: [18, 25], by: 1}
  G:       {label: Reduction, one_of: [2, 3, 4]}
  k:       {label: Face width in modules, one_of: [10, 11, 12]}
  sigma_P: {label: Allowable static stress of the pinion, unit: MPa, one_of: [105, 120, 140, 196]}
  sigma_G: {label: Allowable static stress of the gear, unit: MPa, one_of: [70, 84, 100, 140]}
  M:       {label: Cutters in stock, unit: mm, value: [3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9, 10, 11, 12, 14, 16]}

require:
  - 3 <= m_min <= 11
  - pi * m * T_P * N_P / 60000 <= 10

steps:
  y_P:
    ask: Form factor of the pinion
    formula: 0.154 - 0.912 / T_P
  T_G:
    label: Teeth on the gear
    formula: G * T_P
    tolerance: exact
  y_G:
    ask: Form factor of the gear
    formula: 0.154 - 0.912 / T_G
    mistakes:
      - formula: y_P
        says: That is the pinion's form factor. The gear has more teeth.
  weaker:
    ask: Which member is the weaker in bending?
    options: [pinion, gear]
    formula: "'pinion' if sigma_P * y_P <= sigma_G * y_G else 'gear'"
    mistakes:
      - formula: "'gear' if sigma_P * y_P <= sigma_G * y_G else 'pinion'"
        says: The weaker member has the smaller product of allowable stress and form factor.
  S:
    ask: Strength factor $\sigma y$ of the weaker member
    unit: MPa
    formula: sigma_P * y_P if weaker == 'pinion' else sigma_G * y_G
  u:
    label: Pitch line velocity for each millimetre of module
    unit: m/(s*mm)
    formula: pi * T_P * N_P / 60000
  m_min:
    ask: Least module at which the teeth carry the load
    unit: mm
    solve: 1000 * P / (u * m_min) == S * (3 / (3 + u * m_min)) * k * pi * m_min^2
    between: [0.5, 50]
    empirical: true
    points: 3
    mistakes:
      - formula: (1000 * P / (u * S * k * pi))^(1/3)
        says: The velocity factor is missing. It depends on the module too, so solve by trial.
  m:
    ask: The module that you choose
    unit: mm
    formula: next_up(m_min, M)
    accept: m in M and m_min <= m <= 1.4 * m_min
    tolerance: exact
  b:
    ask: Face width, with your module
    unit: mm
    formula: k * m
  D_P:
    ask: Pitch diameter of the pinion
    unit: mm
    formula: m * T_P
  a:
    ask: Centre distance
    unit: mm
    formula: (D_P + m * T_G) / 2
    mistakes:
      - formula: D_P + m * T_G
        says: That is the sum of the diameters. The centres are a sum of radii apart.

examples:
  - given: {P: 20, N_P: 300, T_P: 15, G: 3, k: 14, sigma_P: 120, sigma_G: 100}
    expect:
      {y_P: 0.0932, y_G: 0.1337333333, weaker: pinion, S: 11.184, u: 0.235619449,
       m_min: 6.373869323, m: 7}

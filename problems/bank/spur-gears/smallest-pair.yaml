format: 1
id: spur-gears/smallest-pair
title: The smallest gears for a blower
difficulty: hard
tags: [lewis equation, module, face width, weaker member]
statement: |
  A bronze gear drives the steel pinion of a blower, stepping the speed up by exactly {{ G }} to 1.
  The pinion takes {{ P }} at {{ N_P }}. The allowable static stress is {{ sigma_P }} in the pinion
  and {{ sigma_G }} in the gear. Space is short, so the wheels must be as small as strength allows.

  The teeth are 14.5° composite, with $y = 0.124 - 0.684/T$. Use the Lewis equation with a service
  factor of 1 and $C_v = 3/(3 + v)$, where $v$ is in m/s.

  1. Give the pinion the fewest teeth that keep the ratio exact, but no fewer than {{ T_0 }}.
  2. Take the smallest first-choice module in *Standard modules* that is strong enough with a face
     12.5 modules wide.
  3. Choose any blank in stock that is wide enough for strength, and from 9.5 to 12.5 modules wide.

given:
  P:       {label: Power, unit: kW, range: [3, 15], by: 0.5}
  N_P:     {label: Pinion speed, unit: rpm, one_of: [900, 1200, 1500, 1800]}
  G:       {label: Speed ratio, one_of: [2.25, 2.5, 2.75, 3.25, 3.5, 3.75, 4.5]}
  T_0:     {label: Fewest teeth allowed, range: [14, 21], by: 1}
  sigma_P: {label: Allowable static stress of the pinion, unit: MPa, one_of: [105, 112, 126]}
  sigma_G: {label: Allowable static stress of the gear, unit: MPa, one_of: [77, 84, 91]}
  widths:  {label: Widths of blanks in stock, symbol: B, unit: mm, value: [20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75]}

require:
  - 2.05 <= m_min <= 6
  - v <= 12.5
  - 5 * ceil(b_min / 5) <= 12.5 * m

steps:
  q:
    label: The ratio is exact when the pinion's teeth are a multiple of
    formula: 2 if G in [2.5, 3.5, 4.5] else 4
    tolerance: exact
  T_P:
    ask: Teeth on the pinion
    formula: q * ceil(T_0 / q)
    tolerance: exact
  T_G:
    ask: Teeth on the gear
    formula: G * T_P
    tolerance: exact
  S_P:
    ask: Strength factor $\sigma y$ of the pinion
    unit: MPa
    formula: sigma_P * (0.124 - 0.684 / T_P)
  S_G:
    ask: Strength factor $\sigma y$ of the gear
    unit: MPa
    formula: sigma_G * (0.124 - 0.684 / T_G)
  S:
    label: Strength factor of the weaker member
    unit: MPa
    formula: min(S_P, S_G)
  u:
    label: Pitch line velocity for each millimetre of module
    unit: m/(s*mm)
    formula: pi * T_P * N_P / 60000
  m_min:
    label: Least module with a face 12.5 modules wide
    unit: mm
    solve: 1000 * P / (u * m_min) == S * (3 / (3 + u * m_min)) * 12.5 * pi * m_min^2
    between: [0.1, 100]
    empirical: true
  m:
    ask: Module
    unit: mm
    formula: lookup(gear_modules.m, choice == 'first', m >= m_min)
    tolerance: exact
    points: 3
  D_P:
    ask: Pitch diameter of the pinion
    unit: mm
    formula: m * T_P
  D_G:
    ask: Pitch diameter of the gear
    unit: mm
    formula: m * T_G
  v:
    ask: Pitch line velocity
    unit: m/s
    formula: pi * D_P * N_P / 60000
  W_T:
    ask: Tangential load
    unit: N
    formula: 1000 * P / v
  C_v:
    label: Velocity factor
    formula: 3 / (3 + v)
    empirical: true
  b_min:
    ask: Least face width for strength
    unit: mm
    formula: W_T / (S * C_v * pi * m)
    points: 2
  b:
    ask: The face width that you choose
    unit: mm
    formula: next_up(max(b_min, 9.5 * m), widths)
    accept: b in widths and b >= b_min and 9.5 * m <= b <= 12.5 * m
    tolerance: exact

examples:
  - given: {P: 5, N_P: 1800, G: 3.5, T_0: 15, sigma_P: 105, sigma_G: 84}
    expect:
      {T_P: 16, T_G: 56, S_P: 8.53125, S_G: 9.39, m: 3, D_P: 48, D_G: 168, v: 4.523893421,
       W_T: 1105.24266, b_min: 34.47428151, b: 35}

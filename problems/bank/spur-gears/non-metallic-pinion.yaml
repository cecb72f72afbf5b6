format: 1
id: spur-gears/non-metallic-pinion
title: A quiet pinion for a bottling machine
difficulty: medium
tags: [lewis equation, non-metallic gears, module, velocity factor]
statement: |
  To cut the noise of a bottling machine, its motor is to have a pinion of laminated resin with
  {{ T_P }} teeth. The pinion delivers {{ P }} at {{ N_P }} to a cast-iron gear, through a reduction
  of {{ G }} to 1. At starting, the load is {{ K_o }} times the running load. The allowable static
  stress is {{ sigma_P }} in the pinion and {{ sigma_G }} in the gear.

  The teeth are 20° full depth, with $y = 0.154 - 0.912/T$, and the face is to be {{ k }} modules
  wide. Size them by the Lewis equation for the starting load at full speed, with no other service
  factor. For both wheels use the velocity factor of non-metallic gears, with $v$ in m/s:

  $$C_v = \frac{0.75}{1 + v} + 0.25$$

  Choose any module from *Standard modules* that is strong enough, and no more than 40 % above the
  least that would do.

given:
  P:       {label: Running power, unit: kW, range: [0.75, 4], by: 0.25}
  N_P:     {label: Pinion speed, unit: rpm, one_of: [720, 960, 1200, 1440]}
  T_P:     {label: Teeth on the pinion, one_of: [20, 24, 28]}
  G:       {label: Reduction, range: [3, 5.5], by: 0.25}
  K_o:     {label: Starting load over running load, one_of: [1.2, 1.25, 1.4, 1.5]}
  k:       {label: Face width in modules, one_of: [10, 11, 12]}
  sigma_P: {label: Allowable static stress of the pinion, unit: MPa, one_of: [40, 42, 56]}
  sigma_G: {label: Allowable static stress of the gear, unit: MPa, one_of: [56, 70]}

steps:
  T_G:
    ask: Teeth on the gear
    formula: G * T_P
    tolerance: exact
  S_P:
    ask: Strength factor $\sigma y$ of the pinion
    unit: MPa
    formula: sigma_P * (0.154 - 0.912 / T_P)
  S_G:
    ask: Strength factor $\sigma y$ of the gear
    unit: MPa
    formula: sigma_G * (0.154 - 0.912 / T_G)
  S:
    label: Strength factor of the weaker member
    unit: MPa
    formula: min(S_P, S_G)
  u:
    label: Pitch line velocity for each millimetre of module
    unit: m/(s*mm)
    formula: pi * T_P * N_P / 60000
  m_min:
    ask: Least module at which the teeth carry the starting load
    unit: mm
    solve: 1000 * K_o * P / (u * m_min) == S * (0.75 / (1 + u * m_min) + 0.25) * k * pi * m_min^2
    between: [0.1, 100]
    empirical: true
    points: 3
    mistakes:
      - formula: (1000 * K_o * P / (u * S * k * pi))^(1/3)
        says: The velocity factor is missing. It depends on the module too, so solve by trial.
  m:
    ask: The module that you choose
    unit: mm
    formula: lookup(gear_modules.m, choice == 'first', m >= m_min)
    accept: m in gear_modules.m and m_min <= m <= 1.4 * m_min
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
    ask: Pitch diameter of the gear
    unit: mm
    formula: m * T_G
  v:
    ask: Pitch line velocity
    unit: m/s
    formula: pi * D_P * N_P / 60000
  C_v:
    ask: Velocity factor
    formula: 0.75 / (1 + v) + 0.25
    empirical: true
  W:
    ask: Largest tangential load that your pair can carry at this speed
    unit: N
    formula: S * C_v * b * pi * m

examples:
  - given: {P: 1, N_P: 1200, T_P: 20, G: 6.25, K_o: 1.2, k: 10, sigma_P: 40, sigma_G: 53}
    expect:
      {T_G: 125, S_P: 4.336, S_G: 7.775312, m_min: 2.537508031, m: 3, b: 30, D_P: 60, D_G: 375,
       v: 3.769911184}

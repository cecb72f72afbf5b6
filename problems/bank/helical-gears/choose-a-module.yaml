format: 1
id: helical-gears/choose-a-module
title: Choosing the module for a compressor drive
difficulty: hard
tags: [lewis equation, normal module, formative teeth, design]
statement: |
  A compressor takes {{ P }} through a pair of helical gears, with a service factor of {{ C_S }}. The
  pinion has {{ T_P }} teeth and turns at {{ N_P }}, and the reduction is {{ G }} to 1. Both gears are
  of {{ material }}: take $\sigma_o$ from *Allowable static stresses for gear teeth*. The helix angle
  $\alpha$ is {{ alpha }}, and the teeth are 20° full depth in the normal plane. The face width $b$,
  along the axis, is to be {{ k }} normal modules.

  Size the teeth by the Lewis equation with the **normal** module $m_N$, and the power $P$ in watts:

  $$\frac{C_S P}{v} = \sigma_o C_v \, b \, \pi m_N \, y'$$

  Take $C_v = 6/(6 + v)$, where $v$ is the pitch line velocity in m/s. Take $y' = 0.154 - 0.912/T_E$,
  where $T_E = T/\cos^3\alpha$ is not rounded to a whole number. Then choose any normal module from
  *Standard modules*, of first or second choice, that is strong enough and no more than 30 % above the
  least that would do.

given:
  P:     {label: Power, unit: kW, range: [15, 32], by: 1}
  C_S:   {label: Service factor, one_of: [1.25, 1.54]}
  N_P:   {label: Pinion speed, unit: rpm, one_of: [1200, 1440, 1500]}
  T_P:   {label: Teeth on the pinion, range: [18, 25], by: 1}
  G:     {label: Reduction, one_of: [2, 3, 4]}
  alpha: {label: Helix angle, unit: deg, range: [18, 30], by: 2}
  k:     {label: Face width in normal modules, one_of: [12, 14, 15]}
  material:
    label: Material
    one_of: [untreated cast steel, heat treated cast steel, case hardened forged carbon steel]

require:
  # The velocity factor holds for every sound module.
  - 5 <= u * m_min <= 10 / 1.3

steps:
  sigma_o:
    ask: Allowable static stress
    unit: MPa
    formula: lookup(allowable_stresses.sigma_o, material == material)
    tolerance: exact
  T_E:
    ask: Formative number of teeth of the weaker member
    formula: T_P / cos(alpha)^3
    mistakes:
      - formula: G * T_P / cos(alpha)^3
        says: When both are of one material, the member with fewer teeth has the thinner root.
  y:
    ask: Form factor of the weaker member
    symbol: "y'"
    formula: 0.154 - 0.912 / T_E
    mistakes:
      - formula: 0.154 - 0.912 / T_P
        says: A helical tooth has the shape of its normal section, so use the formative number of teeth.
  u:
    label: Pitch line velocity for each millimetre of normal module
    unit: m/(s*mm)
    formula: pi * T_P * N_P / (60000 * cos(alpha))
  m_min:
    ask: Least normal module at which the teeth carry the load
    unit: mm
    solve: 1000 * C_S * P / (u * m_min) == sigma_o * (6 / (6 + u * m_min)) * k * pi * m_min^2 * y
    between: [0.2, 60]
    empirical: true
    points: 3
    mistakes:
      - formula: (1000 * C_S * P / (u * sigma_o * k * pi * y))^(1/3)
        says: The velocity factor is missing. It depends on the module too, so solve by trial.
  m_N:
    ask: The normal module that you choose
    unit: mm
    formula: next_up(m_min, gear_modules.m)
    accept: m_N in gear_modules.m and m_min <= m_N <= 1.3 * m_min
    tolerance: exact
  b:
    ask: Face width, with your module
    unit: mm
    formula: k * m_N
  D_P:
    ask: Pitch diameter of the pinion
    unit: mm
    formula: m_N * T_P / cos(alpha)
  A:
    ask: Centre distance
    unit: mm
    formula: D_P * (1 + G) / 2

examples:
  - given:
      {P: 25, C_S: 1.25, N_P: 1440, T_P: 20, G: 3, alpha: 24, k: 14, material: untreated cast steel}
    expect:
      {sigma_o: 140, T_E: 26.23248952, y: 0.1192339516, m_min: 3.740114527, m_N: 4, b: 56,
       D_P: 87.57090228, A: 175.1418046}

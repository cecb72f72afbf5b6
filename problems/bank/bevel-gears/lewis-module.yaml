format: 1
id: bevel-gears/lewis-module
title: Sizing the bevel gears of a cooling-tower fan
difficulty: hard
tags: [design, lewis equation, module, service factor]
statement: |
  A cooling-tower fan takes {{ P }} through enclosed straight bevel gears on shafts at right angles.
  The pinion has {{ T_P }} teeth and turns at {{ N_P }}, and the reduction is {{ G }} to 1. Both
  gears are of {{ metal }}, with generated 20° full depth teeth. The face width $b$ is to be a
  quarter of the cone distance $L$, not rounded. The drive runs {{ running }}, and the load is classed as
  {{ duty }}.

  The teeth must carry the design load $C_S P/v$, with $C_S$ from the table *Service factors for
  gears*. Their strength is

  $$W_T = \sigma_o C_v \, b \, \pi m \, y \, \frac{L - b}{L}$$

  with $\sigma_o$ from the table *Allowable static stresses for gear teeth*. The form factor is
  $y = 0.154 - 0.912/T_E$, where $T_E$ is the virtual number of teeth, not rounded. The velocity
  factor is $C_v = 6/(6 + v)$, with $v$ in m/s. Take the module $m$, the loads and $v$ at the large end.

  Choose any module in the table *Standard modules*, of first or second choice, that is strong
  enough and no more than 30 % above the least that would do.

given:
  P:       {label: Power, unit: kW, range: [11, 45], by: 1}
  N_P:     {label: Pinion speed, unit: rpm, one_of: [580, 720, 960]}
  T_P:     {label: Teeth on the pinion, one_of: [20, 22, 24, 26]}
  G:       {label: Reduction, one_of: [1.5, 2, 2.5]}
  metal:   {label: Material, symbol: '\text{material}', one_of: [untreated cast steel, heat treated cast steel]}
  duty:    {label: Load, symbol: '\text{load}', one_of: [steady, light shock]}
  running: {label: Running time, symbol: '\text{service}', one_of: [8 to 10 hours a day, 24 hours a day]}

figures:
  - kind: bevel-cones
    with:
      teeth: [T_P, G * T_P]
      speeds: N_P
      symbols: [theta_P, theta_G, L, b]
      names: [Pinion, Gear]

steps:
  theta_P:
    label: Pitch angle of the pinion
    unit: deg
    formula: atan(1 / G)
  T_EP:
    ask: Virtual number of teeth of the pinion
    formula: T_P / cos(theta_P)
    # Admits the nearest or next whole number. The ranges keep the real teeth outside it.
    tolerance: 1
  y:
    ask: Form factor of the weaker member
    formula: 0.154 - 0.912 / T_EP
  sigma_o:
    label: Allowable static stress
    unit: MPa
    formula: lookup(allowable_stresses.sigma_o, material == metal)
    tolerance: exact
  C_S:
    ask: Service factor
    formula: lookup(gear_service_factors.C_S, load == duty, service == running)
    tolerance: exact
  k:
    ask: Face width as a multiple of the module
    formula: T_P * sqrt(1 + G^2) / 8
  u:
    label: Pitch line velocity for each millimetre of module
    unit: m/(s*mm)
    formula: pi * T_P * N_P / 60000
  m_min:
    ask: Least module at which the teeth carry the design load
    unit: mm
    solve: >-
      1000 * C_S * P / (u * m_min)
      == sigma_o * 6 / (6 + u * m_min) * k * pi * m_min^2 * y * (1 - 1/4)
    between: [0.5, 50]
    empirical: true
    points: 3
    mistakes:
      - formula: (1000 * C_S * P / (u * sigma_o * k * pi * y * 0.75))^(1/3)
        says: The velocity factor is missing. It depends on the module too, so solve by trial.
  m:
    ask: The module that you choose
    unit: mm
    formula: next_up(m_min, gear_modules.m)
    accept: m in gear_modules.m and m_min <= m <= 1.3 * m_min
    tolerance: exact
  b:
    ask: Face width with your module, not rounded
    unit: mm
    formula: k * m
  D_G:
    ask: Pitch diameter of the gear
    unit: mm
    formula: m * G * T_P

examples:
  - given:
      {P: 22, N_P: 720, T_P: 20, G: 3, metal: untreated cast steel, duty: light shock,
       running: 24 hours a day}
    expect:
      {T_EP: 21.08185107, y: 0.1107400416, C_S: 1.54, k: 7.90569415, m_min: 6.574219978, m: 7,
       b: 55.33985905, D_G: 420}

format: 1
id: spur-gears/two-stage-reducer
title: A two-stage reducer with its shafts in line
difficulty: hard
tags: [design, gear trains, lewis equation, module]
statement: |
  An enclosed reducer for a screw feeder takes {{ P }} at {{ N_1 }}, and reduces the speed by {{ i }}
  to 1 in two spur stages. Its input and output shafts are in line, and the countershaft is exactly
  {{ a }} from them. To save on spares, the two pinions are alike and so are the two wheels. All are
  of {{ material }}, with 20° full-depth teeth on a face {{ k }} modules wide. The duty is {{ load }}
  loading for {{ service }}. Neglect losses.

  Size the teeth by the Lewis equation, for the stage that needs the larger module. Use *Allowable
  static stresses for gear teeth* and *Service factors for gears*. Take $C_v = 3/(3 + v)$ with $v$ in
  m/s, and $y = 0.154 - 0.912/T$ with $T = D/m$.

  Choose any module in *Standard modules* that is strong enough, gives whole numbers of teeth with at
  least 18 on a pinion, and is no more than 60 % above the least. The addendum is one module.
  Give the diameters of the blanks to within 0.2 %.

# These centres give pinions whose whole-tooth modules are never more than 60 % apart.
given:
  P:        {label: Power, unit: kW, range: [2, 10], by: 0.25}
  N_1:      {label: Input speed, unit: rpm, one_of: [720, 960, 1440]}
  i:        {label: Overall reduction, one_of: [4, 9, 16]}
  a:        {label: Centre distance, unit: mm, one_of: [180, 210, 240, 360]}
  material: {label: Material, one_of: [highest grade cast iron, untreated cast steel, heat treated cast steel]}
  k:        {label: Face width in modules, one_of: [10, 11, 12]}
  load:     {label: Load, one_of: [steady, light shock, medium shock]}
  service:  {label: Running time, one_of: [8 to 10 hours a day, 24 hours a day]}

figures:
  - kind: gear-train
    caption: The two stages, opened out. In the reducer, the output shaft is in line with the input.
    with:
      diameters: [100, 250, 100, 250]
      centres: [a, a]
      speeds: N_1
      names: [Input pinion, Wheel, Pinion, Output wheel]

require:
  # The velocity factor applies to the fast stage too.
  - G * v <= 12.5
  # A pinion of 24 teeth would be strong enough, so some module is sound.
  - W_T <= sigma_o * C_v * k * pi * (D_P / 24)^2 * (0.154 - 0.912 / 24)
  - D_P <= 50 * m_min

steps:
  G:
    ask: Reduction in each stage
    formula: sqrt(i)
    tolerance: exact
  N_2:
    ask: Speed of the countershaft
    unit: rpm
    formula: N_1 / G
  N_3:
    ask: Speed of the output shaft
    unit: rpm
    formula: N_2 / G
  D_P:
    ask: Pitch diameter of each pinion
    unit: mm
    formula: 2 * a / (G + 1)
    tolerance: exact
  D_G:
    ask: Pitch diameter of each wheel
    unit: mm
    formula: G * D_P
  v:
    ask: Pitch line velocity of the stage that needs the larger module
    unit: m/s
    formula: pi * D_P * N_2 / 60000
    mistakes:
      - formula: pi * D_P * N_1 / 60000
        says: That is the fast stage. Both pass the same power, so ask which has the greater tooth load.
  C_S:
    label: Service factor
    formula: lookup(gear_service_factors.C_S, load == load, service == service)
    tolerance: exact
  W_T:
    ask: Design tangential load in that stage, with the service factor
    unit: N
    formula: 1000 * C_S * P / v
  sigma_o:
    label: Allowable static stress
    unit: MPa
    formula: lookup(allowable_stresses.sigma_o, material == material)
    tolerance: exact
  C_v:
    label: Velocity factor
    formula: 3 / (3 + v)
    empirical: true
  m_min:
    ask: Least module at which the teeth carry that load
    unit: mm
    solve: W_T == sigma_o * C_v * k * pi * m_min^2 * (0.154 - 0.912 * m_min / D_P)
    between: [0.1, D_P / 9]
    points: 3
  m:
    ask: The module that you choose
    unit: mm
    accept: >-
      m in gear_modules.m and m_min <= m <= 1.6 * m_min
      and D_P / m == round(D_P / m) and D_P / m >= 18
    tolerance: exact
  T_P:
    ask: Teeth on each pinion
    formula: D_P / m
    tolerance: exact
  T_G:
    ask: Teeth on each wheel
    formula: G * T_P
    tolerance: exact
  b:
    ask: Face width
    unit: mm
    formula: k * m
  Do_P:
    ask: Outside diameter of a pinion's blank
    symbol: D_{oP}
    unit: mm
    formula: D_P + 2 * m
    tolerance: 0.2%
  Do_G:
    ask: Outside diameter of a wheel's blank
    symbol: D_{oG}
    unit: mm
    formula: D_G + 2 * m
    tolerance: 0.2%

examples:
  - given:
      {P: 2, N_1: 960, i: 9, a: 200, material: untreated cast steel, k: 10, load: medium shock,
       service: 8 to 10 hours a day}
    expect:
      {G: 3, N_2: 320, N_3: 106.6666667, D_P: 100, D_G: 300, v: 1.675516082, W_T: 1838.239593,
       m_min: 2.205729902, m: 2.5, T_P: 40, T_G: 120, b: 25, Do_P: 105, Do_G: 305}

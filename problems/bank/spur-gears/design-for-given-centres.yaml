format: 1
id: spur-gears/design-for-given-centres
title: Gears to suit the centres of a ram pump
difficulty: hard
tags: [design, lewis equation, centre distance, module]
statement: |
  A motor at {{ N_P }} is to drive the crankshaft of a ram pump through a spur pair with a reduction
  of exactly {{ G }} to 1. The shafts are planned to be {{ a_0 }} apart, but the motor can slide a
  little. The crankshaft needs {{ M_G }} when running, and {{ K_s }} times that when starting. The
  teeth are 20° stub, on a face {{ k }} modules wide. The allowable static stress is {{ sigma_P }}
  in the pinion and {{ sigma_G }} in the wheel.

  1. On the planned centres, find the least module for each member by the Lewis equation. Use the
     starting torque at full speed, with no further service factor. Take $C_v = 3/(3 + v)$ with $v$
     in m/s, and $y = 0.175 - 0.841/T$, where $T = D/m$ need not yet be whole.
  2. Choose any module in *Standard modules* that suits both members, and is no more than 35 % above
     the least that would.
  3. Take the whole numbers of teeth that keep the ratio exact and bring the centres nearest to the
     plan. If two pairs are equally near, take the larger. Do not repeat the check of strength.

given:
  a_0:     {label: Planned centre distance, unit: mm, range: [380, 620], by: 10}
  N_P:     {label: Motor speed, unit: rpm, one_of: [480, 580, 720, 960]}
  G:       {label: Reduction, one_of: [3, 3.5, 4, 4.5]}
  M_G:     {label: Running torque on the crankshaft, unit: N*m, range: [1500, 5000], by: 100}
  K_s:     {label: Starting torque over running torque, one_of: [1.25, 1.4, 1.5]}
  k:       {label: Face width in modules, one_of: [10, 11, 12]}
  sigma_P: {label: Allowable static stress of the pinion, unit: MPa, one_of: [140, 175, 210]}
  sigma_G: {label: Allowable static stress of the wheel, unit: MPa, one_of: [105, 140]}

figures:
  - kind: gear-train
    caption: The pitch circles, on the planned centres.
    with:
      diameters: [100, 100 * G]
      centres: a_0
      speeds: N_P
      names: [Pinion, Wheel]

require:
  - v <= 11.5
  # Even the coarsest sound module leaves a pinion of 14 teeth or more.
  - D_P0 >= 14 * 1.35 * max(m_P, m_G)

steps:
  D_P0:
    ask: Pitch diameter of the pinion, on the planned centres
    symbol: D_{P0}
    unit: mm
    formula: 2 * a_0 / (G + 1)
  D_G0:
    ask: Pitch diameter of the wheel, on the planned centres
    symbol: D_{G0}
    unit: mm
    formula: G * D_P0
  v:
    ask: Pitch line velocity, on the planned centres
    unit: m/s
    formula: pi * D_P0 * N_P / 60000
  C_v:
    ask: Velocity factor
    formula: 3 / (3 + v)
    empirical: true
  W_T:
    ask: Tangential load at starting, on the planned centres
    unit: N
    formula: 2000 * K_s * M_G / D_G0
    mistakes:
      - formula: 2000 * K_s * M_G / D_P0
        says: The torque is the crankshaft's, so it goes with the radius of the wheel.
  m_P:
    ask: Least module for the teeth of the pinion
    unit: mm
    solve: W_T == sigma_P * C_v * k * pi * m_P^2 * (0.175 - 0.841 * m_P / D_P0)
    between: [0.1, D_P0 / 8]
    points: 2
  m_G:
    ask: Least module for the teeth of the wheel
    unit: mm
    solve: W_T == sigma_G * C_v * k * pi * m_G^2 * (0.175 - 0.841 * m_G / D_G0)
    between: [0.1, D_G0 / 8]
    points: 2
  m:
    ask: The module that you choose
    unit: mm
    formula: next_up(max(m_P, m_G), list(gear_modules.m, choice == 'first'))
    accept: m in gear_modules.m and max(m_P, m_G) <= m <= 1.35 * max(m_P, m_G)
    tolerance: exact
  b:
    ask: Face width, with your module
    unit: mm
    formula: k * m
  q:
    label: Step in the pinion's teeth that keeps the wheel's whole
    formula: 1 if G == floor(G) else 2
    tolerance: exact
  # A step of its own, so that it may be rounded: 20.46 is 20.5 to three figures, and so 21.
  T_t:
    label: Teeth that would fit the pinion on the planned centres
    formula: D_P0 / m
  T_P:
    ask: Teeth on the pinion
    formula: q * round(T_t / q)
    tolerance: exact
  T_G:
    ask: Teeth on the wheel
    formula: G * T_P
    tolerance: exact
  D_P:
    ask: Final pitch diameter of the pinion
    unit: mm
    formula: m * T_P
  D_G:
    ask: Final pitch diameter of the wheel
    unit: mm
    formula: m * T_G
  a:
    ask: Final centre distance
    unit: mm
    formula: (D_P + D_G) / 2

examples:
  - given: {a_0: 500, N_P: 900, G: 4.5, M_G: 5000, K_s: 1.25, k: 10, sigma_P: 210, sigma_G: 140}
    expect:
      {D_P0: 181.8181818, D_G0: 818.1818182, v: 8.567979964, C_v: 0.2593365488, W_T: 15277.77778,
       m_G: 8.989162356, m: 10, b: 100, T_P: 18, T_G: 81, D_P: 180, D_G: 810, a: 495}

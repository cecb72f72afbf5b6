format: 1
id: spur-gears/coarse-teeth-without-interference
title: Coarse teeth for a pump reducer, without interference
difficulty: hard
tags: [interference, least teeth, module, tooth forces]
statement: |
  A single spur pair is to drive a pump through a reduction of {{ G }} to 1, with its shafts about
  {{ a }} apart. The pinion delivers {{ P }} at {{ N_P }}. The teeth are involute, with an addendum
  of one module and a pressure angle of {{ phi }}. To avoid interference at a ratio $G$, the pinion
  needs at least

  $$T_{\min} = \frac{2 \left( G + \sqrt{G^2 + (1 + 2G) \sin^2\phi} \right)}{(1 + 2G) \sin^2\phi}$$

  teeth.

  Find the trial diameter of the pinion from the centre distance, and the largest module that
  leaves room on it for the fewest whole teeth. Choose any module from *Standard modules* that is
  between 70 % and 100 % of that one. Give the pinion the whole number of teeth that brings it
  nearest to the trial diameter, taking a half upwards. Keep the ratio exact.

  Find the loads for the pair as you have made it, with no friction and no service factor. The
  lubricant allows a normal load of {{ w }} of face width.

given:
  G:   {label: Reduction, range: [4, 6], by: 1}
  a:   {label: Approximate centre distance, unit: mm, range: [320, 480], by: 10}
  N_P: {label: Pinion speed, unit: rpm, one_of: [580, 720, 960, 1440]}
  phi: {label: Pressure angle, unit: deg, one_of: [20, 22.5, 25]}
  w:   {label: Allowable normal load per unit of face, unit: N/mm, range: [140, 190], by: 5}
  # A power that suits the size: the face comes to about two thirds of the pinion's diameter.
  P:   {label: Power, unit: kW, formula: "5 * round(w * N_P * (a / (G + 1))^2 / 38000000)"}

require:
  - 90 <= D_t <= 190

steps:
  T_min:
    ask: Limit on the pinion's teeth from the formula, before rounding
    symbol: T_{\min}
    formula: 2 * (G + sqrt(G^2 + (1 + 2 * G) * sin(phi)^2)) / ((1 + 2 * G) * sin(phi)^2)
    points: 2
    mistakes:
      - formula: 2 / sin(phi)^2
        says: That is the limit for a rack. A gear of finite size allows fewer teeth.
  T_0:
    ask: Fewest whole teeth that the pinion may have
    formula: ceil(T_min)
    tolerance: exact
  D_t:
    ask: Trial pitch diameter of the pinion
    unit: mm
    formula: 2 * a / (G + 1)
  m_max:
    ask: Largest module, before choosing a standard one
    symbol: m_{\max}
    unit: mm
    formula: D_t / T_0
  m:
    ask: The module that you choose
    unit: mm
    formula: lookup(gear_modules.m, choice == 'first', m <= m_max)
    accept: m in gear_modules.m and 0.7 * m_max <= m <= m_max
    tolerance: exact
  # A step of its own, so that it may be rounded: 19.46 is 19.5 to three figures, and so 20.
  T_t:
    label: Teeth that would fit the trial diameter
    formula: D_t / m
  T_P:
    ask: Teeth on the pinion, with your module
    formula: round(T_t)
    tolerance: exact
  T_G:
    ask: Teeth on the gear
    formula: G * T_P
    tolerance: exact
  M_t:
    ask: Torque on the pinion
    unit: N*m
    formula: 60000 * P / (2 * pi * N_P)
  W_T:
    ask: Tangential load
    unit: N
    formula: 2000 * M_t / (m * T_P)
  W_R:
    ask: Radial load that pushes the shafts apart
    unit: N
    formula: W_T * tan(phi)
  W_N:
    ask: Whole load that the mesh puts on the bearings of each shaft
    unit: N
    formula: W_T / cos(phi)
    mistakes:
      - formula: W_R
        says: That is only the separating part. The bearings resist the tangential load as well.
  b:
    ask: Least face width
    unit: mm
    formula: W_N / w

examples:
  - given: {G: 10, a: 660, N_P: 1800, phi: 22.5, w: 175, P: 500}
    expect:
      {T_min: 13.10577061, T_0: 14, D_t: 120, m_max: 8.571428571, m: 8, T_P: 15, T_G: 150,
       M_t: 2652.582385, W_T: 44209.70641, W_R: 18312.25999, W_N: 47852.2414, b: 273.4413794}

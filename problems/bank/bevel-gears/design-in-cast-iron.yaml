format: 1
id: bevel-gears/design-in-cast-iron
title: Designing cast iron bevel gears for a drilling machine
difficulty: hard
tags: [design, life factor, cone distance, module, data-book method]
statement: |
  A drilling machine's spindle is driven at right angles through straight bevel gears. The pinion
  has {{ z_1 }} teeth and takes {{ P }} at {{ N_1 }}, and the reduction $i$ is {{ i }}. The machine
  will run one way for {{ weekly }} a week, 52 weeks a year, for {{ years }} years. Both gears are of
  one cast iron, so design the pinion alone. Make the face width $b$ a third of the cone distance $R$.
  The formulas are in newtons and millimetres.

  **Design stresses.** With $L$ as the pinion's life in millions of revolutions, the life factors are
  $K_{bl} = (10/L)^{1/9}$ and $K_{cl} = (10/L)^{1/6}$, with no lower limit. The endurance limit
  $\sigma_{-1}$ is $0.45\,\sigma_u$, and

  $$[\sigma_b] = \frac{1.4 \, K_{bl} \, \sigma_{-1}}{n \, K_\sigma} \qquad [\sigma_c] = C_B \cdot \mathrm{HB} \cdot K_{cl}$$

  **First estimate.** Take the design torque $[M_t]$ as 1.3 times the pinion's torque $M_t$. Then

  $$R_0 = 3 \sqrt{i^2 + 1} \, \sqrt[3]{\left(\frac{0.72}{2.5 \, [\sigma_c]}\right)^2 \frac{E_{eq} [M_t]}{i}}$$

  Do not round $R_0$ up to a whole millimetre, either as an answer or to find its module.
  Do not round the face width.

  **Checks.** Revise the design torque to $[M_t] = M_t K K_d$, with the given factors whatever the
  module $m$. Neither of these stresses may exceed its design stress:

  $$\sigma_b = \frac{R \sqrt{i^2 + 1} \, [M_t]}{(R - 0.5 b)^2 \, b \, m \, y_v} \qquad \sigma_c = \frac{0.72}{R - 0.5 b} \sqrt{\frac{(i^2 + 1)^{3/2} E_{eq} [M_t]}{i \, b}}$$

  Choose any module in the table *Standard modules*, of first or second choice, that passes both
  checks and is no more than 40 % above the module that gives $R_0$. Modules and diameters are at
  the large end.

given:
  P:       {label: Power, unit: kW, range: [1, 4], by: 0.125}
  N_1:     {label: Pinion speed, unit: rpm, one_of: [400, 480, 600, 720, 800]}
  z_1:     {label: Teeth on the pinion, one_of: [18, 20, 22, 24]}
  i:       {label: Reduction, one_of: [1.5, 2, 2.5]}
  weekly:  {label: Running time each week, symbol: t, unit: h, one_of: [20, 30, 40, 48]}
  years:   {label: Years of service, symbol: Y, range: [3, 6], by: 1}
  sigma_u: {label: Tensile strength, unit: MPa, value: 350}
  HB:      {label: Brinell hardness, symbol: '\mathrm{HB}', one_of: [220, 240, 260]}
  C_B:     {label: Contact coefficient, unit: MPa, value: 2.3}
  n:       {label: Factor of safety, value: 2}
  K_sigma: {label: Stress concentration factor, symbol: K_\sigma, value: 1.2}
  E_eq:    {label: Equivalent Young's modulus, unit: MPa, value: 140000}
  K:       {label: Load concentration factor, value: 1.1}
  K_d:     {label: Dynamic load factor, value: 1.35}
  y_v:
    label: Form factor of the pinion, for its virtual teeth
    formula: round(530 - 2800 / ceil(z_1 * sqrt(1 + 1 / i^2))) / 1000

figures:
  - kind: bevel-cones
    with:
      teeth: [z_1, i * z_1]
      speeds: N_1
      symbols: ["", "", R, b]
      names: [Pinion, Gear]

steps:
  L:
    ask: Life of the pinion in millions of revolutions
    unit: Mrev
    formula: 60 * N_1 * weekly * 52 * years / 10^6
  K_bl:
    label: Life factor in bending
    formula: (10 / L)^(1/9)
  K_cl:
    label: Life factor in contact
    formula: (10 / L)^(1/6)
  S_b:
    ask: Design bending stress
    symbol: '[\sigma_b]'
    unit: MPa
    formula: 1.4 * K_bl * 0.45 * sigma_u / (n * K_sigma)
  S_c:
    ask: Design contact stress
    symbol: '[\sigma_c]'
    unit: MPa
    formula: C_B * HB * K_cl
  M_t:
    ask: Torque on the pinion
    unit: N*m
    formula: 60000 * P / (2 * pi * N_1)
  M_0:
    label: Design torque for the first estimate
    symbol: '[M_t]_0'
    unit: N*m
    formula: 1.3 * M_t
  R_0:
    ask: First estimate of the cone distance, not rounded up
    unit: mm
    formula: 3 * sqrt(i^2 + 1) * ((0.72 / (2.5 * S_c))^2 * E_eq * 1000 * M_0 / i)^(1/3)
    tolerance: 2%
    points: 2
  k:
    label: Cone distance in modules
    formula: 0.5 * z_1 * sqrt(i^2 + 1)
  m_0:
    ask: Module that gives exactly that cone distance, not a standard size
    unit: mm
    formula: R_0 / k
    tolerance: 2%
  M_d:
    ask: Revised design torque
    symbol: '[M_t]'
    unit: N*m
    formula: M_t * K * K_d
  m_b:
    label: Least module that passes the bending check, with $R = k m$ and $b = R/3$
    unit: mm
    formula: (3 * sqrt(i^2 + 1) * 1000 * M_d / ((5 * k / 6)^2 * y_v * S_b))^(1/3)
  m_c:
    label: Least module that passes the contact check, in the same way
    unit: mm
    formula: ((0.72 / (5 * k / 6 * S_c))^2 * 3 * (i^2 + 1)^1.5 * E_eq * 1000 * M_d / (i * k))^(1/3)
  m:
    ask: The module that you choose
    unit: mm
    formula: next_up(max(m_b, m_c), gear_modules.m)
    accept: m in gear_modules.m and m >= max(m_b, m_c) and m <= 1.4 * m_0
    tolerance: exact
    points: 2
  R:
    ask: Cone distance, with your module
    unit: mm
    formula: k * m
  b:
    ask: Face width, not rounded
    unit: mm
    formula: R / 3
  R_m:
    label: Cone distance to the middle of the face
    unit: mm
    formula: R - 0.5 * b
  sigma_b:
    ask: Bending stress in the pinion
    unit: MPa
    formula: R * sqrt(i^2 + 1) * 1000 * M_d / (R_m^2 * b * m * y_v)
    tolerance: 2%
    points: 2
  sigma_c:
    ask: Contact stress
    unit: MPa
    formula: 0.72 / R_m * sqrt((i^2 + 1)^1.5 * E_eq * 1000 * M_d / (i * b))
    tolerance: 2%
    points: 2
  d_1:
    ask: Pitch diameter of the pinion
    unit: mm
    formula: m * z_1
  d_2:
    ask: Pitch diameter of the gear
    unit: mm
    formula: i * d_1

examples:
  - given: {P: 1.875, N_1: 800, z_1: 20, i: 2, weekly: 40, years: 3, HB: 260}
    expect:
      {L: 299.52, K_bl: 0.6854135502, K_cl: 0.5674518665, S_b: 62.97236992, S_c: 339.3362161,
       M_t: 22.38116387, M_0: 29.09551303, R_0: 76.22354212, m_0: 3.408820433, m: 4,
       M_d: 33.23602835, R: 89.4427191, b: 29.8142397, sigma_b: 24.59052089, sigma_c: 285.3237762,
       d_1: 80, d_2: 160}

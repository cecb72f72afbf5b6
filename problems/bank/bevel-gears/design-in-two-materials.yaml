format: 1
id: bevel-gears/design-in-two-materials
title: Designing a steel bevel pinion with a cast iron gear
difficulty: hard
tags: [design, two materials, life factor, module, data-book method]
statement: |
  A pug mill is driven one way through straight bevel gears on shafts at right angles, and must last
  {{ L_h }}. The pinion (1) is of surface-hardened forged steel. It has {{ z_1 }} teeth and takes
  {{ P }} at {{ N_1 }}. The gear (2) is of cast iron, and the reduction $i$ is {{ i }}. Make the face
  width $b$ a third of the cone distance $R$. The formulas are in newtons and millimetres, and the
  module $m$ is at the large end.

  **Design stresses.** Those of the pinion are given. Those of the gear are

  $$[\sigma_{b2}] = \frac{1.4 \, K_{bl} \, (0.45\,\sigma_u)}{n \, K_\sigma} \qquad [\sigma_{c2}] = C_B \cdot \mathrm{HB} \cdot K_{cl}$$

  With $L$ as the gear's own life in millions of revolutions, $K_{bl} = (10/L)^{1/9}$ and
  $K_{cl} = (10/L)^{1/6}$, with no lower limit.

  **First estimate.** Take the design torque $[M_t]$ as 1.3 times the pinion's torque $M_t$. With
  whichever design contact stress governs,

  $$R_0 = 3 \sqrt{i^2 + 1} \, \sqrt[3]{\left(\frac{0.72}{2.5 \, [\sigma_c]}\right)^2 \frac{E_{eq} [M_t]}{i}}$$

  Do not round $R_0$ up to a whole millimetre, either as an answer or to find its module.
  Do not round the face width.

  **Checks.** Revise the design torque to $[M_t] = M_t K K_d$, with the given factors whatever the
  module. The bending stresses are related by $\sigma_{b1} y_{v1} = \sigma_{b2} y_{v2}$, and

  $$\sigma_{b1} = \frac{R \sqrt{i^2 + 1} \, [M_t]}{(R - 0.5 b)^2 \, b \, m \, y_{v1}} \qquad \sigma_c = \frac{0.72}{R - 0.5 b} \sqrt{\frac{(i^2 + 1)^{3/2} E_{eq} [M_t]}{i \, b}}$$

  Choose any module in the table *Standard modules*, of first or second choice, that keeps both
  members within their design stresses and is no more than 40 % above the module that gives $R_0$.

given:
  P:       {label: Power, unit: kW, range: [3, 11], by: 0.25}
  N_1:     {label: Pinion speed, unit: rpm, one_of: [240, 300, 360, 420]}
  z_1:     {label: Teeth on the pinion, one_of: [18, 20, 22, 24]}
  i:       {label: Reduction, one_of: [2, 2.5, 3]}
  L_h:     {label: Life, unit: h, range: [10000, 36000], by: 2000}
  S_b1:    {label: Design bending stress of the pinion, symbol: '[\sigma_{b1}]', unit: MPa, one_of: [110, 115, 120]}
  S_c1:    {label: Design contact stress of the pinion, symbol: '[\sigma_{c1}]', unit: MPa, value: 1150}
  sigma_u: {label: Tensile strength of the iron, unit: MPa, value: 350}
  HB:      {label: Brinell hardness of the iron, symbol: '\mathrm{HB}', one_of: [220, 240, 260]}
  C_B:     {label: Contact coefficient of the iron, unit: MPa, value: 2.3}
  n:       {label: Factor of safety of the iron, value: 2}
  K_sigma: {label: Stress concentration factor of the iron, symbol: K_\sigma, value: 1.2}
  E_eq:    {label: Equivalent Young's modulus, unit: MPa, value: 170000}
  K:       {label: Load concentration factor, value: 1.1}
  K_d:     {label: Dynamic load factor, value: 1.35}
  y_v1:
    label: Form factor of the pinion, for its virtual teeth
    formula: round(530 - 2800 / ceil(z_1 * sqrt(1 + 1 / i^2))) / 1000
  y_v2:
    label: Form factor of the gear, for its virtual teeth
    formula: round(530 - 2800 / ceil(i * z_1 * sqrt(i^2 + 1))) / 1000

figures:
  - kind: bevel-cones
    with:
      teeth: [z_1, i * z_1]
      speeds: N_1
      symbols: ["", "", R, b]
      names: [Pinion, Gear]

steps:
  L:
    ask: Life of the gear in millions of revolutions
    unit: Mrev
    formula: 60 * N_1 / i * L_h / 10^6
    mistakes:
      - formula: 60 * N_1 * L_h / 10^6
        says: That counts the pinion's revolutions. The gear turns more slowly.
  K_bl:
    label: Life factor of the gear in bending
    formula: (10 / L)^(1/9)
  K_cl:
    label: Life factor of the gear in contact
    formula: (10 / L)^(1/6)
  S_b2:
    ask: Design bending stress of the gear
    symbol: '[\sigma_{b2}]'
    unit: MPa
    formula: 1.4 * K_bl * 0.45 * sigma_u / (n * K_sigma)
  S_c2:
    ask: Design contact stress of the gear
    symbol: '[\sigma_{c2}]'
    unit: MPa
    formula: C_B * HB * K_cl
  M_t:
    ask: Torque on the pinion
    unit: N*m
    formula: 60000 * P / (2 * pi * N_1)
  S_c:
    label: Design contact stress that governs
    symbol: '[\sigma_c]'
    unit: MPa
    formula: min(S_c1, S_c2)
  R_0:
    ask: First estimate of the cone distance, not rounded up
    unit: mm
    formula: 3 * sqrt(i^2 + 1) * ((0.72 / (2.5 * S_c))^2 * E_eq * 1.3 * 1000 * M_t / i)^(1/3)
    tolerance: 2%
    points: 2
    mistakes:
      - formula: 3 * sqrt(i^2 + 1) * ((0.72 / (2.5 * S_c1))^2 * E_eq * 1.3 * 1000 * M_t / i)^(1/3)
        says: That protects only the pinion. Both flanks carry the same contact stress.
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
  F:
    label: Strength factor of the member that is weaker in bending
    unit: MPa
    formula: min(S_b1 * y_v1, S_b2 * y_v2)
  m_b:
    label: Least module that passes both bending checks, with $R = k m$ and $b = R/3$
    unit: mm
    formula: (3 * sqrt(i^2 + 1) * 1000 * M_d / ((5 * k / 6)^2 * F))^(1/3)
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
  sigma_b1:
    ask: Bending stress in the pinion
    unit: MPa
    formula: R * sqrt(i^2 + 1) * 1000 * M_d / (R_m^2 * b * m * y_v1)
    tolerance: 2%
    points: 2
  sigma_b2:
    ask: Bending stress in the gear
    unit: MPa
    formula: sigma_b1 * y_v1 / y_v2
    tolerance: 2%
  sigma_c:
    ask: Contact stress
    unit: MPa
    formula: 0.72 / R_m * sqrt((i^2 + 1)^1.5 * E_eq * 1000 * M_d / (i * b))
    tolerance: 2%
    points: 2

examples:
  - given:
      {P: 9.37, N_1: 360, z_1: 20, i: 3, L_h: 36500, S_b1: 117.6, HB: 260, y_v1: 0.402, y_v2: 0.515}
    expect:
      {L: 262.8, S_b2: 63.89416529, S_c2: 346.8142688, M_t: 248.5469695, R_0: 220.9079975,
       m_0: 6.985724254, M_d: 369.0922497, m: 8, R: 252.9822128, b: 84.32740427,
       sigma_b1: 24.49755033, sigma_b2: 19.12235967, sigma_c: 302.4619067}

format: 1
id: bevel-gears/design-with-a-second-trial
title: Designing hardened bevel gears in two trials
difficulty: hard
tags: [design, second trial, bending stress, module, data-book method]
statement: |
  A screw conveyor is driven one way through straight bevel gears on shafts at right angles. The
  pinion has {{ z_1 }} teeth and takes {{ P }} at {{ N_1 }}, and the reduction $i$ is {{ i }}. Both
  gears are of one surface-hardened forged steel, so design the pinion alone. Make the face width $b$
  a third of the cone distance $R$. The formulas are in newtons and millimetres, and the module $m$
  is at the large end.

  **Design stresses.** The endurance limit is $\sigma_{-1} = 0.25(\sigma_u + \sigma_y) + 50$. With
  life factors of 1,

  $$[\sigma_b] = \frac{1.4 \, \sigma_{-1}}{n \, K_\sigma} \qquad [\sigma_c] = C_R \cdot \mathrm{HRC}$$

  **First trial.** Take the design torque $[M_t]$ as 1.3 times the pinion's torque $M_t$, and estimate

  $$R_0 = 3 \sqrt{i^2 + 1} \, \sqrt[3]{\left(\frac{0.72}{2.5 \, [\sigma_c]}\right)^2 \frac{E_{eq} [M_t]}{i}}$$

  Do not round $b$ or $R_0$ to a whole millimetre. From the table *Standard modules*, try the smallest
  **first-choice** module that gives at least this cone distance. For the checks in both trials,
  revise the design torque to $[M_t] = M_t K K_d$:

  $$\sigma_b = \frac{R \sqrt{i^2 + 1} \, [M_t]}{(R - 0.5 b)^2 \, b \, m \, y_v} \qquad \sigma_c = \frac{0.72}{R - 0.5 b} \sqrt{\frac{(i^2 + 1)^{3/2} E_{eq} [M_t]}{i \, b}}$$

  **Second trial.** These flanks are so hard that the first trial will fail in bending. Keep the
  numbers of teeth, and choose any standard module, of first or second choice, that passes the
  bending check and is no more than 30 % above the least that would. Then check both stresses.

given:
  P:       {label: Power, unit: kW, range: [5, 22], by: 0.5}
  N_1:     {label: Pinion speed, unit: rpm, one_of: [240, 300, 360, 420, 480]}
  z_1:     {label: Teeth on the pinion, one_of: [20, 22, 24]}
  i:       {label: Reduction, one_of: [2, 2.5, 3, 3.5]}
  sigma_u: {label: Tensile strength, unit: MPa, one_of: [640, 670, 700]}
  sigma_y: {label: Yield strength, unit: MPa, one_of: [360, 380]}
  HRC:     {label: Rockwell C hardness of the surface, symbol: '\mathrm{HRC}', range: [48, 55], by: 1}
  C_R:     {label: Contact coefficient, unit: MPa, value: 23}
  n:       {label: Factor of safety, value: 2.5}
  K_sigma: {label: Stress concentration factor, symbol: K_\sigma, value: 1.5}
  E_eq:    {label: Equivalent Young's modulus, unit: MPa, value: 215000}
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

require:
  # The statement promises that the first trial fails.
  - sigma_b0 >= 1.1 * S_b

steps:
  sigma_e:
    label: Endurance limit
    symbol: \sigma_{-1}
    unit: MPa
    formula: 0.25 * (sigma_u + sigma_y) + 50
  S_b:
    ask: Design bending stress
    symbol: '[\sigma_b]'
    unit: MPa
    formula: 1.4 * sigma_e / (n * K_sigma)
  S_c:
    ask: Design contact stress
    symbol: '[\sigma_c]'
    unit: MPa
    formula: C_R * HRC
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
    ask: Estimate of the cone distance, not rounded up
    unit: mm
    formula: 3 * sqrt(i^2 + 1) * ((0.72 / (2.5 * S_c))^2 * E_eq * 1000 * M_0 / i)^(1/3)
    tolerance: 2%
    points: 2
  k:
    label: Cone distance in modules
    formula: 0.5 * z_1 * sqrt(i^2 + 1)
  m_trial:
    ask: Module for the first trial
    symbol: m'
    unit: mm
    formula: next_up(R_0 / k, list(gear_modules.m, choice == 'first'))
    tolerance: exact
  R_trial:
    ask: Cone distance in the first trial
    symbol: R'
    unit: mm
    formula: k * m_trial
  b_trial:
    label: Face width in the first trial
    symbol: b'
    unit: mm
    formula: R_trial / 3
  R_m0:
    label: Cone distance to the middle of the face in the first trial
    symbol: R'_m
    unit: mm
    formula: R_trial - 0.5 * b_trial
  M_d:
    ask: Revised design torque
    symbol: '[M_t]'
    unit: N*m
    formula: M_t * K * K_d
  sigma_b0:
    ask: Bending stress in the first trial
    symbol: \sigma'_b
    unit: MPa
    formula: R_trial * sqrt(i^2 + 1) * 1000 * M_d / (R_m0^2 * b_trial * m_trial * y_v)
    tolerance: 2%
    points: 2
  m_min:
    ask: Least module that would pass the bending check, not rounded
    unit: mm
    formula: m_trial * (sigma_b0 / S_b)^(1/3)
    mistakes:
      - formula: m_trial * sigma_b0 / S_b
        says: The cone distance and the face width grow with the module too.
  m:
    ask: The module that you choose for the second trial
    unit: mm
    formula: next_up(m_min, gear_modules.m)
    accept: m in gear_modules.m and m_min <= m <= 1.3 * m_min
    tolerance: exact
  R:
    ask: Cone distance, with your module
    unit: mm
    formula: k * m
  b:
    ask: Face width with your module, not rounded
    unit: mm
    formula: R / 3
  R_m:
    label: Cone distance to the middle of the face
    unit: mm
    formula: R - 0.5 * b
  sigma_b:
    ask: Bending stress in the second trial
    unit: MPa
    formula: R * sqrt(i^2 + 1) * 1000 * M_d / (R_m^2 * b * m * y_v)
    tolerance: 2%
    points: 2
  sigma_c:
    ask: Contact stress in the second trial
    unit: MPa
    formula: 0.72 / R_m * sqrt((i^2 + 1)^1.5 * E_eq * 1000 * M_d / (i * b))
    tolerance: 2%
    points: 2

examples:
  - given:
      {P: 9.37, N_1: 360, z_1: 20, i: 3, sigma_u: 700, sigma_y: 360, HRC: 50, E_eq: 170000,
       y_v: 0.402}
    expect:
      {sigma_e: 315, S_b: 117.6, S_c: 1150, M_t: 248.5469695, M_0: 323.1110603, R_0: 99.34458122,
       m_trial: 4, R_trial: 126.4911064, b_trial: 42.16370214, sigma_b0: 195.9804026,
       m_min: 4.742366337, m: 5, M_d: 369.0922497, R: 158.113883, b: 52.70462767,
       sigma_b: 100.3419661, sigma_c: 612.1398596}

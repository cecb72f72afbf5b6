format: 1
id: bevel-gears/check-a-trial
title: Checking a trial design in bending and contact
difficulty: medium
tags: [bending stress, contact stress, average module, data-book method]
statement: |
  A draughtsman proposes straight bevel gears of module {{ m }} for the right-angle drive of a
  bottling machine. The pinion has {{ z_1 }} teeth and takes {{ P }} at {{ N_1 }}, and the reduction
  $i$ is {{ i }}. Both gears are of one material, so only the pinion need be checked. The face width
  $b$ is a third of the cone distance $R$, not rounded.

  The average module, at the middle of the face, is $m_{av} = m - (b \sin\delta_1)/z_1$, where
  $\delta_1$ is the pinion's pitch angle. The design torque is $[M_t] = M_t K K_d$, where $M_t$ is
  the pinion's torque. In newtons and millimetres, the bending and contact stresses are

  $$\sigma_b = \frac{R \sqrt{i^2 + 1} \, [M_t]}{(R - 0.5 b)^2 \, b \, m \, y_v} \qquad \sigma_c = \frac{0.72}{R - 0.5 b} \sqrt{\frac{(i^2 + 1)^{3/2} E_{eq} [M_t]}{i \, b}}$$

  Each check passes if its stress is no more than the design stress.

given:
  P:   {label: Power, unit: kW, range: [1.8, 4.6], by: 0.2}
  N_1: {label: Pinion speed, unit: rpm, one_of: [480, 600, 720]}
  z_1: {label: Teeth on the pinion, one_of: [18, 20, 22, 24]}
  i:   {label: Reduction, one_of: [2, 2.5, 3]}
  m:   {label: Module at the large end, unit: mm, one_of: [3, 3.5, 4]}
  K:   {label: Load concentration factor, value: 1.1}
  K_d: {label: Dynamic load factor, value: 1.35}
  y_v:
    label: Form factor of the pinion, for its virtual teeth
    formula: round(530 - 2800 / ceil(z_1 * sqrt(1 + 1 / i^2))) / 1000
  E_eq: {label: Equivalent Young's modulus, unit: MPa, value: 140000}
  S_b:  {label: Design bending stress, symbol: '[\sigma_b]', unit: MPa, range: [55, 85], by: 5}
  S_c:  {label: Design contact stress, symbol: '[\sigma_c]', unit: MPa, range: [380, 540], by: 20}

figures:
  - kind: bevel-cones
    with:
      teeth: [z_1, i * z_1]
      module: m
      speeds: N_1
      symbols: [delta_1, delta_2, R, b]
      names: [Pinion, Gear]

require:
  # Near enough to the limit to be worth checking.
  - 0.5 <= sigma_b / S_b <= 1.7

steps:
  R:
    ask: Cone distance
    unit: mm
    formula: 0.5 * m * z_1 * sqrt(i^2 + 1)
  b:
    ask: Face width, not rounded
    unit: mm
    formula: R / 3
  R_m:
    label: Cone distance to the middle of the face
    unit: mm
    formula: R - 0.5 * b
  delta_1:
    label: Pitch angle of the pinion
    unit: deg
    formula: atan(1 / i)
  m_av:
    ask: Average module
    unit: mm
    formula: m - b * sin(delta_1) / z_1
  d_av:
    ask: Average pitch diameter of the pinion
    unit: mm
    formula: m_av * z_1
  v:
    ask: Pitch line velocity at the average diameter
    unit: m/s
    formula: pi * d_av * N_1 / 60000
  width_ratio:
    ask: Ratio of the face width to the pinion's average diameter
    symbol: (b/d_{av})
    formula: b / d_av
  M_t:
    label: Torque on the pinion
    unit: N*m
    formula: 60000 * P / (2 * pi * N_1)
  M_d:
    ask: Design torque
    symbol: '[M_t]'
    unit: N*m
    formula: M_t * K * K_d
  sigma_b:
    ask: Bending stress in the pinion
    unit: MPa
    formula: R * sqrt(i^2 + 1) * 1000 * M_d / (R_m^2 * b * m * y_v)
    tolerance: 2%
    points: 2
    mistakes:
      - formula: R * sqrt(i^2 + 1) * 1000 * M_d / (R_m^2 * b * m_av * y_v)
        says: This formula takes the module at the large end, not the average module.
  sigma_c:
    ask: Contact stress
    unit: MPa
    formula: 0.72 / R_m * sqrt((i^2 + 1)^1.5 * E_eq * 1000 * M_d / (i * b))
    tolerance: 2%
    points: 2
  bending:
    ask: Does the trial pass the bending check?
    options: [passes, fails]
    formula: "'passes' if sigma_b <= S_b else 'fails'"
  contact:
    ask: Does the trial pass the contact check?
    options: [passes, fails]
    formula: "'passes' if sigma_c <= S_c else 'fails'"

examples:
  - given: {P: 1.875, N_1: 800, z_1: 20, i: 2, m: 2.5, S_b: 62.97236992, S_c: 339.3362161}
    expect:
      {R: 55.90169944, b: 18.63389981, m_av: 2.083333333, d_av: 41.66666667, v: 1.745329252,
       width_ratio: 0.4472135955, M_d: 33.23602835, sigma_b: 100.7227736, sigma_c: 577.4547222,
       bending: fails, contact: fails}
  - given: {P: 1.875, N_1: 800, z_1: 20, i: 2, m: 3, S_b: 62.97236992, S_c: 339.3362161}
    expect:
      {R: 67.08203932, b: 22.36067977, m_av: 2.5, d_av: 50, v: 2.094395102,
       width_ratio: 0.4472135955, M_d: 33.23602835, sigma_b: 58.28864211, sigma_c: 439.2846907,
       bending: passes, contact: fails}
  - given: {P: 1.875, N_1: 800, z_1: 20, i: 2, m: 4, S_b: 62.97236992, S_c: 339.3362161}
    expect:
      {R: 89.4427191, b: 29.8142397, m_av: 3.333333333, d_av: 66.66666667, v: 2.792526803,
       width_ratio: 0.4472135955, M_d: 33.23602835, sigma_b: 24.59052089, sigma_c: 285.3237762,
       bending: passes, contact: passes}
  - given:
      {P: 9.37, N_1: 360, z_1: 20, i: 3, m: 4, y_v: 0.402, E_eq: 170000, S_b: 117.6, S_c: 1150}
    expect:
      {R: 126.4911064, b: 42.16370214, m_av: 3.333333333, d_av: 66.66666667, v: 1.256637061,
       width_ratio: 0.632455532, M_d: 369.0922497, sigma_b: 195.9804026, sigma_c: 855.4914611,
       bending: fails, contact: passes}
  - given:
      {P: 9.37, N_1: 360, z_1: 20, i: 3, m: 5, y_v: 0.402, E_eq: 170000, S_b: 117.6, S_c: 1150}
    expect:
      {R: 158.113883, b: 52.70462767, m_av: 4.166666667, d_av: 83.33333333, v: 1.570796327,
       width_ratio: 0.632455532, M_d: 369.0922497, sigma_b: 100.3419661, sigma_c: 612.1398596,
       bending: passes, contact: passes}
  - given:
      {P: 9.37, N_1: 360, z_1: 20, i: 3, m: 5, y_v: 0.402, E_eq: 170000, S_b: 117.6,
       S_c: 346.8142688}
    expect: {sigma_c: 612.1398596, contact: fails}

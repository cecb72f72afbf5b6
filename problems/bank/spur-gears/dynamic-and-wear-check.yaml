format: 1
id: spur-gears/dynamic-and-wear-check
title: Dynamic load and wear of a kiln drive
difficulty: medium
tags: [dynamic load, static load, wear]
statement: |
  A rotary kiln takes {{ P }} through a pair of external 20° stub spur gears of one material. The
  pinion has {{ T_P }} teeth of module {{ m }} and turns at {{ N_P }}. The reduction is {{ G }} to 1
  and the face is {{ b }} wide. The load is steady.

  Check the pair by Buckingham's method, with no service factor. With loads in newtons, $b$ in
  millimetres and $v$ in m/s, errors in the teeth add a load

  $$W_I = \frac{21 v (b C + W_T)}{21 v + \sqrt{b C + W_T}}$$

  to the tangential load $W_T$. The form factor of a stub tooth is $y = 0.175 - 0.841/T$. Call
  the pair safe if its static tooth load $\sigma_e b \pi m y$ is at least 1.25 times the dynamic
  load, and its wear load $D_P b Q K$ is at least equal to the dynamic load.

given:
  P:       {label: Power, unit: kW, range: [20, 45], by: 2.5}
  N_P:     {label: Pinion speed, unit: rpm, one_of: [200, 240, 300, 360, 450]}
  T_P:     {label: Teeth on the pinion, range: [24, 44], by: 2}
  G:       {label: Reduction, one_of: [2, 2.5, 3, 4]}
  m:       {label: Module, unit: mm, one_of: [6, 7, 8]}
  b:       {label: Face width, unit: mm, formula: 10 * m}
  C:       {label: Deformation factor, unit: N/mm, range: [100, 240], by: 20}
  sigma_e: {label: Flexural endurance limit, unit: MPa, one_of: [84, 126, 168]}
  K:       {label: Load stress factor, unit: MPa, range: [0.6, 1.6], by: 0.1}

require:
  - 1.5 <= v <= 10
  # Near enough to the limits to be worth checking.
  - 0.6 <= min(W_S / 1.25, W_w) / W_D <= 2

steps:
  D_P:
    label: Pitch diameter of the pinion
    unit: mm
    formula: m * T_P
    tolerance: exact
  v:
    ask: Pitch line velocity
    unit: m/s
    formula: pi * D_P * N_P / 60000
    mistakes:
      - formula: pi * D_P * N_P / 1000
        says: That is in metres per minute. The speed is in rpm, so divide by 60.
  W_T:
    ask: Tangential load
    unit: N
    formula: 1000 * P / v
  W_I:
    ask: Load added by tooth errors
    unit: N
    formula: 21 * v * (b * C + W_T) / (21 * v + sqrt(b * C + W_T))
    empirical: true
    points: 2
  W_D:
    ask: Dynamic load
    unit: N
    formula: W_T + W_I
    mistakes:
      - formula: W_I
        says: That is only the added load. The teeth carry the tangential load as well.
  y_P:
    label: Form factor of the pinion, which is the weaker
    formula: 0.175 - 0.841 / T_P
  W_S:
    ask: Static tooth load of the weaker member
    unit: N
    formula: sigma_e * b * pi * m * y_P
    mistakes:
      - formula: sigma_e * b * m * y_P
        says: With this form factor, the formula takes the circular pitch $\pi m$, not the module.
  Q:
    ask: Ratio factor
    formula: 2 * G / (G + 1)
    mistakes:
      - formula: 2 * G / (G - 1)
        says: That is the factor for an internal gear. This pair is external.
  W_w:
    ask: Limiting wear load
    unit: N
    formula: D_P * b * Q * K
    mistakes:
      - formula: G * D_P * b * Q * K
        says: The wear load takes the pinion's diameter, not the gear's.
  verdict:
    ask: Is the pair safe?
    options: [safe, not safe]
    formula: "'safe' if W_S >= 1.25 * W_D and W_w >= W_D else 'not safe'"

examples:
  - given: {P: 22.5, N_P: 200, T_P: 50, G: 2, m: 8, C: 80, sigma_e: 84, K: 1.4}
    expect:
      {v: 4.188790205, W_T: 5371.479329, W_I: 5270.629683, W_D: 10642.10901, y_P: 0.15818,
       W_S: 26715.33989, Q: 1.333333333, W_w: 59733.33333, verdict: safe}

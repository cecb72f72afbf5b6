format: 1
id: spur-gears/face-width-and-checks
title: Face width and checks for a calender drive
difficulty: hard
tags: [face width, lewis equation, dynamic load, static load, wear]
statement: |
  A paper calender takes {{ P }} through an enclosed, external spur pair with a reduction of
  {{ G }} to 1. It runs {{ service }} under a steady load. The steel pinion has {{ T_P }} teeth of
  module {{ m }}, 20° full depth, and turns at {{ N_P }}. The gear is of grey cast iron.

  Find the least face width by the Lewis equation for the design load $C_S P/v$. Use *Service factors
  for gears*, $y = 0.154 - 0.912/T$ and $C_v = 3/(3 + v)$. Choose any blank in stock that is wide
  enough, and no more than 12.5 modules wide.

  Then check your pair by Buckingham's method, with the steady load $W = P/v$. Take the limits of
  the gear's iron from *Flexural endurance limits* and *Surface endurance limits*; those of the
  pinion are higher. In newtons, millimetres and MPa, with $v$ in m/s,

  $$C = \frac{0.111 e}{1/E_P + 1/E_G} \qquad W_D = W + \frac{21 v (b C + W)}{21 v + \sqrt{b C + W}}$$

  $$K = \frac{\sigma_{es}^2 \sin\phi}{1.4} \left( \frac{1}{E_P} + \frac{1}{E_G} \right)$$

  The pair is safe if the gear's static tooth load $\sigma_e b \pi m y$ is at least $1.25 W_D$, and
  the wear load $D_P b Q K$ is at least $W_D$. Here $Q$ is the ratio factor.

given:
  P:       {label: Power, unit: kW, range: [19, 26], by: 0.5}
  N_P:     {label: Pinion speed, unit: rpm, one_of: [480, 540, 600]}
  T_P:     {label: Teeth on the pinion, range: [20, 28], by: 1}
  G:       {label: Reduction, one_of: [3, 4]}
  m:       {label: Module, unit: mm, one_of: [7, 8]}
  service: {label: Running time, one_of: [8 to 10 hours a day, 24 hours a day]}
  sigma_P: {label: Allowable static stress of the pinion, unit: MPa, one_of: [140, 196]}
  sigma_G: {label: Allowable static stress of the gear, unit: MPa, one_of: [56, 70]}
  e:       {label: Tooth error in action, unit: mm, range: [0.035, 0.05], by: 0.005}
  E_P:     {label: Young's modulus of the pinion, unit: MPa, value: 210000}
  E_G:     {label: Young's modulus of the gear, unit: MPa, value: 100000}
  widths:  {label: Widths of blanks in stock, symbol: B, unit: mm, value: [50, 55, 60, 65, 70, 75, 80, 85, 90, 100]}

require:
  - 7 * m <= b_min <= 12 * m
  - e <= interpolate(allowable_tooth_errors.e, v == v)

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
  C_v:
    label: Velocity factor
    formula: 3 / (3 + v)
    empirical: true
  C_S:
    label: Service factor
    formula: lookup(gear_service_factors.C_S, load == 'steady', service == service)
    tolerance: exact
  W:
    ask: Steady tangential load
    unit: N
    formula: 1000 * P / v
  W_T:
    ask: Design tangential load
    unit: N
    formula: C_S * W
  y_P: {label: Form factor of the pinion, formula: 0.154 - 0.912 / T_P}
  y_G: {label: Form factor of the gear, formula: 0.154 - 0.912 / (G * T_P)}
  S:
    ask: Strength factor $\sigma y$ of the weaker member
    unit: MPa
    formula: min(sigma_P * y_P, sigma_G * y_G)
    mistakes:
      - formula: max(sigma_P * y_P, sigma_G * y_G)
        says: The weaker member has the smaller product of allowable stress and form factor.
  b_min:
    ask: Least face width
    unit: mm
    formula: W_T / (S * C_v * pi * m)
    points: 2
  b:
    ask: The face width that you choose
    unit: mm
    formula: next_up(b_min, widths)
    accept: b in widths and b_min <= b <= 12.5 * m
    tolerance: exact
  C:
    ask: Deformation factor
    unit: N/mm
    formula: 0.111 * e / (1 / E_P + 1 / E_G)
  W_D:
    ask: Dynamic load, with your face width
    unit: N
    formula: W + 21 * v * (b * C + W) / (21 * v + sqrt(b * C + W))
    empirical: true
    points: 2
  sigma_e:
    label: Flexural endurance limit
    unit: MPa
    formula: lookup(flexural_endurance.sigma_e, material == 'grey cast iron')
    tolerance: exact
  W_S:
    ask: Static tooth load of the gear
    unit: N
    formula: sigma_e * b * pi * m * y_G
    mistakes:
      - formula: sigma_e * C_v * b * pi * m * y_G
        says: The static tooth load has no velocity factor. The dynamic load allows for speed instead.
  sigma_es:
    label: Surface endurance limit
    unit: MPa
    formula: lookup(surface_endurance.sigma_es, material == 'grey cast iron')
    tolerance: exact
  K:
    label: Load stress factor
    unit: MPa
    formula: sigma_es^2 * sin(20) / 1.4 * (1 / E_P + 1 / E_G)
  Q: {label: Ratio factor, formula: 2 * G / (G + 1)}
  W_w:
    ask: Limiting wear load
    unit: N
    formula: D_P * b * Q * K
    points: 2
  verdict:
    ask: Is your pair safe?
    options: [safe, not safe]
    formula: "'safe' if W_S >= 1.25 * W_D and W_w >= W_D else 'not safe'"

examples:
  - given:
      {P: 30, N_P: 400, T_P: 24, G: 4, m: 10, service: 24 hours a day, sigma_P: 140, sigma_G: 56,
       e: 0.023}
    expect:
      {v: 5.026548246, C_v: 0.3737596671, W_T: 7460.387957, S: 8.092, b_min: 78.51691571, b: 80,
       C: 172.9451613, W_D: 14456.28977, W_S: 30506.1213, K: 1.4313543, W_w: 43971.20409,
       verdict: safe}

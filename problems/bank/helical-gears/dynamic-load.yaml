format: 1
id: helical-gears/dynamic-load
title: Dynamic load on the gears of a mill drive
difficulty: hard
tags: [dynamic load, buckingham, static tooth load, deformation factor]
statement: |
  A grinding mill takes {{ P }} through a pair of helical gears under {{ load }} load. Both are of steel
  with a Brinell hardness of {{ BHN }}. The pinion has {{ T_P }} teeth and turns at {{ N_P }}. The teeth
  are 20° full depth in the normal plane, with a normal module $m_N$ of {{ m_N }}, a helix angle $\alpha$
  of {{ alpha }} and a face width $b$ of {{ b }}. Their error in action is {{ e }}.

  With loads in newtons, $b$ in millimetres and the pitch line velocity $v$ in m/s, the errors add a load

  $$W_I = \frac{21 v (b C \cos^2\alpha + W_T) \cos\alpha}{21 v + \sqrt{b C \cos^2\alpha + W_T}}$$

  to the tangential load $W_T$, which has no service factor. The pinion's static tooth load is
  $W_S = \sigma_e \, b \, \pi m_N \, y'$, with the **normal** module. Here $y' = 0.154 - 0.912/T_E$, and
  $T_E = T_P/\cos^3\alpha$ is not rounded to a whole number.

  Read $C$ from *Deformation factors* and $\sigma_e$ from the rows of *Flexural endurance limits*. Judge
  the teeth by *Margins against tooth breakage*.

given:
  P:     {label: Power, unit: kW, range: [25, 45], by: 2.5}
  N_P:   {label: Pinion speed, unit: rpm, one_of: [960, 1200, 1440]}
  T_P:   {label: Teeth on the pinion, range: [20, 30], by: 1}
  m_N:   {label: Normal module, unit: mm, one_of: [3, 3.5, 4]}
  alpha: {label: Helix angle, unit: deg, range: [20, 30], by: 2}
  b:     {label: Face width, unit: mm, formula: 14 * m_N}
  e:     {label: Tooth error in action, unit: mm, one_of: [0.02, 0.04]}
  BHN:   {label: Brinell hardness, symbol: '\mathrm{BHN}', one_of: [150, 200, 240, 280]}
  load:  {label: Load, one_of: [steady, pulsating, shock]}

require:
  # The larger error is allowable up to about this velocity.
  - v <= 9
  - 0.65 <= n / n_min <= 1.6

steps:
  m:
    label: Transverse module
    unit: mm
    formula: m_N / cos(alpha)
  D_P:
    label: Pitch diameter of the pinion
    unit: mm
    formula: m * T_P
  v:
    ask: Pitch line velocity
    unit: m/s
    formula: pi * D_P * N_P / 60000
    mistakes:
      - formula: pi * m_N * T_P * N_P / 60000
        says: The pitch diameter takes the module in the plane of rotation, not the normal module.
  W_T:
    ask: Tangential load
    unit: N
    formula: 1000 * P / v
  C:
    ask: Deformation factor
    unit: N/mm
    formula: >-
      lookup(deformation_factors.C, system == '20° full depth', pinion == 'steel', gear == 'steel', e == e)
    tolerance: exact
  F:
    label: The load $b C \cos^2\alpha + W_T$
    unit: N
    formula: b * C * cos(alpha)^2 + W_T
  W_I:
    ask: Load added by tooth errors
    unit: N
    formula: 21 * v * F * cos(alpha) / (21 * v + sqrt(F))
    empirical: true
    points: 2
    mistakes:
      - formula: 21 * v * (b * C + W_T) / (21 * v + sqrt(b * C + W_T))
        says: That is the load for spur teeth. The helix angle eases it.
  W_D:
    ask: Dynamic load
    unit: N
    formula: W_T + W_I
  sigma_e:
    ask: Flexural endurance limit
    unit: MPa
    formula: lookup(flexural_endurance.sigma_e, material == 'steel', BHN == BHN)
    tolerance: exact
  T_E:
    label: Formative number of teeth of the pinion
    formula: T_P / cos(alpha)^3
  y:
    label: Form factor of the pinion
    symbol: "y'"
    formula: 0.154 - 0.912 / T_E
  p_N:
    label: Normal pitch
    unit: mm
    formula: pi * m_N
  W_S:
    ask: Static tooth load of the pinion
    unit: N
    formula: sigma_e * b * p_N * y
    points: 2
  n:
    ask: Ratio of the static tooth load to the dynamic load
    formula: W_S / W_D
  n_min:
    label: Least ratio for this kind of load
    formula: lookup(breakage_margins.margin, load == load)
    tolerance: exact
  verdict:
    ask: Are the teeth safe against breakage?
    options: [safe, not safe]
    formula: "'safe' if n >= n_min else 'not safe'"

examples:
  - given: {P: 40, N_P: 1200, T_P: 25, m_N: 4, alpha: 24, e: 0.04, BHN: 240, load: shock}
    expect:
      {v: 6.877802582, W_T: 5815.811013, C: 456, W_I: 11578.53623, W_D: 17394.34724, sigma_e: 420,
       W_S: 37296.00823, n: 2.14414532, verdict: safe}

format: 1
id: spur-gears/hardness-for-wear
title: Hardness that a drum drive needs against wear
difficulty: medium
tags: [wear, hardness, dynamic load, internal gears]
statement: |
  A drying drum takes {{ P }} through an {{ mesh }} spur gear with {{ T_G }} teeth. Its pinion has
  {{ T_P }} teeth and turns at {{ N_P }}. The module is {{ m }}, the pressure angle is {{ phi }} and
  the face is {{ b }} wide. Both wheels are of steel, and will be treated to the same hardness.

  Find the hardness at which the limiting wear load $D_P b Q K$ just equals the dynamic load, where
  $Q$ is the ratio factor. In newtons, millimetres and MPa, with $v$ in m/s and no service factor,

  $$W_D = W_T + \frac{21 v (b C + W_T)}{21 v + \sqrt{b C + W_T}}$$

  $$K = \frac{\sigma_{es}^2 \sin\phi}{1.4} \left( \frac{1}{E_P} + \frac{1}{E_G} \right) \qquad \sigma_{es} = 2.8 \, \mathrm{BHN} - 70$$

given:
  P:    {label: Power, unit: kW, range: [15, 45], by: 2.5}
  N_P:  {label: Pinion speed, unit: rpm, one_of: [300, 360, 480, 600, 720]}
  mesh: {label: Kind of gear, one_of: [external, internal]}
  T_P:  {label: Teeth on the pinion, range: [20, 26], by: 1}
  T_G:  {label: Teeth on the gear, range: [72, 120], by: 4}
  m:    {label: Module, unit: mm, one_of: [5, 6, 7]}
  b:    {label: Face width, unit: mm, formula: 10 * m}
  phi:  {label: Pressure angle, unit: deg, value: 20}
  C:    {label: Deformation factor, unit: N/mm, range: [280, 460], by: 20}
  E:    {label: Young's modulus of both wheels, unit: MPa, one_of: [200000, 210000]}

figures:
  - kind: gear-train
    with: {teeth: [T_P, T_G], mesh: mesh, speeds: N_P, names: [Pinion, Gear]}

require:
  - 180 <= BHN <= 400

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
  W_T:
    ask: Tangential load
    unit: N
    formula: 1000 * P / v
  W_D:
    ask: Dynamic load
    unit: N
    formula: W_T + 21 * v * (b * C + W_T) / (21 * v + sqrt(b * C + W_T))
    empirical: true
    points: 2
  Q:
    ask: Ratio factor
    formula: 2 * T_G / (T_G + T_P) if mesh == 'external' else 2 * T_G / (T_G - T_P)
    mistakes:
      - formula: 2 * T_G / (T_G - T_P) if mesh == 'external' else 2 * T_G / (T_G + T_P)
        says: That is the factor for the other kind of gear. The hollow flanks of an internal gear fit the pinion more closely.
  K:
    ask: Least load stress factor
    unit: MPa
    formula: W_D / (D_P * b * Q)
    mistakes:
      - formula: W_T / (D_P * b * Q)
        says: The flanks must stand the dynamic load, not just the tangential load.
  sigma_es:
    ask: Least surface endurance limit
    unit: MPa
    formula: sqrt(1.4 * K * E / (2 * sin(phi)))
    points: 2
    mistakes:
      - formula: sqrt(1.4 * K * E / sin(phi))
        says: Both wheels deform, so the bracket has two equal terms.
  BHN:
    ask: Least Brinell hardness
    symbol: \mathrm{BHN}
    formula: (sigma_es + 70) / 2.8
    empirical: true

examples:
  - given:
      {P: 30, N_P: 480, mesh: external, T_P: 24, T_G: 96, m: 6, C: 360, E: 200000}
    expect:
      {v: 3.619114737, W_T: 8289.319953, W_D: 17416.48723, Q: 1.6, K: 1.259873208,
       sigma_es: 718.1275625, BHN: 281.4741295}
  - given:
      {P: 30, N_P: 480, mesh: internal, T_P: 24, T_G: 96, m: 6, C: 360, E: 200000}
    expect:
      {v: 3.619114737, W_T: 8289.319953, W_D: 17416.48723, Q: 2.666666667, K: 0.7559239247,
       sigma_es: 556.259218, BHN: 223.6640064}

format: 1
id: bevel-gears/wear-check
title: Wear of a conveyor's bevel gears
difficulty: hard
tags: [wear, static load, dynamic load, virtual teeth]
statement: |
  A conveyor is driven through 20° full depth straight bevel gears on shafts at right angles. The
  pinion has {{ T_P }} teeth and the gear has {{ T_G }}. The module at the large end is {{ m }} and
  the face is {{ b }} wide. Both gears are of steel with a Brinell hardness of {{ HB }} and a Young's
  modulus $E$ of {{ E }}. The dynamic load on the teeth has been estimated as {{ W_D }}.

  The static tooth load and the limiting wear load are

  $$W_S = \sigma_e \, b \, \pi m \, y \, \frac{L - b}{L} \qquad W_w = \frac{D_P \, b \, Q \, K}{\cos\theta_P}$$

  Here $L$ is the cone distance, and $D_P$ and $\theta_P$ are the pinion's pitch diameter at the
  large end and its pitch angle. With $T_{EP}$ and $T_{EG}$ as the virtual numbers of teeth, not
  rounded, and $\phi$ as the pressure angle,

  $$y = 0.154 - \frac{0.912}{T_{EP}} \qquad Q = \frac{2 T_{EG}}{T_{EG} + T_{EP}} \qquad K = \frac{\sigma_{es}^2 \sin\phi}{1.4} \cdot \frac{2}{E}$$

  Read $\sigma_e$ and $\sigma_{es}$ from the rows of the tables *Flexural endurance limits* and
  *Surface endurance limits*, not from the formulas in their notes. The pair is safe against wear if
  $W_w$ is at least the dynamic load.

given:
  T_P: {label: Teeth on the pinion, range: [20, 26], by: 1}
  T_G: {label: Teeth on the gear, range: [44, 54], by: 1}
  m:   {label: Module, unit: mm, one_of: [4.5, 5, 5.5, 6]}
  b:   {label: Face width, unit: mm, formula: 8 * m}
  HB:  {label: Brinell hardness, symbol: '\mathrm{BHN}', one_of: [240, 280, 300, 320]}
  E:   {label: Young's modulus, unit: GPa, value: 200}
  W_D: {label: Dynamic load, unit: kN, range: [9, 20], by: 0.5}

figures:
  - kind: bevel-cones
    with:
      teeth: [T_P, T_G]
      module: m
      face_width: b
      symbols: [theta_P, theta_G, L, b]
      names: [Pinion, Gear]

require:
  # Near enough to the limit to be worth checking, and in no danger of breaking.
  - 0.6 <= W_w / W_D <= 1.6
  - W_S >= 1.25 * W_D

steps:
  theta_P:
    ask: Pitch angle of the pinion
    unit: deg
    formula: atan(T_P / T_G)
  T_EP:
    ask: Virtual number of teeth of the pinion
    formula: T_P / cos(theta_P)
    # Admits the nearest or next whole number. The ranges keep the real teeth outside it.
    tolerance: 1
  T_EG:
    ask: Virtual number of teeth of the gear
    formula: T_G / sin(theta_P)
    tolerance: 2%
  L:
    label: Cone distance
    unit: mm
    formula: m / 2 * sqrt(T_P^2 + T_G^2)
  y:
    label: Form factor of the pinion
    formula: 0.154 - 0.912 / T_EP
  sigma_e:
    label: Flexural endurance limit
    unit: MPa
    formula: lookup(flexural_endurance.sigma_e, material == 'steel', BHN == HB)
    tolerance: exact
  W_S:
    ask: Static tooth load
    unit: kN
    formula: sigma_e * b * pi * m * y * (1 - b / L) / 1000
    tolerance: 2%
    points: 2
  Q:
    ask: Ratio factor
    formula: 2 * T_EG / (T_EG + T_EP)
    mistakes:
      - formula: 2 * T_G / (T_G + T_P)
        says: The ratio factor of a bevel pair goes by the virtual teeth, not the real ones.
  sigma_es:
    label: Surface endurance limit
    unit: MPa
    formula: lookup(surface_endurance.sigma_es, material == 'steel', BHN == HB)
    tolerance: exact
  K:
    ask: Load stress factor
    unit: MPa
    formula: sigma_es^2 * sin(20) / 1.4 * 2 / (1000 * E)
  D_P:
    label: Pitch diameter of the pinion
    unit: mm
    formula: m * T_P
  W_w:
    ask: Limiting wear load
    unit: kN
    formula: D_P * b * Q * K / (1000 * cos(theta_P))
    points: 2
  verdict:
    ask: Is the pair safe against wear?
    options: [safe, not safe]
    formula: "'safe' if W_w >= W_D else 'not safe'"

examples:
  - given: {T_P: 20, T_G: 48, m: 5, HB: 280, W_D: 12}
    expect:
      {theta_P: 22.61986495, T_EP: 21.66666667, T_EG: 124.8, W_S: 23.85256267, Q: 1.704142012,
       K: 1.269972095, W_w: 9.378255472, verdict: not safe}

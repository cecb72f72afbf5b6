format: 1
id: helical-gears/wear-load
title: Wear of the gears in a cooling tower fan
difficulty: medium
tags: [wear load, buckingham, surface endurance, normal pressure angle]
statement: |
  The fan of a cooling tower runs day and night through external helical gears of {{ T_P }} and
  {{ T_G }} teeth. **In the plane of rotation** the module is {{ m }} and the pressure angle is
  {{ phi }}. The helix angle $\alpha$ is {{ alpha }} and the face width $b$ is {{ b }}. Both gears are of
  steel with a Brinell hardness of {{ BHN }} and a Young's modulus of {{ E }}. Their dynamic load has been
  found to be {{ W_D }}.

  The flanks will last if the dynamic load is no more than the limiting wear load

  $$W_w = \frac{D_P \, b \, Q \, K}{\cos^2\alpha}, \qquad K = \frac{\sigma_{es}^2 \sin\phi_N}{1.4} \left( \frac{1}{E_P} + \frac{1}{E_G} \right)$$

  Here $D_P$ is the pinion's pitch diameter, $Q = 2 T_G/(T_P + T_G)$, and $\phi_N$ is the normal pressure
  angle. Read $\sigma_{es}$ from the rows of *Surface endurance limits*.

given:
  T_P:   {label: Teeth on the pinion, range: [20, 30], by: 1}
  T_G:   {label: Teeth on the gear, range: [60, 120], by: 1}
  m:     {label: Transverse module, unit: mm, one_of: [4, 5]}
  phi:   {label: Transverse pressure angle, unit: deg, value: 20}
  alpha: {label: Helix angle, unit: deg, range: [20, 32], by: 2}
  b:     {label: Face width, unit: mm, formula: 12 * m}
  BHN:   {label: Brinell hardness, symbol: '\mathrm{BHN}', one_of: [240, 280, 300, 320]}
  E:     {label: Young's modulus, unit: GPa, one_of: [200, 210]}
  W_D:   {label: Dynamic load, unit: N, range: [8000, 20000], by: 250}

require:
  # Near enough to the limit to be worth checking.
  - 0.6 <= W_w / W_D <= 1.6

steps:
  D_P:
    label: Pitch diameter of the pinion
    unit: mm
    formula: m * T_P
    tolerance: exact
  phi_N:
    ask: Normal pressure angle
    unit: deg
    formula: atan(tan(phi) * cos(alpha))
    mistakes:
      - formula: atan(tan(phi) / cos(alpha))
        says: In the normal plane a tooth is narrower but no shorter, so its flank is steeper and the angle smaller.
  sigma_es:
    ask: Surface endurance limit
    unit: MPa
    formula: lookup(surface_endurance.sigma_es, material == 'steel', BHN == BHN)
    tolerance: exact
  K:
    ask: Load stress factor
    unit: MPa
    formula: sigma_es^2 * sin(phi_N) / 1.4 * 2 / (1000 * E)
    points: 2
    mistakes:
      - formula: sigma_es^2 * sin(phi) / 1.4 * 2 / (1000 * E)
        says: The flanks press together in the normal plane, so use the normal pressure angle.
  Q:
    ask: Ratio factor
    formula: 2 * T_G / (T_P + T_G)
  W_w:
    ask: Limiting wear load
    unit: N
    formula: D_P * b * Q * K / cos(alpha)^2
    points: 2
  verdict:
    ask: Will the flanks last?
    options: [they will, they will not]
    formula: "'they will' if W_w >= W_D else 'they will not'"
  sigma_min:
    ask: Surface endurance limit at which the wear load would just equal the dynamic load
    unit: MPa
    formula: sigma_es * sqrt(W_D / W_w)
    mistakes:
      - formula: sigma_es * W_D / W_w
        says: The wear load goes as the square of the surface endurance limit.

examples:
  - given: {T_P: 24, T_G: 84, m: 5, alpha: 26, BHN: 280, E: 200, W_D: 18000}
    expect:
      {phi_N: 18.11469492, sigma_es: 721, K: 1.15449335, Q: 1.555555556, W_w: 16006.23116,
       verdict: they will not, sigma_min: 764.5871151}

format: 1
id: bevel-gears/lewis-rating
title: Rating a bevel pair from stock
difficulty: medium
tags: [lewis equation, virtual teeth, weaker member, power rating]
statement: |
  A quarry has a spare pair of 20° full depth straight bevel gears, for shafts at right angles. The
  pinion is of {{ material_P }} and has {{ T_P }} teeth. The gear is of {{ material_G }} and has
  {{ T_G }}. The module at the large end is {{ m }}, the face is {{ b }} wide, and the teeth are
  form-cut. The pinion would turn at {{ N_P }}.

  Rate the pair by the Lewis equation for bevel gears, with a service factor of 1:

  $$W_T = \sigma_o C_v \, b \, \pi m \, y \, \frac{L - b}{L}$$

  Here $L$ is the cone distance, and $\sigma_o$ is in the table *Allowable static stresses for gear
  teeth*. The form factor is $y = 0.154 - 0.912/T_E$, where $T_E$ is the virtual number of teeth,
  not rounded. The velocity factor is $C_v = 3/(3 + v)$, with $v$ in m/s. Take both $W_T$ and the
  pitch line velocity $v$ at the large end.

given:
  T_P: {label: Teeth on the pinion, range: [20, 26], by: 1}
  T_G: {label: Teeth on the gear, range: [44, 54], by: 1}
  m:   {label: Module, unit: mm, one_of: [4, 5, 6, 8]}
  b:   {label: Face width, unit: mm, formula: 8 * m}
  N_P: {label: Pinion speed, unit: rpm, one_of: [240, 300, 360, 480, 600]}
  material_P:
    label: Material of the pinion
    symbol: \text{pinion}
    one_of: [highest grade cast iron, case hardened forged carbon steel, untreated cast steel]
  material_G:
    label: Material of the gear
    symbol: \text{gear}
    one_of: [medium grade cast iron, highest grade cast iron]

figures:
  - kind: bevel-cones
    with:
      teeth: [T_P, T_G]
      module: m
      face_width: b
      speeds: N_P
      symbols: [theta_P, theta_G, L, b]
      names: [Pinion, Gear]

steps:
  theta_P:
    label: Pitch angle of the pinion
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
  sigma_P:
    label: Allowable static stress of the pinion
    unit: MPa
    formula: lookup(allowable_stresses.sigma_o, material == material_P)
    tolerance: exact
  sigma_G:
    label: Allowable static stress of the gear
    unit: MPa
    formula: lookup(allowable_stresses.sigma_o, material == material_G)
    tolerance: exact
  S_P:
    ask: Strength factor $\sigma_o y$ of the pinion
    unit: MPa
    formula: sigma_P * (0.154 - 0.912 / T_EP)
  S_G:
    ask: Strength factor $\sigma_o y$ of the gear
    unit: MPa
    formula: sigma_G * (0.154 - 0.912 / T_EG)
    mistakes:
      - formula: sigma_G * (0.154 - 0.912 / T_G)
        says: The form factor of a bevel gear goes by its virtual teeth, not its real ones.
  weaker:
    ask: Which member is the weaker in bending?
    options: [pinion, gear]
    formula: "'pinion' if S_P <= S_G else 'gear'"
  S:
    label: Strength factor of the weaker member
    unit: MPa
    formula: S_P if weaker == 'pinion' else S_G
  L:
    ask: Cone distance
    unit: mm
    formula: m / 2 * sqrt(T_P^2 + T_G^2)
  v:
    ask: Pitch line velocity
    unit: m/s
    formula: pi * m * T_P * N_P / 60000
  C_v:
    label: Velocity factor
    formula: 3 / (3 + v)
    empirical: true
  W_T:
    ask: Tangential load that the pair can carry
    unit: N
    formula: S * C_v * b * pi * m * (1 - b / L)
    tolerance: 2%
    points: 2
    mistakes:
      - formula: S * C_v * b * pi * m
        says: That is the strength of a spur tooth. A bevel tooth shrinks towards the apex.
  P:
    ask: Power that the pair can transmit
    unit: kW
    formula: W_T * v / 1000
    tolerance: 2%

examples:
  - given:
      {T_P: 20, T_G: 48, m: 5, N_P: 360, material_P: untreated cast steel,
       material_G: medium grade cast iron}
    expect:
      {T_EP: 21.66666667, T_EG: 124.8, S_P: 15.66707692, S_G: 10.26846154, weaker: gear, L: 130,
       v: 1.884955592, W_T: 2743.12148, P: 5.170662174}
  - given:
      {T_P: 20, T_G: 48, m: 5, N_P: 360, material_P: case hardened forged carbon steel,
       material_G: highest grade cast iron}
    expect:
      {T_EP: 21.66666667, T_EG: 124.8, S_P: 14.10036923, S_G: 15.40269231, weaker: pinion, L: 130,
       v: 1.884955592, W_T: 3766.779042, P: 7.10021122}

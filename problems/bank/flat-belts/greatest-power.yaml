format: 1
id: flat-belts/greatest-power
title: Getting more from the belt of a saw bench
difficulty: hard
tags: [centrifugal tension, greatest power, belt tensions]
statement: |
  A saw bench has a flat {{ material }} belt, {{ b }} wide and {{ t }} thick, which runs at {{ v }}. Its
  stress may reach {{ sigma }}. The coefficient of friction is {{ mu }}, and the smaller angle of
  contact is {{ theta }}. Take the density from the table “Densities of belt materials”.

  The total tension on the tight side is the driving tension $T_1$ plus the centrifugal tension. Only
  the driving tensions $T_1$ and $T_2$ enter the ratio at which the belt slips. Find what the belt can
  carry now, and what it could carry at its best speed. In each case it is tensioned so that it is
  fully stressed and about to slip, with the same angle of contact.

given:
  material: {label: Belt material, one_of: [leather, canvas, rubber, balata]}
  b:        {label: Width, unit: mm, one_of: [79, 91, 103, 115, 127, 139, 151]}
  t:        {label: Thickness, unit: mm, one_of: [5, 6, 8]}
  sigma:    {label: Allowable stress, unit: MPa, range: [1.8, 2.5], by: 0.1}
  v:        {label: Present speed of the belt, unit: m/s, range: [12, 17], by: 0.5}
  mu:       {label: Coefficient of friction, one_of: [0.28, 0.3, 0.32, 0.35]}
  theta:    {label: Angle of contact, unit: deg, range: [150, 175], by: 5}

steps:
  rho:
    label: Density
    unit: kg/m^3
    formula: lookup(belt_densities.rho, material == material)
  m:
    ask: Mass of the belt per metre
    unit: kg/m
    formula: rho * b * t / 10^6
  T:
    ask: Greatest total tension allowed
    unit: N
    formula: sigma * b * t
  T_c:
    ask: Centrifugal tension at the present speed
    unit: N
    formula: m * v^2
  theta_r:
    label: Angle of contact in radians
    unit: rad
    formula: radians(theta)
  R:
    ask: Ratio $T_1/T_2$ when the belt is about to slip
    formula: exp(mu * theta_r)
  T_1:
    label: Tight-side driving tension at the present speed
    unit: N
    formula: T - T_c
  T_2:
    label: Slack-side driving tension at the present speed
    unit: N
    formula: T_1 / R
  P:
    ask: Power that the belt can carry at the present speed
    unit: kW
    formula: (T_1 - T_2) * v / 1000
    points: 2
    mistakes:
      - formula: T * (1 - 1 / R) * v / 1000
        says: Centrifugal tension uses up part of the allowed tension, and carries no power.
  v_best:
    ask: Belt speed at which the most power can be carried
    symbol: v_\text{best}
    unit: m/s
    formula: sqrt(T / (3 * m))
    points: 2
    mistakes:
      - formula: sqrt(T / m)
        says: At that speed centrifugal tension takes all the belt's strength, and no power is carried.
  T_1b:
    label: Tight-side driving tension at the best speed
    unit: N
    formula: 2 / 3 * T
  T_2b:
    label: Slack-side driving tension at the best speed
    unit: N
    formula: T_1b / R
  P_max:
    ask: Power that the belt could carry at that best speed
    unit: kW
    formula: (T_1b - T_2b) * v_best / 1000
    points: 2
    mistakes:
      - formula: (T - T_c) * (1 - 1 / R) * v_best / 1000
        says: The centrifugal tension changes with the speed.

examples:
  - given:
      {material: rubber, b: 115, t: 6, sigma: 2, v: 15, mu: 0.3, theta: 165}
    expect:
      {m: 0.7866, T: 1380, T_c: 176.985, R: 2.37248512, P: 10.43918151, v_best: 24.18254167,
       P_max: 12.87045557}

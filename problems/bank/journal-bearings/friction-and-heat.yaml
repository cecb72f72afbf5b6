format: 1
id: journal-bearings/friction-and-heat
title: Friction loss in a fan bearing
difficulty: medium
tags: [mckee equation, heat generated, viscosity]
statement: |
  A mine's ventilating fan runs at {{ N }}. One of its bearings is {{ l }} long and carries {{ W }}
  on a journal {{ d }} in diameter, with a diametral clearance of {{ c }}. The oil is {{ grade }},
  and its film runs at {{ t_o }}.

  Find the viscosity $Z$ from the table *Absolute viscosity of lubricating oils*, by a straight
  line between the two nearest temperatures. McKee's equation gives the coefficient of friction,

  $$\mu = \frac{33}{10^8} \, \frac{ZN}{p} \, \frac{d}{c} + 0.002$$

  with $Z$ in Pa·s, $N$ in rpm and the bearing pressure $p$ in MPa. All the work done against
  friction becomes heat.

given:
  d:     {label: Journal diameter, unit: mm, range: [90, 120], by: 10}
  l:     {label: Bearing length, unit: mm, range: [130, 180], by: 10}
  c:     {label: Diametral clearance, unit: mm, range: [0.11, 0.15], by: 0.01}
  W:     {label: Load, unit: kN, range: [12, 22], by: 0.5}
  N:     {label: Speed, unit: rpm, one_of: [580, 720, 960]}
  grade: {label: Oil, symbol: '\text{oil}', one_of: [SAE 20, SAE 30, SAE 40]}
  t_o:   {label: Temperature of the film, unit: degC, one_of: [52, 53, 57, 58, 62, 63, 67, 68]}

figures:
  - kind: journal
    with:
      diameter: d
      length: l
      load: W
      speed: N
      clearance: c

require:
  - p <= 1.5

steps:
  Z:
    ask: Viscosity of the oil in the film
    unit: Pa*s
    formula: interpolate(oil_viscosity.Z, oil == grade, t == t_o)
  p:
    ask: Bearing pressure
    unit: MPa
    formula: 1000 * W / (l * d)
  mu:
    ask: Coefficient of friction
    formula: 33 / 10^8 * (Z * N / p) * (d / c) + 0.002
    empirical: true
    points: 2
    mistakes:
      - formula: 33 / 10^8 * (Z * N / p) * (2 * d / c) + 0.002
        says: The equation takes the diametral clearance, not the radial one.
  M_f:
    ask: Friction torque on the journal
    unit: N*m
    formula: mu * W * d / 2
  V:
    ask: Rubbing speed
    unit: m/s
    formula: pi * d * N / 60000
  Q_g:
    ask: Heat generated
    unit: W
    formula: 1000 * mu * W * V

examples:
  - given: {d: 100, l: 150, c: 0.12, W: 18, N: 720, grade: SAE 30, t_o: 57}
    expect: {Z: 0.0376, p: 1.2, mu: 0.008204, M_f: 7.3836, V: 3.769911184, Q_g: 556.7103244}

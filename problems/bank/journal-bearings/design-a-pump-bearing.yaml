format: 1
id: journal-bearings/design-a-pump-bearing
title: Designing the bearing of a centrifugal pump
difficulty: hard
tags: [design, design values, oil choice, mckee equation, heat generated]
statement: |
  The rotor of a centrifugal pump turns at {{ N }} and puts {{ W }} on a journal {{ d }} in
  diameter. The oil film is to run at {{ t_o }}. Design the bearing from the table *Design values
  for journal bearings*.

  1. Choose any stock length that keeps $l/d$ within the table's range, ends included, and the
     bearing pressure $p$ no higher than the top of the table's range.
  2. From the table *Absolute viscosity of lubricating oils*, choose any oil with which $ZN/p$ is at
     least the operating value, and no more than twice it.
  3. Use the table's clearance ratio, and find the friction by McKee's equation:

  $$\mu = \frac{33}{10^8} \, \frac{ZN}{p} \, \frac{d}{c} + 0.002$$

  Throughout, $Z$ is in Pa·s, $N$ in rpm and $p$ in MPa, and $c$ is the diametral clearance.

given:
  d:   {label: Journal diameter, unit: mm, range: [80, 105], by: 5}
  W:   {label: Load, unit: kN, range: [11, 23], by: 0.2}
  N:   {label: Speed, unit: rpm, one_of: [720, 900, 960, 1160, 1440]}
  t_o: {label: Temperature of the film, unit: degC, one_of: [55, 60, 65, 70]}
  lengths:
    label: Lengths in stock
    symbol: \text{stock}
    unit: mm
    value: [60, 70, 80, 90, 100, 110, 120, 140, 160, 180, 200, 220, 240]

figures:
  - kind: journal
    with:
      diameter: d
      load: W
      speed: N

require:
  # A journal that suits its load.
  - 1.1 * d <= l_min <= 1.7 * d

steps:
  p_max:
    label: Highest pressure in the table
    unit: MPa
    formula: lookup(journal_design_values.p_greatest, bearing == 'rotor')
    tolerance: exact
  l_min:
    ask: Least length that the pressure allows
    unit: mm
    formula: 1000 * W / (p_max * d)
  l_short:
    label: Shortest length in the table's range
    unit: mm
    formula: d * lookup(journal_design_values.l_d_least, bearing == 'rotor')
    tolerance: exact
  l_long:
    label: Longest length in the table's range
    unit: mm
    formula: d * lookup(journal_design_values.l_d_greatest, bearing == 'rotor')
    tolerance: exact
  l:
    ask: The length that you choose
    unit: mm
    formula: next_up(max(l_min, l_short), lengths)
    accept: l in lengths and l >= l_min and l_short <= l <= l_long
    tolerance: exact
  p:
    ask: Bearing pressure, with your length
    unit: MPa
    formula: 1000 * W / (l * d)
  B_table:
    label: Operating value in the table
    symbol: (ZN/p)_{\text{table}}
    formula: lookup(journal_design_values.ZN_p, bearing == 'rotor')
    tolerance: exact
  Z_min:
    ask: Least viscosity that gives the operating value of $ZN/p$, with your length
    unit: Pa*s
    formula: B_table * p / N
    empirical: true
  grade:
    ask: The oil that you choose
    symbol: \text{oil}
    options: [SAE 10, SAE 20, SAE 30, SAE 40, SAE 50, SAE 60, SAE 70]
    formula: lookup(oil_viscosity.oil, t == t_o, Z >= Z_min)
    accept: Z_min <= lookup(oil_viscosity.Z, oil == grade, t == t_o) <= 2 * Z_min
    points: 2
  Z:
    label: Viscosity of that oil in the film
    unit: Pa*s
    formula: lookup(oil_viscosity.Z, oil == grade, t == t_o)
    tolerance: exact
  B:
    ask: Bearing characteristic number $ZN/p$, with your oil
    symbol: (ZN/p)
    formula: Z * N / p
    empirical: true
  c:
    ask: Diametral clearance
    unit: mm
    formula: d * lookup(journal_design_values.c_d, bearing == 'rotor')
  mu:
    ask: Coefficient of friction
    formula: 33 / 10^8 * B * (d / c) + 0.002
    points: 2
  V:
    label: Rubbing speed
    unit: m/s
    formula: pi * d * N / 60000
  Q_g:
    ask: Heat generated
    unit: W
    formula: 1000 * mu * W * V

examples:
  - given: {d: 100, W: 20, N: 900, t_o: 55}
    expect:
      {l_min: 142.8571429, l: 160, p: 1.25, Z_min: 0.03888888889, grade: SAE 30, B: 28.8, c: 0.13,
       mu: 0.009310769231, Q_g: 877.5193264}

format: 1
id: journal-bearings/pressure-and-characteristic-number
title: Pressure and ZN/p in a generator bearing
difficulty: easy
tags: [bearing pressure, viscosity, characteristic number]
statement: |
  One end of a generator's rotor puts a load of {{ W }} on a journal bearing. The journal is
  {{ d }} in diameter and turns at {{ N }}, and the bearing is {{ l }} long. The oil is
  {{ grade }}, and its film runs at {{ t_o }}.

  Read the viscosity $Z$ from the table *Absolute viscosity of lubricating oils*. Work out $ZN/p$
  with $Z$ in Pa·s, $N$ in rpm and the bearing pressure $p$ in MPa. Compare it with the operating
  value for such a rotor in the table *Design values for journal bearings*.

given:
  d:     {label: Journal diameter, unit: mm, range: [80, 110], by: 5}
  l:     {label: Bearing length, unit: mm, range: [120, 160], by: 10}
  W:     {label: Load, unit: kN, range: [9, 18], by: 0.5}
  N:     {label: Speed, unit: rpm, one_of: [750, 1000, 1500]}
  grade: {label: Oil, symbol: '\text{oil}', one_of: [SAE 20, SAE 30, SAE 40]}
  t_o:   {label: Temperature of the film, unit: degC, one_of: [55, 60, 65, 70]}

figures:
  - kind: journal
    with:
      diameter: d
      length: l
      load: W
      speed: N

require:
  - 0.6 <= p <= 1.4

steps:
  p:
    ask: Bearing pressure
    unit: MPa
    formula: 1000 * W / (l * d)
    mistakes:
      - formula: 1000 * W / (pi * l * d)
        says: Bearing pressure is taken on the projected area, not on the curved surface.
  Z:
    ask: Viscosity of the oil in the film
    unit: Pa*s
    formula: lookup(oil_viscosity.Z, oil == grade, t == t_o)
    tolerance: exact
  B:
    ask: Bearing characteristic number $ZN/p$
    symbol: (ZN/p)
    formula: Z * N / p
    empirical: true
  B_table:
    label: Operating value in the table
    symbol: (ZN/p)_{\text{table}}
    formula: lookup(journal_design_values.ZN_p, bearing == 'rotor')
    tolerance: exact
  verdict:
    ask: Does the bearing reach the table's operating value of $ZN/p$?
    options: [reaches it, falls short]
    formula: "'reaches it' if B >= B_table else 'falls short'"

examples:
  - given: {d: 100, l: 150, W: 18, N: 1000, grade: SAE 30, t_o: 65}
    expect: {p: 1.2, Z: 0.027, B: 22.5, verdict: falls short}
  - given: {d: 100, l: 120, W: 12, N: 1500, grade: SAE 20, t_o: 55}
    expect: {p: 1, Z: 0.023, B: 34.5, verdict: reaches it}

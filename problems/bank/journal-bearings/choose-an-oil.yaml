format: 1
id: journal-bearings/choose-an-oil
title: Choosing the oil for a compressor
difficulty: medium
tags: [oil choice, viscosity, density]
statement: |
  The main bearing of a reciprocating compressor is {{ l }} long and carries {{ W }} on a journal
  {{ d }} in diameter, at {{ N }}. Its oil film will run at {{ t_o }}.

  The bearing must reach the operating value of $ZN/p$ in the table *Design values for journal
  bearings*, which has $Z$ in Pa·s, $N$ in rpm and the bearing pressure $p$ in MPa. From the table
  *Absolute viscosity of lubricating oils*, choose any oil with which $ZN/p$ is at least that value,
  and no more than twice it.

  The supplier quotes kinematic viscosities. Whichever oil you choose, take its density as
  {{ rho_0 }} at 15.5 °C, falling by 0.657 kg/m³ for each degree above that.

given:
  d:     {label: Journal diameter, unit: mm, range: [70, 100], by: 5}
  l:     {label: Bearing length, unit: mm, range: [100, 150], by: 10}
  W:     {label: Load, unit: kN, range: [10, 20], by: 0.5}
  N:     {label: Speed, unit: rpm, range: [150, 350], by: 25}
  t_o:   {label: Temperature of the film, unit: degC, one_of: [55, 60, 65, 70, 75]}
  rho_0: {label: Density at 15.5 °C, symbol: '\rho_{15.5}', unit: kg/m^3, range: [870, 910], by: 5}

figures:
  - kind: journal
    with:
      diameter: d
      length: l
      load: W
      speed: N

require:
  - 1 <= p <= 1.75

steps:
  p:
    ask: Bearing pressure
    unit: MPa
    formula: 1000 * W / (l * d)
  B:
    label: Operating value in the table
    symbol: (ZN/p)
    formula: >-
      lookup(journal_design_values.ZN_p, machinery == 'reciprocating pumps and compressors',
      bearing == 'main')
    tolerance: exact
  Z_min:
    ask: Least viscosity that gives the table's operating value of $ZN/p$
    unit: Pa*s
    formula: B * p / N
    empirical: true
  grade:
    ask: The oil that you choose
    symbol: \text{oil}
    options: [SAE 10, SAE 20, SAE 30, SAE 40, SAE 50, SAE 60, SAE 70]
    formula: lookup(oil_viscosity.oil, t == t_o, Z >= Z_min)
    accept: Z_min <= lookup(oil_viscosity.Z, oil == grade, t == t_o) <= 2 * Z_min
    points: 2
  Z:
    ask: Absolute viscosity of your oil in the film
    unit: Pa*s
    formula: lookup(oil_viscosity.Z, oil == grade, t == t_o)
    tolerance: exact
  rho:
    ask: Density of the oil in the film
    unit: kg/m^3
    formula: rho_0 - 0.657 * (t_o - 15.5)
    tolerance: 0.25%
    empirical: true
    mistakes:
      - formula: rho_0 - 0.657 * t_o
        says: Count the degrees from the temperature at which the density is quoted.
  nu:
    ask: Kinematic viscosity of your oil in the film
    unit: mm^2/s
    formula: 10^6 * Z / rho

examples:
  - given: {d: 80, l: 120, W: 14.4, N: 250, t_o: 60, rho_0: 890}
    expect: {p: 1.5, Z_min: 0.0252, grade: SAE 30, Z: 0.034, rho: 860.7635, nu: 39.49981615}

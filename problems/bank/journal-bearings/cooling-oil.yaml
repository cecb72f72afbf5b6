format: 1
id: journal-bearings/cooling-oil
title: Cooling a turbine bearing
difficulty: medium
tags: [heat generated, heat dissipated, cooling]
statement: |
  A bearing of a small steam turbine is {{ l }} long and carries {{ W }} on a journal {{ d }} in
  diameter, at {{ N }}. The coefficient of friction is {{ mu }}. The oil film must stay at
  {{ t_o }} in a room at {{ t_a }}.

  The housing sheds heat at the rate $C \, l \, d \, (t_b - t_a)$, with $l$ and $d$ in metres. Take
  its surface temperature $t_b$ as half-way between those of the film and the room. Oil pumped
  through the bearing removes only the heat that the housing does not shed, and warms by
  {{ rise }} as it does so.

given:
  d:    {label: Journal diameter, unit: mm, range: [100, 130], by: 10}
  l:    {label: Bearing length, unit: mm, range: [140, 200], by: 10}
  W:    {label: Load, unit: kN, range: [16, 28], by: 1}
  N:    {label: Speed, unit: rpm, one_of: [1500, 1800, 2400]}
  mu:   {label: Coefficient of friction, range: [0.005, 0.009], by: 0.0005}
  t_o:  {label: Temperature of the film, unit: degC, range: [60, 75], by: 5}
  t_a:  {label: Temperature of the room, unit: degC, range: [20, 30], by: 2}
  C:    {label: Heat dissipation coefficient, unit: W/(m^2*K), range: [600, 1200], by: 100}
  S:    {label: Specific heat of the oil, unit: J/(kg*K), one_of: [1850, 1900, 2000]}
  rise: {label: Rise in the oil's temperature, symbol: \Delta t, unit: delta_degC, one_of: [8, 10, 12]}
  rho:  {label: Density of the oil, unit: kg/m^3, one_of: [850, 860, 870]}

figures:
  - kind: journal
    with:
      diameter: d
      length: l
      load: W
      speed: N

require:
  # Keeps the heat left for the oil well clear of both zero and the whole.
  - 0.1 <= Q_d / Q_g <= 0.5

steps:
  V:
    ask: Rubbing speed
    unit: m/s
    formula: pi * d * N / 60000
  Q_g:
    ask: Heat generated
    unit: W
    formula: 1000 * mu * W * V
  Q_d:
    ask: Heat shed by the housing
    unit: W
    formula: C * l * d / 10^6 * (t_o - t_a) / 2
    mistakes:
      - formula: C * l * d / 10^6 * (t_o - t_a)
        says: The housing's surface is cooler than the oil film.
  flow:
    ask: Mass flow of cooling oil
    symbol: \dot m
    unit: kg/s
    formula: (Q_g - Q_d) / (S * rise)
    points: 2
    mistakes:
      - formula: Q_g / (S * rise)
        says: Here the oil removes only the heat that the housing does not shed.
  q:
    ask: Volume flow that the pump must deliver
    unit: L/min
    formula: 60000 * flow / rho

examples:
  - given:
      {d: 120, l: 160, W: 20, N: 1800, mu: 0.006, t_o: 70, t_a: 24, C: 1000, S: 1900, rise: 10,
       rho: 860}
    expect: {V: 11.30973355, Q_g: 1357.168026, Q_d: 441.6, flow: 0.04818779086, q: 3.361938897}

format: 1
id: other-shapes/journal-bearing
title: Heat balance of a journal bearing
statement: |
  A journal of {{ d }} turns at {{ N }} under {{ W }}, in a bearing {{ l }} long with a radial
  clearance of {{ c }}. The oil's viscosity is {{ mu }}. Take the friction from Petroff's equation.
  The housing sheds {{ h }} of projected bearing area to air at {{ t_a }}. How hot does it run?
given:
  d:   {label: Journal diameter, unit: mm, range: [50, 100], by: 5}
  l:   {label: Bearing length, unit: mm, range: [60, 120], by: 10}
  c:   {label: Radial clearance, unit: mm, range: [0.04, 0.08], by: 0.005}
  N:   {label: Speed, unit: rpm, one_of: [500, 700, 950, 1450]}
  W:   {label: Load, unit: kN, range: [3, 12], by: 0.5}
  mu:  {label: Viscosity, unit: Pa*s, range: [0.012, 0.03], by: 0.002}
  h:   {label: Heat transfer coefficient, unit: W/(m^2*K), range: [400, 800], by: 50}
  t_a: {label: Air temperature, unit: degC, range: [15, 35], by: 1}
require:
  - 8 <= rise <= 60
steps:
  p: {ask: Bearing pressure, unit: MPa, formula: 1000 * W / (l * d)}
  n: {label: Speed, unit: rev/s, formula: N / 60}
  S: {ask: Sommerfeld number, formula: (d / (2 * c))^2 * mu * n / (10^6 * p), empirical: true}
  f: {ask: Coefficient of friction, formula: 2 * pi^2 * S * 2 * c / d}
  v: {ask: Rubbing speed, unit: m/s, formula: pi * d * n / 1000}
  Q: {ask: Heat made, unit: W, formula: 1000 * f * W * v}
  rise: {label: Rise above the air, unit: delta_degC, formula: 10^6 * Q / (h * l * d)}
  t_b: {ask: Temperature of the housing, unit: degC, formula: t_a + rise}

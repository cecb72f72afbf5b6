format: 1
id: journal-bearings/sommerfeld-number
title: Setting the clearance of a gearbox bearing
difficulty: medium
tags: [sommerfeld number, clearance, film thickness]
statement: |
  The output shaft of a marine gearbox turns at {{ N }}. One of its bearings is {{ l }} long and
  carries {{ W }} on a journal {{ d }} in diameter. The drawing shows a diametral clearance $c$ of
  {{ c }}, and the oil in the film has a viscosity of {{ Z }}.

  Designers often quote the Sommerfeld number in mixed units, as $S = (ZN/p)(d/c)^2$ with $Z$ in
  Pa·s, $N$ in rpm and the bearing pressure $p$ in MPa. They aim for $S = 14.3 \times 10^6$. Design
  charts use the same group in dimensionless form, with the speed in rev/s and $p$ in pascals.

  At the design value of $S$, take the least thickness of the film as a quarter of the diametral
  clearance.

given:
  d: {label: Journal diameter, unit: mm, range: [100, 140], by: 10}
  l: {label: Bearing length, unit: mm, range: [120, 170], by: 10}
  c: {label: Diametral clearance on the drawing, unit: mm, range: [0.1, 0.16], by: 0.01}
  W: {label: Load, unit: kN, range: [20, 36], by: 1}
  N: {label: Speed, unit: rpm, range: [500, 900], by: 50}
  Z: {label: Viscosity, unit: Pa*s, range: [0.028, 0.048], by: 0.004}

figures:
  - kind: journal
    with:
      diameter: d
      length: l
      load: W
      speed: N
      clearance: c

require:
  - 0.0007 <= c_new / d <= 0.0016
  - abs(c_new / c - 1) >= 0.06

steps:
  p:
    ask: Bearing pressure
    unit: MPa
    formula: 1000 * W / (l * d)
  B:
    label: Bearing characteristic number
    symbol: (ZN/p)
    formula: Z * N / p
    empirical: true
  ratio:
    label: Ratio of diameter to clearance
    symbol: (d/c)
    formula: d / c
  S:
    ask: Sommerfeld number of the bearing as drawn, in the mixed units
    formula: B * ratio^2
    tolerance: 2%
  S_0:
    ask: Dimensionless Sommerfeld number of the bearing as drawn
    formula: S / (60 * 10^6)
    tolerance: 2%
  c_new:
    ask: Diametral clearance that would give the design value of $S$
    unit: mm
    formula: c * sqrt(S / (14.3 * 10^6))
    points: 2
  h_0:
    ask: Least thickness of the film with that clearance
    unit: µm
    formula: 1000 * c_new / 4

examples:
  - given: {d: 120, l: 150, c: 0.15, W: 27, N: 600, Z: 0.04}
    expect: {p: 1.5, S: 10240000, S_0: 0.1706666667, c_new: 0.1269326125, h_0: 31.73315312}

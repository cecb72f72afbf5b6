format: 1
id: other-shapes/open-belt
title: Width of an open flat belt
statement: |
  An open belt takes {{ P }} from a pulley of {{ d_1 }} at {{ N }} to one of {{ d_2 }}, on centres
  {{ C }} apart. The coefficient of friction is {{ mu }}, and the belt may carry {{ f }} of its
  width. Neglect centrifugal tension. Choose any width no more than a quarter
  above the least that would do.
given:
  P:   {label: Power, unit: kW, range: [5, 22], by: 0.5}
  N:   {label: Speed of the small pulley, unit: rpm, one_of: [720, 960, 1440]}
  d_1: {label: Diameter of the small pulley, unit: mm, one_of: [180, 200, 224, 250, 280]}
  d_2: {label: Diameter of the large pulley, unit: mm, one_of: [500, 560, 630, 710, 800]}
  C:   {label: Centre distance, unit: mm, range: [1200, 2600], by: 100}
  mu:  {label: Coefficient of friction, one_of: [0.25, 0.28, 0.32, 0.35]}
  f:   {label: Allowable tension for each unit of width, unit: N/mm, range: [10, 16], by: 1}
steps:
  v: {ask: Belt speed, unit: m/s, formula: pi * d_1 * N / 60000}
  alpha:
    ask: Angle between each span and the line of centres
    unit: deg
    formula: asin((d_2 - d_1) / (2 * C))
  theta: {ask: Angle of wrap on the small pulley, unit: rad, formula: radians(180 - 2 * alpha)}
  k: {ask: Ratio of the tensions, formula: exp(mu * theta)}
  F: {ask: Effective pull, unit: N, formula: 1000 * P / v}
  F_1: {ask: Tension on the tight side, unit: N, formula: F * k / (k - 1)}
  F_2: {ask: Tension on the slack side, unit: N, formula: F_1 - F}
  b_min: {ask: Least width, unit: mm, formula: F_1 / f}
  b:
    ask: The width that you choose
    unit: mm
    formula: 1.1 * b_min
    accept: b_min <= b <= 1.25 * b_min
  f_0: {ask: "Initial tension for each unit of your width", unit: N/mm, formula: (F_1 + F_2) / (2 * b)}

format: 1
id: other-shapes/coupling-shaft
title: A shaft and key from standard sizes
statement: |
  A pump takes {{ P }} at {{ N }} for {{ t }} a day. The service factor is 1.1 below 6 hours a day,
  1.3 below 12, 1.5 below 18, and 1.8 above that. The shaft's shear stress may reach {{ tau }}.
  Take the smallest bar that will do.

  The key is 8 mm wide on a shaft below 31 mm, 10 mm below 39 mm, 14 mm below 51 mm, and 18 mm on a
  larger one. It is of the same steel.
given:
  P:   {label: Power, unit: kW, range: [7.5, 55], by: 2.5}
  N:   {label: Speed, unit: rpm, one_of: [360, 480, 720, 960]}
  t:   {label: Daily running time, unit: h, one_of: [3, 4, 8, 10, 14, 16, 20, 24]}
  tau: {label: Allowable shear stress, unit: MPa, one_of: [35, 40, 45, 55]}
  D:   {label: Bars in stock, unit: mm, value: [20, 25, 28, 32, 36, 40, 45, 50, 56, 63, 71, 80]}
steps:
  K: {ask: Service factor, formula: 1.1 if t < 6 else 1.3 if t < 12 else 1.5 if t < 18 else 1.8}
  M: {ask: Design torque, unit: N*m, formula: K * 60000 * P / (2 * pi * N)}
  d_min: {ask: Least diameter, unit: mm, formula: (16000 * M / (pi * tau))^(1/3)}
  d: {ask: Diameter of the bar, unit: mm, formula: "next_up(d_min, D)", tolerance: exact}
  w:
    ask: Width of the key
    unit: mm
    formula: 8 if d < 31 else 10 if d < 39 else 14 if d < 51 else 18
    tolerance: exact
    empirical: true
  l: {ask: Least length of the key in shear, unit: mm, formula: 2000 * M / (d * w * tau)}

format: 1
id: other-shapes/bevel-cones
title: Cones of a straight bevel pair
statement: |
  Straight bevel gears of module {{ m }}, with {{ T_P }} and {{ T_G }} teeth, join shafts that meet
  at {{ Sigma }}. Each addendum is one module. Find the cones, and the pinion's blank.
given:
  m:     {label: Module at the large end, unit: mm, one_of: [3, 4, 5, 6, 8]}
  T_P:   {label: Teeth on the pinion, range: [17, 28], by: 1}
  T_G:   {label: Teeth on the gear, range: [36, 64], by: 1}
  Sigma: {label: Shaft angle, unit: deg, one_of: [60, 70, 75, 80, 100]}
steps:
  delta_P:
    ask: Pitch angle of the pinion
    unit: deg
    formula: atan(sin(Sigma) / (T_G / T_P + cos(Sigma)))
  delta_G: {ask: Pitch angle of the gear, unit: deg, formula: Sigma - delta_P}
  D_P: {label: Pitch diameter of the pinion, unit: mm, formula: m * T_P}
  L: {ask: Cone distance, unit: mm, formula: D_P / (2 * sin(delta_P))}
  theta: {ask: Addendum angle, unit: deg, formula: atan(m / L)}
  D_o: {ask: Outside diameter of the pinion, unit: mm, formula: D_P + 2 * m * cos(delta_P)}
  Z_G: {ask: Formative number of teeth on the gear, formula: T_G / cos(delta_G)}

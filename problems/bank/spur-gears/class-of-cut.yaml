format: 1
id: spur-gears/class-of-cut
title: How accurately to cut a fan's gears
difficulty: medium
tags: [tooth error, deformation factor, dynamic load]
statement: |
  A mine fan takes {{ P }} through a steel spur pinion and a {{ gear }} gear. The pinion has
  {{ T_P }} teeth and turns at {{ N_P }}. The teeth are {{ system }}, of module {{ m }}, on a face
  {{ b }} wide.

  Interpolate in *Allowable tooth error by velocity*. Then pick the least accurate class in *Tooth
  error by module and class of cut* that keeps within that error.

  For the error of that class, interpolate in *Deformation factors* and find Buckingham's dynamic
  load. With loads in newtons, $b$ in millimetres, $v$ in m/s and no service factor,

  $$W_D = W_T + \frac{21 v (b C + W_T)}{21 v + \sqrt{b C + W_T}}$$

given:
  P:      {label: Power, unit: kW, range: [15, 40], by: 2.5}
  N_P:    {label: Pinion speed, unit: rpm, one_of: [480, 580, 720, 960, 1440]}
  T_P:    {label: Teeth on the pinion, range: [20, 34], by: 1}
  system: {label: Tooth system, one_of: [20° full depth, 20° stub]}
  gear:   {label: Material of the gear, symbol: '\text{gear}', one_of: [cast iron, steel]}
  m:      {label: Module, unit: mm, one_of: [5, 6, 7, 8]}
  k:      {label: Face width in modules, one_of: [10, 11, 12]}
  b:      {label: Face width, unit: mm, formula: k * m}

require:
  - 3 <= v <= 16

steps:
  v:
    ask: Pitch line velocity
    unit: m/s
    formula: pi * m * T_P * N_P / 60000
  e_max:
    ask: Largest tooth error allowed
    unit: mm
    formula: interpolate(allowable_tooth_errors.e, v == v)
  cut:
    ask: Least accurate class of cut that will do
    options: [first class commercial, carefully cut, precision]
    formula: lookup(tooth_errors.cut, m == m, e <= e_max)
  e:
    ask: Tooth error of that class
    unit: mm
    formula: lookup(tooth_errors.e, m == m, cut == cut)
    tolerance: exact
  C:
    ask: Deformation factor
    unit: N/mm
    formula: interpolate(deformation_factors.C, system == system, pinion == 'steel', gear == gear, e == e)
  W_T:
    ask: Tangential load
    unit: N
    formula: 1000 * P / v
  W_D:
    ask: Dynamic load
    unit: N
    formula: W_T + 21 * v * (b * C + W_T) / (21 * v + sqrt(b * C + W_T))
    empirical: true
    points: 2
    mistakes:
      - formula: 21 * v * (b * C + W_T) / (21 * v + sqrt(b * C + W_T))
        says: That is only the added load. The teeth carry the tangential load as well.

examples:
  - given:
      {P: 30, N_P: 960, T_P: 25, system: 20° full depth, gear: cast iron, m: 6, k: 10}
    expect:
      {v: 7.539822369, e_max: 0.04734071053, cut: carefully cut, e: 0.032, C: 252.8,
       W_T: 3978.873577, W_D: 14196.45939}

format: 1
id: spur-gears/materials-for-a-pair
title: Materials for the gears of a dough mixer
difficulty: medium
tags: [lewis equation, materials, weaker member]
statement: |
  The gears of a dough mixer pass {{ P }}. The pinion has {{ T_P }} teeth and turns at {{ N_P }};
  the gear has {{ T_G }}. The teeth are {{ system }}, of module {{ m }}, on a face {{ b }} wide.

  Find the allowable static stress that each wheel needs by the Lewis equation. Use *Lewis form
  factors*, a service factor of 1, and $C_v = 3/(3 + v)$ with $v$ in m/s.

  The foundry offers three cast irons and two cast steels, whose prices rise with their strength.
  From *Allowable static stresses for gear teeth*, pick the cheapest that will do for each wheel.

given:
  system: {label: Tooth system, one_of: [20° full depth, 20° stub]}
  P:      {label: Power, unit: kW, range: [7, 22], by: 0.5}
  N_P:    {label: Pinion speed, unit: rpm, one_of: [240, 300, 360, 480]}
  T_P:    {label: Teeth on the pinion, range: [18, 23], by: 1}
  T_G:    {label: Teeth on the gear, range: [60, 96], by: 4}
  m:      {label: Module, unit: mm, one_of: [5, 5.5, 6]}
  k:      {label: Face width in modules, one_of: [10, 12]}
  b:      {label: Face width, unit: mm, formula: k * m}

require:
  - 50 <= sigma_P <= 190

steps:
  v:
    ask: Pitch line velocity
    unit: m/s
    formula: pi * m * T_P * N_P / 60000
  C_v:
    ask: Velocity factor
    formula: 3 / (3 + v)
    empirical: true
  W_T:
    ask: Tangential load
    unit: N
    formula: 1000 * P / v
  A: {label: Constant term of the form factor, formula: "lookup(lewis_form_factors.A, system == system)", tolerance: exact}
  B: {label: Coefficient in the form factor, formula: "lookup(lewis_form_factors.B, system == system)", tolerance: exact}
  y_P:
    ask: Form factor of the pinion
    formula: A - B / T_P
  y_G:
    ask: Form factor of the gear
    formula: A - B / T_G
  sigma_P:
    ask: Least allowable static stress for the pinion
    unit: MPa
    formula: W_T / (C_v * b * pi * m * y_P)
    points: 2
    mistakes:
      - formula: W_T / (b * pi * m * y_P)
        says: That is the working stress. The static stress must be higher, to allow for the velocity factor.
  sigma_G:
    ask: Least allowable static stress for the gear
    unit: MPa
    formula: W_T / (C_v * b * pi * m * y_G)
  pinion:
    ask: Cheapest material for the pinion
    symbol: \text{pinion}
    options:
      [ordinary cast iron, medium grade cast iron, highest grade cast iron, untreated cast steel,
       heat treated cast steel]
    formula: >-
      lookup(allowable_stresses.material, material in ['ordinary cast iron', 'medium grade cast iron',
      'highest grade cast iron', 'untreated cast steel', 'heat treated cast steel'], sigma_o >= sigma_P)
  gear:
    ask: Cheapest material for the gear
    symbol: \text{gear}
    options:
      [ordinary cast iron, medium grade cast iron, highest grade cast iron, untreated cast steel,
       heat treated cast steel]
    formula: >-
      lookup(allowable_stresses.material, material in ['ordinary cast iron', 'medium grade cast iron',
      'highest grade cast iron', 'untreated cast steel', 'heat treated cast steel'], sigma_o >= sigma_G)
  S_P:
    label: Strength factor of the pinion
    unit: MPa
    formula: y_P * lookup(allowable_stresses.sigma_o, material == pinion)
  S_G:
    label: Strength factor of the gear
    unit: MPa
    formula: y_G * lookup(allowable_stresses.sigma_o, material == gear)
  weaker:
    ask: Made of your materials, which member is the weaker in bending?
    options: [pinion, gear]
    formula: "'pinion' if S_P <= S_G else 'gear'"

examples:
  - given:
      {system: 20° full depth, P: 14, N_P: 300, T_P: 20, T_G: 80, m: 6, k: 10}
    expect:
      {v: 1.884955592, C_v: 0.6141304549, W_T: 7427.230678, y_P: 0.1084, y_G: 0.1426,
       sigma_P: 98.64716808, sigma_G: 74.98845035, pinion: highest grade cast iron,
       gear: highest grade cast iron, weaker: pinion}

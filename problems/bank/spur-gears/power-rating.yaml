format: 1
id: spur-gears/power-rating
title: Power that an existing spur pair can carry
difficulty: medium
tags: [lewis equation, power rating, weaker member]
statement: |
  A workshop wants to reuse a spur pair from a scrapped press to drive a mixer. The teeth are
  20° full depth, of module {{ m }}, on a face {{ b }} wide. The pinion has {{ T_P }} teeth and
  would turn at {{ N_P }}, driving the gear through a reduction of {{ G }} to 1. The allowable
  static stress is {{ sigma_P }} in the pinion and {{ sigma_G }} in the gear.

  Rate the pair by the Lewis equation, with a service factor of 1. Take the form factor of a wheel
  with $T$ teeth as $y = 0.154 - 0.912/T$, and the velocity factor as $C_v = 3/(3 + v)$ with $v$
  in m/s.

given:
  m:       {label: Module, unit: mm, one_of: [4, 5, 6, 8, 10]}
  k:       {label: Face width in modules, one_of: [10, 11, 12]}
  b:       {label: Face width, unit: mm, formula: k * m}
  T_P:     {label: Teeth on the pinion, range: [18, 28], by: 1}
  G:       {label: Reduction, one_of: [2, 3, 4, 5]}
  N_P:     {label: Pinion speed, unit: rpm, one_of: [300, 360, 480, 600, 720, 960]}
  sigma_P: {label: Allowable static stress of the pinion, unit: MPa, one_of: [84, 105, 126, 140, 196]}
  sigma_G: {label: Allowable static stress of the gear, unit: MPa, one_of: [56, 70, 84, 105, 140]}

require:
  - v <= 12.5

steps:
  D_P:
    ask: Pitch diameter of the pinion
    unit: mm
    formula: m * T_P
    mistakes:
      - formula: m * T_P * G
        says: That is the diameter of the gear. Use the pinion's teeth.
  v:
    ask: Pitch line velocity
    unit: m/s
    formula: pi * D_P * N_P / 60000
    mistakes:
      - formula: pi * D_P * N_P / 1000
        says: That is in metres per minute. The speed is in rpm, so divide by 60.
      - formula: 2 * pi * D_P * N_P / 60000
        says: You have used the diameter as a radius. One turn moves the pitch line by $\pi D$.
      - formula: pi * D_P * N_P / 120000
        says: You have used the radius as a diameter. One turn moves the pitch line by $\pi D$.
      - formula: D_P * N_P / 60000
        says: A factor of $\pi$ is missing. One turn moves the pitch line by a circumference.
  C_v:
    ask: Velocity factor
    formula: 3 / (3 + v)
    empirical: true
    mistakes:
      - formula: (3 + v) / 3
        says: The fraction is upside down. This factor lowers the allowable stress.
  y_P:
    ask: Form factor of the pinion
    formula: 0.154 - 0.912 / T_P
  T_G:
    label: Teeth on the gear
    formula: G * T_P
    tolerance: exact
  y_G:
    ask: Form factor of the gear
    formula: 0.154 - 0.912 / T_G
    mistakes:
      - formula: y_P
        says: That is the pinion's form factor. The gear has more teeth.
  weaker:
    ask: Which member is the weaker in bending?
    options: [pinion, gear]
    formula: "'pinion' if sigma_P * y_P <= sigma_G * y_G else 'gear'"
    mistakes:
      - formula: "'gear' if sigma_P * y_P <= sigma_G * y_G else 'pinion'"
        says: The weaker member has the smaller product of allowable stress and form factor.
  S:
    ask: Strength factor $\sigma y$ of the weaker member
    unit: MPa
    formula: sigma_P * y_P if weaker == 'pinion' else sigma_G * y_G
    mistakes:
      - formula: sigma_G * y_G if weaker == 'pinion' else sigma_P * y_P
        says: That belongs to the other member. The weaker one sets the rating.
  W_T:
    ask: Largest tangential tooth load
    unit: N
    formula: S * C_v * b * pi * m
    points: 2
    mistakes:
      - formula: S * C_v * b * m
        says: With this form factor, the Lewis equation takes the circular pitch $\pi m$, not the module.
      - formula: S * b * pi * m
        says: The velocity factor is missing. The stress given is the static one.
  P:
    ask: Power that the pair can carry
    unit: kW
    formula: W_T * v / 1000

examples:
  - given: {m: 8, b: 90, T_P: 16, G: 4, N_P: 600, sigma_P: 84, sigma_G: 105}
    expect:
      {D_P: 128, v: 4.021238597, C_v: 0.4272750397, y_P: 0.097, y_G: 0.13975, weaker: pinion,
       S: 8.148, W_T: 7874.825023, P: 31.66655032}

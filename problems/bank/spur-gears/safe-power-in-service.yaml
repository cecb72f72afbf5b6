format: 1
id: spur-gears/safe-power-in-service
title: Safe power of a conveyor's gears in service
difficulty: medium
tags: [lewis equation, service factor, velocity factor, bending stress]
statement: |
  A conveyor is driven through {{ housing }} spur gears with {{ cut }} teeth, 20° full depth. The
  module is {{ m }} and the face is {{ b }} wide. The pinion has {{ T_P }} teeth and turns at
  {{ N_P }}; the gear has {{ T_G }}. The allowable static stress is {{ sigma_P }} in the pinion and
  {{ sigma_G }} in the gear. The drive runs {{ service }} under a {{ load }} load.

  Rate the pair by the Lewis equation. Use *Lewis form factors*, *Velocity factors for spur gears*
  and *Service factors for gears*, with their notes. The pair is safe while the design load
  $C_S P/v$ is no more than the Lewis load of the weaker member.

  Then find the bending stress $W/(b \pi m y)$ in each member when the tangential load $W$ equals
  that Lewis load.

given:
  m:       {label: Module, unit: mm, one_of: [4, 5, 6, 8]}
  k:       {label: Face width in modules, one_of: [10, 11, 12]}
  b:       {label: Face width, unit: mm, formula: k * m}
  T_P:     {label: Teeth on the pinion, range: [18, 26], by: 1}
  T_G:     {label: Teeth on the gear, range: [54, 96], by: 3}
  N_P:     {label: Pinion speed, unit: rpm, one_of: [240, 300, 400, 480, 600, 720]}
  sigma_P: {label: Allowable static stress of the pinion, unit: MPa, one_of: [126, 140, 196, 210]}
  sigma_G: {label: Allowable static stress of the gear, unit: MPa, one_of: [70, 105, 140, 196]}
  cut:     {label: Teeth, one_of: [ordinary cut, carefully cut, very accurately cut and ground]}
  housing: {label: Housing and lubrication, one_of: ["enclosed, well lubricated", "open, greased"]}
  load:    {label: Load, one_of: [steady, light shock, medium shock, heavy shock]}
  service: {label: Running time, one_of: [3 hours a day, 8 to 10 hours a day, 24 hours a day]}

require:
  - sigma_G <= sigma_P

steps:
  v:
    ask: Pitch line velocity
    unit: m/s
    formula: pi * m * T_P * N_P / 60000
  c:
    label: Constant of the velocity factor
    unit: m/s
    formula: lookup(velocity_factors.c, cut == cut)
    tolerance: exact
  C_v:
    ask: Velocity factor
    formula: c / (c + v)
  y_P:
    ask: Form factor of the pinion
    formula: 0.154 - 0.912 / T_P
  y_G:
    ask: Form factor of the gear
    formula: 0.154 - 0.912 / T_G
  weaker:
    ask: Which member is the weaker in bending?
    options: [pinion, gear]
    formula: "'pinion' if sigma_P * y_P <= sigma_G * y_G else 'gear'"
  S:
    label: Strength factor of the weaker member
    unit: MPa
    formula: sigma_P * y_P if weaker == 'pinion' else sigma_G * y_G
  W:
    ask: Lewis load of the weaker member
    unit: N
    formula: S * C_v * b * pi * m
    points: 2
  C_0:
    label: Service factor for enclosed gears
    formula: lookup(gear_service_factors.C_S, load == load, service == service)
    tolerance: exact
  C_S:
    ask: Service factor for this drive
    formula: C_0 / 0.65 if housing == 'open, greased' else C_0
  P:
    ask: Power that the pair can safely transmit
    unit: kW
    formula: W * v / (1000 * C_S)
    mistakes:
      - formula: W * v * C_S / 1000
        says: The service factor multiplies the load on the teeth, so it divides the power that they can carry.
  s_P:
    ask: Bending stress in the pinion's teeth
    symbol: \sigma_{bP}
    unit: MPa
    formula: W / (b * pi * m * y_P)
  s_G:
    ask: Bending stress in the gear's teeth
    symbol: \sigma_{bG}
    unit: MPa
    formula: W / (b * pi * m * y_G)

examples:
  - given:
      {m: 4, k: 15, T_P: 20, T_G: 80, N_P: 400, sigma_P: 200, sigma_G: 160, cut: ordinary cut,
       housing: "enclosed, well lubricated", load: steady, service: 3 hours a day}
    expect:
      {v: 1.675516082, C_v: 0.6416403981, y_P: 0.1084, y_G: 0.1426, weaker: pinion, W: 10488.46883,
       C_S: 0.8, P: 21.96699775, s_P: 128.3280796, s_G: 97.5509385}
  - given:
      {m: 4, k: 15, T_P: 20, T_G: 80, N_P: 400, sigma_P: 200, sigma_G: 160, cut: ordinary cut,
       housing: "enclosed, well lubricated", load: steady, service: 24 hours a day}
    expect: {C_S: 1.25, P: 14.05887856}

format: 1
id: spur-gears/module-for-given-centres
title: New gears for shafts that cannot move
difficulty: hard
tags: [lewis equation, module, centre distance, service factor]
statement: |
  Two shafts of a clay mill are exactly {{ a }} apart. New enclosed spur gears are to pass {{ P }}
  between them, with a reduction of exactly {{ G }} to 1 from a pinion at {{ N_P }}. The mill runs
  {{ service }} under a {{ load }} load.

  Both wheels are of one cast iron, with an allowable static stress of {{ sigma_o }}. The teeth are
  {{ system }}, and the face is to be {{ k }} modules wide.

  Size the teeth by the Lewis equation for the design load $C_S P/v$. Use *Service factors for
  gears*, *Lewis form factors*, and $C_v = 3/(3 + v)$ with $v$ in m/s. While you solve for the least
  module, let the number of teeth be fractional.

  Then choose any module from *Standard modules* that is strong enough, is no more than 70 % above
  the least, and gives both wheels a whole number of teeth.

given:
  a:       {label: Centre distance, unit: mm, range: [480, 660], by: 60}
  G:       {label: Reduction, one_of: [2, 3, 4]}
  P:       {label: Power, unit: kW, range: [12, 32], by: 0.5}
  N_P:     {label: Pinion speed, unit: rpm, one_of: [200, 240, 300, 360, 450]}
  system:  {label: Tooth system, one_of: [20° full depth, 20° stub]}
  sigma_o: {label: Allowable static stress, unit: MPa, one_of: [56, 70, 105]}
  k:       {label: Face width in modules, one_of: [10, 11, 12]}
  load:    {label: Load, one_of: [steady, light shock, medium shock]}
  service: {label: Running time, one_of: [8 to 10 hours a day, 24 hours a day]}

figures:
  - kind: gear-train
    with: {diameters: [100, 100 * G], centres: a, speeds: N_P, names: [Pinion, Gear]}

require:
  # A pinion of 31 teeth is strong enough, so every sound module leaves it at least 18.
  - W_T <= sigma_o * C_v * k * pi * (D_P / 31)^2 * (A - B / 31)
  - D_P / 80 <= m_min <= 10

steps:
  D_P:
    ask: Pitch diameter of the pinion
    unit: mm
    formula: 2 * a / (G + 1)
    tolerance: exact
  D_G:
    ask: Pitch diameter of the gear
    unit: mm
    formula: G * D_P
  v:
    ask: Pitch line velocity
    unit: m/s
    formula: pi * D_P * N_P / 60000
  C_v:
    ask: Velocity factor
    formula: 3 / (3 + v)
    empirical: true
  C_S:
    ask: Service factor
    formula: lookup(gear_service_factors.C_S, load == load, service == service)
    tolerance: exact
  W_T:
    ask: Design tangential load
    unit: N
    formula: 1000 * C_S * P / v
  A: {label: Constant term of the form factor, formula: "lookup(lewis_form_factors.A, system == system)", tolerance: exact}
  B: {label: Coefficient in the form factor, formula: "lookup(lewis_form_factors.B, system == system)", tolerance: exact}
  m_min:
    ask: Least module at which the teeth carry the load
    unit: mm
    solve: W_T == sigma_o * C_v * k * pi * m_min^2 * (A - B * m_min / D_P)
    between: [0.1, D_P / 9]
    points: 3
    mistakes:
      - formula: sqrt(W_T / (sigma_o * C_v * k * pi * A))
        says: The form factor depends on the number of teeth, and so on the module. Keep its second term.
  m:
    ask: The module that you choose
    unit: mm
    accept: m in gear_modules.m and m_min <= m <= 1.7 * m_min and D_P / m == round(D_P / m)
    tolerance: exact
  T_P:
    ask: Teeth on the pinion, with your module
    formula: D_P / m
    tolerance: exact
  T_G:
    ask: Teeth on the gear
    formula: G * T_P
    tolerance: exact
  b:
    ask: Face width
    unit: mm
    formula: k * m

examples:
  - given:
      {a: 600, G: 2, P: 22.5, N_P: 200, system: 20° stub, sigma_o: 60, k: 10, load: steady,
       service: 8 to 10 hours a day}
    expect:
      {D_P: 400, D_G: 800, v: 4.188790205, C_v: 0.4173163932, C_S: 1, W_T: 5371.479329,
       m_min: 6.506062214, m: 8, T_P: 50, T_G: 100, b: 80}

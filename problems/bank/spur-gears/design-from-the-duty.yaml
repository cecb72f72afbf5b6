format: 1
id: spur-gears/design-from-the-duty
title: Designing and checking a blower drive
difficulty: hard
tags: [design, service factor, lewis equation, dynamic load, wear]
statement: |
  An enclosed pair of steel spur gears is to pass {{ P }} to a blower, from a pinion at {{ N_P }}.
  The reduction is {{ G }} to 1, on centres of exactly {{ a }}. The duty is {{ load }} loading for
  {{ service }}. The teeth are 20° stub, on a face {{ k }} modules wide. Their flanks are harder than
  their cores.

  **Size the teeth** by the Lewis equation for the weaker member, with a factor from *Service factors
  for gears*. Take $C_v = 3/(3 + v)$ with $v$ in m/s, and $y = 0.175 - 0.841/T$ with $T = D/m$. Choose
  any module in *Standard modules* that is strong enough, gives both gears whole numbers of teeth, and
  is no more than 60 % above the least.

  **Then check your pair**, without changing it. Take the tooth error $e$ from the nearest row of
  *Allowable tooth error by velocity*. In newtons and millimetres, with $v$ in m/s:

  - the deformation factor is $C = 0.115 \, e E / 2$;
  - the dynamic load is $W_D = W + \dfrac{21 v (b C + W)}{21 v + \sqrt{b C + W}}$, where $W$ is the
    tangential load with no service factor;
  - the static tooth load $\sigma_e b \pi m y$ of each gear must be at least {{ n_S }} times $W_D$;
  - the wear load $D_P b Q K$ must be at least $W_D$, where $Q = 2 T_G / (T_G + T_P)$ and
    $K = 2 \sigma_{es}^2 \sin\phi / (1.4 E)$.

# These centres give pinions whose whole-tooth modules are never more than 60 % apart.
given:
  P:        {label: Power, unit: kW, range: [15, 60], by: 1}
  N_P:      {label: Pinion speed, unit: rpm, one_of: [580, 720, 960, 1200]}
  G:        {label: Reduction, one_of: [3, 4, 5]}
  a:        {label: Centre distance, unit: mm, one_of: [360, 420, 480, 540]}
  load:     {label: Load, one_of: [steady, light shock, medium shock]}
  service:  {label: Running time, one_of: [8 to 10 hours a day, 24 hours a day]}
  k:        {label: Face width in modules, one_of: [10, 11, 12]}
  sigma_P:  {label: Allowable static stress of the pinion, unit: MPa, one_of: [196, 210, 245]}
  sigma_G:  {label: Allowable static stress of the wheel, unit: MPa, one_of: [140, 196]}
  sigma_e:  {label: Flexural endurance limit of both, unit: MPa, one_of: [252, 350]}
  sigma_es: {label: Surface endurance limit of both, unit: MPa, one_of: [616, 721, 770, 826, 910]}
  E:        {label: Young's modulus of both, unit: MPa, value: 200000}
  n_S:      {label: Margin against breakage, formula: "1.25 if load == 'steady' else 1.5"}

require:
  - v <= 12.5
  # Even the coarsest sound module leaves a pinion of 14 teeth or more.
  - D_P >= 14 * 1.6 * m_min
  - D_P <= 52 * m_min

steps:
  D_P:
    ask: Pitch diameter of the pinion
    unit: mm
    formula: 2 * a / (G + 1)
    tolerance: exact
  D_G:
    ask: Pitch diameter of the wheel
    unit: mm
    formula: G * D_P
  v:
    ask: Pitch line velocity
    unit: m/s
    formula: pi * D_P * N_P / 60000
  C_S:
    ask: Service factor
    formula: lookup(gear_service_factors.C_S, load == load, service == service)
    tolerance: exact
  W:
    label: Tangential load with no service factor
    unit: N
    formula: 1000 * P / v
  W_T:
    ask: Design tangential load, with the service factor
    unit: N
    formula: C_S * W
  C_v:
    label: Velocity factor
    formula: 3 / (3 + v)
    empirical: true
  m_min:
    ask: Least module at which both members are strong enough
    unit: mm
    solve: >-
      W_T == C_v * k * pi * m_min^2
      * min(sigma_P * (0.175 - 0.841 * m_min / D_P), sigma_G * (0.175 - 0.841 * m_min / D_G))
    between: [0.1, D_P / 8]
    points: 3
  m:
    ask: The module that you choose
    unit: mm
    accept: m in gear_modules.m and m_min <= m <= 1.6 * m_min and D_P / m == round(D_P / m)
    tolerance: exact
  b:
    ask: Face width, with your module
    unit: mm
    formula: k * m
  T_P:
    ask: Teeth on the pinion
    formula: D_P / m
    tolerance: exact
  T_G:
    label: Teeth on the wheel
    formula: G * T_P
    tolerance: exact
  e:
    ask: Tooth error in action
    unit: mm
    formula: nearest(allowable_tooth_errors.e, v == v)
    tolerance: exact
  C:
    ask: Deformation factor
    unit: N/mm
    formula: 0.115 * e * E / 2
  W_D:
    ask: Dynamic load
    unit: N
    formula: W + 21 * v * (b * C + W) / (21 * v + sqrt(b * C + W))
    empirical: true
    points: 2
  y_P:
    label: Form factor of the pinion, which is the lower
    formula: 0.175 - 0.841 / T_P
  W_S:
    ask: The lower of the two static tooth loads
    unit: N
    formula: sigma_e * b * pi * m * y_P
  Q:
    label: Ratio factor
    formula: 2 * T_G / (T_G + T_P)
  K:
    ask: Load stress factor $K$
    unit: MPa
    formula: 2 * sigma_es^2 * sin(20) / (1.4 * E)
  W_w:
    ask: Limiting wear load
    unit: N
    formula: D_P * b * Q * K
  verdict:
    ask: Which of the two checks does your pair pass?
    options: [both, static only, wear only, neither]
    formula: >-
      ('both' if W_w >= W_D else 'static only') if W_S >= n_S * W_D
      else ('wear only' if W_w >= W_D else 'neither')

examples:
  - given:
      {P: 15, N_P: 1200, G: 4, a: 400, load: light shock, service: 8 to 10 hours a day, k: 10,
       sigma_P: 210, sigma_G: 140, sigma_e: 350, sigma_es: 700}
    expect:
      {D_P: 160, D_G: 640, v: 10.05309649, C_S: 1.25, W_T: 1865.096989, C_v: 0.2298305235,
       m_min: 3.287889494, m: 4, b: 40, T_P: 40, T_G: 160, e: 0.0375, C: 431.25, W_D: 12861.45675,
       K: 1.197070502, W_w: 12258.00194, verdict: static only}

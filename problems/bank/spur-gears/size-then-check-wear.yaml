format: 1
id: spur-gears/size-then-check-wear
title: Strength and wear of an elevator's gears
difficulty: hard
tags: [lewis equation, module, dynamic load, wear]
statement: |
  A bucket elevator takes {{ P }} through an external spur pair with a reduction of {{ G }} to 1.
  The steel pinion has {{ T_P }} teeth and turns at {{ N_P }}; the gear is of cast iron. The teeth
  are {{ cut }}, 20° full depth, and the face is to be {{ k }} modules wide.

  Size the teeth by the Lewis equation, with a service factor of 1, $y = 0.154 - 0.912/T$ and the
  factor from *Velocity factors for spur gears*. Choose any module from *Standard modules* that is
  strong enough, and no more than 40 % above the least that would do.

  Then check your pair for wear at its worst. Let the tooth error $e$ be the largest that
  *Allowable tooth error by velocity* permits, interpolating between rows. In newtons, millimetres
  and MPa, with $v$ in m/s,

  $$C = \frac{0.111 e}{1/E_P + 1/E_G} \qquad W_D = W_T + \frac{21 v (b C + W_T)}{21 v + \sqrt{b C + W_T}}$$

  $$K = \frac{\sigma_{es}^2 \sin\phi}{1.4} \left( \frac{1}{E_P} + \frac{1}{E_G} \right) \qquad W_w = D_P b Q K$$

  where $Q$ is the ratio factor. The pair passes if $W_w$ is at least $W_D$.

given:
  P:        {label: Power, unit: kW, range: [10, 30], by: 1}
  N_P:      {label: Pinion speed, unit: rpm, one_of: [300, 360, 420, 480]}
  T_P:      {label: Teeth on the pinion, range: [18, 24], by: 1}
  G:        {label: Reduction, one_of: [2, 3, 4]}
  k:        {label: Face width in modules, one_of: [10, 11, 12]}
  cut:      {label: Teeth, one_of: [ordinary cut, carefully cut]}
  sigma_P:  {label: Allowable static stress of the pinion, unit: MPa, one_of: [105, 120, 140]}
  sigma_G:  {label: Allowable static stress of the gear, unit: MPa, one_of: [60, 70, 90, 105]}
  sigma_es: {label: Surface endurance limit of the pair, unit: MPa, range: [520, 660], by: 20}
  E_P:      {label: Young's modulus of the pinion, unit: MPa, one_of: [200000, 210000]}
  E_G:      {label: Young's modulus of the gear, unit: MPa, one_of: [100000, 110000]}

steps:
  T_G:
    label: Teeth on the gear
    formula: G * T_P
    tolerance: exact
  S_P:
    ask: Strength factor $\sigma y$ of the pinion
    unit: MPa
    formula: sigma_P * (0.154 - 0.912 / T_P)
  S_G:
    ask: Strength factor $\sigma y$ of the gear
    unit: MPa
    formula: sigma_G * (0.154 - 0.912 / T_G)
  S:
    label: Strength factor of the weaker member
    unit: MPa
    formula: min(S_P, S_G)
  c:
    label: Constant of the velocity factor
    unit: m/s
    formula: lookup(velocity_factors.c, cut == cut)
    tolerance: exact
  u:
    label: Pitch line velocity for each millimetre of module
    unit: m/(s*mm)
    formula: pi * T_P * N_P / 60000
  m_min:
    ask: Least module at which the teeth carry the load
    unit: mm
    solve: 1000 * P / (u * m_min) == S * (c / (c + u * m_min)) * k * pi * m_min^2
    between: [0.1, 100]
    points: 3
    mistakes:
      - formula: (1000 * P / (u * S * k * pi))^(1/3)
        says: The velocity factor is missing. It depends on the module too, so solve by trial.
  m:
    ask: The module that you choose
    unit: mm
    formula: lookup(gear_modules.m, choice == 'first', m >= m_min)
    accept: m in gear_modules.m and m_min <= m <= 1.4 * m_min
    tolerance: exact
  b:
    ask: Face width, with your module
    unit: mm
    formula: k * m
  D_P:
    ask: Pitch diameter of the pinion
    unit: mm
    formula: m * T_P
  D_G:
    ask: Pitch diameter of the gear
    unit: mm
    formula: m * T_G
  v:
    ask: Pitch line velocity
    unit: m/s
    formula: pi * D_P * N_P / 60000
  W_T:
    ask: Tangential load
    unit: N
    formula: 1000 * P / v
  e:
    ask: Largest tooth error allowed
    unit: mm
    formula: interpolate(allowable_tooth_errors.e, v == v)
  C:
    ask: Deformation factor
    unit: N/mm
    formula: 0.111 * e / (1 / E_P + 1 / E_G)
  W_D:
    ask: Dynamic load
    unit: N
    formula: W_T + 21 * v * (b * C + W_T) / (21 * v + sqrt(b * C + W_T))
    empirical: true
    points: 2
  Q:
    label: Ratio factor
    formula: 2 * G / (G + 1)
  K:
    ask: Load stress factor
    unit: MPa
    formula: sigma_es^2 * sin(20) / 1.4 * (1 / E_P + 1 / E_G)
  W_w:
    ask: Limiting wear load
    unit: N
    formula: D_P * b * Q * K
    mistakes:
      - formula: D_G * b * Q * K
        says: The wear load takes the pinion's diameter, not the gear's.
  verdict:
    ask: Does your pair pass the check for wear?
    options: [passes, fails]
    formula: "'passes' if W_w >= W_D else 'fails'"

examples:
  - given:
      {P: 12, N_P: 300, T_P: 16, G: 3, k: 14, cut: carefully cut, sigma_P: 105, sigma_G: 60,
       sigma_es: 600, E_P: 200000, E_G: 100000}
    expect:
      {S_P: 10.185, S_G: 8.1, u: 0.2513274123, m_min: 5.603739787, m: 6, b: 84, D_P: 96, D_G: 288,
       W_T: 7957.747155, W_D: 15068.60864, Q: 1.5, K: 1.319220553, W_w: 15957.29181, verdict: passes}
  - given:
      {P: 20, N_P: 300, T_P: 15, G: 3, k: 14, cut: ordinary cut, sigma_P: 120, sigma_G: 100,
       sigma_es: 600, E_P: 200000, E_G: 100000}
    expect:
      {S_P: 11.184, S_G: 13.37333333, u: 0.235619449, m_min: 6.373869323, m: 8, b: 112, D_P: 120,
       D_G: 360}
  - given:
      {P: 30, N_P: 250, T_P: 20, G: 4, k: 12.5, cut: ordinary cut, sigma_P: 100, sigma_G: 55,
       sigma_es: 600, E_P: 200000, E_G: 100000}
    expect:
      {S_P: 10.84, S_G: 7.843, u: 0.2617993878, m_min: 8.679533126, m: 10, b: 125, D_P: 200, D_G: 800}

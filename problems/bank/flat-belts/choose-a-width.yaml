format: 1
id: flat-belts/choose-a-width
title: Choosing a leather belt for a compressor
difficulty: hard
tags: [design, belt width, centrifugal tension]
statement: |
  A motor drives a compressor through a {{ grade }} {{ ply }} belt of {{ material }}. The design power
  is {{ P }}. The motor's pulley is the smaller: it is {{ d }} in diameter and turns at {{ N }}, with an
  angle of contact of {{ theta }}. Both pulleys are of dry cast iron. The stress in the belt,
  centrifugal stress included, may reach {{ sigma }}.

  Use the tables “Thicknesses of leather belting”, “Friction between belt and pulley” and “Densities
  of belt materials”. The belt is about to slip at the design power. Neglect its thickness in finding
  its speed, and neglect bending. Choose any width in “Standard widths of flat belts” that is enough,
  and no more than 25 % above the least that would do.

given:
  P:        {label: Design power, unit: kW, range: [5.5, 15], by: 0.5}
  d:        {label: Diameter of the smaller pulley, unit: mm, one_of: [280, 315, 355, 400]}
  N:        {label: Speed of the smaller pulley, unit: rpm, one_of: [720, 960]}
  theta:    {label: Angle of contact, unit: deg, range: [150, 175], by: 5}
  material: {label: Belt, one_of: [oak-tanned leather, chrome-tanned leather]}
  grade:    {label: Grade, one_of: [light, medium, heavy]}
  ply:      {label: Plies, one_of: [single, double]}
  sigma:    {label: Allowable stress, unit: MPa, range: [1.8, 2.5], by: 0.1}

require:
  - d >= 35 * t
  # Every width within the 25 % is then made in this number of plies.
  - 60 <= b_min <= lookup(leather_belts.b_max, plies == ply, grade == grade) / 1.25

steps:
  t:
    ask: Thickness of the belt
    unit: mm
    formula: lookup(leather_belts.t, plies == ply, grade == grade)
    tolerance: exact
  v:
    ask: Speed of the belt
    unit: m/s
    formula: pi * d * N / 60000
  mu:
    label: Coefficient of friction
    formula: lookup(belt_friction.mu, belt == material, pulley == 'dry iron')
  theta_r:
    label: Angle of contact in radians
    unit: rad
    formula: radians(theta)
  R:
    ask: Ratio of the driving tensions, tight side to slack side
    formula: exp(mu * theta_r)
  T_1:
    ask: Tight-side tension, without the centrifugal tension
    unit: N
    formula: 1000 * P / v * R / (R - 1)
    points: 2
    mistakes:
      - formula: 1000 * P / v
        says: That is the difference between the tight-side and slack-side tensions.
  rho:
    label: Density
    unit: kg/m^3
    formula: lookup(belt_densities.rho, material == 'leather')
  sigma_c:
    ask: Centrifugal stress
    unit: MPa
    formula: rho * v^2 / 10^6
  b_min:
    ask: Least width that would do
    unit: mm
    formula: T_1 / (t * (sigma - sigma_c))
    points: 2
    mistakes:
      - formula: T_1 / (t * sigma)
        says: Centrifugal stress uses up part of the allowable stress.
  b:
    ask: The width that you choose
    unit: mm
    formula: next_up(b_min, flat_belt_widths.b)
    accept: b in flat_belt_widths.b and b_min <= b <= 1.25 * b_min
    tolerance: exact
  sigma_max:
    ask: Greatest stress in your belt at the design power
    unit: MPa
    formula: T_1 / (b * t) + sigma_c

examples:
  - given:
      {P: 15, d: 355, N: 960, theta: 160, material: oak-tanned leather, grade: medium, ply: double,
       sigma: 2}
    expect:
      {t: 8, v: 17.84424627, R: 2.009993927, T_1: 1672.896349, sigma_c: 0.318417125,
       b_min: 124.3542895, b: 127, sigma_max: 1.96496865}

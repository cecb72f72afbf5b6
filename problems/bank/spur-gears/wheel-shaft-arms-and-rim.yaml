format: 1
id: spur-gears/wheel-shaft-arms-and-rim
title: Shaft, hub, arms and rim of a cast wheel
difficulty: hard
tags: [construction, arms, shafts, hubs]
statement: |
  A clay mill's wheel is made of {{ material }}. It has {{ T_G }} teeth of module {{ m }}, a face of
  {{ b }} and a pressure angle of {{ phi }}. It turns at {{ N_G }}, and is designed for {{ P }},
  which includes all allowances for service.

  **Shaft and hub.** The wheel overhangs its bearing by {{ x }}, centre to centre. The tangential load
  acts vertically downwards. The wheel weighs $0.00118 \, T b m^2$ newtons, with $b$ and $m$ in
  millimetres. Size the solid shaft for the design load by the maximum shear stress theory, at
  {{ tau }}. Choose any bar in stock that is strong enough, and no more than 25 % above the least
  diameter. Take the hub's diameter from *Hubs of gears*.

  **Arms and rim.** Use the fewest arms $n$ that *Number of arms on a gear* allows. They share equally
  the stalling load $W_T/C_v$, where $C_v = 3/(3 + v)$ with $v$ in m/s. Each is a cantilever as long
  as the pitch radius, stressed to {{ sigma_b }} at the hub. Every section is an ellipse, whose major
  axis lies in the plane of the wheel and is twice the minor axis. From hub to rim, the major axis
  shrinks by a sixteenth of the pitch radius. The rim is $m \sqrt{T/n}$ thick. Do not round these to
  stock sizes.

given:
  P:        {label: Design power, unit: kW, range: [15, 50], by: 1}
  N_G:      {label: Speed of the wheel, unit: rpm, one_of: [120, 150, 180, 240, 300]}
  T_G:      {label: Teeth on the wheel, range: [56, 96], by: 2}
  m:        {label: Module, unit: mm, one_of: [6, 7, 8]}
  k:        {label: Face width in modules, one_of: [10, 11, 12]}
  b:        {label: Face width, unit: mm, formula: k * m}
  phi:      {label: Pressure angle, unit: deg, value: 20}
  x:        {label: Overhang, unit: mm, range: [100, 160], by: 10}
  tau:      {label: Allowable shear stress of the shaft, unit: MPa, one_of: [40, 45, 50]}
  material: {label: Wheel, one_of: [steel, cast iron]}
  sigma_b:  {label: Allowable bending stress of the arms, unit: MPa, formula: "56 if material == 'steel' else 42"}
  bars:     {label: Bars in stock, unit: mm, value: [35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 90, 100, 110]}

figures:
  - kind: shaft
    caption: The shaft, seen in the plane of the resultant $W$ of the tooth load and the weight. The span between the bearings is not to scale.
    with:
      parts: [bearing, bearing, gear]
      spans: [2 * x, x]
      loads: [0, 0, 1]
      names: ["", "", Wheel]
      symbols: ["", "", W]

require:
  # The teeth are neither idle nor overloaded for this material.
  - 18 <= W_st / (b * m) <= (62 if material == 'steel' else 45)

steps:
  D_G:
    label: Pitch diameter of the wheel
    unit: mm
    formula: m * T_G
    tolerance: exact
  v:
    ask: Pitch line velocity
    unit: m/s
    formula: pi * D_G * N_G / 60000
  W_T:
    ask: Design tangential load
    unit: N
    formula: 1000 * P / v
  W_N:
    label: Normal load between the teeth
    unit: N
    formula: W_T / cos(phi)
  W_G:
    ask: Weight of the wheel
    unit: N
    formula: 0.00118 * T_G * b * m^2
    empirical: true
  W:
    ask: Resultant of the normal tooth load and the weight
    unit: N
    formula: sqrt(W_N^2 + W_G^2 + 2 * W_N * W_G * cos(phi))
  M:
    label: Bending moment in the shaft
    unit: N*m
    formula: W * x / 1000
  M_t:
    label: Torque on the shaft
    unit: N*m
    formula: W_T * D_G / 2000
  M_e:
    ask: Equivalent torque on the shaft
    unit: N*m
    formula: sqrt(M^2 + M_t^2)
  d_min:
    ask: Least diameter of the shaft
    unit: mm
    formula: (16000 * M_e / (pi * tau))^(1/3)
  d:
    ask: Diameter of the bar that you choose
    unit: mm
    formula: next_up(d_min, bars)
    accept: d in bars and d_min <= d <= 1.25 * d_min
    tolerance: exact
  d_h:
    ask: Outside diameter of the hub
    unit: mm
    formula: d * lookup(gear_hubs.ratio, material == material)
  n:
    ask: Number of arms
    formula: lookup(gear_arms.n, D_min < D_G)
    tolerance: exact
  C_v:
    label: Velocity factor
    formula: 3 / (3 + v)
    empirical: true
  W_st:
    ask: Stalling load
    unit: N
    formula: W_T / C_v
  M_a:
    ask: Bending moment on one arm at the hub
    unit: N*m
    formula: W_st * D_G / (2000 * n)
  a_1:
    ask: Major axis of an arm at the hub
    unit: mm
    formula: (64000 * M_a / (pi * sigma_b))^(1/3)
    points: 2
    mistakes:
      - formula: (32000 * M_a / (pi * sigma_b))^(1/3)
        says: That would suit a round arm. The minor axis is only half the major axis.
  b_1:
    ask: Minor axis of an arm at the hub
    unit: mm
    formula: a_1 / 2
  a_2:
    ask: Major axis of an arm at the rim
    unit: mm
    formula: a_1 - D_G / 32
  b_2:
    ask: Minor axis of an arm at the rim
    unit: mm
    formula: a_2 / 2
  t_R:
    ask: Thickness of the rim
    unit: mm
    formula: m * sqrt(T_G / n)

examples:
  - given:
      {P: 18.75, N_G: 500, T_G: 75, m: 6, k: 6, phi: 14.5, x: 100, tau: 40, material: steel,
       sigma_b: 42}
    expect:
      {v: 11.78097245, W_T: 1591.549431, W_G: 114.696, W: 1755.189513, M: 175.5189513,
       M_t: 358.098622, M_e: 398.800107, d_min: 37.03012075, d: 40, d_h: 72, n: 4, W_st: 7841.549431,
       M_a: 441.0871555, a_1: 59.80925701, b_1: 29.90462851, a_2: 45.74675701, b_2: 22.87337851,
       t_R: 25.98076211}

format: 1
id: spur-gears/pinion-shaft-and-hub
title: Shaft and hub for an overhung pinion
difficulty: medium
tags: [shafts, hubs, forces, construction]
statement: |
  The pinion of a bucket elevator takes {{ P }} at {{ N_P }}, and {{ K_s }} times the running torque
  when it starts. It has {{ T_P }} teeth of module {{ m }}, a face of {{ b }} and a pressure angle of
  {{ phi }}. It overhangs the nearer bearing by {{ x }}, centre to centre, and the tangential load on
  it acts vertically downwards. Its weight in newtons is $0.00118 \, T b m^2$, with $b$ and $m$ in
  millimetres.

  Size the solid shaft for the starting torque, by the maximum shear stress theory. The allowable
  shear stress of {{ tau }} already allows for the keyway and for shock. Choose any bar in stock that
  is strong enough, and no more than 25 % above the least diameter.

  Take the hub's diameter from *Hubs of gears*, in the row for {{ material }}. Its length is 1.25
  shaft diameters or the face width, whichever is greater.

given:
  P:        {label: Power, unit: kW, range: [8, 30], by: 0.5}
  N_P:      {label: Pinion speed, unit: rpm, one_of: [580, 720, 960]}
  K_s:      {label: Starting torque over running torque, one_of: [1.25, 1.4, 1.5]}
  T_P:      {label: Teeth on the pinion, range: [24, 32], by: 1}
  m:        {label: Module, unit: mm, one_of: [5, 6, 7]}
  k:        {label: Face width in modules, one_of: [8, 9, 10]}
  b:        {label: Face width, unit: mm, formula: k * m}
  phi:      {label: Pressure angle, unit: deg, one_of: [20, 25]}
  x:        {label: Overhang, unit: mm, range: [80, 130], by: 10}
  tau:      {label: Allowable shear stress of the shaft, unit: MPa, one_of: [35, 40, 45, 50]}
  material: {label: Pinion, one_of: [steel, cast iron]}
  bars:     {label: Bars in stock, unit: mm, value: [25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75]}

figures:
  - kind: shaft
    caption: The shaft, seen in the plane of the resultant $W$ of the tooth load and the weight. The span between the bearings is not to scale.
    with:
      parts: [bearing, bearing, gear]
      spans: [2 * x, x]
      loads: [0, 0, 1]
      names: ["", "", Pinion]
      symbols: ["", "", W]

require:
  # The largest sound hub fits inside the root circle.
  - 2 * 1.25 * d_min <= (T_P - 4) * m
  # Teeth of this material can carry the load.
  - W_T / (b * m) <= (20 if material == 'steel' else 11)

steps:
  M_t:
    ask: Torque on the shaft at starting
    unit: N*m
    formula: 60000 * K_s * P / (2 * pi * N_P)
  W_T:
    ask: Tangential load at starting
    unit: N
    formula: 2000 * M_t / (m * T_P)
  W_N:
    ask: Normal load between the teeth
    unit: N
    formula: W_T / cos(phi)
  W_P:
    ask: Weight of the pinion
    unit: N
    formula: 0.00118 * T_P * b * m^2
    empirical: true
  W:
    ask: Resultant of the normal load and the weight
    unit: N
    formula: sqrt(W_N^2 + W_P^2 + 2 * W_N * W_P * cos(phi))
  M:
    ask: Greatest bending moment in the shaft
    unit: N*m
    formula: W * x / 1000
  M_e:
    ask: Equivalent torque
    unit: N*m
    formula: sqrt(M^2 + M_t^2)
    mistakes:
      - formula: M + M_t
        says: Bending and torsion do not simply add. They combine as the sides of a right triangle.
  d_min:
    ask: Least diameter of the shaft
    unit: mm
    formula: (16000 * M_e / (pi * tau))^(1/3)
    points: 2
    mistakes:
      - formula: (32000 * M_e / (pi * tau))^(1/3)
        says: That uses the section modulus for bending. An equivalent torque needs the polar one.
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
  l_h:
    ask: Length of the hub
    unit: mm
    formula: max(1.25 * d, b)

examples:
  - given:
      {P: 15, N_P: 1500, K_s: 1.25, T_P: 25, m: 6, k: 6, phi: 14.5, x: 100, tau: 40, material: steel}
    expect:
      {M_t: 119.3662073, W_T: 1591.549431, W_N: 1643.911904, W_P: 38.232, W: 1680.953381,
       M: 168.0953381, M_e: 206.1657929, d_min: 29.7195509, d: 30, d_h: 54, l_h: 37.5}

format: 1
id: spur-gears/idler-shaft-load
title: Load on the pin of an idler gear
difficulty: medium
tags: [tooth forces, idler, bearing load]
statement: |
  In a printing press, a spur pinion with {{ T_P }} teeth drives a gear of {{ T_G }} teeth through
  an idler. The module is {{ m }} and the pressure angle is {{ phi }}. The
  pinion delivers {{ P }} at {{ N_P }}.

  Seen from the front, the pinion lies directly to the left of the idler, and the driven gear
  directly above the idler. The pinion turns {{ sense }}.

  The idler runs freely on a fixed pin. Neglect friction and weight, take the forces at the pitch
  points, and give each as a magnitude.

given:
  P:     {label: Power, unit: kW, range: [3, 11], by: 0.5}
  N_P:   {label: Pinion speed, unit: rpm, one_of: [580, 720, 960, 1440]}
  sense: {label: Rotation of the pinion, one_of: [clockwise, anticlockwise]}
  m:     {label: Module, unit: mm, one_of: [4, 5]}
  phi:   {label: Pressure angle, unit: deg, one_of: [20, 25]}
  T_P:   {label: Teeth on the pinion, range: [18, 24], by: 1}
  T_G:   {label: Teeth on the driven gear, range: [48, 72], by: 4}

figures:
  - kind: gear-train
    with:
      teeth: [T_P, 32, T_G]
      angle: 90
      speeds: N_P
      turning: sense
      names: [Pinion, Idler, Driven gear]

steps:
  D_P:
    label: Pitch diameter of the pinion
    unit: mm
    formula: m * T_P
    tolerance: exact
  v:
    ask: Pitch line velocity
    unit: m/s
    formula: pi * D_P * N_P / 60000
  W_T:
    ask: Tangential load at each mesh
    unit: N
    formula: 1000 * P / v
  W_R:
    ask: Radial load at each mesh
    unit: N
    formula: W_T * tan(phi)
  F_x:
    ask: Horizontal force of the idler on its pin
    unit: N
    formula: W_T + W_R if sense == 'clockwise' else W_T - W_R
    points: 2
    mistakes:
      - formula: W_T - W_R if sense == 'clockwise' else W_T + W_R
        says: Check the directions. The pinion pushes the idler along its motion, and the driven gear resists it.
  F_y:
    ask: Vertical force of the idler on its pin
    unit: N
    formula: W_T + W_R if sense == 'clockwise' else W_T - W_R
  F:
    ask: Resultant force of the idler on its pin
    unit: N
    formula: sqrt(F_x^2 + F_y^2)
    mistakes:
      - formula: F_x + F_y
        says: The horizontal and vertical forces are at right angles, so add them as vectors.
  M_G:
    ask: Torque on the driven gear
    unit: N*m
    formula: W_T * m * T_G / 2000

examples:
  - given:
      {P: 7.5, N_P: 960, sense: clockwise, m: 5, phi: 20, T_P: 20, T_G: 60}
    expect:
      {v: 5.026548246, W_T: 1492.077591, W_R: 543.0718305, F_x: 2035.149422, F_y: 2035.149422,
       F: 2878.135914, M_G: 223.8116387}
  - given:
      {P: 7.5, N_P: 960, sense: anticlockwise, m: 5, phi: 20, T_P: 20, T_G: 60}
    expect:
      {v: 5.026548246, W_T: 1492.077591, W_R: 543.0718305, F_x: 949.005761, F_y: 949.005761,
       F: 1342.096818, M_G: 223.8116387}

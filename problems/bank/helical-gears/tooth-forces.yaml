format: 1
id: helical-gears/tooth-forces
title: Thrust from the pinion of an extruder drive
difficulty: easy
tags: [tooth forces, axial thrust, helix angle]
statement: |
  A single helical pinion passes {{ P }} to the gearbox of a plastics extruder at {{ N }}. It has
  {{ T }} teeth of normal module {{ m_N }} and normal pressure angle {{ phi_N }}. The helix angle,
  measured from the axis, is {{ alpha }}.

  The bearings have yet to be chosen. Find the size of each force on the pinion. Take the whole load to
  act at the pitch point, and neglect friction.

given:
  P:     {label: Power, unit: kW, range: [10, 45], by: 1}
  N:     {label: Pinion speed, unit: rpm, one_of: [720, 960, 1440]}
  T:     {label: Teeth on the pinion, range: [19, 31], by: 1}
  m_N:   {label: Normal module, unit: mm, one_of: [3, 4, 5]}
  phi_N: {label: Normal pressure angle, unit: deg, value: 20}
  alpha: {label: Helix angle, unit: deg, range: [23, 32], by: 1}

figures:
  - kind: tooth-forces
    with:
      pressure_angle: phi_N
      helix_angle: alpha
      symbols: [W_T, W_R, W_A, W_N]

steps:
  omega:
    label: Angular velocity of the pinion
    unit: rad/s
    formula: 2 * pi * N / 60
  M_t:
    ask: Torque on the pinion
    unit: N*m
    formula: 1000 * P / omega
  m:
    label: Transverse module
    unit: mm
    formula: m_N / cos(alpha)
  D:
    ask: Pitch diameter of the pinion
    unit: mm
    formula: m * T
    mistakes:
      - formula: m_N * T
        says: The pitch circle lies in the plane of rotation, so it takes the transverse module.
  W_T:
    ask: Tangential force
    unit: N
    formula: 2000 * M_t / D
  tan_alpha:
    label: Tangent of the helix angle
    symbol: '\tan\alpha'
    formula: tan(alpha)
  W_A:
    ask: Axial thrust
    unit: N
    formula: W_T * tan_alpha
  W_R:
    ask: Radial force
    unit: N
    formula: W_T * tan(phi_N) / cos(alpha)
    mistakes:
      - formula: W_T * tan(phi_N)
        says: That would be right with the pressure angle in the plane of rotation. The one given is the normal one.
  W_N:
    ask: Whole force, normal to the flank
    unit: N
    formula: sqrt(W_T^2 + W_A^2 + W_R^2)
    mistakes:
      - formula: W_T / cos(phi_N)
        says: That is the force on a spur tooth. This one is tilted by the helix angle as well.

examples:
  - given: {P: 30, N: 960, T: 24, m_N: 4, alpha: 25}
    expect:
      {M_t: 298.4155183, D: 105.9242802, W_T: 5634.506417, W_A: 2627.413492, W_R: 2262.799294,
       W_N: 6615.982532}

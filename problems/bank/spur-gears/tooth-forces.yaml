format: 1
id: spur-gears/tooth-forces
title: Forces between the teeth of a mill drive
difficulty: easy
tags: [tooth forces, torque, face width]
statement: |
  A motor delivers {{ P }} at {{ N_P }} to the pinion of a ball mill. The spur pinion has
  {{ T_P }} teeth of module {{ m }}, with a pressure angle of {{ phi }}. The lubricant allows a
  normal load of {{ w }} of face width.

  Find the forces at the pitch point and the face width that they call for. Neglect friction,
  use no service factor, and let one pair of teeth carry the whole load.

given:
  P:   {label: Power, unit: kW, range: [90, 160], by: 5}
  N_P: {label: Pinion speed, unit: rpm, one_of: [580, 720, 960]}
  T_P: {label: Teeth on the pinion, range: [19, 27], by: 1}
  m:   {label: Module, unit: mm, one_of: [8, 9]}
  phi: {label: Pressure angle, unit: deg, one_of: [20, 22.5, 25]}
  w:   {label: Allowable normal load per unit of face, unit: N/mm, range: [140, 190], by: 5}

figures:
  - kind: tooth-forces
    with: {pressure_angle: phi, symbols: [W_T, W_R, "", W_N]}

require:
  - 8 * m <= b <= 16 * m

steps:
  M_t:
    ask: Torque on the pinion
    unit: N*m
    formula: 60000 * P / (2 * pi * N_P)
    mistakes:
      - formula: 1000 * P / N_P
        says: Torque is power over angular velocity in rad/s. Convert the rpm first.
      - formula: 1000 * P / (2 * pi * N_P)
        says: The speed is per minute and a watt is per second. A factor of 60 is missing.
      - formula: 60000 * P / N_P
        says: One revolution is $2\pi$ radians, and that factor is missing.
  D_P:
    ask: Pitch diameter of the pinion
    unit: mm
    formula: m * T_P
  W_T:
    ask: Tangential load
    unit: N
    formula: 2000 * M_t / D_P
    mistakes:
      - formula: 1000 * M_t / D_P
        says: The load acts at the pitch radius, and you have divided by the diameter.
  W_R:
    ask: Radial load that pushes the shafts apart
    unit: N
    formula: W_T * tan(phi)
    mistakes:
      - formula: W_T * sin(phi)
        says: The sine would need the normal load. Starting from the tangential load, take the tangent.
      - formula: W_T * tan(degrees(phi))
        says: Your calculator seems to be set to radians. The pressure angle is in degrees.
  W_N:
    ask: Normal load along the line of action
    unit: N
    formula: W_T / cos(phi)
    mistakes:
      - formula: W_T * cos(phi)
        says: The normal load is the resultant, so it is larger than its tangential part.
  b:
    ask: Least face width
    unit: mm
    formula: W_N / w
    mistakes:
      - formula: W_T / w
        says: The limit is on the normal load, not the tangential load.

examples:
  - given: {P: 500, N_P: 1800, T_P: 15, m: 8, phi: 22.5, w: 175}
    expect:
      {M_t: 2652.582385, D_P: 120, W_T: 44209.70641, W_R: 18312.25999, W_N: 47852.2414,
       b: 273.4413794}

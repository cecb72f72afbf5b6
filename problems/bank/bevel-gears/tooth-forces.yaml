format: 1
id: bevel-gears/tooth-forces
title: Forces on the bevel gears of a mixer
difficulty: medium
tags: [forces, mean radius, thrust]
statement: |
  A mixer's vertical shaft is driven from a horizontal one through straight bevel gears. The pinion
  has {{ z_1 }} teeth and takes {{ P }} at {{ N_1 }}. The gear has {{ z_2 }} teeth. The module at
  the large end is {{ m }}, the face is {{ b }} wide and the pressure angle is {{ phi }}.

  Take the whole tooth force as acting on the pitch cone at the middle of the face, and neglect
  friction. Give the size of each force, with no sign.

given:
  P:   {label: Power, unit: kW, range: [3, 12], by: 0.5}
  N_1: {label: Pinion speed, unit: rpm, one_of: [480, 600, 720, 960]}
  z_1: {label: Teeth on the pinion, range: [18, 26], by: 1}
  z_2: {label: Teeth on the gear, range: [45, 72], by: 1}
  m:   {label: Module, unit: mm, one_of: [4, 5, 6]}
  b:   {label: Face width, unit: mm, formula: 8 * m}
  phi: {label: Pressure angle, unit: deg, value: 20}

figures:
  - kind: bevel-cones
    with:
      teeth: [z_1, z_2]
      module: m
      face_width: b
      speeds: N_1
      symbols: [delta_1, delta_2, "", b]
      names: [Pinion, Gear]

steps:
  M_t:
    ask: Torque on the pinion
    unit: N*m
    formula: 60000 * P / (2 * pi * N_1)
  delta_1:
    ask: Pitch angle of the pinion
    unit: deg
    formula: atan(z_1 / z_2)
  r_m:
    ask: Pitch radius of the pinion at the middle of the face
    unit: mm
    formula: m * z_1 / 2 - b / 2 * sin(delta_1)
    points: 2
  F_t:
    ask: Tangential force
    unit: N
    formula: 1000 * M_t / r_m
    mistakes:
      - formula: 2000 * M_t / (m * z_1)
        says: That puts the force at the large end of the teeth, not at the middle of the face.
  F_a1:
    ask: Axial force on the pinion
    unit: N
    formula: F_t * tan(phi) * sin(delta_1)
    mistakes:
      - formula: F_t * tan(phi)
        says: That is the whole separating force, which is square to the pitch cone. Resolve it.
  F_a2:
    ask: Axial force on the gear
    unit: N
    formula: F_t * tan(phi) * cos(delta_1)
  F_r2:
    ask: Radial force on the gear, towards its own axis
    unit: N
    formula: F_a1

examples:
  - given: {P: 7.5, N_1: 720, z_1: 20, z_2: 48, m: 5}
    expect:
      {M_t: 99.47183943, delta_1: 22.61986495, r_m: 42.30769231, F_t: 2351.152568,
       F_a1: 329.1344427, F_a2: 789.9226626, F_r2: 329.1344427}

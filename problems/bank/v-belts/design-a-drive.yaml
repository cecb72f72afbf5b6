format: 1
id: v-belts/design-a-drive
title: Designing the V-belt drive of a stone crusher
difficulty: hard
tags: [design, belt section, belt length, number of belts]
statement: |
  Design the V-belts that carry {{ P }} to a small stone crusher, with a service factor of {{ K_s }}.
  The motor turns at {{ N }}. Its pulley has a pitch diameter of {{ d }}, and the crusher's has one
  of {{ D }}. The first layout puts the shafts {{ x_0 }} apart.

  1. From the table “V-belt sections”, choose any section whose range of power holds the design
     power, and which may run on the motor's pulley.
  2. From “Standard pitch lengths of V-belts”, choose any belt within 7 % of the length that the
     first layout needs. Move the motor to suit it.
  3. One belt can carry $P_b = v\,(X / v^{0.09} - Y / d_e - Z v^2)$ in kW, with $v$ in m/s and $d_e$ in
     mm. Use “Rating constants for V-belts”, and keep four figures in the bracket. The effective
     diameter $d_e$ is $k d$ or the limit in that table, whichever is less. Interpolate $k$ linearly
     in “Contact factors for V-belts”.
  4. Use as few belts as will carry the design power, and size the pulleys' face from “Grooves of
     V-belt pulleys”.

given:
  P:   {label: Power transmitted, unit: kW, one_of: [4, 5.5, 7.5, 9.3, 11, 15, 18.5, 22]}
  K_s: {label: Service factor, range: [1.2, 1.6], by: 0.1}
  N:   {label: Speed of the motor, unit: rpm, one_of: [960, 1440]}
  d:   {label: Pitch diameter of the smaller pulley, unit: mm, one_of: [160, 180, 224, 250]}
  D:   {label: Pitch diameter of the larger pulley, unit: mm, one_of: [560, 630, 710, 800]}
  x_0: {label: Centre distance of the first layout, unit: mm, range: [900, 1120], by: 20}

figures:
  - kind: belt-drive
    with:
      diameters: [d, D]
      centres: x_0
      speeds: N
      names: [Motor, Crusher]

require:
  - d >= 200 or P_d <= 15

steps:
  P_d:
    ask: Design power
    unit: kW
    formula: K_s * P
  size:
    ask: The section that you choose
    options: [A, B, C, D, E]
    accept: >-
      lookup(v_belt_sections.P_least, section == size) <= P_d
      and P_d <= lookup(v_belt_sections.P_greatest, section == size)
      and d >= lookup(v_belt_sections.d_min, section == size)
  L_0:
    ask: Pitch length that the first layout needs
    unit: mm
    formula: pi / 2 * (D + d) + 2 * x_0 + (D - d)^2 / (4 * x_0)
  L:
    ask: The standard pitch length that you choose
    unit: mm
    formula: nearest(v_belt_lengths.L, section == size, L == L_0)
    accept: L in list(v_belt_lengths.L, section == size) and 0.93 * L_0 <= L <= 1.07 * L_0
    tolerance: exact
  A:
    label: First term of the centre distance
    unit: mm
    formula: L / 4 - pi * (D + d) / 8
  x:
    ask: Centre distance with your belt
    unit: mm
    formula: A + sqrt(A^2 - (D - d)^2 / 8)
    points: 2
    mistakes:
      - formula: x_0
        says: That is the first layout. Your belt has another length, so the motor must move.
  theta:
    ask: Angle of contact on the smaller pulley, with your belt
    unit: deg
    formula: 180 - 2 * asin((D - d) / (2 * x))
  k:
    label: Contact factor
    formula: interpolate(v_belt_contact_factors.k, theta == theta)
  d_e:
    ask: Effective diameter
    unit: mm
    formula: min(k * d, lookup(v_belt_ratings.d_limit, section == size))
    points: 2
  v:
    ask: Speed of the belts
    unit: m/s
    formula: pi * d * N / 60000
  X:
    label: Strength constant
    formula: lookup(v_belt_ratings.X, section == size)
  Y:
    label: Bending constant
    formula: lookup(v_belt_ratings.Y, section == size)
  Z:
    label: Centrifugal constant
    formula: lookup(v_belt_ratings.Z, section == size)
  P_b:
    ask: Power that one belt can carry
    unit: kW
    formula: v * (X / v^0.09 - Y / d_e - Z * v^2)
    empirical: true
    tolerance: 2%
    points: 3
  n:
    ask: Number of belts
    formula: ceil(P_d / P_b)
    tolerance: exact
  e:
    label: Centre to centre of grooves
    unit: mm
    formula: lookup(v_belt_grooves.e, section == size)
  f:
    label: Edge to centre of the first groove
    unit: mm
    formula: lookup(v_belt_grooves.f, section == size)
  B:
    ask: Face width of the pulleys
    unit: mm
    formula: (n - 1) * e + 2 * f

examples:
  - given:
      {P: 18.5, K_s: 1.4, N: 1440, d: 250, D: 630, x_0: 1000}
    expect:
      {P_d: 25.9, size: C, L_0: 3418.400768, L: 3459, x: 1020.665069, theta: 158.5432601,
       d_e: 232.1193834, v: 18.84955592, P_b: 5.901913663, n: 5, B: 136}

format: 1
id: v-belts/length-and-centres
title: A stock belt for a cooling-tower fan
difficulty: medium
tags: [belt length, centre distance, standard sizes]
statement: |
  A cooling-tower fan is driven by V-belts of section {{ size }}, on pulleys with pitch diameters of
  {{ d }} and {{ D }}. The first layout puts the shafts {{ x_0 }} apart, but the motor can be moved.

  From the table “Standard pitch lengths of V-belts”, choose any belt whose pitch length is within
  7 % of the length that the first layout needs. Then find where the motor must go. The formulas are
  in the notes to that table.

given:
  size: {label: Section, one_of: [B, C]}
  d:    {label: Pitch diameter of the smaller pulley, unit: mm, one_of: [200, 224, 250, 280, 315]}
  D:    {label: Pitch diameter of the larger pulley, unit: mm, one_of: [500, 560, 630, 710, 800]}
  x_0:  {label: Centre distance of the first layout, unit: mm, range: [800, 1500], by: 5}

figures:
  - kind: belt-drive
    with:
      diameters: [d, D]
      centres: x_0
      names: [Motor, Fan]

steps:
  L_0:
    ask: Pitch length that the first layout needs
    unit: mm
    formula: pi / 2 * (D + d) + 2 * x_0 + (D - d)^2 / (4 * x_0)
    points: 2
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
    mistakes:
      - formula: 180 + 2 * asin((D - d) / (2 * x))
        says: That is the angle of contact on the larger pulley.

examples:
  - given:
      {size: C, d: 250, D: 630, x_0: 1000}
    expect:
      {L_0: 3418.400768, L: 3459, x: 1020.665069, theta: 158.5432601}

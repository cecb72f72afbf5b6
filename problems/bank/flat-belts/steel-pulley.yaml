format: 1
id: flat-belts/steel-pulley
title: A steel pulley for a line shaft
difficulty: medium
tags: [pulleys, standard sizes, spokes]
statement: |
  A line shaft is to turn at about {{ N_2 }}. It is driven by a flat belt {{ b }} wide, from a pulley
  {{ d }} in diameter that turns at {{ N_1 }}. Neglect slip and the belt's thickness.

  Specify a spoked steel pulley for the line shaft. Take the nearest size in the table “Standard
  pulley diameters”. Take the narrowest face in “Standard face widths of flat pulleys” that gives at
  least the margin in “Allowances on the face of a flat pulley”. The spokes and the hub follow the
  table “Spokes of steel pulleys” and its notes.

given:
  d:   {label: Diameter of the driving pulley, unit: mm, one_of: [355, 400, 450]}
  N_1: {label: Speed of the driving pulley, unit: rpm, one_of: [480, 580, 720]}
  N_2: {label: Speed wanted of the line shaft, unit: rpm, range: [200, 400], by: 5}
  b:   {label: Width of the belt, unit: mm, one_of: [91, 103, 115, 139, 151, 163, 187, 200, 275, 300, 325, 350]}

require:
  - 430 <= D_0 <= 1700

steps:
  D_0:
    ask: Diameter that would give exactly the speed wanted
    unit: mm
    formula: d * N_1 / N_2
  D:
    ask: Standard diameter of the pulley
    unit: mm
    formula: nearest(pulley_diameters.D, D == D_0)
    tolerance: exact
  N:
    ask: Speed of the line shaft with that pulley
    unit: rpm
    formula: N_1 * d / D
  a:
    ask: Allowance on the face
    unit: mm
    formula: lookup(pulley_face_allowances.allowance, b_greatest >= b)
    tolerance: exact
  B:
    ask: Standard face width
    unit: mm
    formula: next_up(b + a, pulley_widths.B)
    tolerance: exact
  n:
    ask: Number of spokes that the table lists for this pulley
    formula: lookup(pulley_spokes.n, D_greatest >= D)
    tolerance: exact
  d_s:
    ask: Diameter of each spoke
    unit: mm
    formula: lookup(pulley_spokes.d, D_greatest >= D)
    tolerance: exact
  rows:
    ask: How many rows of spokes are there?
    options: [one row, two rows]
    formula: "'one row' if B <= 300 else 'two rows'"
  l_min:
    label: Least length of hub for these spokes
    unit: mm
    formula: 100 if d_s == 19 else 138
  l:
    ask: Length of the hub
    unit: mm
    formula: max(B / 2, l_min)

examples:
  - given:
      {d: 315, N_1: 720, N_2: 260, b: 163}
    expect:
      {D_0: 872.3076923, D: 900, N: 252, a: 25, B: 200, n: 10, d_s: 22, rows: one row, l: 138}
  - given:
      {d: 280, N_1: 580, N_2: 250, b: 300}
    expect:
      {D_0: 649.6, D: 630, a: 38, B: 355, n: 8, d_s: 19, rows: two rows, l: 177.5}

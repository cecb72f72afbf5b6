format: 1
id: v-belts/grooved-pulley
title: Dimensions for turning a grooved pulley
difficulty: easy
tags: [pulleys, grooves, standard sizes]
statement: |
  A workshop is to make the driven pulley of a polishing machine, for {{ n }} V-belts of section
  {{ size }}. The motor's pulley has a pitch diameter of {{ d }} and turns at {{ N_1 }}. The machine
  should turn at about {{ N_2 }}. Neglect slip.

  For the pitch diameter, take the nearest size in the table “Standard pulley diameters”. Then use
  the table “Grooves of V-belt pulleys”, and give the turner each dimension to the nearest
  millimetre or better.

given:
  size: {label: Section, one_of: [A, B, C]}
  n:    {label: Number of belts, range: [2, 6], by: 1}
  d:    {label: Pitch diameter of the motor's pulley, unit: mm, one_of: [100, 112, 125, 140, 160, 180, 200, 224, 250]}
  N_1:  {label: Speed of the motor, unit: rpm, one_of: [950, 960, 1420, 1440]}
  N_2:  {label: Speed wanted of the machine, unit: rpm, range: [400, 700], by: 10}

require:
  - 1 <= d / lookup(v_belt_sections.d_min, section == size) <= 2

steps:
  D_0:
    ask: Pitch diameter that would give exactly the speed wanted
    unit: mm
    formula: d * N_1 / N_2
  D:
    ask: Standard pitch diameter
    unit: mm
    formula: nearest(pulley_diameters.D, D == D_0)
    tolerance: exact
  a:
    label: Height above the pitch line
    unit: mm
    formula: lookup(v_belt_grooves.a, section == size)
  c:
    label: Depth below the pitch line
    unit: mm
    formula: lookup(v_belt_grooves.c, section == size)
  D_o:
    ask: Outside diameter
    unit: mm
    formula: D + 2 * a
    tolerance: 0.6
    mistakes:
      - formula: D + a
        says: The rim stands above the pitch line at both ends of a diameter.
  D_r:
    ask: Diameter at the bottom of the grooves
    unit: mm
    formula: D - 2 * c
    tolerance: 0.6
    mistakes:
      - formula: D - 2 * (a + c)
        says: The whole depth is measured from the outside of the rim, not from the pitch line.
  e:
    label: Centre to centre of grooves
    unit: mm
    formula: lookup(v_belt_grooves.e, section == size)
  f:
    label: Edge to centre of the first groove
    unit: mm
    formula: lookup(v_belt_grooves.f, section == size)
  B:
    ask: Face width
    unit: mm
    formula: (n - 1) * e + 2 * f
    tolerance: 0.6
    mistakes:
      - formula: n * e + 2 * f
        says: There is one space fewer than there are grooves.

examples:
  - given:
      {size: B, n: 4, d: 160, N_1: 1440, N_2: 500}
    expect:
      {D_0: 460.8, D: 450, D_o: 458.4, D_r: 428.4, B: 82}

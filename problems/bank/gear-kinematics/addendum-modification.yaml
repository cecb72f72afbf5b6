format: 1
id: gear-kinematics/addendum-modification
title: A small pinion for a planer's rack
difficulty: hard
tags: [addendum modification, interference, rack, contact ratio]
statement: |
  The table of a planing machine carries a rack, driven by a pinion that turns at {{ N_P }}. There is
  room for only {{ T_P }} teeth on the pinion. The teeth are involute spur teeth of module {{ m }} and
  pressure angle {{ phi }}, so a standard rack would interfere.

  Cure this by shortening the rack's addendum and lengthening the pinion's by the same amount. The
  working depth stays at two modules, and the rack's pitch line still touches the pinion's pitch
  circle. Choose any of the listed addenda for the rack that avoids interference and is no more than
  1 mm below the greatest that would do.

given:
  T_P: {label: Teeth on the pinion, range: [12, 16], by: 1}
  m:   {label: Module, unit: mm, one_of: [5, 6, 7, 8, 9, 10]}
  phi: {label: Pressure angle, unit: deg, value: 20}
  N_P: {label: Pinion speed, unit: rpm, range: [20, 200], by: 1}
  S:
    label: Addenda to which the rack can be cut
    unit: mm
    value: [3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7, 7.5, 8, 8.5, 9, 9.5, 10]

figures:
  - kind: gear-mesh
    caption: A typical pinion and rack, not these. Contact begins at K, passes the pitch point P and ends at L.
    with:
      mesh: rack
      teeth: 20
      names: [Pinion, Rack]

steps:
  r_P:
    label: Pitch radius of the pinion
    unit: mm
    formula: m * T_P / 2
    tolerance: exact
  a_max:
    ask: Greatest addendum of the rack that is free of interference
    unit: mm
    formula: r_P * sin(phi)^2
    points: 2
    mistakes:
      - formula: r_P * sin(phi)
        says: That is the longest path of approach. The addendum is measured square to the pitch line.
  a_R:
    ask: The addendum that you choose for the rack
    unit: mm
    formula: floor(2 * a_max) / 2
    accept: a_R in S and a_max - 1 <= a_R <= a_max
    tolerance: exact
  h_k:
    label: Working depth
    unit: mm
    formula: 2 * m
    tolerance: exact
  a_P:
    ask: Addendum of the pinion, with your choice
    unit: mm
    formula: h_k - a_R
    tolerance: exact
  # Steps of their own, so that the marker allows for their rounding in the differences below.
  cos_phi:
    label: Cosine of the pressure angle
    symbol: '\cos\phi'
    formula: cos(phi)
  sin_phi:
    label: Sine of the pressure angle
    symbol: '\sin\phi'
    formula: sin(phi)
  r_b_P:
    ask: Base radius of the pinion
    unit: mm
    formula: r_P * cos_phi
    mistakes:
      - formula: 2 * r_P * cos_phi
        says: That is the diameter of the base circle.
  g_a:
    ask: Path of approach
    unit: mm
    formula: a_R / sin(phi)
  L_P:
    symbol: '\ell_P'
    ask: Distance along the line of action from the pinion's base circle to its tip circle
    unit: mm
    formula: sqrt((r_P + a_P)^2 - r_b_P^2)
  s_P:
    label: Distance along the line of action from the pinion's base circle to the pitch point
    unit: mm
    formula: r_P * sin_phi
  g_r:
    ask: Path of recess
    unit: mm
    formula: L_P - s_P
    points: 2
  g:
    ask: Path of contact
    unit: mm
    formula: g_a + g_r
  epsilon:
    ask: Contact ratio
    formula: g / (pi * m * cos(phi))
    mistakes:
      - formula: g / (pi * m)
        says: The path lies along the line of action, so it goes with the base pitch, not the circular pitch.
  v_s:
    ask: Sliding velocity at the end of contact
    unit: m/s
    formula: 2 * pi * N_P * g_r / 60000

examples:
  - given: {T_P: 15, m: 8, N_P: 60}
    expect:
      {r_P: 60, a_max: 7.018666706, h_k: 16, a_R: 7, a_P: 9, g: 39.72129432, epsilon: 1.681890492,
       v_s: 0.1209806189}

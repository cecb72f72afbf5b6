format: 1
id: gear-kinematics/greatest-addendum
title: Will the gears of a hand winch interfere?
difficulty: medium
tags: [interference, addendum, path of contact]
statement: |
  In a hand winch, a pinion of {{ T_P }} teeth is to drive an external gear of {{ T_G }} teeth at the
  standard centre distance. They are involute spur gears of module {{ m }} and pressure angle
  {{ phi }}, and the pinion is not undercut. The drawing gives the gear an addendum of {{ a_G }}.

  Contact must not begin before the point where the line of action touches the pinion's base circle.
  Find the greatest addendum that the gear may have, and so check the drawing.

given:
  T_P: {label: Teeth on the pinion, range: [10, 17], by: 1}
  T_G: {label: Teeth on the gear, range: [20, 38], by: 1}
  m:   {label: Module, unit: mm, one_of: [3, 4, 5]}
  phi: {label: Pressure angle, unit: deg, one_of: [20, 22.5]}
  k:   {label: Addendum of the gear in modules, range: [0.8, 1.2], by: 0.05}
  a_G: {label: Addendum of the gear, unit: mm, formula: k * m}

require:
  - T_G >= 1.5 * T_P
  # Three figures in a length above 100 mm would be too coarse for the difference that gives an addendum.
  - r_P + r_G < 100

figures:
  - kind: gear-mesh
    caption: A typical pair, not this one. Contact begins at K, passes the pitch point P and ends at L.
    with:
      teeth: [20, 40]
      names: [Pinion, Gear]

steps:
  r_P:
    label: Pitch radius of the pinion
    unit: mm
    formula: m * T_P / 2
    tolerance: exact
  r_G:
    label: Pitch radius of the gear
    unit: mm
    formula: m * T_G / 2
    tolerance: exact
  # Steps of their own, so that the marker allows for their rounding in the difference below.
  cos_phi:
    label: Cosine of the pressure angle
    symbol: '\cos\phi'
    formula: cos(phi)
  sin_phi:
    label: Sine of the pressure angle
    symbol: '\sin\phi'
    formula: sin(phi)
  g_max:
    ask: Longest path of approach that is free of interference
    unit: mm
    formula: r_P * sin_phi
    mistakes:
      - formula: r_G * sin(phi)
        says: That limits the path of recess. Approach runs towards the base circle of the driver.
  r_b_G:
    ask: Base radius of the gear
    unit: mm
    formula: r_G * cos_phi
    mistakes:
      - formula: 2 * r_G * cos_phi
        says: That is the diameter of the base circle.
  s_G:
    label: Distance along the line of action from the gear's base circle to the pitch point
    unit: mm
    formula: r_G * sin_phi
  L:
    symbol: '\ell'
    ask: Length of the line of action between the points where it touches the two base circles
    unit: mm
    formula: g_max + s_G
  base_sq:
    label: Square of the gear's base radius
    symbol: 'r_{b,G}^2'
    unit: mm^2
    formula: r_b_G^2
  L_sq:
    label: Square of the length of the line of action
    symbol: '\ell^2'
    unit: mm^2
    formula: L^2
  R_max:
    label: Greatest tip radius of the gear
    unit: mm
    formula: sqrt(base_sq + L_sq)
  a_max:
    ask: Greatest addendum of the gear
    unit: mm
    formula: R_max - r_G
    points: 3
    mistakes:
      - formula: g_max * sin(phi)
        says: That is the limit for a rack. A gear's tip circle curves away, so its teeth may be longer.
  verdict:
    ask: With the addendum on the drawing, do the gear's tips interfere with the pinion?
    options: [they interfere, they run clear]
    formula: "'they interfere' if a_G > a_max else 'they run clear'"

examples:
  - given: {T_P: 12, T_G: 36, m: 5, phi: 20, k: 1}
    expect:
      {g_max: 10.2606043, r_b_G: 84.57233587, L: 41.0424172, a_max: 4.005106266,
       verdict: they interfere}

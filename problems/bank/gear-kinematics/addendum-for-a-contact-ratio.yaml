format: 1
id: gear-kinematics/addendum-for-a-contact-ratio
title: Sizing the teeth of a gear pump
difficulty: medium
tags: [contact ratio, addendum, path of contact]
statement: |
  An oil pump has two identical external involute spur gears at the standard centre distance. Each
  has {{ T }} teeth of module {{ m }} and pressure angle {{ phi }}.

  Too little overlap between one pair of teeth and the next lets oil leak back, and too much traps it
  between them. The designer settles on a contact ratio of {{ epsilon }}. Find the addendum, the same
  on both gears, that gives it.

given:
  T:       {label: Teeth on each gear, range: [16, 28], by: 1}
  m:       {label: Module, unit: mm, one_of: [4, 5, 6]}
  phi:     {label: Pressure angle, unit: deg, one_of: [20, 22.5, 25]}
  epsilon: {label: Contact ratio, range: [1.2, 1.65], by: 0.01}

require:
  # No interference, and teeth that are neither stumps nor pointed.
  - g_r <= 0.95 * r * sin(phi)
  - 0.75 * m <= a <= 1.15 * m

figures:
  - kind: gear-mesh
    caption: A typical pair, not this one. Contact begins at K, passes the pitch point P and ends at L.
    with:
      teeth: [22, 22]
      names: [Driver, Follower]

steps:
  r:
    label: Pitch radius
    unit: mm
    formula: m * T / 2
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
  r_b:
    ask: Base radius
    unit: mm
    formula: r * cos_phi
    mistakes:
      - formula: 2 * r * cos_phi
        says: That is the diameter of the base circle.
  p_c:
    label: Circular pitch
    unit: mm
    formula: pi * m
  g:
    ask: Path of contact that is needed
    unit: mm
    formula: epsilon * p_c * cos_phi
    mistakes:
      - formula: epsilon * pi * m
        says: That is the arc of contact. The path is measured along the line of action.
  g_r:
    label: Path of recess, which is half of the whole path since the gears are alike
    unit: mm
    formula: g / 2
  s:
    label: Distance along the line of action from the driver's base circle to the pitch point
    unit: mm
    formula: r * sin_phi
  L:
    symbol: '\ell'
    ask: Distance along the line of action from the driver's base circle to the last point of contact
    unit: mm
    formula: s + g_r
    mistakes:
      - formula: r * sin(phi) + g
        says: Only part of the path of contact lies beyond the pitch point.
  base_sq:
    label: Square of the base radius
    symbol: 'r_b^2'
    unit: mm^2
    formula: r_b^2
  L_sq:
    label: Square of the distance to the last point of contact
    symbol: '\ell^2'
    unit: mm^2
    formula: L^2
  R:
    label: Tip radius
    unit: mm
    formula: sqrt(base_sq + L_sq)
  a:
    ask: Addendum
    unit: mm
    formula: R - r
    points: 3
    mistakes:
      - formula: m
        says: That is the standard addendum, which gives another contact ratio.

examples:
  - given: {T: 20, m: 5, phi: 20, epsilon: 1.45}
    expect:
      {r_b: 46.98463104, g: 21.4029529, L: 27.80248361, a: 4.594263884}

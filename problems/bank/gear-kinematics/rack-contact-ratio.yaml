format: 1
id: gear-kinematics/rack-contact-ratio
title: The rack of a sliding gate
difficulty: medium
tags: [rack, path of contact, contact ratio]
statement: |
  A factory gate is opened by a pinion of {{ T_P }} teeth, which turns at {{ N_P }} and drives a
  straight rack. The teeth are involute spur teeth of module {{ m }} and pressure angle {{ phi }}.
  The pinion and the rack each have an addendum of one module, and the rack's pitch line touches the
  pinion's pitch circle.

given:
  T_P: {label: Teeth on the pinion, range: [18, 30], by: 1}
  m:   {label: Module, unit: mm, one_of: [3, 4, 5, 6]}
  phi: {label: Pressure angle, unit: deg, one_of: [20, 25]}
  N_P: {label: Pinion speed, unit: rpm, range: [25, 75], by: 1}

figures:
  - kind: gear-mesh
    caption: Contact begins at K, passes the pitch point P and ends at L.
    with:
      mesh: rack
      teeth: T_P
      module: m
      pressure_angle: phi
      names: [Pinion, Rack]

steps:
  r_P:
    label: Pitch radius of the pinion
    unit: mm
    formula: m * T_P / 2
    tolerance: exact
  v:
    ask: Speed of the gate
    unit: m/s
    formula: 2 * pi * r_P * N_P / 60000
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
    formula: m / sin(phi)
    points: 2
  tip_sq_P:
    label: Square of the pinion's tip radius
    symbol: 'r_{a,P}^2'
    unit: mm^2
    formula: (r_P + m)^2
  base_sq_P:
    label: Square of the pinion's base radius
    symbol: 'r_{b,P}^2'
    unit: mm^2
    formula: r_b_P^2
  L_P:
    symbol: '\ell_P'
    ask: Distance along the line of action from the pinion's base circle to its tip circle
    unit: mm
    formula: sqrt(tip_sq_P - base_sq_P)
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
  arc:
    ask: Arc of contact, which is how far the rack moves while one pair of teeth is in contact
    unit: mm
    formula: g / cos(phi)
    mistakes:
      - formula: g * cos(phi)
        says: The point of contact also slides along the rack's flank, so the rack moves further than it does.
  epsilon:
    ask: Contact ratio
    formula: arc / (pi * m)
    mistakes:
      - formula: g / (pi * m)
        says: The circular pitch lies along the pitch line, so it goes with the arc, not the path.

examples:
  - given: {T_P: 22, m: 5, phi: 20, N_P: 40}
    expect:
      {v: 0.2303834613, r_b_P: 51.68309414, g_a: 14.619022, g_r: 11.66606029, g: 26.28508229,
       arc: 27.97200032, epsilon: 1.780752848}

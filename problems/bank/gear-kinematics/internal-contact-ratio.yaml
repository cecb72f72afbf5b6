format: 1
id: gear-kinematics/internal-contact-ratio
title: A pinion inside the ring gear of a wheel hub
difficulty: hard
tags: [internal gear, path of contact, contact ratio, sliding velocity]
statement: |
  In the hub drive of a pallet truck, a pinion of {{ T_P }} teeth turns at {{ N_P }} and drives an
  internal gear of {{ T_G }} teeth. Both turn about fixed axes, at the standard centre distance. The
  teeth are involute spur teeth of module {{ m }} and pressure angle {{ phi }}, and there is no
  interference.

  Both members have an addendum of one module. The tips of the internal gear's teeth point towards
  its centre. Find the contact ratio, and how fast the teeth slide as they first touch.

given:
  T_P: {label: Teeth on the pinion, range: [18, 28], by: 2}
  T_G: {label: Teeth on the internal gear, range: [48, 66], by: 2}
  m:   {label: Module, unit: mm, one_of: [2.5, 3]}
  phi: {label: Pressure angle, unit: deg, one_of: [20, 25]}
  N_P: {label: Pinion speed, unit: rpm, range: [300, 900], by: 20}

require:
  # Contact starts clear of the pinion's base circle.
  - g_a <= 0.97 * s_P

figures:
  - kind: gear-mesh
    caption: Contact begins at K, passes the pitch point P and ends at L.
    with:
      mesh: internal
      teeth: [T_P, T_G]
      module: m
      pressure_angle: phi
      names: [Pinion, Internal gear]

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
  A:
    ask: Centre distance
    unit: mm
    formula: r_G - r_P
    mistakes:
      - formula: r_G + r_P
        says: That would suit an external pair. Here one pitch circle lies inside the other.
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
  r_b_G:
    ask: Base radius of the gear
    unit: mm
    formula: r_G * cos_phi
    mistakes:
      - formula: 2 * r_G * cos_phi
        says: That is the diameter of the base circle.
  tip_sq_G:
    label: Square of the gear's tip radius
    symbol: 'r_{a,G}^2'
    unit: mm^2
    formula: (r_G - m)^2
  base_sq_G:
    label: Square of the gear's base radius
    symbol: 'r_{b,G}^2'
    unit: mm^2
    formula: r_b_G^2
  L_G:
    symbol: '\ell_G'
    ask: Distance along the line of action from the gear's base circle to its tip circle
    unit: mm
    formula: sqrt(tip_sq_G - base_sq_G)
    mistakes:
      - formula: sqrt((r_G + m)^2 - r_b_G^2)
        says: That would suit an external gear. This gear's tip circle is inside its pitch circle.
  s_G:
    label: Distance along the line of action from the gear's base circle to the pitch point
    unit: mm
    formula: r_G * sin_phi
  g_a:
    ask: Path of approach
    unit: mm
    formula: s_G - L_G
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
    ask: Arc of contact, along the pitch circle
    unit: mm
    formula: g / cos(phi)
    mistakes:
      - formula: g * cos(phi)
        says: The path equals an arc of the base circle. The pitch circle is larger, and so is its arc.
  p_c:
    label: Circular pitch
    unit: mm
    formula: pi * m
  epsilon:
    ask: Contact ratio
    formula: arc / p_c
  omega_P:
    ask: Angular velocity of the pinion
    unit: rad/s
    formula: 2 * pi * N_P / 60
  omega_G:
    ask: Angular velocity of the gear
    unit: rad/s
    formula: omega_P * T_P / T_G
  v_s:
    ask: Sliding velocity at the start of contact
    unit: m/s
    formula: (omega_P - omega_G) * g_a / 1000
    points: 2
    mistakes:
      - formula: (omega_P + omega_G) * g_a / 1000
        says: The angular velocities add only when the gears turn opposite ways. These turn the same way.

examples:
  - given: {T_P: 24, T_G: 60, m: 3, phi: 20, N_P: 600}
    expect:
      {A: 54, r_b_G: 84.57233587, g_a: 10.37299115, g_r: 7.093541891, g: 17.46653304,
       arc: 18.58749622, epsilon: 1.972194602, omega_P: 62.83185307, omega_G: 25.13274123,
       v_s: 0.3910525534}

format: 1
id: gear-kinematics/sliding-velocity
title: Sliding between the teeth of a blower drive
difficulty: hard
tags: [sliding velocity, path of contact, contact ratio, addendum modification]
statement: |
  An engine drives a blower through external involute spur gears of module {{ m }} and pressure angle
  {{ phi }}, at the standard centre distance. The pinion has {{ T_P }} teeth and is the driver. The
  gear has {{ T_G }} teeth, and it is the **gear** that turns at {{ N_G }}. The addendum is {{ a_P }}
  on the pinion and {{ a_G }} on the gear.

  The oil supplier asks for the greatest speed at which the flanks slide over each other. Find it,
  and check the contact ratio as well.

given:
  T_P: {label: Teeth on the pinion, range: [15, 24], by: 1}
  T_G: {label: Teeth on the gear, range: [32, 60], by: 1}
  m:   {label: Module, unit: mm, one_of: [3, 4, 5]}
  phi: {label: Pressure angle, unit: deg, value: 20}
  x:   {label: Addendum moved from the gear to the pinion (in modules), one_of: [0, 0.1, 0.2, 0.3]}
  a_P: {label: Addendum of the pinion, unit: mm, formula: (1 + x) * m}
  a_G: {label: Addendum of the gear, unit: mm, formula: (1 - x) * m}
  N_G: {label: Speed of the gear, unit: rpm, range: [400, 1200], by: 50}

require:
  # Neither member interferes, nor would be undercut by a hob.
  - a_G <= r_P * sin(phi)^2
  # Three figures in a radius above 100 mm would be too coarse for the difference that gives a path.
  - r_G + a_G < 100

figures:
  - kind: gear-mesh
    caption: Contact begins at K, passes the pitch point P and ends at L.
    with:
      teeth: [T_P, T_G]
      module: m
      pressure_angle: phi
      addenda: [a_P, a_G]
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
  L_G:
    symbol: '\ell_G'
    ask: Distance along the line of action from the gear's base circle to its tip circle
    unit: mm
    formula: sqrt((r_G + a_G)^2 - r_b_G^2)
  s_G:
    label: Distance along the line of action from the gear's base circle to the pitch point
    unit: mm
    formula: r_G * sin_phi
  g_a:
    ask: Path of approach
    unit: mm
    formula: L_G - s_G
    points: 2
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
  omega_G:
    ask: Angular velocity of the gear
    unit: rad/s
    formula: 2 * pi * N_G / 60
  i:
    label: Velocity ratio
    formula: T_G / T_P
  omega_P:
    ask: Angular velocity of the pinion
    unit: rad/s
    formula: omega_G * i
  omega_rel:
    label: Angular velocity of one member relative to the other
    symbol: '\omega_\mathrm{rel}'
    unit: rad/s
    formula: omega_P + omega_G
  v_s:
    ask: Greatest sliding velocity
    unit: m/s
    formula: omega_rel * max(g_a, g_r) / 1000
    points: 2
    mistakes:
      - formula: (omega_P + omega_G) * (g_a + g_r) / 1000
        says: Sliding grows with the distance from the pitch point, not with the whole path of contact.
      - formula: (omega_P - omega_G) * max(g_a, g_r) / 1000
        says: External gears turn opposite ways, so their relative angular velocity is a sum.
      - formula: omega_rel * min(g_a, g_r) / 1000
        says: The flanks do slide that fast at one end of the path of contact. Check the other end.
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

examples:
  - given: {T_P: 16, T_G: 50, m: 10, x: 0.2, N_G: 800}
    expect:
      {r_P: 80, r_G: 250, g_a: 21.1491303, g_r: 25.67288469, omega_P: 261.7993878,
       omega_G: 83.7758041, v_s: 8.871912052, g: 46.82201498, arc: 49.82694761, p_c: 31.41592654,
       epsilon: 1.586041002}

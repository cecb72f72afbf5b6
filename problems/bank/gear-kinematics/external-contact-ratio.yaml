format: 1
id: gear-kinematics/external-contact-ratio
title: Contact between the gears of a printing press
difficulty: medium
tags: [path of contact, arc of contact, contact ratio]
statement: |
  The ink roller of a printing press is driven through a pair of external involute spur gears of
  module {{ m }} and pressure angle {{ phi }}. The pinion has {{ T_P }} teeth, turns at {{ N_P }} and
  drives a gear of {{ T_G }} teeth. Both have an addendum of one module, and the centre distance is
  standard.

  Any roughness in the drive shows as bars in the print. Find how long each pair of teeth stays in
  contact, and how far one pair overlaps the next.

given:
  T_P: {label: Teeth on the pinion, range: [18, 27], by: 1}
  T_G: {label: Teeth on the gear, range: [30, 64], by: 1}
  m:   {label: Module, unit: mm, one_of: [3, 4, 5]}
  phi: {label: Pressure angle, unit: deg, one_of: [20, 25]}
  N_P: {label: Pinion speed, unit: rpm, range: [200, 600], by: 20}

require:
  - T_G >= T_P + 8
  # Three figures in a radius above 100 mm would be too coarse for the difference that gives a path.
  - r_G + m < 100

figures:
  - kind: gear-mesh
    caption: Contact begins at K, passes the pitch point P and ends at L.
    with:
      teeth: [T_P, T_G]
      module: m
      pressure_angle: phi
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
    formula: sqrt((r_G + m)^2 - r_b_G^2)
  s_G:
    label: Distance along the line of action from the gear's base circle to the pitch point
    unit: mm
    formula: r_G * sin_phi
  g_a:
    ask: Path of approach
    unit: mm
    formula: L_G - s_G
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
    mistakes:
      - formula: g / (pi * m)
        says: The circular pitch lies along the pitch circle, so it goes with the arc, not the path.
  theta:
    ask: Angle through which the pinion turns while one pair of teeth is in contact
    unit: deg
    formula: degrees(arc / r_P)
  t:
    ask: Time for which one pair of teeth is in contact
    unit: ms
    formula: 60000 * theta / (360 * N_P)

examples:
  - given: {T_P: 20, T_G: 41, m: 4, phi: 20, N_P: 400}
    expect:
      {r_b_P: 37.58770483, r_b_G: 77.0547949, g_a: 10.14542813, g_r: 9.191982586, g: 19.33741071,
       arc: 20.57844266, epsilon: 1.637580435, theta: 29.47644783, t: 12.28185326}

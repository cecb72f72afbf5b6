format: 1
id: gear-kinematics/widened-centres
title: Roller gears set wider apart
difficulty: hard
tags: [centre distance, working pressure angle, contact ratio]
statement: |
  Two feed rollers of a laminator are linked by external involute spur gears of {{ T_P }} and
  {{ T_G }} teeth. The teeth were cut with a module of {{ m }}, a pressure angle of {{ phi }} and an
  addendum of one module.

  To pass thicker board, the rollers are set {{ Delta }} further apart than the gears' standard centre
  distance. The base circles and tip circles belong to the gears, and do not change. Find the pressure
  angle at which the pair now works, and what is left of its contact ratio. The maker asks for a
  contact ratio of at least {{ epsilon_min }}.

given:
  T_P:         {label: Teeth on the pinion, range: [18, 24], by: 1}
  T_G:         {label: Teeth on the gear, range: [25, 41], by: 1}
  m:           {label: Module, unit: mm, one_of: [3, 4]}
  phi:         {label: Pressure angle as cut, unit: deg, value: 20}
  Delta:       {label: Increase in centre distance, unit: mm, range: [0.6, 1.8], by: 0.1}
  epsilon_min: {label: Least contact ratio allowed, one_of: [1.2, 1.25, 1.3, 1.35]}

require:
  - epsilon >= 1.05
  # Below 100 mm, three figures hold the whole of the new centre distance.
  - A_w < 100

figures:
  - kind: gear-mesh
    caption: The pair at its standard centre distance, before it is moved.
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
  A_w:
    ask: New centre distance
    unit: mm
    formula: r_P + r_G + Delta
    tolerance: exact
  # Even the small workings are steps, so that the marker allows for their rounding.
  cos_phi:
    label: Cosine of the pressure angle as cut
    symbol: '\cos\phi'
    formula: cos(phi)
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
  B:
    label: Sum of the base radii
    unit: mm
    formula: r_b_P + r_b_G
  cos_phi_w:
    label: Cosine of the working pressure angle
    symbol: '\cos\phi_w'
    formula: B / A_w
  phi_w:
    ask: Working pressure angle
    unit: deg
    formula: acos(cos_phi_w)
    points: 2
    mistakes:
      - formula: phi
        says: The line of action is tangent to both base circles, so it tilts when they move apart.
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
  tip_sq_G:
    label: Square of the gear's tip radius
    symbol: 'r_{a,G}^2'
    unit: mm^2
    formula: (r_G + m)^2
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
  sin_phi_w:
    label: Sine of the working pressure angle
    symbol: '\sin\phi_w'
    formula: sin(phi_w)
  L:
    symbol: '\ell'
    ask: Length of the new line of action between the points where it touches the two base circles
    unit: mm
    formula: A_w * sin_phi_w
  g:
    ask: Path of contact at the new setting
    unit: mm
    formula: L_P + L_G - L
    points: 2
  p_c:
    label: Circular pitch
    unit: mm
    formula: pi * m
  p_b:
    ask: Base pitch
    unit: mm
    formula: p_c * cos_phi
  epsilon:
    ask: Contact ratio at the new setting
    formula: g / p_b
  verdict:
    ask: Does the setting meet the maker's limit?
    options: [it does, it does not]
    formula: "'it does' if epsilon >= epsilon_min else 'it does not'"

examples:
  - given: {T_P: 20, T_G: 36, m: 5, Delta: 1.5, epsilon_min: 1.25}
    expect:
      {r_b_P: 46.98463104, r_b_G: 84.57233587, phi_w: 21.60704499, L: 52.10580061, g: 19.75780899,
       p_b: 14.76065717, epsilon: 1.338545348, verdict: it does}

format: 1
id: gear-kinematics/widened-centres
title: Roller gears set wider apart
difficulty: hard
tags: [centre distance, working pressure angle, contact ratio]
statement: |
  Two feed rollers of a board mill are linked by external involute spur gears of {{ T_P }} and
  {{ T_G }} teeth. The teeth were cut with a module of {{ m }}, a pressure angle of {{ phi }} and an
  addendum of one module.

  To pass thicker board, the rollers are set {{ Delta }} further apart than the gears' standard centre
  distance. The base circles and tip circles belong to the gears, and do not change. Find the pressure
  angle at which the pair now works, and what is left of its contact ratio. The mill's maker asks for a
  contact ratio of at least {{ epsilon_min }}.

  The change is small, so do not round the new centre distance or the sum of the base radii.

given:
  T_P:         {label: Teeth on the pinion, range: [18, 26], by: 1}
  T_G:         {label: Teeth on the gear, range: [27, 46], by: 1}
  m:           {label: Module, unit: mm, one_of: [4, 5, 6]}
  phi:         {label: Pressure angle as cut, unit: deg, value: 20}
  Delta:       {label: Increase in centre distance, unit: mm, range: [0.8, 2.6], by: 0.1}
  epsilon_min: {label: Least contact ratio allowed, one_of: [1.2, 1.25, 1.3, 1.35]}

require:
  - epsilon >= 1.05
  # Three figures in a radius above 100 mm would be too coarse for the difference that gives a path.
  - r_G + m < 100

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
    label: Working centre distance
    unit: mm
    formula: r_P + r_G + Delta
    tolerance: exact
  r_b_P:
    ask: Base radius of the pinion
    unit: mm
    formula: r_P * cos(phi)
  r_b_G:
    ask: Base radius of the gear
    unit: mm
    formula: r_G * cos(phi)
  phi_w:
    ask: Working pressure angle
    unit: deg
    formula: acos((r_b_P + r_b_G) / A_w)
    points: 2
    mistakes:
      - formula: phi
        says: The line of action is tangent to both base circles, so it tilts when they move apart.
  L_P:
    ask: Distance along the line of action from the pinion's base circle to its tip circle
    unit: mm
    formula: sqrt((r_P + m)^2 - r_b_P^2)
  L_G:
    ask: Distance along the line of action from the gear's base circle to its tip circle
    unit: mm
    formula: sqrt((r_G + m)^2 - r_b_G^2)
  L:
    symbol: '\ell'
    ask: Length of the new line of action between the points where it touches the two base circles
    unit: mm
    formula: A_w * sin(phi_w)
  g:
    ask: Path of contact at the new setting
    unit: mm
    formula: L_P + L_G - L
    points: 2
  p_b:
    ask: Base pitch
    unit: mm
    formula: pi * m * cos(phi)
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

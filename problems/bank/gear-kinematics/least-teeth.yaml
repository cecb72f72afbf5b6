format: 1
id: gear-kinematics/least-teeth
title: The smallest pair for a valve actuator
difficulty: medium
tags: [interference, least teeth, centre distance]
statement: |
  A valve actuator needs a reduction of about {{ G }} to 1 in the least possible space. Its external
  involute spur gears have a module of {{ m }} and a pressure angle $\phi$ of {{ phi }}. The addendum
  of every tooth is $k$ modules, where $k$ is {{ k }}. The pinion turns at {{ N_P }}.

  With a reduction $G$, the gear's tips just reach the pinion's interference point when the pinion has

  $$T = \frac{2k \left(G + \sqrt{G^2 + (1 + 2G) \sin^2\phi}\right)}{(1 + 2G) \sin^2\phi}$$

  teeth. Give the pinion the fewest teeth that avoid interference with this gear. Give the gear $G$
  times as many, rounded **down** if that is not a whole number. Then find what the pinion would need
  if it had to drive a rack of the same addendum instead.

given:
  G:   {label: Reduction, range: [1.5, 5], by: 0.25}
  m:   {label: Module, unit: mm, one_of: [1, 1.25, 1.5, 2, 2.5, 3, 4]}
  phi: {label: Pressure angle, unit: deg, one_of: [14.5, 20, 22.5, 25]}
  k:   {label: Addendum in modules, one_of: [0.8, 1]}
  N_P: {label: Pinion speed, unit: rpm, range: [100, 400], by: 10}

require:
  - T_P >= 10

steps:
  sin_phi:
    label: Sine of the pressure angle
    symbol: '\sin\phi'
    formula: sin(phi)
  sin_sq:
    label: Square of the sine of the pressure angle
    symbol: '\sin^2\phi'
    formula: sin_phi^2
  u:
    label: The term $(1 + 2G) \sin^2\phi$
    formula: (1 + 2 * G) * sin_sq
  w:
    label: The term in brackets
    formula: G + sqrt(G^2 + u)
  T_lim:
    ask: Pinion teeth at which interference with the gear just begins, before rounding
    formula: 2 * k * w / u
    points: 2
  T_P:
    ask: Teeth on the pinion
    formula: ceil(T_lim)
    tolerance: exact
  T_G:
    ask: Teeth on the gear
    formula: floor(G * T_P)
    tolerance: exact
  A:
    ask: Centre distance
    unit: mm
    formula: m * (T_P + T_G) / 2
  N_G:
    ask: Speed of the gear, with these teeth
    unit: rpm
    formula: N_P * T_P / T_G
  T_rack:
    ask: Pinion teeth at which interference with a rack just begins, before rounding
    formula: 2 * k / sin_sq
    points: 2

examples:
  - given: {G: 3.25, m: 2, phi: 20, k: 1, N_P: 200}
    expect:
      {T_lim: 15.11918442, T_P: 16, T_G: 52, A: 68, N_G: 61.53846154, T_rack: 17.09726434}

format: 1
id: gear-kinematics/pitches-and-centres
title: Laying out the gears of a dough mixer
difficulty: easy
tags: [velocity ratio, pitch, centre distance]
statement: |
  The motor of a dough mixer turns a spur pinion of {{ T_P }} teeth at {{ N_P }}. The pinion drives
  an external gear of {{ T_G }} teeth. The teeth are full-depth involutes of module {{ m }} and
  pressure angle {{ phi }}, made to the data book's *Proportions of 20° and 25° full-depth teeth*.

  Work out the figures that the drawing office needs.

given:
  T_P: {label: Teeth on the pinion, range: [18, 28], by: 1}
  T_G: {label: Teeth on the gear, range: [45, 110], by: 1}
  m:   {label: Module, unit: mm, one_of: [2, 2.5, 3, 4, 5]}
  phi: {label: Pressure angle, unit: deg, one_of: [20, 25]}
  N_P: {label: Pinion speed, unit: rpm, one_of: [480, 720, 960, 1440]}

figures:
  - kind: gear-train
    with:
      teeth: [T_P, T_G]
      speeds: N_P
      names: [Pinion, Gear]

steps:
  i:
    ask: Velocity ratio, as the pinion's speed over the gear's
    formula: T_G / T_P
  N_G:
    ask: Speed of the gear
    unit: rpm
    formula: N_P / i
  D_P:
    ask: Pitch diameter of the pinion
    unit: mm
    formula: m * T_P
  A:
    ask: Centre distance
    unit: mm
    formula: (D_P + m * T_G) / 2
    mistakes:
      - formula: (m * T_G - D_P) / 2
        says: That would suit an internal gear. These two pitch circles touch on the outside.
  p_c:
    ask: Circular pitch
    unit: mm
    formula: pi * m
  p_b:
    ask: Base pitch, which is the spacing of the teeth along the base circle
    unit: mm
    formula: p_c * cos(phi)
  P_d:
    ask: Diametral pitch, as the number of teeth to each millimetre of pitch diameter
    unit: 1/mm
    formula: T_P / D_P
  k_a:
    label: Addendum in modules
    formula: lookup(full_depth_proportions.k, dimension == 'addendum')
    tolerance: exact
  D_tip:
    ask: Diameter over the tips of the pinion's teeth
    unit: mm
    formula: D_P + 2 * k_a * m
    mistakes:
      - formula: D_P + k_a * m
        says: The teeth stand above the pitch circle at both ends of a diameter.
  v:
    ask: Pitch line velocity
    unit: m/s
    formula: pi * D_P * N_P / 60000

examples:
  - given: {T_P: 21, T_G: 68, m: 4, phi: 20, N_P: 960}
    expect:
      {i: 3.238095238, N_G: 296.4705882, D_P: 84, A: 178, p_c: 12.56637061, p_b: 11.80852574,
       P_d: 0.25, D_tip: 92, v: 4.222300526}

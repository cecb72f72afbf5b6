format: 1
id: spur-gears/dimension-a-pinion
title: Face, teeth and web of a saw's pinion
difficulty: medium
tags: [design, face width, proportions, construction]
statement: |
  A motor gives {{ P }} at {{ N_P }} to a log saw through a spur pair, and {{ K_s }} times the
  running torque when it starts. The shop's cutter makes {{ system }} teeth of module {{ m }}. The
  pinion has {{ T_P }} teeth, and both gears have an allowable static stress of {{ sigma_o }}.

  Find the least face width by the Lewis equation. Use the starting torque at full speed, with no
  further service factor. Take $y$ from *Lewis form factors*, and $C_v = 3/(3 + v)$ with $v$ in m/s.
  Choose any face that is strong enough and is a whole number of modules, from 6 to 12.

  Then complete the drawing from *Proportions of standard teeth*, with no backlash. The pinion has a
  web {{ k_w }} modules thick, and a rim {{ k_r }} modules thick under its teeth.

given:
  P:       {label: Power, unit: kW, range: [12, 40], by: 1}
  N_P:     {label: Pinion speed, unit: rpm, one_of: [580, 720, 960]}
  K_s:     {label: Starting torque over running torque, one_of: [1.25, 1.4, 1.5]}
  system:  {label: Tooth system, one_of: [14.5° composite, 20° full depth, 20° stub]}
  m:       {label: Module, unit: mm, one_of: [4.5, 5, 5.5, 6, 7]}
  T_P:     {label: Teeth on the pinion, range: [30, 35], by: 1}
  sigma_o: {label: Allowable static stress, unit: MPa, one_of: [105, 140, 196]}
  k_w:     {label: Web thickness in modules, one_of: [1.7, 1.8, 1.9]}
  k_r:     {label: Rim thickness in modules, one_of: [1.6, 1.7, 1.8]}

require:
  - 5 * m <= b_min <= 11.7 * m

steps:
  v:
    ask: Pitch line velocity
    unit: m/s
    formula: pi * m * T_P * N_P / 60000
  W_T:
    ask: Tangential load at starting
    unit: N
    formula: 1000 * K_s * P / v
  C_v:
    ask: Velocity factor
    formula: 3 / (3 + v)
    empirical: true
  y_P:
    ask: Form factor of the pinion
    formula: >-
      lookup(lewis_form_factors.A, system == system)
      - lookup(lewis_form_factors.B, system == system) / T_P
  b_min:
    ask: Least face width
    unit: mm
    formula: W_T / (sigma_o * C_v * pi * m * y_P)
    points: 2
  b:
    ask: The face width that you choose
    unit: mm
    accept: b in [6 * m, 7 * m, 8 * m, 9 * m, 10 * m, 11 * m, 12 * m] and b >= b_min
    tolerance: exact
  h_a:
    ask: Addendum
    unit: mm
    formula: m * lookup(tooth_proportions.addendum, system == system)
  h_f:
    ask: Dedendum
    unit: mm
    formula: m * lookup(tooth_proportions.dedendum, system == system)
  h_w:
    ask: Working depth
    unit: mm
    formula: 2 * h_a
  h:
    ask: Whole depth
    unit: mm
    formula: h_a + h_f
  c:
    ask: Clearance at the root
    unit: mm
    formula: m * lookup(tooth_proportions.clearance, system == system)
  s:
    ask: Tooth thickness along the pitch circle
    unit: mm
    formula: pi * m / 2
  t_w:
    ask: Thickness of the web
    unit: mm
    formula: k_w * m
  t_r:
    ask: Thickness of the rim
    unit: mm
    formula: k_r * m

examples:
  - given:
      {P: 15, N_P: 1500, K_s: 1.25, system: 14.5° composite, m: 6, T_P: 25, sigma_o: 200, k_w: 1.8,
       k_r: 1.6}
    expect:
      {v: 11.78097245, W_T: 1591.549431, C_v: 0.2029636419, y_P: 0.09664, b_min: 21.52354707, b: 36,
       h_a: 6, h_f: 7.5, h_w: 12, h: 13.5, c: 1.5, s: 9.424777961, t_w: 10.8, t_r: 9.6}

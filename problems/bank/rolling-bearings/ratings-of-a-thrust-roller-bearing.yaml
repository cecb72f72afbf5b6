format: 1
id: rolling-bearings/ratings-of-a-thrust-roller-bearing
title: Thrust that an extruder's roller bearing can take
difficulty: medium
tags: [static rating, dynamic rating, thrust bearings, roller bearings]
statement: |
  The screw of a plastics extruder pushes back on a single-row thrust roller bearing, with {{ Z }}
  rollers at a contact angle of {{ alpha }}. With lengths in millimetres, the axial ratings in newtons
  are

  $$C_0 = f_0 Z l_e D \sin\alpha$$

  $$C = f_c\, g\, l_e^{7/9} Z^{3/4} D^{29/27}$$

  where $g = 1$ if $\alpha = 90^\circ$, and otherwise $g = (\cos\alpha)^{7/9} \tan\alpha$. Take $f_0$
  from *Factors for the static rating of rolling bearings*.

  The load is purely axial. At rest, the static rating must be at least {{ s_0 }} times the thrust.
  Running steadily at {{ N }}, the bearing must have a rating life of {{ L_h }}.

given:
  Z:     {label: Number of rollers, range: [14, 24], by: 1}
  D:     {label: Roller diameter, unit: mm, range: [11, 18], by: 1}
  l_e:   {label: Effective roller length, unit: mm, range: [12, 20], by: 1}
  alpha: {label: Contact angle, unit: deg, one_of: [50, 65, 90]}
  f_c:   {label: Factor for the dynamic rating, range: [150, 180], by: 5}
  s_0:   {label: Static safety factor, one_of: [2.5, 3, 4]}
  N:     {label: Screw speed, unit: rpm, range: [60, 160], by: 10}
  L_h:   {label: Rating life wanted, unit: h, range: [20000, 40000], by: 5000}

steps:
  f_0:
    label: Factor for the static rating
    unit: MPa
    formula: lookup(static_rating_factors.f_0, type == 'thrust roller')
    tolerance: exact
  C_0:
    ask: Basic static axial load rating
    unit: kN
    formula: f_0 * Z * l_e * D * sin(alpha) / 1000
  W_0:
    ask: Greatest thrust at rest
    unit: kN
    formula: C_0 / s_0
  g:
    label: Term for the contact angle
    formula: 1 if alpha == 90 else cos(alpha)^(7/9) * tan(alpha)
  C:
    ask: Basic dynamic axial load rating
    unit: kN
    formula: f_c * g * l_e^(7/9) * Z^(3/4) * D^(29/27) / 1000
    empirical: true
    points: 2
  L:
    ask: Rating life wanted, in revolutions
    unit: Mrev
    formula: 60 * N * L_h / 10^6
  W:
    ask: Greatest thrust when running
    unit: kN
    formula: C / L^0.3
    empirical: true
    mistakes:
      - formula: C / L^(1/3)
        says: The life exponent 3 is for balls. This is a roller bearing.

examples:
  - given: {Z: 20, D: 14, l_e: 15, alpha: 90, f_c: 160, s_0: 3, N: 100, L_h: 30000}
    expect: {C_0: 412.02, W_0: 137.34, C: 211.6686471, L: 180, W: 44.57329939}
  - given: {Z: 20, D: 14, l_e: 15, alpha: 50, f_c: 160, s_0: 3, N: 100, L_h: 30000}
    expect: {C_0: 315.6256315, W_0: 105.2085438, C: 178.8801572, L: 180, W: 37.66868127}

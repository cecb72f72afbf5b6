format: 1
id: rolling-bearings/ratings-of-a-thrust-ball-bearing
title: Rating the thrust ball bearing of a mixer
difficulty: medium
tags: [static rating, dynamic rating, thrust bearings, life]
statement: |
  The vertical shaft of a mixer hangs from a single-row thrust ball bearing, which has {{ Z }} balls
  of {{ D }} at a contact angle of {{ alpha }}. It turns at {{ N }} under a steady, purely axial
  load of {{ W_A }}. With $D$ in millimetres, the axial ratings in newtons are

  $$C_0 = f_0 Z D^2 \sin\alpha$$

  $$C = f_c\, g Z^{2/3} D^{1.8}$$

  where $g = 1$ if $\alpha = 90^\circ$, and otherwise $g = (\cos\alpha)^{0.7} \tan\alpha$. For balls
  larger than 25.4 mm, replace $D^{1.8}$ by $3.647 D^{1.4}$. Take $f_0$ from *Factors for the static
  rating of rolling bearings*. Find the ratings and the rating life.

given:
  Z:     {label: Number of balls, range: [14, 22], by: 1}
  D:     {label: Ball diameter, unit: mm, one_of: [14, 16, 18, 20, 22, 28, 30]}
  alpha: {label: Contact angle, unit: deg, one_of: [45, 60, 90]}
  f_c:   {label: Factor for the dynamic rating, range: [66, 80], by: 2}
  W_A:   {label: Axial load, unit: kN, range: [12, 36], by: 1}
  N:     {label: Shaft speed, unit: rpm, range: [60, 240], by: 20}

require:
  - 3000 <= L_h <= 100000

steps:
  f_0:
    label: Factor for the static rating
    unit: MPa
    formula: lookup(static_rating_factors.f_0, type == 'thrust ball')
    tolerance: exact
  C_0:
    ask: Basic static axial load rating
    unit: kN
    formula: f_0 * Z * D^2 * sin(alpha) / 1000
  g:
    label: Term for the contact angle
    formula: 1 if alpha == 90 else cos(alpha)^0.7 * tan(alpha)
  s:
    label: Term for the size of the balls
    formula: D^1.8 if D <= 25.4 else 3.647 * D^1.4
    empirical: true
  C:
    ask: Basic dynamic axial load rating
    unit: kN
    formula: f_c * g * Z^(2/3) * s / 1000
    empirical: true
    points: 2
    mistakes:
      - formula: f_c * g * Z^(2/3) * (3.647 * D^1.4 if D <= 25.4 else D^1.8) / 1000
        says: That form is for the other range of ball sizes.
  L:
    ask: Rating life, in revolutions
    unit: Mrev
    formula: (C / W_A)^3
    empirical: true
    mistakes:
      - formula: (C / W_A)^(10/3)
        says: The life exponent 10/3 is for rollers. This is a ball bearing.
  L_h:
    ask: Rating life, in hours
    unit: h
    formula: 10^6 * L / (60 * N)

examples:
  - given: {Z: 16, D: 18, alpha: 90, f_c: 72, W_A: 20, N: 120}
    expect: {C_0: 254.016, C: 83.09399906, L: 71.71648493, L_h: 9960.622907}
  - given: {Z: 16, D: 28, alpha: 60, f_c: 72, W_A: 20, N: 120}
    expect: {C_0: 532.3077106, C: 188.7451449, L: 840.499347, L_h: 116736.0204}

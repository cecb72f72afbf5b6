format: 1
id: v-belts/tensions-in-a-groove
title: Tensions in the belts of a slurry pump
difficulty: medium
tags: [belt tensions, wedge action, centrifugal tension]
statement: |
  A slurry pump takes {{ P }} through {{ n }} V-belts of section {{ size }}, which share the load
  equally. The smaller pulley has a pitch diameter of {{ d }} and turns at {{ N }}. Its angle of
  contact is {{ theta }}, and the angle between the two sides of each groove is {{ gamma }}. The
  coefficient of friction between belt and metal is {{ mu }}.

  Find the tensions in one belt when it is just about to slip. The driving tensions $T_1$ and $T_2$
  leave out the centrifugal tension. Take the belt's weight from the table “V-belt sections”, with
  $g$ = {{ g }}.

given:
  P:     {label: Power, unit: kW, range: [8, 15], by: 0.5}
  n:     {label: Number of belts, one_of: [4, 5, 6]}
  size:  {label: Section, one_of: [B, C]}
  d:     {label: Pitch diameter of the smaller pulley, unit: mm, one_of: [200, 224, 250, 280]}
  N:     {label: Speed of the smaller pulley, unit: rpm, one_of: [960, 1440]}
  theta: {label: Angle of contact, unit: deg, range: [140, 170], by: 2}
  gamma: {label: Groove angle, symbol: 2\beta, unit: deg, one_of: [34, 38]}
  mu:    {label: Coefficient of friction, range: [0.14, 0.22], by: 0.01}
  g:     {label: Acceleration of gravity, unit: m/s^2, value: 9.81}

require:
  # About what one such belt is rated to carry.
  - P / n <= 3

steps:
  v:
    ask: Speed of the belts
    unit: m/s
    formula: pi * d * N / 60000
  F:
    ask: Effective pull $T_1 - T_2$ of one belt
    unit: N
    formula: 1000 * P / (n * v)
  mu_e:
    ask: Effective coefficient of friction, which a flat belt would need for the same grip
    formula: mu / sin(gamma / 2)
    mistakes:
      - formula: mu / sin(gamma)
        says: Each side leans at half the groove angle.
  theta_r:
    label: Angle of contact in radians
    unit: rad
    formula: radians(theta)
  R:
    ask: Ratio $T_1/T_2$
    formula: exp(mu_e * theta_r)
    mistakes:
      - formula: exp(mu * theta_r)
        says: That is the ratio for a flat belt. The groove wedges the belt, and raises its grip.
  T_2:
    ask: Slack-side driving tension
    unit: N
    formula: F / (R - 1)
    # The exponential magnifies a rounded sine and a rounded angle.
    tolerance: 2%
    points: 2
  w:
    label: Weight per metre
    unit: N/m
    formula: lookup(v_belt_sections.w, section == size)
  T_c:
    ask: Centrifugal tension in one belt
    unit: N
    formula: w / g * v^2
    mistakes:
      - formula: w * v^2
        says: The table gives a weight in newtons, not a mass.
  T:
    ask: Greatest total tension in one belt
    unit: N
    formula: F + T_2 + T_c

examples:
  - given:
      {P: 12, n: 3, size: C, d: 224, N: 1440, theta: 160, gamma: 34, mu: 0.2}
    expect:
      {v: 16.88920211, F: 236.8377129, mu_e: 0.684060724, R: 6.75483069, T_2: 41.15459267,
       T_c: 99.7340323, T: 377.7263379}

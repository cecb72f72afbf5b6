format: 1
id: flat-belts/tensions
title: Tensions in the belt of a flour mill
difficulty: medium
tags: [belt tensions, friction, initial tension]
statement: |
  A flat belt of {{ material }} carries {{ P }} to a flour mill. Both pulleys have a surface of
  {{ surface }}. The smaller is {{ d }} in diameter and turns at {{ N }}, with an angle of contact of
  {{ theta }}.

  Find the tensions with the belt just about to slip, using the table “Friction between belt and
  pulley”. Neglect the belt's thickness and centrifugal tension. Take the initial tension as the mean
  of the two running tensions.

given:
  P:        {label: Power, unit: kW, range: [3, 11], by: 0.5}
  d:        {label: Diameter of the smaller pulley, unit: mm, one_of: [250, 280, 315, 355, 400]}
  N:        {label: Speed of the smaller pulley, unit: rpm, range: [360, 480], by: 20}
  theta:    {label: Angle of contact, unit: deg, range: [150, 174], by: 2}
  material: {label: Belt, one_of: [oak-tanned leather, chrome-tanned leather, rubber, balata]}
  surface:  {label: Pulley surface, one_of: [dry iron, wood, compressed paper]}

figures:
  - kind: belt-drive
    with:
      sides: [T_1, T_2]
      speeds: N
      names: [Driver, Mill]

steps:
  v:
    ask: Speed of the belt
    unit: m/s
    formula: pi * d * N / 60000
  F:
    ask: Effective pull, which is the difference between the two tensions
    unit: N
    formula: 1000 * P / v
  mu:
    ask: Coefficient of friction
    formula: lookup(belt_friction.mu, belt == material, pulley == surface)
    tolerance: exact
  theta_r:
    label: Angle of contact in radians
    unit: rad
    formula: radians(theta)
  R:
    ask: Ratio of tight-side to slack-side tension
    formula: exp(mu * theta_r)
  T_2:
    ask: Slack-side tension
    unit: N
    formula: F / (R - 1)
    points: 2
    mistakes:
      - formula: F / R
        says: The effective pull is the difference of the tensions, not the tight-side tension.
  T_1:
    ask: Tight-side tension
    unit: N
    formula: F + T_2
  T_0:
    ask: Initial tension
    unit: N
    formula: (T_1 + T_2) / 2

examples:
  - given:
      {P: 7.5, d: 315, N: 400, theta: 160, material: rubber, surface: dry iron}
    expect:
      {v: 6.597344573, F: 1136.821022, mu: 0.3, R: 2.311179594, T_1: 2003.842616, T_2: 867.0215944,
       T_0: 1435.432105}

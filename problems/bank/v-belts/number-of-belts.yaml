format: 1
id: v-belts/number-of-belts
title: How many belts for a hammer mill
difficulty: medium
tags: [power rating, number of belts, service factor]
statement: |
  A hammer mill takes {{ P }} through V-belts of section {{ size }}, with a service factor of
  {{ K_s }}. The smaller pulley has a pitch diameter of {{ d }} and turns at {{ N }}. Its angle of
  contact is {{ theta }}.

  One belt can carry $P_b = v\,(X / v^{0.09} - Y / d_e - Z v^2)$ in kW, with $v$ in m/s and $d_e$ in mm.
  Use the table “Rating constants for V-belts”. The effective diameter $d_e$ is $k d$ or the limit in
  that table, whichever is less. Interpolate $k$ linearly in the table “Contact factors for V-belts”.
  The terms in the bracket partly cancel, so keep four figures in them.

given:
  P:     {label: Power transmitted, unit: kW, one_of: [4, 5.5, 7.5, 9.3, 11, 13, 15, 18.5, 22, 26, 30]}
  K_s:   {label: Service factor, range: [1.2, 1.6], by: 0.1}
  d:     {label: Pitch diameter of the smaller pulley, unit: mm, one_of: [160, 180, 200, 224, 250, 280, 315, 355]}
  size:  {label: Section, formula: "'B' if d <= 200 else 'C'"}
  N:     {label: Speed of the smaller pulley, unit: rpm, one_of: [720, 960, 1440]}
  theta: {label: Angle of contact, unit: deg, range: [135, 170], by: 1}

require:
  - v <= 25
  - P_d >= lookup(v_belt_sections.P_least, section == size)
  - P_d <= lookup(v_belt_sections.P_greatest, section == size)
  - 2 <= n <= 8

steps:
  P_d:
    ask: Design power
    unit: kW
    formula: K_s * P
  v:
    ask: Speed of the belts
    unit: m/s
    formula: pi * d * N / 60000
  k:
    ask: Contact factor
    formula: interpolate(v_belt_contact_factors.k, theta == theta)
  d_e:
    ask: Effective diameter
    unit: mm
    formula: min(k * d, lookup(v_belt_ratings.d_limit, section == size))
  X:
    label: Strength constant
    formula: lookup(v_belt_ratings.X, section == size)
  Y:
    label: Bending constant
    formula: lookup(v_belt_ratings.Y, section == size)
  Z:
    label: Centrifugal constant
    formula: lookup(v_belt_ratings.Z, section == size)
  P_b:
    ask: Power that one belt can carry
    unit: kW
    formula: v * (X / v^0.09 - Y / d_e - Z * v^2)
    empirical: true
    tolerance: 2%
    points: 3
  n:
    ask: Least number of belts
    formula: ceil(P_d / P_b)
    tolerance: exact

examples:
  - given:
      {P: 15, K_s: 1.4, d: 250, N: 960, theta: 150}
    expect:
      {P_d: 21, v: 12.56637061, k: 0.9, d_e: 225, P_b: 4.738135367, n: 5}
  - given:
      {P: 9.3, K_s: 1.2, d: 200, N: 1440, theta: 165}
    expect:
      {k: 0.95, d_e: 178, P_b: 3.325648717, n: 4}

format: 1
id: rolling-bearings/life-under-combined-load
title: Life of an angular contact bearing under combined load
difficulty: easy
tags: [life, equivalent load, angular contact, data book]
statement: |
  The worm shaft of a winch turns at {{ N }} in a single-row angular contact ball bearing, number
  {{ number }}. The bearing carries {{ W_R }} radially and {{ W_A }} along the shaft. The inner ring
  rotates, and the service is classed as {{ service }}.

  Find the life that 90 % of such bearings will reach. In the data book, use *Dynamic load factors
  for angular contact ball bearings*, *Service factors for radial ball bearings* and *Load ratings
  of radial ball bearings*.

given:
  number:  {label: Bearing number, symbol: '\text{bearing}', range: [308, 313], by: 1}
  N:       {label: Shaft speed, unit: rpm, one_of: [480, 720, 960, 1440]}
  W_R:     {label: Radial load, unit: N, range: [2200, 5000], by: 100}
  W_A:     {label: Axial load, unit: N, range: [1500, 7000], by: 100}
  service: {label: Type of service, symbol: '\text{service}', one_of: [steady load, light shock, moderate shock]}

require:
  - r <= 3
  - 2000 <= L_h <= 60000

steps:
  r:
    ask: Ratio of axial to radial load
    formula: W_A / W_R
    mistakes:
      - formula: W_R / W_A
        says: The ratio is upside down. The axial load goes on top.
  e:
    label: Limit of the load ratio
    formula: lookup(angular_contact_factors.e, layout == 'single row')
    tolerance: exact
  X:
    label: Radial factor
    formula: 1 if r <= e else lookup(angular_contact_factors.X_2, layout == 'single row')
    tolerance: exact
  Y:
    label: Axial factor
    formula: 0 if r <= e else lookup(angular_contact_factors.Y_2, layout == 'single row')
    tolerance: exact
  W_e:
    ask: Equivalent radial load, before the service factor
    unit: N
    formula: X * W_R + Y * W_A
    mistakes:
      - formula: 0.35 * W_R + 0.57 * W_A if r <= e else W_R
        says: Those factors belong to the other side of the limit. Compare the load ratio with $e$.
  K_S:
    ask: Service factor
    formula: lookup(bearing_service_factors.K_S, service == service)
    tolerance: exact
  W:
    ask: Design load
    unit: N
    formula: K_S * W_e
  C:
    ask: Basic dynamic load rating of the bearing
    unit: kN
    formula: lookup(ball_bearings.C, type == 'angular contact', bearing == number)
    tolerance: exact
    mistakes:
      - formula: lookup(ball_bearings.C_0, type == 'angular contact', bearing == number)
        says: That is the static rating. Life depends on the dynamic one.
      - formula: lookup(ball_bearings.C, type == 'deep groove', bearing == number)
        says: That is the rating of a deep groove bearing of this size.
  L:
    ask: Rating life, in revolutions
    unit: Mrev
    formula: (1000 * C / W)^3
    empirical: true
    points: 2
    mistakes:
      - formula: (1000 * C / W)^(10/3)
        says: The life exponent 10/3 is for rollers. This is a ball bearing.
  L_h:
    ask: Rating life, in hours
    unit: h
    formula: 10^6 * L / (60 * N)
    mistakes:
      - formula: 10^6 * L / N
        says: That is in minutes.

examples:
  - given: {number: 310, N: 1440, W_R: 2500, W_A: 1500, service: light shock}
    expect: {r: 0.6, X: 1, Y: 0, W_e: 2500, K_S: 1.5, W: 3750, C: 53, L: 2823.149037}
  - given: {number: 311, N: 720, W_R: 3000, W_A: 6000, service: moderate shock}
    expect: {W_e: 4470, W: 8940, C: 62, L: 333.5512036, L_h: 7721.092676}

format: 1
id: rolling-bearings/select-an-angular-contact-bearing
title: Selecting an angular contact bearing for a bevel pinion
difficulty: medium
tags: [selection, angular contact, equivalent load, data book]
statement: |
  A bevel pinion shaft turns at {{ N }}. One single-row angular contact ball bearing takes {{ W_R }}
  radially and all of the thrust, {{ W_A }}. The inner ring rotates, and the service is classed as
  {{ service }}. The machine's duty is “{{ duty }}”. Design for the **least** rating life that
  *Bearing lives for kinds of machine* gives for it.

  Choose any adequate bearing, of the 200 or 300 series, with a bore from {{ d_min }} to {{ d_max }}.
  Its dynamic rating may be at most 1.3 times what is needed. If none is that close, take the
  adequate one with the lowest rating.

  Use *Dynamic load factors for angular contact ball bearings*, *Service factors for radial ball
  bearings* and *Load ratings of radial ball bearings*.

given:
  N:       {label: Shaft speed, unit: rpm, one_of: [480, 600, 720, 960]}
  W_R:     {label: Radial load, unit: N, range: [2000, 4000], by: 100}
  W_A:     {label: Axial load, unit: N, range: [2500, 6000], by: 100}
  service: {label: Type of service, symbol: '\text{service}', one_of: [steady load, light shock, moderate shock]}
  duty:
    label: Duty
    symbol: '\text{duty}'
    one_of: list(bearing_lives.duty, L_least >= 8000, L_least <= 20000)
  d_min:   {label: Least bore, unit: mm, range: [35, 55], by: 5}
  d_max:   {label: Greatest bore, unit: mm, formula: d_min + 10}

require:
  - C_min > lookup(ball_bearings.C, type == 'angular contact', series == 200, d == d_min)
  - C_min < lookup(ball_bearings.C, type == 'angular contact', series == 300, d == d_max)

steps:
  L_h:
    ask: Rating life to design for, in hours
    unit: h
    formula: lookup(bearing_lives.L_least, duty == duty)
    tolerance: exact
  L:
    ask: That life in revolutions
    unit: Mrev
    formula: 60 * N * L_h / 10^6
  e:
    label: Limit of the load ratio
    formula: lookup(angular_contact_factors.e, layout == 'single row')
    tolerance: exact
  X:
    label: Radial factor
    formula: 1 if W_A / W_R <= e else lookup(angular_contact_factors.X_2, layout == 'single row')
    tolerance: exact
  Y:
    label: Axial factor
    formula: 0 if W_A / W_R <= e else lookup(angular_contact_factors.Y_2, layout == 'single row')
    tolerance: exact
  W_e:
    ask: Equivalent radial load, before the service factor
    unit: N
    formula: X * W_R + Y * W_A
    mistakes:
      - formula: 0.35 * W_R + 0.57 * W_A if W_A / W_R <= e else W_R
        says: Those factors belong to the other side of the limit. Compare the load ratio with $e$.
  K_S:
    ask: Service factor
    formula: lookup(bearing_service_factors.K_S, service == service)
    tolerance: exact
  C_min:
    ask: Basic dynamic load rating needed
    unit: kN
    formula: K_S * W_e * L^(1/3) / 1000
    empirical: true
    points: 2
  C_least:
    label: Lowest adequate rating within the limits of size
    unit: kN
    formula: lookup(ball_bearings.C, type == 'angular contact', d >= d_min, d <= d_max, C >= C_min)
    tolerance: exact
  C_max:
    label: Highest rating allowed
    unit: kN
    formula: max(1.3 * C_min, C_least)
  number:
    ask: Number of the bearing that you choose
    symbol: '\text{bearing}'
    accept: >-
      number in list(ball_bearings.bearing, type == 'angular contact', series <= 300, d >= d_min, d <= d_max)
      and C_min <= lookup(ball_bearings.C, type == 'angular contact', bearing == number) <= C_max
    tolerance: exact
    points: 2
  C:
    label: Dynamic rating of the chosen bearing
    unit: kN
    formula: lookup(ball_bearings.C, type == 'angular contact', bearing == number)
    tolerance: exact
  L_b:
    ask: Rating life of your bearing under the design load, in hours
    unit: h
    formula: (1000 * C / (K_S * W_e))^3 * 10^6 / (60 * N)
    empirical: true

examples:
  - given:
      {N: 720, W_R: 3000, W_A: 5000, service: light shock, duty: eight hours a day at part capacity,
       d_min: 45}
    expect:
      {L_h: 12000, L: 518.4, W_e: 3900, K_S: 1.5, C_min: 46.9941931, number: 310, L_b: 17213.78062}

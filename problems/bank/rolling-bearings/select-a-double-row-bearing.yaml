format: 1
id: rolling-bearings/select-a-double-row-bearing
title: Selecting a double-row bearing to fit inside a wheel
difficulty: medium
tags: [selection, angular contact, rotation factor, dimensions]
statement: |
  The flanged wheel of an overhead trolley turns at {{ N }} on a **fixed** axle. It runs on one
  double-row angular contact ball bearing, which carries {{ W_R }} radially and {{ W_A }} axially. The
  service is classed as {{ service }}, and the rating life must be {{ L_h }}.

  Choose any adequate bearing with a bore of at least {{ d_min }} and an outside diameter of at most
  {{ D_max }}. The diameters in *Dimensions of radial ball bearings* hold for this type too. Its
  dynamic rating may be at most 1.3 times what is needed. If none is that close, take the adequate
  one with the lowest rating.

  Use *Dynamic load factors for angular contact ball bearings*, comparing $W_A/W_R$ itself with $e$.
  You will also need *Rotation factors for rolling bearings*, *Service factors for radial ball
  bearings* and *Load ratings of radial ball bearings*.

given:
  N:       {label: Wheel speed, unit: rpm, range: [80, 200], by: 20}
  W_R:     {label: Radial load, unit: N, range: [3600, 5500], by: 100}
  W_A:     {label: Axial load, unit: N, range: [1500, 4500], by: 100}
  service: {label: Type of service, symbol: '\text{service}', one_of: [light shock, moderate shock]}
  L_h:     {label: Rating life wanted, unit: h, range: [5000, 10000], by: 1000}
  d_min:   {label: Least bore, unit: mm, range: [35, 50], by: 5}
  D_max:   {label: Greatest outside diameter, unit: mm, formula: 2 * d_min + 20}

require:
  - W_A <= 1.3 * W_R
  - C_min > lookup(ball_bearings.C, type == 'double-row angular contact', series == 200, d == d_min)
  - C_min < lookup(ball_bearings.C, type == 'double-row angular contact', series == 300, d == d_min + 5)

steps:
  e:
    label: Limit of the load ratio
    formula: lookup(angular_contact_factors.e, layout == 'double row')
    tolerance: exact
  X:
    ask: Radial factor $X$
    formula: 1 if W_A / W_R <= e else lookup(angular_contact_factors.X_2, layout == 'double row')
    tolerance: exact
  Y:
    ask: Axial factor $Y$
    formula: >-
      lookup(angular_contact_factors.Y_1, layout == 'double row') if W_A / W_R <= e
      else lookup(angular_contact_factors.Y_2, layout == 'double row')
    tolerance: exact
  V:
    label: Rotation factor, as the outer ring turns
    formula: lookup(bearing_rotation_factors.V, ring == 'outer')
    tolerance: exact
  W_e:
    ask: Equivalent radial load, before the service factor
    unit: N
    formula: X * V * W_R + Y * W_A
    mistakes:
      - formula: X * W_R + Y * W_A
        says: The axle is fixed. Which ring turns, and what does that do to the rotation factor?
  K_S:
    label: Service factor
    formula: lookup(bearing_service_factors.K_S, service == service)
    tolerance: exact
  W:
    ask: Design load
    unit: N
    formula: K_S * W_e
  L:
    ask: Rating life wanted, in revolutions
    unit: Mrev
    formula: 60 * N * L_h / 10^6
  C_min:
    ask: Basic dynamic load rating needed
    unit: kN
    formula: W * L^(1/3) / 1000
    empirical: true
  C_least:
    label: Lowest adequate rating within the limits of size
    unit: kN
    formula: >-
      lookup(ball_bearings.C, type == 'double-row angular contact',
      bearing in list(ball_bearing_sizes.bearing, d >= d_min, D <= D_max), C >= C_min)
    tolerance: exact
  C_max:
    label: Highest rating allowed
    unit: kN
    formula: max(1.3 * C_min, C_least)
  number:
    ask: Number of the bearing that you choose
    symbol: '\text{bearing}'
    accept: >-
      number in list(ball_bearing_sizes.bearing, series <= 300, d >= d_min, D <= D_max)
      and C_min <= lookup(ball_bearings.C, type == 'double-row angular contact', bearing == number) <= C_max
    tolerance: exact
    points: 2
  D:
    ask: Outside diameter of your bearing
    unit: mm
    formula: lookup(ball_bearing_sizes.D, bearing == number)
    tolerance: exact
  C:
    label: Dynamic rating of the chosen bearing
    unit: kN
    formula: lookup(ball_bearings.C, type == 'double-row angular contact', bearing == number)
    tolerance: exact
  L_b:
    ask: Rating life of your bearing under the design load, in hours
    unit: h
    formula: (1000 * C / W)^3 * 10^6 / (60 * N)
    empirical: true

examples:
  - given: {N: 120, W_R: 4000, W_A: 2000, service: moderate shock, L_h: 6000, d_min: 40}
    expect:
      {X: 1, Y: 0.73, W_e: 6260, W: 12520, L: 43.2, C_min: 43.9304425, number: 210, D: 90,
       L_b: 7584.646527}
  - given: {N: 120, W_R: 4000, W_A: 4000, service: moderate shock, L_h: 6000, d_min: 40}
    expect:
      {X: 0.62, Y: 1.17, W_e: 7656, W: 15312, L: 43.2, C_min: 53.72707153, number: 308, D: 90,
       L_b: 6436.648758}

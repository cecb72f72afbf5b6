format: 1
id: spur-gears/bearings-for-a-countershaft
title: From tooth forces to the bearings of a countershaft
difficulty: hard
tags: [forces, shafts, rolling bearings, design]
statement: |
  The countershaft of a winch passes {{ P }} at {{ N }}. It rests in bearings A and B, {{ l }} apart.
  A spur wheel of pitch diameter {{ D_1 }}, at {{ x_1 }} from A, receives the power. A spur pinion of
  pitch diameter {{ D_2 }}, at {{ x_B }} from B, passes it on. The pressure angle is {{ phi }}.

  The input and output shafts lie level with the countershaft, on opposite sides of it. Both
  tangential loads on it act downwards, and the two radial loads are horizontal and opposed. Treat
  the bearings as simple supports, and neglect weights and losses.

  The same single-row deep groove bearing is to be used at both ends, for a rating life of {{ L_h }}.
  Its equivalent load is its resultant reaction times a service factor of {{ K_s }}, which applies
  to nothing else. Its bore must be at least the diameter of a solid shaft that carries the running
  torque alone at a shear stress of {{ tau }}.

  From the 200 or 300 series in *Load ratings of radial ball bearings*, choose any such bearing whose
  dynamic rating and bore are enough, with the bore no more than 40 % above the least.

given:
  P:   {label: Power, unit: kW, range: [6, 16], by: 0.5}
  N:   {label: Speed of the countershaft, unit: rpm, one_of: [240, 300, 360, 480]}
  D_1: {label: Pitch diameter of the wheel, unit: mm, range: [280, 400], by: 20}
  D_2: {label: Pitch diameter of the pinion, unit: mm, one_of: [110, 120, 132, 144]}
  phi: {label: Pressure angle, unit: deg, value: 20}
  l:   {label: Span between the bearings, unit: mm, range: [260, 340], by: 20}
  x_1: {label: Distance of the wheel from A, unit: mm, range: [60, 90], by: 10}
  x_B: {label: Distance of the pinion from B, unit: mm, range: [60, 100], by: 10}
  L_h: {label: Rating life required, unit: h, one_of: [8000, 10000, 12000, 16000, 20000]}
  K_s: {label: Service factor, one_of: [1.2, 1.5]}
  tau: {label: Allowable shear stress in torsion alone, unit: MPa, one_of: [20, 25]}

figures:
  - kind: shaft
    caption: The countershaft from the side, with the tangential loads. The radial loads are not shown.
    with:
      parts: [bearing, gear, gear, bearing]
      spans: [x_1, l - x_1 - x_B, x_B]
      bearing_span: l
      loads: [0, 1, 1, 0]
      names: [A, Wheel, Pinion, B]
      symbols: ["", W_T1, W_T2, ""]

require:
  - R_B >= 1.1 * R_A
  - C_min >= 20 and d_min <= 0.42 * D_2
  # A bearing of the medium series is sound.
  - d_min <= lookup(ball_bearings.d, type == 'deep groove', series == 300, C >= C_min) <= 1.4 * d_min

steps:
  M_t:
    ask: Torque in the countershaft, between the gears
    unit: N*m
    formula: 60000 * P / (2 * pi * N)
  WT_1:
    ask: Tangential load on the wheel
    symbol: W_{T1}
    unit: N
    formula: 2000 * M_t / D_1
  WT_2:
    ask: Tangential load on the pinion
    symbol: W_{T2}
    unit: N
    formula: 2000 * M_t / D_2
  WR_1:
    ask: Radial load on the wheel
    symbol: W_{R1}
    unit: N
    formula: WT_1 * tan(phi)
  WR_2:
    ask: Radial load on the pinion
    symbol: W_{R2}
    unit: N
    formula: WT_2 * tan(phi)
  x_2:
    label: Distance of the pinion from A
    unit: mm
    formula: l - x_B
    tolerance: exact
  V_B:
    ask: Size of the vertical reaction at B
    unit: N
    formula: (WT_1 * x_1 + WT_2 * x_2) / l
  H_B:
    ask: Size of the horizontal reaction at B
    unit: N
    formula: abs(WR_2 * x_2 - WR_1 * x_1) / l
    mistakes:
      - formula: (WR_2 * x_2 + WR_1 * x_1) / l
        says: The radial loads push the shaft opposite ways, so their moments do not add.
  R_B:
    ask: Resultant reaction at B
    unit: N
    formula: sqrt(V_B^2 + H_B^2)
    mistakes:
      - formula: V_B + H_B
        says: The two components are at right angles, so add them as vectors.
  V_A:
    label: Vertical reaction at A
    unit: N
    formula: (WT_1 * (l - x_1) + WT_2 * x_B) / l
  H_A:
    label: Horizontal reaction at A
    unit: N
    formula: abs(WR_1 * (l - x_1) - WR_2 * x_B) / l
  R_A:
    ask: Resultant reaction at A
    unit: N
    formula: sqrt(V_A^2 + H_A^2)
    points: 2
  W:
    ask: Equivalent load on the more heavily loaded bearing
    unit: kN
    formula: K_s * max(R_A, R_B) / 1000
  L:
    ask: Rating life required, in millions of revolutions
    unit: Mrev
    formula: 60 * N * L_h / 10^6
  C_min:
    ask: Least dynamic load rating
    unit: kN
    formula: W * L^(1/3)
    points: 2
  d_min:
    ask: Least bore
    unit: mm
    formula: (16000 * M_t / (pi * tau))^(1/3)
  bearing:
    ask: Number of the bearing that you choose
    formula: lookup(ball_bearings.bearing, type == 'deep groove', series == 300, C >= C_min)
    accept: >-
      bearing in list(ball_bearings.bearing, type == 'deep groove', series in [200, 300])
      and d_min <= lookup(ball_bearings.d, type == 'deep groove', bearing == bearing) <= 1.4 * d_min
      and lookup(ball_bearings.C, type == 'deep groove', bearing == bearing) >= C_min
    tolerance: exact
    points: 2
  C:
    label: Dynamic rating of that bearing
    unit: kN
    formula: lookup(ball_bearings.C, type == 'deep groove', bearing == bearing)
    tolerance: exact
  L_c:
    ask: Rating life of your bearing in hours, at the more heavily loaded end
    unit: h
    formula: 10^6 * (C / W)^3 / (60 * N)

examples:
  - given:
      {P: 12, N: 300, D_1: 320, D_2: 120, l: 300, x_1: 80, x_B: 80, L_h: 10000, K_s: 1.2, tau: 25}
    expect:
      {M_t: 381.9718634, WT_1: 2387.324146, WT_2: 6366.197724, WR_1: 868.9149288, WR_2: 2317.106477,
       V_B: 5305.16477, H_B: 1467.500769, R_B: 5504.392041, R_A: 3448.411161, W: 6.605270449,
       L: 180, C_min: 37.29478484, d_min: 42.69271998, bearing: 309, L_c: 13778.43755}

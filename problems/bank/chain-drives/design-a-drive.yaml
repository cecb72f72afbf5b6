format: 1
id: chain-drives/design-a-drive
title: Designing the chain drive of a bucket elevator
difficulty: hard
tags: [design, selection, factor of safety, chain length]
statement: |
  Design a simple roller chain drive to carry {{ P }} to a bucket elevator. The driving sprocket turns
  at {{ N_1 }}, and the reduction is {{ i }} to 1. The drive runs under {{ duty }} for {{ t }} a day,
  with {{ oiling }} lubrication.

  1. Size the sprockets by the table “Teeth on the smaller sprocket”.
  2. Take the service factor as the product of the load, lubrication and rating factors for chain
     drives. From “Power ratings of simple roller chains”, choose any chain whose rating is at least
     the design power, and no more than three times the design power.
  3. Find the factor of safety from “Roller chain dimensions and breaking loads”. The working load is
     the power transmitted, not the design power, over the chain's mean speed. In “Least factors of
     safety for chains”, use the 12 to 15 mm band for any pitch under 17 mm, and the 20 to 25 mm
     band for a larger pitch.
  4. Start with the shafts {{ q }} pitches apart, and take the nearest even number of links. Find the
     centre distance for that chain, and take off {{ s }} for sag. The formulas are in the notes
     to the table of dimensions. Keep at least four figures here.

  Interpolate linearly between speeds for the power rating and the least factor of safety.

given:
  P:      {label: Power transmitted, unit: kW, one_of: [1.1, 1.5, 2.2, 3, 3.7, 4, 5.5, 7.5, 9.3, 11, 15]}
  N_1:    {label: Speed of the smaller sprocket, unit: rpm, range: [520, 980], by: 20}
  i:      {label: Velocity ratio, one_of: [2, 3, 4, 5]}
  duty:   {label: Load, one_of: [mild shock, heavy shock]}
  oiling: {label: Lubrication, one_of: [continuous, drop]}
  t:      {label: Running time each day, unit: h, one_of: [16, 24]}
  q:      {label: First centre distance in pitches, range: [30, 38], by: 0.5}
  s:      {label: Allowance for sag, unit: mm, one_of: [4, 5]}

require:
  - P_d <= interpolate(chain_power_ratings.P, chain == '16B', N == N_1)

steps:
  T_1:
    ask: Teeth on the smaller sprocket
    formula: lookup(sprocket_teeth.T, type == 'roller', ratio == i)
    tolerance: exact
  T_2:
    ask: Teeth on the larger sprocket
    formula: i * T_1
    tolerance: exact
  K_1:
    label: Load factor
    formula: lookup(chain_load_factors.K_1, load == duty)
  K_2:
    label: Lubrication factor
    formula: lookup(chain_lubrication_factors.K_2, lubrication == oiling)
  K_3:
    label: Rating factor
    formula: lookup(chain_rating_factors.K_3, hours == t)
  P_d:
    ask: Design power
    unit: kW
    formula: K_1 * K_2 * K_3 * P
    points: 2
  size:
    ask: The chain that you choose
    options: [06B, 08B, 10B, 12B, 16B]
    accept: P_d <= interpolate(chain_power_ratings.P, chain == size, N == N_1) <= 3 * P_d
    points: 2
  p:
    ask: Pitch of your chain
    unit: mm
    formula: lookup(roller_chains.p, chain == size)
  D_1:
    ask: Pitch diameter of the smaller sprocket
    unit: mm
    formula: p / sin(180 / T_1)
  D_2:
    ask: Pitch diameter of the larger sprocket
    unit: mm
    formula: p / sin(180 / T_2)
  v:
    ask: Mean speed of the chain
    unit: m/s
    formula: T_1 * p * N_1 / 60000
  W:
    ask: Working load
    unit: kN
    formula: P / v
    mistakes:
      - formula: P_d / v
        says: Here the working load comes from the power transmitted, not from the design power.
  W_B:
    label: Breaking load
    unit: kN
    formula: lookup(roller_chains.W_simple, chain == size)
  n:
    ask: Actual factor of safety
    formula: W_B / W
  p_b:
    label: Least pitch in the band that applies
    unit: mm
    formula: 12 if p < 17 else 20
  n_min:
    ask: Least factor of safety that the table allows
    formula: interpolate(chain_safety_factors.n, type == 'roller', p_least == p_b, N == N_1)
  T_m:
    label: Mean number of teeth
    formula: (T_1 + T_2) / 2
  C:
    label: Term for the difference in teeth
    formula: ((T_2 - T_1) / (2 * pi))^2
  K:
    ask: Number of links in the chain
    formula: 2 * round((T_m + 2 * q + C / q) / 2)
    tolerance: exact
    points: 2
  x:
    ask: Centre distance at which the shafts are set
    unit: mm
    formula: p / 4 * (K - T_m + sqrt((K - T_m)^2 - 8 * C)) - s
    tolerance: 0.25%
    points: 2
    mistakes:
      - formula: q * p - s
        says: That starts from the first layout. Rounding the number of links changes the centre distance.

examples:
  - given:
      {P: 7.5, N_1: 720, i: 3, duty: mild shock, oiling: drop, t: 16, q: 40, s: 3}
    expect:
      {T_1: 25, T_2: 75, P_d: 11.71875, size: 12B, p: 19.05, D_1: 151.9948018, D_2: 454.9182712,
       v: 5.715, W: 1.312335958, n: 22.0218, n_min: 11.14, K: 132, x: 763.0502867}

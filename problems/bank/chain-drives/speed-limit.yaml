format: 1
id: chain-drives/speed-limit
title: How fast a test rig's chain may run
difficulty: easy
tags: [sprockets, permissible speed]
statement: |
  A pump test rig has an enclosed reduction of {{ i }} to 1, with {{ size }} roller chain. The owner
  wants to run the larger sprocket at {{ N_2 }}.

  The sprockets follow the table “Teeth on the smaller sprocket”, and the pitch is in “Roller chain
  dimensions and breaking loads”. In the table “Permissible speeds of the smaller sprocket”, use the
  column nearest to the chain's pitch, and interpolate linearly between numbers of teeth.

given:
  size: {label: Chain number, one_of: [08B, 10B, 12B, 16B, 20B]}
  i:    {label: Velocity ratio, one_of: [2, 3, 4, 5, 6]}
  N_2:  {label: Speed wanted of the larger sprocket, unit: rpm, range: [180, 800], by: 1}

require:
  - 0.6 * N_max <= N_1 <= 1.5 * N_max

steps:
  T_1:
    ask: Teeth on the smaller sprocket
    formula: lookup(sprocket_teeth.T, type == 'roller', ratio == i)
    tolerance: exact
  N_1:
    ask: Speed that the smaller sprocket would need
    unit: rpm
    formula: i * N_2
  p:
    ask: Pitch of the chain
    unit: mm
    formula: lookup(roller_chains.p, chain == size)
  v:
    ask: Mean speed that the chain would have
    unit: m/s
    formula: T_1 * p * N_1 / 60000
  p_c:
    label: Pitch of the nearest column
    unit: mm
    formula: nearest(chain_speed_limits.p, type == 'roller', T_least == 15, p == p)
  N_max:
    ask: Permissible speed of the smaller sprocket
    unit: rpm
    formula: interpolate(chain_speed_limits.N_max, type == 'roller', p == p_c, T_least == T_1)
    # Neighbouring rows can be under 1 % from the value between them.
    tolerance: 0.6%
    points: 2
  verdict:
    ask: Is the smaller sprocket's speed permissible?
    options: [permissible, too fast]
    formula: "'permissible' if N_1 <= N_max else 'too fast'"

examples:
  - given:
      {size: 12B, i: 3, N_2: 540}
    expect:
      {T_1: 25, N_1: 1620, p: 19.05, v: 12.85875, N_max: 1525, verdict: too fast}
  - given:
      {size: 10B, i: 6, N_2: 300}
    expect:
      {T_1: 17, N_1: 1800, N_max: 1950, verdict: permissible}

format: 1
id: chain-drives/factor-of-safety
title: Checking a conveyor chain against breaking
difficulty: medium
tags: [factor of safety, breaking load, chain speed]
statement: |
  A {{ strands }} {{ size }} roller chain carries {{ P }} to a slat conveyor. The driving sprocket
  is the smaller. It has {{ T_1 }} teeth and turns at {{ N_1 }}.

  Take the working load as the power transmitted over the chain's mean speed $T_1 p N_1$, with no
  service factor. Neglect the tensions due to sag and to centrifugal force. Use the tables “Roller
  chain dimensions and breaking loads” and “Least factors of safety for chains”. In the second, use
  the 12 to 15 mm band for any pitch under 17 mm, and the 20 to 25 mm band for a larger pitch.
  Interpolate linearly between speeds. This is a check against breaking alone, so leave the chain's
  power rating aside.

given:
  size:    {label: Chain number, one_of: [10B, 12B, 16B]}
  strands: {label: Strands, one_of: [simple, duplex]}
  P:       {label: Power transmitted, unit: kW, range: [5, 32], by: 0.5}
  T_1:     {label: Teeth on the smaller sprocket, range: [17, 25], by: 2}
  N_1:     {label: Speed of the smaller sprocket, unit: rpm, range: [240, 720], by: 20}

require:
  - 5.5 <= n <= 17

steps:
  p:
    ask: Pitch of the chain
    unit: mm
    formula: lookup(roller_chains.p, chain == size)
  v:
    ask: Mean speed of the chain
    unit: m/s
    formula: T_1 * p * N_1 / 60000
  W:
    ask: Working load
    unit: kN
    formula: P / v
  W_B:
    ask: Breaking load
    unit: kN
    formula: >-
      lookup(roller_chains.W_simple, chain == size) if strands == 'simple'
      else lookup(roller_chains.W_duplex, chain == size)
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
    points: 2
  verdict:
    ask: Is the factor of safety high enough?
    options: [high enough, too low]
    formula: "'high enough' if n >= n_min else 'too low'"

examples:
  - given:
      {size: 12B, strands: duplex, P: 15, T_1: 21, N_1: 500}
    expect:
      {p: 19.05, v: 3.33375, W: 4.49943757, W_B: 57.8, n: 12.84605, n_min: 9.825,
       verdict: high enough}
  - given:
      {size: 10B, strands: simple, P: 5, T_1: 19, N_1: 300}
    expect:
      {v: 1.508125, n: 6.696075, n_min: 8.175, verdict: too low}

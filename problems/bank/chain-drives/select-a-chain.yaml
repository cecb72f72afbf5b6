format: 1
id: chain-drives/select-a-chain
title: Choosing the chain for a mixer
difficulty: medium
tags: [service factor, power rating, selection]
statement: |
  A simple roller chain is to carry {{ P }} to a mixer, with the smaller sprocket turning at
  {{ N_1 }}. It will run under {{ duty }} for {{ t }} a day, with {{ oiling }} lubrication.

  The service factor is the product of three factors, from the tables “Load factors for chain
  drives”, “Lubrication factors for chain drives” and “Rating factors for chain drives”. Choose any
  chain whose rating is at least the design power, and no more than three times the design power.
  Use the table “Power ratings of simple roller chains”, and interpolate linearly between speeds.

given:
  P:      {label: Power transmitted, unit: kW, one_of: [0.75, 1.1, 1.5, 2.2, 3, 3.7, 4, 5.5, 7.5, 9.3, 11, 15]}
  N_1:    {label: Speed of the smaller sprocket, unit: rpm, range: [520, 1180], by: 20}
  duty:   {label: Load, one_of: [constant load, mild shock, heavy shock]}
  oiling: {label: Lubrication, one_of: [continuous, drop, periodic]}
  t:      {label: Running time each day, unit: h, one_of: [8, 16, 24]}

require:
  - 0.8 <= P_d <= interpolate(chain_power_ratings.P, chain == '16B', N == N_1)

steps:
  K_1:
    ask: Load factor
    formula: lookup(chain_load_factors.K_1, load == duty)
    tolerance: exact
  K_2:
    ask: Lubrication factor
    formula: lookup(chain_lubrication_factors.K_2, lubrication == oiling)
    tolerance: exact
  K_3:
    ask: Rating factor, for the hours of running
    formula: lookup(chain_rating_factors.K_3, hours == t)
    tolerance: exact
  K_S:
    ask: Service factor
    formula: K_1 * K_2 * K_3
    mistakes:
      - formula: K_1 + K_2 + K_3
        says: The three factors are multiplied, not added.
  P_d:
    ask: Design power
    unit: kW
    formula: K_S * P
  size:
    ask: The chain that you choose
    options: [06B, 08B, 10B, 12B, 16B]
    accept: P_d <= interpolate(chain_power_ratings.P, chain == size, N == N_1) <= 3 * P_d
    points: 2
  P_r:
    ask: Power rating of your chain at this speed
    unit: kW
    formula: interpolate(chain_power_ratings.P, chain == size, N == N_1)
    points: 2
  P_max:
    ask: Greatest power that your chain could transmit in this service
    unit: kW
    formula: P_r / K_S

examples:
  - given:
      {P: 5.5, N_1: 960, duty: heavy shock, oiling: continuous, t: 16}
    expect:
      {K_1: 1.5, K_2: 0.8, K_3: 1.25, K_S: 1.5, P_d: 8.25, size: 10B, P_r: 8.668666667,
       P_max: 5.779111111}

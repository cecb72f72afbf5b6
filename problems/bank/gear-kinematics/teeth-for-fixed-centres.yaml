format: 1
id: gear-kinematics/teeth-for-fixed-centres
title: New gears for an old pump casing
difficulty: easy
tags: [velocity ratio, centre distance, tooth numbers]
statement: |
  A dosing pump is to be re-geared to run at about {{ N_w }} from a motor that turns at {{ N_P }}.
  The casing stays, so the two shafts must remain exactly {{ A }} apart. The new pair are standard
  external spur gears of module {{ m }}, with the pinion on the motor.

  Find how many teeth the pinion would need for exactly the wanted speed, and round that to the
  nearest whole number. Then give the gear as many teeth as keep the centre distance.

given:
  A:   {label: Centre distance, unit: mm, range: [100, 240], by: 10}
  m:   {label: Module, unit: mm, one_of: [2, 2.5, 4, 5]}
  N_P: {label: Motor speed, unit: rpm, one_of: [720, 940, 960, 1420, 1440]}
  N_w: {label: Wanted pump speed, unit: rpm, range: [220, 500], by: 5}

require:
  - 18 <= T_P <= 42
  - 1.6 <= i <= 5.5

figures:
  - kind: gear-train
    with:
      centres: A
      speeds: N_P
      names: [Motor, Pump]

steps:
  T_sum:
    ask: Number of teeth on the two gears together
    formula: 2 * A / m
    tolerance: exact
  i:
    ask: Wanted velocity ratio, as the motor's speed over the pump's
    formula: N_P / N_w
  T_ideal:
    ask: Teeth that the pinion would need, before rounding
    formula: T_sum / (1 + i)
    mistakes:
      - formula: T_sum / i
        says: The ratio compares the gear with the pinion, not the total with the pinion.
  T_P:
    ask: Teeth on the pinion
    formula: round(T_ideal)
    tolerance: exact
  T_G:
    ask: Teeth on the gear
    formula: T_sum - T_P
    tolerance: exact
  G:
    ask: Velocity ratio that these gears give
    formula: T_G / T_P
    tolerance: 0.5%
  N_G:
    ask: Speed at which the pump will really run
    unit: rpm
    formula: N_P / G
    tolerance: 0.5%
    mistakes:
      - formula: N_w
        says: That is the wanted speed. Whole numbers of teeth give a slightly different ratio.

examples:
  - given: {A: 180, m: 4, N_P: 960, N_w: 310}
    expect:
      {T_sum: 90, i: 3.096774194, T_ideal: 21.96850394, T_P: 22, T_G: 68, G: 3.090909091,
       N_G: 310.5882353}

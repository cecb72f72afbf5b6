format: 1
id: rolling-bearings/life-over-a-duty-cycle
title: Life of a bearing over a three-part duty cycle
difficulty: medium
tags: [duty cycle, life, equivalent load]
statement: |
  A ball bearing in the headstock of a lathe has a basic dynamic load rating of {{ C }}. Its
  radial load and speed change through each job:

  | Work | Share of the time | Load | Speed |
  |---|---|---|---|
  | Facing | {{ t_1 }} | {{ W_1 }} | {{ N_1 }} |
  | Roughing | {{ t_2 }} | {{ W_2 }} | {{ N_2 }} |
  | Finishing | {{ t_3 }} | {{ W_3 }} | {{ N_3 }} |

  Find the steady load that would do the same damage in the same number of revolutions, and
  from it the rating life. There is no axial load, and the service factor is 1.

given:
  C:   {label: Basic dynamic load rating, unit: kN, range: [26, 46], by: 0.5}
  t_1: {label: Time facing, unit: "%", range: [15, 35], by: 5}
  t_2: {label: Time roughing, unit: "%", range: [20, 45], by: 5}
  t_3: {label: Time finishing, unit: "%", formula: 100 - t_1 - t_2}
  W_1: {label: Load when facing, unit: kN, range: [2.5, 4], by: 0.25}
  W_2: {label: Load when roughing, unit: kN, range: [5, 8], by: 0.25}
  W_3: {label: Load when finishing, unit: kN, range: [1, 2], by: 0.25}
  N_1: {label: Speed when facing, unit: rpm, one_of: [560, 630, 720, 800]}
  N_2: {label: Speed when roughing, unit: rpm, one_of: [250, 315, 400]}
  N_3: {label: Speed when finishing, unit: rpm, one_of: [1120, 1250, 1440, 1600]}

figures:
  - kind: duty-cycle
    with:
      loads: [W_1, W_2, W_3]
      shares: [t_1, t_2, t_3]
      speeds: [N_1, N_2, N_3]

require:
  - 3000 <= L_h <= 50000

steps:
  N_m:
    ask: Mean speed over the job
    unit: rpm
    formula: (t_1 * N_1 + t_2 * N_2 + t_3 * N_3) / 100
    mistakes:
      - formula: (N_1 + N_2 + N_3) / 3
        says: The three parts do not last equally long. Weight each speed by its share of the time.
  W_e:
    ask: Equivalent steady load
    unit: kN
    formula: ((t_1 * N_1 * W_1^3 + t_2 * N_2 * W_2^3 + t_3 * N_3 * W_3^3) / (100 * N_m))^(1/3)
    points: 2
    mistakes:
      - formula: ((t_1 * W_1^3 + t_2 * W_2^3 + t_3 * W_3^3) / 100)^(1/3)
        says: Damage is done by revolutions, not by time. Weight each load by its speed as well.
      - formula: (t_1 * N_1 * W_1 + t_2 * N_2 * W_2 + t_3 * N_3 * W_3) / (100 * N_m)
        says: That is the plain mean. In a ball bearing, damage goes as the cube of the load.
  L:
    ask: Rating life, in revolutions
    unit: Mrev
    formula: (C / W_e)^3
    empirical: true
    mistakes:
      - formula: (C / W_e)^(10/3)
        says: The life exponent 10/3 is for rollers. This is a ball bearing.
  L_h:
    ask: Rating life, in hours
    unit: h
    formula: 10^6 * L / (60 * N_m)
    mistakes:
      - formula: 10^6 * L / N_m
        says: That is in minutes.

examples:
  - given: {C: 16.6, t_1: 30, t_2: 40, W_1: 3, W_2: 7, W_3: 5, N_1: 720, N_2: 1440, N_3: 900}
    expect: {N_m: 1062, W_e: 6.066891164, L: 20.4845134}

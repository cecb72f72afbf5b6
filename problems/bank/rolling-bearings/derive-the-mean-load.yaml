format: 1
id: rolling-bearings/derive-the-mean-load
title: Deriving the equivalent load for two stages
difficulty: medium
tags: [duty cycle, derivation, equivalent load]
statement: |
  A ball bearing runs under a load $W_1$ at a speed $N_1$ for a fraction $f$ of the **time**, and
  under $W_2$ at $N_2$ for the rest.

  Under a steady load, its life in revolutions is inversely proportional to the cube of the load.
  Each revolution uses up its own share of that life, and the shares add.

steps:
  W_e:
    ask: The steady load that would do the same damage in the same number of revolutions
    expression: ((f * N_1 * W_1^3 + (1 - f) * N_2 * W_2^3) / (f * N_1 + (1 - f) * N_2))^(1/3)
    variables:
      W_1: load in the first stage
      W_2: load in the second stage
      N_1: speed in the first stage
      N_2: speed in the second stage
      f: {label: fraction of the time in the first stage, range: [0.05, 0.95]}
    points: 2
    mistakes:
      - formula: (f * W_1^3 + (1 - f) * W_2^3)^(1/3)
        says: Damage is done by revolutions, not by time. The speeds matter too.
      - formula: (f * N_1 * W_1 + (1 - f) * N_2 * W_2) / (f * N_1 + (1 - f) * N_2)
        says: That is the plain mean. The damage of a revolution is not in proportion to the load.
    explanation: |
      In unit time the stages make $n_1 = f N_1$ and $n_2 = (1 - f) N_2$ revolutions. One revolution
      under $W$ does damage in proportion to $W^3$. For equal damage,
      $(n_1 + n_2) W_e^3 = n_1 W_1^3 + n_2 W_2^3$. Divide by $n_1 + n_2$ and take the cube root.

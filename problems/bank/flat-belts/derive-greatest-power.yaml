format: 1
id: flat-belts/derive-greatest-power
title: The best speed for a flat belt
difficulty: hard
tags: [centrifugal tension, greatest power, derivation]
statement: |
  A flat belt has a mass $m$ per unit length, and runs at a speed $v$. The total tension on its tight
  side, centrifugal tension included, is held at $T$. The belt is about to slip, and the ratio of its
  driving tensions, which leave out the centrifugal tension, is then $R$. All units are consistent.

steps:
  P:
    ask: The power carried at any speed
    expression: (T - m * v^2) * (1 - 1 / R) * v
    variables:
      T: {label: total tight-side tension, range: [500, 2000]}
      m: {label: mass per unit length, range: [0.2, 1]}
      v: {label: belt speed, range: [5, 20]}
      R: {label: ratio of driving tensions, range: [1.5, 4]}
    mistakes:
      - formula: T * (1 - 1 / R) * v
        says: Part of the total tension is centrifugal, and does no driving.
      - formula: (T - m * v^2) * v
        says: The slack side pulls back on the pulley too.
    explanation: |
      The driving tensions are $T_1 = T - m v^2$ and $T_2 = T_1 / R$, and the power is $(T_1 - T_2) v$.
  P_max:
    ask: The greatest power that any speed can give
    expression: 2 / 3 * T * (1 - 1 / R) * sqrt(T / (3 * m))
    variables:
      T: {label: total tight-side tension, range: [500, 2000]}
      m: {label: mass per unit length, range: [0.2, 1]}
      R: {label: ratio of driving tensions, range: [1.5, 4]}
    points: 2
    mistakes:
      - formula: T * (1 - 1 / R) * sqrt(T / (3 * m))
        says: The speed is right, but not all of the total tension drives at that speed.
    explanation: |
      The power is proportional to $T v - m v^3$, whose slope is zero when $m v^2 = T/3$. Then
      $v = \sqrt{T / (3m)}$ and $T_1 = 2T/3$.

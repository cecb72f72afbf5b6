format: 1
id: v-belts/derive-wedge-action
title: The forces on a belt in its groove
difficulty: medium
tags: [wedge action, friction, derivation]
statement: |
  A short piece of V-belt is pulled into its groove by a radial force $Q$. Each side of the groove
  leans at $\beta$ degrees to the plane of the pulley, so the groove angle is $2\beta$. The belt does
  not touch the bottom. It is about to slip round the pulley, so friction, with a coefficient $\mu$,
  acts wholly along the belt.

steps:
  N:
    ask: The normal force on one side of the piece
    expression: Q / (2 * sin(beta))
    variables:
      Q: radial force
      beta: {label: half the groove angle in degrees, range: [10, 30]}
    mistakes:
      - formula: Q / sin(beta)
        says: The groove has two sides, which share the load.
      - formula: Q / (2 * cos(beta))
        says: In a narrow groove the normal forces are nearly parallel to the shaft. Resolve them again.
    explanation: Each normal force has a radial part $N\sin\beta$, and the two parts balance $Q$.
  F:
    ask: The whole force of friction on the piece
    expression: mu * Q / sin(beta)
    variables:
      mu: {label: coefficient of friction, range: [0.1, 0.5]}
      Q: radial force
      beta: {label: half the groove angle in degrees, range: [10, 30]}
    mistakes:
      - formula: mu * Q / (2 * sin(beta))
        says: Friction acts on both sides of the belt.
      - formula: mu * Q
        says: That is the friction on a flat rim.
    explanation: |
      The friction is $2\mu N$. So the belt acts like a flat one whose coefficient is $\mu / \sin\beta$,
      and its limiting ratio of tensions is $e^{\mu\theta / \sin\beta}$.

format: 1
id: gear-kinematics/derive-sliding-velocity
title: Deriving the speed at which teeth slide
difficulty: hard
tags: [sliding velocity, involute, derivation]
statement: |
  An involute pinion with $T_P$ teeth turns at $\omega$ radians per second and drives an external gear
  with $T_G$ teeth. At one instant, a pair of teeth touch at a distance $x$ from the pitch point,
  measured along the line of action.

  The two flanks have the same velocity along their common normal, but not along their common tangent.

steps:
  v_s:
    ask: The speed at which one flank slides over the other, as a positive quantity
    expression: omega * x * (1 + T_P / T_G)
    variables:
      omega: angular velocity of the pinion
      x: distance from the pitch point
      T_P: teeth on the pinion
      T_G: teeth on the gear
    mistakes:
      - formula: omega * x * (1 - T_P / T_G)
        says: That holds for an internal gear, which turns the same way as its pinion.
      - formula: omega * x * (1 + T_G / T_P)
        says: The member with more teeth turns the more slowly.
    explanation: |
      During recess, the flanks move along their common tangent at $\omega (r_P \sin\phi + x)$ and
      $\omega_G (r_G \sin\phi - x)$. Since $\omega r_P = \omega_G r_G$, the difference is
      $(\omega + \omega_G) x$, where $\omega_G = \omega T_P / T_G$. Approach gives the same speed in the
      other direction.

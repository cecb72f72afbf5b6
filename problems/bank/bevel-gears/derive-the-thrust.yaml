format: 1
id: bevel-gears/derive-the-thrust
title: Deriving the thrust on a bevel pinion
difficulty: medium
tags: [forces, thrust, derivation]
statement: |
  A straight bevel pinion carries a torque $M$. Its pitch radius at the large end is $r$, its face
  width is $b$, its pitch angle is $\delta$ and its pressure angle is $\phi$. Take the whole tooth
  force as acting on the pitch cone at the middle of the face. Neglect friction, and use consistent
  units.

steps:
  F_a:
    ask: The size of the axial force on the pinion
    expression: M * tan(phi) * sin(delta) / (r - b / 2 * sin(delta))
    variables:
      M: torque
      r: {label: pitch radius at the large end, range: [40, 80]}
      b: {label: face width, range: [10, 35]}
      delta: {label: pitch angle, range: [10, 60]}
      phi: {label: pressure angle, range: [14, 25]}
    mistakes:
      - formula: M * tan(phi) * sin(delta) / r
        says: The force acts at the middle of the face, where the radius is smaller.
      - formula: M * tan(phi) * cos(delta) / (r - b / 2 * sin(delta))
        says: That is the radial force. Check which component vanishes when the cone becomes a cylinder.
    explanation: |
      The middle of the face is $b/2$ along the cone from the large end, at a radius
      $r_m = r - (b/2)\sin\delta$. The tangential force there is $M/r_m$. The separating force is
      $\tan\phi$ times that, square to the pitch cone, and $\sin\delta$ of it lies along the axis.

format: 1
id: gear-kinematics/derive-rack-limit
title: Deriving the fewest teeth that mesh with a rack
difficulty: medium
tags: [interference, rack, derivation]
statement: |
  An involute pinion drives a rack whose addendum is $k$ modules. The pressure angle is $\phi$, and the
  rack's pitch line touches the pinion's pitch circle.

  Interference begins when the rack's tip line passes through the point where the line of action
  touches the pinion's base circle.

steps:
  T:
    ask: The number of teeth on the pinion at which interference just begins, before any rounding
    expression: 2 * k / sin(phi)^2
    variables:
      k: addendum of the rack in modules
      phi: {label: pressure angle, range: [10, 35]}
    mistakes:
      - formula: 2 * k / sin(phi)
        says: The addendum is measured square to the pitch line, not along the line of action.
      - formula: k / sin(phi)^2
        says: The module times the number of teeth is the pitch diameter, not the radius.
    explanation: |
      The line of action touches the base circle at $r \sin\phi$ from the pitch point, and the rack's
      tip line cuts it at $k m / \sin\phi$. Set these equal, with $r = mT/2$, and the module cancels.

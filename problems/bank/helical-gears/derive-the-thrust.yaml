format: 1
id: helical-gears/derive-the-thrust
title: Deriving the thrust of a helical pinion
difficulty: medium
tags: [axial thrust, normal module, derivation]
statement: |
  A single helical pinion has $T$ teeth of normal module $m_N$, and carries a torque $M$. Its helix
  angle $\alpha$ is measured from the axis. Take the whole load to act at the pitch point, neglect
  friction, and use consistent units.

steps:
  W_A:
    ask: The size of the axial thrust on the pinion
    expression: 2 * M * sin(alpha) / (m_N * T)
    variables:
      M: torque
      T: number of teeth
      m_N: normal module
      alpha: {label: helix angle, range: [5, 45]}
    mistakes:
      - formula: 2 * M * tan(alpha) / (m_N * T)
        says: The pitch diameter takes the module in the plane of rotation, not the normal module.
      - formula: M * sin(alpha) / (m_N * T)
        says: The tangential force acts at the pitch radius, not at the diameter.
    explanation: |
      The pitch diameter is $D = m_N T / \cos\alpha$, so the tangential force is
      $W_T = 2M \cos\alpha / (m_N T)$. The tooth force is square to the helix, which makes the thrust
      $W_T \tan\alpha$.

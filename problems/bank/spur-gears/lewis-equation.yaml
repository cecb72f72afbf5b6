format: 1
id: spur-gears/lewis-equation
title: Where the Lewis equation comes from
difficulty: medium
tags: [lewis equation, strength]
statement: |
  Treat one tooth of a spur gear as a cantilever. The whole tangential load acts at a height $h$
  above its weakest section, which is a rectangle of thickness $t$ and width $b$. Neglect the radial
  load and any stress concentration.

  The Lewis form factor $y = t^2 / (6 h p_c)$ describes the tooth's shape, where $p_c$ is the
  circular pitch.

steps:
  sigma:
    ask: The greatest bending stress in that section
    expression: 6 * W_T * h / (b * t^2)
    variables:
      W_T: tangential load
      h: height of the load
      b: face width
      t: thickness
    mistakes:
      - formula: 12 * W_T * h / (b * t^2)
        says: The outermost fibre is half the thickness from the neutral axis.
      - formula: 6 * W_T * h / (t * b^2)
        says: The tooth bends across its thickness, not across its face.
    explanation: The moment is $W_T h$, and the section modulus is $b t^2 / 6$.
  W_T:
    ask: The beam strength, which is the tangential load that the tooth can carry
    expression: sigma * b * pi * m * y
    variables:
      sigma: allowable bending stress
      b: face width
      m: module
      y: form factor
    mistakes:
      - formula: sigma * b * m * y
        says: This form factor goes with the circular pitch, which is not the same as the module.
    explanation: |
      Turned round, the stress formula gives $W_T = \sigma b t^2 / (6 h) = \sigma b p_c y$, and
      $p_c = \pi m$.

title: Lewis form factors
standard: Common machine-design practice, after Lewis; no standard
notes: |
  A wheel with $T$ teeth has the form factor

  $$y = A - \frac{B}{T}$$

  By the Lewis equation, its teeth carry a tangential load

  $$W_T = \sigma_o C_v \, b \, \pi m \, y$$

  in newtons. Here $\sigma_o$ is the allowable static stress in MPa and $C_v$ the velocity factor.
  The face width $b$ and the module $m$ are in millimetres. Some books use $Y = \pi y$ instead.

  Apply the equation to the weaker member, which has the smaller strength factor $\sigma_o y$. When
  both are of one material, that is the pinion.
columns:
  system: {label: Tooth system}
  A: {label: Constant term}
  B: {label: Coefficient of the reciprocal of the teeth}
rows: |
  14.5° composite, 0.124, 0.684
  14.5° full depth, 0.124, 0.684
  20° full depth, 0.154, 0.912
  20° stub, 0.175, 0.841

title: Proportions of bevel gear teeth
standard: Common machine-design practice; no standard
notes: |
  Multiply an entry by the module $m$. The module, the pitch diameters and these sizes are all
  measured at the large end of the teeth.

  **Cones.** With shafts at right angles, the pinion's pitch angle is given by
  $\tan\theta_P = T_P/T_G$, and $\theta_G = 90° - \theta_P$. The cone distance is
  $L = \sqrt{(D_P/2)^2 + (D_G/2)^2}$. The face width $b$ is usually no more than $L/3$. A gear of $T$
  teeth has $T_E = T/\cos\theta$ virtual teeth, also called formative or equivalent teeth.

  **Lewis strength.** The tangential load that the teeth can carry, taken at the large end, is

  $$W_T = \sigma_o C_v \, b \, \pi m \, y' \, \frac{L - b}{L}$$

  Here $\sigma_o$ is the allowable static stress, and $y'$ is the spur form factor for $T_E$ teeth.
  The velocity factor $C_v$ is $3/(3 + v)$ for form-cut teeth and $6/(6 + v)$ for teeth generated on
  a precision machine, with the pitch line velocity $v$ in m/s.

  **Static tooth load.** With the flexural endurance limit $\sigma_e$,

  $$W_S = \sigma_e \, b \, \pi m \, y' \, \frac{L - b}{L}$$

  **Limiting wear load.** With the load stress factor $K$ of spur gears,

  $$W_w = \frac{D_P \, b \, Q \, K}{\cos\theta_P} \qquad Q = \frac{2 T_{EG}}{T_{EG} + T_{EP}}$$
columns:
  dimension: {label: Dimension}
  modules: {label: Size in modules}
rows: |
  addendum, 1
  dedendum, 1.2
  clearance, 0.2
  working depth, 2
  tooth thickness, 1.5708
corrections:
  - The static tooth load is sometimes printed with a contact stress. It takes the flexural endurance limit.

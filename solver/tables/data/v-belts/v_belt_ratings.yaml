title: Rating constants for V-belts
standard: Common machine-design practice; no standard
notes: |
  The power that one belt can carry, in kW, is

  $$P_b = v \left( \frac{X}{v^{0.09}} - \frac{Y}{d_e} - Z v^2 \right)$$

  The belt's speed $v$ is in m/s. The effective diameter $d_e$, in mm, is $k d$ or the limit in the
  table, whichever is less. Here $d$ is the pitch diameter of the smaller pulley, and $k$ is from the
  table “Contact factors for V-belts”.

  The three terms stand for the belt's strength in fatigue, what is lost in bending round the
  pulley, and what is lost to centrifugal tension. Divide the design power by $P_b$, and round up,
  to find the number of belts.
columns:
  section: {label: Section}
  X: {label: Strength constant}
  Y: {label: Bending constant}
  Z: {label: Centrifugal constant}
  d_limit: {label: Limit of the effective diameter, unit: mm}
rows: |
  A, 0.3313, 14.47?, 0.000077, 127
  B, 0.583, 36.65, 0.000133, 178
  C, 1.082, 100.6, 0.000237, 305
  D, 2.31, 350, 0.00048, 432
  E, 3.38, 664, 0.00069, 710
corrections:
  - For section A, the bending constant 14.47 is doubtful. It may be a misprint of 14.17, which would add about 2 % to the power.
  - The formula is often printed without units, and with the limit on $k d$ unexplained. Only m/s and mm give sensible powers. The limit is read here as a cap on the value that enters the formula.

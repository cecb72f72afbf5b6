title: Static load factors for radial bearings
standard: IS 3824:1984
notes: |
  The static equivalent radial load $W_0$ is the greater of $X_0 W_R + Y_0 W_A$ and $W_R$, where $W_R$
  is the radial load and $W_A$ the axial load.

  Where the table gives $Y_0 \tan\alpha$, multiply the entry by $\cot\alpha$ to find $Y_0$. Here
  $\alpha$ is the contact angle. Angular contact ball bearings have a table of their own. For a
  cylindrical roller bearing, $W_0 = W_R$.

  A thrust bearing with $\alpha = 90^\circ$ takes axial load only, and $W_0 = W_A$. For any other,
  the static equivalent axial load is $W_0 = 2.3 W_R \tan\alpha + W_A$. If it takes thrust in one
  direction only, this holds while $W_R/W_A \le 0.44 \cot\alpha$.
columns:
  type: {label: Type of bearing}
  layout: {label: Rows, across: [single row, double row]}
  X_0: {label: Radial factor}
  Y_0: {label: Axial factor}
  Y_tan: {label: Axial factor over the cotangent, symbol: 'Y_0 \tan\alpha'}
rows: |
  deep groove ball, 0.6, 0.5, -, 0.6, 0.5, -
  self-aligning ball, 0.5, -, 0.22, 1, -, 0.44
  spherical roller, 0.5, -, 0.22, 1, -, 0.44
  taper roller, 0.5, -, 0.22, 1, -, 0.44
corrections:
  - The cotangent is sometimes printed with an angle θ that is not defined. It is the contact angle.

title: Velocity factors for helical gears
standard: Common machine-design practice, after Barth and Buckingham; no standard
notes: |
  The pitch line velocity $v$ is in m/s. Below, lengths are in millimetres, stresses in MPa and loads
  in newtons. The helix angle $\alpha$ is measured from the axis, and so is the face width $b$.

  **Geometry.** The module $m$ and the pressure angle $\phi$ lie in the plane of rotation. In the
  plane normal to the teeth, $m_N = m \cos\alpha$ and $\tan\phi_N = \tan\phi \cos\alpha$. A wheel of
  $T$ teeth has a pitch diameter $D = mT$. One tooth overlaps the next if $b$ is at least the axial
  pitch, $\pi m_N / \sin\alpha$.

  **Forces.** A tangential load $W_T$ brings an axial thrust $W_T \tan\alpha$ and a radial load
  $W_T \tan\phi_N / \cos\alpha$.

  **Strength.** Take the form factor $y'$ from *Lewis form factors*, for the formative number of teeth
  $T_E = T / \cos^3\alpha$. The teeth carry

  $$W_T = \sigma_o C_v \, b \, \pi m_N \, y'$$

  and their static load is $W_S = \sigma_e \, b \, \pi m_N \, y'$. Some books write both with $m$ in
  place of $m_N$, which gives more, so use the form that the problem states.

  **Dynamic load.** With the deformation factor $C$ of spur gears,

  $$W_D = W_T + \frac{21 v (b C \cos^2\alpha + W_T) \cos\alpha}{21 v + \sqrt{b C \cos^2\alpha + W_T}}$$

  **Wear.** With the ratio factor $Q$ of spur gears, the limiting load is
  $W_w = D_P \, b \, Q \, K / \cos^2\alpha$, where

  $$K = \frac{\sigma_{es}^2 \sin\phi_N}{1.4} \left( \frac{1}{E_P} + \frac{1}{E_G} \right)$$
columns:
  gears: {label: Gears}
  v_min: {label: For velocities above, unit: m/s}
  v_max: {label: For velocities up to, unit: m/s}
  factor: {label: Velocity factor, symbol: C_v}
  c: {label: Constant, unit: m/s}
rows: |
  metal, 5, 10, 6 / (6 + v), 6
  metal, 10, 20, 15 / (15 + v), 15
  metal, 20, -, 5.6 / (5.6 + √v), -
  non-metallic, -, -, 0.75 / (1 + v) + 0.25, -
corrections:
  - The factor above 20 m/s is often printed as 0.75 / (0.75 + √v). That would drop from 0.43 to 0.14 as the velocity passed 20 m/s, so the usual form is given. Where a problem states a factor, use that one.

title: Velocity factors for spur gears
standard: Common machine-design practice, after Barth; no standard
notes: |
  The working stress in the Lewis equation is $\sigma_o C_v$. The pitch line velocity, in m/s, is

  $$v = \frac{\pi D N}{60\,000}$$

  with the pitch diameter $D$ in millimetres and the speed $N$ of the same wheel in rpm. The first
  three factors have the form $c/(c + v)$.

  Gears are classed as low velocity below 3 m/s, medium from 3 to 15 m/s, and high above that.
columns:
  cut: {label: Teeth}
  factor: {label: Velocity factor, symbol: C_v}
  c: {label: Constant, unit: m/s}
  v_min: {label: For velocities above, unit: m/s}
  v_max: {label: For velocities up to, unit: m/s}
rows: |
  ordinary cut, 3 / (3 + v), 3, -, 12.5
  carefully cut, 4.5 / (4.5 + v), 4.5, -, 12.5
  very accurately cut and ground, 6 / (6 + v), 6, -, 20
  precision cut, 5.6 / (5.6 + √v), -, 20, -
  non-metallic, 0.75 / (1 + v) + 0.25, -, -, -
corrections:
  - The factor for precision gears is often printed as 0.75 / (0.75 + √v), for up to 20 m/s. At that velocity it would rate them below less accurate gears, so the usual form is given. Where a problem states a factor, use that one.

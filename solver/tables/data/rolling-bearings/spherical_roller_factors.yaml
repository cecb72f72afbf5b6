title: Dynamic load factors for spherical roller bearings
standard: Common machine-design practice; no standard
notes: |
  The equivalent radial load is $W = X V W_R + Y W_A$, where $W_R$ is the radial load, $W_A$ the axial
  load and $V$ the rotation factor. Use $X_1$ and $Y_1$ while $W_A/W_R \le e$, and $X_2$ and $Y_2$
  above that.

  With a dynamic rating $C$, the rating life of a roller bearing is $L = (C/W)^{10/3}$ million
  revolutions.
columns:
  d_least: {label: Least bore, unit: mm, symbol: 'd_{\min}'}
  d_greatest: {label: Greatest bore, unit: mm, symbol: 'd_{\max}'}
  e: {label: Limit of the load ratio}
  X_1: {label: Radial factor up to the limit}
  Y_1: {label: Axial factor up to the limit}
  X_2: {label: Radial factor above the limit}
  Y_2: {label: Axial factor above the limit}
rows: |
  25, 35, 0.32, 1, 2.1, 0.67, 3.1
  40, 45, 0.27, 1, 2.5, 0.67, 3.7
  50, 100, 0.23, 1, 2.9, 0.67, 4.4
  100?, 200?, 0.26, 1, 2.6, 0.67, 3.9
corrections:
  - Some printings shift the factors against the bores. They are matched here in order of bore.
  - The last range of bore is not confirmed.

title: Dynamic load factors for taper roller bearings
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
  30, 40, 0.37, 1, 0, 0.4, 1.60
  45, 110, 0.41, 1, 0, 0.4, 1.45
  120, 150, 0.44, 1, 0, 0.4, 1.35
corrections:
  - The limits 0.41 and 0.44 are often printed the other way round. Only in this order do both pairs of factors give the same load at the limit.

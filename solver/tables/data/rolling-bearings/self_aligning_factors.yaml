title: Dynamic load factors for self-aligning ball bearings
standard: Common machine-design practice; no standard
notes: |
  The equivalent radial load is $W = X V W_R + Y W_A$, where $W_R$ is the radial load, $W_A$ the axial
  load and $V$ the rotation factor. Use $X_1$ and $Y_1$ while $W_A/W_R \le e$, and $X_2$ and $Y_2$
  above that.

  The row depends on the bearing's own series and bore: 200 is the light series and 300 the medium.
columns:
  series: {label: Series}
  d_least: {label: Least bore, unit: mm, symbol: 'd_{\min}'}
  d_greatest: {label: Greatest bore, unit: mm, symbol: 'd_{\max}'}
  e: {label: Limit of the load ratio}
  X_1: {label: Radial factor up to the limit}
  Y_1: {label: Axial factor up to the limit}
  X_2: {label: Radial factor above the limit}
  Y_2: {label: Axial factor above the limit}
rows: |
  200, 10, 20, 0.50, 1, 1.3, 0.65, 2.0
  200, 25, 35, 0.37, 1, 1.7, 0.65, 2.6
  200, 40, 45, 0.31, 1, 2.0, 0.65, 3.1
  200, 50, 65, 0.28, 1, 2.3, 0.65, 3.5
  200, 70, 100, 0.26, 1, 2.4, 0.65, 3.8
  200, 105, 110, 0.28, 1, 2.3, 0.65, 3.5
  300, 12, 12, 0.63, 1, 1.0, 0.65, 1.6
  300, 15, 20, 0.52, 1, 1.2, 0.65, 1.9
  300, 25?, 50?, 0.43, 1, 1.5, 0.65, 2.3
  300, 55?, 90?, 0.39, 1, 1.6, 0.65, 2.5
corrections:
  - The radial factor above the limit is sometimes printed as 6.5. It is 0.65, for which both pairs of factors give the same load at the limit.
  - Some printings shift the factors against the bores. They are matched here in order of bore.
  - The last two ranges of bore in the medium series are not confirmed.

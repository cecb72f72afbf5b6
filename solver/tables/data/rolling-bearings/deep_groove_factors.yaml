title: Dynamic load factors for deep groove ball bearings
standard: Common machine-design practice; no standard
notes: |
  The equivalent radial load is $W = X V W_R + Y W_A$, where $W_R$ is the radial load, $W_A$ the axial
  load and $V$ the rotation factor. While $W_A/W_R \le e$, take $X = 1$ and $Y = 0$. Above that, take
  them from the table.

  The row depends on the bearing's own static rating $C_0$. So when you try another bearing, read
  $e$ and $Y$ again.
columns:
  ratio: {label: Axial load over static rating, symbol: W_A/C_0}
  e: {label: Limit of the load ratio}
  X: {label: Radial factor above the limit}
  Y: {label: Axial factor above the limit}
rows: |
  0.025, 0.22, 0.56, 2.0
  0.04, 0.24, 0.56, 1.8
  0.07, 0.27, 0.56, 1.6
  0.13, 0.31, 0.56, 1.4
  0.25, 0.37, 0.56, 1.2
  0.5, 0.44, 0.56, 1.0

title: Dynamic load factors for angular contact ball bearings
standard: Common machine-design practice; no standard
notes: |
  The equivalent radial load is $W = X V W_R + Y W_A$, where $W_R$ is the radial load, $W_A$ the axial
  load and $V$ the rotation factor. Use $X_1$ and $Y_1$ while $W_A/W_R \le e$, and $X_2$ and $Y_2$
  above that. For a pair of bearings, the loads are those on the pair.
columns:
  layout: {label: Arrangement}
  e: {label: Limit of the load ratio}
  X_1: {label: Radial factor up to the limit}
  Y_1: {label: Axial factor up to the limit}
  X_2: {label: Radial factor above the limit}
  Y_2: {label: Axial factor above the limit}
rows: |
  single row, 1.14, 1, 0, 0.35, 0.57
  in tandem, 1.14, 1, 0, 0.35, 0.57
  back to back, 1.14, 1, 0.55, 0.57, 0.93
  double row, 0.86, 1, 0.73, 0.62, 1.17

title: Static load factors for angular contact ball bearings
standard: IS 3824:1984
notes: |
  The static equivalent radial load is the greater of $X_0 W_R + Y_0 W_A$ and $W_R$, where $W_R$ is
  the radial load and $W_A$ the axial load.

  Two like single-row bearings mounted back to back or face to face count as a double row. Two or
  more in tandem count as a single row.
columns:
  alpha: {label: Contact angle, unit: deg}
  layout: {label: Rows, across: [single row, double row]}
  X_0: {label: Radial factor}
  Y_0: {label: Axial factor}
rows: |
  15, 0.5, 0.46, 1, 0.92
  20, 0.5, 0.42, 1, 0.84
  25, 0.5, 0.38, 1, 0.76
  30, 0.5, 0.33, 1, 0.66
  35, 0.5, 0.29, 1, 0.58
  40, 0.5, 0.26, 1, 0.52
  45, 0.5, 0.22, 1, 0.44

title: Teeth on the smaller sprocket
standard: Common machine-design practice; no standard
notes: |
  The velocity ratio is the speed of the smaller sprocket over that of the larger. The larger
  sprocket has that many times as many teeth. A high ratio calls for fewer teeth on the smaller
  sprocket, to keep the larger one to a practical size.
columns:
  type: {label: Type of chain}
  ratio: {label: Velocity ratio, symbol: i, across: [1, 2, 3, 4, 5, 6]}
  T: {label: Teeth}
rows: |
  roller, 31, 27, 25, 23, 21, 17
  silent, 40, 35, 31, 27, 23, 19

title: Rotation factors for rolling bearings
standard: Common machine-design practice; no standard
notes: |
  The rotation factor $V$ multiplies the radial load in $W = X V W_R + Y W_A$. The load is taken to be
  fixed in direction.
columns:
  ring: {label: Ring that rotates}
  V: {label: Most bearings}
  V_s: {label: Self-aligning bearings, symbol: V}
rows: |
  inner, 1, 1
  outer, 1.2, 1

title: Contact factors for V-belts
standard: Common machine-design practice; no standard
notes: |
  The factor $k$ goes with the table “Rating constants for V-belts”. Only these two values are
  given, so each problem says how to read between them.

  With pitch diameters $D$ and $d$, and centres $x$ apart, the angle of contact on the smaller
  pulley is $\theta = 180° - 2\sin^{-1}\frac{D - d}{2x}$.
columns:
  theta: {label: Angle of contact on the smaller pulley, unit: deg}
  k: {label: Contact factor}
rows: |
  120, 0.8
  180, 1

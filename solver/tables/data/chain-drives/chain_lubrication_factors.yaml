title: Lubrication factors for chain drives
standard: Common machine-design practice; no standard
notes: |
  This is the second of the three factors in a chain drive's service factor, $K_S = K_1 K_2 K_3$.
  An oil bath or a pumped jet is continuous, a drip feed is drop lubrication, and a brush or an oil
  can is periodic.
columns:
  lubrication: {label: Lubrication}
  K_2: {label: Lubrication factor}
rows: |
  continuous, 0.8
  drop, 1
  periodic, 1.5

title: Rating factors for chain drives
standard: Common machine-design practice; no standard
notes: |
  This is the third of the three factors in a chain drive's service factor, $K_S = K_1 K_2 K_3$. It
  allows for the hours of running. Continuous service is 24 hours a day.
columns:
  hours: {label: Running time each day, unit: h, symbol: t}
  K_3: {label: Rating factor}
rows: |
  8, 1
  16, 1.25
  24, 1.5

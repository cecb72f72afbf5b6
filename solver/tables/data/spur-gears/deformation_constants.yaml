title: Tooth form constants for the deformation factor
standard: Common machine-design practice, after Buckingham; no standard
notes: |
  For any two materials, the deformation factor in N/mm is

  $$C = \frac{k \, e}{1/E_P + 1/E_G}$$

  with the tooth error $e$ in millimetres, and the Young's moduli of the pinion and gear in MPa.
columns:
  system: {label: Tooth system}
  k: {label: Tooth form constant}
rows: |
  14.5° full depth, 0.107
  20° full depth, 0.111
  20° stub, 0.115

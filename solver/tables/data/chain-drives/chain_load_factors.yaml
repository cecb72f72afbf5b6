title: Load factors for chain drives
standard: Common machine-design practice; no standard
notes: |
  This is the first of the three factors in a chain drive's service factor, $K_S = K_1 K_2 K_3$.
  Mild shock means a load that varies, but without heavy blows.
columns:
  load: {label: Load}
  K_1: {label: Load factor}
rows: |
  constant load, 1
  mild shock, 1.25
  heavy shock, 1.5

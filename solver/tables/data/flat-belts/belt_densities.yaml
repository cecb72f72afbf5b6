title: Densities of belt materials
standard: Common machine-design practice; no standard
notes: |
  A belt of width $b$ and thickness $t$, both in metres, has a mass of $m = \rho b t$ for each metre
  of its length. At a speed $v$ its centrifugal tension is $T_c = m v^2$.

  If the total tension may not exceed $T$, the belt carries most power when $T_c = T/3$.
columns:
  material: {label: Belt material}
  rho: {label: Density, unit: kg/m^3}
rows: |
  leather, 1000
  canvas, 1220
  rubber, 1140
  balata, 1110
  single woven, 1170
  double woven, 1250

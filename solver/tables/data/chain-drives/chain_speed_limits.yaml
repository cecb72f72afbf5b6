title: Permissible speeds of the smaller sprocket
standard: Common machine-design practice; no standard
notes: |
  The pitches are nominal, so each problem says which column to use. Each row for roller chain is
  for one number of teeth. The row for silent chain covers 17 to 35 teeth.

  An enclosed, well-lubricated roller chain may travel at up to 20 m/s, and a silent chain at up to
  40 m/s.
columns:
  type: {label: Type of chain}
  T_least: {label: Teeth from, symbol: 'T_\text{from}'}
  T_greatest: {label: Teeth to, symbol: 'T_\text{to}'}
  p: {label: Pitch, unit: mm, across: [12, 15, 20, 25, 30]}
  N_max: {label: Permissible speed, unit: rpm}
rows: |
  roller, 15, 15, 2300, 1900, 1350, 1150, 1000
  roller, 19, 19, 2400, 2000, 1450, 1200, 1050
  roller, 23, 23, 2500, 2100, 1500, 1250, 1100
  roller, 27, 27, 2550, 2150, 1550, 1300, 1100
  roller, 30, 30, 2600, 2200, 1550, 1300, 1100
  silent, 17, 35, 3300, 2650, 2200, 1650, 1300
corrections:
  - For 15 teeth and 30 mm pitch, some printings have 1100 rpm and others 1000 rpm. It is 1000 rpm, since 19 teeth allow only 1050 rpm.

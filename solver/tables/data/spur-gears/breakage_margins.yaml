title: Margins against tooth breakage
standard: Common machine-design practice, after Buckingham; no standard
notes: |
  The static tooth load $W_S$ of the weaker member should be at least this many times the dynamic
  load $W_D$.
columns:
  load: {label: Load}
  margin: {label: Least ratio, symbol: 'W_S/W_D'}
rows: |
  steady, 1.25
  pulsating, 1.35
  shock, 1.5

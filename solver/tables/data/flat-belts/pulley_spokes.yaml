title: Spokes of steel pulleys
standard: "IS 1691: 1980, reaffirmed 1990"
notes: |
  The other proportions of a steel pulley are these:

  - The hub is half as long as the face is wide, but at least 100 mm long with 19 mm spokes, and at
    least 138 mm long with 22 mm spokes.
  - The rim is 5 mm thick in every size.
  - A face up to 300 mm wide has one row of spokes. A wider face has two rows.
columns:
  D_least: {label: Pulley diameter from, unit: mm, symbol: 'D_\text{from}'}
  D_greatest: {label: Pulley diameter to, unit: mm, symbol: 'D_\text{to}'}
  n: {label: Number of spokes}
  d: {label: Diameter of a spoke, unit: mm}
rows: |
  280, 500, 6, 19
  560, 710, 8, 19
  800, 1000, 10, 22
  1120, 1120, 12, 22
  1250, 1250, 14, 22
  1400, 1400, 16, 22
  1600, 1600, 18, 22
  1800, 1800, 18, 22

title: Steps between widths of flat belts
standard: Common machine-design practice; no standard
notes: |
  Within each band, widths rise by the step shown. The table “Standard widths of flat belts” lists
  the widths that result.
columns:
  b_least: {label: Width from, unit: mm, symbol: 'b_\text{from}'}
  b_greatest: {label: Width to, unit: mm, symbol: 'b_\text{to}'}
  step: {label: Step, unit: mm, symbol: '\Delta b'}
rows: |
  13, 25, 3
  25, 103, 6
  103, 200, 12
  200, 750, 25
  750, 1400, 50
  1400, 2100, 100

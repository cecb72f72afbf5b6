title: Allowances on the face of a flat pulley
standard: Common machine-design practice; no standard
notes: |
  The face must be wider than the belt by at least the allowance. Add the two, and take a width from
  the table “Standard face widths of flat pulleys”. A belt that is exactly on a boundary belongs to
  the narrower band.
columns:
  b_least: {label: Belt width over, unit: mm, symbol: 'b_\text{over}'}
  b_greatest: {label: Belt width up to, unit: mm, symbol: 'b_\text{to}'}
  allowance: {label: Allowance, unit: mm, symbol: a}
rows: |
  0, 125, 13
  125, 250, 25
  250, 375, 38
  375, 500, 50
corrections:
  - The last band is often printed as 475 to 500 mm. It starts at 375 mm, or belts from 375 to 475 mm would have no allowance.

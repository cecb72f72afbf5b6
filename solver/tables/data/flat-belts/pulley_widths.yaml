title: Standard face widths of flat pulleys
standard: Common machine-design practice; no standard
notes: |
  These widths are for cast iron and mild steel pulleys. The face must exceed the belt's width by
  the amount in the table “Allowances on the face of a flat pulley”.
columns:
  B: {label: Face width, unit: mm}
rows: |
  16
  20
  25
  32
  40
  50
  63
  71
  80
  90
  100
  112
  125
  140
  160
  180
  200
  224
  250
  315
  355
  400
  450
  560
  630
corrections:
  - The list is kept as it is usually printed. From 63 mm it follows the R20 series, which would also have 280 mm and 500 mm. No bundled problem turns on those two.

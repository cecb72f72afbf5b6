title: Thicknesses of leather belting
standard: Common machine-design practice; no standard
notes: |
  Single, double, triple and quadruple belts have one to four plies. Each is made in widths up to
  the greatest that is shown. Light belting is not made with more than two plies.
columns:
  plies: {label: Plies}
  b_max: {label: Greatest width, unit: mm}
  grade: {label: Grade, across: [light, medium, heavy]}
  t: {label: Thickness, unit: mm}
rows: |
  single, 200, 3, 4, 5
  double, 300, 6, 8, 10
  triple, 600, -, 12, 14
  quadruple, 2100, -, 17, 19

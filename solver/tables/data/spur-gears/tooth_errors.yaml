title: Tooth error by module and class of cut
standard: Common machine-design practice, after Buckingham; no standard
notes: |
  This is the error in action to expect from each class of cut. For a module below 4 mm, use the
  first row. The error sets the deformation factor $C$ in the dynamic load.
columns:
  m: {label: Module, unit: mm}
  cut: {label: Class of cut, across: [first class commercial, carefully cut, precision]}
  e: {label: Tooth error in action, unit: mm}
rows: |
  4, 0.051, 0.025, 0.0125
  5, 0.055, 0.028, 0.015
  6, 0.065, 0.032, 0.017
  7, 0.071, 0.035, 0.0186
  8, 0.078, 0.0386, 0.0198
  9, 0.085, 0.042, 0.021
  10, 0.089, 0.0445, 0.023
  12, 0.097, 0.0487, 0.0243
  14, 0.104, 0.052, 0.028
  16, 0.11, 0.055, 0.03
  18, 0.114, 0.058, 0.032
  20, 0.117, 0.059, 0.033

title: Series of ball bearings
standard: Common machine-design practice; no standard
notes: |
  The series is the third digit from the end of a bearing's number. For one bore, a heavier series
  has a larger outside diameter, is wider and carries more. The lighter series suit shafts that are
  large for their load, and tight spaces.
columns:
  series: {label: Series}
  name: {label: Name}
rows: |
  100, extra light
  200, light
  300, medium
  400, heavy

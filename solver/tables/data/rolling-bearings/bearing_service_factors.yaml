title: Service factors for radial ball bearings
standard: Common machine-design practice; no standard
notes: |
  Multiply the equivalent load by $K_S$ to find the design load.
columns:
  service: {label: Type of service}
  K_S: {label: Service factor}
rows: |
  steady load, 1
  light shock, 1.5
  moderate shock, 2
  heavy shock, 2.5
  extreme shock, 3

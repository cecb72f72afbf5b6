title: Service factors for gears
standard: Common machine-design practice; no standard
notes: |
  The design tangential load for the Lewis equation, in newtons, is

  $$W_T = \frac{P}{v} \, C_S$$

  with the power $P$ in watts and the pitch line velocity $v$ in m/s. The first column of factors
  also serves for intermittent running.

  The factors are for enclosed, well lubricated gears. For open gears lubricated with grease,
  divide them by 0.65.
columns:
  load: {label: Load}
  service: {label: Running time, across: [3 hours a day, 8 to 10 hours a day, 24 hours a day]}
  C_S: {label: Service factor}
rows: |
  steady, 0.8, 1, 1.25
  light shock, 1, 1.25, 1.54
  medium shock, 1.25, 1.54, 1.8
  heavy shock, 1.54, 1.8, 2

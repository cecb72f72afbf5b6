title: V-belt sections
standard: "IS 2494: 1974"
notes: |
  The ranges of power are for a whole drive, and they overlap, so more than one section may suit.
  No pulley may have a pitch diameter below the least for its section.

  A belt's pitch length is its inside length plus the allowance. Its mass per metre is $m = w / g$,
  and its centrifugal tension at a speed $v$ is $T_c = m v^2$. No weight is listed for section E.
columns:
  section: {label: Section}
  P_least: {label: Power from, unit: kW, symbol: 'P_\text{from}'}
  P_greatest: {label: Power to, unit: kW, symbol: 'P_\text{to}'}
  d_min: {label: Least pitch diameter of a pulley, unit: mm}
  b: {label: Top width, unit: mm}
  t: {label: Thickness, unit: mm}
  w: {label: Weight per metre, unit: N/m}
  allowance: {label: Pitch length less inside length, unit: mm, symbol: '\Delta L'}
rows: |
  A, 0.7, 3.5, 75, 13, 8, 1.06, 36
  B, 2, 15, 125, 17, 11, 1.89, 43
  C, 7.5, 75, 200, 22, 14, 3.43, 56
  D, 20, 150, 355, 32, 19, 5.96, 79
  E, 30, 350, 500, 38, 23, -, 92

title: Fewest teeth for 20° and 25° full-depth gears
standard: Common machine-design practice; no standard
notes: |
  These counts avoid interference when the addendum is one module.

  Contact must not begin before the line of action touches the driving pinion's base circle, so the
  path of approach may be at most $r_P \sin\phi$. A rack is the worst external mate. Its addendum may
  be at most $r_P \sin^2\phi$, and so the pinion needs $2 / \sin^2\phi$ teeth, rounded up.

  A pinion may have fewer teeth if its addendum is lengthened and its mate's is shortened by the same
  amount. The working depth and the centre distance then stay as they were.
columns:
  phi: {label: Pressure angle, unit: deg}
  T_P: {label: Fewest teeth on the pinion}
  T_pair: {label: Fewest teeth on the pair, symbol: 'T_P + T_G'}
rows: |
  20, 18, 36
  25, 12, 24
corrections:
  - The limit for 20° is sometimes quoted as 17 teeth. The formula gives 17.1, which must be rounded up.

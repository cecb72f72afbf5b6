title: Grooves of V-belt pulleys
standard: "IS 2494: 1974"
notes: |
  A pulley with $n$ grooves has a face width of $B = (n - 1) e + 2 f$. Its outside diameter is the
  pitch diameter plus $2a$, and its diameter at the bottom of the grooves is the pitch diameter less
  $2c$. The whole depth is $d = a + c$.

  Each section has three groove angles $2\beta$, the narrowest being for the smallest pulleys. None
  is listed for section E. A belt in a groove is about to slip when
  $T_1 / T_2 = e^{\mu\theta / \sin\beta}$, with the angle of contact $\theta$ in radians. The
  tensions $T_1$ and $T_2$ leave out the centrifugal tension.
columns:
  section: {label: Section}
  w: {label: Width at the pitch line, unit: mm}
  d: {label: Whole depth, unit: mm}
  a: {label: Height above the pitch line, unit: mm}
  c: {label: Depth below the pitch line, unit: mm}
  f: {label: Edge to centre of the first groove, unit: mm}
  e: {label: Centre to centre of grooves, unit: mm}
  n: {label: Number of grooves}
  angle_1: {label: Narrowest groove angle, unit: deg, symbol: '2\beta_1'}
  angle_2: {label: Middle groove angle, unit: deg, symbol: '2\beta_2'}
  angle_3: {label: Widest groove angle, unit: deg, symbol: '2\beta_3'}
rows: |
  A, 11, 12, 3.3, 8.7, 10, 15, 6, 32, 34, 38
  B, 14, 15, 4.2, 10.8, 12.5, 19, 9, 32, 34, 38
  C, 19, 20, 5.7, 14.3, 17, 25.5, 14, 34, 36, 38
  D, 27, 28, 8.1, 19.9, 24, 37, 14, 34, 36, 38
  E, 32, 33, 9.6, 23.4, 29, 44.5, 20, -, -, -
corrections:
  - The number of grooves is printed with no more said. It is probably the most that one pulley should have, and a pulley may have fewer.

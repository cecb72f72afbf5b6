title: Standard modules
standard: Indian Standard series of gear modules
notes: |
  Prefer a module of the first choice, since its cutters are the commoner.

  A wheel with $T$ teeth of module $m$ has a pitch diameter $D = mT$ and a circular pitch
  $p_c = \pi m$. Its diametral pitch is $T/D$. Two wheels mesh only if their modules are equal.

  A pinion P and an external gear G have a ratio $G = T_G/T_P$, and their centres are
  $m(T_P + T_G)/2$ apart.
columns:
  m: {label: Module, unit: mm}
  choice: {label: Choice}
rows: |
  1, first
  1.125, second
  1.25, first
  1.375, second
  1.5, first
  1.75, second
  2, first
  2.25, second
  2.5, first
  2.75, second
  3, first
  3.5, second
  4, first
  4.5, second
  5, first
  5.5, second
  6, first
  7, second
  8, first
  9, second
  10, first
  11, second
  12, first
  14, second
  16, first
  18, second
  20, first
  22, second
  25, first
  28, second
  32, first
  36, second
  40, first
  45, second
  50, first
corrections:
  - The second choice after 1.125 mm is sometimes printed as 1.875 mm. Its place in the series makes it 1.375 mm.

title: Number of arms on a gear
standard: Common machine-design practice; no standard
notes: |
  A pinion is made solid up to a pitch diameter of $14.75m + 60$ mm. Up to 250 mm a gear has a web,
  $1.6m$ to $1.9m$ thick. A larger gear has arms.

  The $n$ arms share the stalling load, which is the design tangential load divided by the velocity
  factor. Each is a cantilever, with a moment at the hub of

  $$M = \frac{W_T}{C_v} \, \frac{D_G}{2n}$$

  An elliptical arm has a section modulus $Z = \pi a_1^2 b_1/32$. Its major axis $a_1$ is usually
  twice its minor axis $b_1$, and tapers to $a_1 - D_G/32$ at the rim.

  The rim of a gear with $T$ teeth is $m \sqrt{T/n}$ thick, and no thinner than about half the
  circular pitch.
columns:
  D_min: {label: Pitch diameter above, unit: mm}
  D_max: {label: Pitch diameter up to, unit: mm}
  n: {label: Arms}
  n_max: {label: Or as many as}
rows: |
  0, 500, 4, 5
  500, 1500, 6, -
  1500, 2000, 8, -
  2000, -, 10, -

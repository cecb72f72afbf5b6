title: Friction between belt and pulley
standard: Common machine-design practice; no standard
notes: |
  The entries for iron serve for both cast iron and steel pulleys.

  A flat belt is about to slip when $T_1 / T_2 = e^{\mu\theta}$, where $\theta$ is the angle of
  contact in radians. The tight-side and slack-side tensions $T_1$ and $T_2$ leave out the
  centrifugal tension. The power is $P = (T_1 - T_2) v$.

  For pulleys of diameters $D$ and $d$, with centres $x$ apart:

  | Belt | Angle of contact | Length |
  |---|---|---|
  | Open | $180° - 2\sin^{-1}\frac{D - d}{2x}$ on the smaller pulley | $\frac{\pi}{2}(D + d) + 2x + \frac{(D - d)^2}{4x}$ |
  | Crossed | $180° + 2\sin^{-1}\frac{D + d}{2x}$ on both | $\frac{\pi}{2}(D + d) + 2x + \frac{(D + d)^2}{4x}$ |
columns:
  belt: {label: Belt material}
  pulley:
    label: Pulley surface
    across: [dry iron, wet iron, greasy iron, wood, compressed paper, leather, rubber]
  mu: {label: Coefficient of friction}
rows: |
  oak-tanned leather, 0.25, 0.20, 0.15, 0.30, 0.33, 0.38, 0.40
  chrome-tanned leather, 0.35, 0.32, 0.22, 0.40, 0.45, 0.48, 0.50
  stitched canvas, 0.20, 0.15, 0.12, 0.23, 0.25, 0.27, 0.30
  woven cotton, 0.22, 0.15, 0.12, 0.25, 0.28?, 0.27, 0.30
  rubber, 0.30, 0.18, -, 0.32, 0.35, 0.40, 0.42
  balata, 0.32, 0.20, -, 0.35, 0.38, 0.40, 0.42
corrections:
  - For woven cotton on compressed paper, 0.28 is doubtful. Every other belt grips paper less well than it grips a leather face.

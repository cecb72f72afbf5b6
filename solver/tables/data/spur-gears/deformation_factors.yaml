title: Deformation factors
standard: Common machine-design practice, after Buckingham; no standard
notes: |
  Buckingham's dynamic load, in newtons, is

  $$W_D = W_T + \frac{21 v (b C + W_T)}{21 v + \sqrt{b C + W_T}}$$

  with the pitch line velocity $v$ in m/s and the face width $b$ in millimetres. Here $W_T = P/v$
  is the steady load, with no service factor.

  $C$ is proportional to the tooth error $e$, so scale any column to the error in hand. The 14.5°
  rows also serve for composite teeth. For other materials, see *Tooth form constants for the
  deformation factor*.
columns:
  system: {label: Tooth system}
  pinion: {label: Pinion}
  gear: {label: Gear}
  e: {label: Tooth error in action, unit: mm, across: [0.01, 0.02, 0.04, 0.06, 0.08]}
  C: {label: Deformation factor, unit: N/mm}
rows: |
  14.5° full depth, cast iron, cast iron, 55, 110, 220, 330, 440
  14.5° full depth, steel, cast iron, 76, 152, 304, 456, 608
  14.5° full depth, steel, steel, 110, 220, 440, 660, 880
  20° full depth, cast iron, cast iron, 57, 114, 228, 342, 456
  20° full depth, steel, cast iron, 79, 158, 316, 474, 632
  20° full depth, steel, steel, 114, 228, 456, 684, 912
  20° stub, cast iron, cast iron, 59, 118, 236, 354, 472
  20° stub, steel, cast iron, 81, 162, 324, 486, 648
  20° stub, steel, steel, 119, 238, 476, 714, 952
corrections:
  - The unit is often printed as N-mm. A face width times this factor is a force, so the unit is N/mm.

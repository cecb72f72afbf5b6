title: Standard pulley diameters
standard: Preferred numbers of the R20 series; no standard is named
notes: |
  The six smallest sizes are for V-belts only. For a V-belt, the size is the pitch diameter.

  If the belt slips by $s$ per cent in all, and its thickness is neglected, the driven pulley turns
  at $N_2 = N_1 (d_1 / d_2)(1 - s/100)$.
columns:
  D: {label: Diameter, unit: mm}
  belts: {label: Belts}
rows: |
  20, V only
  22, V only
  25, V only
  28, V only
  32, V only
  36, V only
  40, flat or V
  45, flat or V
  50, flat or V
  56, flat or V
  63, flat or V
  71, flat or V
  80, flat or V
  90, flat or V
  100, flat or V
  112, flat or V
  125, flat or V
  140, flat or V
  160, flat or V
  180, flat or V
  200, flat or V
  224, flat or V
  250, flat or V
  280, flat or V
  315, flat or V
  355, flat or V
  400, flat or V
  450, flat or V
  500, flat or V
  560, flat or V
  630, flat or V
  710, flat or V
  800, flat or V
  900, flat or V
  1000, flat or V
  1120, flat or V
  1250, flat or V
  1400, flat or V
  1600, flat or V
  1800, flat or V
  2000, flat or V
  2240, flat or V
  2500, flat or V
  2800, flat or V
  3150, flat or V
  3550, flat or V
  4000, flat or V
  5000, flat or V
  5400, flat or V
corrections:
  - The list is kept as it is usually printed, but its end is suspect. The R20 series would have 4500 mm, and 5600 mm in place of 5400 mm. No bundled problem uses a pulley above 4000 mm.

title: Standard widths of flat belts
standard: Common machine-design practice; no standard
notes: |
  These widths are worked out from the table “Steps between widths of flat belts”, by starting at
  the foot of each band and adding its step. Every band then ends exactly where the next begins,
  but for one: steps of 12 mm from 103 mm reach 199 mm, which is taken as 200 mm.

  A belt of thickness $t$ and density $\rho$, whose stress may reach $\sigma$, needs a width of
  $b = T_1 / (t (\sigma - \rho v^2))$ in consistent units. The tight-side tension $T_1$ leaves out
  the centrifugal tension.
columns:
  b: {label: Width, unit: mm}
rows: |
  13
  16
  19
  22
  25
  31
  37
  43
  49
  55
  61
  67
  73
  79
  85
  91
  97
  103
  115
  127
  139
  151
  163
  175
  187
  200
  225
  250
  275
  300
  325
  350
  375
  400
  425
  450
  475
  500
  525
  550
  575
  600
  625
  650
  675
  700
  725
  750
  800
  850
  900
  950
  1000
  1050
  1100
  1150
  1200
  1250
  1300
  1350
  1400
  1500
  1600
  1700
  1800
  1900
  2000
  2100

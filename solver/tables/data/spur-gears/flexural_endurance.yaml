title: Flexural endurance limits
standard: Common machine-design practice, after Buckingham; no standard
notes: |
  The static tooth load, or endurance strength, of a wheel is

  $$W_S = \sigma_e \, b \, \pi m \, y$$

  in newtons, with $b$ and $m$ in millimetres. It has no velocity factor. It must exceed the dynamic
  load by the ratio in *Margins against tooth breakage*.

  For steel, $\sigma_e \approx 1.75 \times \mathrm{BHN}$ in MPa. That gives 4 % more than the table
  at a hardness of 150 and 3 % more at 350, so use whichever the problem names. Above a hardness of
  400, use the last row.
columns:
  material: {label: Material}
  BHN: {label: Brinell hardness, symbol: '\mathrm{BHN}'}
  sigma_e: {label: Flexural endurance limit, unit: MPa}
rows: |
  grey cast iron, 160, 84
  semi-steel, 200, 126
  phosphor bronze, 100, 168
  steel, 150, 252
  steel, 200, 350
  steel, 240, 420
  steel, 280, 490
  steel, 300, 525
  steel, 320, 560
  steel, 350, 595
  steel, 360, 630
  steel, 400, 700

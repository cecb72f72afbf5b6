title: Surface endurance limits
standard: Common machine-design practice, after Buckingham; no standard
notes: |
  The limiting load for wear, in newtons, is

  $$W_w = D_P \, b \, Q \, K$$

  with the pinion's pitch diameter $D_P$ and the face width $b$ in millimetres. It must be at least
  the dynamic load $W_D$.

  The ratio factor is $Q = 2G/(G + 1)$ for an external gear and $2G/(G - 1)$ for an internal one,
  where $G = T_G/T_P$. With stresses and Young's moduli in MPa, the load stress factor is

  $$K = \frac{\sigma_{es}^2 \sin\phi}{1.4} \left( \frac{1}{E_P} + \frac{1}{E_G} \right)$$

  For steel, $\sigma_{es} \approx 2.8 \times \mathrm{BHN} - 70$ in MPa. That gives 2 % less than the
  table at a hardness of 240 and 1 % less at 280, so use whichever the problem names.
columns:
  material: {label: Material}
  BHN: {label: Brinell hardness, symbol: '\mathrm{BHN}'}
  sigma_es: {label: Surface endurance limit, unit: MPa}
rows: |
  grey cast iron, 160, 630
  semi-steel, 200, 630
  phosphor bronze, 100, 630
  steel, 150, 350
  steel, 200, 490
  steel, 240, 616
  steel, 280, 721
  steel, 300, 770
  steel, 320, 826
  steel, 350, 910
  steel, 400, 1050

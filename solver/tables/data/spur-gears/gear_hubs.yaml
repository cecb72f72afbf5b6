title: Hubs of gears
standard: Common machine-design practice; no standard
notes: |
  For light service a hub is 1.25 shaft diameters long. It is never shorter than the face width.

  The shaft carries the normal load $W_N = W_T/\cos\phi$ and the gear's weight, which is about
  $W_G = 0.00118 \, T_G \, b \, m^2$ newtons with $b$ and $m$ in millimetres. When the tangential
  load acts downwards, their resultant is

  $$W = \sqrt{W_N^2 + W_G^2 + 2 W_N W_G \cos\phi}$$

  A gear that overhangs its bearing by $x$ bends the shaft with a moment $M = Wx$. With a torque
  $M_t$ and an allowable shear stress $\tau$, the diameter $d$ follows from
  $\sqrt{M^2 + M_t^2} = \pi \tau d^3/16$.
columns:
  material: {label: Gear}
  ratio: {label: Hub diameter in shaft diameters, symbol: 'd_h/d'}
rows: |
  forged steel in light service, 1.65
  steel, 1.8
  cast iron, 2

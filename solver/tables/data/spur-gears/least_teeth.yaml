title: Fewest teeth on a pinion
standard: Common machine-design practice; no standard
notes: |
  A pinion with this many teeth meshes with any gear, or with a rack, without interference.

  An involute pinion may have fewer when the ratio $G = T_G/T_P$ is known. If the gear's addendum
  is $A_w$ modules,

  $$T_P \ge \frac{2 A_w \left( G + \sqrt{G^2 + (1 + 2G) \sin^2\phi} \right)}{(1 + 2G) \sin^2\phi}$$

  For a rack the limit is
  $2 A_w / \sin^2\phi$. Always round up.

  With pitch radii $r$ on the pinion and $R$ on the gear, the gear's tips clear the pinion's
  flanks while its outside radius is at most $\sqrt{(R \cos\phi)^2 + ((r + R) \sin\phi)^2}$.
  Exchange $r$ and $R$ for the pinion's tips.
columns:
  system: {label: Tooth system}
  T: {label: Fewest teeth}
rows: |
  14.5° composite, 12
  14.5° full depth, 32
  20° full depth, 18
  20° stub, 14

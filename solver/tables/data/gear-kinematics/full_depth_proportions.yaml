title: Proportions of 20° and 25° full-depth teeth
standard: Common machine-design practice; no standard
notes: |
  Each length is in modules: multiply it by $m$. The thickness is half the circular pitch $\pi m$,
  measured along the pitch circle. The face is usually no wider than four circular pitches.

  Take a pinion P that drives a gear G, with pitch radii $r$, addenda $a$ and a pressure angle $\phi$.
  Each has a base radius $r_b = r \cos\phi$. The path of recess is

  $$\sqrt{(r_P + a_P)^2 - r_{b,P}^2} - r_P \sin\phi$$

  and the path of approach is:

  - $\sqrt{(r_G + a_G)^2 - r_{b,G}^2} - r_G \sin\phi$ for an external gear;
  - $r_G \sin\phi - \sqrt{(r_G - a_G)^2 - r_{b,G}^2}$ for an internal gear;
  - $a_G / \sin\phi$ for a rack.

  The sum of the two is the path of contact. Divide it by
  $\cos\phi$ for the arc of contact, and divide the arc by $\pi m$ for the contact ratio.

  At a distance $x$ from the pitch point along the line of action, the flanks slide at
  $(\omega_P + \omega_G) x$ in an external pair and $(\omega_P - \omega_G) x$ in an internal one.
columns:
  dimension: {label: Dimension}
  k: {label: Length in modules}
rows: |
  addendum, 1
  dedendum, 1.25
  working depth, 2
  least whole depth, 2.25
  tooth thickness, 1.5708
  fillet radius of the basic rack, 0.3
  least clearance, 0.25
  clearance of shaved or ground teeth, 0.35
  least width of the top land, 0.25
corrections:
  - The whole depth is sometimes misprinted as the intake depth. It is the addendum plus the dedendum.
  - The fillet radius here is 0.3 modules, while “Proportions of standard teeth” has 0.4. Both are in use, so take the table that the problem names.

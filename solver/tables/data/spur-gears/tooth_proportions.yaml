title: Proportions of standard teeth
standard: The four common systems of gear teeth; no standard
notes: |
  Each length is in modules: multiply it by $m$. The whole depth and the clearance are the least
  allowed. The thickness is measured along the pitch circle, with no backlash.

  For an external wheel of pitch diameter $D = mT$:

  - the outside diameter is $D$ plus twice the addendum;
  - the root diameter is $D$ less twice the dedendum;
  - the base circle has a diameter $D \cos\phi$, and the base pitch is $\pi m \cos\phi$.
columns:
  system: {label: Tooth system}
  phi: {label: Pressure angle, unit: deg}
  addendum: {label: Addendum, symbol: 'h_a/m'}
  dedendum: {label: Dedendum, symbol: 'h_f/m'}
  working_depth: {label: Working depth, symbol: 'h_w/m'}
  whole_depth: {label: Whole depth, symbol: 'h/m'}
  thickness: {label: Tooth thickness, symbol: 's/m'}
  clearance: {label: Clearance, symbol: 'c/m'}
  fillet: {label: Fillet radius at the root, symbol: 'r_f/m'}
rows: |
  14.5° composite, 14.5, 1, 1.25, 2, 2.25, 1.5708, 0.25, 0.4
  14.5° full depth, 14.5, 1, 1.25, 2, 2.25, 1.5708, 0.25, 0.4
  20° full depth, 20, 1, 1.25, 2, 2.25, 1.5708, 0.25, 0.4
  20° stub, 20, 0.8, 1, 1.6, 1.8, 1.5708, 0.2, 0.4
corrections:
  - The root diameter is sometimes given as the pitch diameter times the cosine of the pressure angle. That is the diameter of the base circle.

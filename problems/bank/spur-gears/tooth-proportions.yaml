format: 1
id: spur-gears/tooth-proportions
title: Dimensions for the drawing of a pinion
difficulty: easy
tags: [tooth proportions, module, geometry]
statement: |
  The feed drive of a planing machine needs a new spur pinion, with {{ T_P }} teeth of module
  {{ m }} in the {{ system }} system. It meshes with an external gear of {{ T_G }} teeth.

  Work out the dimensions for its drawing from *Proportions of standard teeth* in the data book.
  Give the diameters and the centre distance to within 0.2 %.

given:
  system: {label: Tooth system, one_of: [14.5° full depth, 20° full depth, 20° stub]}
  m:      {label: Module, unit: mm, one_of: [2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 10]}
  T_P:    {label: Teeth on the pinion, range: [18, 40], by: 1}
  T_G:    {label: Teeth on the gear, range: [48, 110], by: 1}

require:
  - T_P >= lookup(least_teeth.T, system == system)

steps:
  p_c:
    ask: Circular pitch
    unit: mm
    formula: pi * m
  D_P:
    ask: Pitch diameter of the pinion
    unit: mm
    formula: m * T_P
    tolerance: 0.2%
  h_a:
    ask: Addendum
    unit: mm
    formula: m * lookup(tooth_proportions.addendum, system == system)
  h_f:
    ask: Dedendum
    unit: mm
    formula: m * lookup(tooth_proportions.dedendum, system == system)
    mistakes:
      - formula: h_a
        says: The dedendum is deeper than the addendum, to leave a clearance at the root.
  D_o:
    ask: Outside diameter of the pinion's blank
    unit: mm
    formula: D_P + 2 * h_a
    tolerance: 0.2%
    mistakes:
      - formula: D_P + h_a
        says: The teeth stand out on both sides of the pitch circle's diameter.
  D_r:
    ask: Root diameter of the pinion
    unit: mm
    formula: D_P - 2 * h_f
    tolerance: 0.2%
    mistakes:
      - formula: D_P - h_f
        says: The tooth spaces cut into both ends of a diameter.
  phi:
    label: Pressure angle
    unit: deg
    formula: lookup(tooth_proportions.phi, system == system)
    tolerance: exact
  D_b:
    ask: Diameter of the pinion's base circle
    unit: mm
    formula: D_P * cos(phi)
    tolerance: 0.2%
  a:
    ask: Centre distance
    unit: mm
    formula: m * (T_P + T_G) / 2
    tolerance: 0.2%
    mistakes:
      - formula: m * (T_P + T_G)
        says: That is the sum of the diameters. The centres are a sum of radii apart.

examples:
  - given:
      {system: 20° stub, m: 5, T_P: 22, T_G: 67}
    expect:
      {p_c: 15.70796327, D_P: 110, h_a: 4, h_f: 5, D_o: 118, D_r: 100, D_b: 103.3661883, a: 222.5}

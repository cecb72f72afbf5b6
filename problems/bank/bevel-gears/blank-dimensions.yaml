format: 1
id: bevel-gears/blank-dimensions
title: Turning the blanks for a bevel pair
difficulty: medium
tags: [geometry, tooth proportions, tip diameter, cone angles]
statement: |
  A machinist needs the sizes of two blanks for the straight bevel gears of a drilling machine. The
  shafts are at right angles, the pinion has {{ z_1 }} teeth and the gear has {{ z_2 }}. The module
  at the large end is {{ m }}.

  Take the addendum and dedendum from the table *Proportions of bevel gear teeth*. Both are measured
  at the large end, square to the pitch cone. The tip, pitch and root cones share one apex, and each
  cone's angle is measured from its own gear's axis. Give the tip diameters and the tip and root
  angles to four figures.

given:
  z_1: {label: Teeth on the pinion, range: [17, 28], by: 1}
  z_2: {label: Teeth on the gear, range: [32, 64], by: 1}
  m:   {label: Module, unit: mm, one_of: [2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8]}

figures:
  - kind: bevel-cones
    with:
      teeth: [z_1, z_2]
      module: m
      symbols: [delta_1, delta_2, R, ""]
      names: [Pinion, Gear]

steps:
  d_1:
    ask: Pitch diameter of the pinion
    unit: mm
    formula: m * z_1
  d_2:
    ask: Pitch diameter of the gear
    unit: mm
    formula: m * z_2
  delta_1:
    label: Pitch angle of the pinion
    unit: deg
    formula: atan(z_1 / z_2)
  delta_2:
    label: Pitch angle of the gear
    unit: deg
    formula: atan(z_2 / z_1)
  R:
    ask: Cone distance
    unit: mm
    formula: sqrt(d_1^2 + d_2^2) / 2
  h_a:
    label: Addendum
    unit: mm
    formula: m * lookup(bevel_proportions.modules, dimension == 'addendum')
  h_f:
    label: Dedendum
    unit: mm
    formula: m * lookup(bevel_proportions.modules, dimension == 'dedendum')
  d_a1:
    ask: Tip diameter of the pinion
    unit: mm
    formula: d_1 + 2 * h_a * cos(delta_1)
    tolerance: 0.3%
  d_a2:
    ask: Tip diameter of the gear
    unit: mm
    formula: d_2 + 2 * h_a * cos(delta_2)
    tolerance: 0.3%
    mistakes:
      - formula: d_2 + 2 * h_a
        says: That suits a spur gear. Here the addendum leans, and only part of it is radial.
  theta_a:
    ask: Addendum angle
    unit: deg
    formula: atan(h_a / R)
  theta_f:
    ask: Dedendum angle
    unit: deg
    formula: atan(h_f / R)
    mistakes:
      - formula: atan(1.25 * m / R)
        says: That uses the dedendum of a spur gear. Read the table for bevel gears.
  delta_a1:
    ask: Tip angle of the pinion
    unit: deg
    formula: delta_1 + theta_a
    tolerance: 0.15
  delta_a2:
    ask: Tip angle of the gear
    unit: deg
    formula: delta_2 + theta_a
    tolerance: 0.15
  delta_f1:
    ask: Root angle of the pinion
    unit: deg
    formula: delta_1 - theta_f
    tolerance: 0.15
  delta_f2:
    ask: Root angle of the gear
    unit: deg
    formula: delta_2 - theta_f
    tolerance: 0.15

examples:
  - given: {z_1: 20, z_2: 40, m: 3}
    expect:
      {d_1: 60, d_2: 120, R: 67.08203932, d_a1: 65.36656315, d_a2: 122.6832816,
       theta_a: 2.560638973, theta_f: 3.071867456, delta_a1: 29.12569015, delta_a2: 65.9955878,
       delta_f1: 23.49318372, delta_f2: 60.36308137}

format: 1
id: bevel-gears/pitch-cones
title: Pitch cones of a right-angle drive
difficulty: easy
tags: [geometry, pitch angle, cone distance, virtual teeth]
statement: |
  A sluice gate is wound up through a pair of straight bevel gears on shafts at right angles. The
  pinion has {{ z_1 }} teeth and the gear has {{ z_2 }}. The module at the large end is {{ m }}.

  A gear's pitch angle lies between its axis and the surface of its pitch cone. Its virtual teeth
  are those of the spur gear that its back cone unrolls into. Leave their number unrounded, or take
  the nearest or the next whole number.

given:
  z_1: {label: Teeth on the pinion, range: [22, 34], by: 1}
  z_2: {label: Teeth on the gear, range: [40, 64], by: 1}
  m:   {label: Module, unit: mm, one_of: [2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9, 10]}

figures:
  - kind: bevel-cones
    with:
      teeth: [z_1, z_2]
      module: m
      symbols: [delta_1, delta_2, R, ""]
      names: [Pinion, Gear]

steps:
  delta_1:
    ask: Pitch angle of the pinion
    unit: deg
    formula: atan(z_1 / z_2)
  delta_2:
    ask: Pitch angle of the gear
    unit: deg
    formula: atan(z_2 / z_1)
  R:
    ask: Cone distance, from the apex to the large end of the teeth
    unit: mm
    formula: m / 2 * sqrt(z_1^2 + z_2^2)
    mistakes:
      - formula: m / 2 * (z_1 + z_2)
        says: That is the centre distance of a spur pair. Here the two pitch radii are at right angles.
  z_v1:
    ask: Virtual number of teeth of the pinion
    formula: z_1 / cos(delta_1)
    # Admits the nearest or next whole number. The ranges keep the real teeth outside it.
    tolerance: 1.1
  z_v2:
    ask: Virtual number of teeth of the gear
    formula: z_2 / cos(delta_2)
    tolerance: 2%

examples:
  - given: {z_1: 20, z_2: 40, m: 3}
    expect:
      {delta_1: 26.56505118, delta_2: 63.43494882, R: 67.08203932, z_v1: 22.36067977,
       z_v2: 89.4427191}
  - given: {z_1: 20, z_2: 60, m: 4}
    expect:
      {delta_1: 18.43494882, delta_2: 71.56505118, R: 126.4911064, z_v1: 21.08185107,
       z_v2: 189.7366596}

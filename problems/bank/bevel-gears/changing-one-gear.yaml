format: 1
id: bevel-gears/changing-one-gear
title: Changing the ratio with one new gear
difficulty: hard
tags: [geometry, pitch cones, maintenance]
statement: |
  A right-angle drive has a 20-tooth straight bevel pinion and a 40-tooth gear. To slow the output, a
  fitter keeps the pinion and orders a 60-tooth gear, from a stock 3 to 1 pair with the same module
  and pressure angle. The shafts stay at right angles, but the gears can be moved along them.

steps:
  outcome:
    ask: Why will the two not mesh properly?
    options:
      apex: Their pitch cones cannot share an apex
      pitch: Their circular pitches are not equal
      factor: Their tooth counts have a common factor
      depth: Their teeth differ in working depth
    answer: apex
    feedback:
      pitch: At the large end, the circular pitch depends on the module alone.
      factor: The old pair had a common factor too, and meshed well.
      depth: At the large end, the working depth is two modules in both.
    explanation: |
      The pinion was cut with a pitch angle of 26.6°, and the new gear with one of 71.6°. These add up
      to 98.1°, so on shafts at 90° the cones cannot roll together about one apex. Bevel gears are
      made for one ratio and shaft angle, and are replaced in pairs.

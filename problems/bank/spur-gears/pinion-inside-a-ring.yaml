format: 1
id: spur-gears/pinion-inside-a-ring
title: A pinion inside a slewing ring
difficulty: easy
tags: [gear types, internal gears]
statement: |
  A crane's slewing ring has 120 internal teeth of module 10 mm. A pinion of 20 teeth drives it.
  Both turn about axes that are fixed in the frame.

steps:
  layout:
    ask: How does the ring turn, and how far apart are the axes?
    options:
      same_near: The same way as the pinion, with the axes 500 mm apart
      same_far: The same way as the pinion, with the axes 700 mm apart
      against_near: The opposite way to the pinion, with the axes 500 mm apart
      against_far: The opposite way to the pinion, with the axes 700 mm apart
    answer: same_near
    feedback:
      same_far: Sketch the pitch circles. One lies inside the other.
      against_near: The pitch circles move together where they touch. See which side of that point each centre is on.
      against_far: That describes two gears with external teeth.
    explanation: |
      The pitch radii are 600 mm and 100 mm. In an internal pair both centres are on one side of the
      pitch point, so the members turn the same way and the centre distance is the difference of the
      radii, 500 mm. An external pair would turn opposite ways, 700 mm apart.

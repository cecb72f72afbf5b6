format: 1
id: gear-kinematics/bearings-bored-too-far-apart
title: Bearings bored too far apart
difficulty: medium
tags: [involute, centre distance, pressure angle]
statement: |
  The casing for a pair of external involute spur gears is bored with its centres 0.4 mm too far
  apart. The contact ratio is still well above 1.

steps:
  choice:
    ask: Which of these are greater than they would have been?
    options:
      angle: The working pressure angle
      backlash: The backlash
      ratio: The velocity ratio
      pitch: The base pitch
      contact: The contact ratio
    answer: [angle, backlash]
    feedback:
      ratio: The ratio is that of the base circles, which belong to the gears.
      pitch: It was fixed when the teeth were cut.
      contact: The tip circles now overlap less, so the path of contact is shorter.
    explanation: |
      The base circles do not change, so neither do the base pitch and the velocity ratio. Their
      common tangent tilts further, which raises the pressure angle. The teeth are drawn partly out of
      mesh, so the backlash grows and the contact ratio falls. Cycloidal teeth would lose their
      constant ratio.

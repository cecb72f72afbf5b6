format: 1
id: gear-kinematics/the-only-cutter-in-the-drawer
title: The only cutter in the drawer
difficulty: medium
tags: [manufacture, form cutting, involute]
statement: |
  A repair shop mills a 20-tooth spur pinion one space at a time. Its disc cutter has the right module
  and pressure angle, but is shaped for a gear of 100 teeth. The blank is indexed accurately and cut
  to the right depth.

steps:
  choice:
    ask: What will be wrong with the pinion?
    options:
      flat: Its flanks will be too straight, so it will run unevenly
      curved: Its flanks will be too curved, so it will run unevenly
      spacing: Its teeth will be too close together, so it will jam
      ratio: Its mate will turn at the wrong average speed
    answer: flat
    feedback:
      curved: Think of the shape that a flank approaches as a gear grows towards a rack.
      spacing: The spacing comes from the indexing, which was right.
      ratio: The average ratio is set by the numbers of teeth.
    explanation: |
      A form cutter copies its own outline into the blank. The involute of a large base circle is
      flatter than that of a small one, so this pinion's flanks are not conjugate with its mate's. A
      generating cutter, such as a hob, rolls with the blank and gives the right curve for any number
      of teeth.

format: 1
id: helical-gears/a-quieter-gearbox
title: A quieter gearbox
difficulty: easy
tags: [noise, tooth contact]
statement: |
  The spur gears of a passenger lift whine. Helical gears of the same size, material and accuracy
  prove much quieter.

steps:
  choice:
    ask: What is the main reason?
    options:
      gradual: Each tooth takes up its load gradually across the face
      sliding: The flanks roll on each other without any sliding
      force: The teeth carry less force for the same torque
      backlash: The slant of the teeth takes up all of the backlash
    answer: gradual
    feedback:
      sliding: In the plane of rotation they are involutes, and slide just as spur teeth do.
      force: The tangential force is the same, and a thrust is added to it.
      backlash: Helical gears need backlash as spur gears do.
    explanation: |
      A spur tooth meets its mate along the whole face at once. A helical tooth touches first at one
      end, and the line of contact then spreads across it while other teeth are still engaged. The
      load passes smoothly from tooth to tooth.

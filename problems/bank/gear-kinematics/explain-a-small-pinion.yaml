format: 1
id: gear-kinematics/explain-a-small-pinion
title: A pinion that binds on its rack
difficulty: medium
tags: [interference, addendum modification, involute]
statement: |
  A prototype steering unit has a 12-tooth pinion and a rack, both with standard 20° full-depth teeth.
  The pinion was printed in plastic, with involute flanks that continue as radial lines below the base
  circle. It binds once in every tooth, and the rack's tips have marked it near the roots. The pinion
  must keep its number of teeth and its pitch diameter.

steps:
  cause:
    ask: |
      Explain why the teeth bind. Say what would have happened if the pinion had been hobbed instead.
      Then give one change to the teeth that cures the fault properly, and say why it works.
    rubric:
      - text: Says that the rack's tips reach past the point where the line of action touches the pinion's base circle
        points: 2
      - Says that there is no involute inside the base circle, so contact there is not conjugate
      - Says that a hob would undercut the teeth, which frees the mesh but weakens them
      - Gives a sound cure, such as a shorter addendum on the rack or a larger pressure angle
      - Explains that the cure keeps the start of contact short of the interference point
    answer: |
      Involute contact can take place only along the line of action, as far as the point where it
      touches the pinion's base circle. With only 12 teeth, the rack's tip line crosses the line of
      action beyond that point. The tips therefore meet the flank inside the base circle, where it is
      not an involute and cannot move in step with the rack. This is interference.

      A hob acts as a rack, so it would have cut that metal away. The undercut pinion would run freely,
      but its teeth would be thin at the root, and some of the involute would be lost.

      A proper cure is to shorten the rack's addendum to no more than $r \sin^2\phi$, here 0.7 modules,
      and lengthen the pinion's by the same amount. Contact then stays on the involute, and the working
      depth is kept. A pressure angle of 25° would also do, since it moves the interference point
      further from the pitch point.

format: 1
id: spur-gears/gears-that-bind-when-warm
title: Gears that bind when warm
difficulty: medium
tags: [backlash, tooth systems]
statement: |
  A spur pair in a rigid, cool housing turns freely when cold, with no play that can be felt. When
  the gears warm up they bind, and both flanks of each tooth are polished. The tips are well clear
  of the roots.

steps:
  lack:
    ask: What does the pair lack?
    options:
      backlash: Backlash
      clearance: Bottom clearance
      face: Face width
      depth: Working depth
      fillet: Fillet radius
    answer: backlash
    feedback:
      clearance: That is the radial gap between a tip and the mating root, and these are clear.
      face: A wider face lowers the stress, but gives a swollen tooth no more room.
      depth: Deeper engagement would give the teeth no more room.
      fillet: The fillet eases the stress at the root, and should never touch the mating tooth.
    explanation: |
      Backlash is the amount by which a tooth space is wider than the mating tooth, on the pitch
      circle. It leaves room for expansion, errors of cutting and a film of oil. Without it a tooth
      is wedged on both flanks. It is made by cutting the teeth slightly thin or opening the centres
      a little.

format: 1
id: spur-gears/larger-pressure-angle
title: Changing from 14½° to 20° teeth
difficulty: medium
tags: [tooth systems, pressure angle]
statement: |
  An old drive with 14½° full-depth involute teeth is remade with 20° full-depth teeth. The module,
  the numbers of teeth, the face width and the torque stay the same.

steps:
  effects:
    ask: Which of these follow? Choose all that do.
    options:
      root: The teeth are thicker at the root
      apart: The force that parts the shafts is greater
      tangential: The tangential load is greater
      undercut: The pinion is more likely to be undercut
      ratio: The contact ratio is higher
    answer: [root, apart]
    feedback:
      tangential: That depends only on the torque and the pitch radius.
      undercut: A larger pressure angle lets a pinion have fewer teeth before undercutting begins.
      ratio: The path of contact becomes shorter.
    explanation: |
      A larger pressure angle gives a smaller base circle and a tooth that spreads towards its root,
      so it is stronger and less prone to undercutting. The tangential load is unchanged, but the
      separating force $W_T \tan\phi$ grows by about 40 %, and the contact ratio falls.

format: 1
id: gear-kinematics/steady-output-speed
title: A new tooth shape
difficulty: medium
tags: [conjugate action, pitch point]
statement: |
  An inventor offers a new tooth profile for gears on parallel shafts. You are asked whether a steady
  input speed will give a steady output speed.

steps:
  choice:
    ask: Which condition must hold at every instant of contact?
    options:
      normal: The common normal cuts the line of centres at one fixed point
      rolling: The two flanks roll on each other with no sliding between them
      straight: The point of contact moves along one fixed straight line
      two: At least two pairs of teeth are touching at the same time
    answer: normal
    feedback:
      rolling: Teeth that keep a steady ratio still slide for nearly all of their contact.
      straight: That is true of involutes, but cycloidal teeth keep a steady ratio with a curved path.
      two: One pair is enough, if the next takes over in time.
    explanation: |
      The flanks stay in touch only if their velocities along the common normal are equal. That makes
      the angular velocities inversely proportional to the parts into which the normal divides the
      line of centres. The ratio is therefore steady if the dividing point, the pitch point, stays
      still.

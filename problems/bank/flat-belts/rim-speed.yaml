format: 1
id: flat-belts/rim-speed
title: A cast-iron pulley at a higher speed
difficulty: hard
tags: [pulleys, hoop stress]
statement: |
  A thin-rimmed cast-iron pulley is to be run at twice its usual speed. A fitter suggests casting
  the rim twice as thick, at the same mean diameter. Treat the rim as a free ring, loaded only by
  its own rotation.

steps:
  choice:
    ask: With both changes, what is the hoop stress in the rim?
    options:
      four: Four times what it was
      two: Twice what it was
      same: The same as it was
      eight: Eight times what it was
    answer: four
    feedback:
      two: A thicker rim has more area, but think what else it has more of.
      same: The load on the rim comes from its own mass.
      eight: The added metal brings area as well as mass.
    explanation: |
      The hoop stress in a thin, spinning ring is $\rho v^2$. Thickening the rim adds mass and area
      in the same proportion, so it changes nothing. Doubling the speed multiplies the stress by
      four, which is why each pulley material has a limiting rim speed.

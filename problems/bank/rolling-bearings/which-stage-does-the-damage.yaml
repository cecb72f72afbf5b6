format: 1
id: rolling-bearings/which-stage-does-the-damage
title: Which stage of a cycle does the damage
difficulty: medium
tags: [duty cycle, life]
statement: |
  A ball bearing turns at one speed. It carries 1 kN for 70 % of the time, 2 kN for 20 %, 4 kN for 9
  % and 6 kN for 1 %.

steps:
  choice:
    ask: Which stage uses up the most fatigue life?
    options:
      four: The stage at 4 kN
      one: The stage at 1 kN
      two: The stage at 2 kN
      six: The stage at 6 kN
    answer: four
    feedback:
      one: It has the most revolutions, but damage is not in simple proportion to load.
      two: Work out the damage of one revolution at each load, then count the revolutions.
      six: Each of its revolutions does the most harm, but count how many there are.
    explanation: |
      Damage goes as revolutions times the cube of the load. From the lightest stage to the
      heaviest, that is 70, 160, 576 and 216. The 4 kN stage does over half of it.

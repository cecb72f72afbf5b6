format: 1
id: gear-kinematics/gears-in-a-quarry
title: Open gears in a quarry
difficulty: medium
tags: [tooth failure, open drives]
statement: |
  The open gears of a stone screen work in a cloud of dust. After a year their teeth are thin and
  finely scratched, with no pits. A like pair in a sealed oil bath, under the same load, has kept its
  thickness but has begun to pit.

steps:
  choice:
    ask: Why has the open pair not pitted?
    options:
      worn: Its surface wears away before fatigue cracks can grow
      stress: Its dust spreads the load, so that there is no contact stress
      hard: Its dust has hardened the flanks right through the teeth
      cycles: Its teeth are loaded fewer times in each turn of the shaft
    answer: worn
    feedback:
      stress: The same load still passes through a narrow strip of each flank.
      hard: Scratching removes metal. It does not treat the metal beneath.
      cycles: Each tooth meshes once in a turn, whether or not it is enclosed.
    explanation: |
      Pitting needs the same layer of metal to be stressed very many times. In an open drive, grit
      removes that layer first. The danger there is that abrasion thins the teeth until they break.

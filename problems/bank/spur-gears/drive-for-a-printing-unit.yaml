format: 1
id: spur-gears/drive-for-a-printing-unit
title: Coupling the cylinders of a printing unit
difficulty: easy
tags: [gear types, choice of drive]
statement: |
  Two cylinders of a printing press lie on parallel shafts 220 mm apart. They must stay in register,
  turn after turn, while the torque between them rises and falls.

steps:
  drive:
    ask: Which drive should join them?
    options:
      spur: A pair of spur gears
      discs: Two friction wheels pressed together
      flat: A crossed flat belt
      vee: A set of V-belts
    answer: spur
    feedback:
      discs: Friction wheels creep under load, and slip when the torque passes what friction can hold.
      flat: A flat belt creeps on its pulleys, by an amount that changes with the load.
      vee: Wedging gives more grip, but the belts still creep, and the error adds up with every turn.
    explanation: |
      Teeth make a drive positive: the ratio is fixed by two whole numbers, whatever the load, so no
      error builds up. Any drive that relies on friction loses a little motion on each turn. Gears
      also suit short centres. The price is accurate cutting and proper lubrication.

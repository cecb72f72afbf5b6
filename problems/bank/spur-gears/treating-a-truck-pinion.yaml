format: 1
id: spur-gears/treating-a-truck-pinion
title: Heat treatment for a truck pinion
difficulty: medium
tags: [materials, heat treatment]
statement: |
  A pinion in a truck's gearbox must resist pitting under very high contact stress. It must also
  survive a blow when the clutch is let in roughly.

steps:
  treatment:
    ask: Which material and treatment suit it best?
    options:
      case: Low-carbon alloy steel, case hardened
      through: High-carbon steel, quenched and not tempered
      annealed: Medium-carbon steel, fully annealed
      white: White cast iron, chilled right through
    answer: case
    feedback:
      through: The flanks would be hard, but the whole tooth would be brittle.
      annealed: The teeth would bend before they broke, but such soft flanks would soon pit.
      white: It is very hard, but has almost no toughness.
    explanation: |
      Resistance to pitting rises with the hardness of the surface, while resistance to shock needs
      toughness through the tooth. Carburising and quenching a low-carbon steel gives a hard case
      over a tough core, and so meets both needs.

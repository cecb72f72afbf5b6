format: 1
id: spur-gears/quiet-office-machine
title: Quietening a light drive
difficulty: easy
tags: [materials, noise]
statement: |
  A lightly loaded spur pair in a labelling machine is too noisy. Both gears are steel, and they get
  little lubrication. The pinion is to be remade in another material, to the same accuracy.

steps:
  material:
    ask: Which material should cut the noise most?
    options:
      nylon: Nylon
      case: Case-hardened steel
      cast: Cast steel
      bronze: Phosphor bronze
    answer: nylon
    feedback:
      case: Hardness resists wear, but the teeth are as stiff as before and ring as readily.
      cast: It is about as stiff as the steel that it replaces.
      bronze: It slides well on steel, but is still a stiff metal with little damping.
    explanation: |
      Non-metallic teeth are far more flexible than steel and damp vibration, so they cushion the
      small impacts that tooth errors cause. Nylon also runs with little oil. Its low strength and
      poor tolerance of heat confine it to light duty.

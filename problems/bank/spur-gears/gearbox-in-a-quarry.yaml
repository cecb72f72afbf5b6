format: 1
id: spur-gears/gearbox-in-a-quarry
title: Worn teeth in a quarry
difficulty: easy
tags: [failure, lubrication]
statement: |
  After six months in a quarry, the teeth of a conveyor's gearbox are visibly thinner. The flanks
  are dull, with many fine scratches in the direction of sliding. There are no pits, cracks or signs
  of heat, and the oil feels gritty.

steps:
  remedy:
    ask: Which measure deals with the cause?
    options:
      seal: Better seals and an oil filter
      module: Teeth of a larger module
      thin: An oil of lower viscosity
      inhibitor: A rust inhibitor in the oil
      cooler: A larger oil cooler
    answer: seal
    feedback:
      module: Thicker teeth would take longer to wear through, but would wear just as fast.
      thin: A thinner film lets still smaller particles reach the metal.
      inhibitor: Chemical attack stains and etches a flank. It does not scratch it.
      cooler: Nothing here points to overheating.
    explanation: |
      Hard particles that are larger than the oil film is thick lap the flanks away. This is
      abrasive wear, and the cure is to keep the dirt out and remove what gets in. A more viscous
      oil also helps, since its thicker film lets more of the particles pass.

format: 1
id: journal-bearings/slowing-down
title: Friction as a shaft coasts to rest
difficulty: medium
tags: [lubrication regimes, friction, characteristic number]
statement: |
  A test rig's journal bearing starts at high speed with a thick film, and is slowed almost to rest.
  Its load and the viscosity of its oil are held steady.

steps:
  trend:
    ask: How does the coefficient of friction change as the speed falls?
    options:
      dip: It falls to a minimum, then rises steeply
      hump: It rises to a maximum, then falls steeply
      down: It falls steadily, all the way towards zero
      up: It rises steadily, right from the start
      flat: It stays level until the shaft has stopped
    answer: dip
    feedback:
      hump: In a thick film, friction comes from shearing the oil. Does slower shearing take more force?
      down: That would need the film to last at any speed, however low.
      up: In a thick film, friction comes from shearing the oil. Does slower shearing take more force?
      flat: That describes dry sliding, not an oil film.
    explanation: |
      With a full film, friction falls with $ZN/p$, because the oil is sheared more slowly. But the film
      also thins. Once the high spots touch, friction climbs towards its boundary value. Bearings are
      designed to run well on the thick-film side of the minimum.

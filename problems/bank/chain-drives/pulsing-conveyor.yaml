format: 1
id: chain-drives/pulsing-conveyor
title: A conveyor that pulses
difficulty: medium
tags: [chordal action, sprockets]
statement: |
  A new, well-oiled chain drive has sprockets of 10 and 30 teeth. The motor turns steadily, yet the
  chain's speed rises and falls once for each tooth that engages.

steps:
  choice:
    ask: Which change would most reduce this variation, as a fraction of the mean speed?
    options:
      teeth: Sprockets of 21 and 63 teeth, with the same chain
      duplex: A duplex chain of the same pitch, with the same tooth counts
      pitch: A chain of larger pitch, with the same tooth counts
      tension: A tighter chain, on the same pair of sprockets
    answer: teeth
    feedback:
      duplex: A second strand adds strength, but moves exactly as the first does.
      pitch: That scales up the whole drive, and leaves its proportions as they were.
      tension: The variation comes from geometry, and is there even in a taut chain.
    explanation: |
      A sprocket is a polygon, so the chain's distance from its centre swings between $R$ and
      $R\cos(180°/T)$. The fractional variation depends on the number of teeth alone. It is 4.9 %
      with 10 teeth, and 1.1 % with 21.

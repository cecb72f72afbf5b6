format: 1
id: chain-drives/chain-grows-longer
title: A chain that has grown longer
difficulty: medium
tags: [chain length, failure]
statement: |
  After two years on a conveyor, a roller chain is 2 % longer than when new. It has never been
  overloaded, and it now rides high on the teeth of the larger sprocket.

steps:
  choice:
    ask: What has made it longer?
    options:
      joints: Wear between the pins and the bushes
      plates: Plastic stretching of the link plates
      rollers: Wear of the outside of the rollers
      creep: Creep of the steel under steady tension
    answer: joints
    feedback:
      plates: The working load is a small fraction of the load that would make the plates yield.
      rollers: A thinner roller leaves the distance from pin to pin as it was.
      creep: Steel does not creep measurably at workshop temperatures.
    explanation: |
      Each joint turns under load as it enters and leaves a sprocket, so the pin and its bush rub
      and wear. The clearances add up along the chain, though no plate is any longer. With its
      greater mean pitch the chain seats on a larger circle, and in the end it jumps the teeth.

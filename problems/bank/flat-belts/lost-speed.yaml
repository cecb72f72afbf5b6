format: 1
id: flat-belts/lost-speed
title: One per cent of speed is missing
difficulty: medium
tags: [creep, speed ratio]
statement: |
  A well-tensioned flat belt carries half the load that would make it slide bodily. The driven
  pulley turns 1 % slower than it does with no load, while the motor's speed is held constant.

steps:
  choice:
    ask: What causes the loss?
    options:
      creep: The belt is stretched more in one span than in the other
      thick: The belt's thickness adds to the radius of each pulley
      centrifugal: Centrifugal force lifts the belt clear of the smaller pulley
      bearings: Friction in the bearings takes some of the driven speed
    answer: creep
    feedback:
      thick: That changes the ratio by the same amount with or without a load.
      centrifugal: That depends on the belt's speed, and would be as great with no load.
      bearings: Friction in a bearing costs torque. It does not change a speed ratio by itself.
    explanation: |
      The driver takes in stretched belt from the tight span, and the driven pulley takes in less
      stretched belt from the slack span. The same mass passes each in a second, so the driven rim
      moves more slowly. This is creep. It grows with the difference of the tensions, and no elastic
      belt is free of it.

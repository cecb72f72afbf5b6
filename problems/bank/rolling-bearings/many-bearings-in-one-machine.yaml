format: 1
id: rolling-bearings/many-bearings-in-one-machine
title: Six bearings in one gearbox
difficulty: medium
tags: [reliability, systems]
statement: |
  A gearbox has six bearings, each with a rating life of 10 000 hours. They fail independently, and
  any one failure stops it.

steps:
  choice:
    ask: What is the chance that it runs for 10 000 hours with no bearing failure?
    options:
      product: About 53 %
      one: About 90 %
      sum: About 40 %
      share: About 15 %
    answer: product
    feedback:
      one: That is the chance for one bearing alone.
      sum: Adding the chances of failure counts some outcomes twice.
      share: Reliability is not divided among the bearings.
    explanation: |
      All six must survive, so their reliabilities multiply: $0.9^6 = 0.53$. A machine with many
      bearings needs each to be far more reliable than the whole.

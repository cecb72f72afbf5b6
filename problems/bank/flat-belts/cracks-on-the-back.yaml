format: 1
id: flat-belts/cracks-on-the-back
title: Cracks across a thick belt
difficulty: hard
tags: [bending stress, failure]
statement: |
  A thick leather belt runs on a very small motor pulley. It does not slip, and its direct stress is
  within the allowable value. Yet after a few months its outer face is cracked across and its plies
  are parting.

steps:
  choice:
    ask: Which replacement is most likely to last?
    options:
      thin: A thinner, wider belt of the same cross-sectional area
      thick: A thicker, narrower belt of the same cross-sectional area
      tight: The same belt, fitted with a higher initial tension
      short: A shorter belt of the same section, on closer centres
    answer: thin
    feedback:
      thick: Think about the strain in the outer face as the belt rounds the pulley.
      tight: The belt already grips, and this would add to its stress.
      short: Each part of the belt would pass round the pulleys more often.
    explanation: |
      Bending round a pulley of diameter $d$ strains the outer face by about $t/d$, once in every
      circuit. That is what has fatigued this belt. A thinner belt bends with less strain, and the
      extra width keeps the direct stress as it was. A larger pulley would help in the same way.

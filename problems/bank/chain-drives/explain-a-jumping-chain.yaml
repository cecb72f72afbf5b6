format: 1
id: chain-drives/explain-a-jumping-chain
title: A chain that jumps on a sand conveyor
difficulty: medium
tags: [wear, lubrication, failure]
statement: |
  An open roller chain drives a sand conveyor, on sprockets of 17 and 119 teeth. It is greased with a
  brush once a month. After half a year it has begun to jump teeth on the larger sprocket, although
  its slack has been taken up. No plate is cracked or bent.

steps:
  cause:
    ask: |
      Explain what has happened to the chain, and why the trouble shows first on the larger sprocket.
      Then give two changes that would make the next chain last longer.
    rubric:
      - text: Says that wear of the pins and bushes has increased the chain's pitch
        points: 2
      - Links the fast wear to grit, or to grease that does not reach inside the joints
      - Explains that a longer pitch rides further out on the teeth, and more so on a sprocket with many teeth
      - text: Gives two sound changes, such as a casing, oil by drip or bath, a lower ratio or a chain with more bearing area
        points: 2
    answer: |
      Each joint turns under load as it meets and leaves a sprocket. Grease brushed on the outside
      does not get between pin and bush, and it holds sand, which grinds them. The clearances have
      grown, so the mean pitch is now longer than that of the sprockets.

      A chain that is longer by some fraction seats on a circle that is larger by the same fraction.
      The teeth are about the same height on both sprockets, but the larger has seven times the
      radius, so the chain climbs seven times as far there and reaches the tips first.

      Enclose the drive, and run the chain through an oil bath. Also split the reduction into two
      stages, so that no sprocket needs so many teeth.

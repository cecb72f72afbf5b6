format: 1
id: chain-drives/more-power-same-speed
title: More power at a high speed
difficulty: hard
tags: [selection, permissible speed]
statement: |
  A simple 10B chain runs on a 23-tooth sprocket at 1900 rpm, with good lubrication. The power is to
  rise by half. The speed must stay the same, and there is no room for sprockets of larger diameter,
  though they may be wider.

steps:
  choice:
    ask: Which change is the soundest?
    options:
      duplex: A duplex 10B chain, on 23 teeth
      coarse: A simple 16B chain, on 14 teeth
      fewer: A simple 10B chain, on 15 teeth
      fine: A simple 08B chain, on 28 teeth
    answer: duplex
    feedback:
      coarse: Look up the permissible speed for this pitch, and think about chordal action.
      fewer: A smaller sprocket raises the pull in the chain for the same power.
      fine: The chain would run at about the same speed, and it is a weaker one.
    explanation: |
      A second strand shares the load without changing the pitch, the diameters or the smoothness. A
      coarser chain is stronger, but in the same space it has fewer teeth and heavier links, so
      impact and chordal action grow. At 25 mm pitch, the permissible speed is far below 1900 rpm.

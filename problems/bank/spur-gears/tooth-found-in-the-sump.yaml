format: 1
id: spur-gears/tooth-found-in-the-sump
title: A tooth found in the sump
difficulty: medium
tags: [failure, strength]
statement: |
  After two years of driving one way, a steel pinion sheds a whole tooth. Most of the broken surface
  is smooth, with curved marks like ripples on a beach. The rest is rough. The flanks are in good
  order.

steps:
  origin:
    ask: Where did the crack most probably start?
    options:
      loaded: In the root fillet on the loaded side
      back: In the root fillet on the unloaded side
      pitch: At the pitch line on the loaded flank
      axis: At the middle of the root section
    answer: loaded
    feedback:
      back: The stress is high there, but consider its sign, and what opens a crack.
      pitch: Contact fatigue there would have left pits on the flank.
      axis: That is near the neutral axis, where the bending stress is least.
    explanation: |
      Beach marks show a fatigue crack that grew over many cycles, and the rough patch is the final
      break. A tooth is a cantilever: its bending stress is greatest at the root, is raised by the
      fillet, and is tensile on the loaded side. A larger module, a wider face or a more generous
      fillet lowers it.

format: 1
id: journal-bearings/reading-the-damage
title: Grooves in a bearing shell
difficulty: medium
tags: [failure, inspection]
statement: |
  A white-metal shell is taken from an engine. Fine, sharp grooves run round it in the direction of
  sliding, right across its width. Some end at a speck in a small bright ring. The lining has not
  melted, cracked or changed colour.

steps:
  cause:
    ask: What is the likeliest cause?
    options:
      dirt: Hard particles in the oil
      fatigue: Fatigue under a pulsing load
      starved: Loss of the oil supply
      acid: Attack by acids in old oil
      tilt: A shaft out of alignment
    answer: dirt
    feedback:
      fatigue: That leaves a network of cracks, from which pieces of lining fall out.
      starved: That overheats the lining, which smears or melts.
      acid: That darkens and pits the surface, with no regard to the direction of sliding.
      tilt: That wears the shell at one edge.
    explanation: |
      Grit that is larger than the film is dragged round by the journal, and ploughs the lining until
      it escapes or sinks in. The metal raised round a buried particle is then rubbed bright. The
      remedy is clean assembly and better filtering.

format: 1
id: spur-gears/after-the-furnace
title: Finishing teeth after hardening
difficulty: medium
tags: [manufacture, heat treatment]
statement: |
  The gears of a high-speed compressor are hobbed, then carburised and quenched to about 60 HRC.
  Inspection shows that quenching has distorted the teeth by several hundredths of a millimetre.

steps:
  finish:
    ask: Which operation should restore their accuracy?
    options:
      grind: Grinding the flanks
      shave: Shaving the flanks
      peen: Shot peening the roots
      temper: Tempering once more
      coat: Phosphating the teeth
    answer: grind
    feedback:
      shave: A shaving cutter is of tool steel, and works only on teeth that are still fairly soft.
      peen: Peening improves fatigue strength, but does not correct the form.
      temper: Tempering relieves stress and lowers hardness, but cannot put a profile right.
      coat: The coating helps running in, but follows the errors beneath it.
    explanation: |
      An abrasive wheel can cut a fully hard case, and the grinding machine imposes the true profile
      and spacing. This matters most at high speed, where the dynamic load grows with the error in
      the teeth.

format: 1
id: v-belts/shiny-groove
title: A polished strip in the groove
difficulty: medium
tags: [maintenance, grooves, slip]
statement: |
  A V-belt drive slips however much it is tightened. The belts sit low in the pulley, and the bottom
  of each groove is polished bright.

steps:
  choice:
    ask: What is the cause?
    options:
      bottomed: Wear has ended the wedging on the sides
      large: The belts are of too large a section
      fast: The belts are running at too high a speed
      skew: The two shafts are slightly out of parallel
    answer: bottomed
    feedback:
      large: Belts that were too large would stand proud of the rim.
      fast: Speed tends to throw a belt outwards.
      skew: That shows as wear on one side of the belts.
    explanation: |
      A V-belt should bear only on its sides, with a clear space below it. When belt or groove has
      worn enough for it to touch the bottom, it acts as a narrow flat belt and loses about two
      thirds of its effective friction. The worn parts must be replaced.

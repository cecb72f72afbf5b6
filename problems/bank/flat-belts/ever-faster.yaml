format: 1
id: flat-belts/ever-faster
title: Running a belt ever faster
difficulty: medium
tags: [centrifugal tension, greatest power]
statement: |
  A flat belt is tested at higher and higher speeds. At each speed it is adjusted so that its total
  tight-side tension is the greatest allowed, and it is loaded until it is about to slip.

steps:
  choice:
    ask: How does the power that it carries change with speed?
    options:
      peak: It rises to a peak, then falls to zero
      linear: It rises in proportion to the speed
      level: It rises at first, then stays at a ceiling
      falls: It falls steadily from the lowest speed
    answer: peak
    feedback:
      linear: That would be so if the belt had no mass.
      level: The tension needed to hold the belt in its curved path never stops growing.
      falls: At a very low speed, even a large pull does little work in a second.
    explanation: |
      The centrifugal tension $m v^2$ uses up strength but presses nothing against the pulley. So
      the power is proportional to $(T - m v^2)\,v$. It peaks when the centrifugal tension is a
      third of $T$, and vanishes when it is the whole of $T$.

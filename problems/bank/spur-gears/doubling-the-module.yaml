format: 1
id: spur-gears/doubling-the-module
title: Scaling up a pinion
difficulty: medium
tags: [lewis equation, module]
statement: |
  A pinion is redrawn with twice the module and twice the face width. It keeps its number of teeth,
  its tooth system and its material. It turns so slowly that the velocity factor may be taken as 1
  in both cases.

steps:
  torque:
    ask: By the Lewis equation, how much torque can it now carry?
    options:
      eight: 8 times as much
      two: 2 times as much
      four: 4 times as much
      sixteen: 16 times as much
    answer: eight
    feedback:
      two: More than one length has doubled.
      four: That is the gain in tangential load. Consider the radius at which it acts.
      sixteen: The form factor describes only the shape of a tooth, and that has not changed.
    explanation: |
      The form factor depends on the number of teeth and the system, and not on size. So $W_T =
      \sigma b \pi m y$ grows fourfold. The pitch radius doubles as well, which gives eight times
      the torque. This is why the module that a torque needs goes as its cube root.

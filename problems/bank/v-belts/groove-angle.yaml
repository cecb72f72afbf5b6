format: 1
id: v-belts/groove-angle
title: Grooves narrower than the belt
difficulty: hard
tags: [grooves, pulleys]
statement: |
  A straight V-belt has 40° between its sides. Yet it runs in grooves of 38° on a large pulley, and
  of 34° on a small one.

steps:
  choice:
    ask: Why is the groove narrower on the small pulley?
    options:
      bend: Bending narrows the belt's top and swells its base
      speed: Centrifugal tension is greater on the small pulley
      stretch: The tight-side tension is greater at the small pulley
      release: A narrow groove lets the belt pull out more easily
    answer: bend
    feedback:
      speed: Centrifugal tension depends on belt speed, and is the same all round the belt.
      stretch: The same two spans run to both pulleys.
      release: The narrower the groove, the more firmly the belt wedges.
    explanation: |
      As the belt bends, its outer part is stretched and gets narrower, while its inner part is
      compressed and gets wider. So the angle between its sides closes, and closes more on a small
      pulley. The groove is cut to match, so that the whole of each side bears.

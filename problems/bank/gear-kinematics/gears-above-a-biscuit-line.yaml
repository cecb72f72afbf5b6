format: 1
id: gear-kinematics/gears-above-a-biscuit-line
title: Gears above a biscuit line
difficulty: easy
tags: [lubrication, grease]
statement: |
  A slow, lightly loaded gear pair works directly above an open conveyor of biscuits. The designer
  packs it with a food-grade grease instead of running it in oil.

steps:
  choice:
    ask: Which of these drawbacks come with that choice?
    options:
      heat: Little heat is carried away from the teeth
      debris: Wear debris stays close to the mesh
      leaks: The seals are more likely to drip
      pump: A pump and a filter must be fitted
      rust: The teeth are left with no guard against rust
    answer: [heat, debris]
    feedback:
      leaks: Grease stays where it is put, which is why it was chosen.
      pump: Those belong to a circulating oil system.
      rust: A coat of grease keeps moisture off the metal.
    explanation: |
      Grease hardly leaks, which matters over food. For the same reason it does not circulate, so it
      neither cools the teeth nor flushes particles away. It is therefore kept for slow or lightly
      loaded gears.

format: 1
id: bevel-gears/quieter-at-speed
title: A noisy right-angle gearbox
difficulty: medium
tags: [gear types, tooth forms, noise]
statement: |
  A gearbox with straight bevel gears whines at high speed. Its maker changes to spiral bevel gears
  of the same size and ratio, and it runs much more quietly.

steps:
  reason:
    ask: Why is the new pair quieter?
    options:
      gradual: Each tooth takes up its load gradually
      rolling: The flanks roll with no sliding at all
      thrust: The shafts are relieved of axial thrust
      slower: The pitch line velocity is much lower
    answer: gradual
    feedback:
      rolling: The flanks of both kinds slide everywhere but on the pitch cone.
      thrust: Curved teeth still make thrust, and often more of it.
      slower: The diameters and the speeds have not changed.
    explanation: |
      A straight tooth meets its mate along the whole face at once. A spiral tooth starts at one end,
      and the contact sweeps across while the tooth ahead is still loaded. The load passes from tooth
      to tooth with less of a jolt.

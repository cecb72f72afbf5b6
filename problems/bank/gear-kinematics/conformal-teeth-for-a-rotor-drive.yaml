format: 1
id: gear-kinematics/conformal-teeth-for-a-rotor-drive
title: Conformal teeth for a rotor drive
difficulty: hard
tags: [tooth forms, contact stress, centre distance]
statement: |
  A helicopter gearbox is designed with Wildhaber–Novikov teeth instead of involutes. A convex tooth
  on one gear nests in a concave tooth of nearly the same radius on the other.

steps:
  choice:
    ask: What is gained, and at what price?
    options:
      stress: Lower contact stress, but the centres must be held closely
      centres: Freedom in the centres, but a higher contact stress
      cheap: Simpler cutters, but a lower load for the same size
      thrust: No radial load, but a larger loss to friction
    answer: stress
    feedback:
      centres: Surfaces that nest spread their load, and nest only in one position.
      cheap: It is the involute whose basic rack has straight sides.
      thrust: The flanks still lean, so they still push the shafts apart.
    explanation: |
      Two surfaces that curve the same way touch over a broad patch, so they carry more load for a
      given contact stress than two convex involutes. The fit is lost if the shafts move, so the
      casing must be accurate and stiff. The teeth are also harder to make.

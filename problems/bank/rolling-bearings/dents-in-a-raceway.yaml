format: 1
id: rolling-bearings/dents-in-a-raceway
title: Dents in a raceway
difficulty: medium
tags: [failure, static rating]
statement: |
  A new machine is dropped as it is unloaded. When it is first started, one ball bearing rumbles.
  Its raceways have smooth dents, spaced just as the balls are.

steps:
  choice:
    ask: Which limit of the bearing was exceeded?
    options:
      static: Its static load rating
      life: Its rating life
      speed: Its limiting speed
      heat: Its working temperature
    answer: static
    feedback:
      life: Fatigue takes many revolutions, and leaves rough, flaked patches.
      speed: Too much speed shows as heat and cage damage, and the machine was at rest.
      heat: Heat discolours and softens the whole track, not spots on it.
    explanation: |
      A heavy load on a bearing at rest presses each ball into the rings and leaves permanent dents,
      which is called brinelling. The static rating is the load at which the permanent deformation
      at the worst contact is about a ten-thousandth of the ball's diameter.

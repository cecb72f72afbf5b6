format: 1
id: gear-kinematics/an-overfilled-gearbox
title: An overfilled gearbox
difficulty: easy
tags: [lubrication, splash lubrication]
statement: |
  A fast, splash-lubricated gearbox was built for its large gear to dip a few teeth into the oil. To
  be on the safe side, a fitter fills it up to the shafts.

steps:
  choice:
    ask: What is the likely result?
    options:
      hot: It runs hotter and wastes more of its power
      cool: It runs cooler and wastes less power
      dry: The mesh is starved and the flanks run dry
      thick: The oil thickens and builds a deeper film
    answer: hot
    feedback:
      cool: Think of the work that fast gears must do on the oil around them.
      dry: That is the danger of too low a level.
      thick: Nothing here would raise the viscosity of the oil.
    explanation: |
      Gears that run deep in oil churn it. The lost power becomes heat, which thins the oil and
      weakens its film. The level should be just high enough for the teeth to carry oil to the mesh
      and throw some to the bearings.

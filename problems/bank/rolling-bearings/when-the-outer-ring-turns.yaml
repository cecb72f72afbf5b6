format: 1
id: rolling-bearings/when-the-outer-ring-turns
title: A pulley on a fixed pin
difficulty: hard
tags: [rotation factor, equivalent load]
statement: |
  A deep groove ball bearing is moved from a rotating shaft to an idler pulley on a fixed pin. The
  speed and the downward load are the same, but the usual method now applies a rotation factor of
  1.2.

steps:
  choice:
    ask: What does that factor allow for?
    options:
      spot: One part of the inner race now takes the peak load all the time
      turns: The rings now make more turns relative to each other each minute
      thrust: The balls now put an axial load on the shoulders of the outer race
      fewer: The radial load is now shared among fewer balls at any one time
    answer: spot
    feedback:
      turns: The relative speed of the rings has not changed.
      thrust: Nothing has been added along the axis.
      fewer: The loaded arc depends on load and clearance, which are the same.
    explanation: |
      The inner race conforms less well to the balls, so it has the higher contact stress. When it
      rotates, its whole track takes turns under the load. When it is fixed, the same spot meets
      every ball at the peak load.

format: 1
id: helical-gears/a-shaft-left-free-to-float
title: A shaft left free to float
difficulty: medium
tags: [double helical, axial thrust, bearings]
statement: |
  In the double helical gearbox of a rolling mill, the wheel's shaft is located endways. The pinion's
  shaft runs in bearings that leave it free to slide a little along its axis.

steps:
  choice:
    ask: Why is the pinion left free?
    options:
      share: So that it settles where both helices carry equal loads
      thrust: So that it can slide away from its large net thrust
      reverse: So that it can change helices when the drive reverses
      centres: So that it can take up errors in the centre distance
    answer: share
    feedback:
      thrust: The two helices are of opposite hand. Think what that does to their thrusts.
      reverse: Both helices carry load in either direction.
      centres: Sliding along the axis does not move the axes together or apart.
    explanation: |
      The two helices push opposite ways along the shaft. If one carries more load, its greater thrust
      slides the pinion until the other takes its share, and the thrusts then cancel. With both shafts
      held, a small axial error would put all the load on one half.

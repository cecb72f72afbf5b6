format: 1
id: rolling-bearings/thrust-that-reverses
title: A helical drive that now runs both ways
difficulty: medium
tags: [angular contact, mounting, thrust]
statement: |
  Two single-row angular contact ball bearings, mounted in tandem, take the thrust of a helical
  pinion. The drive is altered to run under load in both directions.

steps:
  choice:
    ask: What must be done about the bearings?
    options:
      oppose: Turn one round, so that the two are opposed
      third: Add a third, facing the same way as the others
      heavier: Fit a heavier series in the same arrangement
      nothing: Nothing, as each takes thrust in both directions
    answer: oppose
    feedback:
      third: That shares the load in the direction that was already provided for.
      heavier: The trouble is not the size of the thrust.
      nothing: Think of the shape of the outer ring on either side of the balls.
    explanation: |
      One shoulder of the outer ring is cut away, so a single-row bearing takes thrust one way only.
      A tandem pair shares thrust in that one direction. Back to back or face to face, one bearing
      takes each direction, and its life must be checked for the whole thrust.

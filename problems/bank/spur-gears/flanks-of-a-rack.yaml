format: 1
id: spur-gears/flanks-of-a-rack
title: The flanks of a rack
difficulty: easy
tags: [tooth forms, racks]
statement: |
  A standard involute pinion is to move the table of a planing machine by means of a rack.

steps:
  shape:
    ask: What shape must the working flanks of the rack's teeth be?
    options:
      inclined: Straight, and leaning at the pressure angle
      square: Straight, and square to the pitch line
      convex: Convex, with the same curve as the pinion
      concave: Concave, to wrap round the pinion's teeth
    answer: inclined
    feedback:
      square: The normal to such a flank lies along the pitch line, and so is not tangent to the pinion's base circle.
      convex: An involute's curvature depends on its base circle, and the rack's is not the pinion's.
      concave: Concave involute flanks belong to an internal gear.
    explanation: |
      A rack is a gear of infinite radius. As the base circle grows its involute flattens, and in
      the limit it is a straight line square to the line of action. That line leans at the pressure
      angle from the normal to the pitch line. This is why a simple straight-sided cutter can
      generate involute teeth.

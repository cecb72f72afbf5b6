format: 1
id: spur-gears/flanks-of-a-rack
title: A tool to cut a rack
difficulty: medium
tags: [tooth forms, racks, manufacture]
statement: |
  A toolmaker must cut a rack to mesh with a standard 20° involute pinion of 24 teeth. She will
  plane one space at a time, with a tool that is ground to the shape of the space.

steps:
  shape:
    ask: How should the two cutting sides of the tool be ground?
    options:
      forty: Straight, at 40° to each other
      twenty: Straight, at 20° to each other
      pinion: Convex, like a tooth of the pinion
      space: Concave, like a space of the pinion
    answer: forty
    feedback:
      twenty: Sketch one space, and the line of action for each direction of drive.
      pinion: The pinion's teeth roll through the spaces, and do not fill them like a plug.
      space: An involute's curvature depends on its base circle, and the rack's is not the pinion's.
    explanation: |
      A rack is a gear of infinite radius. As the base circle grows its involute flattens, and in
      the limit it is a straight line square to the line of action. So each flank leans 20° from
      the normal to the pitch line. The two sides of a space lean opposite ways, and are 40° apart,
      whatever the number of teeth on the pinion.

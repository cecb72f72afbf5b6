format: 1
id: bevel-gears/offset-axle
title: Lowering a propeller shaft
difficulty: easy
tags: [gear types, shaft layout]
statement: |
  A van's designer wants a lower floor. The propeller shaft will still be square to the rear axle,
  but its axis must pass 30 mm below the axle's.

steps:
  kind:
    ask: Which kind of gear pair suits this final drive?
    options:
      hypoid: Hypoid gears
      spiral: Spiral bevel gears
      straight: Straight bevel gears
      zerol: Zerol bevel gears
      herringbone: Herringbone gears
    answer: hypoid
    feedback:
      spiral: Their teeth are curved, but their pitch cones still share an apex.
      straight: Their teeth point at an apex that lies on both axes.
      zerol: These fit the same mountings as straight bevel gears, with axes that meet.
      herringbone: These join parallel shafts.
    explanation: |
      True bevel gears need axes that intersect. Hypoid gears look like spiral bevels, but are cut
      for axes that pass each other. The offset adds sliding along the teeth, so they need an
      extreme-pressure oil.

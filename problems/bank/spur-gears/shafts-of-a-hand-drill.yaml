format: 1
id: spur-gears/shafts-of-a-hand-drill
title: Turning a corner in a hand drill
difficulty: easy
tags: [gear types, classification]
statement: |
  In a hand drill the crank's axis and the chuck's axis lie in one plane, and meet at a right angle.

steps:
  kind:
    ask: Which kind of gearing is made for this layout?
    options:
      bevel: Straight bevel gears
      worm: A worm and wheel
      double: Double helical gears
      crossed: Crossed helical gears
      internal: A pinion in an annulus
    answer: bevel
    feedback:
      worm: A worm passes to one side of its wheel's axis, so the two axes never meet.
      double: These need parallel shafts.
      crossed: These join shafts that pass each other without meeting.
      internal: An internal spur pair needs parallel shafts.
    explanation: |
      Gears are first classed by how their shafts lie. Parallel shafts have cylinders for pitch
      surfaces, as in spur and helical gears. Shafts that intersect have cones, which gives bevel
      gears. Shafts that neither meet nor run parallel need crossed helical, skew bevel or worm
      gears.

format: 1
id: gear-kinematics/lowering-a-propeller-shaft
title: Lowering a van's propeller shaft
difficulty: medium
tags: [gear types, shaft layout]
statement: |
  A van's rear axle has a right-angle reduction of about 4 to 1. To lower the floor, the designer
  wants the pinion's axis to pass 30 mm below the axis of the crown wheel.

steps:
  choice:
    ask: Which kind of gearing is made for this layout?
    options:
      hypoid: Hypoid gears
      spiral: Spiral bevel gears
      straight: Straight bevel gears
      herringbone: Herringbone gears
      mitre: Mitre gears
    answer: hypoid
    feedback:
      spiral: Their pitch cones share an apex, so the two axes must meet.
      straight: Their teeth run towards the point where the axes cross, and here there is none.
      herringbone: These join parallel shafts.
      mitre: These are equal bevel gears, with a ratio of 1 and axes that meet.
    explanation: |
      Hypoid gears look like spiral bevels, but their axes are offset. The offset allows a larger,
      stronger pinion and smooth running. It also adds sliding along the teeth, so the oil needs
      additives against scoring.

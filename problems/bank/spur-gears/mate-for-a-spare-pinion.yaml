format: 1
id: spur-gears/mate-for-a-spare-pinion
title: Finding a mate for a spare pinion
difficulty: easy
tags: [tooth systems, module]
statement: |
  The stores hold a standard 20° full-depth spur pinion with 24 teeth and a pitch diameter of 96 mm.
  Four standard full-depth wheels are on the same shelf.

steps:
  wheel:
    ask: Which wheel will run correctly with it?
    options:
      right: 60 teeth, 240 mm pitch diameter, 20°
      angle: 72 teeth, 288 mm pitch diameter, 14½°
      coarse: 48 teeth, 240 mm pitch diameter, 20°
      fine: 96 teeth, 288 mm pitch diameter, 20°
    answer: right
    feedback:
      angle: The pitch matches on the pitch circle, but not along the line of action.
      coarse: Compare the diameter for each tooth on the two gears.
      fine: A whole-number ratio is not enough. The teeth must be of one size.
    explanation: |
      Standard gears mesh when they share a module and a pressure angle, which gives them the same
      pitch along the line of action. The pinion's module is 96/24 = 4 mm, and so is 240/60. The
      14½° wheel also has a 4 mm module, but its base pitch is different.

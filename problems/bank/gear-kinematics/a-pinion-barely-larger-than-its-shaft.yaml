format: 1
id: gear-kinematics/a-pinion-barely-larger-than-its-shaft
title: A pinion little larger than its shaft
difficulty: easy
tags: [gear construction, shafts]
statement: |
  A steel pinion with a pitch diameter of 48 mm and a module of 2.5 mm is to turn with a shaft of 36
  mm diameter.

steps:
  choice:
    ask: How should it be made?
    options:
      integral: Cut in one piece with the shaft
      keyed: Bored and keyed to the shaft
      spoked: Cast with a hub and four spokes
      rim: Bolted as a rim to a flanged hub
    answer: integral
    feedback:
      keyed: Work out how much metal would be left between the keyway and the roots of the teeth.
      spoked: Spokes save weight in large wheels. There is no room for them here.
      rim: There is no room for bolts between the shaft and the teeth.
    explanation: |
      The root diameter is under 42 mm, so a bore would leave a wall of less than 3 mm, which a keyway
      would cut through. A pinion below about 1.5 shaft diameters is made solid with its shaft. That
      is stiff and needs no fitting, but damaged teeth mean a whole new shaft.

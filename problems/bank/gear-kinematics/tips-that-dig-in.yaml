format: 1
id: gear-kinematics/tips-that-dig-in
title: Tips that dig in
difficulty: medium
tags: [interference, addendum modification, pressure angle]
statement: |
  A 13-tooth pinion is drawn in mesh with a 65-tooth gear. Both have 20° full-depth involute teeth,
  and the gear's tips cut into the pinion's roots. The ratio must stay at 5 to 1.

steps:
  choice:
    ask: Which changes, each made alone, could cure the fault?
    options:
      angle: Cutting both with a pressure angle of 25°
      shift: Moving some of the gear's addendum to the pinion
      teeth: Using 20 and 100 teeth of a smaller module
      module: Using the same teeth with a larger module
      face: Giving both gears a wider face
    answer: [angle, shift, teeth]
    feedback:
      module: That scales the whole drawing, fault and all.
      face: The fault lies in the profile, which is the same all across the face.
    explanation: |
      Interference is contact below the pinion's base circle, where there is no involute. A larger
      pressure angle or more teeth puts the base circle further below the pitch circle, measured in
      modules. A shorter addendum on the gear makes contact begin later. Size and width change
      nothing.

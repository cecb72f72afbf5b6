format: 1
id: bevel-gears/reversing-the-drive
title: Running a bevel drive backwards
difficulty: medium
tags: [forces, thrust, bearings]
statement: |
  A winch has straight bevel gears. Its motor is reversed, so that the pinion drives the gear the
  other way with the same torque.

steps:
  thrust:
    ask: What happens to the axial force on the pinion?
    options:
      away: It still acts away from the apex of the cones
      towards: It still acts towards the apex of the cones
      inwards: It turns round, and now acts towards the apex
      outwards: It turns round, and now acts away from the apex
    answer: away
    feedback:
      towards: Can two sloping flanks that press on each other pull the gears together?
      inwards: The tangential force turns round. Consider whether the separating force does.
      outwards: The tangential force turns round. Consider whether the separating force does.
    explanation: |
      The thrust of a straight bevel gear is one component of the separating force, which pushes the
      gears out of mesh whichever flank is loaded. So it always acts towards the large end. The thrust
      of a spiral bevel gear does depend on the direction of turning.

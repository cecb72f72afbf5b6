format: 1
id: spur-gears/faster-packaging-line
title: Speeding up a packaging line
difficulty: medium
tags: [dynamic load, accuracy]
statement: |
  A line is speeded up with no change in torque. Buckingham's equation now gives too high a dynamic
  load on its steel spur gears, though the transmitted load is as it was.

steps:
  remedy:
    ask: Which change, made alone, lowers the dynamic load?
    options:
      accuracy: Cutting the teeth more accurately
      wide: Making the faces of both gears wider
      hard: Hardening the flanks of both gears
      strong: Using a steel of higher tensile strength
    answer: accuracy
    feedback:
      wide: A wider tooth is stronger but also stiffer. See where the face width stands in the equation.
      hard: Hardening raises the load that the flanks can bear, but leaves the modulus of steel as it was.
      strong: Strength does not enter the dynamic load, and all steels are about equally stiff.
    explanation: |
      Errors of spacing and profile force the gears to speed up and slow down at each tooth, and
      their inertia turns that into extra load. The deformation factor $C$ is proportional to the
      error, so better cutting lowers the load itself. A wider face or a better steel raises the
      capacity instead, and the wider face raises the dynamic load too.

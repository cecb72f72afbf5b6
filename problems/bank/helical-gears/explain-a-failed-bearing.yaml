format: 1
id: helical-gears/explain-a-failed-bearing
title: Quieter gears and a worn washer
difficulty: medium
tags: [axial thrust, bearings, noise]
statement: |
  To quieten a fan drive, a works replaces its spur gears with single helical gears of the same pitch
  diameters, with a helix angle of 30°. The power and the speeds are unchanged. The pinion shaft keeps
  its cylindrical roller bearings and the thin washers that locate it endways.

  The drive is much quieter, but within weeks one washer has worn through and the shaft has shifted.

steps:
  account:
    ask: |
      Explain why the drive became quieter, and why the washer failed. Estimate the new load as a share
      of the tangential load. Give one remedy that keeps the drive quiet.
    rubric:
      - Says that helical teeth engage gradually across the face, or that more teeth share the load
      - text: Says that the slanting teeth cause an axial thrust, which spur gears do not and these bearings cannot carry
        points: 2
      - Puts the thrust at the tangential load times the tangent of the helix angle, or about 58 % of it
      - Gives a sound remedy, such as taper roller or angular contact bearings, or double helical gears
    answer: |
      A spur tooth takes up its load across the whole face at once. A helical tooth starts at one end
      and takes it up gradually, while other teeth are still in contact, so there is less impact and
      less noise.

      The force on a tooth is normal to its flank, and on a helical tooth it has a component along the
      shaft. This thrust is $W_T \tan 30^\circ$, or about 58 % of the tangential load. The spur gears
      gave none. Plain cylindrical roller bearings cannot carry it, so it all fell on one washer.

      The shaft should be carried in bearings that take thrust, such as a pair of taper rollers.
      Double helical gears would also serve, since the thrusts of their two halves cancel.

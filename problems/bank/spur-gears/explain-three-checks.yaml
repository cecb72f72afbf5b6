format: 1
id: spur-gears/explain-three-checks
title: Judging a design from its three loads
difficulty: hard
tags: [buckingham, dynamic load, wear]
statement: |
  A steel spur pair for a fan transmits a steady tangential load of 4 kN. By Buckingham's method its
  dynamic load is 13 kN, its static tooth load is 38 kN and its limiting wear load is 9 kN.

  A colleague passes the design, because both capacities are well above 4 kN. If more margin is
  wanted, he suggests a larger module on the same pitch diameters and face width.

steps:
  review:
    ask: |
      Review both of his opinions. Say why the dynamic load exceeds the transmitted load, how you
      expect the pair to fare in service, and what you would change.
    rubric:
      - Puts the extra load down to errors or deflection of the teeth, acting at speed
      - Compares the capacities with the dynamic load, and finds the pair safe against breakage
      - Finds the wear load below the dynamic load, and expects pitting or wear of the flanks
      - Says that a larger module on the same diameters and face does not raise the wear load
      - Gives a sound remedy, such as harder flanks or more accurate teeth
    answer: |
      Errors of spacing and profile, and the bending of the teeth, make the gears speed up and slow
      down slightly at every mesh. Their inertia resists, so the teeth feel 13 kN rather than 4 kN,
      and it is with 13 kN that each capacity must be compared.

      The static tooth load is nearly three times that, so the teeth should not break. The wear load
      is only about 70 % of it, so the flanks are likely to pit, and the design should not pass.

      A larger module adds bending strength, which is not lacking. The wear load $D_P b Q K$ does not
      contain the module. I would harden the flanks, since $K$ goes as the square of the surface
      endurance limit, or cut the teeth more accurately to lower the dynamic load.

format: 1
id: spur-gears/raising-the-wear-load
title: Raising the limiting wear load
difficulty: hard
tags: [wear, buckingham]
statement: |
  A steel spur pair is amply strong in bending, but its limiting wear load $D_P b Q K$ is too low.
  Its pitch diameters and ratio cannot change.

steps:
  changes:
    ask: Which changes, each made alone, raise the wear load? Choose all that do.
    options:
      hard: Harder flanks on both gears
      face: A wider face on both gears
      angle: A pressure angle of 25° in place of 20°
      module: A larger module, with fewer teeth
      fillet: A larger fillet at the root of each tooth
    answer: [hard, face, angle]
    feedback:
      module: The curvature of the flanks at the pitch point depends on the diameters and the pressure angle, not on the module.
      fillet: That helps in bending, but the fillet takes no part in the contact.
    explanation: |
      The wear load comes from the contact stress between two cylinders, whose radii are those of
      the flanks at the pitch point, $\tfrac12 D \sin\phi$. It rises with the face width, with
      $\sin\phi$, and with the square of the surface endurance limit, which follows hardness. The
      module does not appear.

format: 1
id: bevel-gears/weaker-than-a-spur
title: A bevel tooth beside a spur tooth
difficulty: medium
tags: [lewis equation, face width]
statement: |
  A spur gear and a straight bevel gear have the same material, face width, form factor and velocity
  factor. The bevel's module at its large end equals the spur's. Yet the Lewis equation gives the
  bevel gear about two thirds of the spur gear's strength.

steps:
  reason:
    ask: What accounts for the difference?
    options:
      taper: Its teeth grow smaller towards the apex
      thrust: Its teeth are compressed by the thrust
      sliding: Its teeth slide along the face as they mesh
      fillet: Its teeth have a sharper fillet at the root
    answer: taper
    feedback:
      thrust: The Lewis equation neglects direct compression in both kinds of gear.
      sliding: Straight bevel teeth slide only up and down the profile, as spur teeth do.
      fillet: The form factors are equal, and the equation has no other term for the root's shape.
    explanation: |
      Only the large end has the full module. Every section nearer the apex is thinner, and acts at a
      smaller radius. The bevel factor $(L - b)/L$ allows for this, and is two thirds when the face
      width $b$ is a third of the cone distance $L$.

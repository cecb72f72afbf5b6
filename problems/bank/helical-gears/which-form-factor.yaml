format: 1
id: helical-gears/which-form-factor
title: The form factor of a helical pinion
difficulty: medium
tags: [formative teeth, lewis equation]
statement: |
  A helical pinion has 20 teeth and a helix angle of 30°. To find its Lewis form factor, a designer
  uses the figure for a spur gear of about 31 teeth.

steps:
  choice:
    ask: Why is that right?
    options:
      section: Cut square to the teeth, the pitch surface curves like a larger gear
      sharing: With the helix, about one and a half teeth always share the whole load
      length: Measured along the helix, each tooth is longer than the face is wide
      thrust: Since part of the load is thrust, less is left over to bend the teeth
    answer: section
    feedback:
      sharing: The form factor describes the shape of one tooth, not how many are in contact.
      length: Length does not change the shape of the section that bends.
      thrust: The form factor depends on geometry alone, and not on the load.
    explanation: |
      A plane normal to the teeth cuts the pitch cylinder in an ellipse, whose radius of curvature at
      the mesh is $r/\cos^2\alpha$. A spur gear of that radius, with the normal module, has
      $T/\cos^3\alpha$ teeth, here 30.8. Its teeth have nearly the shape of the helical tooth's normal
      section.
